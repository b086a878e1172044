"""The evidence, against closed forms."""

import math

import numpy as np
import pytest
from scipy import stats
from support import normal, uniform

from baratinage_qt.engine.distributions import Prior
from baratinage_qt.engine.evidence import evidence_of
from baratinage_qt.engine.posterior import Posterior
from baratinage_qt.engine.unknown import Unknown


def log_evidence(priors, log_likelihood):
    posterior = Posterior([Unknown(prior) for prior in priors], log_likelihood)
    return evidence_of(posterior, np.random.default_rng(1)).log


@pytest.mark.parametrize("terms", [1, 4, 10])
def test_a_linear_regression_has_its_gaussian_evidence_in_any_dimension(terms):
    rng = np.random.default_rng(terms)
    design = rng.standard_normal((30, terms))
    observed = design @ rng.normal(0, 2, terms) + rng.normal(0, 0.3, 30)
    exact = stats.multivariate_normal(cov=4 * design @ design.T + 0.09 * np.eye(30)).logpdf(observed)

    found = log_evidence(
        [normal(0, 2)] * terms, lambda x: stats.norm.logpdf(observed[:, None], design @ x, 0.3).sum(axis=0)
    )

    assert found == pytest.approx(exact, abs=0.25)


@pytest.mark.parametrize("scale", [0.001, 1000.0])
def test_a_bounded_parameter_has_its_evidence_on_any_scale(scale):
    """A Poisson count whose mean has an exponential prior is geometric."""
    found = log_evidence(
        [Prior("exponential", (0.0, scale))], lambda x: stats.poisson.logpmf(7, 5 * x[0] / scale)
    )

    assert found == pytest.approx(math.log(5**7 / 6**8), abs=0.1)


def test_priors_count_only_where_they_are_feasible():
    """Three uniform values in order have a density of 3!."""
    seen = np.array([[0.2], [0.5], [0.8]])

    def log_likelihood(x):
        is_ordered = (np.diff(x, axis=0) > 0).all(axis=0)
        return np.where(is_ordered, stats.norm.logpdf(seen, x, 0.02).sum(axis=0), -np.inf)

    assert log_evidence([uniform(0, 1)] * 3, log_likelihood) == pytest.approx(math.log(6), abs=0.2)
