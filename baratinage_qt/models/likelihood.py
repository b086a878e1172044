"""What the model expects each gauging to read, and the likelihood of what they did read.

A gauging is Gaussian about the curve, with its own variance plus the structural one (Mansanarez 2016,
equation 2.11), and independent of the others once its group's systematic error is given.
"""

import math
from collections.abc import Callable, Sequence
from functools import partial

import numpy as np

from ..common.arrays import Array
from ..engine.compiler import kernel
from ..engine.fastmath import log
from ..records.gaugings import Point, conditions_of
from .rating_model import RatingModel
from .structural import StructuralError

_LOG_TAU = math.log(math.tau)
_NODE = math.sqrt(3)  # of three-point Gauss-Hermite quadrature, whose weights are 1/6, 2/3, 1/6


class Likelihood:
    def __init__(self, model: RatingModel, error: StructuralError | None, points: Sequence[Point]) -> None:
        self._model, self._error = model, error
        columns = (
            np.array([(p.stage, p.discharge, p.sd, p.stage_sd) for p in points], dtype=float)
            .reshape(-1, 4)
            .T.copy()
        )
        self._stage, self.gauged, self.gauged_sd, stage_sd = columns
        self._conditions = conditions_of(points, len(model.inputs))
        self._unsure = np.flatnonzero(stage_sd)
        self._shifted = [
            self._stage[self._unsure] + sign * _NODE * stage_sd[self._unsure] for sign in (-1, 1)
        ]
        self._grouped = np.flatnonzero([point.group is not None for point in points])
        self._groups = np.array([point.group for point in points if point.group is not None], dtype=int)

    def expected(self, parameters: Array, gammas: Array, biases: Array) -> tuple[Array, Array]:
        """The mean and sd [gaugings, n], in m³/s, of what each gauging would read but for its own error.

        An uncertain stage is integrated out by matching the first two moments of Q over it. So it adds no
        unknown; the price is that Q's skewness there is ignored. `biases` [groups, n] are in percent.
        """
        return self.expected_of(partial(self._model.discharge, parameters), gammas, biases)

    def expected_of(
        self, discharge: Callable[[Array, Array], Array], gammas: Array, biases: Array
    ) -> tuple[Array, Array]:
        """The same for any n curves, given as a function of stages and conditions."""
        mean = discharge(self._stage, self._conditions)
        sd = self._error.sd(gammas, mean) if self._error else np.zeros(mean.shape)
        if self._unsure.size:
            below, above = (discharge(stage, self._conditions[:, self._unsure]) for stage in self._shifted)
            _add_stage_errors(self._unsure, below, above, mean, sd)
        if self._grouped.size:
            factor = 1 + biases[self._groups] / 100
            mean[self._grouped] *= factor
            sd[self._grouped] *= factor
        return mean, sd

    def log_total(self, parameters: Array, gammas: Array, biases: Array) -> Array:
        """Shape [n]. NaN or −inf for an infeasible set."""
        total = np.zeros(parameters.shape[1]) + self._model.log_evidence(parameters)
        _add_log_normals(*self.expected(parameters, gammas, biases), self.gauged, self.gauged_sd, total)
        return total


@kernel
def _add_stage_errors(rows: Array, below: Array, above: Array, mean: Array, sd: Array) -> None:
    for r in range(len(rows)):
        m = rows[r]
        for i in range(mean.shape[1]):
            down, up = below[r, i] - mean[m, i], above[r, i] - mean[m, i]
            shift = (down + up) / 6.0
            mean[m, i] += shift
            sd[m, i] = math.sqrt(sd[m, i] * sd[m, i] + (down * down + up * up) / 6.0 - shift * shift)


@kernel
def _add_log_normals(discharge: Array, sd: Array, gauged: Array, gauged_sd: Array, total: Array) -> None:
    """Two gaugings a pass, so that they share one division and one logarithm."""
    count, n = discharge.shape
    for m in range(0, count, 2):
        other = min(m + 1, count - 1)
        half = 0.5 if other > m else 0.25  # an odd last gauging is paired with itself
        first, second = gauged[m], gauged[other]
        first_variance, second_variance = gauged_sd[m] ** 2, gauged_sd[other] ** 2
        for i in range(n):
            v1, v2 = first_variance + sd[m, i] * sd[m, i], second_variance + sd[other, i] * sd[other, i]
            r1, r2 = first - discharge[m, i], second - discharge[other, i]
            term = half * ((r1 * r1 * v2 + r2 * r2 * v1) / (v1 * v2) + log(v1 * v2) + 2.0 * _LOG_TAU)
            total[i] -= term if v1 * v2 < math.inf else math.inf
