"""From the start distribution to the target by tempering: sequential Monte Carlo.

A population is carried through the densities start^(1−β) · target^β as β rises from 0, by
reweighting, resampling and Metropolis moves (Del Moral, Doucet and Jasra 2006). It needs no initial
guess, and keeps separate modes in about their right proportions.
"""

from dataclasses import dataclass

import numpy as np

from ..common.arrays import Array
from ..common.progress import Progress, Tick
from .mixture import Mixture, effective_count
from .target import Target

_KEPT_SHARE = 0.5  # of the effective population, at each rise of β
_MAX_STAGES = 300
_MAX_SWEEPS = 6
_COMPONENTS = 3
# Stopping short of 1 leaves the mixture a little wider than the target, along its ridges too.
_FINAL_BETA = 0.8


@dataclass
class Population:
    points: Array  # [d, n]
    log_start: Array  # [n]
    log_target: Array  # [n]

    def tempered(self, beta: float) -> Array:
        return (1 - beta) * self.log_start + beta * self.log_target


def temper(target: Target, size: int, rng: np.random.Generator, progress: Progress) -> tuple[Array, Mixture]:
    """Approximate draws [d, size] of the target, and a mixture fitted to them."""
    population = _evaluate(target, target.draw_start(rng, size))
    mixture = Mixture.around(population.points, np.ones(size))
    beta = 0.0
    for stage in range(1, _MAX_STAGES + 1):
        progress(stage / (stage + 10))
        gain = population.log_target - population.log_start
        gain -= gain.max()
        rest = _FINAL_BETA - beta
        rise = _largest_rise(gain, rest) if stage < _MAX_STAGES else rest
        beta += rise
        weights = np.exp(rise * gain)
        mixture = mixture.refitted(population.points, weights, _COMPONENTS, 3, rng)
        kept = _resample(weights, size, rng)
        population = Population(
            population.points.take(kept, axis=1), population.log_start[kept], population.log_target[kept]
        )
        _rejuvenate(target, population, beta, mixture.as_proposal(), rng)
        if rise == rest:
            break
    return population.points, mixture


def train(
    target: Target,
    mixture: Mixture,
    points: Array,
    components: int,
    size: int,
    rng: np.random.Generator,
    tick: Tick,
) -> Mixture:
    """Refit the mixture to points[d, n] and to rounds of `size` of its own proposals, weighted by importance."""
    if points.shape[1] > size:
        points = points.take(rng.choice(points.shape[1], size, replace=False), axis=1)
    mixture = mixture.refitted(points, np.ones(points.shape[1]), components, 4, rng)
    for _ in range(3):
        proposal = mixture.as_proposal()
        batches, log_weights = [], []
        for _ in range(size // 1024):
            tick()
            batch = proposal.draw(rng, 1024)
            batches.append(batch)
            log_weights.append(_evaluate(target, batch).tempered(_FINAL_BETA) - proposal.log_density(batch))
        log_weight = np.concatenate(log_weights)
        if log_weight.max() == -np.inf:
            continue
        # The power draws the fit towards what the mixture misses, which is where chains would get stuck.
        weights = np.exp(1.3 * (log_weight - log_weight.max()))
        # Truncation (Ionides 2008) stops one lucky proposal from taking the whole fit.
        weights = np.minimum(weights, weights.mean() * np.sqrt(size))
        chosen, repeats = np.unique(_resample(weights, size // 2, rng), return_counts=True)
        worth = effective_count(weights) / repeats.sum()
        pool = np.hstack([points, np.hstack(batches).take(chosen, axis=1)])
        pool_weights = np.concatenate([np.full(points.shape[1], 0.5), worth * repeats])
        mixture = mixture.refitted(pool, pool_weights, components, 2, rng)
    return mixture


def _resample(weights: Array, count: int, rng: np.random.Generator) -> Array:
    """Indices by systematic resampling."""
    cumulated = np.cumsum(weights)
    return cumulated.searchsorted((np.arange(count) + rng.random()) * (cumulated[-1] / count), side="right")


def _evaluate(target: Target, points: Array) -> Population:
    log_target = target.log_density(points)
    return Population(points, np.where(log_target > -np.inf, target.log_start(points), 0.0), log_target)


def _largest_rise(gain: Array, most: float) -> float:
    def keeps_enough(rise: float) -> bool:
        return effective_count(np.exp(rise * gain)) >= _KEPT_SHARE * len(gain)

    if keeps_enough(most):
        return most
    # Bisect the logarithm: from vague priors the first rise can be 1e-20.
    low, high = -100.0, np.log(most)
    for _ in range(11):
        middle = (low + high) / 2
        low, high = (middle, high) if keeps_enough(np.exp(middle)) else (low, middle)
    return float(np.exp(low))


def _rejuvenate(
    target: Target, population: Population, beta: float, mixture: Mixture, rng: np.random.Generator
) -> None:
    """Move the population, in place, until a good part of it has jumped."""
    size = population.points.shape[1]

    def accept(points: Array, correction: Array | float) -> Array:
        offered = _evaluate(target, points)
        gain = offered.tempered(beta) - population.tempered(beta) + correction
        taken = gain > -rng.standard_exponential(size)
        np.copyto(population.points, points, where=taken)
        np.copyto(population.log_start, offered.log_start, where=taken)
        np.copyto(population.log_target, offered.log_target, where=taken)
        return taken

    jumped = np.zeros(size, dtype=bool)
    for _ in range(_MAX_SWEEPS):
        offers = mixture.draw(rng, size)
        jumped |= accept(offers, mixture.log_density(population.points) - mixture.log_density(offers))
        accept(population.points + mixture.steps(rng, size), 0.0)
        if jumped.mean() > 0.5:
            break
