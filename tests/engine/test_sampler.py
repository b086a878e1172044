"""The sampler on distributions whose answer is known."""

import numpy as np
import pytest
from scipy import stats
from support import normal, uniform

from baratinage_qt.engine import sampler
from baratinage_qt.engine.distributions import Prior
from baratinage_qt.engine.posterior import Posterior
from baratinage_qt.engine.unknown import Unknown

FLAT = Unknown(Prior("flat"), normal(0, 10))


def draws_of(unknowns, log_likelihood, seed=0):
    posterior = Posterior(unknowns, log_likelihood)
    chains = sampler.sample(posterior, np.random.default_rng(seed))
    assert chains.points.shape[1] >= 4
    assert all(diagnostics.converged for diagnostics in chains.diagnostics)
    return posterior.values(chains.points.reshape(len(chains.points), -1))


def assert_follows(draws, law):
    # The 0.1 % point of the Kolmogorov distance for 2,000 independent draws.
    assert stats.kstest(draws, law.cdf).statistic < 1.95 / np.sqrt(2000)


def test_correlated_gaussian_with_scales_a_million_apart():
    scales = np.geomspace(1e-4, 1e2, 8)
    correlation = 0.98 ** np.abs(np.subtract.outer(range(8), range(8)))
    precision = np.linalg.inv(correlation)

    def log_likelihood(x):
        z = (x - 3) / scales[:, None]
        return -0.5 * np.sum(z * (precision @ z), axis=0)

    draws = draws_of([FLAT] * 8, log_likelihood)
    for row, scale in zip(draws, scales, strict=True):
        assert_follows(row, stats.norm(3, scale))
    np.testing.assert_allclose(np.corrcoef(draws), correlation, atol=0.02)


def test_curved_ridge():
    x, y = draws_of([FLAT] * 2, lambda p: -0.5 * p[0] ** 2 - 0.5 * ((p[1] - p[0] ** 2) / 0.2) ** 2)
    assert_follows(x, stats.norm())
    assert_follows(y - x**2, stats.norm(0, 0.2))


def test_bounded_laws_that_pile_up_at_their_bounds():
    unknowns = [
        Unknown(uniform(0, 1)),
        Unknown(uniform(0, 1e4), Prior("lognormal", (0.0, 2.0))),
        Unknown(normal(-1, 1), lower=0),
    ]
    draws = draws_of(unknowns, lambda p: 4 * np.log(p[0]) - p[1] / 1e-3)
    assert_follows(draws[0], stats.beta(5, 1))
    assert_follows(draws[1], stats.expon(0, 1e-3))
    assert_follows(draws[2], stats.truncnorm(1, np.inf, -1))


@pytest.mark.parametrize("seed", range(3))
def test_two_distant_modes_keep_their_weights(seed):
    def log_likelihood(p):
        narrow, wide = stats.norm(-6, 0.25).logpdf(p).sum(axis=0), stats.norm(5, 0.5).logpdf(p).sum(axis=0)
        return np.logaddexp(np.log(0.25) + narrow, np.log(0.75) + wide)

    draws = draws_of([FLAT] * 3, log_likelihood, seed)
    assert np.mean(draws[0] < 0) == pytest.approx(0.25, abs=0.03)
    assert draws[1, draws[0] < 0].std() == pytest.approx(0.25, rel=0.1)


def test_a_target_that_cannot_be_sampled_is_reported_as_such(monkeypatch):
    monkeypatch.setattr(sampler, "ATTEMPTS", sampler.ATTEMPTS[:1])
    thin_ring = Posterior([FLAT] * 2, lambda p: -0.5 * ((np.hypot(*p) - 5) / 1e-5) ** 2)
    chains = sampler.sample(thin_ring, np.random.default_rng(0))
    assert not all(diagnostics.converged for diagnostics in chains.diagnostics)
