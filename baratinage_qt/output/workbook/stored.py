"""What a workbook holds for those who do not recalculate it: Protected View, previews, and other programs.

openpyxl writes formulas and charts without their values.
"""

import io
import math
import re
import zipfile
from collections.abc import Mapping
from html import escape

from openpyxl import Workbook
from openpyxl.chart import Reference, Series
from openpyxl.chart.data_source import NumData, NumVal
from openpyxl.chart.series import XYSeries

from ...common.language import language_tag
from ...common.text import printable
from ...common.version import PROGRAM

Stored = Mapping[str, float | str]  # by the cell's address; NaN is #N/A


def describe(book: Workbook, title: str) -> None:
    about = book.properties
    about.creator = about.lastModifiedBy = PROGRAM
    about.title, about.language = printable(title)[:255], language_tag()


def stored_series(y: Reference, x: Reference, title: str) -> XYSeries:
    """With a copy of its cells' values, which must be there already."""
    series = Series(y, x, title=title)
    for source, cells in ((series.xVal, x), (series.yVal, y)):
        (values,) = cells.worksheet.iter_cols(
            cells.min_col, cells.max_col, cells.min_row, cells.max_row, values_only=True
        )
        points = [NumVal(index, v=value) for index, value in enumerate(values) if value is not None]
        source.numRef.numCache = NumData("General", len(values), points)
    return series


def with_stored_values(content: bytes, sheet: str, values: Stored) -> bytes:
    """`content` is a saved workbook, and `sheet` the path in it of the sheet that has these formulas."""
    stream = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(content)) as source, zipfile.ZipFile(stream, "w") as target:
        for member in source.infolist():
            part = source.read(member)
            if member.filename == sheet.lstrip("/"):
                part = _filled(part.decode("utf-8"), values).encode("utf-8")
            target.writestr(member, part)
    return stream.getvalue()


def _filled(sheet: str, values: Stored) -> str:
    def fill(cell: re.Match[str]) -> str:
        value = values[cell["address"]]
        if isinstance(value, str):
            kind, text = "str", escape(value)
        elif math.isfinite(value):
            kind, text = "n", repr(value)
        else:
            kind, text = "e", "#N/A"
        return f'{cell["start"]} t="{kind}">{cell["formula"]}<v>{text}</v>'

    return re.sub(
        r'(?P<start><c r="(?P<address>\w+)"[^>]*)>(?P<formula><f>[^<]*</f>)(<v ?/>|<v></v>)', fill, sheet
    )
