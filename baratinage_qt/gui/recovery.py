"""Autosave, and finding what a crash left behind.

Each window autosaves to a file of its own and holds a lock on it. An autosave whose lock no running program
holds was left by a window that did not close properly, on this computer or another.
"""

import json
import os
import uuid
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import suppress
from dataclasses import dataclass
from datetime import datetime
from pathlib import Path

from PySide6.QtCore import QLockFile, QObject, QTimer, Signal

from ..common.files import write_file
from ..common.folders import user_folder
from ..common.guard import Guard, real
from ..common.messages import InputError, tr
from ..project.file import SUFFIX, save_project
from ..project.outcomes import Outcome
from ..project.project import Project
from ..studies.kinds import KINDS
from .document import Document

_DELAY_MS = 3000


@dataclass(frozen=True)
class Orphan:
    path: Path
    title: str
    time: datetime
    original: Path | None  # where the project was last saved
    guard: Guard  # as its window had it

    def discard(self) -> None:
        _remove(self.path)


def find_orphans() -> list[Orphan]:
    orphans = []
    for path in (user_folder() / "autosave").glob(f"*{SUFFIX}"):
        if _is_abandoned(path):
            with suppress(OSError):
                orphans.append(_orphan(path))
    return sorted(orphans, key=lambda orphan: orphan.time, reverse=True)


def _is_abandoned(path: Path) -> bool:
    """What a lock file says proves nothing, since it may be empty or another computer's.

    Qt cannot remove one that a running program holds. On a locked stick, no window can be autosaving.
    """
    return (
        not path.with_suffix(".lock").exists()
        or _lock_for(path).removeStaleLockFile()
        or not os.access(path.parent, os.W_OK)
    )


def _orphan(path: Path) -> Orphan:
    title, original, guard = tr("Untitled"), None, Guard()
    with suppress(OSError, ValueError, TypeError):
        title, name, *sources = json.loads(path.with_suffix(".json").read_bytes())
        # On another computer its folder may not exist. Save then asks for one.
        original = Path(name) if name and Path(name).is_absolute() and Path(name).parent.is_dir() else None
        inputs, projects = sources
        guard = Guard(set(map(Path, inputs)), {Path(key): digest for key, digest in dict(projects).items()})
    return Orphan(path, title, datetime.fromtimestamp(path.stat().st_mtime), original, guard)


def _lock_for(path: Path) -> QLockFile:
    return QLockFile(str(path.with_suffix(".lock")))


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
        self._lock = _lock_for(self.path)
        self._take_lock()
        self._writer = ThreadPoolExecutor(1)  # one thread, so writes and removals keep their order
        self._timer = QTimer(self, singleShot=True, interval=_DELAY_MS)
        self._timer.timeout.connect(self.flush)
        document.edited.connect(self._schedule)

    def flush(self) -> Future[bool]:
        """Brings the autosave in line with the document now. The result says whether that worked."""
        self._timer.stop()
        document = self._document
        project = document.project if document.is_modified else None
        about = [
            document.title,
            document.path and str(real(document.path)),
            list(map(str, document.guard.inputs.copy())),
            {str(path): digest for path, digest in document.guard.projects.copy().items()},
        ]
        return self._writer.submit(
            self._write, project, document.graph.to_save(only_locked=True), json.dumps(about)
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

    def _take_lock(self) -> None:
        """Tried before each write too, since the disk may have been full at the start."""
        if not self._lock.isLocked():
            with suppress(OSError):
                self.path.parent.mkdir(parents=True, exist_ok=True)
            self._lock.tryLock(0)

    def _write(self, project: Project | None, outcomes: list[Outcome], about: str) -> bool:
        if project is None:
            _remove(self.path)
            return True
        self._take_lock()
        try:
            write_file(self.path.with_suffix(".json"), about.encode())
            save_project(self.path, project, outcomes, kinds=KINDS)
        except InputError as error:
            self.failed.emit(tr("Autosave failed. {problem}", problem=error))
            return False
        return True
