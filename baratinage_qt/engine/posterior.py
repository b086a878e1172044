"""A posterior made of independent priors and a likelihood, in the form that the sampler needs."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np

from ..common.arrays import Array
from .bounds import Bounds
from .distributions import JointPrior, Prior
from .optimiser import maximise

_BATCH = 1024
_MAX_BATCHES = 400
_VAGUE = 20  # times wider than the plausible range


@dataclass(frozen=True)
class Unknown:
    """A parameter to infer.

    `plausible` is a proper law on the scale of the data. The search starts from it where the prior is flat
    or very vague; it has no part in the posterior.
    """

    prior: Prior
    plausible: Prior | None = None
    lower: float = -math.inf

    @property
    def start(self) -> Prior:
        if self.plausible is None or self.prior.is_fixed:
            return self.prior
        low, middle, high = self.plausible.quantile([0.25, 0.5, 0.75])
        lower, upper = self.prior.support
        if self.prior.is_flat:
            return self.plausible if high > lower else Prior("exponential", (lower, high - low))
        prior_low, prior_high = self.prior.quantile([0.25, 0.75])
        vague = prior_high - prior_low > _VAGUE * (high - low) and lower < middle < upper
        return self.plausible if vague else self.prior


class NoFeasibleDrawError(Exception):
    """The priors allow next to no feasible parameter set. `tried` holds rejected sets, [parameters, n]."""

    def __init__(self, tried: Array) -> None:
        super().__init__("no feasible draw")
        self.tried = tried


class Posterior:
    """A `Target` over the parameters that are not fixed, in the coordinates of `Bounds`.

    `log_likelihood` takes all parameters, [parameters, n], and gives −inf or NaN for an infeasible set.
    """

    def __init__(self, unknowns: Sequence[Unknown], log_likelihood: Callable[[Array], Array]) -> None:
        self._log_likelihood = log_likelihood
        self.free = np.flatnonzero([not unknown.prior.is_fixed for unknown in unknowns])
        self._modes = np.array([unknown.prior.mode for unknown in unknowns])[:, np.newaxis]
        free = [unknowns[index] for index in self.free.tolist()]
        self._prior = JointPrior([unknown.prior for unknown in free])
        self._start = JointPrior([unknown.start for unknown in free])
        lower = np.array([max(unknown.prior.support[0], unknown.lower) for unknown in free], dtype=float)
        upper = np.array([unknown.prior.support[1] for unknown in free], dtype=float)
        typical = np.array([start.quantile([0.9])[0] for start in self._start.priors])
        self._bounds = Bounds(lower, upper, np.where(typical > lower, typical - lower, 1.0))
        self.evaluations = 0

    def values(self, points: Array) -> Array:
        """All parameters [parameters, n] at the sampler's points [free, n]."""
        return self._with_fixed(self._bounds.to_values(points)[0])

    def log_posterior(self, values: Array) -> Array:
        """Log prior plus log likelihood of values[parameters, n], which lie within the priors' supports."""
        parts = [
            self._log_posterior(values[self.free, first : first + _BATCH])
            for first in range(0, values.shape[1], _BATCH)
        ]
        return np.concatenate(parts)

    def mode(self, points: Array, log_posterior: Array, rng: np.random.Generator) -> Array:
        """The parameters that maximise `log_posterior`, searched for from the sampler's points."""

        def objective(trials: Array) -> Array:
            values, log_jacobian = self._bounds.to_values(trials)
            return np.where(log_jacobian > -np.inf, self._log_posterior(values), -np.inf)

        return self.values(maximise(objective, points, log_posterior, rng)[:, np.newaxis])[:, 0]

    def log_density(self, points: Array) -> Array:
        values, log_jacobian = self._bounds.to_values(points)
        return self._log_posterior(values, log_jacobian)

    def log_start(self, points: Array) -> Array:
        values, log_jacobian = self._bounds.to_values(points)
        with np.errstate(all="ignore"):
            return self._start.log_density(values) + log_jacobian

    def draw_start(self, rng: np.random.Generator, count: int) -> Array:
        return self.draw_feasible(rng, count)[0]

    def draw_feasible(self, rng: np.random.Generator, count: int) -> tuple[Array, float]:
        """Points [free, count] of the start distribution, by rejection, and the share of draws kept."""
        kept, found, tried = [], 0, 0
        while found < count and tried < _MAX_BATCHES * _BATCH:
            values = self._start.draw(rng, _BATCH).reshape(len(self.free), _BATCH)
            points = self._bounds.to_points(values.compress(self._bounds.contain(values), axis=1))
            kept.append(points.compress(self.log_density(points) > -np.inf, axis=1))
            found, tried = found + kept[-1].shape[1], tried + _BATCH
        if found < count // 16:
            raise NoFeasibleDrawError(self._with_fixed(values))
        return np.hstack(kept).take(np.arange(count) % found, axis=1), found / tried

    def _with_fixed(self, free_values: Array) -> Array:
        if len(free_values) == len(self._modes):
            return free_values
        values = np.repeat(self._modes, free_values.shape[1], axis=1)
        values[self.free] = free_values
        return values

    def _log_posterior(self, free_values: Array, log_jacobian: Array | float = 0.0) -> Array:
        self.evaluations += free_values.shape[1]
        free_values = np.ascontiguousarray(free_values)
        log_prior, log_likelihood = self._prior.log_density, self._log_likelihood
        # Out of bounds, terms may be infinite or NaN: all such sums become −inf.
        with np.errstate(all="ignore"):
            total = log_jacobian + log_prior(free_values) + log_likelihood(self._with_fixed(free_values))
        return np.fmax(total, -np.inf)
