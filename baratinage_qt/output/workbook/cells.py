"""Writing cells and tables in one house style."""

from datetime import date, datetime

from openpyxl.cell.cell import Cell
from openpyxl.styles import Alignment, Border, Font, PatternFill, Side
from openpyxl.utils import get_column_letter
from openpyxl.worksheet.worksheet import Worksheet

from ...common.text import printable
from ..table import Column, Table, Value

BLUE = "0B5C94"
BOLD = Font(name="Calibri", size=11, bold=True)
TITLE = Font(name="Calibri", size=16, bold=True, color=BLUE)
HEADING = Font(name="Calibri", size=12, bold=True, color=BLUE)
MUTED = Font(name="Calibri", size=11, italic=True, color="6B6B6B")
WRAPPED = Alignment(wrap_text=True, vertical="top", horizontal="left")
_HEADER_FONT = Font(name="Calibri", size=11, bold=True, color="FFFFFF")
_HEADER_FILL = PatternFill("solid", fgColor=BLUE)
_RULE = Border(bottom=Side("hair", color="BFBFBF"))
TEXT = Alignment(horizontal="left", indent=1)


def number_format(decimals: int) -> str:
    return "0." + "0" * decimals if decimals else "0"


def fill(cell: Cell, value: Value) -> Cell:
    """Text is stored as text, whatever it starts with."""
    if isinstance(value, date) and (value.year <= 1900 or getattr(value, "tzinfo", None)):
        # Excel has neither time zones nor dates before March 1900.
        value = (
            str(value)
            if value.year <= 1900 or not isinstance(value, datetime)
            else value.replace(tzinfo=None)
        )
    if isinstance(value, str):
        cell.value = printable(value) or None
        if value:
            cell.data_type = "s"
            cell.quotePrefix = value.startswith(("=", "+", "-", "@"))
    else:
        cell.value = value
    return cell


def put(sheet: Worksheet, row: int, column: int, value: Value, font: Font | None = None) -> Cell:
    cell = fill(sheet.cell(row, column), value)
    if isinstance(cell.value, date):
        cell.number_format = "yyyy-mm-dd hh:mm" if isinstance(value, datetime) else "yyyy-mm-dd"
    if font:
        cell.font = font
    return cell


def style_title(cell: Cell, *, is_numeric: bool) -> Cell:
    side, indent = ("right", 0) if is_numeric else ("left", 1)
    cell.font, cell.fill = _HEADER_FONT, _HEADER_FILL
    cell.alignment = Alignment(wrap_text=True, vertical="center", horizontal=side, indent=indent)
    return cell


def column_width(column: Column, most: int = 45) -> int:
    title = max(len(column.title) // 2, *map(len, [*column.title.split(), ""])) + 5
    return min(most, max(10, title, *(len(column.text(row)) + 3 for row in range(len(column.values)))))


def put_table(sheet: Worksheet, table: Table, top: int = 1) -> None:
    """The titles go in row `top`."""
    table = table.part(slice(None))
    is_ruled = len(table) <= 2000  # styling doubles the time, and nobody prints more
    for index, column in enumerate(table.columns, 1):
        style_title(put(sheet, top, index, column.title), is_numeric=column.is_numeric)
        for row in range(len(table)):
            value = column.value(row)
            cell = put(sheet, top + 1 + row, index, value, MUTED if row in table.muted else None)
            if is_ruled:
                cell.border = _RULE
            if isinstance(value, float):
                cell.number_format = number_format(column.decimals_at(row))
            elif value:
                cell.alignment = TEXT
        sheet.column_dimensions[get_column_letter(index)].width = column_width(column)
    sheet.row_dimensions[top].height = 32


def freeze_titles(sheet: Worksheet, row: int = 1) -> None:
    """On screen and on every printed page."""
    sheet.freeze_panes = f"A{row + 1}"
    sheet.print_title_rows = f"{row}:{row}"
