"""The k-a-c rating model: a sum of power laws, continuous in stage.

Q(h) = Σ a_j·(h − b_j)^c_j over the controls active at h, and 0 below k_1, with h in m and Q in m³/s
(Le Coz et al. 2014). A parameter set is k1, a1, c1, k2, …; the offsets b follow from continuity.
"""

import math

import numpy as np
from msgspec import Struct

from ..common.arrays import Array
from ..common.messages import Message, Problem
from ..engine.compiler import kernel
from ..engine.distributions import Prior
from ..engine.fastmath import exp, log
from ..engine.unknown import Unknown
from ..hydraulics.matrix import ControlMatrix


class KacModel(Struct, frozen=True, tag="k-a-c"):
    matrix: ControlMatrix
    priors: tuple[Prior, ...]

    @property
    def names(self) -> tuple[str, ...]:
        return tuple(f"{symbol}{j + 1}" for j in range(len(self.matrix)) for symbol in "kac")

    @property
    def derived_names(self) -> tuple[str, ...]:
        return tuple(f"b{j + 1}" for j in range(len(self.matrix)))

    def unknowns(self, stage: Array, discharge: Array) -> list[Unknown]:
        """The parameters, with the ranges that the gaugings (m, m³/s; maybe none) make plausible."""
        count = len(self.matrix)
        plausible: list[Prior | None] = [None] * (3 * count)
        if len(stage):
            span = float(np.ptp(stage)) or 1.0
            for j in range(count):
                centre = stage.min() + span * (j / count if j else -0.1)
                plausible[3 * j : 3 * j + 3] = (
                    Prior("normal", (centre, span / (count + 1))),
                    Prior("lognormal", (math.log((discharge.max() or 1.0) / span**1.67), 1.5)),
                    Prior("lognormal", (math.log(1.67), 0.3)),
                )
        # With nothing known of its stage, a further control can only be looked for among the gaugings.
        gauged = (float(stage.min()), float(stage.max())) if len(set(stage)) > 1 else None
        ranges = [gauged if index and index % 3 == 0 else None for index in range(3 * count)]
        lowers = (-math.inf, 0.0, 0.0) * count
        return [Unknown(*parts) for parts in zip(self.priors, plausible, lowers, ranges, strict=True)]

    def derived(self, parameters: Array) -> Array:
        """Offsets b [controls, n] in m from parameters[3·controls, n]. NaN marks an infeasible set."""
        offsets = np.empty((len(self.matrix), parameters.shape[1]))
        _solve_offsets(parameters, np.array(self.matrix.last_segments), offsets)
        return offsets

    def discharge(self, parameters: Array, stage: Array) -> Array:
        """Discharge [m, n] at stage[m] for parameters[3·controls, n]; NaN if infeasible or the stage is NaN."""
        parameters = np.ascontiguousarray(parameters)
        discharge = np.empty((len(stage), parameters.shape[1]))
        _discharge(
            parameters,
            self.derived(parameters),
            np.array(self.matrix.last_segments),
            stage,
            discharge,
            np.empty(parameters.shape[1]),
        )
        return discharge

    def activation_stages(self, parameters: Array) -> Array:
        """In m, one row a control."""
        return parameters[0::3]

    def place_of(self, parameter: int) -> tuple[Message, tuple[str | int, ...]]:
        """Where a parameter's prior is typed."""
        control, symbol = parameter // 3, "kac"[parameter % 3]
        place = Message.tr("control {number}, {symbol}", number=control + 1, symbol=symbol)
        return place, ("control", control, symbol)

    def why_infeasible(self, parameters: Array) -> Problem:
        """The commonest fault among parameters[3·controls, n]."""
        faults = parameters <= 0
        faults[0] = False
        faults[3::3] = np.diff(parameters[0::3], axis=0) <= 0
        worst = int(np.argmax(faults.sum(axis=1)))
        if not faults.any():
            return Problem(Message.tr("the priors give discharges too large to compute. Check a and c."))
        if worst % 3:
            cause = Message.tr("the priors allow no curve, because this parameter must be above 0.")
        else:
            cause = Message.tr(
                "the priors allow no curve, because this activation stage must be above that of control {below}.",
                below=worst // 3,
            )
        return Problem(cause, *self.place_of(worst))


@kernel
def _solve_offsets(parameters: Array, last_segments: Array, offsets: Array) -> None:
    """b_j = k_j − (S/a_j)^(1/c_j), where S is the flow at k_j of the controls that j replaces."""
    controls, n = offsets.shape
    for j in range(controls):
        k, a, c = 3 * j, 3 * j + 1, 3 * j + 2
        for i in range(n):
            offsets[j, i] = 0.0
        for old in range(j):
            if last_segments[old] == j - 1:
                for i in range(n):
                    depth = parameters[k, i] - offsets[old, i]
                    offsets[j, i] += parameters[3 * old + 1, i] * exp(parameters[3 * old + 2, i] * log(depth))
        for i in range(n):
            replaced = offsets[j, i]
            depth = exp(log(replaced / parameters[a, i]) / parameters[c, i]) if replaced > 0.0 else 0.0
            # Past 1,000 km, h − b would lose the millimetres of h.
            feasible = (parameters[a, i] > 0.0) & (parameters[c, i] > 0.0) & (depth < 1e6)
            offsets[j, i] = parameters[k, i] - depth if feasible else math.nan
        if j > 0:
            for i in range(n):
                # NaN climbs to the last control, where the discharge kernel looks for it.
                feasible = (parameters[k, i] > parameters[k - 3, i]) & (
                    offsets[j - 1, i] == offsets[j - 1, i]
                )
                offsets[j, i] = offsets[j, i] if feasible else math.nan


@kernel
def _discharge(
    parameters: Array, offsets: Array, last_segments: Array, stage: Array, discharge: Array, work: Array
) -> None:
    controls, n = offsets.shape
    for m in range(len(stage)):
        zero = 0.0 if stage[m] == stage[m] else math.nan
        for i in range(n):
            discharge[m, i] = zero if offsets[controls - 1, i] == offsets[controls - 1, i] else math.nan
    for j in range(controls):
        k, a, c = 3 * j, 3 * j + 1, 3 * j + 2
        to_the_top = last_segments[j] == controls - 1
        end = k if to_the_top else 3 * (last_segments[j] + 1)
        # Stages that no set of the batch assigns to this control are skipped.
        lowest, highest = math.inf, math.inf if to_the_top else -math.inf
        for i in range(n):
            lowest = parameters[k, i] if parameters[k, i] < lowest else lowest
            highest = parameters[end, i] if parameters[end, i] > highest else highest
        for m in range(len(stage)):
            h = stage[m]
            if lowest <= h < highest:
                # Two short loops overlap better in the processor than one long chain of log and exp.
                for i in range(n):
                    work[i] = parameters[c, i] * log(h - offsets[j, i])
                for i in range(n):
                    depth = h - offsets[j, i]
                    flow = parameters[a, i] * exp(work[i])
                    active = (h >= parameters[k, i]) & (to_the_top | (h < parameters[end, i])) & (depth > 0.0)
                    discharge[m, i] += flow if active else 0.0
