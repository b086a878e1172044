"""Background work: a worker thread that keeps the curves up to date, and one-off tasks."""

from __future__ import annotations

import threading
import time
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import TypeVar, cast

from PySide6.QtCore import QEventLoop, QObject, Qt, QThread, QTimer, Signal, Slot
from PySide6.QtWidgets import QApplication, QDialog, QProgressBar

from ..analysis.fit import Fit
from ..analysis.preparation import prepare_kernels
from ..analysis.rating import Request
from ..common.messages import Message, Problem, tr
from ..project.results import Failure, Outcome, compute
from .document import Document
from .theme import LARGE
from .widgets.building import column, label

Result = TypeVar("Result")

_TYPING_PAUSE_MS = 120
_PATIENCE_MS = 700
_REPORT_SECONDS = 0.1


class _CancelledError(Exception):
    pass


@dataclass
class _Job:
    request: Request | None  # None prepares the kernels
    known: Fit | None = None
    cancelled: threading.Event = field(default_factory=threading.Event)
    outcome: Outcome | None = None
    error: Exception | None = None


class _Worker(QObject):
    progressed = Signal(float)
    finished = Signal(object)

    @Slot(object)
    def run(self, job: _Job) -> None:
        reported = time.monotonic()

        def progress(share: float) -> None:
            nonlocal reported
            if job.cancelled.is_set():
                raise _CancelledError
            if time.monotonic() - reported > _REPORT_SECONDS:
                reported = time.monotonic()
                self.progressed.emit(share)

        try:
            if job.request is None:
                prepare_kernels(progress)
            else:
                job.outcome = compute(job.request, job.known, progress)
        except _CancelledError:
            pass
        except Exception as error:  # raised again on the GUI thread
            job.error = error
        self.finished.emit(job)


class Scheduler(QObject):
    """Computes whatever lacks a result, the curve on show first. A newer edit cancels the job that it outdates."""

    changed = Signal()
    progressed = Signal(float)
    _dispatched = Signal(object)

    def __init__(self, document: Document, parent: QObject) -> None:
        super().__init__(parent)
        self.first: str | None = None  # the id of the component on show
        self._document = document
        self._live = True
        self._job: _Job | None = None
        self._is_asked = self._is_halted = False  # by the Compute and Cancel buttons, until the next edit
        self._thread, self._worker = QThread(self), _Worker()
        self._worker.moveToThread(self._thread)
        self._dispatched.connect(self._worker.run)
        self._worker.finished.connect(self._finish)
        self._worker.progressed.connect(self.progressed)
        self._pause = QTimer(self, singleShot=True, interval=_TYPING_PAUSE_MS)
        self._pause.timeout.connect(self._start_next)
        document.edited.connect(self._follow_edit)
        self._thread.start()

    def prepare(self) -> None:
        if self._job is None:
            self._start(_Job(None))

    @property
    def is_preparing(self) -> bool:
        return self._job is not None and self._job.request is None

    @property
    def is_busy(self) -> bool:
        return self._job is not None or bool(self._waiting())

    def will_compute(self, component_id: str | None) -> bool:
        return any(request in self._waiting() for request in self._document.requests_of(component_id))

    def set_live(self, live: bool) -> None:
        self._live = live
        self._follow_edit()
        self.changed.emit()

    def compute_now(self) -> None:
        """All that is out of date. If the curve on show is not, it is computed afresh."""
        request = self._document.requests.get(self.first or "")
        self._is_asked, self._is_halted = True, False
        if request and self._document.results.get(request):
            self._document.forget(request)
        self._start_next()

    def cancel(self) -> None:
        self._is_asked, self._is_halted = False, True
        self._cancel_outdated()
        self.changed.emit()

    def stop(self) -> None:
        """Waits for the thread, which notices within one batch."""
        self._pause.stop()
        self._live = self._is_asked = False
        if self._job:
            self._job.cancelled.set()
        self._thread.quit()
        self._thread.wait()

    def _waiting(self) -> list[Request]:
        if not self._is_asked and (self._is_halted or not self._live):
            return []
        requests = [*self._document.requests_of(self.first), *self._document.requests.values()]
        return [request for request in requests if self._document.results.get(request) is None]

    def _follow_edit(self) -> None:
        self._is_asked = self._is_halted = False
        self._cancel_outdated()
        self._pause.start()

    def _cancel_outdated(self) -> None:
        if self._job and self._job.request and self._job.request not in self._waiting():
            self._job.cancelled.set()

    def _start_next(self) -> None:
        if self._job is None and (waiting := self._waiting()):
            self._start(_Job(waiting[0], self._document.results.known_fit(waiting[0])))
        else:
            self.changed.emit()

    def _start(self, job: _Job) -> None:
        self._job = job
        self._dispatched.emit(job)
        self.progressed.emit(0.0)
        self.changed.emit()

    @Slot(object)
    def _finish(self, job: _Job) -> None:
        self._job = None
        if job.error and job.request:
            cause = Message.tr("An unexpected error stopped the computation. Your project is intact.")
            job.outcome = Failure(job.request, (Problem(cause),))
        if job.outcome:
            self._document.store(job.outcome)
            self._pause.start()  # the window paints this result before it shares the interpreter again
        if self._pause.isActive():
            self.changed.emit()
        else:
            self._start_next()
        if job.error:
            raise job.error


class _Task(QThread):
    def __init__(self, work: Callable[[], object]) -> None:
        super().__init__()
        self._work = work
        self.value: object = None
        self.error: Exception | None = None

    def run(self) -> None:
        try:
            self.value = self._work()
        except Exception as error:  # raised again by wait_for
            self.error = error


class _Busy(QDialog):
    """Modal, so that what is clicked or typed meanwhile is dropped instead of landing later."""

    def __init__(self) -> None:
        super().__init__(
            QApplication.activeWindow(), Qt.WindowType.Dialog | Qt.WindowType.CustomizeWindowHint
        )
        self.setModal(True)
        self.setLayout(
            column(
                label(tr("Working. One moment…")), QProgressBar(maximum=0, textVisible=False), margin=LARGE
            )
        )

    def reject(self) -> None:
        """Escape cannot interrupt the writing of a file."""


def wait_for(work: Callable[[], Result]) -> Result:
    """Runs file work on another thread, while the window keeps painting."""
    task, loop, patience = _Task(work), QEventLoop(), QTimer(singleShot=True)
    task.finished.connect(loop.quit, Qt.ConnectionType.QueuedConnection)
    patience.timeout.connect(loop.quit)
    patience.start(_PATIENCE_MS)
    task.start()
    loop.exec(QEventLoop.ProcessEventsFlag.ExcludeUserInputEvents)
    patience.stop()
    if not task.wait(5):
        busy = _Busy()
        busy.show()
        while not task.wait(20):
            QApplication.processEvents()
        busy.accept()
        busy.deleteLater()
    if task.error:
        raise task.error
    return cast(Result, task.value)
