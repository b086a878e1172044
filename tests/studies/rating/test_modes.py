"""Wrong priors: the curve that the gaugings point to is found, and a rival is named. All data are simulated."""

import numpy as np
import pytest
from hard_stations import across_seeds
from msgspec.structs import replace
from scipy import stats
from support import DEFAULT_ERROR, fixed, kac, normal, points_of

from baratinage_qt.engine.valleys import valley
from baratinage_qt.models.conditions import Setting
from baratinage_qt.models.formula.model import FormulaModel
from baratinage_qt.models.structural import StructuralError
from baratinage_qt.models.twin_gauge import TwinGaugeModel
from baratinage_qt.studies.rating.checks.rivals import two_curves
from baratinage_qt.studies.rating.fitting.fit import FitInput, fit
from baratinage_qt.studies.rating.fitting.rating import RatingRequest, rate
from baratinage_qt.studies.rating.inputs.periods import Periods, ShiftEntry

STAGE = np.concatenate([np.linspace(0.3, 1.4, 30), np.linspace(1.62, 1.75, 8)])
CHANNEL = (normal(0, 0.1), normal(8, 2), normal(1.67, 0.025))
FLOODWAY = (normal(2.15, 0.09), normal(90, 30), normal(1.67, 0.025))  # over 7 sd too high
SEEDS = range(1, 5)


def overflowing(stage):
    return 8 * stage**1.67 + 100 * np.maximum(stage - 1.5, 0) ** 1.67


def gauged(stage, flow):
    return points_of(stage, flow * np.random.default_rng(0).normal(1, 0.02, len(flow)), 0.02 * flow)


@pytest.mark.parametrize("seed", SEEDS)
@pytest.mark.parametrize(
    "model",
    [
        kac("10 11", *CHANNEL, *FLOODWAY),
        FormulaModel(
            "a*pos(h-b)^c + w*pos(h-k)^d",
            "h",
            ("b", "a", "c", "k", "w", "d"),
            ("stage", "coefficient", "exponent") * 2,
            (*CHANNEL, *FLOODWAY),
        ),
    ],
    ids=["controls", "formula"],
)
def test_an_overflow_far_below_its_prior_is_found(model, seed):
    found = fit(FitInput(model, DEFAULT_ERROR, gauged(STAGE, overflowing(STAGE)), seed=seed))
    assert found.converged
    assert found.discharge(np.array([2.2]))[0] == pytest.approx(overflowing(2.2), rel=0.2)
    assert found.rival is None


def test_it_is_found_among_many_periods_too():
    model = Periods(
        (ShiftEntry(offsets=(0,), coefficients=(0,)),) * 4, reference=1.0, global_offset=0.1
    ).model(kac("10 11", *CHANNEL, *FLOODWAY))
    points = gauged(STAGE, overflowing(STAGE))
    points = tuple(replace(point, conditions=(1.0 + point.row % 5,)) for point in points)
    found = fit(FitInput(model, DEFAULT_ERROR, points * 2))
    assert len(found.diagnostics) >= 15
    assert found.converged
    assert found.curve(np.array([2.2]), Setting("period", 1))[0] == pytest.approx(overflowing(2.2), rel=0.2)


@pytest.mark.parametrize("seed", SEEDS)
def test_free_flow_is_found_where_its_prior_leaves_all_to_backwater(seed):
    stage = np.linspace(0.5, 3, 50)
    held, free = 30 * (stage + 2) ** 1.67 * np.sqrt(stage - 0.3), 45 * (stage + 1.5) ** 1.67
    keys = (
        "conveyance",
        "h0",
        "exponent",
        "distance",
        "datum",
        "free coefficient",
        "free bed",
        "free exponent",
    )
    priors = (normal(1500, 100), normal(-2, 0.1), fixed(1.67), fixed(2500), fixed(0))
    model = TwinGaugeModel(keys, (*priors, normal(80, 5), normal(-1.5, 0.1), fixed(1.67)))
    points = tuple(replace(point, conditions=(0.3,)) for point in gauged(stage, np.minimum(held, free)))
    found = fit(FitInput(model, DEFAULT_ERROR, points, seed=seed))
    assert found.curve(np.array([4.0]), Setting("stage_aux", 0.3))[0] == pytest.approx(
        45 * 5.5**1.67, rel=0.1
    )


def one_high_gauging(distance):
    """Only k2 is unknown, so the posterior is a sum over a grid. Returns the request and the chance that k2 < 2."""
    model = kac("10 11", *map(fixed, (0, 8, 1.67)), normal(1.7 + 0.1 * distance, 0.1), fixed(30), fixed(1.67))
    flow = 8 * 2**1.67 + 30 * 0.3**1.67
    points = points_of(np.array([1.0, 2.0]), np.array([8.0, flow]), np.array([0.2, 0.6]))
    k = np.linspace(1, 3.5, 5000)
    rated = 8 * 2**1.67 + 30 * np.maximum(2 - k, 0) ** 1.67
    density = stats.norm.pdf(k, 1.7 + 0.1 * distance, 0.1) * stats.norm.pdf(flow, rated, 0.6)
    return RatingRequest(model, StructuralError((fixed(0),), "constant"), points), density[
        k < 1.95
    ].sum() / density.sum()


@pytest.mark.parametrize("seed", range(1, 4))
@pytest.mark.parametrize("distance", [6.6, 7.0])
def test_two_curves_keep_their_proportions_and_are_named(distance, seed):
    request, chance = one_high_gauging(distance)
    assert 0.05 < chance < 0.95
    rating = rate(replace(request, seed=seed))
    assert np.mean(rating.fit.draws[3] < 1.95) == pytest.approx(chance, abs=0.04)
    assert rating.fit.rival.share == pytest.approx(min(chance, 1 - chance), abs=0.04)
    assert (rating.parameter("k2").maxpost < 1.95) == (chance > 0.5)
    (finding,) = two_curves(rating)
    assert (finding.level, finding.headline) == ("warning", True)
    assert "Two different curves fit" in str(finding)
    assert "Control 2 starts near" in str(finding)


@pytest.mark.parametrize(
    "law", [stats.norm(), stats.uniform(), stats.lognorm(1.5), stats.t(3), stats.expon()]
)
def test_one_heap_has_no_valley(law):
    for seed in range(20):
        assert valley(np.repeat(law.rvs(2048, random_state=seed), 2)) is None


def test_a_light_and_narrow_heap_is_told_from_a_wide_one():
    rng = np.random.default_rng(0)
    assert 2.5 < valley(np.append(rng.normal(0, 1, 4000), rng.normal(5, 0.01, 120))) < 5


def test_hard_stations_give_the_same_bands_whatever_the_seed():
    """A short form of benchmarks/hard_stations.py."""
    for _, kind, fault, converged, gap in across_seeds([77, 91, 101]):
        assert (converged, gap < 0.25) == (5, True), (kind, fault)
