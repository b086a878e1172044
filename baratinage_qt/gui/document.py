"""The open project, its undo history and its results. Widgets observe it and hold no state of their own."""

from __future__ import annotations

from collections.abc import Hashable, Iterable
from pathlib import Path

from PySide6.QtCore import QObject, Signal, Slot
from PySide6.QtGui import QUndoCommand, QUndoStack

from ..common.guard import Guard
from ..common.messages import InputError, Problem, tr
from ..common.units import use_units
from ..output.finding import Finding
from ..project.graph import Shown
from ..project.outcomes import AnyRequest, Failure, Interim, Outcome, Results
from ..project.project import Project
from ..records.gaugings import Gauging
from ..studies.comparison.result import ComparedCurves, comparison_requests
from ..studies.floods.component import FloodFrequency
from ..studies.floods.frequency import Floods
from ..studies.floods.request import flood_request, shift_request
from ..studies.floods.result import ShownFloods
from ..studies.rating.checks.gaugings import new_gauging
from ..studies.rating.component import AnyComponent, Comparison, Rateable, RatingCurve
from ..studies.rating.fitting.rating import Rating, Request
from ..studies.rating.fitting.trial import Trial, TrialRequest
from ..studies.rating.new_gauging import check_entries, trial_request, unplaced, without_trials
from ..studies.rating.request import hydrograph_request, owned, request_for, stage_request
from ..studies.rating.result import RatedCurve
from ..studies.series.component import DischargeSeries, StageSeries
from ..studies.series.hydrograph import Hydrograph
from ..studies.series.result import ShownFlows, ShownStages
from ..studies.shifts.component import ShiftDetection
from ..studies.shifts.detection import Detection
from ..studies.shifts.result import ShownShifts
from ..studies.stages.limnigraph import Limnigraph
from .presence import Presence


class Document(QObject):
    edited = Signal()  # the project changed
    changed = Signal()  # the project or its results changed
    tried = Signal()  # a new gauging was typed on a curve's page
    finishing = Signal()  # widgets must enter what is half typed, before the project is saved or left
    rewinding = Signal()  # undo or redo is about to change the project
    revisited = Signal(str)  # undo or redo touched the component of this id

    def __init__(self, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self.history = QUndoStack(self)
        self.is_open = False
        self.path: Path | None = None
        self.guard = Guard()  # knows the files that the project was read from
        self.presence = Presence()
        self.project = Project()
        self.results = Results()
        self.trials: dict[str, Gauging] = {}  # new gaugings by the id of their curve: no part of the project
        self._requests: dict[
            str, list[AnyRequest] | InputError
        ] = {}  # by component id; empty while it waits for others
        self._shown: dict[str, Shown | None] = {}
        self._interim: Interim | None = None

    def reset(
        self,
        project: Project | None,
        ratings: Iterable[Rating] = (),
        path: Path | None = None,
        guard: Guard | None = None,
    ) -> None:
        """Start afresh on a project, or on none."""
        self.is_open, self.path, self.results = project is not None, path, Results(ratings)
        self.guard = guard or Guard()
        self.history.clear()
        project, self.trials = without_trials(project or Project())
        self.show(project)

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
        self.project, self._requests = project, {}
        use_units(project.units)
        for component in project.components:
            try:
                if isinstance(component, Rateable):
                    self._requests[component.id] = [request_for(project, component)]
                elif isinstance(component, StageSeries):
                    self._requests[component.id] = [stage_request(component)]
                elif isinstance(component, ShiftDetection):
                    self._requests[component.id] = [shift_request(project, component)]
            except InputError as error:
                self._requests[component.id] = error
        self._follow_curves()
        self.edited.emit()
        self.changed.emit()

    def store(self, outcome: Outcome) -> None:
        self.results.add(outcome, {*self.requests, *self.trial_requests})
        self._follow_curves()
        self.changed.emit()

    @Slot(object)
    def store_interim(self, interim: Interim) -> None:
        self._interim = interim
        self.changed.emit()

    def forget(self, component_id: str | None) -> None:
        """So that it is computed afresh. The fit of an approved curve stays, even if its draft shares it."""
        approved = [rating.request for rating in self.approved_ratings]
        for request in self._own_requests(component_id):
            if not isinstance(request, Request) or not any(map(request.shares_fit_with, approved)):
                self.results.forget(request)
        self._follow_curves()
        self.changed.emit()

    def _follow_curves(self) -> None:
        """The requests of comparisons, discharge series and flood studies follow from their curves' results."""
        project, known, self._shown = self.project, {}, {}
        for curve in project.components:
            if isinstance(curve, Rateable) and not self.problems(curve.id):
                known[curve.id] = outcome if isinstance(outcome := self.outcome(curve.id), Rating) else None
        for component in project.components:
            try:
                if isinstance(component, Comparison):
                    self._requests[component.id] = [*comparison_requests(project, component, known)]
                elif isinstance(component, DischargeSeries):
                    request = hydrograph_request(project, component, known)
                    self._requests[component.id] = [request] if request else []
                elif isinstance(component, FloodFrequency):
                    study = flood_request(project, component, known)
                    self._requests[component.id] = [study] if study else []
            except InputError as error:
                self._requests[component.id] = error
        if self._interim and (
            self._interim.request not in self.requests or self.results.get(self._interim.request)
        ):
            self._interim = None

    def _own_requests(self, component_id: str | None) -> list[AnyRequest]:
        requests = self._requests.get(component_id or "")
        return requests if isinstance(requests, list) else []

    def requests_of(self, component_id: str | None) -> list[AnyRequest]:
        """What must be computed for a component to be up to date."""
        component = self.project.get(component_id)
        if self._requests.get(component_id or "") != [] or component is None:
            return self._own_requests(component_id)
        sources = (
            component.curves
            if isinstance(component, Comparison)
            else [curve.id for curve in self.project.curves_behind(component)]
        )
        return [
            request
            for source in sources
            for request in self._own_requests(source)
            if isinstance(request, Request)
        ]

    @property
    def requests(self) -> list[AnyRequest]:
        """Of all the components whose input is complete."""
        return [request for key in self._requests for request in self._own_requests(key)]

    def try_gauging(self, curve_id: str, gauging: Gauging) -> None:
        self.trials[curve_id] = gauging
        self.tried.emit()
        self.changed.emit()

    def _tried(self, curve_id: str) -> tuple[RatedCurve, Gauging] | None:
        """None unless the curve is up to date, and a whole gauging is typed on its page."""
        if (gauging := self.trials.get(curve_id)) is None or (curve := self.curve(curve_id)) is None:
            return None
        try:
            check_entries(gauging)
        except InputError:
            return None
        return curve, gauging

    def trial_request(self, curve_id: str) -> TrialRequest | None:
        tried = self._tried(curve_id)
        return trial_request(*tried) if tried else None

    @property
    def trial_requests(self) -> list[TrialRequest]:
        return [request for request in map(self.trial_request, self.trials) if request]

    def trial_findings(self, curve_id: str) -> list[Finding]:
        if (tried := self._tried(curve_id)) is None:
            return []
        if (request := trial_request(*tried)) is None:
            return [unplaced(tried[0])]
        outcome = self.results.get(request)
        return [new_gauging(outcome)] if isinstance(outcome, Trial) else []

    def is_complete(self, component_id: str) -> bool:
        return isinstance(self._requests.get(component_id), list)

    def outcome(self, component_id: str | None) -> Outcome | None:
        return next(map(self.results.get, self._own_requests(component_id)), None)

    def shown(self, component_id: str | None) -> Shown | None:
        """None unless it is up to date."""
        component = self.project.get(component_id)
        if component and component.id not in self._shown:
            self._shown[component.id] = self._to_show(
                component, list(map(self.results.get, self._own_requests(component.id)))
            )
        return self._shown[component.id] if component else None

    def _to_show(self, component: AnyComponent, outcomes: list[Outcome | None]) -> Shown | None:
        match component, outcomes:
            case Comparison(), [_, *_] if all(isinstance(outcome, Rating) for outcome in outcomes):
                return ComparedCurves.of(
                    self.project, component, tuple(each for each in outcomes if isinstance(each, Rating))
                )
            case StageSeries(), [Limnigraph() as stages]:
                return ShownStages.of(self.project, component, stages)
            case DischargeSeries(), [Hydrograph() as flows]:
                return ShownFlows.of(self.project, component, self._curves_behind(component), flows)
            case ShiftDetection(), [Detection() as detection]:
                return ShownShifts.of(self.project, component, detection)
            case FloodFrequency(), [Floods() as floods]:
                return ShownFloods.of(self.project, component, floods, self._curves_behind(component))
            case _, [Rating() as rating] if isinstance(component, Rateable):
                return RatedCurve.of(self.project, component, rating)
        return None

    def _curves_behind(self, component: AnyComponent) -> tuple[RatedCurve, ...]:
        return tuple(filter(None, (self.curve(curve.id) for curve in self.project.curves_behind(component))))

    def setting_kind(self, component_id: str | None) -> str:
        """What tells a curve's family apart; blank if it has none, or its input is incomplete."""
        return next((r.model.SETTING for r in self._own_requests(component_id) if isinstance(r, Request)), "")

    def curve(self, component_id: str | None) -> RatedCurve | None:
        """None unless it is a curve, and up to date."""
        return shown if isinstance(shown := self.shown(component_id), RatedCurve) else None

    def interim_of(self, component_id: str | None) -> Interim | None:
        return (
            self._interim
            if self._interim and [self._interim.request] == self._own_requests(component_id)
            else None
        )

    def so_far(self, component_id: str | None) -> Shown | None:
        """What there is of a series or a study that is being computed."""
        component, interim = self.project.get(component_id), self.interim_of(component_id)
        return self._to_show(component, [interim]) if component and interim else None

    def problems(self, component_id: str | None) -> tuple[Problem, ...]:
        """Why a component has no result: wrong input here or in a parent, or a failed computation."""
        requests, component = self._requests.get(component_id or ""), self.project.get(component_id)
        if isinstance(requests, InputError):
            return requests.problems
        for outcome in map(self.results.get, requests or ()):
            if component and isinstance(outcome, Failure):
                return tuple(owned(component, problem) for problem in outcome.problems)
        return ()

    @property
    def ratings(self) -> list[Rating]:
        """The current ones, which are saved with the project."""
        outcomes = map(self.results.get, dict.fromkeys(self.requests))
        return [outcome for outcome in outcomes if isinstance(outcome, Rating)]

    @property
    def approved_ratings(self) -> list[Rating]:
        outcomes = (self.outcome(curve.id) for curve in self.project.of_kind(RatingCurve) if curve.approval)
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
