"""Autosave, and finding what a crash left behind.

Each window autosaves to a file of its own and holds a lock on it. An autosave whose lock is free was
left by a window that did not close properly.
"""

import json
import uuid
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import suppress
from dataclasses import dataclass
from datetime import datetime
from pathlib import Path

from PySide6.QtCore import QLockFile, QObject, QTimer, Signal

from ..analysis.rating import Rating
from ..common.files import write_file
from ..common.folders import user_folder
from ..common.messages import InputError, tr
from ..project.file import SUFFIX, save_project
from ..project.project import Project
from .document import Document

_DELAY_MS = 3000


@dataclass(frozen=True)
class Orphan:
    path: Path
    title: str
    time: datetime
    original: Path | None  # where the project was last saved

    def discard(self) -> None:
        _remove(self.path)


def find_orphans() -> list[Orphan]:
    orphans = []
    for path in (user_folder() / "autosave").glob(f"*{SUFFIX}"):
        lock = _lock_for(path)
        if lock.tryLock(0):
            lock.unlock()
            title, original = tr("Untitled"), None
            with suppress(OSError, ValueError, TypeError):
                title, original = json.loads(path.with_suffix(".json").read_bytes())
            with suppress(OSError):
                saved = datetime.fromtimestamp(path.stat().st_mtime)
                orphans.append(Orphan(path, title, saved, Path(original) if original else None))
    return sorted(orphans, key=lambda orphan: orphan.time, reverse=True)


def _lock_for(path: Path) -> QLockFile:
    lock = QLockFile(str(path.with_suffix(".lock")))
    lock.setStaleLockTime(0)  # a lock is stale when its process is gone, never through age
    return lock


def _remove(path: Path) -> None:
    for each in (path, path.with_suffix(".json")):
        with suppress(OSError):
            each.unlink()


class Autosave(QObject):
    """Writes unsaved entries and approved curves a few seconds after an edit. The seed gives the other curves back."""

    failed = Signal(str)

    def __init__(self, document: Document, parent: QObject) -> None:
        super().__init__(parent)
        self._document = document
        self.path = user_folder() / "autosave" / f"{uuid.uuid4().hex}{SUFFIX}"
        with suppress(OSError):
            self.path.parent.mkdir(parents=True, exist_ok=True)
        self._lock = _lock_for(self.path)
        self._lock.tryLock(0)
        self._writer = ThreadPoolExecutor(1)  # one thread, so writes and removals keep their order
        self._timer = QTimer(self, singleShot=True, interval=_DELAY_MS)
        self._timer.timeout.connect(self.flush)
        document.edited.connect(self._schedule)

    def flush(self) -> Future[bool]:
        """Brings the autosave in line with the document now. The result says whether that worked."""
        self._timer.stop()
        document = self._document
        project = document.project if document.is_modified else None
        return self._writer.submit(
            self._write, project, document.approved_ratings, document.title, document.path
        )

    def stop(self) -> None:
        self._document.edited.disconnect(self._schedule)
        self._timer.stop()
        self._writer.shutdown()
        _remove(self.path)
        self._lock.unlock()

    def _schedule(self) -> None:
        # Not restarted by later edits, so that steady typing is saved too.
        if not self._timer.isActive():
            self._timer.start()

    def _write(
        self, project: Project | None, ratings: list[Rating], title: str, original: Path | None
    ) -> bool:
        if project is None:
            _remove(self.path)
            return True
        try:
            write_file(
                self.path.with_suffix(".json"),
                json.dumps([title, original and str(original.resolve())]).encode(),
            )
            save_project(self.path, project, ratings)
        except InputError as error:
            self.failed.emit(tr("Autosave failed. {problem}", problem=error))
            return False
        return True
