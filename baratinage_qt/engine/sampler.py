"""The MCMC sampler: warm up, run chains, and stop on R-hat and ESS.

Chains alternate jumps, proposed independently from a mixture fitted to the target, with random-walk
steps. The mixture is frozen while draws are kept, so each kept run is a true Markov chain. A run that
mixes badly is used to fit a better mixture, then dropped.
"""

import math
from dataclasses import dataclass

import numpy as np

from ..common.arrays import Array
from ..common.progress import Progress, Tick, unwatched
from .compiler import kernel
from .diagnostics import MAX_RHAT, MIN_ESS, Diagnostics, diagnose
from .mixture import Mixture
from .target import Target
from .warmup import temper, train

CHAINS = 16
_POPULATION = 1024
_DRAWS = 256  # a chain, before a run is extended
_JUMPS = 6  # between two random-walk steps
_BATCH = 8  # sweeps whose jumps are evaluated together


@dataclass(frozen=True)
class Effort:
    """One attempt: the mixture's size, the draws that train it, and the sweeps between kept draws."""

    components: int
    training: int
    thinning: int


# A bounded list, not a time limit, so that one seed gives one result on any computer.
_ATTEMPTS = (Effort(8, 4096, 1), Effort(12, 8192, 2), Effort(20, 24576, 5), Effort(32, 65536, 16))
_MAX_EXTENSION = 4


@dataclass(frozen=True)
class Chains:
    points: Array  # [d, chains, draws]
    diagnostics: tuple[Diagnostics, ...]  # one a dimension


def sample(target: Target, rng: np.random.Generator, progress: Progress = unwatched) -> Chains:
    """Draws of the target. Their diagnostics say whether they converged."""
    points, mixture = temper(target, _POPULATION, rng, lambda share: progress(0.3 * share))
    for attempt, effort in enumerate(_ATTEMPTS):

        def tick(share: float = 0.4 + 0.15 * attempt) -> None:
            progress(share)

        mixture = train(target, mixture, points, effort.components, effort.training, rng, tick)
        starts = points.take(rng.choice(points.shape[1], CHAINS, replace=False), axis=1)
        walker = Walker(target, mixture.as_proposal(), starts, rng, tick)
        walker.advance(2 * _BATCH, effort.thinning)
        draws = walker.advance(_DRAWS, effort.thinning)
        while True:
            chains = Chains(draws, tuple(map(diagnose, draws)))
            shortfall = max(map(_shortfall, chains.diagnostics))
            if shortfall <= 1:
                return chains
            most = _MAX_EXTENSION * _DRAWS
            needed = math.ceil(1.2 * shortfall * draws.shape[2] / 64) * 64
            if draws.shape[2] == most or (needed > most and effort is not _ATTEMPTS[-1]):
                break
            more = walker.advance(min(needed, most) - draws.shape[2], effort.thinning)
            draws = np.concatenate([draws, more], axis=2)
        points = draws.reshape(len(draws), -1)
    return chains


def _shortfall(diagnostics: Diagnostics) -> float:
    """About how many times longer the run must be."""
    return max(MIN_ESS / max(diagnostics.ess, 1), (diagnostics.rhat - 1) / (MAX_RHAT - 1))


class Walker:
    """Chains that advance together, so that each call of the target serves a batch."""

    def __init__(
        self, target: Target, mixture: Mixture, starts: Array, rng: np.random.Generator, tick: Tick
    ) -> None:
        self._target, self._mixture, self._rng, self._tick = target, mixture, rng, tick
        self._points = starts.copy()
        self._log_target = target.log_density(starts)

    def advance(self, count: int, thinning: int) -> Array:
        """The next `count` draws of every chain, [d, chains, count]. `count` is a multiple of 8."""
        rng, mixture, points, log_target = self._rng, self._mixture, self._points, self._log_target
        chains = points.shape[1]
        draws = np.empty((*points.shape, count))
        for first in range(0, count * thinning, _BATCH):
            self._tick()
            offers = mixture.draw(rng, _BATCH * _JUMPS * chains)
            offer_target, offer_mixture = self._target.log_density(offers), mixture.log_density(offers)
            jump_luck = rng.standard_exponential((offers.shape[1],))
            steps = mixture.steps(rng, _BATCH * chains)
            step_luck = rng.standard_exponential((_BATCH, chains))
            for sweep in range(_BATCH):
                here = mixture.log_density(points)
                _jump(points, log_target, here, offers, offer_target, offer_mixture, jump_luck, sweep)
                stepped = points + steps[:, sweep * chains : (sweep + 1) * chains]
                stepped_target = self._target.log_density(stepped)
                taken = stepped_target + step_luck[sweep] > log_target
                np.copyto(points, stepped, where=taken)
                np.copyto(log_target, stepped_target, where=taken)
                draws[:, :, (first + sweep) // thinning] = points
        return draws


@kernel
def _jump(
    points: Array,
    log_target: Array,
    log_mixture: Array,
    offers: Array,
    offer_target: Array,
    offer_mixture: Array,
    luck: Array,
    sweep: int,
) -> None:
    """Independence Metropolis-Hastings steps, in place. `luck` is minus the log of uniform draws."""
    chains = points.shape[1]
    for chain in range(chains):
        log_weight = log_target[chain] - log_mixture[chain]
        first = (sweep * chains + chain) * _JUMPS
        for i in range(first, first + _JUMPS):
            if offer_target[i] - offer_mixture[i] + luck[i] > log_weight:
                log_weight = offer_target[i] - offer_mixture[i]
                log_target[chain] = offer_target[i]
                for j in range(points.shape[0]):
                    points[j, chain] = offers[j, i]
