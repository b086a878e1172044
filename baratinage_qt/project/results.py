"""Results, kept under the request that they answer."""

from collections.abc import Collection, Iterable
from dataclasses import dataclass

from ..analysis.fit import Fit
from ..analysis.rating import Rating, Request, rate
from ..common.messages import InputError, Problem
from ..common.progress import Progress, unwatched

_SPARE = 30  # results kept beyond the current ones, so that undo shows its curve at once


@dataclass(frozen=True)
class Failure:
    request: Request
    problems: tuple[Problem, ...]


Outcome = Rating | Failure


def compute(request: Request, known: Fit | None = None, progress: Progress = unwatched) -> Outcome:
    try:
        return rate(request, known, progress)
    except InputError as error:
        return Failure(request, error.problems)


class Results:
    """A component is up to date exactly when its request has an outcome here."""

    def __init__(self, ratings: Iterable[Rating] = ()) -> None:
        self._outcomes: dict[Request, Outcome] = {rating.request: rating for rating in ratings}

    def get(self, request: Request) -> Outcome | None:
        return self._outcomes.get(request)

    def known_fit(self, request: Request) -> Fit | None:
        """A fit that serves this request too, as when only the table's step differs."""
        wanted = request.fit_input
        fits = (outcome.fit for outcome in reversed(self._outcomes.values()) if isinstance(outcome, Rating))
        return next((fit for fit in fits if fit.input == wanted), None)

    def add(self, outcome: Outcome, current: Collection[Request]) -> None:
        self._outcomes[outcome.request] = outcome
        spare = [request for request in self._outcomes if request not in current]
        for request in spare[:-_SPARE]:
            del self._outcomes[request]

    def forget(self, request: Request) -> None:
        """Drops its outcome and all that share its fit, so that it is computed afresh."""
        wanted = request.fit_input
        self._outcomes = {key: value for key, value in self._outcomes.items() if key.fit_input != wanted}
