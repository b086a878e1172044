"""Errors that the maxima already hold, each year its own.

Such values scatter more than the true floods, so the error is not added again: the likelihood of a value y is
∫ p(y | x) dF(x), over the true flood x. The integral is a sum over cells of x, each weighted by its
probability under the law, which stays sound however narrow the law is beside the error.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence

import numpy as np
from msgspec import Struct

from ...common.arrays import Array
from ...engine.normal import normal_probability

_REACH = 4.5  # standard deviations
_EVEN = 0.1  # the share of their sum by which two sides may differ, as rounding makes them

# That the true flood stays below discharge[m, 1] in years[m], as [m, n].
Below = Callable[[Array, Array], Array]


class OwnError(Struct, frozen=True):
    """The 95 % bounds, as ratios to the year's value.

    Bounds that are equally far are a ± %: value = true·(1 + error). Others are Gaussian in ln Q on each side.
    """

    low: float
    high: float

    @property
    def half_width(self) -> float:
        return (self.high - self.low) / 2

    @property
    def is_percent(self) -> bool:
        return abs(self.high + self.low - 2) <= _EVEN * self.half_width

    @property
    def is_lopsided(self) -> bool:
        """Neither a ± % nor a factor."""
        below, above = self._log_sds
        return not self.is_percent and abs(above - below) > _EVEN * (above + below)

    @property
    def _log_sds(self) -> tuple[float, float]:
        below, above = -math.log(max(self.low, 0.01)) / 2, math.log(self.high) / 2
        return max(below, above / 5), max(above, below / 5)

    def edges(self, value: float) -> Array:
        """Of the cells, in m³/s. They lie on lattices that nest, so that years share most of them."""
        below, above = self._log_sds
        finest, first, last = min(below, above), -_REACH * below, _REACH * above
        if self.is_percent:
            sd = self.half_width / 2
            finest, first, last = (
                sd / (1 + sd),
                -math.log1p(_REACH * sd),
                -math.log(max(1 - _REACH * sd, 0.05)),
            )
        step, centre = 2.0 ** math.floor(math.log2(0.7 * finest)), math.log(value)
        return np.exp(step * np.arange((centre + first) // step, (centre + last) // step + 2))

    def score(self, value: float, true: Array) -> Array:
        """The standard error that turns each true flood into this value."""
        if self.is_percent:
            return (value / true - 1) / (self.half_width / 2)
        logs = np.log(value / true)
        return logs / np.where(logs > 0, *self._log_sds)

    def density(self, value: float, true: Array) -> Array:
        """Of the value, given each true flood."""
        spread = true * self.half_width / 2 if self.is_percent else value * sum(self._log_sds) / 2
        return np.exp(-(self.score(value, true) ** 2) / 2) / (math.sqrt(2 * math.pi) * spread)


class Convolution:
    """Of some years' values. Years of one `alike` follow one law; a value that `is_low` is only an upper limit."""

    def __init__(self, errors: Sequence[OwnError], values: Array, alike: Array, is_low: Array) -> None:
        from scipy import sparse

        own = [error.edges(value) for error, value in zip(errors, values.tolist(), strict=True)]
        edges = {
            year: np.unique(np.concatenate([[0.0], *(own[row] for row in np.flatnonzero(alike == year))]))
            for year in np.unique(alike).tolist()
        }
        self._years = np.concatenate([np.full(len(each), year) for year, each in edges.items()])
        self._edges = np.concatenate(list(edges.values()))
        self._middles = np.maximum(self._edges[:-1] + self._edges[1:], 1e-9) / 2
        cells, weights = [], []
        for error, value, year, ends, low in zip(errors, values, alike, own, is_low, strict=True):
            inside = (self._edges >= (0 if low else ends[0])) & (self._edges < ends[-1])
            cells.append(np.flatnonzero(inside & (self._years == year)))
            true = self._middles[cells[-1]]
            weights.append(
                normal_probability(error.score(value, true)) if low else error.density(value, true)
            )
        self._weights = sparse.csr_array(
            (np.concatenate(weights), np.concatenate(cells), np.cumsum([0, *map(len, cells)])),
            shape=(len(errors), len(self._middles)),
        )

    def log_total(self, below: Below) -> Array:
        """Shape [n]."""
        return np.log(self._weights @ self._masses(below)).sum(axis=0)

    def true_floods(self, below: Below, rng: np.random.Generator) -> Array:
        """One draw of each year's true flood for each law, [years, n], in m³/s."""
        masses, weights, found = self._masses(below), self._weights, []
        for row in range(weights.shape[0]):
            entries = slice(*weights.indptr[row : row + 2])
            cells = weights.indices[entries]
            sums = np.cumsum(weights.data[entries, np.newaxis] * masses[cells], axis=0)
            cell = cells[np.argmax(sums >= rng.random(sums.shape[1]) * sums[-1], axis=0)]
            found.append(rng.uniform(self._edges[cell], self._edges[cell + 1]))
        return np.array(found)

    def _masses(self, below: Below) -> Array:
        return np.maximum(np.diff(below(self._years, self._edges[:, np.newaxis]), axis=0), 0)
