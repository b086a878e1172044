"""The structural error, which is what the curve's equation cannot explain, and the likelihood."""

import math

import numpy as np
from msgspec import Struct

from ..common.arrays import Array
from ..common.messages import Message
from ..engine.compiler import kernel
from ..engine.distributions import Prior
from ..engine.fastmath import log
from ..engine.posterior import Unknown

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
        return [Unknown(prior, law, 0.0) for prior, law in zip(self.priors, plausible, strict=True)]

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
    for m in range(discharge.shape[0]):
        observed, own_variance = gauged[m], gauged_sd[m] * gauged_sd[m]
        for i in range(discharge.shape[1]):
            variance = own_variance + sd[m, i] * sd[m, i]
            residual = observed - discharge[m, i]
            term = 0.5 * (residual * residual / variance + log(variance) + _LOG_TAU)
            total[i] -= term if variance < math.inf else math.inf
