"""What it takes to put one file in another's place on a real disk. These raise OSError."""

import hashlib
import os
import re
import shutil
import sys
import time
import uuid
from collections.abc import Callable
from contextlib import suppress
from itertools import count
from pathlib import Path
from typing import BinaryIO, TypeVar

if sys.platform != "win32":
    import fcntl

Result = TypeVar("Result")

BACKUP_SUFFIX = ".bak"
_PAUSES = (0.02, 0.05, 0.1, 0.2, 0.3, 0.4, 0.5)  # s
_TEMPORARY = re.compile(r"\.([0-9a-f]{8}-)?[0-9a-f]{12}\.tmp")
_ABANDONED_SECONDS = 600


def patiently(act: Callable[[], Result]) -> Result:
    """On Windows, antivirus programs, the indexer and OneDrive hold a file for a moment."""
    for pause in _PAUSES:
        with suppress(PermissionError):
            return act()
        time.sleep(pause)
    return act()


def temporary_for(target: Path) -> Path:
    return target.parent / f"{_prefix(target)}{uuid.uuid4().hex[:12]}.tmp"


def hold(stream: BinaryIO) -> bool:
    """Marks a file as in use while it is open. False if another holds it. Windows deletes no open file anyway."""
    if sys.platform != "win32":
        try:
            fcntl.flock(stream, fcntl.LOCK_EX | fcntl.LOCK_NB)
        except OSError as error:
            return not isinstance(error, BlockingIOError)
    return True


def remove_leftovers(target: Path) -> None:
    """The temporary files of writers that were killed: this file's own, and the old ones of its folder."""
    for path in target.parent.glob(".*.tmp"):
        with suppress(OSError):
            if _TEMPORARY.fullmatch(path.name) and path.is_file() and _is_abandoned(path, target):
                path.unlink()


def copy_rights(source: Path, copy: Path) -> None:
    """Its owner, group, mode and access list, as far as the user and the disk allow."""
    status = source.stat()
    if sys.platform != "win32":
        for owner in (-1, status.st_uid):  # anyone may keep a group of theirs; only root may keep the owner
            with suppress(OSError):
                os.chown(copy, owner, status.st_gid)
    with suppress(OSError):
        shutil.copystat(source, copy)


def back_up(path: Path) -> Path:
    """Copies it to the first free name of `name.1.ext.bak`, `name.2.ext.bak`, …, which `*.ext` does not match."""
    names = (path.with_name(f"{path.stem}.{number}{path.suffix}{BACKUP_SUFFIX}") for number in count(1))
    content = patiently(path.read_bytes)
    while True:
        backup = next(names)
        with suppress(FileExistsError):
            stream = backup.open("xb")
            break
    try:
        with stream:
            stream.write(content)
            stream.flush()
            os.fsync(stream.fileno())
    except BaseException:
        backup.unlink()
        raise
    copy_rights(path, backup)
    return backup


def _prefix(target: Path) -> str:
    return f".{hashlib.sha256(os.fsencode(target.name)).hexdigest()[:8]}-"


def _is_abandoned(path: Path, target: Path) -> bool:
    is_old = time.time() - path.stat().st_mtime > _ABANDONED_SECONDS
    if not is_old and not path.name.startswith(_prefix(target)):
        return False
    with path.open("rb") as stream:
        return hold(stream)
