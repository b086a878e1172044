"""Telling other windows, on any computer, that a project is open here. It stops nobody from saving."""

from pathlib import Path

from PySide6.QtCore import QLockFile

from ..common.guard import real

# Another computer's process cannot be asked whether it lives, so its mark lapses.
_LAPSE_MS = 12 * 3600 * 1000


class Presence:
    """A hidden lock file beside the project."""

    def __init__(self) -> None:
        self._lock: QLockFile | None = None

    def enter(self, path: Path | None) -> None:
        if path and self._is_at(path):
            return
        self.leave()
        lock = _lock_for(path) if path else None
        if lock is not None and lock.tryLock(0):
            self._lock = lock

    def leave(self) -> None:
        if self._lock:
            self._lock.unlock()
        self._lock = None

    def other_computer(self, path: Path) -> str | None:
        """The name of the computer on which another window has it open."""
        if self._is_at(path):
            return None
        lock = _lock_for(path)
        if lock.tryLock(0):
            lock.unlock()
            return None
        return lock.getLockInfo()[1] or None

    def _is_at(self, path: Path) -> bool:
        return self._lock is not None and self._lock.fileName() == _lock_for(path).fileName()


def _lock_for(path: Path) -> QLockFile:
    target = real(path)
    lock = QLockFile(str(target.parent / f".{target.name}.lock"))
    lock.setStaleLockTime(_LAPSE_MS)
    return lock
