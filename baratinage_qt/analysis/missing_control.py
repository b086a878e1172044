"""Where the gaugings bend and the curve does not: the stage at which a control seems to be missing.

Under one control Q^0.6 is about straight in the stage, and another control bends it. So the gap between the gauged and
the rated Q^0.6 is regressed on a line that may bend at each of the curve's activation stages, which stands for fitting
those controls again. One more bend is tried at each stage, and the best is kept if an F-test finds it beyond chance.
"""

from dataclasses import dataclass

import numpy as np

from ..common.arrays import Array
from .quality import gauged
from .rating import Rating

_ROOT = 0.6
_CANDIDATES = 60
_FEWEST_BESIDE = 2  # gaugings on each side of a bend
_FEWEST_SPARE = 4  # gaugings beyond the regression's terms
_CHANCE = 1e-3  # small, since many stages are tried
_LEAST_GAIN = 0.3
_LEAST_EXCESS = 1.5  # the sd of the residuals over the gaugings' own, below which a bend does not matter
_LEAST_SD = 0.02  # of a gauging, as a share: none may outweigh all the others


@dataclass(frozen=True)
class MissingControl:
    stage: float  # m
    gain: float  # the share of the squared residuals that a bend there explains


def missing_control(rating: Rating) -> MissingControl | None:
    """None if the gaugings show no such bend that matters, or are too few to. It needs no kernel."""
    found = gauged(rating)
    stage, own_sd = found.stage, np.hypot(found.own_sd, _LEAST_SD)
    if len(stage) < 2 * _FEWEST_BESIDE + 1:
        return None
    starts = [rating.parameter(name).maxpost for name in rating.fit.input.model.activation_names]
    bends = [np.maximum(stage - start, 0) for start in starts if stage[0] < start < stage[-1]]
    weight = 1 / (_ROOT * found.discharge**_ROOT * own_sd)
    terms = np.array([np.ones(len(stage)), stage - stage[0], *bends]) * weight
    gap = (found.discharge**_ROOT - found.rated**_ROOT) * weight
    candidates = np.quantile(stage[_FEWEST_BESIDE - 1 : -_FEWEST_BESIDE], np.linspace(0, 1, _CANDIDATES))
    tried = np.maximum(stage - candidates[:, np.newaxis], 0) * weight
    spare = len(stage) - len(terms) - 2
    if spare < _FEWEST_SPARE:
        return None
    before, after = _squares(terms, tried, gap)
    best = int(after.argmin())
    if before <= 0:
        return None
    # Residuals smaller than the gaugings' own errors are luck, and no evidence.
    ratio = (before - after[best]) / 2 / max(after[best] / spare, 0.5)
    if (1 + 2 * ratio / spare) ** (-spare / 2) > _CHANCE:  # the tail of F(2, spare)
        return None
    gain, excess = 1 - after[best] / before, np.sqrt(before / (spare + 2))
    if gain < _LEAST_GAIN or excess < _LEAST_EXCESS:
        return None
    return MissingControl(float(candidates[best]), float(gain))


def _squares(terms: Array, tried: Array, gap: Array) -> tuple[float, Array]:
    """The least sum of squares of gap[n] on terms[t, n]; and that with each of tried[c, n] as one more term."""
    both = np.vstack([gap, tried]).T
    left = both - terms.T @ np.linalg.lstsq(terms.T, both, rcond=None)[0]
    gap_left, tried_left = left[:, 0], left[:, 1:]
    before = float(gap_left @ gap_left)
    sizes = (tried_left**2).sum(axis=0) + 1e-12 * (tried**2).sum(axis=1) + 1e-300
    return before, before - (gap_left @ tried_left) ** 2 / sizes
