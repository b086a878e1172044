"""What those who work without a mouse need, beyond Tab."""

from collections.abc import Sequence

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QApplication, QScrollArea, QTableView, QToolTip, QWidget

from .widgets.elements import tip


def show_tooltip() -> None:
    """Of whatever has the focus; in a table, of its column."""
    if not (field := QApplication.focusWidget()):
        return
    text, box = field.toolTip(), field.rect()
    if isinstance(field, QTableView) and field.currentIndex().isValid():
        cell = field.currentIndex()
        role, box = Qt.ItemDataRole.ToolTipRole, field.visualRect(cell).translated(field.viewport().pos())
        text = field.model().headerData(cell.column(), Qt.Orientation.Horizontal, role)
    said = text or tip(field.accessibleName() or field.property("text") or "")
    QToolTip.showText(field.mapToGlobal(box.bottomLeft()), said, field)


def scroll_to(widget: QWidget, margin: int = 30) -> None:
    holder: QWidget | None = widget.parentWidget()
    while holder and not isinstance(holder, QScrollArea):
        holder = holder.parentWidget()
    if isinstance(holder, QScrollArea):
        holder.ensureWidgetVisible(widget, 0, margin)


def focus_next_part(parts: Sequence[QWidget]) -> None:
    """The first stop of the part after the one that has the focus."""
    shown, focused = [part for part in parts if part.isVisible()], QApplication.focusWidget()
    here = next((index for index, part in enumerate(shown) if focused and part.isAncestorOf(focused)), -1)
    for part in (*shown[here + 1 :], *shown[: here + 1]):
        for widget in part.findChildren(QWidget):
            if widget.focusPolicy() & Qt.FocusPolicy.TabFocus and widget.isVisible() and widget.isEnabled():
                widget.setFocus(Qt.FocusReason.TabFocusReason)
                return
