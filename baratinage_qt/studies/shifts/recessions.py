"""The level to which the river would fall after each flood (Darienzo 2020).

Each recession is h(t) = α1·exp(−λ1·t) + α2·exp(−λ2·t) + β, with t in days. The λ are common to all, and β
follows the lowest control's offset. Given the λ the fit is linear, so they are sought on a coarse grid and summed
over a fine one.
"""

from dataclasses import dataclass
from itertools import product, starmap

import numpy as np
from msgspec import Struct

from ...common.arrays import Array
from ...common.progress import Tick
from ...records.times import DAY

_POINTS = 40  # of a recession
_RATES = [
    (fast, slow)
    for fast, slow in product(np.geomspace(0.05, 5, 14), np.geomspace(0.005, 0.3, 14))
    if fast > 2 * slow
]


class RecessionRules(Struct, frozen=True):
    rise: float = 0.5  # m; a larger one ends a recession
    least_days: float = 30.0
    least_points: int = 10


@dataclass(frozen=True, eq=False)
class Recessions:
    steps: list[Array]  # of each, in the record
    level: Array  # β, m
    sd: Array


def recessions(time: Array, stage: Array, rules: RecessionRules, tick: Tick) -> Recessions:
    found = [
        _thinned(time, np.array(steps))
        for steps in _falls(stage, rules.rise)
        if len(steps) >= rules.least_points and time[steps[-1]] - time[steps[0]] >= rules.least_days * DAY
    ]
    if not found:
        return Recessions([], np.empty(0), np.empty(0))
    is_used = np.arange(_POINTS) < np.array(list(map(len, found)))[:, None]
    steps = np.array([np.resize(each, _POINTS) for each in found])
    days, heights = (time[steps] - time[steps[:, :1]]) / DAY, (stage[steps] - stage[steps].min()) * is_used

    def fitted(fast: float, slow: float) -> tuple[float, Array, Array]:
        """The log evidence, and each β with its variance."""
        tick()
        terms = (
            np.stack([np.exp(-fast * days), np.exp(-slow * days), np.ones(days.shape)], axis=1)
            * is_used[:, None]
        )
        # A weak prior keeps the α from cancelling each other.
        matrix = np.einsum("kip,kjp->kij", terms, terms) + np.diag([1e-3, 1e-3, 0])
        inverse, moments = np.linalg.inv(matrix), np.einsum("kip,kp->ki", terms, heights)
        sizes, freedom = np.einsum("kij,kj->ki", inverse, moments), is_used.sum() - len(found)
        variance = max((np.sum(heights**2) - np.sum(sizes * moments)) / freedom, 1e-8)
        return (
            -(freedom * np.log(variance) + np.linalg.slogdet(matrix)[1].sum()) / 2,
            sizes[:, 2],
            variance * inverse[:, 2, 2],
        )

    fast, slow = max(_RATES, key=lambda rates: fitted(*rates)[0])
    around = np.geomspace(0.6, 1 / 0.6, 15)
    evidence, levels, variances = map(
        np.array, zip(*starmap(fitted, product(fast * around, slow * around)), strict=True)
    )
    weights = np.exp(evidence - evidence.max())
    level = np.average(levels, axis=0, weights=weights)
    return Recessions(
        found,
        level + stage[steps].min(),
        np.sqrt(np.average(variances + (levels - level) ** 2, axis=0, weights=weights)),
    )


def _falls(stage: Array, rise: float) -> list[list[int]]:
    """From each peak, the steps that are lower than all before them."""
    falls: list[list[int]] = []
    peak = lowest = -np.inf
    for step, value in enumerate(stage.tolist()):
        if value > min(peak, lowest + rise):
            if falls and len(falls[-1]) == 1:
                falls.pop()
            falls.append([step])
            peak = lowest = value
        elif value < lowest:
            falls[-1].append(step)
            lowest = value
    return falls


def _thinned(time: Array, steps: Array) -> Array:
    """Densest at the start, where the stage changes fastest."""
    wanted = time[steps[0]] + np.linspace(0, 1, _POINTS) ** 1.5 * (time[steps[-1]] - time[steps[0]])
    return (
        steps
        if len(steps) <= _POINTS
        else steps[np.unique(np.searchsorted(time[steps], wanted).clip(max=len(steps) - 1))]
    )
