"""The open project, its undo history and its results. Widgets observe it and hold no state of their own."""

from __future__ import annotations

from collections.abc import Hashable, Iterable
from pathlib import Path

from PySide6.QtCore import QObject, Signal
from PySide6.QtGui import QUndoCommand, QUndoStack

from ..analysis.rating import Rating, Request
from ..common.messages import InputError, Problem, tr
from ..project.components import AnyComponent, Rateable
from ..project.project import Project
from ..project.rated_curve import RatedCurve
from ..project.requests import owned, request_for
from ..project.results import Failure, Outcome, Results


class Document(QObject):
    edited = Signal()  # the project changed
    changed = Signal()  # the project or its results changed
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
        self.edited.emit()
        self.changed.emit()

    def store(self, outcome: Outcome) -> None:
        self.results.add(outcome, set(self.requests.values()))
        self.changed.emit()

    def forget(self, request: Request) -> None:
        self.results.forget(request)
        self._curves = {}
        self.changed.emit()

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
        if isinstance(outcome := self.outcome(component_id), Failure) and isinstance(component, Rateable):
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
        self._document.show(self.before)
        self._document.revisited.emit(self._about)

    def redo(self) -> None:
        self._document.show(self.after)
        if not self._is_new:
            self._document.revisited.emit(self._about)
        self._is_new = False
