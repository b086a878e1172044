"""Tabs that help with the next step: where to gauge, and what the controls imply."""

import numpy as np
import pyqtgraph as pg

from ...analysis.section import outlines
from ...common.messages import tr
from ...common.numbers import significant, trimmed
from ...project.rated_curve import RatedCurve
from ..plots.base import Plot, series_key, series_pen, translucent
from ..theme import GAP, colours
from ..widgets.building import column, label
from .tab import Tab


class _PlotTab(Tab):
    def __init__(self, name: str) -> None:
        super().__init__()
        self.plot = self.body = Plot(name)
        self.summary = label(wrap=True)
        layout = column(self.summary, self.plot, margin=GAP)
        layout.setStretch(1, 1)
        self.setLayout(layout)


class NextGaugingTab(_PlotTab):
    def __init__(self) -> None:
        super().__init__(tr("Where to gauge next"))

    def display(self, curve: RatedCurve) -> None:
        worth, shades = curve.rating.worth, colours()
        places = [
            tr("{stage} m ({percent} %)", stage=trimmed(h, 2), percent=significant(gain, 1))
            for h, gain in worth.best
        ]
        best = tr(
            "One more gauging would narrow the parametric band most at {places}. "
            "The table's range sets the stages considered.",
            places=", ".join(places),
        )
        self.summary.setText(best if places else tr("No gauging would change this curve."))
        self.plot.begin(shades, tr("Stage (m)"), tr("Narrowing (%)"))
        closed = np.concatenate([worth.stage[:1], worth.stage, worth.stage[-1:]])
        self.plot.add_band("worth", closed, np.pad(worth.percent, 1), shades.total, 0)
        self.plot.add_line("edge", worth.stage, worth.percent, pg.mkPen(shades.curve, width=1.5), 1)
        self.plot.frame(worth.stage, np.append(worth.percent, 0))


class SectionTab(_PlotTab):
    def __init__(self) -> None:
        super().__init__(tr("Cross-section"))

    def display(self, curve: RatedCurve) -> None:
        shapes, shades, keys = outlines(curve.rating, curve.controls), colours(), []
        text = tr("What the controls' widths and fitted offsets imply. Compare it with the site.")
        if missing := [str(index + 1) for index in range(len(curve.controls)) if index not in shapes]:
            text += " " + tr(
                "Not drawn, having no known shape: control {numbers}.", numbers=", ".join(missing)
            )
        self.summary.setText(text if curve.controls else tr("A formula implies no cross-section."))
        self.plot.begin(shades, tr("Distance across (m)"), tr("Stage (m)"))
        for index, (x, y) in shapes.items():
            self.plot.add_band(("water", index), x, y, translucent(shades.series(index)[0], 0.15), 0)
            self.plot.add_line(("bed", index), x, y, series_pen(shades, index, 2), 1)
            keys.append(series_key(shades, index, f"{index + 1} {curve.controls[index].description}"))
        self.plot.legend.show_keys(keys, shades.text)
        self.plot.frame(*np.hstack([np.empty((2, 0)), *map(np.array, shapes.values())]))
