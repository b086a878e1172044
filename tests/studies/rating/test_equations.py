"""What a reader gets from a printed equation, and where each output says that a curve is extrapolated."""

import dataclasses
import math
import re

import numpy as np
import pytest
from msgspec.structs import replace
from openpyxl import load_workbook
from scipy.optimize import brentq
from support import evaluate_equation, rated, seconds

from baratinage_qt.actions.opening import open_station
from baratinage_qt.actions.report import station_report
from baratinage_qt.common.units import Units, in_units, unit
from baratinage_qt.project.outcomes import Outcomes
from baratinage_qt.studies.kinds import graph_of
from baratinage_qt.studies.rating.component import RatingCurve
from baratinage_qt.studies.rating.fitting.equation import equation_text, equation_units
from baratinage_qt.studies.rating.fitting.fit import fit
from baratinage_qt.studies.rating.fitting.rating import rate
from baratinage_qt.studies.rating.fitting.table_stages import TableSettings
from baratinage_qt.studies.rating.workbook.book import write_workbook

FEET = Units("ft", "ft3/s")


def by_hand(text, stage):
    """Of a model's own equations, in SI units. Each symbol is worked out when it is first needed."""
    lines = text.replace("^", "**").splitlines()
    formulas = dict(line.split(" = ") for line in lines if not line.startswith("Q**2"))

    class Symbols(dict):
        def __missing__(self, name):
            return eval(formulas[name], {}, self)

    known = Symbols(h=stage, sqrt=math.sqrt, min=min, max=max)
    if "Q**2" not in lines[-2]:
        return known["Q"]
    if stage <= known["h0"]:
        return 0
    left, right = lines[-2].split(" = ")
    return brentq(lambda flow: eval(f"{left} - {right}", {}, Symbols(known, Q=flow)), 1e-12, 1e6)


def assert_gives_the_table(text, rating):
    flows = np.isfinite(rating.table.maxpost)
    stage, table = rating.table.stage[flows][::3], rating.table.maxpost[flows][::3]
    assert len(stage) > 5
    np.testing.assert_allclose([by_hand(text, h) for h in stage.tolist()], table, rtol=2e-4, atol=1e-4)


CHANNEL = 'h0 = "400 ± 0.1"\nstrickler = "30 ± 5"\nwidth = "20 ± 2"\n'
SLOPE = 'slope = "0.001 ± 0.0002"\n'
PLANTS = f"[vegetation]\n{CHANNEL}{SLOPE}"
TWIN = f'[twin_gauge]\nL = "2000 ± 50"\n{CHANNEL}'
FREE = f'{SLOPE}h0_free = "400.2 ± 0.1"\nstrickler_free = "30 ± 5"\nwidth_free = "20 ± 2"\n'
ROUGH = 'free_control = "none"\nvariable_roughness = true\nalpha = "2 ± 0.5"\nh_channel = "402 ± 0.2"\n'
LOOP = f"[hysteresis]\n{CHANNEL}{SLOPE}"
FENTON = 'formula = "fenton 3"\nsection = "trapezoid"\nm = "2 ± 0.3"\n'
WEIR = 'weir_below = true\ncelerity = "constant"\nc = "2 ± 0.3"\nh0_weir = "400.3 ± 0.1"\na_weir = "15 ± 2"\n'


@pytest.mark.parametrize(
    ("section", "shown"),
    [
        (PLANTS, {"on": "2021-07-15"}),
        (PLANTS, {"on": "2035-06-20 09:00"}),  # a year with no values of its own
        (f"{PLANTS}year_start = 7\n", {"on": "2022-01-10"}),
        (TWIN + FREE, {"at": 401.2}),
        (TWIN + ROUGH, {"at": 0.4, "by_fall": True}),
        (LOOP, {}),
        (LOOP + FENTON, {"at": -0.3}),
        (LOOP.replace('h0 = "400', 'k = "401') + WEIR, {"at": 0.5}),
    ],
    ids=["plants", "ungauged year", "southern", "twin", "by fall", "steady", "Fenton", "weir"],
)
def test_the_equation_of_a_family_is_that_of_the_curve_on_show(section, shown, tmp_path):
    """A draw from the priors stands for the MaxPost, so that each year has its own values."""
    (tmp_path / "s.toml").write_text(f'name = "S"\n{section}', encoding="utf-8")
    project = open_station(tmp_path / "s.toml").project
    curve = graph_of(project).compute(project.of_kind(RatingCurve)[0].made_from(project).configuration)
    model = curve.rating.request.model.for_gaugings(np.array([[seconds("2021-08-01")]], dtype=float))
    request = replace(curve.rating.request, model=model, table=TableSettings(399.5, 403.0, 0.05, **shown))
    drawn = fit(request.fit_input)
    rating = rate(request, replace(drawn, maxpost=drawn.draws[:, 0, 0].copy()))
    with in_units(FEET):
        assert_gives_the_table(equation_text(rating), rating)
        assert equation_units(rating).startswith(f"{rating.title}; h in m,")
        write_workbook(tmp_path / "w.xlsx", dataclasses.replace(curve, rating=rating))
    cells = [row[0] for row in load_workbook(tmp_path / "w.xlsx")["Equation"].values]
    assert_gives_the_table("\n".join(cells[1 : cells.index(None)]), rating)


@pytest.fixture(scope="module", params=["k", "b"])
def by_period(request, tmp_path_factory):
    """A simulated channel whose bed fell by 40 cm, and was then gauged at low flows only."""
    folder, rng = tmp_path_factory.mktemp("periods"), np.random.default_rng(1)
    rows = ["time,stage,discharge,u_discharge_pct"]
    for year, bed, top in ((2010, 0.0, 2.0), (2020, -0.4, 0.6)):
        for day, stage in enumerate(np.linspace(bed + 0.3, top, 9).round(2), 1):
            rows.append(f"{year}-05-0{day},{stage},{10 * (stage - bed) ** 1.67 * rng.normal(1, 0.02):.4f},5")
    (folder / "g.csv").write_text("\n".join(rows), encoding="utf-8")
    (folder / "s.toml").write_text(
        f'name = "S"\ngaugings = "g.csv"\n{"max_stage = 5" * (request.param == "b")}\n'
        f'[[control]]\n{request.param} = "0 ± 0.3"\na = "10 ± 4"\nc = "1.67 ± 0.05"\n'
        "[periods]\ndates = [2015-01-01]\nreference = 1\noffsets = [1]\nglobal_offset = 1.0\n",
        encoding="utf-8",
    )
    return rated(folder / "s.toml")


def test_a_workbook_and_a_report_have_the_equation_of_every_period(by_period, tmp_path):
    project, curve = by_period
    with in_units(FEET):
        write_workbook(tmp_path / "w.xlsx", curve)
        blocks = station_report(graph_of(project, Outcomes([curve.rating])), lambda _: None)
        stage, size = unit("stage").shown(curve.rating.table.stage), unit("discharge").size
    in_report = [block.text for block in blocks if getattr(block, "role", "") == "equation"]
    in_book = []
    for row in load_workbook(tmp_path / "w.xlsx")["Equation"].values:
        if str(row[0]).startswith("Equation (Period"):
            in_book.append("")
        elif str(row[3]).startswith("Q = "):
            in_book[-1] += f"{row[0]}: {row[3]}\n"
    for texts in (in_report, in_book):
        for text, member in zip(texts, curve.rating.family, strict=True):
            printed = [size * evaluate_equation(text, h) for h in stage.tolist()]
            np.testing.assert_allclose(printed, member.table, rtol=1e-4, atol=1e-4)


def test_a_period_is_extrapolated_from_one_stage_everywhere(by_period, tmp_path):
    curve = by_period[1]
    low, high = curve.rating.gauged_range
    assert high == pytest.approx(1.6, abs=0.04)  # the flow once gauged at 2 m
    assert curve.rating.periods[0].gauged_range[1] == pytest.approx(2, abs=1e-6)
    assert f"Above {round(high, 3)} m it is extrapolated" in curve.verdict
    around = np.array([low - 1e-4, low + 1e-4, high - 1e-4, high + 1e-4])
    assert curve.rating.bands(around).extrapolated.tolist() == [True, False, False, True]
    write_workbook(tmp_path / "w.xlsx", curve)
    summary = str(list(load_workbook(tmp_path / "w.xlsx")["Summary"].values))
    limits = re.search(r"OR\(B\d+<([-\d.]+),B\d+>([-\d.]+)\)", summary).groups()
    assert tuple(map(float, limits)) == pytest.approx((low, high), abs=1e-6)
    shorter = rate(replace(curve.rating.request, table=TableSettings(0.0, 0.5)), curve.rating.fit)
    assert shorter.gauged_range == (low, high)
