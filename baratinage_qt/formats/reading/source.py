"""From a file or pasted text to rows of cells. Every cell is text, as it was written."""

import codecs
import csv
import io
import re
import warnings
from dataclasses import dataclass, field
from datetime import date, datetime, time
from pathlib import Path
from typing import Any

from ...common.files import read_file
from ...common.messages import InputError, Message
from ...common.text import with_plain_line_ends

SPACES = " "
SEPARATORS = ("\t", ";", "|", ",", SPACES)

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
# Between spaces, a unit in brackets stays with its name, and a time of day with its date.
_WORD = re.compile(r'"[^"]*"|\d+[-/.]\d+[-/.]\d+ \d+:\S+(?: [AP]M)?|\S+(?: (?:\([^)]*\)|\[[^\]]*\]))?')


@dataclass(frozen=True)
class Row:
    line: int  # in the file or sheet, from 1
    cells: tuple[str, ...]  # stripped, without trailing blanks

    def cell(self, column: int | None) -> str:
        return self.cells[column] if column is not None and column < len(self.cells) else ""


@dataclass(frozen=True)
class Source:
    """Either delimited text or the sheets of a workbook."""

    name: str
    text: str = ""
    sheets: dict[str, list[Row]] = field(default_factory=dict)


def load(path: Path) -> Source:
    content = read_file(path)
    if content.startswith(b"PK\x03\x04"):
        return Source(str(path), sheets=_read_workbook(content, str(path)))
    if content.startswith(b"\xd0\xcf\x11\xe0"):
        cause = Message.tr(
            "this is an old or password-protected Office file. Save it as .xlsx or .csv first."
        )
        raise InputError.at(str(path), cause)
    return Source(str(path), decode(content, str(path)))


def decode(content: bytes, name: str) -> str:
    """Unicode where the bytes say so, otherwise the Western Windows code page. Line ends become \\n."""
    encoding = next((encoding for mark, encoding in _MARKS if content.startswith(mark)), None)
    if encoding is None and content[:400].count(0) > len(content[:400]) / 4:
        encoding = "utf-16-le" if content[1:400:2].count(0) > content[0:400:2].count(0) else "utf-16-be"
    try:
        text = content.decode(encoding or "utf-8")
    except UnicodeDecodeError:
        # One stray byte does not make a file of good UTF-8 a Windows one.
        text = content.decode(encoding or "utf-8", errors="replace")
        if encoding is None and 2 * text.count("\ufffd") > sum(not letter.isascii() for letter in text):
            text = content.decode("cp1252", errors="replace")
    text = text.rstrip("\x1a\x00")
    if re.search(r"[\x00-\x08\x0e-\x1f]", text) or text.startswith("%PDF"):
        raise InputError.at(name, Message.tr("this is neither a text file nor an .xlsx workbook."))
    return with_plain_line_ends(text)


def split(text: str, separator: str) -> list[Row]:
    """The rows that are not blank."""
    lines = text.split("\n")
    if separator == SPACES:
        found = [
            _row(n, [word.strip('"') for word in _WORD.findall(line)]) for n, line in enumerate(lines, 1)
        ]
        return [row for row in found if row.cells]
    rows, start = [], 0
    while start < len(lines):
        # A quoted cell may span lines, but a stray quote must not swallow the rows that follow it.
        reader = csv.reader(
            (line + "\n" for line in lines[start : start + 20]),
            delimiter=separator,
            skipinitialspace=True,
            strict=True,
        )
        try:
            cells, used = next(reader), reader.line_num
        except csv.Error:
            cells, used = [cell.strip().strip('"') for cell in lines[start].split(separator)], 1
        rows.append(_row(start + 1, cells))
        start += used
    return [row for row in rows if row.cells]


def _row(line: int, cells: list[str]) -> Row:
    stripped = [cell.strip().strip("\ufeff\u200b") for cell in cells]
    while stripped and not stripped[-1]:
        stripped.pop()
    return Row(line, tuple(stripped))


def _read_workbook(content: bytes, name: str) -> dict[str, list[Row]]:
    import openpyxl

    try:
        with warnings.catch_warnings(action="ignore"):
            book = openpyxl.load_workbook(io.BytesIO(content), read_only=True, data_only=True)
            sheets = {}
            for sheet in book.worksheets:
                sheet.reset_dimensions()  # some programs write a wrong size, which would cut rows off
                rows = (
                    _row(n, [_cell_text(cell) for cell in cells])
                    for n, cells in enumerate(sheet.iter_rows(), 1)
                )
                sheets[sheet.title] = [row for row in rows if row.cells]
    except Exception as error:  # openpyxl lets through whatever a damaged file makes it raise
        raise InputError.at(name, Message.tr("this is not an .xlsx workbook, or it is damaged.")) from error
    if not sheets:
        raise InputError.at(name, Message.tr("the workbook has no sheet."))
    return sheets


class ExactNumber(str):
    """A cell that the workbook stores as a number, so that its decimal mark is not in doubt."""

    def strip(self, characters: str | None = None) -> str:
        return self


def _cell_text(cell: Any) -> str:
    value = cell.value
    if isinstance(value, datetime):
        return value.date().isoformat() if value.time() == time() else value.isoformat(timespec="seconds")
    if isinstance(value, date | time):
        return value.isoformat()
    if isinstance(value, int | float) and not isinstance(value, bool):
        # Excel stores 0.05 where it shows 5 %, unless the sign is only a quoted suffix.
        is_percent = "%" in re.sub(r'"[^"]*"|\\.', "", cell.number_format or "")
        return ExactNumber(f"{100 * value:.15g}%" if is_percent else f"{value:.15g}")
    return "" if value is None else str(value)
