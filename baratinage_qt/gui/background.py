"""One-off work on another thread, while the window keeps painting."""

import contextvars
import threading
from collections.abc import Callable
from typing import TypeVar, cast

from PySide6.QtCore import QEventLoop, Qt, QThread, QTimer
from PySide6.QtWidgets import QApplication, QDialog, QProgressBar

from ..common.messages import tr
from ..common.progress import Progress
from ..drawing.style import LARGE
from .widgets.elements import STRETCH, button, column, label, row

Result = TypeVar("Result")

_PATIENCE_MS = 700


class CancelledError(Exception):
    pass


class _Task(QThread):
    def __init__(self, work: Callable[[Progress], object]) -> None:
        super().__init__()
        self._work, self._context = work, contextvars.copy_context()  # for the project's units
        self.cancelled = threading.Event()
        self.share: float | None = None
        self.value: object = None
        self.error: Exception | None = None

    def run(self) -> None:
        try:
            self.value = self._context.run(self._work, self._report)
        except Exception as error:  # raised again by wait_for
            self.error = error

    def _report(self, share: float) -> None:
        self.share = share
        if self.cancelled.is_set():
            raise CancelledError


class Busy(QDialog):
    """Modal, so that what is clicked or typed meanwhile is dropped instead of landing later."""

    def __init__(self, task: _Task, text: str) -> None:
        super().__init__(
            QApplication.activeWindow(), Qt.WindowType.Dialog | Qt.WindowType.CustomizeWindowHint
        )
        self.setModal(True)
        self._task, self._bar = task, QProgressBar(maximum=0, textVisible=False)
        self.cancel = button(tr("Cancel"), self.reject)
        caption = label(text or tr("Working. One moment…"))
        self.setLayout(column(caption, self._bar, row(STRETCH, self.cancel), margin=LARGE))
        self.setMinimumWidth(300)
        self.follow()

    def follow(self) -> None:
        """Only work that reports its progress can be cancelled."""
        self.cancel.setVisible(self._task.share is not None)
        if self._task.share is not None:
            self._bar.setMaximum(100)
            self._bar.setValue(round(100 * self._task.share))

    def reject(self) -> None:
        self._task.cancelled.set()


def wait_for(work: Callable[[], Result]) -> Result:
    return watch(lambda _: work())


def watch(work: Callable[[Progress], Result], text: str = "") -> Result:
    """With a progress bar under this text. Raises CancelledError if the user stops it."""
    task, loop, patience = _Task(work), QEventLoop(), QTimer(singleShot=True)
    task.finished.connect(loop.quit, Qt.ConnectionType.QueuedConnection)
    patience.timeout.connect(loop.quit)
    patience.start(_PATIENCE_MS)
    task.start()
    loop.exec(QEventLoop.ProcessEventsFlag.ExcludeUserInputEvents)
    patience.stop()
    if not task.wait(5):
        busy = Busy(task, text)
        busy.show()
        while not task.wait(20):
            busy.follow()
            QApplication.processEvents()
        busy.accept()
        busy.deleteLater()
    if task.error:
        raise task.error
    return cast(Result, task.value)
