"""Real stations against long runs of BaM 1.1.1. BARATINAGE_SEEDS=10 runs ten seeds."""

import json
import os

import numpy as np
import pytest
from msgspec.structs import replace
from support import SHARED, STATIONS, needs_shared, reference, request_of, uniform

from baratinage_qt.studies.rating.fitting.bands import bands
from baratinage_qt.studies.rating.fitting.fit import posterior_of
from baratinage_qt.studies.rating.fitting.rating import rate

pytestmark = [needs_shared, pytest.mark.parametrize("station", ["aisne", "sauze", "meyras"])]


def with_bams_priors(given):
    """Where a file leaves γ1 to our default, BaM had BaRatinAGE's, whose density is another constant."""
    gammas = tuple(prior or uniform(0, 10000) for prior in given.error.priors)
    return replace(given, error=replace(given.error, priors=gammas))


def test_the_kernel_reproduces_the_checkpoints(station):
    given = request_of(STATIONS / f"{station}.toml").fit_input
    # The station file gives the case's priors, but for the fifth figure of a weir's sd, which the version
    # of BaRatinAGE that wrote the case had slightly wrong. The checkpoints need the case's own figures.
    case = json.loads((SHARED / "stations" / station / "case.json").read_text(encoding="utf-8"))
    exact = []
    for prior, stated in zip(given.model.priors, case["parameters"], strict=True):
        law, *numbers = stated["prior"].values()
        assert (prior.law, prior.parameters) == (law, pytest.approx(numbers, rel=1e-4))
        exact.append(replace(prior, parameters=tuple(numbers)))
    model = replace(given.model, priors=tuple(exact))
    given = with_bams_priors(replace(given, model=model))
    # Two of the files round their uncertainties to four decimals of a percent, which moves each gauging's
    # term by up to 1e-5.
    tolerance = {"aisne": 1e-9, "sauze": 1e-5, "meyras": 1e-4}[station]
    for checkpoint in reference(station)["checkpoints"]:
        values = np.array([[checkpoint["parameters"][name]] for name in given.names])
        parameters = values[: len(model.names)]
        discharge = model.discharge(parameters, np.array(checkpoint["inputs"]["stage"]))
        np.testing.assert_allclose(discharge[:, 0], checkpoint["discharge"], rtol=1e-10)
        derived = dict(zip(model.derived_names, model.derived(parameters)[:, 0], strict=True))
        if station == "meyras":
            # BaM's k2 comes from an iteration that stops early. Ours must lie beside it, and be a better root.
            gaps = [
                abs(np.diff(parameters[[1, 4], 0] * (k - parameters[[0, 3], 0]) ** parameters[[2, 5], 0])[0])
                for k in (derived["k2"], checkpoint["derived"]["k2"])
            ]
            assert gaps[0] < 1e-13 < gaps[1]
            assert derived.pop("k2") == pytest.approx(checkpoint["derived"].pop("k2"), abs=1e-5)
        assert derived == pytest.approx(checkpoint["derived"], rel=1e-10)
        assert posterior_of(given).log_posterior(values)[0] == pytest.approx(
            checkpoint["log_posterior"], abs=tolerance
        )


@pytest.mark.parametrize("seed", range(1, 1 + int(os.environ.get("BARATINAGE_SEEDS", 3))))
def test_the_fit_agrees_with_the_reference(station, seed):
    expected = reference(station)
    rating = rate(replace(request_of(STATIONS / f"{station}.toml"), seed=seed))
    fit = rating.fit
    assert fit.converged

    def assert_agrees(found, quantiles, what):
        width = quantiles["q97.5"] - quantiles["q2.5"]
        for value, key, share in zip(found, ("q2.5", "q50", "q97.5"), (0.12, 0.06, 0.12), strict=True):
            assert abs(value - quantiles[key]) <= share * width, (what, key)

    for name, quantiles in {**expected["parameters"], **expected["derived"]}.items():
        assert_agrees(rating.parameter(name).quantiles, quantiles, name)
    stages = np.array([row["stage"] for row in expected["curve"]])
    found = bands(fit, stages)
    parameters, gammas, _ = fit.input.split(fit.draws)
    draws = fit.input.model.discharge(parameters, stages)
    noisy = draws + np.random.default_rng(0).standard_normal(draws.shape) * (gammas[0] + gammas[1] * draws)
    for i, row in enumerate(expected["curve"]):
        assert_agrees(
            (found.parametric_low[i], np.median(draws[i]), found.parametric_high[i]),
            row["parametric"],
            stages[i],
        )
        assert_agrees((found.total_low[i], np.median(noisy[i]), found.total_high[i]), row["total"], stages[i])
    assert (
        posterior_of(with_bams_priors(fit.input)).log_posterior(fit.maxpost[:, None])[0]
        >= expected["run"]["maxpost_log_posterior"]
    )
