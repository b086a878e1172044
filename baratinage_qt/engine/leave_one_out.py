"""Leaving one observation out without refitting: Pareto-smoothed importance sampling.

Vehtari, Gelman and Gabry (2017), Statistics and Computing 27, with the tail fit of Zhang and Stephens (2009).
"""

import math

import numpy as np

from ..common.arrays import Array

RELIABLE_SHAPE = 0.7  # above it, the fit leans too much on that observation for the weights to be trusted


def weights_without(log_likelihood: Array) -> tuple[Array, Array]:
    """From log_likelihood[observations, draws]: weights of that shape, each row summing to 1, and tail shapes."""
    count = log_likelihood.shape[1]
    size = math.ceil(min(count / 5, 3 * math.sqrt(count)))
    weights = np.exp(np.maximum(log_likelihood.min(axis=1, keepdims=True) - log_likelihood, -300))
    top = np.argpartition(weights, -size - 1, axis=1)[:, -size - 1 :]
    top = np.take_along_axis(top, np.argsort(np.take_along_axis(weights, top, axis=1), axis=1), axis=1)
    cutoff, tail = np.hsplit(np.take_along_axis(weights, top, axis=1), [1])
    shape, scale = _fit_pareto(tail - cutoff)
    with np.errstate(all="ignore"):
        smooth = cutoff + scale * np.expm1(-shape * np.log1p(-(np.arange(size) + 0.5) / size)) / shape
    is_fitted = np.isfinite(smooth).all(axis=1, keepdims=True)
    np.put_along_axis(weights, top[:, 1:], np.where(is_fitted, np.minimum(smooth, 1), tail), axis=1)
    # Equal weights have no tail to fit, and need none; a tail that underflows is as bad as can be.
    shape = np.where(is_fitted, shape, np.where(cutoff > 1e-6, 0.0, 10.0))
    return weights / weights.sum(axis=1, keepdims=True), shape[:, 0]


def _fit_pareto(excess: Array) -> tuple[Array, Array]:
    """Shape and scale [rows, 1] of a generalised Pareto law, from sorted excess[rows, n]."""
    n = excess.shape[1]
    count = 30 + int(math.sqrt(n))
    with np.errstate(all="ignore"):
        grid = (1 - np.sqrt(count / (np.arange(count) + 0.5))) / (
            3 * excess[:, [int(n / 4 + 0.5) - 1]]
        ) + 1 / excess[:, -1:]
        shapes = np.log1p(-grid[:, :, None] * excess[:, None, :]).mean(axis=2)
        profile = n * (np.log(-grid / shapes) - shapes - 1)
        weights = np.exp(profile - profile.max(axis=1, keepdims=True))
        best = (grid * weights).sum(axis=1, keepdims=True) / weights.sum(axis=1, keepdims=True)
        shape = np.log1p(-best * excess).mean(axis=1, keepdims=True)
        return (n * shape + 5) / (n + 10), -shape / best
