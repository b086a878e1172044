"""A short, seeded form of benchmarks/calibration.py."""

import numpy as np
from calibration import calibrate
from scipy import stats

COUNT = 80


def test_ranks_are_uniform_and_bands_cover():
    ranks, met = calibrate(COUNT)
    assert met["converged"] >= (COUNT - 1) / COUNT
    least = stats.binom(COUNT, 0.95).ppf(0.001) / COUNT
    assert met["parametric band holds the true curve"] >= least
    assert met["total band holds the true flow"] >= least
    for name, values in ranks.items():
        assert stats.kstest(values, "uniform").pvalue > 0.001, name
    # Too wide a posterior would crowd the ranks into the middle; pooling them makes that visible.
    assert 0.42 < np.mean(np.abs(np.concatenate(list(ranks.values())) - 0.5) < 0.25) < 0.58
