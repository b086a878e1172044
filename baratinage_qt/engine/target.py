"""All that the sampler knows of a problem."""

from typing import Protocol

import numpy as np

from ..common.arrays import Array


class Target(Protocol):
    """A density, and a broad start distribution from which to find it.

    Points have shape [d, n]. Log densities have shape [n], need no normalising, and are never NaN.
    """

    def log_density(self, points: Array) -> Array:
        """−inf where a point is infeasible."""

    def draw_start(self, rng: np.random.Generator, count: int) -> Array:
        """Feasible points."""

    def log_start(self, points: Array) -> Array:
        """The log density of `draw_start` at feasible points."""
