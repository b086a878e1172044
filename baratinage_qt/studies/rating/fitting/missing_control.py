"""Where the gaugings bend and the curve does not: the stage at which a control seems to be missing.

Under one control Q^0.6 is about straight in the stage, and another control bends it. So the gap between the gauged and
the rated Q^0.6 is regressed on a line that may bend at each of the curve's activation stages, which stands for fitting
those controls again. One more bend is tried at each stage, and the best is kept if an F-test finds it beyond chance.
"""

from dataclasses import dataclass

import numpy as np

from ....common.arrays import Array
from .quality import gauged
from .rating import Rating

_ROOT = 0.6
_CANDIDATES = 60
_FEWEST_BESIDE = 2  # gaugings on each side of a bend
_FEWEST_SPARE = 4  # gaugings beyond the regression's terms
_CHANCE = 1e-3  # small, since many stages are tried
_CHANCE_AGAIN = 0.02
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
    found_bend = _best_bend(terms, tried, gap)
    if found_bend is None:
        return None
    # One faulty gauging is no control: the bend must stand without the gauging that it helps most.
    best, gain, most_helped = found_bend
    others = np.arange(len(stage)) != most_helped
    if _best_bend(terms[:, others], tried[:, others], gap[others], _CHANCE_AGAIN) is None:
        return None
    return MissingControl(float(candidates[best]), gain)


def _best_bend(
    terms: Array, tried: Array, gap: Array, chance: float = _CHANCE
) -> tuple[int, float, int] | None:
    """Regresses gap[n] on terms[t, n], with each of tried[c, n] in turn.

    Returns the index of the best, its gain, and the gauging that it helps most; or None if it does not matter.
    """
    spare = len(gap) - len(terms) - 2
    if spare < _FEWEST_SPARE:
        return None
    both = np.vstack([gap, tried]).T
    left = both - terms.T @ np.linalg.lstsq(terms.T, both, rcond=None)[0]
    before, bends = left[:, :1], left[:, 1:]
    sizes = (bends**2).sum(axis=0) + 1e-12 * (tried**2).sum(axis=1) + 1e-300
    helped = before**2 - (before - bends * (before.T @ bends) / sizes) ** 2
    best = int(helped.sum(axis=0).argmax())
    total, explained = float((before**2).sum()), float(helped[:, best].sum())
    if total < _LEAST_EXCESS**2 * (spare + 2) or explained < _LEAST_GAIN * total:
        return None
    # Residuals smaller than the gaugings' own errors are luck, and no evidence.
    ratio = explained / 2 / max((total - explained) / spare, 0.5)
    if (1 + 2 * ratio / spare) ** (-spare / 2) > chance:  # the tail of F(2, spare)
        return None
    return best, explained / total, int(helped[:, best].argmax())
