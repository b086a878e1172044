"""Reading and writing whole files, with errors that a user can act on."""

import errno
import os
import uuid
from contextlib import suppress
from pathlib import Path

from .messages import InputError, Message

MAX_FILE_BYTES = 500_000_000


def read_file(path: Path) -> bytes:
    try:
        if path.is_dir():
            raise InputError.at(str(path), Message.tr("this is a folder, not a file."))
        if path.stat().st_size > MAX_FILE_BYTES:
            raise InputError.at(str(path), Message.tr("the file is larger than 500 MB."))
        return path.read_bytes()
    except FileNotFoundError:
        cause = Message.tr("there is no such file.")
    except PermissionError:
        cause = Message.tr("the file cannot be read. Close it in other programs, or check your rights.")
    except OSError as error:
        cause = Message.tr("the file cannot be read ({reason}).", reason=error.strerror or str(error))
    raise InputError.at(str(path), cause)


def write_file(path: Path, content: bytes) -> None:
    """Replace a file in one step, so that a failure or a crash leaves the earlier one whole."""
    temporary = path.parent / f".{uuid.uuid4().hex[:12]}.tmp"
    try:
        with temporary.open("xb") as stream:
            stream.write(content)
            stream.flush()
            os.fsync(stream.fileno())
        temporary.replace(path)
    except OSError as error:
        with suppress(OSError):
            temporary.unlink()
        raise InputError.at(str(path), _write_failure(error)) from error


def _write_failure(error: OSError) -> Message:
    if isinstance(error, PermissionError):
        return Message.tr(
            "the file cannot be written. Close it if it is open in another program, or choose another folder."
        )
    if isinstance(error, FileNotFoundError):
        return Message.tr("the folder does not exist.")
    if error.errno == errno.ENOSPC:
        return Message.tr("the disk is full. Free some space or choose another disk.")
    return Message.tr("the file cannot be written ({reason}).", reason=error.strerror or str(error))
