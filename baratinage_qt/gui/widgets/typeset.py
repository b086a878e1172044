"""A formula set as in print: stacked fractions, roots, powers and indices."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from PySide6.QtCore import QPointF
from PySide6.QtGui import QColor, QFont, QFontMetricsF, QPainter, QPainterPath, QPaintEvent, QResizeEvent
from PySide6.QtWidgets import QWidget

from ...common.messages import tr
from ...drawing.style import SMALL
from ...models.formula.syntax import Node
from ...models.formula.writing import BINDING, COMPARISONS, needs_brackets
from ..theme import colours

_SIGNS = {"+": " + ", "-": " − ", "*": "\u2009·\u2009", ">=": "≥", "<=": "≤"}
_SCRIPT = 0.72


@dataclass(frozen=True)
class _Box:
    """`paint` is given the left end of the baseline."""

    width: float
    above: float
    below: float
    paint: Callable[[QPainter, float, float], None]


def _text(text: str, font: QFont, *, italic: bool = False) -> _Box:
    font = QFont(font)
    font.setItalic(italic)
    metrics = QFontMetricsF(font)

    def paint(painter: QPainter, x: float, y: float) -> None:
        painter.setFont(font)
        painter.drawText(QPointF(x, y), text)

    return _Box(
        metrics.horizontalAdvance(text) + italic,
        1.15 * metrics.capHeight(),
        0.35 * metrics.capHeight(),
        paint,
    )


def _placed(parts: Sequence[tuple[_Box, float, float]]) -> _Box:
    """Boxes, each moved right and raised."""

    def paint(painter: QPainter, x: float, y: float) -> None:
        for box, right, up in parts:
            box.paint(painter, x + right, y - up)

    width = max(right + box.width for box, right, _ in parts)
    return _Box(
        width, max(box.above + up for box, _, up in parts), max(box.below - up for box, _, up in parts), paint
    )


def _in_line(*boxes: _Box) -> _Box:
    return _placed(
        [(box, sum(before.width for before in boxes[:index]), 0) for index, box in enumerate(boxes)]
    )


def _stroke(
    width: float, above: float, below: float, *points: tuple[float, float], curved: bool = False
) -> _Box:
    path = QPainterPath(QPointF(*points[0]))
    if curved:
        path.quadTo(QPointF(*points[1]), QPointF(*points[2]))
    for point in () if curved else points[1:]:
        path.lineTo(*point)
    return _Box(width, above, below, lambda painter, x, y: painter.drawPath(path.translated(x, y)))


def _fenced(inner: _Box, shape: str = "(") -> _Box:
    """Between brackets as tall as it is: round, angled, square or upright."""
    top, bottom = -inner.above - 1, inner.below + 1
    middle = (top + bottom) / 2
    outlines: dict[str, list[tuple[float, float]]] = {
        "(": [(4.5, top), (-1.5, middle), (4.5, bottom)],
        "<": [(4.5, top), (1, middle), (4.5, bottom)],
        "[": [(4.5, top), (1.5, top), (1.5, bottom), (4.5, bottom)],
        "|": [(3, top), (3, bottom)],
    }
    left, right = outlines[shape], [(6 - x, y) for x, y in outlines[shape]]
    return _in_line(
        _stroke(6, -top, bottom, *left, curved=shape == "("),
        inner,
        _stroke(6, -top, bottom, *right, curved=shape == "("),
    )


def _smaller(font: QFont) -> QFont:
    small = QFont(font)
    small.setPointSizeF(max(6.5, _SCRIPT * font.pointSizeF()))
    return small


def _operand(node: Node, position: int, font: QFont) -> list[_Box]:
    pieces = _pieces(node.operands[position], font)
    return [_fenced(_in_line(*pieces))] if needs_brackets(node, position) else pieces


def _pieces(node: Node, font: QFont) -> list[_Box]:
    """Boxes between which a line may break."""
    if node.kind in ("+", "-", "*"):
        first, *rest = _operand(node, 1, font)
        return [*_operand(node, 0, font), _in_line(_text(_SIGNS[node.kind], font), first), *rest]
    return [_whole(node, font)]


def _whole(node: Node, font: QFont) -> _Box:
    height = QFontMetricsF(font).capHeight()
    if not node.operands:
        stem, _, index = node.text.partition("_")
        box = _text(stem, font, italic=node.kind == "name")
        return (
            _placed([(box, 0, 0), (_text(index, _smaller(font)), box.width, -0.3 * height)]) if index else box
        )
    if node.kind == "negate":
        return _in_line(_text("−", font), *_operand(node, 0, font))
    if node.kind == "^":
        base, power = _in_line(*_operand(node, 0, font)), _in_line(*_pieces(node.operands[1], _smaller(font)))
        return _placed([(base, 0, 0), (power, base.width + 1, base.above - 0.7 * height + power.below)])
    inner, *others = (_in_line(*_pieces(operand, font)) for operand in node.operands)
    if node.kind in BINDING:
        lower, axis = others[0], 0.4 * height
        width = max(inner.width, lower.width) + 6
        return _placed(
            [
                (inner, (width - inner.width) / 2, axis + inner.below + 3),
                (_stroke(width, 0, 0, (1, 0), (width - 1, 0)), 0, axis),
                (lower, (width - lower.width) / 2, axis - lower.above - 3),
            ]
        )
    if node.kind == "sqrt":
        top = inner.above + 3
        sign = _stroke(
            inner.width + 11,
            top + 1,
            inner.below,
            (1, -3),
            (3, -4),
            (5, inner.below),
            (8, -top),
            (inner.width + 10, -top),
        )
        return _placed([(sign, 0, 0), (inner, 9, 0)])
    if node.kind in COMPARISONS:
        comparison = COMPARISONS[node.kind]
        return _fenced(_in_line(inner, _text(f" {_SIGNS.get(comparison, comparison)} 0", font)), "[")
    if node.kind in ("pos", "abs"):
        return _fenced(inner, "<" if node.kind == "pos" else "|")
    return _in_line(_text(node.kind, font), _fenced(inner))


class Typeset(QWidget):
    """Breaks into lines, and shrinks what is still too wide."""

    def __init__(self) -> None:
        super().__init__()
        self.setAccessibleName(tr("The formula, typeset"))
        self.tree: Node | None = None
        self._lines: list[_Box] = []

    def show_formula(self, tree: Node | None) -> None:
        self.setVisible(tree is not None)
        if tree is not self.tree:
            self.tree = tree
            self._break_lines()

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._break_lines()

    def _break_lines(self) -> None:
        font = self.font()
        font.setPointSizeF(1.2 * font.pointSizeF())
        lines = [[_text("Q", font, italic=True), _text(" = ", font)]]
        for piece in _pieces(self.tree, font) if self.tree else ():
            if len(lines[-1]) > 2 and sum(box.width for box in (*lines[-1], piece)) > self.width():
                lines.append([_text("   ", font), _text("  ", font)])
            lines[-1].append(piece)
        self._lines = [_in_line(*line) for line in lines]
        self.setFixedHeight(
            int(sum(line.above + line.below + 2 * SMALL for line in self._lines) * self._scale) + 2
        )
        self.update()

    @property
    def _scale(self) -> float:
        return min(1.0, self.width() / max(line.width for line in self._lines))

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.setPen(QColor(colours().text))
            painter.scale(self._scale, self._scale)
            y = 0.0
            for line in self._lines:
                y += line.above + SMALL
                line.paint(painter, 0, y)
                y += line.below + SMALL
