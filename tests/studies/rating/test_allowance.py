"""The allowance for extrapolation against closed forms: alone, it multiplies Q by (Q/Qtop)^e, with e = 0 ± 0.4."""

from functools import cache

import numpy as np
import pytest
from msgspec.structs import replace
from openpyxl import load_workbook
from support import BROOK, example, fixed, kac, points_of, record_of, request_of, seconds

from baratinage_qt.actions.opening import open_station
from baratinage_qt.common.messages import InputError
from baratinage_qt.engine.distributions import Prior
from baratinage_qt.exchange.baratinage.writing import bam_content
from baratinage_qt.models.conditions import Setting
from baratinage_qt.models.periods import Move, PeriodsModel, Shift
from baratinage_qt.models.structural import StructuralError
from baratinage_qt.project.outcomes import Outcomes
from baratinage_qt.records.gaugings import Point
from baratinage_qt.records.times import DAY, EARLIEST, LATEST
from baratinage_qt.studies.floods.component import FloodFrequency
from baratinage_qt.studies.floods.frequency import main_fit
from baratinage_qt.studies.kinds import graph_of
from baratinage_qt.studies.rating.component import RatingCurve
from baratinage_qt.studies.rating.fitting.draws import CurveDraws
from baratinage_qt.studies.rating.fitting.fit import Fit, FitInput
from baratinage_qt.studies.rating.fitting.rating import RatingRequest, rate
from baratinage_qt.studies.rating.fitting.trial import TrialRequest, try_gauging
from baratinage_qt.studies.rating.report import report_blocks
from baratinage_qt.studies.rating.request import request_for
from baratinage_qt.studies.rating.tables.curve import draws_table
from baratinage_qt.studies.rating.workbook.book import write_workbook
from baratinage_qt.studies.series.flows import HydrographRequest, Validity
from baratinage_qt.studies.series.hydrograph import hydrograph
from baratinage_qt.studies.stages.limnigraph import StageRequest

EXACT = StructuralError((fixed(0),), "constant")
SQUARE = kac("1", fixed(0), fixed(10), fixed(2))  # Q = 10·h², gauged up to 1 m and 10 m³/s
GAUGED = RatingRequest(SQUARE, EXACT, points_of([0.5, 1.0], [2.5, 10.0], 0.2))
TWICE = np.sqrt(2)  # m, for 20 m³/s
OUTCOMES = Outcomes()


def interval(flow, top=10.0):
    return np.asarray(flow) * (np.asarray(flow) / top) ** np.array([[-1.96 * 0.2], [1.96 * 0.2]])


@cache
def rated(allowance=0.4):
    return rate(replace(GAUGED, allowance=allowance), rated(0.0).fit if allowance else None)


def test_it_adds_about_30_percent_at_twice_the_top_and_a_factor_of_two_and_a_half_at_ten_times():
    found = rated().bands(np.array([0.2, 1.0, TWICE, np.sqrt(10)]))
    assert found.maxpost == pytest.approx([0.4, 10, 20, 100])
    for low, high in ((found.parametric_low, found.parametric_high), (found.total_low, found.total_high)):
        assert low == pytest.approx([0.4, 10, 20 / 1.312, 100 / 2.466], rel=0.01)
        assert high == pytest.approx([0.4, 10, 20 * 1.312, 100 * 2.466], rel=0.01)
    assert rated().fit.draws is rated(0.0).fit.draws
    assert rated().request.shares_work_with(GAUGED)


def test_each_exported_draw_keeps_one_exponent_at_all_stages():
    exponents = np.array(next(c.values for c in draws_table(rated()).columns if c.title == "extrapolation_e"))
    flows = CurveDraws(rated().fit).discharge(np.array([2.0, 3.0]), np.empty((0, 2)))
    assert flows == pytest.approx(10 * np.array([[4.0], [9.0]]) ** (1 + exponents))
    assert exponents.std() == pytest.approx(0.2, rel=0.01)


def test_a_new_gauging_is_judged_by_the_wider_band():
    def tried(allowance, gauged):
        return try_gauging(TrialRequest(rated(allowance).fit, Point(0, TWICE, gauged, 0.2, True))).residuals

    assert not tried(0.0, 24.0).agrees[0]
    assert tried(0.4, 24.0).agrees[0]
    assert tried(0.4, 20 * 2**0.2).probability[0] == pytest.approx(0.841, abs=0.01)
    assert not tried(0.4, 28.0).agrees[0]


def exactly(model, points, **values):
    """A fit with no doubt about any parameter."""
    best = np.array(
        [*(values.get(name, prior.mode) for name, prior in zip(model.names, model.priors, strict=True)), 0]
    )
    draws = np.tile(best[:, None, None], (1, 4, 256))
    return Fit(FitInput(model, EXACT, points), draws, np.zeros((4, 256)), best, {}, 1, 0, 2, allowance=0.4)


def band(fit, stage, setting):
    stage = np.array(stage)
    flows = CurveDraws(fit).discharge(stage, setting.conditions(stage, len(fit.input.model.inputs)))
    return np.quantile(flows, [0.025, 0.975], axis=1)


def test_where_the_bed_moves_it_starts_at_the_largest_gauged_flow():
    free = Prior("normal", (0.0, 1.0))
    shift = Shift(None, Move((0,), free, free), Move((), free, free))
    model = PeriodsModel(SQUARE, (shift,), 0, "none", 0, False, free)
    points = (replace(GAUGED.points[1], conditions=(1.0,)), Point(1, 1.2, 4.9, 0.2, True, conditions=(2.0,)))
    fit = exactly(model, points, change_k1_1=0.5)
    assert band(fit, [1.1, TWICE], Setting("period", 1)) == pytest.approx(interval([12.1, 20]), rel=0.01)
    found = band(fit, [1.4, 0.5 + TWICE], Setting("period", 2))
    assert found[:, 0] == pytest.approx([8.1, 8.1])
    assert found[:, 1:] == pytest.approx(interval([20]), rel=0.01)


def test_under_backwater_the_top_flow_is_that_of_the_same_fall():
    model = request_of(example("simulated-twin-gauge")).model
    fit = exactly(model, (Point(0, 3.0, 1.0, 1.0, True, conditions=(2.9,)),))
    fall = 0.05 + fit.maxpost[model.names.index("delta")]
    top, flow = fit.curve(np.array([3.0, 4.0]), Setting("fall", fall))
    assert band(fit, [4.0], Setting("stage_aux", 4 - fall)) == pytest.approx(interval([flow], top), rel=0.01)
    each_its_own = np.full((1, 1024), 4.0)
    flows = CurveDraws(fit).discharge(each_its_own, 4 - fall + np.zeros((1, 1, 1024)))
    assert np.quantile(flows, [0.025, 0.975], axis=1) == pytest.approx(interval([flow], top), rel=0.01)


def test_a_curve_that_is_dry_at_the_top_of_its_gaugings_has_none():
    fit = exactly(SQUARE, points_of([-1.0], [0.0], 0.1))
    assert band(fit, [1.0], Setting()) == pytest.approx(np.full((2, 1), 10.0))


def test_it_does_not_average_out_of_a_series():
    record = record_of(seconds("2021-01-01") + DAY // 4 * np.arange(4 * 31 + 1), TWICE)
    made = hydrograph(HydrographRequest(StageRequest(record), (Validity(rated().fit, EARLIEST, LATEST),)))
    month = made.summaries["month"]
    for flows in (made.steps, month.flows["mean"], month.flows["maximum"]):
        assert flows.maxpost[0] == pytest.approx(20)
        assert flows.bounds[0, :, 0] == pytest.approx([20, 20])
        assert flows.bounds[2, :, :1] == pytest.approx(interval([20]), rel=0.01)


def brook(allowance):
    project = open_station(BROOK).project
    (curve,) = project.of_kind(RatingCurve)
    curve = replace(curve, extrapolation=allowance)
    return project.with_component(curve), curve


def test_it_reaches_the_design_flood():
    def floods(allowance):
        project, curve = brook(allowance)
        *_, stages, flows = project.components
        top = max(request_for(project, curve).fit_input.stage)
        peaks = top * (1.5 + 0.1 * np.random.default_rng(0).gumbel(size=30))
        days = np.arange(30 * 365)
        stage = np.where(days % 365 == 190, peaks[days // 365], top / 2)
        record = record_of(seconds("1991-01-01") + DAY * days, stage, is_daily=True)
        project = project.with_component(replace(stages, record=record, errors=(), edits=()))
        (request,), (result,) = graph_of(project, OUTCOMES).compute_needs(
            FloodFrequency((flows.id,), law="log-normal")
        )
        return main_fit(request), result.rating.fit.gauged_flows.max()

    (plain, top), (wide, _) = floods(None), floods(0.4)
    assert [year.discharge for year in wide.used] == [year.discharge for year in plain.used]
    # A power of a log-normal variable is log-normal, so each design flood is stretched as a discharge is.
    widths = [np.log(each.table.streamflow[1] / each.table.streamflow[0]) for each in (plain, wide)]
    added = 2 * 1.96 * 0.2 * np.log(plain.table.maxpost / top)
    assert (added > 2 * widths[0]).all()
    assert widths[1] == pytest.approx(np.hypot(widths[0], added), rel=0.1)
    assert (wide.table.total[1] > plain.table.total[1]).all()


def test_it_leaves_the_residuals_alone_and_is_told_in_the_workbook_and_the_report(tmp_path):
    (project, curve), (plain_project, plain_curve) = brook(0.4), brook(None)
    plain = graph_of(plain_project, OUTCOMES).compute(plain_curve)
    wide = graph_of(project, OUTCOMES).compute(curve)
    used = [point.active for point in wide.rating.request.points]
    assert wide.rating.residuals.log_score[used].tolist() == plain.rating.residuals.log_score[used].tolist()
    assert wide.rating.table.maxpost.tolist() == plain.rating.table.maxpost.tolist()
    assert wide.rating.table.total_high[-1] > plain.rating.table.total_high[-1]
    write_workbook(tmp_path / "curve.xlsx", wide)
    cells = [str(cell) for row in load_workbook(tmp_path / "curve.xlsx")["Equation"].values for cell in row]
    for texts in (cells, map(str, report_blocks(project, wide))):
        assert any("Allowance for extrapolation" in text and "−24 % to +31 %" in text for text in texts)
    notices = bam_content(project, OUTCOMES)[1]
    assert any("no allowance for extrapolation" in str(notice) for notice in notices)


def test_a_curve_with_no_gaugings_has_none():
    project, curve = brook(0.4)
    assert request_for(project, replace(curve, gaugings=None)).allowance == 0


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("true", 0.4),
        ("false", None),
        ("0.25", 0.25),
        ("40", "at most 1"),
        ("-1", "negative"),
        ('"x"', "not a number"),
    ],
)
def test_the_station_file_key(tmp_path, text, expected):
    path = tmp_path / "station.toml"
    control = '[[control]]\nk = "0 ± 1"\na = "10 ± 5"\nc = "1.5 ± 0.1"\n'
    path.write_text(f"extrapolation_allowance = {text}\n{control}", encoding="utf-8")
    if isinstance(expected, str):
        with pytest.raises(InputError, match=f"extrapolation_allowance.*{expected}"):
            open_station(path)
    else:
        assert open_station(path).project.of_kind(RatingCurve)[0].extrapolation == expected
