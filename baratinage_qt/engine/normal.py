"""The standard normal law. scipy.special takes 0.4 s to import, so the window leaves that to its worker."""

from statistics import NormalDist

import numpy as np

from ..common.arrays import Array


def normal_quantile(probability: Array) -> Array:
    """For a 1-d array of probabilities strictly between 0 and 1."""
    if len(probability) <= 4:
        return np.array([NormalDist().inv_cdf(value) for value in probability])
    from scipy.special import ndtri

    return ndtri(probability)


def normal_probability(score: Array) -> Array:
    from scipy.special import ndtr

    return ndtr(score)
