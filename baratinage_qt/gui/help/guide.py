"""The strip that leads through the first station, and the frame that it puts around the real widgets."""

from __future__ import annotations

from typing import TYPE_CHECKING

from PySide6.QtCore import QPoint, QRect, Qt, QTimer
from PySide6.QtWidgets import QApplication, QFrame, QScrollArea, QWidget

from ...common.messages import tr
from ..theme import GAP, SMALL, set_style_property, state_icon
from ..widgets.building import ICON_SIZE, STRETCH, button, column, label, row, tool_button
from .lesson import Lesson, Step

if TYPE_CHECKING:
    from ..window import MainWindow

_LOOK_MS = 100
_PAUSE = 8  # looks for which a step stays done, with no edit, before the next one comes


class Guide(QFrame):
    def __init__(self, window: MainWindow) -> None:
        super().__init__()
        self.setProperty("role", "guide")
        self._window, self.index, self._done_for = window, 0, 0
        self._lesson: Lesson | None = None
        self.steps: list[Step] = []
        self._is_revisited = False
        self._shown: QWidget | None = None
        self.title, self.text, self._tick = label(role="heading"), label(wrap=True), label()
        self._tick.setFixedSize(ICON_SIZE)
        self.aid = button("", self._help, "copy")
        self.back = button(tr("Back"), lambda: self._go_to(self.index - 1))
        self.next = button(tr("Next"), lambda: self._go_to(self.index + 1), role="primary")
        self.leave = tool_button("close", tr("Leave the guide"), self.stop)
        line = row(
            column(row(self.title, self._tick, STRETCH), self.text, spacing=0),
            self.aid,
            self.back,
            self.next,
            self.leave,
        )
        line.setStretch(0, 1)
        line.setContentsMargins(2 * GAP, SMALL, GAP, SMALL)
        self.setLayout(line)
        self.frame = QFrame(window)
        self.frame.setProperty("role", "pointer")
        self.frame.setAttribute(Qt.WidgetAttribute.WA_TransparentForMouseEvents)
        self._timer = QTimer(self, interval=_LOOK_MS)
        self._timer.timeout.connect(self._look)
        window.files.opened.connect(self.stop)
        window.exports.written.connect(self._note_export)
        window.document.edited.connect(self._note_edit)
        self.stop()

    def start(self) -> None:
        """On a new project, unless the user would rather keep the one that is open."""
        if self._window.files.new():
            self._lesson = Lesson(self._window)
            self.steps, self.index = self._lesson.steps(), 0
            self.show()
            self._go_to(0)
            self._timer.start()
            self._window.workspace.station.setFocus()

    def stop(self) -> None:
        self._timer.stop()
        self._lesson = self._shown = None
        self.frame.hide()
        self.hide()

    def _go_to(self, index: int) -> None:
        if index == len(self.steps):
            self.stop()
            return
        self._is_revisited, self.index, self._done_for, step = index < self.index, index, 0, self.steps[index]
        self.title.setText(
            tr("{number} of {count}. {title}", number=index + 1, count=len(self.steps), title=step.title)
        )
        self.text.setText(step.text)
        self.setAccessibleName(self.title.text())
        self.next.setAccessibleDescription(step.text)
        self.aid.setVisible(step.aid is not None)
        self.aid.setText(step.aid[0] if step.aid else "")
        self.back.setEnabled(index > 0)
        self._look()
        if step.aid or not step.is_done:
            (self.aid if step.aid else self.next).setFocus()

    def _look(self) -> None:
        step = self.steps[self.index]
        is_done = step.is_done is not None and step.is_done()
        is_last = self.index == len(self.steps) - 1
        self.next.setText(
            tr("Finish") if is_last else tr("Skip") if step.is_done and not is_done else tr("Next")
        )
        set_style_property(self.next, "role", "" if step.is_done and not is_done else "primary")
        self._tick.setVisible(is_done)
        self._tick.setPixmap(state_icon("good").pixmap(ICON_SIZE))
        self._point_at(step)
        self._done_for = self._done_for + 1 if is_done and not QApplication.activeModalWidget() else 0
        if self._done_for > _PAUSE and not self._is_revisited:
            self._go_to(self.index + 1)

    def _point_at(self, step: Step) -> None:
        target = step.target()
        widget, box = target if isinstance(target, tuple) else (target, target.rect() if target else QRect())
        if widget and widget is not self._shown:
            self._shown = holder = widget
            while (parent := holder.parentWidget()) and not isinstance(holder, QScrollArea):
                holder = parent
            if isinstance(holder, QScrollArea):
                holder.ensureWidgetVisible(widget, 0, 100)
        box = box & widget.visibleRegion().boundingRect() if widget else box
        self.frame.setVisible(not box.isEmpty())
        if widget and not box.isEmpty():
            self.frame.setGeometry(
                box.translated(widget.mapTo(self._window, QPoint())).adjusted(-3, -3, 3, 3)
            )
            self.frame.raise_()

    def _help(self) -> None:
        if aid := self.steps[self.index].aid:
            aid[1]()
            self._window.status.showMessage(tr("Copied."), 4000)

    def _note_edit(self) -> None:
        self._done_for = 0

    def _note_export(self) -> None:
        if self._lesson:
            self._lesson.has_exported = True
