"""Rank-normalised R-hat and effective sample sizes.

Vehtari, Gelman, Simpson, Carpenter and Bürkner (2021), Bayesian Analysis 16(2), sections 3 and 4.
"""

from functools import lru_cache

import numpy as np
from msgspec import Struct

from ..common.arrays import Array, quantiles
from .normal import normal_quantile

MAX_RHAT = 1.01
MIN_ESS = 2000


class Diagnostics(Struct, frozen=True):
    rhat: float
    bulk_ess: float
    tail_ess: float

    @property
    def ess(self) -> float:
        return min(self.bulk_ess, self.tail_ess)

    @property
    def converged(self) -> bool:
        return self.rhat <= MAX_RHAT and self.ess >= MIN_ESS


def diagnose(chains: Array) -> Diagnostics:
    """Diagnostics of one parameter's draws, of shape [chains, draws]."""
    half = chains.shape[1] // 2
    halves = np.vstack([chains[:, :half], chains[:, -half:]])
    low, median, high = quantiles(chains.ravel(), (0.05, 0.5, 0.95))
    scores = _normal_scores(halves)
    return Diagnostics(
        rhat=max(_rhat(scores), _rhat(_normal_scores(np.abs(halves - median)))),
        bulk_ess=_ess(scores),
        tail_ess=min(_ess((halves <= bound).astype(float)) for bound in (low, high)),
    )


@lru_cache(maxsize=2)
def _score_table(size: int) -> Array:
    """Normal scores of the ranks 1, 1.5, 2, … size; tied draws share their mean rank."""
    return normal_quantile((np.arange(2, 2 * size + 1) / 2 - 3 / 8) / (size + 1 / 4))


def _normal_scores(chains: Array) -> Array:
    draws = chains.ravel()
    order = np.argsort(draws)
    ordered, scores = draws[order], np.empty(len(draws))
    edges = np.concatenate([[0], np.flatnonzero(ordered[1:] != ordered[:-1]) + 1, [len(draws)]])
    scores[order] = np.repeat(_score_table(len(draws))[edges[:-1] + edges[1:] - 1], np.diff(edges))
    return scores.reshape(chains.shape)


def _rhat(chains: Array) -> float:
    n = chains.shape[1]
    within, between = chains.var(axis=1, ddof=1).mean(), chains.mean(axis=1).var(ddof=1)
    # Chains that never moved: large but finite, so that the figure can be saved as JSON.
    return float(np.sqrt((n - 1) / n + between / within)) if within > 1e-12 else 1e6


def _ess(chains: Array) -> float:
    """Equations 10 to 13, with Geyer's initial monotone sequence."""
    n = chains.shape[1]
    means = chains.mean(axis=1)
    spectrum = np.fft.rfft(chains - means[:, None], 2 * n)
    autocovariance = np.fft.irfft((spectrum.real**2 + spectrum.imag**2).mean(axis=0))[:n] / n
    variance = autocovariance[0] + means.var(ddof=1)
    if variance < 1e-12:
        return 0.0
    correlation = 1 - (autocovariance[0] * n / (n - 1) - autocovariance) / variance
    correlation[0] = 1
    pairs = correlation[: (n - 1) // 2 * 2].reshape(-1, 2).sum(axis=1)
    negative = np.flatnonzero(pairs <= 0)
    stop = negative[0] if negative.size else len(pairs) - 1
    time = -1 + 2 * np.minimum.accumulate(pairs[:stop]).sum() + max(correlation[2 * stop], 0)
    return float(chains.size / max(time, 1 / np.log10(chains.size)))
