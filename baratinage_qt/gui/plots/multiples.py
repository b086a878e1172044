"""Grids of small plots, one a parameter. They are painted directly: a dozen pyqtgraph plots would stall the window."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPainterPath, QPaintEvent, QPen, QResizeEvent
from PySide6.QtWidgets import QWidget

from ...analysis.parameters import Parameter
from ...common.arrays import Array
from ..theme import GAP, Colours, colours

_LEFT, _RIGHT = Qt.AlignmentFlag.AlignLeft, Qt.AlignmentFlag.AlignRight
_CHAINS_SHOWN = 4
_TRACE_POINTS = 256


@dataclass(frozen=True)
class Panel:
    title: str
    remark: str
    paint: Callable[[QPainter, QRectF], None]
    is_flagged: bool = False


class Multiples(QWidget):
    def __init__(self, name: str, panel_width: int, panel_height: int) -> None:
        super().__init__()
        self.setAccessibleName(name)
        self.panels: Sequence[Panel] = ()
        self._width, self._height = panel_width, panel_height

    def show_panels(self, panels: Sequence[Panel]) -> None:
        self.panels = panels
        self._fit_height()
        self.update()

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._fit_height()

    @property
    def _across(self) -> int:
        return max(1, self.width() // self._width)

    def _fit_height(self) -> None:
        self.setMinimumHeight(math.ceil(len(self.panels) / self._across) * self._height)

    def paintEvent(self, event: QPaintEvent) -> None:
        shades, width, line = colours(), self.width() / self._across, self.fontMetrics().height()
        with QPainter(self) as painter:
            painter.setOpacity(1 if self.isEnabled() else 0.35)
            for index, panel in enumerate(self.panels):
                down, across = divmod(index, self._across)
                cell = QRectF(across * width, down * self._height, width, self._height).adjusted(
                    GAP, 4, -GAP, -4
                )
                if cell.intersects(QRectF(event.rect())):
                    painter.setPen(QColor(shades.text))
                    painter.drawText(cell, _LEFT, panel.title)
                    painter.setPen(QColor(shades.error if panel.is_flagged else shades.muted))
                    painter.drawText(cell, _RIGHT, panel.remark)
                    painter.save()
                    panel.paint(painter, cell.adjusted(0, line + 2, 0, 0))
                    painter.restore()


def _path(box: QRectF, x: Array, y: Array) -> QPainterPath:
    """x and y run from 0 to 1 across the box."""
    return pg.arrayToQPath(box.left() + x * box.width(), box.bottom() - y * box.height())


def paint_density(
    parameter: Parameter,
    painter: QPainter,
    area: QRectF,
    shades: Colours | None = None,
    *,
    with_prior: bool = True,
) -> None:
    """The posterior as a histogram, the prior as a dashed line, and the MaxPost."""
    shades, edges = shades or colours(), parameter.bin_edges
    prior_x, prior_y = parameter.prior_curve if with_prior else np.empty((2, 0))
    box = area.adjusted(0, 0, 0, -painter.fontMetrics().height())
    spanned = np.concatenate([edges, prior_x, [parameter.maxpost]])
    low, span, top = spanned.min(), np.ptp(spanned), max([parameter.posterior_density.max(), *prior_y])
    heights = np.concatenate([[0], np.repeat(parameter.posterior_density, 2), [0]])
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    painter.fillPath(_path(box, (np.repeat(edges, 2) - low) / span, heights / top), QColor(shades.parametric))
    if prior_x.size:
        painter.setPen(QPen(QColor(shades.gauging), 1.4, Qt.PenStyle.DashLine))
        painter.drawPath(_path(box, (prior_x - low) / span, prior_y / top))
    best = box.left() + (parameter.maxpost - low) / span * box.width()
    painter.setPen(QPen(QColor(shades.curve), 1.2))
    painter.drawLine(QPointF(best, box.top()), QPointF(best, box.bottom()))
    painter.setPen(QColor(shades.faint))
    painter.drawLine(box.bottomLeft(), box.bottomRight())
    painter.setPen(QColor(shades.muted))
    painter.drawText(area, _LEFT | Qt.AlignmentFlag.AlignBottom, parameter.text(low))
    painter.drawText(area, _RIGHT | Qt.AlignmentFlag.AlignBottom, parameter.text(low + span))


def paint_trace(chains: Array, painter: QPainter, box: QRectF) -> None:
    """The first few of chains[chains, draws], thinned."""
    shades = colours()
    shown = chains[:_CHAINS_SHOWN, :: math.ceil(chains.shape[1] / _TRACE_POINTS)]
    scaled = (shown - shown.min()) / (np.ptp(shown) or 1)
    painter.setOpacity(0.75 * painter.opacity())
    for chain, colour in zip(
        scaled, (shades.parametric, shades.gauging, shades.activation, shades.link), strict=False
    ):
        painter.setPen(QPen(QColor(colour), 0))
        painter.drawPath(_path(box, np.linspace(0, 1, len(chain)), chain))
