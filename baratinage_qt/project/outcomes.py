"""Requests, and what computing them gave."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator
from dataclasses import dataclass
from typing import Any, ClassVar, Protocol

from msgspec import Struct

from ..common.messages import Problem


class StudyRequest(Struct, frozen=True):
    """All that a computation depends on, and nothing else. It is hashable, and is the key of its outcome."""

    # Outcomes kept beyond the current ones, so that undo shows them at once. A long series takes 100 MB or more.
    SPARE: ClassVar[int] = 2
    IS_QUICK: ClassVar[bool] = False  # it goes ahead of slow ones that are not on show

    def shares_work_with(self, other: StudyRequest) -> bool:
        """Whether the other's outcome holds most of what this one needs."""
        return self == other

    def copies_of(self, outcome: Any) -> list[Outcome]:
        """Its outcome, as the answer to other requests too."""
        return []


class Outcome(Protocol):
    @property
    def request(self) -> StudyRequest: ...


@dataclass(frozen=True)
class Failure:
    request: StudyRequest
    problems: tuple[Problem, ...]


class Outcomes:
    """A component is up to date exactly when its requests have outcomes here."""

    def __init__(self, outcomes: Iterable[Outcome] = ()) -> None:
        self._outcomes: dict[StudyRequest, Outcome] = {}
        for outcome in outcomes:
            self.keep(outcome)

    def __iter__(self) -> Iterator[Outcome]:
        """Oldest first."""
        return iter(self._outcomes.values())

    def get(self, request: StudyRequest) -> Outcome | None:
        return self._outcomes.get(request)

    def related(self, request: StudyRequest) -> Outcome | None:
        """The newest success that shares its work, as when only a table's step differs."""
        for outcome in reversed(self._outcomes.values()):
            if not isinstance(outcome, Failure) and request.shares_work_with(outcome.request):
                return outcome
        return None

    def keep(self, outcome: Outcome) -> None:
        self._outcomes[outcome.request] = outcome
        if not isinstance(outcome, Failure):
            for copy in outcome.request.copies_of(outcome):
                self._outcomes.setdefault(copy.request, copy)

    def drop_oldest(self, current: Collection[StudyRequest]) -> None:
        """Of those that are not current. Requests with the same allowance share it."""
        spare = defaultdict(list)
        for request in self._outcomes:
            if request not in current:
                spare[request.SPARE].append(request)
        for allowance, requests in spare.items():
            for request in requests[: max(0, len(requests) - allowance)]:
                del self._outcomes[request]

    def forget(self, request: StudyRequest) -> None:
        """Drops its outcome and all that share its work, so that it is computed afresh."""
        for other in list(self._outcomes):
            if request.shares_work_with(other):
                del self._outcomes[other]
