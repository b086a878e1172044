"""Reading and writing whole files, with errors that a user can act on."""

import errno
import io
import lzma
import os
import uuid
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import BinaryIO

import msgspec

from .messages import InputError, Message

MAX_FILE_BYTES = 500_000_000
MAX_UNPACKED_BYTES = 2_000_000_000
MAX_MEMBERS = 50_000
# What a damaged zip, JSON text or array raises. RuntimeError covers encryption and deep nesting.
DAMAGE = (
    zipfile.BadZipFile,
    zlib.error,
    lzma.LZMAError,
    msgspec.MsgspecError,
    LookupError,
    ValueError,
    EOFError,
    RuntimeError,
    OSError,
)


def read_file(path: Path, most_bytes: int = MAX_FILE_BYTES) -> bytes:
    try:
        if path.is_dir():
            raise InputError.at(str(path), Message.tr("this is a folder, not a file."))
        if path.stat().st_size > most_bytes:
            raise InputError.at(
                str(path), Message.tr("the file is larger than {size} MB.", size=most_bytes // 10**6)
            )
        return path.read_bytes()
    except FileNotFoundError:
        cause = Message.tr("there is no such file.")
    except PermissionError:
        cause = Message.tr("the file cannot be read. Close it in other programs, or check your rights.")
    except OSError as error:
        cause = Message.tr("the file cannot be read ({reason}).", reason=error.strerror or str(error))
    raise InputError.at(str(path), cause)


def write_file(path: Path, content: bytes) -> None:
    with replacing(path) as stream:
        stream.write(content)


@contextmanager
def replacing(path: Path) -> Iterator[BinaryIO]:
    """Replaces a file in one step at the end, so that a failure or a crash leaves the earlier one whole."""
    temporary = path.parent / f".{uuid.uuid4().hex[:12]}.tmp"
    try:
        with temporary.open("xb") as stream:
            yield stream
            stream.flush()
            os.fsync(stream.fileno())
        if path.exists() and not os.access(path, os.W_OK):
            raise PermissionError  # a rename would go over a read-only file
        temporary.replace(path)
    except OSError as error:
        raise InputError.at(str(path), _write_failure(error)) from error
    finally:
        with suppress(OSError):
            temporary.unlink()


def open_archive(content: bytes, most_bytes: int = MAX_UNPACKED_BYTES) -> zipfile.ZipFile:
    """Raises InputError if it would unpack to too much, and BadZipFile if it is none."""
    archive = zipfile.ZipFile(io.BytesIO(content))
    members = archive.infolist()
    if len(members) > MAX_MEMBERS or sum(member.file_size for member in members) > most_bytes:
        cause = Message.tr(
            "it would unpack to more than {size} GB or {count} files.",
            size=most_bytes // 10**9,
            count=MAX_MEMBERS,
        )
        raise InputError.at("", cause)
    return archive


def _write_failure(error: OSError) -> Message:
    if isinstance(error, PermissionError) or error.errno == errno.EROFS:
        return Message.tr(
            "the file cannot be written. Close it if it is open in another program, or choose another folder."
        )
    if isinstance(error, FileNotFoundError):
        return Message.tr("the folder does not exist.")
    if error.errno == errno.ENOSPC:
        return Message.tr("the disk is full. Free some space or choose another disk.")
    return Message.tr("the file cannot be written ({reason}).", reason=error.strerror or str(error))
