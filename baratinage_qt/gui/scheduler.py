"""A worker thread that keeps the results up to date."""

from __future__ import annotations

import contextvars
import threading
import time
from dataclasses import dataclass, field

from PySide6.QtCore import QObject, QThread, QTimer, Signal, Slot

from ..common.messages import Message, Problem
from ..project.kind import Work, compute
from ..project.outcomes import Failure, Outcome, StudyRequest
from ..studies.kinds import KINDS
from .background import CancelledError
from .document import Document

_TYPING_PAUSE_MS = 120
_REPORT_SECONDS = 0.1


@dataclass
class _Job:
    request: StudyRequest | None  # None prepares the kernels
    related: Outcome | None = None
    cancelled: threading.Event = field(default_factory=threading.Event)
    context: contextvars.Context = field(default_factory=contextvars.copy_context)  # for the project's units
    outcome: Outcome | None = None
    error: Exception | None = None


class _Worker(QObject):
    progressed = Signal(float)
    filled = Signal(object)  # a result that is not yet whole
    finished = Signal(object)

    @Slot(object)
    def run(self, job: _Job) -> None:
        reported = time.monotonic()

        def progress(share: float) -> None:
            nonlocal reported
            if job.cancelled.is_set():
                raise CancelledError
            if time.monotonic() - reported > _REPORT_SECONDS:
                reported = time.monotonic()
                self.progressed.emit(share)

        try:
            if job.request is None:
                for computing in (kind.computing for kind in KINDS if kind.computing):
                    computing.prepare(None, progress)
            else:
                work = Work(progress, job.related, self.filled.emit)
                job.outcome = job.context.run(compute, KINDS, job.request, work)
        except CancelledError:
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
        self._worker.filled.connect(document.store_interim)
        self._pause = QTimer(self, singleShot=True, interval=_TYPING_PAUSE_MS)
        self._pause.timeout.connect(self._start_next)
        document.edited.connect(self._follow_edit)
        document.tried.connect(self._follow_trial)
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
        return any(request in self._waiting() for request in self._document.graph.next_requests(component_id))

    def set_live(self, live: bool) -> None:
        self._live = live
        self._follow_edit()
        self.changed.emit()

    def compute_now(self) -> None:
        """All that is out of date. If the curve on show is not, it is computed afresh."""
        self._is_asked, self._is_halted = True, False
        if self._document.graph.outcome(self.first):
            self._document.forget(self.first)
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

    def _waiting(self) -> list[StudyRequest]:
        # A new gauging takes no time, so it is checked even where nothing else is computed unasked.
        shown: list[StudyRequest] = [*self._document.trial_requests]
        others = []
        if self._is_asked or (self._live and not self._is_halted):
            shown += self._document.graph.next_requests(self.first)
            others = self._document.graph.all_requests
        waiting = [
            request for request in (*shown, *others) if self._document.graph.outcomes.get(request) is None
        ]
        # A series that is not on show must not keep a curve waiting.
        return sorted(waiting, key=lambda request: request not in shown and not request.IS_QUICK)

    def _follow_edit(self) -> None:
        self._is_asked = self._is_halted = False
        self._cancel_outdated()
        self._pause.start()

    def _follow_trial(self) -> None:
        self._cancel_outdated()
        self._pause.start()

    def _cancel_outdated(self) -> None:
        if self._job is None or self._job.request is None:
            return
        # A slow job also gives way to any that is now wanted first.
        wanted = self._waiting() if self._job.request.IS_QUICK else self._waiting()[:1]
        if self._job.request not in wanted:
            self._job.cancelled.set()

    def _start_next(self) -> None:
        waiting = [] if self._job else self._waiting()
        if waiting:
            self._start(_Job(waiting[0], self._document.graph.outcomes.related(waiting[0])))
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
