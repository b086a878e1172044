"""The structural error, which is what the curve's equation cannot explain, and the likelihood."""

import math

import numpy as np
from msgspec import Struct

from ..common.arrays import Array
from ..common.messages import Message
from ..engine.compiler import kernel
from ..engine.distributions import Prior
from ..engine.fastmath import log
from ..engine.unknown import Unknown

_LOG_TAU = math.log(math.tau)


class StructuralError(Struct, frozen=True):
    """Gaussian, with sd = γ1 + γ2·|Q|, where Q is the curve's discharge. γ1 is in m³/s."""

    priors: tuple[Prior, ...]

    @property
    def names(self) -> tuple[str, ...]:
        return ("gamma1", "gamma2")

    def unknowns(self, discharge: Array) -> list[Unknown]:
        """The γ, with the ranges that the gauged discharges (m³/s) make plausible."""
        flowing = discharge[discharge > 0]
        typical = float(np.median(flowing)) if flowing.size else 1.0
        plausible = (
            Prior("lognormal", (math.log(0.1 * typical), 2.5)),
            Prior("lognormal", (math.log(0.1), 1.5)),
        )
        return [
            Unknown(prior, law, 0.0, is_noise=True) for prior, law in zip(self.priors, plausible, strict=True)
        ]

    def place_of(self, parameter: int) -> tuple[Message, tuple[str | int, ...]]:
        """Where a parameter's prior is typed."""
        return Message.tr("structural error, γ{number}", number=parameter + 1), (self.names[parameter],)

    def sd(self, gammas: Array, discharge: Array) -> Array:
        """In m³/s, shaped like discharge[m, n], for gammas[2, n]."""
        sd = np.empty(discharge.shape)
        _linear_sd(np.ascontiguousarray(gammas), discharge, sd)
        return sd

    def log_likelihood(self, gammas: Array, discharge: Array, gauged: Array, gauged_sd: Array) -> Array:
        """Shape [n], for the curve's discharge[m, n] at gaugings gauged[m] of sd gauged_sd[m], in m³/s.

        Independent gauged ~ N(Q, √(gauged_sd² + sd²)): Mansanarez (2016), equation 2.11.
        """
        total = np.zeros(discharge.shape[1])
        _add_log_normals(discharge, self.sd(gammas, discharge), gauged, gauged_sd, total)
        return total


@kernel
def _linear_sd(gammas: Array, discharge: Array, sd: Array) -> None:
    for m in range(discharge.shape[0]):
        for i in range(discharge.shape[1]):
            sd[m, i] = gammas[0, i] + gammas[1, i] * abs(discharge[m, i])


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
