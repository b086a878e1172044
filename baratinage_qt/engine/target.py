"""All that the sampler knows of a problem. Points have shape [d, n] and log densities [n]."""

from collections.abc import Sequence
from typing import Protocol

import numpy as np

from ..common.arrays import Array


class Start(Protocol):
    """A broad distribution from which to look for the target."""

    def draw(self, rng: np.random.Generator, count: int) -> tuple[Array, float]:
        """Feasible points, and the share of the distribution that is feasible."""

    def log_density(self, points: Array) -> Array:
        """Up to a constant that is the same for all starts of a target."""


class Target(Protocol):
    @property
    def starts(self) -> Sequence[Start]:
        """One search is made from each. Several are needed where one search may miss a mode."""

    def log_density(self, points: Array) -> Array:
        """Up to a constant; −inf where a point is infeasible; never NaN."""
