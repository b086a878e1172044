"""Whether annual maxima drift or jump. Values have shape [years, realisations], in time order."""

import numpy as np

from ...common.arrays import Array
from ...engine.normal import normal_probability


def mann_kendall(values: Array) -> tuple[Array, Array]:
    """The two-sided p-value, allowing for ties, and the sign of the trend (Kendall 1975)."""
    n = len(values)
    score, ties = np.zeros(values.shape[1]), np.ones(values.shape)
    for lag in range(1, n):
        signs = np.sign(values[lag:] - values[:-lag])
        score += signs.sum(axis=0)
        ties[lag:] += signs == 0
        ties[:-lag] += signs == 0
    variance = (n * (n - 1) * (2 * n + 5) - np.sum((ties - 1) * (2 * ties + 5), axis=0)) / 18
    return 2 * normal_probability(
        -np.maximum(np.abs(score) - 1, 0) / np.sqrt(np.maximum(variance, 1))
    ), np.sign(score)


def pettitt(values: Array) -> tuple[Array, Array]:
    """The approximate p-value, and the index of the first year after the likeliest jump (Pettitt 1979)."""
    n = len(values)
    sums = np.abs(np.cumsum([np.sign(row - values).sum(axis=0) for row in values], axis=0))[:-1]
    return np.minimum(1, 2 * np.exp(-6 * sums.max(axis=0) ** 2 / (n**3 + n**2))), sums.argmax(axis=0) + 1
