"""A flood-frequency study: the return-level plot, and its tables and other plots."""

from functools import partial

from PySide6.QtWidgets import QWidget

from ....common.messages import tr
from ....drawing.style import GAP
from ....output.table import Table
from ....project.component import Component
from ....studies.floods import figures, tables
from ....studies.floods.result import FloodResult
from ...document import Document
from ...plots.base import BLANK, Plot
from ...plots.plot_actions import PlotActions
from ...widgets.elements import STRETCH, column, holding
from ...widgets.tables import ResultView
from ..tabs import PlotOrTable
from ..view import View


class FloodsView(View):
    def __init__(self, document: Document, plot_actions: PlotActions) -> None:
        super().__init__(document, plot_actions)
        self.tools, self.plot = QWidget(), Plot(tr("Return levels"), plot_actions)
        self.table, self.parameters = ResultView(tr("Design floods")), ResultView(tr("Parameters"))
        self.tabs.addTab(holding(column(self.table, margin=GAP)), tr("Design floods"))
        self._parts = {}
        for title, figure, table in (
            (tr("Maxima"), figures.maxima_figure, tables.maxima_table),
            (tr("Budget"), figures.share_figure, tables.quantile_table),
            (tr("Laws"), figures.law_figure, tables.law_table),
            (tr("Record length"), figures.length_figure, tables.length_table),
        ):
            tab = PlotOrTable(title, plot_actions, STRETCH)
            self._parts[tab] = (figure, table)
            self.tabs.addTab(tab, title)
        self.tabs.addTab(holding(column(self.parameters, margin=GAP)), tr("Parameters"))

    @property
    def table_in_front(self) -> Table | None:
        view = self.tabs.currentWidget().findChild(ResultView)
        return view.table if view else None

    def display(self, component: Component | None, last: FloodResult | None, *, is_current: bool) -> bool:
        is_filling = last is not None and last.floods is self.document.interim_of(last.component.id)
        self.plot.dim(not is_current and not is_filling)
        self.tabs.setEnabled(is_current or is_filling)
        key, tab = last and (last.component.id, last.floods), self.tabs.currentWidget()
        self.when_changed(self.plot, key, partial(self._draw, last))
        if last and isinstance(tab, PlotOrTable):
            self.when_changed(tab, key, partial(self._fill, tab, last))
        return last is not None

    def _fill(self, tab: PlotOrTable, result: FloodResult) -> None:
        figure, table = self._parts[tab]
        tab.plot.show_figure(figure(result))
        tab.table.show_table(table(result.floods))

    def _draw(self, result: FloodResult | None) -> None:
        self.plot.show_figure(figures.level_figure(result) if result else BLANK)
        if result:
            self.table.show_table(tables.quantile_table(result.floods))
            self.parameters.show_table(tables.law_parameter_table(result.floods))
