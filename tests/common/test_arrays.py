import numpy as np
import pytest

from baratinage_qt.common.arrays import quantiles


@pytest.mark.parametrize("count", [1, 2, 4096])
def test_quantiles_are_numpys(count):
    draws, shares = np.random.default_rng(0).normal(size=(3, count)), (0, 0.025, 0.5, 1)
    draws[1, 0] = np.nan
    np.testing.assert_allclose(quantiles(draws, shares), np.quantile(draws, shares, axis=1), rtol=1e-14)
    np.testing.assert_allclose(quantiles(draws[0], shares), np.quantile(draws[0], shares), rtol=1e-14)
