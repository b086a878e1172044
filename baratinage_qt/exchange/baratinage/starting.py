"""Where BaM's sampler starts. It does not search, and stops if the values that it is given make no curve."""

import math
from collections.abc import Iterable

import numpy as np

from ...common.arrays import Array
from ...engine.distributions import Prior
from ...hydraulics.matrix import ControlMatrix
from ...models.conditions import NO_CONDITIONS
from ...models.rating_model import RatingModel
from ...studies.rating.fitting.fit import Fit

_DRAWS_TRIED = 500


def usual_start(prior: Prior, *, positive: bool = False) -> float:
    """The centre of a prior, or a value near it where the centre is on a bound. 1 for a flat one."""
    if prior.is_flat:
        return 1.0
    low, high = prior.support
    if positive:
        low = max(low, 0.0)
    quantiles = prior.quantile([0.5, 0.9, 0.999]).tolist()
    choices = quantiles if prior.law == "lognormal" else [prior.mode, *quantiles]
    return next((value for value in choices if low < value < high), prior.mode)


def starting_point(model: RatingModel, stage: Array, fits: Iterable[Fit]) -> Array | None:
    """[parameters] that give a discharge at each gauged stage[m], or None if none was found.

    As many as possible are at the centre of their prior. `fits` is only gone through if they cannot all be.
    """
    centres = np.array([usual_start(prior) for prior in model.priors])
    is_flat = np.array([prior.is_flat for prior in model.priors])
    centres_serve = _can_start(model, centres[:, np.newaxis], stage)[0]
    if centres_serve and not is_flat.any():
        return centres
    for fit in fits:
        tried = np.hstack([fit.best, fit.thinned(_DRAWS_TRIED)[0]])
        possible = tried[:, _can_start(model, tried, stage)]
        if possible.size:
            return _centred(model, possible[:, 0], np.where(is_flat, possible[:, 0], centres), stage)
    return centres if centres_serve else None


def _centred(model: RatingModel, start: Array, centres: Array, stage: Array) -> Array:
    """Moves one parameter after another to its centre, unless that leaves no curve."""
    for index in 2 * list(range(len(start))):  # moving a later one may make room for an earlier one
        moved = start.copy()
        moved[index] = centres[index]
        if _can_start(model, moved[:, np.newaxis], stage)[0]:
            start = moved
    return start


def _can_start(model: RatingModel, parameters: Array, stage: Array) -> Array:
    """For each set of parameters[parameters, n]."""
    discharge = model.discharge(parameters, stage, NO_CONDITIONS)
    possible = model.is_feasible(parameters) & np.isfinite(discharge).all(axis=0)
    controls = model.controls
    if controls and controls.are_given_by_offsets:
        possible &= _meets_at_upper_crossings(
            controls.matrix, parameters, model.activation_stages(parameters)
        )
    return possible


def _meets_at_upper_crossings(matrix: ControlMatrix, parameters: Array, k: Array) -> Array:
    """Of two stages at which two controls give the same flow, BaM knows only the upper (Mansanarez 2016, 2.4.1)."""
    b, c = parameters[0::3], parameters[2::3]
    is_upper = np.ones(parameters.shape[1], dtype=bool)
    for j in range(1, len(b)):
        if matrix.replaced_by(j):
            # The ratio of their flows turns here, between the two crossings.
            turn = np.full(len(is_upper), -math.inf)
            np.divide(c[j] * b[j - 1] - c[j - 1] * b[j], c[j] - c[j - 1], out=turn, where=c[j] != c[j - 1])
            is_upper &= k[j] >= turn
    return is_upper
