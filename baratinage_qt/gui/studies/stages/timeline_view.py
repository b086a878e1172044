"""What the views of a stage series and of a discharge series share: a plot against time, with a cursor."""

import numpy as np
from PySide6.QtWidgets import QSizePolicy, QWidget

from ....common.arrays import Array
from ....common.messages import tr
from ....drawing.style import GAP, SMALL
from ....studies.stages.limnigraph import Limnigraph
from ...document import Document
from ...plots.plot_actions import PlotActions
from ...plots.timeline import TimePlot
from ...widgets.elements import column, holding, label
from ..view import View


class TimeView(View):
    plot: TimePlot

    def __init__(self, document: Document, plot_actions: PlotActions, name: str) -> None:
        super().__init__(document, plot_actions)
        self.plot, self.readout = TimePlot(name, plot_actions), label(role="muted")
        self.readout.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        self.readout.setContentsMargins(GAP, 0, GAP, SMALL)
        self._upper = holding(column(self.plot, self.readout, spacing=0))
        self.plot.pointed.connect(self._point)
        self._point(None)

    @property
    def upper(self) -> QWidget:
        return self._upper

    def read_out(self, time: float) -> tuple[float, list[str]] | None:
        """The time of the nearest value, and what to say of it."""
        raise NotImplementedError

    def _point(self, time: float | None) -> None:
        found = None if time is None else self.read_out(time)
        self.plot.show_cursor(found[0] if found else None)
        hint = tr("Point at the plot to read values. The wheel zooms, and a drag moves along time.")
        self.readout.setText("   ".join(filter(None, found[1])) if found else hint)


def nearest(times: Array, time: float) -> int:
    after = min(int(np.searchsorted(times, round(time))), len(times) - 1)
    return after - 1 if after and time - times[after - 1] < times[after] - time else after


def in_gap(stages: Limnigraph, time: float) -> bool:
    before = int(np.searchsorted(stages.time, round(time), "right")) - 1
    is_far = abs(stages.time[nearest(stages.time, time)] - time) > stages.longest_step / 2
    return bool(0 <= before < len(stages.time) - 1 and not stages.is_linked[before] and is_far)
