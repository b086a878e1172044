"""An open project: the tree, the editor of the chosen component, and the results."""

from pathlib import Path
from typing import Any

from msgspec.structs import replace
from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QSplitter, QStackedWidget

from ..common.messages import tr
from ..project.components import AnyComponent, Comparison, ErrorModel, GaugingSet, RatingCurve
from ..project.configuration import Configuration
from ..project.formula_configuration import FormulaConfiguration
from .document import Document
from .jobs import Scheduler
from .pages.comparison import ComparisonPage
from .pages.configuration.page import ConfigurationPage
from .pages.error_model import ErrorModelPage
from .pages.formula.page import FormulaPage
from .pages.gaugings.page import GaugingsPage
from .pages.page import Page
from .pages.rating_curve import RatingCurvePage
from .results.panel import ResultsPanel
from .theme import GAP
from .tree import ComponentTree
from .widgets.building import column, holding, label
from .widgets.fields import TextField


class Workspace(QSplitter):
    refreshed = Signal()

    def __init__(self, document: Document, scheduler: Scheduler) -> None:
        super().__init__()
        self._document = document
        self.selected: str | None = None
        self.station = TextField(tr("Station"))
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
        self.editor = QStackedWidget()
        self._nothing = label(
            tr("The project is empty. Add to it from the Components menu."), "muted", wrap=True
        )
        self._nothing.setAlignment(Qt.AlignmentFlag.AlignCenter)
        for page in (self._nothing, *self._pages.values()):
            self.editor.addWidget(page)
        self.results = ResultsPanel(document, scheduler)
        for part in (
            holding(column(self.tree, margin=GAP)),
            self.editor,
            self.results,
        ):
            self.addWidget(part)
        self.setHandleWidth(1)
        self.setChildrenCollapsible(False)
        self.setStretchFactor(2, 1)
        self.setSizes([170, max(520, self.fontMetrics().horizontalAdvance("0" * 72)), 670])

        self.tree.chosen.connect(self.select)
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

    def select(self, component_id: str) -> None:
        if component_id != self.selected and (component := self._document.project.get(component_id)):
            self._document.finishing.emit()
            self.selected = component_id
            if isinstance(component, RatingCurve):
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
            self._pages[type(component)].show_component(component)
        self.editor.setCurrentWidget(self._pages[type(component)] if component else self._nothing)
        self.results.refresh()
        self.refreshed.emit()

    def add(self, kind: type[AnyComponent]) -> None:
        self._add(self._document.project.blank(kind), tr("add component"))

    def duplicate(self) -> None:
        self._document.finishing.emit()
        if self.component:
            self._add(self._document.project.copy_of(self.component), tr("duplicate component"))

    def delete(self) -> None:
        self._document.finishing.emit()
        if component := self.component:
            self._document.edit(
                self._document.project.without(component.id), tr("delete component"), about=component.id
            )

    def rename(self) -> None:
        if self.component:
            field = self._pages[type(self.component)].name
            field.setFocus()
            field.selectAll()

    def import_gaugings(self, path: Path | None = None) -> None:
        """Into the set being edited, or else that of the curve on show, or else a new one."""
        gauging_set = self.component if isinstance(self.component, GaugingSet) else self.results.gauging_set
        if gauging_set:
            self.select(gauging_set.id)
        else:
            self.add(GaugingSet)
        self.gaugings.import_file(path)

    def _add(self, component: AnyComponent, what: str) -> None:
        self._document.update(component, what)
        self.select(component.id)

    def _name_station(self, name: str) -> None:
        self._document.edit(
            replace(self._document.project, station=name), tr("name station"), merge=self.station.visit
        )

    def _highlight(self, rows: frozenset[int]) -> None:
        self.results.selected = rows
        self.results.refresh()

    def _show_gauging(self, row: int) -> None:
        if (gauging_set := self.results.gauging_set) and row < len(gauging_set.gaugings):
            self.select(gauging_set.id)
            self.gaugings.table.select_row(row)
            self._highlight(frozenset([row]))

    def _click_gauging(self, row: int) -> None:
        """A first click selects it; another leaves it out or takes it back."""
        was_selected = self.results.selected == {row} and isinstance(self.component, GaugingSet)
        self._show_gauging(row)
        if was_selected:
            self.gaugings.table.toggle_use()
