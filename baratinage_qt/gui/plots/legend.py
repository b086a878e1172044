"""A legend in a strip above the plot, where it hides nothing."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, Literal

import pyqtgraph as pg
from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QFontMetrics, QPainter, QPen

from ..theme import MARGIN

_MARK = 18


@dataclass(frozen=True)
class Key:
    text: str
    mark: Literal["line", "dashes", "band", "dot", "ring"]
    colour: str
    opacity: float = 1.0


class Legend(pg.GraphicsWidget):
    def __init__(self, plot_item: Any) -> None:
        super().__init__()
        self._keys: Sequence[Key] = ()
        self._ink = self._title = ""
        self._places: list[QPointF] = []
        plot_item.layout.removeItem(plot_item.titleLabel)
        plot_item.layout.addItem(self, 0, 1)
        self._grid = plot_item.layout

    def show_keys(self, keys: Sequence[Key], ink: str, title: str = "") -> None:
        self._keys, self._ink, self._title = keys, ink, title
        self._flow()

    def resizeEvent(self, event: Any) -> None:
        self._flow()

    def _flow(self) -> None:
        metrics, x, y = QFontMetrics(self.font()), 0.0, 0.0
        self._places = []
        y += 1.6 * metrics.height() * bool(self._title)
        for key in self._keys:
            width = _MARK + metrics.horizontalAdvance(key.text)
            if x and x + width > self.size().width():
                x, y = 0, y + metrics.height()
            self._places.append(QPointF(x, y))
            x += width + MARGIN
        self._grid.setRowFixedHeight(0, y + metrics.height() + 6 if self._keys else 0)
        self.update()

    def paint(self, painter: QPainter, *_: object) -> None:
        bold = self.font()
        bold.setBold(True)
        painter.setFont(bold)
        painter.setPen(QColor(self._ink))
        painter.drawText(QPointF(0, painter.fontMetrics().ascent() + 2), self._title)
        painter.setFont(self.font())
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        height = painter.fontMetrics().height()
        for key, place in zip(self._keys, self._places, strict=True):
            colour, middle = QColor(key.colour), place + QPointF(7, height / 2)
            colour.setAlphaF(key.opacity)
            painter.setPen(
                QPen(colour, 1.6, Qt.PenStyle.DotLine if key.mark == "dashes" else Qt.PenStyle.SolidLine)
            )
            painter.setBrush(colour if key.mark == "dot" else Qt.BrushStyle.NoBrush)
            if key.mark == "band":
                painter.fillRect(QRectF(place.x(), middle.y() - 5, 14, 10), colour)
            elif key.mark in ("dot", "ring"):
                painter.drawEllipse(middle, 3, 3)
            else:
                painter.drawLine(middle - QPointF(7, 0), middle + QPointF(7, 0))
            painter.setPen(QColor(self._ink))
            painter.drawText(place + QPointF(_MARK, painter.fontMetrics().ascent()), key.text)
