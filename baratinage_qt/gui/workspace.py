"""An open project: the tree, the editor of the chosen component, and the results."""

from collections.abc import Callable
from functools import partial
from typing import Any

from msgspec.structs import replace
from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QScrollArea, QSplitter, QStackedWidget, QTabWidget

from ..common.messages import tr
from ..project.project import DEFAULT_NAMES
from ..reading.layout import Kind
from ..studies.exercise.component import Exercise
from ..studies.exercise.notes import PRECISION, field_notes
from ..studies.floods.component import FloodFrequency
from ..studies.rating.component import (
    AnyComponent,
    AnyConfiguration,
    Comparison,
    ErrorModel,
    GaugingSet,
    RatingCurve,
)
from ..studies.rating.inputs.configuration import Configuration
from ..studies.rating.inputs.formula_configuration import FormulaConfiguration
from ..studies.rating.inputs.special_configurations import (
    HysteresisConfiguration,
    TwinGaugeConfiguration,
    VegetationConfiguration,
)
from ..studies.series.component import DischargeSeries, StageSeries
from ..studies.shifts.component import ShiftDetection
from .dialogs import Button, message
from .document import Document
from .importing.dialog import Target
from .importing.importer import Importer
from .results_panel import ResultsPanel
from .scheduler import Scheduler
from .studies.comparison.page import ComparisonPage
from .studies.exercise.page import ExercisePage
from .studies.floods.page import FloodFrequencyPage
from .studies.page import Page
from .studies.rating.configuration.page import ConfigurationPage
from .studies.rating.error_model_page import ErrorModelPage
from .studies.rating.formula.page import FormulaPage
from .studies.rating.gaugings.page import GaugingsPage
from .studies.rating.page import RatingCurvePage
from .studies.rating.special.models import HysteresisPage, TwinGaugePage, VegetationPage
from .studies.rating.view import RatingView
from .studies.series.page import DischargeSeriesPage
from .studies.shifts.page import ShiftDetectionPage
from .studies.stages.page import StageSeriesPage
from .theme import GAP
from .tree import ComponentTree
from .widgets.elements import column, holding, label, show_text
from .widgets.fields import TextField

_LATER_PAGES: dict[type, Callable[[Document], Page[Any]]] = {
    StageSeries: StageSeriesPage,
    DischargeSeries: DischargeSeriesPage,
    TwinGaugeConfiguration: TwinGaugePage,
    HysteresisConfiguration: HysteresisPage,
    VegetationConfiguration: VegetationPage,
    ShiftDetection: ShiftDetectionPage,
    FloodFrequency: FloodFrequencyPage,
    Exercise: ExercisePage,
}


class Workspace(QSplitter):
    refreshed = Signal()

    def __init__(self, document: Document, scheduler: Scheduler) -> None:
        super().__init__()
        self._document = document
        self.selected: str | None = None
        self.station = TextField(
            tr("Station"), tr("The station's name, which heads the workbooks and the report.")
        )
        self.station.setPlaceholderText(tr("Station name"))
        self.station.textEdited.connect(self._name_station)
        self.tree = ComponentTree()
        self.configuration, self.gaugings = ConfigurationPage(document), GaugingsPage(document)
        self.error_model, self.rating_curve = ErrorModelPage(document), RatingCurvePage(document)
        self.formula, self.comparison = FormulaPage(document), ComparisonPage(document)
        self._pages: dict[type, Page[Any]] = {
            Configuration: self.configuration,
            FormulaConfiguration: self.formula,
            Comparison: self.comparison,
            GaugingSet: self.gaugings,
            ErrorModel: self.error_model,
            RatingCurve: self.rating_curve,
        }
        self.importer = Importer(self, document, self._import_targets, self.select)
        self.editor, self.notes = QStackedWidget(), label(role="banner", wrap=True)
        self._nothing = label(
            tr("The project is empty. Add to it from the Components menu."), "muted", wrap=True
        )
        self._nothing.setAlignment(Qt.AlignmentFlag.AlignCenter)
        for page in (self._nothing, *self._pages.values()):
            self.editor.addWidget(page)
        self.results = ResultsPanel(document, scheduler)
        for part in (
            holding(column(self.tree, margin=GAP)),
            holding(column(self.notes, self.editor, spacing=0)),
            self.results,
        ):
            self.addWidget(part)
        self.setHandleWidth(1)
        self.setChildrenCollapsible(False)
        self.setStretchFactor(2, 1)
        widest = max(self.fontMetrics().horizontalAdvance(str(name)) for name in DEFAULT_NAMES.values())
        self.setSizes([max(160, widest + 56), max(520, self.fontMetrics().horizontalAdvance("0" * 72)), 670])

        self.tree.chosen.connect(self.select)
        self.gaugings.import_wanted.connect(partial(self._import, "gaugings"))
        self.gaugings.table.rows_selected.connect(self._highlight)
        self.results.gauging_clicked.connect(self._click_gauging)
        self.results.target_changed.connect(self.refresh)
        self.rating_curve.findings.gauging_wanted.connect(self._show_gauging)
        document.changed.connect(self.refresh)
        document.finishing.connect(self.gaugings.table.finish_editing)
        document.rewinding.connect(self.gaugings.table.drop_editing)
        document.revisited.connect(self.select)
        scheduler.changed.connect(self.results.refresh)

    @property
    def component(self) -> AnyComponent | None:
        return self._document.project.get(self.selected)

    def page(self, kind: type) -> Page[Any]:
        """Those that a first curve does not need are made on first use, so that the window opens sooner."""
        if kind not in self._pages:
            self._pages[kind] = page = _LATER_PAGES[kind](self._document)
            self.editor.addWidget(page)
            if isinstance(page, StageSeriesPage):
                page.import_wanted.connect(partial(self._import, "stage"))
                page.flows_wanted.connect(self._make_flows)
            elif isinstance(page, ShiftDetectionPage):
                page.curve_made.connect(self.select)
            elif isinstance(page, ExercisePage):
                page.component_wanted.connect(self.select)
        return self._pages[kind]

    def select(self, component_id: str) -> None:
        if component_id != self.selected and (component := self._document.project.get(component_id)):
            self._document.finishing.emit()
            self.selected = component_id
            if isinstance(component, Exercise):
                self.results.show_target(
                    component.curve if self._document.project.get(component.curve) else None
                )
            elif not isinstance(component, AnyConfiguration | GaugingSet | ErrorModel):
                self.results.show_target(component_id)
            self.refresh()

    def refresh(self) -> None:
        project = self._document.project
        if self.component is None:
            self.selected = project.components[0].id if project.components else None
        component = self.component
        self.station.show_text(project.station)
        self.tree.show_project(self._document, self.selected)
        self.results.follow(component)
        if component:
            page = self.page(type(component))
            page.before = [self.tree]
            page.show_component(component)
        exercises = project.of_kind(Exercise) if isinstance(component, AnyConfiguration) else []
        show_text(
            self.notes, " ".join([*field_notes(exercises[0].river), str(PRECISION)]) if exercises else ""
        )
        self.editor.setCurrentWidget(self.page(type(component)) if component else self._nothing)
        self.results.refresh()
        self.refreshed.emit()

    def start_afresh(self) -> None:
        """Another project is open."""
        for area in self.editor.findChildren(QScrollArea):
            area.verticalScrollBar().setValue(0)
        for tabs in self.results.findChildren(QTabWidget):
            tabs.setCurrentIndex(0)

    def add(self, kind: type[AnyComponent]) -> None:
        self._add(self._document.project.blank(kind), tr("add component"))

    def duplicate(self) -> None:
        self._document.finishing.emit()
        if self.component:
            self._add(self._document.project.copy_of(self.component), tr("duplicate component"))

    def delete(self) -> None:
        self._document.finishing.emit()
        if isinstance(self.component, RatingCurve) and self.component.approval:
            question = tr("“{name}” is approved. Delete it all the same?", name=self.component.name)
            if message(self, question, buttons=Button.Yes | Button.No) != Button.Yes:
                return
        if component := self.component:
            self._document.edit(
                self._document.project.without(component.id), tr("delete component"), about=component.id
            )

    def rename(self) -> None:
        if self.component:
            field = self._pages[type(self.component)].name
            field.setFocus()
            field.selectAll()

    def _import(self, kind: Kind, from_clipboard: bool) -> None:
        (self.importer.clipboard if from_clipboard else self.importer.files)(kind)

    def _import_targets(self, kind: Kind) -> tuple[Target, Target]:
        """The one being edited, or behind the result on show, or else the last of its kind; and a new one."""
        project, component = self._document.project, self.component
        found: AnyComponent | None
        if kind == "gaugings":
            found = component if isinstance(component, GaugingSet) else self.results.gauging_set
        else:
            series = project.find(DischargeSeries, self.results.target)
            found = (
                component
                if isinstance(component, StageSeries)
                else project.get(series.stage_series if series else None)
            )
        wanted = GaugingSet if kind == "gaugings" else StageSeries
        new = project.blank(wanted)
        target = found or [new, *project.of_kind(wanted)][-1]
        assert isinstance(target, Target) and isinstance(new, Target)
        return target, new

    def _make_flows(self) -> None:
        """Or shows those that there already are."""
        project = self._document.project
        if users := project.series_using(self.selected or ""):
            self.select(users[0].id)
        else:
            self._add(
                replace(project.blank(DischargeSeries), stage_series=self.selected), tr("add component")
            )

    def _add(self, component: AnyComponent, what: str) -> None:
        self._document.edit(self._document.project.with_new(component), what, about=component.id)
        self.select(component.id)

    def _name_station(self, name: str) -> None:
        self._document.edit(
            replace(self._document.project, station=name), tr("name station"), merge=self.station.visit
        )

    def _highlight(self, rows: frozenset[int]) -> None:
        if isinstance(self.results.view, RatingView):
            self.results.view.selected = rows
            self.results.refresh()

    def _show_gauging(self, row: int) -> None:
        if (gauging_set := self.results.gauging_set) and row < len(gauging_set.gaugings):
            self.select(gauging_set.id)
            self.gaugings.table.select_row(row)
            self._highlight(frozenset([row]))

    def _click_gauging(self, row: int) -> None:
        """A first click selects it; another leaves it out or takes it back."""
        if self.results.gauging_set is None:
            return
        was_selected = self.gaugings.table.selected_rows == {row} and isinstance(self.component, GaugingSet)
        self._show_gauging(row)
        if was_selected:
            self.gaugings.table.toggle_use()
