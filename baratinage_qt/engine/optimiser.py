"""Polishing the best draw into the mode."""

from collections.abc import Callable

import numpy as np

from ..common.arrays import Array

_POPULATION = 64
_ELITE = 16
_MAX_GENERATIONS = 400
_TOLERANCE = 1e-5  # of the log density, across the elite


def maximise(
    objective: Callable[[Array], Array], points: Array, values: Array, rng: np.random.Generator
) -> Array:
    """The highest point [d] found from points[d, n], whose objective is values[n].

    Differential evolution, current-to-best (Zhang and Sanderson 2009). It needs no gradient, which
    matters because the density has a kink wherever an activation stage crosses a gauging, and it
    evaluates whole generations as batches.
    """
    _, distinct = np.unique(values, return_index=True)
    best = np.resize(distinct[::-1], _POPULATION)
    points, values = points.take(best, axis=1), values[best]
    for _ in range(_MAX_GENERATIONS):
        elite = np.argsort(-values, kind="stable")[:_ELITE]
        if values[elite[0]] - values[elite[-1]] < _TOLERANCE:
            break
        leader, first, second = rng.integers(_POPULATION, size=(3, _POPULATION))
        pull = points.take(elite[leader % _ELITE], axis=1) - points
        spread = points.take(first, axis=1) - points.take(second, axis=1)
        trials = points + rng.uniform(0.5, 0.9, _POPULATION) * (pull + spread)
        trial_values = objective(trials)
        better = trial_values > values
        np.copyto(points, trials, where=better)
        np.copyto(values, trial_values, where=better)
    return points[:, np.argmax(values)]
