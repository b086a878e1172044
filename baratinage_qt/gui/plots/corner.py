"""The corner plot: each pair of parameters against each other, painted into a picture off the GUI thread."""

import numpy as np
from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QColor, QFont, QImage, QPainter

from ...analysis.rating import Rating
from ...common.arrays import Array
from ..theme import Colours
from .multiples import paint_density

_CELL, _MARGIN, _BINS, _SCALE = 96, 28, 36, 2
_STRONG = 0.5


def corner_picture(rating: Rating, shades: Colours, font: QFont) -> QImage:
    """Histograms on the diagonal, densities of pairs below it, and their correlations above."""
    fit = rating.fit
    parameters = [p for p in map(rating.parameter, fit.diagnostics) if p.bin_edges.size]
    draws = [fit.draws[fit.input.names.index(parameter.name)].ravel() for parameter in parameters]
    side = _CELL * len(parameters) + _MARGIN + 4
    image = QImage(_SCALE * side, _SCALE * side, QImage.Format.Format_RGB32)
    image.setDevicePixelRatio(_SCALE)
    image.fill(QColor(shades.base))
    with QPainter(image) as painter:
        for down, parameter in enumerate(parameters):
            start = _MARGIN + down * _CELL
            painter.setFont(font)
            painter.setPen(QColor(shades.text))
            name = painter.fontMetrics().elidedText(parameter.symbol, Qt.TextElideMode.ElideRight, _CELL)
            painter.drawText(QRectF(start, 0, _CELL, _MARGIN), Qt.AlignmentFlag.AlignCenter, name)
            painter.rotate(-90)
            painter.drawText(QRectF(-start - _CELL, 0, _CELL, _MARGIN), Qt.AlignmentFlag.AlignCenter, name)
            painter.rotate(90)
            for across, other in enumerate(parameters):
                cell = QRectF(_MARGIN + across * _CELL, start, _CELL, _CELL).adjusted(3, 3, -3, -3)
                painter.save()
                if across == down:
                    paint_density(parameter, painter, cell, shades, with_prior=False)
                elif across < down:
                    counts = np.histogram2d(
                        draws[down],
                        draws[across],
                        _BINS,
                        [parameter.bin_edges[[0, -1]], other.bin_edges[[0, -1]]],
                    )[0]
                    painter.drawImage(cell, _shaded(counts[::-1], shades))
                    painter.setPen(QColor(shades.border))
                    painter.drawRect(cell)
                else:
                    correlation = np.corrcoef(draws[down], draws[across])[0, 1]
                    painter.setPen(QColor(shades.text if abs(correlation) > _STRONG else shades.faint))
                    painter.drawText(cell, Qt.AlignmentFlag.AlignCenter, f"{round(correlation, 2) + 0.0:.2f}")
                painter.restore()
    return image


def _shaded(counts: Array, shades: Colours) -> QImage:
    pixels = np.empty((*counts.shape, 4), np.uint8)
    ink = QColor(shades.link)
    pixels[..., :3] = ink.red(), ink.green(), ink.blue()
    pixels[..., 3] = 255 * np.sqrt(counts / counts.max())
    return QImage(pixels.tobytes(), _BINS, _BINS, QImage.Format.Format_RGBA8888).copy()
