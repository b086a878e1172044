"""Each check on a simulated station that should trigger it, and on a sound one that should not."""

import re
from functools import cache

import numpy as np
import pytest
from msgspec.structs import replace
from support import DEFAULT_ERROR, bac, fixed, kac, normal, points_of, preset, simulated_request

from baratinage_qt.hydraulics.control import Control
from baratinage_qt.hydraulics.priors import Estimate
from baratinage_qt.hydraulics.roughness import as_estimate, cowan_range
from baratinage_qt.models.structural import StructuralError
from baratinage_qt.records.gaugings import Gauging, Point
from baratinage_qt.studies.comparison.ranking import percent_difference, ranking
from baratinage_qt.studies.rating.checks.all_checks import findings
from baratinage_qt.studies.rating.checks.gaugings import new_gauging
from baratinage_qt.studies.rating.fitting.bands import bands
from baratinage_qt.studies.rating.fitting.fit import fit
from baratinage_qt.studies.rating.fitting.rating import RatingRequest, rate
from baratinage_qt.studies.rating.fitting.section import outlines
from baratinage_qt.studies.rating.fitting.table_stages import TableSettings
from baratinage_qt.studies.rating.fitting.trial import TrialRequest, try_gauging
from baratinage_qt.studies.rating.inputs.formula_configuration import FormulaConfiguration, FormulaParameter

SOUND = simulated_request(count=40)
PRIORS = SOUND.model.priors
YEARS = 1980 + np.random.default_rng(0).permutation(40)
ROWS = [Gauging(time=f"{year}-06-01") for year in YEARS]
ONE_CHANNEL = replace(SOUND, model=kac("1", normal(0, 0.3), normal(8, 3), normal(1.67, 0.025)))

rating_of = cache(rate)


def controls(channel_width):
    return [
        Control("rectangular weir", estimates={"width": Estimate(5.0, 1.0)}),
        Control(estimates={"width": Estimate(channel_width, 1.0)}),
    ]


def found(request, check, width=40.0):
    return [
        finding for finding in findings(rating_of(request), ROWS, controls(width)) if finding.check == check
    ]


def scaled(factors):
    points = (
        replace(point, discharge=point.discharge * factor)
        for point, factor in zip(SOUND.points, factors, strict=True)
    )
    return replace(SOUND, points=tuple(points))


def with_prior(index, prior):
    return replace(SOUND, model=replace(SOUND.model, priors=(*PRIORS[:index], prior, *PRIORS[index + 1 :])))


def test_a_sound_station_gets_no_warning():
    assert [f for f in findings(rating_of(SOUND), ROWS, controls(40.0)) if f.level == "warning"] == []


@pytest.mark.parametrize(
    ("check", "request_", "words"),
    [
        (
            "outlier",
            scaled(np.where(np.arange(40) == 20, 1.35, 1)),
            f"Gauging 21 of {YEARS[20]}-06-01.*above the curve",
        ),
        ("prior conflict", with_prior(0, normal(0.25, 0.03)), "prior of k1"),
        ("uninformed control", with_prior(3, normal(4, 0.2)), "control 2"),
        ("stage drift", ONE_CHANNEL, "follows the stage"),
        ("time drift", scaled(np.where(YEARS > 2000, 1.12, 1)), "over time"),
        (
            "decisive",
            replace(SOUND, points=(*SOUND.points[:14], replace(SOUND.points[-1], sd=0.1))),
            "Gauging 40",
        ),
        (
            "range",
            RatingRequest(bac("1", 1.0, *PRIORS[:3]), table=TableSettings(0.0, 2.0)),
            "highest stage, 1 m",
        ),
        ("range", RatingRequest(preset("circular weir", b=0, D=1).model()), "no discharge at"),
        (
            "range",
            RatingRequest(
                FormulaConfiguration(
                    "a*h - 9", parameters={"a": FormulaParameter(estimate=Estimate(1.0, 0.1))}
                ).model()
            ),
            "negative discharge",
        ),
        ("feasible", RatingRequest(with_prior(3, normal(-0.3, 0.2)).model), "of the draws from the priors"),
    ],
)
def test_a_check_fires_on_its_fault_alone_and_gives_advice(check, request_, words):
    first = found(request_, check)[0]
    assert re.search(words, str(first.text))
    assert first.advice
    assert not found(SOUND, check)
    assert not found(RatingRequest(SOUND.model), check)


def test_a_gauging_a_little_apart_is_only_noted():
    rating = rating_of(SOUND)
    just_outside = 1.075 * rating.residuals.rated[20] / SOUND.points[20].discharge
    assert 20 in [
        finding.row for finding in found(scaled(np.where(np.arange(40) == 20, just_outside, 1)), "gauging")
    ]
    assert 20 not in [finding.row for finding in found(SOUND, "gauging")]


def test_too_many_gaugings_apart():
    too_sure = replace(
        SOUND,
        error=StructuralError((fixed(0), fixed(0))),
        points=tuple(replace(p, sd=p.sd / 4) for p in SOUND.points),
    )
    assert [finding.level for request in (too_sure, SOUND) for finding in found(request, "agreement")] == [
        "warning",
        "good",
    ]


def test_the_extrapolated_range_follows_the_gaugings_used():
    shorter = replace(SOUND, points=(*SOUND.points[:-1], replace(SOUND.points[-1], active=False)))
    assert "Above 2.5 m" in str(found(SOUND, "extrapolation")[0])
    assert "Above 2.44 m" in str(found(shorter, "extrapolation")[0])
    assert not found(RatingRequest(SOUND.model), "extrapolation")


def test_a_channel_that_is_not_wide():
    assert "Control 2 is not wide: 6.0 m" in str(found(SOUND, "narrow channel", 6.0)[0])
    assert not found(SOUND, "narrow channel", 40.0)


@pytest.mark.parametrize(("discharge", "level"), [(16.5, "good"), (20.0, "warning"), (13.0, "warning")])
def test_a_new_gauging_is_checked_without_moving_the_curve(discharge, level):
    point = Point(0, 1.5, discharge, 0.5)  # the true flow is 16.15
    assert new_gauging(try_gauging(TrialRequest(rating_of(SOUND).fit, point))).level == level


def test_a_new_gauging_is_not_passed_by_a_band_that_would_pass_anything():
    vague = rating_of(replace(SOUND, error=StructuralError((fixed(0.5),), "proportional"))).fit
    far, near = (
        new_gauging(try_gauging(TrialRequest(vague, Point(0, 1.5, discharge, 0.5))))
        for discharge in (24.0, float(vague.discharge(np.array([1.5]))[0]) + 0.5)
    )
    assert (far.level, near.level) == ("warning", "note")
    assert "too uncertain" in str(far)


def test_leave_one_out_matches_refitting_without_the_gauging():
    request = simulated_request(count=10)
    quick = rate(request).residuals
    for index in (2, 5, 8):
        left_out = tuple(replace(point, active=point.row != index) for point in request.points)
        exact = rate(replace(request, points=left_out)).residuals
        assert quick.probability[index] == pytest.approx(exact.probability[index], abs=0.03)
        assert quick.log_score[index] == pytest.approx(exact.log_score[index], abs=0.1)


def test_the_next_gauging_goes_where_there_is_none_and_narrows_the_band_as_promised():
    request = replace(SOUND, points=SOUND.points[:12], table=TableSettings(0.2, 3.0, 0.1))
    rating = rate(request)
    stage, percent = rating.worth.best[0]
    assert stage > 1.5
    assert f"near {stage:.2f}".rstrip("0.") in str(found(request, "next gauging")[0])

    def width_after(h):
        flow = float(rating.fit.discharge(np.array([h]))[0])
        after = bands(
            fit(replace(request, points=(*request.points, Point(12, h, flow, 0.03 * flow))).fit_input),
            rating.table.stage,
        )
        before = rating.table.parametric_high - rating.table.parametric_low
        return np.average(
            (after.parametric_high - after.parametric_low) / before,
            weights=before / rating.table.parametric_high,
        )

    assert 100 * (1 - width_after(stage)) == pytest.approx(percent, abs=10)
    assert width_after(0.4) > 0.85
    assert not found(RatingRequest(kac("1", fixed(0), fixed(1), fixed(1))), "next gauging")


def test_the_right_model_ranks_first_and_a_twin_is_as_good():
    ratings = [
        rating_of(request)
        for request in (ONE_CHANNEL, SOUND, replace(SOUND, seed=2), RatingRequest(SOUND.model))
    ]
    scores, count = ranking(ratings)
    assert count == 40
    assert [(score.index == 0, score.is_clearly_behind) for score in scores] == [
        (False, False),
        (False, False),
        (True, True),
    ]


def test_curves_on_other_gaugings_are_not_ranked():
    other = replace(SOUND, points=points_of([1.0, 2, 3], [10.0, 23, 40], 1), error=DEFAULT_ERROR)
    assert ranking([rating_of(SOUND), rate(other)]) == ([], 0)


def test_percent_differences():
    table = TableSettings(0.0, 2.0, 1.0)
    first, second = (
        rate(RatingRequest(kac("1", fixed(0), fixed(a), fixed(2)), table=table)).table for a in (10, 12)
    )
    assert percent_difference(second, first) == pytest.approx([np.nan, 20, 20], nan_ok=True)


def test_the_section_puts_an_added_floodway_beside_the_channel():
    model = kac("10 11", fixed(0), fixed(10), fixed(2.5), fixed(2), fixed(30), fixed(1.67))
    shapes = [
        Control("triangular channel", estimates={"angle": Estimate(90.0, 0.0)}),
        Control(estimates={"width": Estimate(50.0, 0.0)}),
    ]
    drawn = outlines(rate(RatingRequest(model, table=TableSettings(0.0, 3.0))), shapes)
    boxes = [[x.min(), x.max(), y.min(), y.max()] for x, y in drawn.values()]
    assert np.array(boxes) == pytest.approx(np.array([[-3, 3, 0, 3], [3, 53, 2, 3]]))


def test_roughness():
    # Earth, slightly irregular, with high vegetation and moderate meanders.
    low, high = cowan_range([0, 1, 0, 0, 3, 1])
    assert (low + high) / 2 == pytest.approx((0.020 + 0.005 + 0.0375) * 1.15)
    assert as_estimate((0.025, 0.05), manning=False) == Estimate(30, 10)
    assert as_estimate((0.025, 0.05), manning=True) == Estimate(0.0375, 0.0125)
