"""One table, saved in the ways that people and spreadsheets save it; and files that are damaged or too large."""

import io
import zipfile
from datetime import datetime, timedelta

import numpy as np
import openpyxl
import pytest
import xlwt
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st
from support import BROOK

from baratinage_qt.actions.opening import open_station
from baratinage_qt.common import files
from baratinage_qt.common.messages import InputError
from baratinage_qt.reading import cells, sheets
from baratinage_qt.reading.options import ReadOptions
from baratinage_qt.reading.records import read_gaugings, read_record

STAGES = [0.25, 0.41, 0.52, 0.77, 1.04, 1.38, 1.95, 2.61, 3.2]
ROWS = [
    (
        datetime(2021, 3, 5, 10, 30) + timedelta(days=20 * index),
        stage,
        round(210 * stage**1.7, 1),
        5.0 + index % 3,
    )
    for index, stage in enumerate(STAGES)
]
TITLES = [
    ("Date", "Stage (m)", "Discharge (m³/s)", "Uncertainty (%)"),
    ("Date", "Hauteur [m]", "Débit [m3/s]", "Incertitude [%]"),
    ("Fecha", "Nivel (m)", "Caudal (m3/s)", "Incertidumbre (%)"),
    ("Datum", "Wasserstand (m)", "Abfluss (m³/s)", "Messunsicherheit (%)"),
    ("Data", "Altezza idrometrica (m)", "Portata (mc/s)", "Incertezza (%)"),
    ("Data", "Nível (m)", "Vazão (m3/s)", "Incerteza (%)"),
    None,
]
DATES = [
    "%Y-%m-%dT%H:%M:%S",
    "%d/%m/%Y %H:%M",
    "%m/%d/%Y %I:%M %p",
    "%d.%m.%y %H:%M",
    "%d-%b-%Y %H:%M",
    "%Y/%m/%d %H:%M",
]
IN_FOLDER = settings(
    suppress_health_check=[HealthCheck.function_scoped_fixture], max_examples=150, deadline=None
)


def assert_read_right(path, **options):
    gaugings, _ = read_gaugings([path], ReadOptions(**options))
    assert [
        (datetime.fromisoformat(g.time), g.stage, g.discharge, g.u_discharge_pct) for g in gaugings
    ] == ROWS


@IN_FOLDER
@given(
    titles=st.sampled_from(TITLES),
    case=st.sampled_from([str, str.upper, str.lower]),
    order=st.permutations(range(4)),
    marks=st.sampled_from([",.", ";.", ";,", "\t,", "\t.", "|.", ";, ", ";,.", "\t.,", ";.'"]),
    date=st.sampled_from(DATES),
    encoding=st.sampled_from(["utf-8", "utf-8-sig", "utf-16", "cp1252", "cp850", "mac-roman"]),
    above=st.sampled_from(["", "Station 12\n", "Le Doubs, 2021\n\n"]),
    end=st.sampled_from(["\n", "\r\n", "\r", "\n\n"]),
)
def test_any_usual_text_gives_the_same_gaugings(
    tmp_path, titles, case, order, marks, date, encoding, above, end
):
    separator, decimal, thousands = marks[0], marks[1], marks[2:]

    def written(value):
        if isinstance(value, datetime):
            return value.strftime(date)
        return f"{value:,.2f}".translate({ord(","): thousands, ord("."): decimal})

    lines = [list(map(case, titles))] if titles else []
    lines += [list(map(written, row)) for row in ROWS]
    text = above + "".join(separator.join(line[index] for index in order) + end for line in lines)
    (tmp_path / "a.csv").write_bytes(
        (text.replace("³", "3") if encoding == "mac-roman" else text).encode(encoding)
    )
    assert_read_right(tmp_path / "a.csv")


def xlsx(rows):
    book, stream = openpyxl.Workbook(), io.BytesIO()
    book.active.append(["Notes"])
    sheet = book.create_sheet("Data")
    for row in rows:
        sheet.append(row)
    book.save(stream)
    return stream.getvalue()


def xls(rows):
    book, stream, dated = xlwt.Workbook(), io.BytesIO(), xlwt.easyxf(num_format_str="DD/MM/YYYY hh:mm")
    book.add_sheet("Notes").write(0, 0, "Notes")
    sheet = book.add_sheet("Data")
    for line, row in enumerate(rows):
        for column, value in enumerate(row):
            sheet.write(line, column, value, *[dated] * isinstance(value, datetime))
    book.save(stream)
    return stream.getvalue()


def ods(rows):
    def cell(value):
        if isinstance(value, str):
            return f'<table:table-cell office:value-type="string"><text:p>{value}</text:p></table:table-cell>'
        kind, name = ("date", "date-value") if isinstance(value, datetime) else ("float", "value")
        return (
            f'<table:table-cell office:value-type="{kind}" office:{name}="{str(value).replace(" ", "T")}"/>'
        )

    body = "".join(f"<table:table-row>{''.join(map(cell, row or ['']))}</table:table-row>" for row in rows)
    table = f'<table:table table:name="Data">{body}</table:table>'
    return zipped(
        {
            "mimetype": "application/vnd.oasis.opendocument.spreadsheet",
            "META-INF/manifest.xml": "<manifest:manifest/>",
            "content.xml": f"<office:document-content><office:body><office:spreadsheet>{table}</office:spreadsheet></office:body></office:document-content>",
        }
    )


def zipped(members):
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in members.items():
            archive.writestr(name, content)
    return stream.getvalue()


@pytest.mark.parametrize("write", [xlsx, xls, ods])
@pytest.mark.parametrize("titles", [TITLES[1], None])
def test_any_workbook_gives_the_same_gaugings(tmp_path, write, titles):
    (path := tmp_path / f"a.{write.__name__}").write_bytes(write([["Station 12"], [], titles or [], *ROWS]))
    assert_read_right(path)


def test_a_long_workbook_is_read_by_the_quick_reader(tmp_path, monkeypatch):
    monkeypatch.setattr(sheets, "_LONG_BYTES", 0)
    (path := tmp_path / "a.xlsx").write_bytes(xlsx([TITLES[0], *ROWS]))
    assert_read_right(path)
    assert read_record([path], ReadOptions())[0].stage.values.tolist() == STAGES


def test_percentages_stored_as_fractions_are_asked_about(tmp_path):
    (path := tmp_path / "a.xls").write_bytes(xls([TITLES[0], *((*row[:3], row[3] / 100) for row in ROWS)]))
    with pytest.raises(InputError, match="fractions"):
        assert_read_right(path)
    assert_read_right(path, uncertainty="fraction")


def test_another_alphabet_is_noticed_and_can_be_chosen(tmp_path):
    (path := tmp_path / "a.csv").write_bytes("stage;discharge;comment\n1;2;половодье\n".encode("cp1251"))
    assert "another alphabet" in str(read_gaugings([path], ReadOptions())[1][0])
    assert read_gaugings([path], ReadOptions(encoding="cp1251"))[0][0].comment == "половодье"


def test_untitled_columns_are_not_guessed_from_a_straight_line(tmp_path):
    (path := tmp_path / "a.csv").write_text(
        "".join(f"{h},{3 * h + 1:.2f}\n" for h in STAGES), encoding="utf-8"
    )
    with pytest.raises(InputError, match="Say which is which"):
        assert_read_right(path)


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_a_station_file_as_notepad_saves_it(tmp_path, encoding):
    text = BROOK.read_text(encoding="utf-8").replace("\n", "\r\n")
    (tmp_path / "a.toml").write_bytes(text.encode(encoding))
    ours, theirs = (
        open_station(path, with_gaugings=False, with_stages=False).project
        for path in (BROOK, tmp_path / "a.toml")
    )
    assert theirs.components[0].controls == ours.components[0].controls
    assert theirs.components[4].errors == ours.components[4].errors


@IN_FOLDER
@given(write=st.sampled_from([xlsx, xls, ods]), seed=st.integers(0, 10**6))
def test_a_damaged_workbook_never_gives_a_traceback(tmp_path, write, seed):
    content, rng = bytearray(write([TITLES[0], *ROWS])), np.random.default_rng(seed)
    for position in rng.integers(8, len(content), 3):
        content[position] = rng.integers(256)
    (path := tmp_path / "a.xls").write_bytes(content[: rng.choice([len(content), len(content) // 2])])
    try:
        assert read_gaugings([path], ReadOptions())[0]
    except InputError as error:
        assert "a.xls" in str(error)


def test_what_is_too_large_is_refused_before_it_is_read(tmp_path, monkeypatch):
    path = tmp_path / "a.csv"
    with path.open("wb") as stream:
        stream.truncate(files.MAX_FILE_BYTES + 1)
    for content, words in (
        (None, "larger than 500 MB"),
        (b"time,stage\n" + b"\n" * (cells.MAX_ROWS + 1), "too large"),
        (b"time,stage" + b",x" * 1200 + b"\n2021-01-01,1\n", "too large"),
        (zipped({"xl/workbook.xml": b" " * 2000}), "would unpack"),
    ):
        monkeypatch.setattr(sheets, "_MAX_UNPACKED_BYTES", 1000)
        if content:
            path.write_bytes(content)
        with pytest.raises(InputError, match=f"a.csv: .*{words}"):
            read_record([path], ReadOptions())


@pytest.mark.parametrize(
    ("name", "content"),
    [
        ("a.bam", zipped({"main_config.json": "[" * 100_000})),
        ("a.baratin", zipped({"project.json": '{"format": 2, "x": ' + "[" * 100_000})),
        ("a.toml", b"name = " + b"[" * 100_000),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_endless_nesting_is_refused(tmp_path, name, content):
    (tmp_path / name).write_bytes(content)
    with pytest.raises(InputError, match=name):
        open_station(tmp_path / name)
