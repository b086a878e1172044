"""Results, kept under the request that they answer."""

from collections.abc import Callable, Collection, Iterable
from dataclasses import dataclass

from msgspec.structs import replace

from ..common.messages import InputError, Problem
from ..common.progress import Progress, unwatched
from ..studies.floods.frequency import FloodRequest, Floods, floods
from ..studies.rating.fitting.fit import METHOD, Fit
from ..studies.rating.fitting.rating import Rating, Request, rate
from ..studies.rating.fitting.trial import Trial, TrialRequest, try_gauging
from ..studies.series.flows import HydrographRequest
from ..studies.series.hydrograph import Hydrograph, hydrograph
from ..studies.shifts.detection import Detection, ShiftRequest, detect
from ..studies.stages.limnigraph import Limnigraph, StageRequest, limnigraph

# Results kept beyond the current ones, so that undo shows them at once. A long series takes 100 MB or more.
_SPARE_CURVES, _SPARE_SERIES = 30, 2

AnyRequest = Request | StageRequest | HydrographRequest | ShiftRequest | FloodRequest | TrialRequest
Interim = Hydrograph | Floods  # shown before it is whole


@dataclass(frozen=True)
class Failure:
    request: AnyRequest
    problems: tuple[Problem, ...]


Outcome = Rating | Limnigraph | Hydrograph | Detection | Floods | Trial | Failure


def compute(
    request: AnyRequest,
    known: Fit | None = None,
    progress: Progress = unwatched,
    interim: Callable[[Interim], None] = lambda _: None,
) -> Outcome:
    try:
        match request:
            case Request():
                return rate(request, known, progress)
            case TrialRequest():
                return try_gauging(request)
            case StageRequest():
                return limnigraph(request)
            case HydrographRequest():
                return hydrograph(request, progress, interim)
            case ShiftRequest():
                return detect(request, progress)
        return floods(request, progress, interim)
    except InputError as error:
        return Failure(request, error.problems)


class Results:
    """A component is up to date exactly when its request has an outcome here."""

    def __init__(self, ratings: Iterable[Rating] = ()) -> None:
        self._outcomes: dict[AnyRequest, Outcome] = {}
        for rating in ratings:
            self.keep(rating)

    def get(self, request: AnyRequest) -> Outcome | None:
        return self._outcomes.get(request)

    @property
    def ratings(self) -> list[Rating]:
        return [outcome for outcome in self._outcomes.values() if isinstance(outcome, Rating)]

    def known_fit(self, request: AnyRequest) -> Fit | None:
        """A fit that serves this request too, as when only the table's step differs."""
        if not isinstance(request, Request):
            return None
        return next(
            (rating.fit for rating in reversed(self.ratings) if request.shares_fit_with(rating.request)), None
        )

    def copy(self) -> "Results":
        """For another thread to add to."""
        made = Results()
        made._outcomes = dict(self._outcomes)
        return made

    def keep(self, outcome: Outcome) -> None:
        self._outcomes[outcome.request] = outcome
        if isinstance(outcome, Rating) and outcome.fit.method != METHOD:
            held = outcome.request.held_at(outcome.fit.method)  # in case it is, or comes to be, approved
            self._outcomes.setdefault(held, replace(outcome, request=held))

    def add(self, outcome: Outcome, current: Collection[AnyRequest]) -> None:
        """Also drops the oldest of those that are not current."""
        self.keep(outcome)
        spare = [request for request in self._outcomes if request not in current]
        curves = [request for request in spare if isinstance(request, Request)]
        trials = [request for request in spare if isinstance(request, TrialRequest)]
        series = [request for request in spare if not isinstance(request, Request | TrialRequest)]
        for request in (*trials, *curves[:-_SPARE_CURVES], *series[:-_SPARE_SERIES]):
            del self._outcomes[request]

    def forget(self, request: AnyRequest) -> None:
        """Drops its outcome and all that share its fit, so that it is computed afresh."""
        self._outcomes.pop(request, None)
        if isinstance(request, Request):
            for other in list(self._outcomes):
                if isinstance(other, Request) and request.shares_fit_with(other):
                    del self._outcomes[other]
