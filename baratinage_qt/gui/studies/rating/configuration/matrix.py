"""The control matrix, drawn by click, drag or keyboard."""

from PySide6.QtCore import QEvent, QPointF, QRectF, Qt, Signal
from PySide6.QtGui import QBrush, QColor, QFocusEvent, QKeyEvent, QMouseEvent, QPainter, QPaintEvent, QPen
from PySide6.QtWidgets import QWidget

from .....common.messages import tr
from .....hydraulics.matrix import ControlMatrix
from ....theme import colours
from ....widgets.elements import explain

Cell = tuple[int, int]  # segment, control

_ROW = 26
_ARROWS = {
    Qt.Key.Key_Up: (1, 0),
    Qt.Key.Key_Down: (-1, 0),
    Qt.Key.Key_Left: (0, -1),
    Qt.Key.Key_Right: (0, 1),
}


class MatrixEditor(QWidget):
    """The highest segment is on top, as on a staff gauge."""

    edited = Signal(object)  # the ControlMatrix
    explained = Signal(str)  # what the cell under the pointer means; blank when there is none
    control_clicked = Signal(int)

    def __init__(self) -> None:
        super().__init__()
        self._matrix = ControlMatrix()
        self._names: list[str] = [""]
        self._drawn: ControlMatrix | None = None  # during a drag
        self._pressed: Cell = (0, 0)
        self._cursor: Cell = (0, 0)
        self._hovered: Cell | None = None
        explain(
            self,
            tr("Control matrix"),
            tr(
                "Each column is a control, and each row a range of stages. The arrows move, and the space bar ticks."
            ),
        )
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setMouseTracking(True)

    def show_matrix(self, matrix: ControlMatrix, names: list[str]) -> None:
        if len(matrix) != len(self._matrix):
            self._drawn, self._cursor, self._hovered = None, (0, 0), None
        self._matrix, self._names = matrix, names
        self.setFixedHeight(_ROW * (len(matrix) + 1))
        self.update()

    def cell_rect(self, segment: int, control: int) -> QRectF:
        """Segment −1 is the row of titles under the matrix, and control −1 the column of ranges."""
        count, left = len(self._matrix), self.fontMetrics().horizontalAdvance(self._range_name(9)) + 24
        top, width = _ROW * (count - 1 - segment), min(140, (self.width() - left) / count)
        return (
            QRectF(0, top, left - 8, _ROW)
            if control < 0
            else QRectF(left + control * width, top, width, _ROW)
        )

    def paintEvent(self, event: QPaintEvent) -> None:
        matrix, shades = self._drawn or self._matrix, colours()
        centred, right = (
            Qt.AlignmentFlag.AlignCenter,
            Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter,
        )
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            for index in range(len(matrix)):
                painter.setPen(QColor(shades.muted))
                painter.drawText(self.cell_rect(index, -1), right, self._range_name(index))
                painter.setPen(QColor(shades.text))
                title = self.cell_rect(-1, index)
                name = f"{index + 1}  {self._names[index]}" if title.width() > 60 else str(index + 1)
                painter.drawText(
                    title,
                    centred,
                    self.fontMetrics().elidedText(name, Qt.TextElideMode.ElideRight, int(title.width()) - 4),
                )
                for segment in range(len(matrix)):
                    self._paint_cell(painter, matrix, (segment, index))

    def _paint_cell(self, painter: QPainter, matrix: ControlMatrix, cell: Cell) -> None:
        segment, control = cell
        shades, box = colours(), self.cell_rect(*cell).adjusted(2.5, 2.5, -2.5, -2.5)
        active = matrix.is_active(*cell)
        if segment < control:
            outline, fill = shades.border, QBrush(QColor(shades.outline), Qt.BrushStyle.BDiagPattern)
        elif active:
            outline, fill = shades.accent, QBrush(QColor(shades.accent))
        else:
            outline, fill = (
                shades.outline,
                QBrush(QColor(shades.selection if cell == self._hovered else shades.base)),
            )
        focused = self.hasFocus() and cell == self._cursor
        painter.setPen(QPen(QColor(shades.text), 2) if focused else QPen(QColor(outline)))
        painter.setBrush(fill)
        painter.drawRoundedRect(box, 4, 4)
        if active:
            painter.setPen(QPen(QColor("white"), 1.8))
            painter.drawPolyline([box.center() + QPointF(x, y) for x, y in ((-5, 0), (-1.5, 3.5), (5, -4))])

    def mousePressEvent(self, event: QMouseEvent) -> None:
        cell = self._cell_at(event.position())
        if cell and event.button() == Qt.MouseButton.LeftButton:
            if cell[0] < 0:
                self.control_clicked.emit(cell[1])
                return
            self._pressed = self._cursor = cell
            self._drawn = self._toggled(cell) if cell[0] >= cell[1] else None
            self._explain(cell)

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        if self._drawn:
            top = len(self._matrix) - 1
            segment = min(top, max(0, top - int(event.position().y() // _ROW)))
            if segment != self._cursor[0]:
                self._cursor = (segment, self._pressed[1])
                self._drawn = self._matrix.with_last_segment(self._pressed[1], segment)
                self.update()
        else:
            self._hovered = self._cell_at(event.position())
            self._explain(self._hovered)

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        drawn, self._drawn = self._drawn, None
        if drawn:
            self.edited.emit(drawn)
            self._explain(self._cursor)

    def leaveEvent(self, event: QEvent) -> None:
        self._hovered = None
        self._explain(None)

    def focusOutEvent(self, event: QFocusEvent) -> None:
        self._explain(None)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in _ARROWS:
            up, across = _ARROWS[Qt.Key(event.key())]
            last = len(self._matrix) - 1
            self._cursor = (
                min(last, max(0, self._cursor[0] + up)),
                min(last, max(0, self._cursor[1] + across)),
            )
        elif event.key() in (Qt.Key.Key_Space, Qt.Key.Key_Return):
            self.edited.emit(self._toggled(self._cursor))
        else:
            super().keyPressEvent(event)
            return
        self._explain(self._cursor)

    def _toggled(self, cell: Cell) -> ControlMatrix:
        """A control cannot pause and come back, so one click also fills the cells below or clears those above."""
        segment, control = cell
        if segment <= control:
            return self._matrix
        return self._matrix.with_last_segment(control, segment - self._matrix.is_active(*cell))

    def _cell_at(self, point: QPointF) -> Cell | None:
        count = len(self._matrix)
        cells = ((segment, control) for segment in range(-1, count) for control in range(count))
        return next((cell for cell in cells if self.cell_rect(*cell).contains(point)), None)

    def _range_name(self, segment: int) -> str:
        if segment == len(self._matrix) - 1:
            return tr("above k{number}", number=segment + 1)
        return tr("k{low} to k{high}", low=segment + 1, high=segment + 2)

    def _explain(self, cell: Cell | None) -> None:
        text = ""
        if cell and cell[0] >= 0:
            segment, control = cell
            if segment < control:
                text = tr("Not possible: control {number} starts only at k{number}.", number=control + 1)
            elif segment == control:
                text = tr(
                    "Control {number} is always active from its own stage, k{number}.", number=control + 1
                )
            elif self._matrix.is_active(*cell):
                text = tr("Control {number} still acts here. Click to have it replaced.", number=control + 1)
            else:
                text = tr("Control {number} is replaced here. Click to keep it acting.", number=control + 1)
        self.setAccessibleDescription(text)
        self.explained.emit(text)
        self.update()
