"""Curves by period, against the thesis's prior formulas and BaM's run of Meyras."""

import numpy as np
import pytest
from msgspec.structs import replace
from rivers import discharge
from scipy.optimize import brentq
from support import (
    DEFAULT_ERROR,
    STATIONS,
    assert_parameters_agree,
    bac,
    fixed,
    kac,
    needs_shared,
    normal,
    rated,
    record_of,
    reference,
    seconds,
)

from baratinage_qt.common.messages import InputError
from baratinage_qt.hydraulics.priors import Estimate
from baratinage_qt.models.conditions import Setting
from baratinage_qt.records.gaugings import Point
from baratinage_qt.records.times import DAY, EARLIEST, LATEST
from baratinage_qt.studies.rating.fitting.family import shift_against_stage
from baratinage_qt.studies.rating.fitting.fit import FitInput, fit
from baratinage_qt.studies.rating.fitting.rating import RatingRequest, rate
from baratinage_qt.studies.rating.inputs.periods import Periods, ShiftEntry
from baratinage_qt.studies.series.flows import HydrographRequest, Validity
from baratinage_qt.studies.series.hydrograph import step_hydrograph
from baratinage_qt.studies.stages.limnigraph import RatingShift, StageRequest, limnigraph

BASE = bac("10 11", 99, fixed(0), fixed(10), fixed(1.5), fixed(9), fixed(20), fixed(1.67))
BOTH = (ShiftEntry(offsets=(0, 1)),) * 3


def prior_draws(periods):
    model = periods.model(BASE)
    return dict(
        zip(
            model.derived_names,
            model.derived(fit(FitInput(model)).draws.reshape(len(model.names), -1)),
            strict=True,
        )
    )


@pytest.mark.parametrize(
    ("settings", "variances", "between_controls", "between_periods"),
    [
        ({"link": "additive"}, (2 * (0.25 + 0.09), 2 * 0.25), 2 * 0.25, 0.25),
        ({"link": "none"}, (2 * 0.25, 2 * 0.25), 0, 0.25),
        ({"link": "multiplicative"}, (2 * 0.25, 2 * 0.25 * (1 + 0.04)), 2 * 0.25, 0.25 * 1.04),
        ({"link": "additive", "changes": "cumulated"}, (0.25 + 0.09, 0.25), 0.25, 0),
    ],
)
def test_links_give_the_covariances_of_table_5_2(settings, variances, between_controls, between_periods):
    draws = prior_draws(
        Periods(BOTH, reference=2.0, global_offset=1.0, local_offset=0.6, factor=0.4, **settings)
    )
    assert np.ptp(draws["b1_2"]) == np.ptp(draws["b2_2"]) == 0
    assert (draws["b1_4"].var(), draws["b2_4"].var()) == pytest.approx(variances, rel=0.08)
    assert np.cov(draws["b1_4"], draws["b2_4"])[0, 1] == pytest.approx(between_controls, abs=0.04)
    assert np.cov(draws["b2_3"], draws["b2_4"])[0, 1] == pytest.approx(between_periods, abs=0.03)
    assert np.cov(draws["b2_1"], draws["b2_4"])[0, 1] == pytest.approx(0, abs=0.03)


def test_only_what_is_ticked_moves_and_a_surveyed_change_runs_forward_in_time():
    draws = prior_draws(
        Periods(
            (ShiftEntry(offsets=(1,), change=Estimate(-0.4, 0.0)), ShiftEntry(coefficients=(0,))), link="none"
        )
    )
    assert "b1_1" not in draws
    assert [draws[f"b2_{period}"][0] for period in (1, 2, 3)] == pytest.approx([9.4, 9, 9])
    assert np.array_equal(draws["a1_1"], draws["a1_2"])
    assert np.log(draws["a1_1"]).std() == pytest.approx(0.1, rel=0.05)


@pytest.mark.parametrize(
    ("shifts", "words"),
    [
        ((ShiftEntry("2010-01-01", (0,)), ShiftEntry("2009-01-01", (0,))), "after the shift before"),
        ((ShiftEntry("2010-01-01", (0,)), ShiftEntry("", (0,))), "not a date"),
        ((ShiftEntry("2010-01-01"),), "tick what changes"),
    ],
)
def test_wrong_shifts_are_named(shifts, words):
    with pytest.raises(InputError, match=words):
        Periods(shifts).model(BASE)


@pytest.fixture(scope="module")
def rating():
    """Q = 10·(h − b)^1.5, with b = 0.3 before 1890, then no gauging, then b = 0 from 1900."""
    shifts = tuple(ShiftEntry(date, (0,)) for date in ("1890-01-01", "1900-01-01"))
    model = Periods(shifts).model(kac("1", normal(0, 0.2), normal(10, 3), normal(1.5, 0.03)))
    depth, errors = np.tile(np.linspace(0.2, 2, 15), 2), np.random.default_rng(0).normal(1, 0.02, 30)
    points = (
        Point(i, d + 0.3 * (i < 15), 10 * d**1.5 * e, 0.2 * d**1.5, conditions=(1.0 + 2 * (i >= 15),))
        for i, (d, e) in enumerate(zip(depth, errors, strict=True))
    )
    return rate(RatingRequest(model, DEFAULT_ERROR, tuple(points)))


def test_a_period_with_no_gauging_gets_a_wider_curve(rating):
    first, empty, last = (rating.bands(np.array([1.0]), Setting("period", period)) for period in (1, 2, 3))
    assert (first.maxpost[0], last.maxpost[0]) == pytest.approx((10 * 0.7**1.5, 10), rel=0.02)
    assert empty.parametric_high - empty.parametric_low > 10 * (last.parametric_high - last.parametric_low)
    assert np.nanmedian(shift_against_stage(rating.family[0], rating.family[2])) == pytest.approx(
        -0.3, abs=0.01
    )


def test_a_hydrograph_switches_curve_and_keeps_the_periods_dependent(rating):
    record = record_of([seconds("1889-12-31T23:59"), seconds("1900-01-01")], [2.3, 2.0])
    made = step_hydrograph(HydrographRequest(StageRequest(record), (Validity(rating.fit, EARLIEST, LATEST),)))
    assert made.steps.maxpost == pytest.approx([10 * 2**1.5] * 2, rel=0.02)
    assert np.corrcoef(made.realisations().cases(slice(None))[1])[0, 1] > 0.8


def channel(stage):
    return 25 * (stage - 0.4) ** 1.67


@pytest.mark.parametrize("second", ["k", "b"])
def test_a_scoured_riffle_leaves_the_channel_as_it_was(second):
    """The riffle, 5·(h − b)^1.5, sinks by 20 cm; the new period is gauged on it alone."""
    rng, points = np.random.default_rng(3), []
    for period, crest, top in ((1.0, 0.0, 2.5), (2.0, -0.2, 0.4)):
        for stage in np.linspace(crest + 0.15, top, 20).tolist():
            flow = max(5 * (stage - crest) ** 1.5, channel(max(stage, 0.4)))
            points.append(
                Point(len(points), stage, rng.normal(flow, 0.01 * flow), 0.01 * flow, conditions=(period,))
            )
    riffle, size = (normal(0, 0.1), normal(5, 1), normal(1.5, 0.025)), (normal(25, 5), normal(1.67, 0.025))
    base = kac("10 01", *riffle, normal(0.7, 0.2), *size)
    if second == "b":
        base = bac("10 01", 4.0, *riffle, normal(0.4, 0.2), *size)
    model = Periods((ShiftEntry(offsets=(0,)),), reference=1.0).model(base)
    rating, stage = rate(RatingRequest(model, DEFAULT_ERROR, tuple(points))), np.array([1.2, 2.0])
    before, after = (rating.bands(stage, Setting("period", period)).maxpost for period in (1, 2))
    assert after == pytest.approx(before, rel=1e-8)
    assert after == pytest.approx(channel(stage), rel=0.01)
    takeover = brentq(lambda h: 5 * (h + 0.2) ** 1.5 - channel(h), 0.41, 2)
    assert rating.parameter("k2_2").maxpost == pytest.approx(takeover, abs=0.02)


@pytest.mark.parametrize("rows", ["10 01", "100 010 011", "100 010 001", "100 110 001", "100 110 101"])
@pytest.mark.parametrize("sizes", [(4, 20, 90), (30, 12, 9)], ids=["overtaken", "drowned"])
@pytest.mark.parametrize("kind", ["offsets", "coefficients"])
def test_each_control_keeps_its_own_law_unless_it_is_ticked(rows, sizes, kind):
    count = len(rows.split())
    base = kac(rows, *[fixed(0)] * 3 * count)
    given = np.array([[0, sizes[0], 1.5, 0.8, sizes[1], 1.67, 2.5, sizes[2], 1.67]]).T[: 3 * count].copy()
    for ticked in range(count):
        model = Periods((ShiftEntry(**{kind: (ticked,)}),), reference=1.0, link="none").model(base)
        parameters = np.vstack([given, [[0.02]]])
        derived = dict(zip(model.derived_names, model.derived(parameters)[:, 0], strict=True))
        b, a = base.derived(given)[:, 0], given[1::3, 0].copy()
        b[ticked] += 0.02 * (kind == "offsets")
        a[ticked] *= np.exp(0.02 * (kind == "coefficients"))
        assert [derived[f"b{j + 1}_2"] for j in range(count)] == pytest.approx(b, abs=1e-9)
        k = [derived.get(f"k{j + 1}_2", given[3 * j, 0]) for j in range(count)]
        assert k == pytest.approx(given[0::3, 0], abs=0.35)  # the same crossing, and not the other
        stage = np.linspace(0.1, 4, 40)
        expected = [discharge(rows.split(), k, b, a, given[2::3, 0], h) for h in stage]
        assert model.discharge(parameters, stage, np.full((1, 40), 2.0))[:, 0] == pytest.approx(expected)


def test_dated_shifts_are_straight_in_stage_and_in_time():
    shifts = (RatingShift(DAY, (0.0,), (0.0,)), RatingShift(3 * DAY, (1.0, 2.0), (-0.2, 0.0)))
    request = StageRequest(record_of(DAY * np.array([0, 2, 3, 4, 5]), [1, 1, 1.5, 0.5, 3]))
    assert limnigraph(replace(request, shifts=shifts)).stage == pytest.approx([1, 0.9, 1.4, 0.3, 3])


@needs_shared
def test_meyras_agrees_with_its_reference():
    rating, expected = (
        rated(STATIONS / "meyras-periods.toml")[1].rating,
        reference("meyras-periods")["parameters"],
    )
    assert rating.fit.converged
    assert_parameters_agree(
        rating, {name: each for name, each in expected.items() if name.startswith("b1")}, 2
    )
    assert_parameters_agree(
        rating, {name: each for name, each in expected.items() if not name.startswith("b1")}
    )
