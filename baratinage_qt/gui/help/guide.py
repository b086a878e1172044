"""The strip that leads through the first station, and the frame that it puts around the real widgets."""

from __future__ import annotations

from PySide6.QtCore import QPoint, Qt, QTimer, Signal
from PySide6.QtWidgets import QAbstractItemView, QApplication, QFrame, QWidget

from ...common.messages import tr
from ...drawing.style import GAP, SMALL
from ..exports import Exports
from ..files import Files
from ..keyboard import scroll_to
from ..theme import set_style_property, state_icon
from ..widgets.elements import ICON_SIZE, STRETCH, button, column, label, row, tool_button
from .lesson import Lesson, Step, WindowParts

_LOOK_MS = 100
_PAUSE = 8  # looks for which a step stays done, with no edit, before the next one comes


class Guide(QFrame):
    announced = Signal(str)  # for the status bar

    def __init__(self, window: QWidget, parts: WindowParts, files: Files, exports: Exports) -> None:
        """The frame is drawn over `window`."""
        super().__init__()
        self.setProperty("role", "guide")
        self._window, self._parts, self._files = window, parts, files
        self.index, self._done_for = 0, 0
        self._lesson: Lesson | None = None
        self.steps: list[Step] = []
        self._is_revisited = False
        self._passed: set[int] = set()  # the steps that were done, and not skipped
        self._resume = 0  # the step to come back to, once an undone one is done again
        self._shown: QWidget | None = None
        self.title, self.text, self._tick = label(role="heading"), label(wrap=True), label()
        self._tick.setFixedSize(ICON_SIZE)
        self.aid = button("", self._help, "copy")
        self.back = button(tr("Back"), self._go_back)
        self.next = button(tr("Next"), self._go_on, role="primary")
        self.go = tool_button("exercise", tr("Go to the frame (F7)"), self._focus_target)
        self.go.setShortcut("F7")
        self.leave = tool_button("close", tr("Leave the guide"), self.stop)
        line = row(
            column(row(self.title, self._tick, STRETCH), self.text, spacing=0),
            self.go,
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
        files.opened.connect(self.stop)
        exports.written.connect(self._note_export)
        parts.document.edited.connect(self._note_edit)
        self.stop()

    def start(self) -> None:
        """On a new project, unless the user would rather keep the one that is open."""
        if self._files.new():
            self._begin([each.id for each in self._parts.document.project.components], 0, set())

    def take_over(self, other: Guide) -> None:
        if other._lesson:
            self._begin(other._lesson.ids, other.index, other._passed)

    def _begin(self, ids: list[str], index: int, passed: set[int]) -> None:
        self._lesson = Lesson(self._parts, ids)
        self.steps, self.index, self._passed, self._resume = self._lesson.steps(), 0, passed, 0
        self.show()
        self._go_to(index)
        self._timer.start()

    def stop(self) -> None:
        self._timer.stop()
        self._lesson = self._shown = None
        self.frame.hide()
        self.hide()

    def _go_to(self, index: int) -> None:
        if index == len(self.steps):
            self.stop()
            return
        self._is_revisited = index < self.index
        self.index, self._done_for = index, 0
        step = self.steps[index]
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
        if step.aid:
            self.aid.setFocus()
        elif not step.is_done:
            self.next.setFocus()

    def _look(self) -> None:
        step = self.steps[self.index]
        is_done = step.is_done is not None and step.is_done()
        is_pending = step.is_done is not None and not is_done
        if self.index == len(self.steps) - 1:
            self.next.setText(tr("Finish"))
        else:
            self.next.setText(tr("Skip") if is_pending else tr("Next"))
        set_style_property(self.next, "role", "" if is_pending else "primary")
        self._tick.setVisible(is_done)
        self._tick.setPixmap(state_icon("good").pixmap(ICON_SIZE))
        self._point_at(step)
        undone = [
            index for index in sorted(self._passed) if index < self.index and not self.steps[index].holds()
        ]
        is_settled = (is_done or undone) and not QApplication.activeModalWidget()
        self._done_for = self._done_for + 1 if is_settled else 0
        if is_done:
            self._passed.add(self.index)
        else:
            self._passed.discard(self.index)
        if self._done_for > _PAUSE and undone:
            self._resume = max(self._resume, self.index)
            self._go_to(undone[0])
            self._is_revisited = False
        elif self._done_for > _PAUSE and not self._is_revisited and not step.waits:
            self._go_on()

    def _go_back(self) -> None:
        self._resume = 0
        self._go_to(self.index - 1)

    def _go_on(self) -> None:
        """Past what was done or read before a step was undone."""
        for index in range(self.index + 1, self._resume):
            if index in self._passed and not self.steps[index].holds():
                self._go_to(index)
                return
        self._go_to(max(self.index + 1, self._resume))

    def _focus_target(self) -> None:
        self._point_at(self.steps[self.index])
        if self._shown and self._shown.isVisible():
            view = self._shown.parentWidget()
            focusable = view if isinstance(view, QAbstractItemView) else self._shown
            focusable.setFocus(Qt.FocusReason.TabFocusReason)

    def _point_at(self, step: Step) -> None:
        target = step.target()
        if target is None:
            self._shown = None
            self.frame.hide()
            return
        widget, box = target if isinstance(target, tuple) else (target, target.rect())
        if widget is not self._shown:
            scroll_to(widget, 100)
        self._shown = widget
        box = box & widget.visibleRegion().boundingRect()
        self.frame.setVisible(not box.isEmpty())
        if not box.isEmpty():
            self.frame.setGeometry(
                box.translated(widget.mapTo(self._window, QPoint())).adjusted(-3, -3, 3, 3)
            )
            self.frame.raise_()

    def _help(self) -> None:
        if aid := self.steps[self.index].aid:
            aid[1]()
            self.announced.emit(tr("Copied."))

    def _note_edit(self) -> None:
        self._done_for = 0

    def _note_export(self) -> None:
        if self._lesson:
            self._lesson.has_exported = True
