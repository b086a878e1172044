"""Finding the table in a source: its sheet, separator and header."""

import re
from collections.abc import Sequence
from itertools import islice

from .dates import is_date
from .headers import known_unit, read_title
from .numbers import is_number
from .source import SEPARATORS, SPACES, Row, Source, split

_SAMPLE = 200  # lines that the guesses look at


def count_values(row: Row) -> int:
    return sum(is_number(cell) or is_date(cell) for cell in row.cells)


def is_data(row: Row) -> bool:
    return count_values(row) >= 2 and not row.cells[0].startswith("#")


def guess_sheet(source: Source) -> str:
    """The first sheet that names a stage and a discharge, or else the one with most numbers."""

    def merit(name: str) -> tuple[bool, int]:
        rows = source.sheets[name][:_SAMPLE]
        named = any({"stage", "discharge"} <= _roles(row) for row in rows)
        return named, 0 if named else sum(map(is_data, rows))

    return max(source.sheets, key=merit)


def guess_separator(text: str) -> str:
    if stated := re.match(r'"?sep=(.)"?\n', text):
        return stated[1]
    lines = (line[0][:2000] for line in re.finditer(r".*\S.*", text))
    sample = "\n".join(islice(lines, _SAMPLE))
    data = {mark: [row for row in split(sample, mark) if is_data(row)] for mark in SEPARATORS}
    most = max(map(len, data.values()))
    # Commas and spaces also stand inside numbers and dates, so they come last.
    for mark in SEPARATORS[:3]:
        if data[mark] and len(data[mark]) >= most / 2:
            return mark
    return max((",", SPACES), key=lambda mark: sum(count_values(row) / len(row.cells) for row in data[mark]))


def guess_header_line(rows: Sequence[Row]) -> int:
    """The line of the column titles, or 0 if there are none."""
    sample = rows[:_SAMPLE]
    named = max(sample, key=lambda row: (len(_roles(row) & {"stage", "discharge"}), len(_roles(row))))
    if len(_roles(named)) >= 2 and not is_data(named):
        return named.line
    data = [row for row in sample if is_data(row)]
    if not data:
        return 0
    width = sorted(len(row.cells) for row in data)[len(data) // 2]
    first = next(row for row in data if len(row.cells) >= width)
    above = [
        row for row in sample if row.line < first.line and not count_values(row) and not is_units_row(row)
    ]
    return next((row.line for row in reversed(above) if len(row.cells) >= width), 0)


def is_units_row(row: Row) -> bool:
    return (
        not count_values(row) and not _roles(row) & {"stage", "discharge"} and any(map(known_unit, row.cells))
    )


def _roles(row: Row) -> set[str]:
    return {read_title(cell).role for cell in row.cells[:200] if len(cell) < 80} - {""}
