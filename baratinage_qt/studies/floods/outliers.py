"""Low outliers, by the multiple Grubbs-Beck test of the USGS's Bulletin 17C (Cohn et al. 2013)."""

import numpy as np

from ...common.arrays import Array

_OUTWARD, _INWARD = 0.005, 0.10  # the levels of the sweeps from the median down, and from the smallest up
_LEAST_YEARS = 10
_SCORES = np.linspace(-5, 5, 41)  # over which an order statistic's own law is summed


def low_threshold(discharge: Array) -> float:
    """In m³/s: the smallest maximum that is no low outlier. Zeros are always outliers."""
    ordered = np.sort(discharge)
    count, zeros = len(ordered), int(np.sum(ordered <= 0))
    if count < _LEAST_YEARS or zeros >= count // 2:
        return float(ordered[min(zeros, count - 1)])
    logs, ranks = np.log(np.maximum(ordered, 1e-12)), np.arange(1, count // 2 + 1)
    gaps = np.array([(logs[r - 1] - logs[r:].mean()) / (logs[r:].std(ddof=1) + 1e-12) for r in ranks])
    chances = p_values(count, ranks, gaps)
    outward = ranks[chances < _OUTWARD].max(initial=0)
    inward = np.cumprod(chances < _INWARD).sum()
    return float(ordered[max(outward, inward, zeros)])


def p_values(count: int, ranks: Array, gaps: Array) -> Array:
    """That the r-th smallest of so many Gaussian values lies so many sd of the larger ones below their mean, or more.

    Given that value z, the larger ones are a truncated Gaussian sample. Their variance is taken as a gamma
    variable, and their mean, less its regression on their sd, as Gaussian: the ratio is then a noncentral t.
    """
    from scipy.special import betaincinv, gammaln, nctdtr, ndtr, ndtri

    rank, gap = ranks[:, np.newaxis], gaps[:, np.newaxis]
    z, above = ndtri(betaincinv(rank, count + 1 - rank, ndtr(_SCORES))), count - rank
    mean = np.exp(-(z**2) / 2) / np.sqrt(2 * np.pi) / ndtr(-z)
    second, third, fourth = 1 + z * mean, (2 + z**2) * mean, 3 + (3 * z + z**3) * mean
    variance = second - mean**2
    skew = third - 3 * mean * second + 2 * mean**3
    peak = fourth - 4 * mean * third + 6 * mean**2 * second - 3 * mean**4
    order = variance**2 / ((peak - variance**2) / above + 2 * variance**2 / (above * (above - 1)))
    sd = np.sqrt(variance / order) * np.exp(gammaln(order + 0.5) - gammaln(order))
    covariance = skew / np.sqrt(above * (above - 1)) / (2 * sd)
    slope = covariance / (variance - sd**2)
    with np.errstate(invalid="ignore"):
        rest = np.sqrt(variance / above - slope * covariance)
        centre, limit = (mean - slope * sd - z) / rest, -np.sqrt(variance) * (gap + slope) / rest
        chance = 1 - nctdtr(2 * order, centre, limit)
    # Far in either tail, SciPy gives no value.
    chance = np.where(np.isnan(chance), ~(limit > centre), chance)
    return np.average(chance, axis=1, weights=np.exp(-(_SCORES**2) / 2))
