"""The tabs of a comparison."""

import numpy as np
from PySide6.QtWidgets import QTabWidget

from ...analysis.comparison import percent_difference
from ...common.messages import tr
from ...formats.tables import comparison_table, ranking_table
from ...project.compared_curves import ComparedCurves
from ..plots.base import Plot, series_pen, translucent
from ..plots.legend import Key
from ..theme import GAP, colours
from ..widgets.building import column, holding
from ..widgets.tables import ResultView
from .table import TableTab


class ComparisonTabs(QTabWidget):
    def __init__(self) -> None:
        super().__init__()
        self.plot, self.table, self.ranking = Plot(tr("Differences")), TableTab(), ResultView(tr("Ranking"))
        self.setDocumentMode(True)
        self.tabBar().setDrawBase(False)
        self.addTab(holding(column(self.plot, margin=GAP)), tr("Differences"))
        self.addTab(self.table, tr("Table"))
        self.addTab(holding(column(self.ranking, margin=GAP)), tr("Ranking"))
        self._shown: object = None

    def show_comparison(self, compared: ComparedCurves | None, *, is_current: bool) -> None:
        for body in (self.plot, self.table.view, self.ranking):
            body.setEnabled(is_current)
            body.setVisible(compared is not None)
        if compared and (compared, colours()) != self._shown:
            self._shown = (compared, colours())
            self.table.show_table(comparison_table(compared), compared.ratings[0])
            self.ranking.show_table(ranking_table(compared))
            self._draw_differences(compared)

    def _draw_differences(self, compared: ComparedCurves) -> None:
        reference, shades = compared.ratings[0].table, colours()
        stage, flow = reference.stage, np.where(reference.maxpost > 0, reference.maxpost, np.nan)
        self.plot.begin(shades, tr("Stage (m)"), tr("Difference (%)"))
        low, high = (100 * (bound / flow - 1) for bound in reference.widest)
        band = np.clip(np.concatenate([low, high[::-1]]), -1e4, 1e4)
        self.plot.add_band(
            "band", np.concatenate([stage, stage[::-1]]), band, translucent(shades.series(0)[0], 0.18), 0
        )
        differences = [percent_difference(rating.table, reference) for rating in compared.ratings]
        for index, percent in enumerate(differences):
            pen = series_pen(shades, index, 1.6)
            self.plot.add_line(("curve", index), stage, np.clip(percent, -1e4, 1e4), pen, 1)
        key = Key(tr("95 % band of {name}", name=compared.names[0]), "band", shades.series(0)[0], 0.18)
        self.plot.legend.show_keys([key], shades.text)
        # Near zero flow percentages soar; the frame follows the bulk of them.
        sizes = np.abs(np.concatenate([*differences[1:], high]))
        reach = 1.3 * np.nanquantile(sizes, 0.9) if np.isfinite(sizes).any() else 10
        self.plot.frame(stage, np.array([-min(reach, 100), reach]))
