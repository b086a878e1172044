"""Tables as CSV or as text for the clipboard."""

import csv
import io
from collections.abc import Iterable, Sequence
from pathlib import Path

from ..common.files import write_file
from .tables import Table, Value


def delimited(rows: Iterable[Sequence[Value]], separator: str, decimal: str) -> str:
    stream = io.StringIO()
    csv.writer(stream, delimiter=separator).writerows(
        [_cell(value, decimal) for value in row] for row in rows
    )
    return stream.getvalue()


def table_rows(table: Table) -> list[list[Value]]:
    """The titles, then the rows, unrounded."""
    titles: list[Value] = [column.title for column in table.columns]
    return [titles, *([column.value(row) for column in table.columns] for row in range(len(table)))]


def write_csv(path: Path, table: Table, decimal: str = ".") -> None:
    """Commas with decimal points, or semicolons with decimal commas. Excel needs the byte-order mark."""
    write_file(
        path, delimited(table_rows(table), "," if decimal == "." else ";", decimal).encode("utf-8-sig")
    )


def _cell(value: Value, decimal: str) -> str:
    if isinstance(value, float):
        return f"{value + 0.0:.10g}".replace(".", decimal)
    text = "" if value is None else str(value)
    # A spreadsheet would run such text as a formula.
    return f"'{text}" if text.lstrip().startswith(("=", "+", "-", "@")) else text
