import numpy as np
import pytest
from scipy import stats

from baratinage_qt.engine.distributions import JointPrior, Prior

LAWS = [
    (Prior("normal", (1.0, 2.0)), stats.norm(1, 2)),
    (Prior("lognormal", (0.5, 0.4)), stats.lognorm(0.4, scale=np.exp(0.5))),
    (Prior("uniform", (-1.0, 3.0)), stats.uniform(-1, 4)),
    (Prior("exponential", (2.0, 0.5)), stats.expon(2, 0.5)),
    (Prior("triangle", (1.0, 0.0, 4.0)), stats.triang(0.25, 0, 4)),
    (Prior("triangle", (0.0, 0.0, 4.0)), stats.triang(0, 0, 4)),
    (Prior("triangle", (4.0, 0.0, 4.0)), stats.triang(1, 0, 4)),
]


@pytest.mark.parametrize(("prior", "law"), LAWS)
def test_laws_match_scipy(prior, law):
    probabilities = np.linspace(0.001, 0.999, 41)
    x = law.ppf(probabilities)
    np.testing.assert_allclose(prior.quantile(probabilities), x, atol=1e-12)
    np.testing.assert_allclose(JointPrior([prior]).log_density(x[np.newaxis]), law.logpdf(x), atol=1e-12)
    assert prior.support == law.support()
    assert law.pdf(prior.mode) >= law.pdf(x).max()


def test_flat_priors_count_nothing():
    joint = JointPrior([Prior("flat"), Prior("flat positive")])
    assert joint.log_density(np.array([[-5.0, 7.0], [0.1, 1e6]])).tolist() == [0, 0]
