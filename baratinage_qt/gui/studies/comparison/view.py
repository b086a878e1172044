"""A comparison: its curves in one plot, their differences, and their ranking."""

from functools import partial

from ....common.messages import tr
from ....studies.comparison.result import ComparedCurves
from ....studies.rating.component import AnyComponent
from ....studies.rating.figures.diagnosis import difference_figure
from ....studies.rating.tables.curve import comparison_table, ranking_table
from ...document import Document
from ...plots.base import Plot
from ...plots.plot_actions import PlotDesk
from ...theme import GAP
from ...widgets.elements import column, holding
from ...widgets.tables import ResultView
from ..rating.tabs.tab import with_menu
from ..rating.view import RatingView


class ComparisonView(RatingView):
    def __init__(self, document: Document, desk: PlotDesk) -> None:
        super().__init__(document, desk)
        self.differences, self.ranking = Plot(tr("Differences"), desk), ResultView(tr("Ranking"))
        self.tabs.addTab(holding(column(with_menu(self.differences), margin=GAP)), tr("Differences"))
        self.tabs.addTab(self.table, tr("Table"))
        self.tabs.addTab(holding(column(self.ranking, margin=GAP)), tr("Ranking"))

    def display(
        self, component: AnyComponent | None, last: ComparedCurves | None, *, is_current: bool
    ) -> bool:
        self.component = component
        self.show_curves(last, {}, is_current=is_current)
        for body in (self.differences, self.differences.menu_button, self.table.view, self.ranking):
            body.setEnabled(is_current)
            body.setVisible(last is not None)
        if last:
            self.when_changed(self.tabs, last, partial(self._fill_tabs, last))
        return last is not None or self.table.has_problem

    def _fill_tabs(self, compared: ComparedCurves) -> None:
        self.table.show_table(comparison_table(compared), compared.ratings[0])
        self.ranking.show_table(ranking_table(compared))
        self.differences.show_figure(difference_figure(compared))
