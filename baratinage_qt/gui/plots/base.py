"""What the pyqtgraph plots share: their look, their legend and their points."""

import math
from collections.abc import Callable, Hashable, Sequence
from typing import Any

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QColor, QPen
from PySide6.QtWidgets import QGraphicsPathItem

from ...common.arrays import Array
from ...common.numbers import trimmed
from ..theme import GAP, Colours
from ..widgets.building import tip
from .legend import Key, Legend


def translucent(colour: str, opacity: float) -> QColor:
    made = QColor(colour)
    made.setAlphaF(opacity)
    return made


def series_pen(shades: Colours, index: int, width: float) -> QPen:
    colour, is_dashed = shades.series(index)
    return pg.mkPen(colour, width=width, style=Qt.PenStyle.DashLine if is_dashed else Qt.PenStyle.SolidLine)


def series_key(shades: Colours, index: int, text: str) -> Key:
    colour, is_dashed = shades.series(index)
    return Key(text, "dashes" if is_dashed else "line", colour)


class PlainAxis(pg.AxisItem):
    """Writes 0.01 and 20000 in full. On a log axis it labels 1, 2 and 5 where there is room."""

    def tickStrings(self, values: Sequence[float], scale: float, spacing: float | None) -> list[str]:
        if self.logMode:
            return [
                f"{10**value:.3g}" if abs(value) > 7 else trimmed(float(f"{10**value:.4g}"), 8)
                for value in values
            ]
        return [f"{value:.3g}" if abs(value) > 1e9 else trimmed(value, 9) for value in values]

    def tickValues(self, low: float, high: float, size: float) -> list[tuple[float | None, list[float]]]:
        if not self.logMode:
            return list(super().tickValues(low, high, size))
        low, high = max(min(low, high), -30), min(max(low, high), 30)
        decade = size / max(high - low, 1e-9)  # pixels
        mantissas: Sequence[float] = range(1, 10) if decade > 600 else (1, 2, 5) if decade > 110 else (1,)
        if decade > 3000:
            mantissas = [tenths / 10 for tenths in range(10, 100)]
        powers = range(math.floor(low), math.ceil(high) + 1, max(1, math.ceil(30 / decade)))
        ticks = [power + math.log10(mantissa) for power in powers for mantissa in mantissas]
        return [(1.0, [tick for tick in ticks if low <= tick <= high])]


class Plot(pg.PlotWidget):
    """A drawing is described afresh between `begin` and `frame`. Its items are reused, since making them is slow."""

    gauging_clicked = Signal(int)  # its row

    def __init__(self, name: str) -> None:
        super().__init__(
            enableMenu=False, axisItems={"left": PlainAxis("left"), "bottom": PlainAxis("bottom")}
        )
        self.setAccessibleName(name)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.setAntialiasing(True)
        self.box = self.plotItem.getViewBox()
        self.box.disableAutoRange()
        self.box.sigRangeChangedManually.connect(self._note_zoom)
        self.plotItem.hideButtons()
        self.plotItem.layout.setContentsMargins(GAP // 2, GAP // 2, 2 * GAP, GAP // 2)
        self.plotItem.showGrid(x=True, y=True, alpha=0.12)
        self.legend = Legend(self.plotItem)
        self.is_zoomed = False
        self._describe: Callable[[int], str] = str
        self._items: dict[Hashable, Any] = {}
        self._drawn: set[Hashable] = set()
        self._whole: tuple[tuple[float, float], tuple[float, float]] = ((0, 1), (0, 1))
        self._style: tuple[Colours, str, str] | None = None

    def begin(self, shades: Colours, x_title: str, y_title: str) -> None:
        self._drawn = set()
        if self._style and shades != self._style[0]:
            self.plotItem.clear()
            self._items = {}
        if (shades, x_title, y_title) == self._style:
            return
        self._style = (shades, x_title, y_title)
        self.setBackground(shades.base)
        for side, title in (("bottom", x_title), ("left", y_title)):
            axis = self.plotItem.getAxis(side)
            axis.enableAutoSIPrefix(False)
            axis.setStyle(maxTickLevel=0, maxTextLevel=0)
            axis.setTickDensity(1.6)
            axis.setPen(shades.faint)
            axis.setTickPen(shades.text)
            axis.setTextPen(shades.muted)
            axis.setLabel(title, color=shades.muted)

    def frame(self, x: Array, y: Array) -> None:
        """Sets the whole view to span these values, and shows it unless the user has zoomed."""
        for key, item in self._items.items():
            item.setVisible(key in self._drawn)
        self._whole = (_span(x), _span(y))
        if not self.is_zoomed:
            self.show_whole()

    def show_whole(self) -> None:
        self.is_zoomed = False
        self.box.setRange(xRange=self._whole[0], yRange=self._whole[1], padding=0.04)

    def zoom(self, factor: float) -> None:
        self.is_zoomed = True
        self.box.scaleBy((factor, factor))

    def item(self, key: Hashable, make: Callable[[], Any], z: float) -> Any:
        """The item of this key, made if need be, as part of the present drawing."""
        if key not in self._items:
            self._items[key] = make()
            self._items[key].setZValue(z)
            self.plotItem.addItem(self._items[key])
        self._drawn.add(key)
        return self._items[key]

    def add_line(self, key: Hashable, x: Array, y: Array, pen: Any, z: float, connect: str = "finite") -> Any:
        item = self.item(key, pg.PlotCurveItem, z)
        item.setData(x, y, pen=pen, connect=connect, antialias=True)
        return item

    def add_band(self, key: Hashable, x: Array, y: Array, colour: str | QColor, z: float) -> Any:
        """A polygon through the points that are finite."""
        item, seen = self.item(key, QGraphicsPathItem, z), np.isfinite(x) & np.isfinite(y)
        item.setPath(pg.arrayToQPath(x[seen], y[seen]))
        item.setPen(pg.mkPen(None))
        item.setBrush(pg.mkBrush(colour))
        return item

    def add_gaugings(
        self,
        x: Array,
        y: Array,
        rows: Array,
        used: Array,
        selected: Array,
        shades: Colours,
        describe: Callable[[int], str],
    ) -> None:
        """Used gaugings are filled and the others hollow. All arrays have one value a gauging."""
        seen = np.isfinite(x) & np.isfinite(y)
        styles = (
            (used, {"size": 7, "brush": pg.mkBrush(shades.gauging), "pen": pg.mkPen(shades.base, width=0.6)}),
            (~used, {"size": 7, "brush": pg.mkBrush(shades.base), "pen": pg.mkPen(shades.muted, width=1.3)}),
            (selected, {"size": 14, "brush": None, "pen": pg.mkPen(shades.text, width=2)}),
        )
        self._describe = describe
        for layer, (chosen, style) in enumerate(styles):
            if (shown := chosen & seen).any():
                self.item(("gaugings", layer), self._new_points, 30 + layer).setData(
                    x[shown], y[shown], data=rows[shown], **style
                )

    def _new_points(self) -> Any:
        item = pg.ScatterPlotItem(hoverable=True, tip=lambda x, y, data: tip(self._describe(data)))
        item.sigClicked.connect(self._click)
        return item

    def _click(self, item: Any, points: Any, event: Any) -> None:
        self.gauging_clicked.emit(int(points[0].data()))

    def _note_zoom(self) -> None:
        self.is_zoomed = True


def _span(values: Array) -> tuple[float, float]:
    finite = values[np.isfinite(values)]
    low, high = (float(finite.min()), float(finite.max())) if finite.size else (0.0, 1.0)
    return (low, high) if high > low else (low - 0.5, high + 0.5)
