"""Structural errors, and the errors of gaugings. All rivers here are simulated."""

import numpy as np
import pytest
from msgspec.structs import replace
from scipy import stats
from support import fixed, kac, normal, points_of, simulated_request, uniform, weir_then_channel

from baratinage_qt.hydraulics.priors import PriorEntry
from baratinage_qt.models.likelihood import Likelihood
from baratinage_qt.models.structural import FORMS, StructuralError
from baratinage_qt.records.gaugings import Gauging, Group
from baratinage_qt.studies.rating.fitting.bands import bands
from baratinage_qt.studies.rating.fitting.fit import fit
from baratinage_qt.studies.rating.fitting.rating import RatingRequest, rate
from baratinage_qt.studies.rating.inputs.error_model import ErrorModel
from baratinage_qt.studies.rating.inputs.gauging_set import GaugingSet

EQUATIONS = {
    "constant": lambda q, g1: g1 + 0 * q,
    "proportional": lambda q, g1: g1 * q,
    "linear": lambda q, g1, g2: g1 + g2 * q,
    "power": lambda q, g1, g2, g3: g1 + g2 * q**g3,
    "exponential": lambda q, g1, g2, g3: g1 + (g3 - g1) * (1 - np.exp(-q / g2)),
    "gaussian": lambda q, g1, g2, g3: g1 + (g3 - g1) * (1 - np.exp(-((q / g2) ** 2))),
}
TRUE_GAMMAS = {
    "constant": [0.5],
    "proportional": [0.08],
    "linear": [0.2, 0.06],
    "power": [0.1, 0.2, 0.7],
    "exponential": [0.1, 10, 2],
    "gaussian": [0.1, 10, 2],
}


@pytest.mark.parametrize("form", FORMS)
def test_each_form_gives_its_equations_likelihood(form):
    gammas, stage, gauged = (
        np.array(TRUE_GAMMAS[form], dtype=float),
        np.array([-1, 0.5, 2.0]),
        np.array([0.1, 3, 45]),
    )
    flow = 10 * np.maximum(stage, 0) ** 2
    likelihood = Likelihood(kac("1"), StructuralError((), form), points_of(stage, gauged, 0.3))
    expected = stats.norm(flow, np.hypot(0.3, EQUATIONS[form](flow, *gammas))).logpdf(gauged).sum()
    assert likelihood.log_total(
        np.array([[0.0], [10], [2]]), gammas[:, None], np.empty((0, 1))
    ) == pytest.approx([expected], rel=1e-12)


@pytest.mark.parametrize("form", FORMS)
def test_each_form_is_recovered_from_its_default_priors(form):
    rng, stage = np.random.default_rng(0), np.linspace(0.15, 2.5, 150)
    flow = weir_then_channel(stage)
    sd = EQUATIONS[form](flow, *TRUE_GAMMAS[form])
    points = points_of(stage, rng.normal(flow, np.hypot(sd, 0.01 * flow)), 0.01 * flow)
    error = ErrorModel().with_form(form).structural_error()
    found = fit(replace(simulated_request(error=error), points=points).fit_input)
    assert found.converged
    curve = bands(found, stage[[50, 120]])
    assert (curve.total_high - curve.total_low) / 3.92 == pytest.approx(sd[[50, 120]], rel=0.3)


def coverage(simulate, stations=40):
    """The share of stations whose parametric band holds the truth, with the error ignored and with it used."""
    hits = []
    for seed in range(stations):
        ignoring, using, stage, true = simulate(np.random.default_rng(seed))
        curves = [bands(fit(request.fit_input), np.array([stage])) for request in (ignoring, using)]
        hits.append([curve.parametric_low[0] <= true <= curve.parametric_high[0] for curve in curves])
    return np.mean(hits, axis=0)


MODEL = kac("1", normal(0, 0.1), normal(10, 2), fixed(1.67))
SMALL_ERROR = StructuralError((uniform(0, 0.02),), "proportional")


def test_using_the_uncertainty_of_stages_restores_coverage():
    def simulate(rng):
        k, a, read = rng.normal(0, 0.1), rng.normal(10, 2), np.linspace(0.5, 2, 12)
        flow = a * (rng.normal(read, 0.04) - k) ** 1.67
        points = points_of(read, flow * rng.normal(1, np.hypot(0.01, rng.uniform(0, 0.02)), 12), 0.01 * flow)
        unsure = tuple(replace(point, stage_sd=0.04) for point in points)
        return (
            RatingRequest(MODEL, SMALL_ERROR, points),
            RatingRequest(MODEL, SMALL_ERROR, unsure),
            0.5,
            a * (0.5 - k) ** 1.67,
        )

    ignoring, using = coverage(simulate)
    assert ignoring < 0.6
    assert using >= 0.85  # what 40 stations at 95 % reach 997 times in 1,000


def test_using_a_groups_systematic_error_restores_coverage():
    def simulate(rng):
        k, a, stage = (
            rng.normal(0, 0.1),
            rng.normal(10, 2),
            np.append(np.linspace(0.4, 0.6, 3), np.linspace(1.5, 3, 20)),
        )
        is_radar = stage > 1
        flow = a * (stage - k) ** 1.67 * np.where(is_radar, rng.normal(1, 0.075), 1)
        points = points_of(stage, flow * rng.normal(1, np.hypot(0.03, rng.uniform(0, 0.02)), 23), 0.03 * flow)
        grouped = tuple(
            replace(point, group=0 if radar else None) for point, radar in zip(points, is_radar, strict=True)
        )
        return (
            RatingRequest(MODEL, SMALL_ERROR, points),
            RatingRequest(MODEL, SMALL_ERROR, grouped, (Group("radar", 7.5),)),
            3.0,
            a * (3 - k) ** 1.67,
        )

    ignoring, using = coverage(simulate)
    assert ignoring < 0.6
    assert using >= 0.85


def test_the_moments_over_an_uncertain_stage_match_simulation():
    (point,) = points_of([0.5], [3.0], 0.1)
    likelihood = Likelihood(kac("1"), None, [replace(point, stage_sd=0.05)])
    mean, sd = likelihood.expected(np.array([[0.0], [10], [2.5]]), np.empty((0, 1)), np.empty((0, 1)))
    flows = 10 * np.random.default_rng(0).normal(0.5, 0.05, 400_000) ** 2.5
    assert (mean[0, 0], sd[0, 0]) == pytest.approx((flows.mean(), flows.std()), rel=5e-3)


@pytest.mark.parametrize(
    ("fields", "percent"),
    [
        ({}, 8),
        ({"method": "ADCP (moving boat)"}, 5),
        ({"method": "Moulinet sur perche"}, 7),
        ({"method": "LSPIV"}, 10),
        ({"method": "Salt dilution"}, 3),
        ({"method": "floats", "grade": "Poor"}, 50),
        ({"method": "floats", "grade": "Excellent"}, 2),
        ({"grade": "fair"}, 8),
        ({"grade": "POOR"}, 15),
        ({"grade": "Unspecified", "method": "guesswork"}, 8),
        ({"method": "ADCP", "u_discharge_pct": 12.0}, 12),
    ],
)
def test_a_blank_uncertainty_follows_the_grade_or_the_method(fields, percent):
    (point,), _ = GaugingSet((Gauging(1.0, 200.0, **fields),)).points()
    assert point.sd == pytest.approx(percent)


def test_every_plus_or_minus_of_a_set_is_two_standard_deviations():
    gaugings = (
        Gauging(1.0, 200.0, u_stage=0.04, method="adcp", group=" radar"),
        Gauging(1.0, 200.0, group="other"),
    )
    gauging_set = GaugingSet(gaugings, {"adcp": 6.0}, systematic_pct={"radar": 15.0})
    first, second = gauging_set.points()[0]
    assert (first.sd, first.stage_sd, first.group, second.group) == (6, 0.02, 0, None)
    assert gauging_set.uncertainties().groups == (Group("radar", 7.5),)


@pytest.mark.parametrize("form", FORMS)
@pytest.mark.parametrize("size", [1e-3, 1.0, 1e4])
def test_the_default_priors_follow_the_size_of_the_river(form, size):
    """One gauging of a V-notch, 1.38·h^2.5, says nothing of the error, which must still be of the river's order."""
    model = kac("1", normal(0, 0.005), normal(1.38 * size, 0.07 * size), normal(2.5, 0.025))
    flow = 1.38 * size * 0.3**2.5
    request = RatingRequest(
        model, ErrorModel().with_form(form).structural_error(), points_of([0.3], flow, 0.025 * flow)
    )
    made = rate(request).bands(np.array([0.3]))
    assert made.parametric_low[0] < flow < made.parametric_high[0]
    if form != "power":  # whose γ2 has a unit that depends on γ3
        assert made.total_high[0] - made.total_low[0] < 6 * flow


def test_a_typed_prior_of_the_error_is_kept():
    typed = ErrorModel().with_gamma(0, PriorEntry("uniform", (0.0, 10000.0))).structural_error()
    assert simulated_request(flow=1e-3, error=typed).fit_input.unknowns()[-2].prior == uniform(0, 10000)
