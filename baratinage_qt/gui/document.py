"""The open project, its undo history and its results. Widgets observe it and hold no state of their own."""

from __future__ import annotations

from collections.abc import Hashable, Iterable
from pathlib import Path

from PySide6.QtCore import QObject, Signal
from PySide6.QtGui import QUndoCommand, QUndoStack

from ..analysis.rating import Rating, Request
from ..common.messages import InputError, Problem, tr
from ..project.compared_curves import ComparedCurves, comparison_requests
from ..project.components import AnyComponent, Comparison, Rateable
from ..project.project import Project
from ..project.rated_curve import RatedCurve
from ..project.requests import owned, request_for
from ..project.results import Failure, Outcome, Results

Shown = RatedCurve | ComparedCurves


class Document(QObject):
    edited = Signal()  # the project changed
    changed = Signal()  # the project or its results changed
    finishing = Signal()  # widgets must enter what is half typed, before the project is saved or left
    rewinding = Signal()  # undo or redo is about to change the project
    revisited = Signal(str)  # undo or redo touched the component of this id

    def __init__(self, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self.history = QUndoStack(self)
        self.is_open = False
        self.path: Path | None = None
        self.project = Project()
        self.results = Results()
        self._requests: dict[str, Request | InputError] = {}
        self._curves: dict[str, RatedCurve] = {}

    def reset(
        self, project: Project | None, ratings: Iterable[Rating] = (), path: Path | None = None
    ) -> None:
        """Start afresh on a project, or on none."""
        self.is_open, self.path, self.results = project is not None, path, Results(ratings)
        self.history.clear()
        self.show(project or Project())

    @property
    def is_modified(self) -> bool:
        return self.is_open and not self.history.isClean()

    @property
    def title(self) -> str:
        return self.path.stem if self.path else self.project.station.strip() or tr("Untitled")

    def edit(self, project: Project, label: str, *, about: str = "", merge: Hashable = None) -> None:
        """One undoable step. Consecutive steps with the same `merge` key, such as keystrokes, undo together."""
        if project != self.project:
            self.history.push(_Edit(self, project, label, about, merge))

    def update(self, component: AnyComponent, label: str, merge: Hashable = None) -> None:
        self.edit(self.project.with_component(component), label, about=component.id, merge=merge)

    def show(self, project: Project) -> None:
        """For the history's use."""
        self.project, self._requests, self._curves = project, {}, {}
        for component in project.components:
            if isinstance(component, Rateable):
                try:
                    self._requests[component.id] = request_for(project, component)
                except InputError as error:
                    self._requests[component.id] = error
        self._ask_for_comparisons()
        self.edited.emit()
        self.changed.emit()

    def store(self, outcome: Outcome) -> None:
        self.results.add(outcome, set(self.requests.values()))
        self._ask_for_comparisons()
        self.changed.emit()

    def forget(self, request: Request) -> None:
        self.results.forget(request)
        self._curves = {}
        self._ask_for_comparisons()
        self.changed.emit()

    def _ask_for_comparisons(self) -> None:
        """A comparison's requests follow from its curves' results. Their keys are its id, a slash and a number."""
        comparisons = self.project.of_kind(Comparison)
        ids = {comparison.id for comparison in comparisons}
        self._requests = {
            key: value for key, value in self._requests.items() if key.partition("/")[0] not in ids
        }
        for comparison in comparisons:
            try:
                requests = comparison_requests(self.project, comparison, self.requests, self.results)
            except InputError as error:
                self._requests[comparison.id] = error
            else:
                self._requests |= {
                    f"{comparison.id}/{index}": request for index, request in enumerate(requests)
                }

    def requests_of(self, component_id: str | None) -> list[Request]:
        """What must be computed for a curve or a comparison to be up to date."""
        comparison = self.project.find(Comparison, component_id)
        ids = (
            component_id,
            *(comparison.curves if comparison and comparison.id not in self._requests else ()),
        )
        return [request for key, request in self.requests.items() if key.partition("/")[0] in ids]

    def _compared_outcomes(self, comparison: Comparison) -> list[Outcome | None]:
        return [self.outcome(key) for key in self._requests if key.startswith(f"{comparison.id}/")]

    def compared(self, component_id: str | None) -> ComparedCurves | None:
        """None unless it is a comparison, and up to date."""
        if comparison := self.project.find(Comparison, component_id):
            outcomes = self._compared_outcomes(comparison)
            ratings = tuple(outcome for outcome in outcomes if isinstance(outcome, Rating))
            if ratings and len(ratings) == len(outcomes):
                return ComparedCurves.of(self.project, comparison, ratings)
        return None

    def shown(self, component_id: str | None) -> Shown | None:
        return self.curve(component_id) or self.compared(component_id)

    @property
    def requests(self) -> dict[str, Request]:
        """By component id, for the components whose input is complete."""
        return {key: request for key, request in self._requests.items() if isinstance(request, Request)}

    def outcome(self, component_id: str | None) -> Outcome | None:
        request = self._requests.get(component_id or "")
        return self.results.get(request) if isinstance(request, Request) else None

    def curve(self, component_id: str | None) -> RatedCurve | None:
        """None unless it is up to date."""
        component, outcome = self.project.get(component_id), self.outcome(component_id)
        if not isinstance(component, Rateable) or not isinstance(outcome, Rating):
            return None
        if component.id not in self._curves:
            self._curves[component.id] = RatedCurve.of(self.project, component, outcome)
        return self._curves[component.id]

    def problems(self, component_id: str | None) -> tuple[Problem, ...]:
        """Why a component has no curve: wrong input here or in a parent, or a failed computation."""
        request, component = self._requests.get(component_id or ""), self.project.get(component_id)
        if isinstance(request, InputError):
            return request.problems
        outcomes = (
            self._compared_outcomes(component)
            if isinstance(component, Comparison)
            else [self.outcome(component_id)]
        )
        for outcome in outcomes:
            if component and isinstance(outcome, Failure):
                return tuple(owned(component, problem) for problem in outcome.problems)
        return ()

    @property
    def ratings(self) -> list[Rating]:
        """The current ones, which are saved with the project."""
        outcomes = map(self.results.get, dict.fromkeys(self.requests.values()))
        return [outcome for outcome in outcomes if isinstance(outcome, Rating)]


class _Edit(QUndoCommand):
    def __init__(self, document: Document, after: Project, label: str, about: str, merge: Hashable) -> None:
        super().__init__(label)
        self._document, self._about, self._is_new = document, about, True
        self.before, self.after, self.merge = document.project, after, merge

    def id(self) -> int:
        return -1 if self.merge is None else 1

    def mergeWith(self, other: QUndoCommand) -> bool:
        if not isinstance(other, _Edit) or other.merge != self.merge:
            return False
        self.after = other.after
        return True

    def undo(self) -> None:
        self._document.rewinding.emit()
        self._document.show(self.before)
        self._document.revisited.emit(self._about)

    def redo(self) -> None:
        if not self._is_new:
            self._document.rewinding.emit()
        self._document.show(self.after)
        if not self._is_new:
            self._document.revisited.emit(self._about)
        self._is_new = False
