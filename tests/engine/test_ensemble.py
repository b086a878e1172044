"""The sampler of many walkers, on a target whose quantiles are known."""

import numpy as np
import pytest
from scipy import stats
from support import normal

from baratinage_qt.common.progress import unwatched
from baratinage_qt.engine.ensemble import sample_broad
from baratinage_qt.engine.posterior import Posterior
from baratinage_qt.engine.unknown import Unknown

MIXING = np.linalg.cholesky(0.6 + 0.4 * np.eye(20))


def skewed(values):
    """Twenty Gumbel variables, correlated and 1000 times narrower than their priors."""
    standard = np.linalg.solve(MIXING, (values - 3) / 0.01)
    inside = np.maximum(standard, -4)  # further out there is no weight, and the exponential would overflow
    return np.sum(-inside - np.exp(-inside) - 30 * (standard - inside) ** 2, axis=0)


def draws():
    chains = sample_broad(
        Posterior([Unknown(normal(0, 10))] * 20, skewed), np.random.default_rng(1), unwatched
    )
    assert all(each.converged for each in chains.diagnostics)
    return chains.points.reshape(20, -1)


def test_it_finds_the_quantiles_whatever_the_number_of_threads(monkeypatch):
    found, shares = draws(), [0.025, 0.5, 0.975]
    quantiles = np.quantile(np.linalg.solve(MIXING, (found - 3) / 0.01), shares, axis=1)
    assert quantiles.mean(axis=1) == pytest.approx(stats.gumbel_r.ppf(shares), abs=0.06)
    assert np.abs(quantiles[1] - stats.gumbel_r.median()).max() < 0.1
    monkeypatch.setenv("BARATINAGE_THREADS", "1")
    assert np.array_equal(found, draws())
