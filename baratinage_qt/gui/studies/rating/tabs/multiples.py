"""Grids of small plots, one a parameter. They are painted directly: a dozen pyqtgraph plots would stall the window."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import partial

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import QPointF, QRectF, QSizeF, Qt
from PySide6.QtGui import QColor, QPainter, QPainterPath, QPaintEvent, QPen, QResizeEvent
from PySide6.QtWidgets import QWidget

from .....common.arrays import Array
from .....drawing.legend import Legend
from .....drawing.painting import ink
from .....drawing.pictures import Drawing, picture_font
from .....drawing.style import GAP, LIGHT, Colours
from .....output.figure import Axis, Figure, Layer, Shape
from .....studies.rating.fitting.parameters import Parameter
from ....plots.plot_actions import PlotActions
from ....theme import colours

_LEFT, _RIGHT = Qt.AlignmentFlag.AlignLeft, Qt.AlignmentFlag.AlignRight
CHAIN_COLOURS = ("parametric", "gauging", "activation", "link")
_TRACE_POINTS = 256


Inks = dict[str, QColor]  # by the key of each layer that is shown


@dataclass(frozen=True)
class Panel:
    title: str
    remark: str
    paint: Callable[[QPainter, QRectF, Colours, Inks], None]
    is_flagged: bool = False


def keyed(key: str, *layers: tuple[str, str, Shape, str]) -> Figure:
    """A figure that only names its layers, so that they can be listed and styled."""
    return Figure(key, Axis(""), Axis(""), tuple(Layer(*layer, np.empty(0), np.empty(0)) for layer in layers))


def inks_of(figure: Figure, shades: Colours) -> Inks:
    return {layer.key: ink(layer, shades) for layer in figure.layers}


class Multiples(QWidget):
    def __init__(self, name: str, plot_actions: PlotActions, panel_width: int, panel_height: int) -> None:
        super().__init__()
        self.setAccessibleName(name)
        self.panels: Sequence[Panel] = ()
        self.figure, self._plot_actions = keyed(""), plot_actions
        self._width, self._height = panel_width, panel_height
        self.menu_button = plot_actions.button_for(self, self)
        plot_actions.restyled.connect(self._fit_height)

    def show_panels(self, figure: Figure, panels: Sequence[Panel]) -> None:
        self.figure, self.panels = figure, panels
        self._fit_height()

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._fit_height()

    def _fit_height(self) -> None:
        legend = Legend(self._plot_actions.styled(self.figure), self.font(), self.width())
        rows = math.ceil(len(self.panels) / max(1, self.width() // self._width))
        self.setMinimumHeight(round(legend.height) + rows * self._height)
        self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        cell = QSizeF(self.width() / max(1, self.width() // self._width), self._height)
        with QPainter(self) as painter:
            painter.setOpacity(1 if self.isEnabled() else 0.35)
            _paint_grid(
                self._plot_actions.styled(self.figure),
                self.panels,
                self.width(),
                cell,
                colours(),
                painter,
                QRectF(event.rect()),
            )

    def drawing(self, title: str) -> Drawing:
        figure = self._plot_actions.styled(self.figure)
        figure, across = replace(figure, title=figure.title or title), 900 // (self._width + 60)
        height = (
            round(Legend(figure, picture_font(), 900).height) + math.ceil(len(self.panels) / across) * 130
        )
        return Drawing(
            900,
            height + GAP,
            partial(_paint_grid, figure, self.panels, 900, QSizeF(900 / across, 130), LIGHT),
        )


def _paint_grid(
    figure: Figure,
    panels: Sequence[Panel],
    width: int,
    size: QSizeF,
    shades: Colours,
    painter: QPainter,
    seen: QRectF | None = None,
) -> None:
    legend, line, inks = (
        Legend(figure, painter.font(), width),
        painter.fontMetrics().height(),
        inks_of(figure, shades),
    )
    painter.save()
    painter.translate(GAP, 0)
    legend.paint(painter, shades)
    painter.restore()
    for index, panel in enumerate(panels):
        down, across = divmod(index, round(width / size.width()))
        cell = QRectF(QPointF(across * size.width(), legend.height + down * size.height()), size).adjusted(
            GAP, 4, -GAP, -4
        )
        if seen is None or cell.intersects(seen):
            painter.setPen(QColor(shades.text))
            painter.drawText(cell, _LEFT, panel.title)
            painter.setPen(QColor(shades.error if panel.is_flagged else shades.muted))
            painter.drawText(cell, _RIGHT, panel.remark)
            painter.save()
            panel.paint(painter, cell.adjusted(0, line + 2, 0, 0), shades, inks)
            painter.restore()


def _path(box: QRectF, x: Array, y: Array) -> QPainterPath:
    """x and y run from 0 to 1 across the box."""
    return pg.arrayToQPath(box.left() + x * box.width(), box.bottom() - y * box.height())


def paint_density(parameter: Parameter, painter: QPainter, area: QRectF, shades: Colours, inks: Inks) -> None:
    """The posterior as a histogram, the prior as a dashed line, and the MaxPost."""
    edges = parameter.bin_edges
    prior_x, prior_y = parameter.prior_curve if "prior" in inks else np.empty((2, 0))
    box = area.adjusted(0, 0, 0, -painter.fontMetrics().height())
    spanned = np.concatenate([edges, prior_x, [parameter.maxpost]])
    low, span, top = spanned.min(), np.ptp(spanned), max([parameter.posterior_density.max(), *prior_y])
    heights = np.concatenate([[0], np.repeat(parameter.posterior_density, 2), [0]])
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    if "draws" in inks:
        painter.fillPath(_path(box, (np.repeat(edges, 2) - low) / span, heights / top), inks["draws"])
    if prior_x.size:
        painter.setPen(QPen(inks["prior"], 1.4, Qt.PenStyle.DashLine))
        painter.drawPath(_path(box, (prior_x - low) / span, prior_y / top))
    if "maxpost" in inks:
        best = box.left() + (parameter.maxpost - low) / span * box.width()
        painter.setPen(QPen(inks["maxpost"], 1.2))
        painter.drawLine(QPointF(best, box.top()), QPointF(best, box.bottom()))
    painter.setPen(QColor(shades.faint))
    painter.drawLine(box.bottomLeft(), box.bottomRight())
    painter.setPen(QColor(shades.muted))
    painter.drawText(area, _LEFT | Qt.AlignmentFlag.AlignBottom, parameter.text(low))
    painter.drawText(area, _RIGHT | Qt.AlignmentFlag.AlignBottom, parameter.text(low + span))


def paint_trace(chains: Array, painter: QPainter, box: QRectF, shades: Colours, inks: Inks) -> None:
    """The first few of chains[chains, draws], thinned. The key of each is its index."""
    shown = chains[: len(CHAIN_COLOURS), :: math.ceil(chains.shape[1] / _TRACE_POINTS)]
    scaled = (shown - shown.min()) / (np.ptp(shown) or 1)
    painter.setOpacity(0.75 * painter.opacity())
    for key, colour in inks.items():
        painter.setPen(QPen(colour, 0))
        painter.drawPath(_path(box, np.linspace(0, 1, scaled.shape[1]), scaled[int(key)]))
