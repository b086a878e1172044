"""Simulated stations that the fit must handle unaided."""

import numpy as np
import pytest
from msgspec.structs import replace
from scipy import stats
from support import (
    DEFAULT_ERROR,
    fixed,
    kac,
    normal,
    points_of,
    simulated_request,
    uniform,
    weir_then_channel,
)

from baratinage_qt.common.messages import InputError
from baratinage_qt.engine.distributions import Prior
from baratinage_qt.models.structural import StructuralError
from baratinage_qt.records.gaugings import Gauging, Uncertainties, to_points
from baratinage_qt.studies.rating.fitting.bands import bands
from baratinage_qt.studies.rating.fitting.fit import fit
from baratinage_qt.studies.rating.fitting.rating import RatingRequest, rate

FLAT, POSITIVE = Prior("flat"), Prior("flat positive")
C1, C2 = normal(1.5, 0.025), normal(1.67, 0.025)
STAGES = np.array([0.3, 0.8, 1.5, 2.4])


def assert_finds_the_river(request, flow=1.0, depth=1.0, datum=0.0, within=0.05):
    found = fit(request.fit_input)
    assert found.converged
    curve, true = bands(found, datum + depth * STAGES), flow * weir_then_channel(STAGES)
    np.testing.assert_allclose(curve.maxpost, true, rtol=within)
    assert ((curve.total_low < true) & (true < curve.total_high)).all()
    return found


@pytest.mark.parametrize(
    "scale",
    [
        {"flow": 1e-4, "depth": 0.05},
        {"flow": 6500, "depth": 10},
        {"datum": 3812.4},
        {"datum": -430.0, "flow": 1e-3, "depth": 0.1},
    ],
    ids=["a spring of a litre a second", "200,000 m3/s", "elevations", "a brook below sea level"],
)
def test_any_size_of_river(scale):
    assert_finds_the_river(simulated_request(**scale), **scale)


@pytest.mark.parametrize(
    "priors",
    [
        (normal(0, 100), uniform(0, 1e5), C1, normal(0, 100), Prior("lognormal", (0.0, 5.0)), C2),
        (FLAT, POSITIVE, C1, FLAT, FLAT, C2),
        (FLAT, POSITIVE, uniform(0.5, 3), normal(1, 0.3), POSITIVE, uniform(1, 3)),
        (
            Prior("triangle", (0.0, -1.0, 0.5)),
            Prior("exponential", (2.0, 10.0)),
            fixed(1.5),
            fixed(1),
            normal(5, 2),
            fixed(5 / 3),
        ),
    ],
    ids=["vague", "flat", "flat with free exponents", "triangle, exponential and fixed"],
)
def test_any_priors(priors):
    assert_finds_the_river(simulated_request(priors=priors, error=StructuralError((POSITIVE, POSITIVE))))


def test_flat_priors_on_elevations():
    assert_finds_the_river(
        simulated_request(datum=1250.0, priors=(FLAT, POSITIVE, C1, FLAT, POSITIVE, C2)), datum=1250.0
    )


@pytest.mark.parametrize("scale", [{}, {"flow": 1e-4, "depth": 0.05}])
def test_three_gaugings(scale):
    assert_finds_the_river(simulated_request(count=3, **scale), within=0.2, **scale)


def test_one_gauging():
    assert fit(simulated_request(count=1).fit_input).converged


def test_a_gauging_of_zero_flow():
    request = simulated_request()
    gaugings = (Gauging(-0.05, 0.0, 10.0), *(Gauging(p.stage, p.discharge, 6.0) for p in request.points))
    points, _ = to_points(gaugings, Uncertainties())
    assert 2 * points[0].sd == pytest.approx(min(p.discharge for p in request.points) / 10)
    found = assert_finds_the_river(replace(request, points=points))
    # With no uncertainty of its own, that gauging would drag γ1 down to nothing.
    assert np.median(found.draws[-2]) > 1e-3


def test_a_conjugate_case_matches_its_closed_form():
    """With k, c and the γ fixed, Q is linear in a, whose posterior is then Gaussian."""
    stage, gauged, sd = np.array([1.0, 2, 3]), np.array([9.0, 43, 88]), np.array([1.0, 2, 6])
    model, error = kac("1", fixed(0), normal(12, 2), fixed(2)), StructuralError((fixed(1.5), fixed(0)))
    precision = 1 / 2**2 + np.sum(stage**4 / (sd**2 + 1.5**2))
    mean = (12 / 2**2 + np.sum(stage**2 * gauged / (sd**2 + 1.5**2))) / precision
    rating = rate(RatingRequest(model, error, points_of(stage, gauged, sd)))
    posterior = stats.norm(mean, precision**-0.5)
    assert rating.parameter("a1").maxpost == pytest.approx(mean, abs=1e-3)
    assert rating.parameter("a1").quantiles == pytest.approx(
        posterior.ppf([0.025, 0.5, 0.975]), abs=0.15 * posterior.std()
    )
    curve, total_sd = bands(rating.fit, np.array([2.0])), np.hypot(4 * posterior.std(), 1.5)
    assert [*curve.total_low, *curve.total_high] == pytest.approx(
        stats.norm(4 * mean, total_sd).interval(0.95), abs=0.15 * total_sd
    )


def test_everything_fixed():
    model = kac("1", fixed(0), fixed(10), fixed(2))
    for error, points in ((None, ()), (StructuralError((fixed(1), fixed(0))), points_of([1.0], [9.0], 1))):
        curve = bands(rate(RatingRequest(model, error, points)).fit, np.array([2.0]))
        assert [*curve.parametric_low, *curve.maxpost, *curve.parametric_high] == pytest.approx([40] * 3)


def test_no_gaugings_gives_the_prior_curve_and_no_total_band():
    found = rate(RatingRequest(kac("1", fixed(1), normal(10, 2), fixed(2)), DEFAULT_ERROR)).fit
    curve = bands(found, np.array([3.0]))
    assert curve.maxpost == pytest.approx([40])
    assert [*curve.parametric_low, *curve.parametric_high] == pytest.approx(
        stats.norm(40, 8).interval(0.95), abs=1
    )
    assert np.isnan([curve.total_low, curve.total_high]).all()
    assert curve.extrapolated.all()


def test_a_prior_curve_whose_modes_are_infeasible_still_has_a_centre():
    model = kac("10 01", normal(1, 0.3), normal(10, 1), C1, normal(0.9, 0.3), normal(5, 1), C2)
    assert np.isfinite(rate(RatingRequest(model)).table.maxpost).all()


def test_one_seed_gives_one_result_whatever_the_order_of_the_gaugings():
    request = simulated_request(count=8)
    first = fit(request.fit_input)
    assert np.array_equal(first.draws, fit(replace(request, points=request.points[::-1]).fit_input).draws)
    assert not np.array_equal(first.draws, fit(replace(request, seed=2).fit_input).draws)


@pytest.mark.parametrize(
    ("request_", "words"),
    [
        (
            simulated_request(priors=(normal(2, 0.05), normal(10, 1), C1, normal(1, 0.05), normal(5, 1), C2)),
            "control 2, k.*above that of control 1",
        ),
        (
            simulated_request(priors=(normal(0, 0.1), fixed(0), C1, normal(1, 0.1), normal(5, 1), C2)),
            "control 1, a.*must be above 0",
        ),
        (RatingRequest(kac("1", normal(0, 1), POSITIVE, C1)), "control 1, a.*Give this prior bounds"),
        (
            simulated_request(count=2, error=StructuralError((POSITIVE, POSITIVE))),
            "γ1.*Give this prior bounds",
        ),
        (
            simulated_request(priors=(normal(0, 0.1), normal(10, 1), C1, normal(9, 0.1), POSITIVE, C2)),
            "control 2, a.*no gauging pins it down",
        ),
    ],
)
def test_priors_that_allow_no_result_say_which_one_to_mend(request_, words):
    with pytest.raises(InputError, match=words):
        rate(request_)


def test_the_number_of_threads_changes_nothing(monkeypatch):
    def draws(threads):
        monkeypatch.setenv("BARATINAGE_THREADS", threads)
        return fit(simulated_request().fit_input).draws

    assert np.array_equal(draws("1"), draws("5"))
