"""A comparison: its curves in one plot, their differences, and their ranking."""

from functools import partial

from ....common.messages import tr
from ....drawing.style import GAP
from ....project.component import Component
from ....studies.comparison.component import Comparison
from ....studies.comparison.figures import comparison_scene, difference_figure
from ....studies.comparison.result import ComparisonResult
from ....studies.comparison.tables import comparison_table, ranking_table
from ....studies.rating.component import RatingCurve
from ....studies.rating.inputs.gauging_set import GaugingSet
from ...document import Document
from ...plots.base import Plot
from ...plots.plot_actions import PlotActions
from ...widgets.elements import column, holding
from ...widgets.tables import ResultView
from ..rating.view import RatingView
from ..tabs import with_menu


class ComparisonView(RatingView):
    def __init__(self, document: Document, plot_actions: PlotActions) -> None:
        super().__init__(document, plot_actions)
        self.differences, self.ranking = Plot(tr("Differences"), plot_actions), ResultView(tr("Ranking"))
        self.tabs.addTab(holding(column(with_menu(self.differences), margin=GAP)), tr("Differences"))
        self.tabs.addTab(self.table, tr("Table"))
        self.tabs.addTab(holding(column(self.ranking, margin=GAP)), tr("Ranking"))

    @property
    def gauging_set(self) -> GaugingSet | None:
        """Its first curve's."""
        project = self.document.project
        members = self.component.members(project) if isinstance(self.component, Comparison) else []
        curves = [member for member in members if isinstance(member, RatingCurve)]
        return curves[0].made_from(project).gaugings if curves else None

    def display(
        self, component: Component | None, last: ComparisonResult | None, *, is_current: bool
    ) -> bool:
        self.component = component
        scene = comparison_scene(last, self.document.project.axes) if last else None
        self.show_curves(scene, {}, is_current=is_current)
        if isinstance(component, Comparison):
            self.show_table_settings(component.id, component.table, is_current=is_current)
        for body in (self.differences, self.differences.menu_button, self.table.view, self.ranking):
            body.setEnabled(is_current)
            body.setVisible(last is not None)
        if last:
            self.when_changed(self.tabs, last, partial(self._fill_tabs, last))
        return last is not None or self.table.has_problem

    def _fill_tabs(self, compared: ComparisonResult) -> None:
        self.table.show_table(comparison_table(compared), compared.ratings[0])
        self.ranking.show_table(ranking_table(compared))
        self.differences.show_figure(difference_figure(compared))
