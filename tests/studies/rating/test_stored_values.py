"""A workbook as Protected View and previews show it: without recalculating."""

import shutil
import subprocess
import zipfile
from xml.etree import ElementTree

import openpyxl
import pytest
from msgspec.structs import replace
from python_calamine import CalamineWorkbook
from support import BROOK, example, preset, rated

from baratinage_qt.actions.export import export_result
from baratinage_qt.common.units import Units
from baratinage_qt.project.outcomes import Outcomes
from baratinage_qt.project.project import Project
from baratinage_qt.studies.kinds import graph_of
from baratinage_qt.studies.rating.fitting.table_stages import TableSettings


def formulas_of(path):
    book = openpyxl.load_workbook(path)
    return [cell for sheet in book for row in sheet.iter_rows() for cell in row if cell.data_type == "f"]


def values_of(path, cells):
    book = openpyxl.load_workbook(path, data_only=True)
    return [book[cell.parent.title][cell.coordinate].value or "" for cell in cells]


@pytest.fixture(scope="module")
def books(tmp_path_factory):
    folder = tmp_path_factory.mktemp("books")
    project, curve = rated(BROOK)
    export_result(folder / "metres.xlsx", project, curve)
    project = replace(project, units=Units("ft", "ft3/s"))
    export_result(
        folder / "feet.xlsx", project, graph_of(project, Outcomes([curve.rating])).compute(curve.component)
    )
    export_result(folder / "interpolated.xlsx", *rated(example("simulated-twin-gauge")))
    # The middle of its table is above the top of the circle, where it has no discharge.
    weir = replace(preset("circular weir", b=0.1, D=0.5), table=TableSettings(0.0, 3.0, 0.05))
    project = Project(components=(weir,))
    export_result(folder / "prior.xlsx", project, graph_of(project).compute(weir))
    return folder


@pytest.mark.skipif(not shutil.which("soffice"), reason="LibreOffice is not installed")
def test_the_stored_values_are_those_that_libreoffice_computes(books, tmp_path):
    paths = sorted(books.iterdir())
    for path in paths:  # saving again drops the values, so that none is merely copied
        openpyxl.load_workbook(path).save(tmp_path / path.name)
    profile = f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}"
    command = [shutil.which("soffice"), profile, "--headless", "--convert-to", "xlsx", "--outdir", "out"]
    subprocess.run(
        [*command, *(p.name for p in paths)], cwd=tmp_path, check=True, capture_output=True, timeout=180
    )
    for path in paths:
        cells = formulas_of(path)
        discharge, remark = values_of(tmp_path / "out" / path.name, cells)
        assert discharge > 0
        assert values_of(path, cells) == [pytest.approx(discharge, rel=1e-6), remark]


def test_another_reader_sees_a_discharge_and_the_remark(books):
    discharge, remark = formulas_of(books / "prior.xlsx")
    rows = (
        CalamineWorkbook.from_path(books / "prior.xlsx")
        .get_sheet_by_index(0)
        .to_python(skip_empty_area=False)
    )
    assert 0 < rows[discharge.row - 1][1] < 1
    assert rows[remark.row - 1][1] == "extrapolated"


@pytest.mark.parametrize(("name", "series"), [("feet.xlsx", 4), ("prior.xlsx", 3)])
def test_the_chart_holds_a_copy_of_its_cells(books, name, series):
    book = openpyxl.load_workbook(books / name)
    with zipfile.ZipFile(books / name) as archive:
        sources = ElementTree.fromstring(archive.read("xl/charts/chart1.xml")).findall(".//{*}numRef")
    assert len(sources) == 2 * series
    for source in sources:
        sheet, cells = source.findtext("{*}f").split("!")
        values = [cell.value for (cell,) in book[sheet.strip("'")][cells.replace("$", "")]]
        copied = {
            int(point.get("idx")): float(point.findtext("{*}v")) for point in source.findall(".//{*}pt")
        }
        assert copied == pytest.approx({row: value for row, value in enumerate(values) if value is not None})
        assert int(source.find(".//{*}ptCount").get("val")) == len(values)


def test_a_workbook_has_its_title_and_language(books):
    about = openpyxl.load_workbook(books / "metres.xlsx").properties
    assert ("Rating curve" in about.title, about.language) == (True, "en-GB")
