"""openpyxl writes each sheet to the system's temporary folder first, whose disk may be full."""

import errno
import tempfile
import traceback
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any

from lxml.etree import SerialisationError
from openpyxl.worksheet._writer import WorksheetWriter
from openpyxl.writer.excel import ExcelWriter

from ...common.files import is_disk_full, write_failure
from ...common.messages import InputError, Message


@contextmanager
def using_scratch(path: Path, book: Any) -> Iterator[None]:
    """Around all that writes the book's sheets. A failure leaves no temporary file. Raises InputError."""
    try:
        folder = tempfile.gettempdir()
    except OSError as error:  # it could write in none of those that it knows
        raise InputError.at(str(path), write_failure(OSError(errno.ENOSPC, ""))) from error
    try:
        yield
    except BaseException as error:
        _close_what_is_open(book, error)
        if not isinstance(error, SerialisationError | OSError):
            raise
        # lxml gives the system's error by its name alone, like IO_ENOSPC.
        cause = error if isinstance(error, OSError) else _system_error(str(error))
        if is_disk_full(cause):
            full = Message.tr(
                "the disk is full, here or at the temporary folder {folder}. Free some space, or export to CSV.",
                folder=folder,
            )
            raise InputError.at(str(path), full) from error
        raise InputError.at(str(path), write_failure(cause)) from error


def _system_error(name: str) -> OSError:
    return OSError(getattr(errno, name.removeprefix("IO_"), errno.EIO), name)


def _close_what_is_open(book: Any, error: BaseException) -> None:
    """Or each sheet would keep its file until the program ends, and print a traceback when it is collected.

    openpyxl holds its writers and its archive in local variables, which only the traceback reaches.
    """
    held = [frame.f_locals.get("self") for frame, _ in traceback.walk_tb(error.__traceback__)]
    for sheet in book.worksheets if book.write_only else ():
        with suppress(Exception):
            sheet.close()
        held.append(sheet._writer)
    for each in held:
        if isinstance(each, WorksheetWriter):
            with suppress(Exception):
                each.close()
            with suppress(Exception):
                each.cleanup()
        elif isinstance(each, ExcelWriter):
            with suppress(Exception):
                each._archive.close()
