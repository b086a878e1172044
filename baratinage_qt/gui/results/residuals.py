"""The gaugings' percent differences from the curve."""

import math

import numpy as np
import pyqtgraph as pg
from PySide6.QtWidgets import QStackedWidget

from ...analysis.checks.finding import gauging_name
from ...common.arrays import Array
from ...common.messages import tr
from ...formats.tables import gauging_table
from ...project.rated_curve import RatedCurve
from ...records.times import instant, parse_time
from ..plots.base import Plot
from ..theme import GAP, colours
from ..widgets.building import column, label, row, toggle
from ..widgets.fields import Choice
from ..widgets.tables import ResultView
from .tab import Tab

_YEAR = 365.2425 * 86400


class ResidualsTab(Tab):
    def __init__(self) -> None:
        super().__init__()
        self.selected: frozenset[int] = frozenset()
        self._curve: RatedCurve | None = None
        self._titles = {
            "stage": tr("Stage (m)"),
            "time": tr("Year"),
            "row": tr("Gauging number"),
            "gauged": tr("Gauged discharge (m³/s)"),
            "rated": tr("Curve's discharge (m³/s)"),
        }
        self.against = Choice(tr("Plot against"), self._titles.items())
        self.against.fit_to_items()
        self.against.chosen.connect(self._redraw)
        self.plot, self.table = Plot(tr("Residuals")), ResultView(tr("Gaugings against the curve"))
        self._note = label(role="muted", wrap=True)
        self.body = stack = QStackedWidget()
        stack.addWidget(self.plot)
        stack.addWidget(self.table)
        as_table = toggle(
            tr("As a table"), tr("Show the figures."), lambda on: stack.setCurrentIndex(int(on))
        )
        top = row(label(tr("Against")), self.against, self._note, as_table)
        top.setStretch(2, 1)
        self.setLayout(column(top, stack, margin=GAP))

    def display(self, curve: RatedCurve) -> None:
        self._curve = curve
        points, residuals, shades = curve.rating.request.points, curve.rating.residuals, colours()
        x, y = self._abscissae(curve), residuals.percent
        hidden = int(np.sum(~np.isfinite(x + y)))
        reasons = tr("{count} not shown: no date, or no flow on the curve.", count=hidden) if hidden else ""
        self._note.setText(reasons if points else tr("This curve has no gaugings."))
        self.plot.begin(shades, self._titles[str(self.against.key)], tr("Difference (%)"))
        self.plot.item("zero", lambda: pg.InfiniteLine(0, angle=0, pen=pg.mkPen(shades.curve)), 0)
        sd = np.array([point.sd for point in points])
        half_width = np.divide(200 * sd, residuals.rated, out=np.zeros(len(sd)), where=residuals.rated > 0)
        seen = np.isfinite(x + y)
        ends = np.column_stack([y - half_width, y + half_width])[seen].ravel()
        self.plot.add_line("bars", np.repeat(x[seen], 2), ends, pg.mkPen(shades.faint), 0, "pairs")
        rows, used = (
            np.array([p.row for p in points], dtype=int),
            np.array([p.active for p in points], dtype=bool),
        )
        percent = dict(zip(rows.tolist(), y.tolist(), strict=True))

        def describe(row: int) -> str:
            return f"{gauging_name(curve.gaugings[row], row)}\n{percent[row]:+.1f} %"

        self.plot.add_gaugings(x, y, rows, used, np.isin(rows, list(self.selected)), shades, describe)
        # Just above zero flow a difference can be thousands of percent, which would flatten all the others.
        reach = min(np.abs(ends).max(), 10 * np.median(np.abs(ends))) if ends.size else 10
        self.plot.frame(x, np.array([-reach, reach]))
        if beyond := int(np.sum(np.abs(y[seen]) > reach)):
            self._note.setText(f"{reasons} " + tr("{count} beyond the frame: zoom out.", count=beyond))
        self.table.show_table(gauging_table(curve))

    def _abscissae(self, curve: RatedCurve) -> Array:
        points = curve.rating.request.points
        match self.against.key:
            case "time":
                moments = (parse_time(curve.gaugings[point.row].time) for point in points)
                return np.array(
                    [1970 + instant(moment) / _YEAR if moment else math.nan for moment in moments]
                )
            case "row":
                return np.array([point.row + 1.0 for point in points])
            case "gauged":
                return np.array([point.discharge for point in points])
            case "rated":
                return curve.rating.residuals.rated
        return np.array([point.stage for point in points])

    def _redraw(self) -> None:
        self.plot.is_zoomed = False
        if self._curve:
            self.display(self._curve)
