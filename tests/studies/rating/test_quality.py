"""The verdict on how good a curve is, on simulated rivers whose truth is known."""

from functools import cache

import numpy as np
import pytest
from msgspec.structs import replace
from support import DEFAULT_ERROR, example, fixed, kac, normal, points_of, rated, simulated_request

from baratinage_qt.models.structural import StructuralError
from baratinage_qt.records.gaugings import Gauging
from baratinage_qt.studies.comparison.component import Comparison
from baratinage_qt.studies.comparison.result import ComparisonResult
from baratinage_qt.studies.comparison.tables import ranking_table
from baratinage_qt.studies.rating.checks.all_checks import findings
from baratinage_qt.studies.rating.fitting.missing_control import missing_control
from baratinage_qt.studies.rating.fitting.quality import quality
from baratinage_qt.studies.rating.fitting.rating import RatingRequest, rate

rating_of = cache(rate)
STAGE = np.linspace(0.2, 3, 40)
NOISE = 1 + 0.03 * np.random.default_rng(4).standard_normal(40)
CHANNEL = (normal(0, 0.3), normal(10, 4), normal(1.67, 0.025))


def request(flow, *priors, rows="1", stage=STAGE, error=DEFAULT_ERROR):
    """Gauged to ± 6 %."""
    gauged = flow * NOISE[: len(flow)]
    return RatingRequest(kac(rows, *(priors or CHANNEL)), error, points_of(stage, gauged, 0.03 * gauged))


FLOODED = 10 * STAGE ** (5 / 3) + 150 * np.maximum(STAGE - 2, 0) ** (5 / 3)
WITHOUT_FLOODWAY = request(FLOODED)
WITH_FLOODWAY = request(
    FLOODED, *CHANNEL, normal(2.1, 0.2), normal(130, 40), normal(1.67, 0.025), rows="10 11"
)


def checks(asked):
    """The first finding of each check."""
    found = findings(rating_of(asked), [Gauging()] * len(asked.points), ())
    return {finding.check: finding for finding in reversed(found)}


def warned(asked):
    return {name for name, finding in checks(asked).items() if finding.level == "warning"}


def test_the_figures_are_those_of_the_simulation():
    """A structural sd fixed at 5 % gives ± 9.8 %, and the fit adds a little."""
    asked = request(10 * STAGE ** (5 / 3), error=StructuralError((fixed(0.05),), "proportional"))
    found = quality(rating_of(asked))
    assert (found.own, found.scatter) == pytest.approx((6, 6), rel=0.25)
    assert (found.middle.percent, found.high.percent) == pytest.approx((10, 10), abs=0.7)
    assert (found.middle.stage, found.high.stage) == pytest.approx((1.6, 3), abs=0.08)
    assert checks(asked)["band"].headline
    assert not warned(asked)


def test_a_curve_that_agrees_by_its_width_alone_is_amber_and_told_where_a_control_is_missing():
    assert warned(WITHOUT_FLOODWAY) >= {"scatter", "band", "missing control"}
    assert checks(WITHOUT_FLOODWAY)["agreement"].level == "note"
    assert missing_control(rating_of(WITHOUT_FLOODWAY)).stage == pytest.approx(2, abs=0.2)
    assert not warned(WITH_FLOODWAY)
    assert missing_control(rating_of(WITH_FLOODWAY)) is None


def test_a_wide_band_over_gaugings_that_fit_is_amber_and_blames_no_control():
    found = warned(request(10 * STAGE ** (5 / 3), error=StructuralError((fixed(0.25),), "proportional")))
    assert found & {"band", "scatter", "missing control"} == {"band"}


@pytest.mark.parametrize("row", [0, -1])
def test_one_faulty_gauging_is_not_taken_for_a_control(row):
    flow = 10 * STAGE ** (5 / 3)
    flow[row] *= 0.5
    assert missing_control(rating_of(request(flow))) is None


def test_three_gaugings_are_too_few_however_narrow_the_band():
    stage = np.array([0.5, 1.0, 2.0])
    asked = request(10 * stage ** (5 / 3), stage=stage, error=StructuralError((fixed(0.01),), "proportional"))
    assert warned(asked) == {"few gaugings"}


def test_gaugings_of_one_flow_vouch_for_no_curve():
    stage = np.linspace(1, 1.03, 8)
    assert "few gaugings" in warned(request(10 * stage ** (5 / 3), stage=stage))


def test_a_trickle_that_the_curve_takes_for_no_flow_is_named():
    """A notch passes 20 to 40 L/s below the channel's bed."""
    stage = np.append([-0.15, -0.1, -0.05], STAGE[:37])
    found = checks(request(np.append([0.02, 0.03, 0.04], 10 * stage[3:] ** (5 / 3)), stage=stage))
    assert found["low flow"].headline
    assert "Unreliable below 0.2" in str(found["low flow"])
    assert "found flow where the curve gives none" in str(found["far gauging"])
    assert "low flow" not in checks(simulated_request(count=40))


@pytest.mark.parametrize("name", ["simulated-twin-gauge", "simulated-hysteresis"])
def test_a_family_of_curves_has_the_same_figures(name):
    curve = rated(example(name))[1]
    assert {each.check: each.level for each in curve.findings}.items() >= {
        "scatter": "good",
        "band": "good",
    }.items()


def test_a_ranking_gives_no_tick_to_a_curve_that_is_too_wide():
    def compared(*requests):
        return ComparisonResult("", Comparison(("a", "b")), ("A", "B"), tuple(map(rating_of, requests)))

    wider = replace(WITHOUT_FLOODWAY, error=StructuralError((fixed(0.9),), "proportional"))
    both_bad = compared(WITHOUT_FLOODWAY, wider)
    assert [str(each.text) for each in both_bad.warnings] == ["“A” scores best, but is not fit to use."]
    one_good = compared(WITHOUT_FLOODWAY, WITH_FLOODWAY)
    assert not one_good.warnings
    assert list(ranking_table(one_good).columns[1].values) == ["best", "not fit to use"]


def recent_shifts(factors, times):
    stage = np.roll(STAGE, 7)
    asked = request(10 * stage ** (5 / 3) * factors, stage=stage)
    found = findings(rating_of(asked), [Gauging(time=time) for time in times], ())
    return [finding for finding in found if finding.check == "recent shift"]


@pytest.mark.parametrize(("factor", "side"), [(1.2, "above"), (0.8, "below")])
def test_a_shift_that_only_the_latest_gaugings_show_is_named(factor, side):
    factors, years = np.append(np.ones(37), [factor] * 3), [f"{1980 + n}-05-01" for n in range(40)]
    (finding,) = recent_shifts(factors, years)
    assert (finding.level, finding.headline) == ("warning", True)
    assert f"% {side} the curve" in str(finding.text)
    assert not recent_shifts(np.ones(40), years)
    assert not recent_shifts(factors, years[::-1])
    assert not recent_shifts(factors, years[:37] + [years[-1]] * 3)


def test_a_floodway_that_rests_on_one_gauging_gets_no_tick():
    stage = np.append(np.linspace(0.2, 1.7, 25), 2.5)
    flow = 10 * stage ** (5 / 3)
    flow[-1] = 1.4 * (flow[-1] + 150 * 0.5 ** (5 / 3))
    floodway = (normal(2, 0.2), normal(150, 60), normal(1.67, 0.025))
    assert warned(request(flow, *CHANNEL, *floodway, rows="10 11", stage=stage)) == {"lone gauging"}
    assert "lone gauging" not in checks(WITH_FLOODWAY)


def test_one_gauging_has_one_band():
    assert str(checks(request(np.array([10.0]), stage=np.array([1.0])))["band"]).count("m³/s") == 1


def test_a_highest_gauging_far_above_the_others_may_be_an_overflow():
    stage = np.append(np.linspace(0.2, 1.7, 25), 2.5)
    flow = 10 * stage ** (5 / 3)
    flow[-1] += 150 * 0.4 ** (5 / 3)
    assert "overflow" in str(checks(request(flow, stage=stage))["outlier"].advice)
