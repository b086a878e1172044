"""Workbooks as other programs write them, which Excel opens without a word."""

import io
import re
import zipfile
from datetime import datetime

import openpyxl
import pytest

from baratinage_qt.common.messages import InputError
from baratinage_qt.reading.options import ReadOptions
from baratinage_qt.reading.records import read_gaugings

SHEET = "xl/worksheets/sheet1.xml"
STRICT = {
    "http://schemas.openxmlformats.org/spreadsheetml/2006/": "http://purl.oclc.org/ooxml/spreadsheetml/",
    "http://schemas.openxmlformats.org/officeDocument/2006/": "http://purl.oclc.org/ooxml/officeDocument/",
}


def strict(name, text):
    for usual, other in STRICT.items():
        text = text.replace(usual, other)
    return name, text


def blank_style(name, text):
    return name, text.replace('<c r="B2"', '<c s="" r="B2"')


def part_in_capitals(name, text):
    return name.replace("sheet1.xml", "Sheet1.xml"), text


def unknown_font_family(name, text):
    return name, re.sub(r'<family val="\d+"', '<family val="34"', text)


def saved(path, change, uncertainty=7):
    book, stream = openpyxl.Workbook(iso_dates=True), io.BytesIO()
    book.active.append(["Date", "Stage (m)", "Discharge (m3/s)", "Uncertainty"])
    for row, values in enumerate(
        [(datetime(2019, 4, 2, 9, 30), 0.62, 3.4), (datetime(2020, 1, 9), 1.9, 41)], 2
    ):
        book.active.append([*values, uncertainty])
        book.active.cell(row, 4).number_format = "0%" if uncertainty < 1 else "0"
    book.save(stream)
    with zipfile.ZipFile(stream) as source, zipfile.ZipFile(path, "w") as target:
        for name in source.namelist():
            target.writestr(*change(name, source.read(name).decode()))
    return [path]


@pytest.mark.parametrize("change", [strict, blank_style, part_in_capitals, unknown_font_family])
def test_their_cells_are_read(tmp_path, change):
    read, _ = read_gaugings(saved(tmp_path / "g.xlsx", change), ReadOptions(uncertainty="percent"))
    assert [(g.time, g.stage, g.discharge, g.u_discharge_pct) for g in read] == [
        ("2019-04-02T09:30:00", 0.62, 3.4, 7),
        ("2020-01-09", 1.9, 41, 7),
    ]


def test_a_percentage_whose_format_is_out_of_reach_is_asked_about(tmp_path):
    with pytest.raises(InputError, match="fractions shown as percentages"):
        read_gaugings(saved(tmp_path / "g.xlsx", strict, 0.07), ReadOptions())


def test_a_sheet_cut_short_is_refused_and_not_read_in_part(tmp_path):
    def cut(name, text):
        return name, text[: text.index('<row r="3"')] if name == SHEET else text

    with pytest.raises(InputError, match="damaged"):
        read_gaugings(saved(tmp_path / "g.xlsx", cut), ReadOptions())
