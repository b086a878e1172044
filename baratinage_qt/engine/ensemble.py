"""The sampler for posteriors of some 15 to 100 parameters, where whole jumps are seldom accepted.

Each step redraws only part of a point's place in the fitted mixture: a Crank-Nicolson move (Cotter et al. 2013),
accepted on the ratio of target to mixture. Many walkers step together, which keeps batches large. A reported
chain is made of several walkers one after another, so that its autocorrelation shows how little each has moved.
Where several modes have weight, whole jumps between them are tried as well.
"""

from __future__ import annotations

import math
from contextlib import suppress
from dataclasses import dataclass
from functools import partial

import numpy as np
from msgspec.structs import replace

from ..common.arrays import Array
from ..common.progress import Progress, Tick, part_of
from .diagnostics import Diagnostics, diagnose
from .mixture import Mixture
from .parallel import generators, in_parallel
from .sampler import CHAINS, MOST_LEADS, Chains, shortfall
from .target import NoFeasibleDrawError, Start, Target
from .warmup import NO_WEIGHT, Search, largest_rise, resample

_TEAMS, _TEAM = 2, 128  # walkers that a thread steps together
_KEPT = 32  # draws of a walker
_SWEEPS = 12  # at each temperature
_ACCEPTED = 0.33
_COMPONENTS = 7
_MOST_STEPS = 40_000
_JUMP_EVERY = 3  # steps, where there are several modes


@dataclass
class _Walkers:
    target: Target
    start: Start
    rng: np.random.Generator
    points: Array  # [d, walkers]
    size: float = 0.5  # the usual share of a point's place that a step redraws
    has_modes: bool = False

    def advance(self, mixture: Mixture, count: int, thinning: int, tick: Tick, beta: float = 1.0) -> Array:
        """Draws [d, walkers, count] of start^(1−β)·target^β. The step size is then adapted for the next call."""
        teams = zip(np.hsplit(self.points, _TEAMS), generators(self.rng, _TEAMS), strict=True)
        walk = partial(self._walk, mixture, count, thinning, tick, beta)
        parts, accepted = zip(*in_parallel(walk, teams), strict=True)
        draws = np.concatenate(parts, axis=1)
        self.points = draws[:, :, -1].copy()
        self.size = min(1.0, self.size * math.exp(1.5 * (np.mean(accepted) - _ACCEPTED)))
        return draws

    def _walk(
        self,
        mixture: Mixture,
        count: int,
        thinning: int,
        tick: Tick,
        beta: float,
        team: tuple[Array, np.random.Generator],
    ) -> tuple[Array, float]:
        def weighed(points: Array) -> tuple[Array, Array]:
            place, log_density = mixture.place_of(points)
            log_target = self.target.log_density(points)
            if beta < 1:
                log_target = beta * log_target + (1 - beta) * np.where(
                    log_target > -np.inf, self.start.log_density(points), 0
                )
            return place, log_target - log_density

        points, rng = team[0].copy(), team[1]
        place, log_weight = weighed(points)
        draws, accepted = np.empty((*points.shape, count)), []
        for step in range(count * thinning):
            tick()
            is_jump = self.has_modes and step % _JUMP_EVERY == _JUMP_EVERY - 1
            if is_jump:
                offered = mixture.draw(rng, points.shape[1])
            else:
                offered = mixture.redrawn(points, place, self.size, rng)
            offered_place, offered_weight = weighed(offered)
            taken = offered_weight + rng.standard_exponential(len(log_weight)) > log_weight
            for kept, new in ((points, offered), (place, offered_place), (log_weight, offered_weight)):
                np.copyto(kept, new, where=taken)
            if not is_jump:
                accepted.append(np.count_nonzero(taken))
            if (step + 1) % thinning == 0:
                draws[:, :, step // thinning] = points
        return draws, sum(accepted) / (len(accepted) * points.shape[1])


def sample_broad(target: Target, rng: np.random.Generator, progress: Progress) -> Chains:
    """Draws of the target. Their diagnostics say whether they converged."""
    walkers, mixture = _search(target, rng, part_of(progress, 0, 0.4))
    thinning, spent = len(walkers.points), 0
    while True:
        tick = partial(progress, 1 - 0.6 / (1 + spent / 3000))
        draws = walkers.advance(mixture, _KEPT, thinning, tick)
        chains, spent = _as_chains(draws), spent + _KEPT * thinning
        # A run that nearly suffices goes on; otherwise it serves to fit a better mixture.
        short = max(map(shortfall, chains.diagnostics))
        while _nearly_suffices(short, draws.shape[2]):
            tick = partial(progress, 1 - 0.6 / (1 + spent / 3000))
            draws = np.concatenate([draws, walkers.advance(mixture, _KEPT, thinning, tick)], axis=2)
            chains, spent = _as_chains(draws[:, :, :: draws.shape[2] // _KEPT]), spent + _KEPT * thinning
            short = max(map(shortfall, chains.diagnostics))
        if short <= 1 or spent > _MOST_STEPS:
            return chains
        mixture, thinning = _refitted(walkers, mixture, draws, 3), math.ceil(thinning * min(2.5, short / 2))


def _nearly_suffices(short: float, length: int) -> bool:
    """Of a run with this shortfall, and so many draws of each walker."""
    if length >= 8 * _KEPT:
        return False
    return 1 < short < (4 if length < 4 * _KEPT else 1.3)


def _search(target: Target, rng: np.random.Generator, progress: Progress) -> tuple[_Walkers, Mixture]:
    """Walkers in every mode that has weight, in proportion to it."""
    walkers, first = _mode_from(target, target.starts[0], rng, progress)
    modes, finished = [first], part_of(progress, 1, 1)
    for lead in target.leads(first.points, rng, partial(progress, 1.0)):
        if len(modes) <= MOST_LEADS and not any(mode.covers(target, lead.point) for mode in modes):
            with suppress(NoFeasibleDrawError):
                modes.append(_mode_from(target, lead, rng, finished)[1])
    best = max(mode.log_mass for mode in modes)
    modes = [mode for mode in modes if mode.log_mass > best - NO_WEIGHT]
    if len(modes) == 1:
        walkers.points = modes[0].points
        return walkers, modes[0].mixture
    masses, count = np.exp([mode.log_mass - best for mode in modes]), walkers.points.shape[1]
    chosen = rng.permutation(resample(np.repeat(masses, count), count, rng))
    walkers.points, walkers.has_modes = np.hstack([mode.points for mode in modes]).take(chosen, axis=1), True
    # A light mode gets more than its share of the jumps, or its weight would take long to settle.
    return walkers, Mixture.union([mode.mixture for mode in modes], (masses + 0.2).tolist())


def _mode_from(
    target: Target, start: Start, rng: np.random.Generator, progress: Progress
) -> tuple[_Walkers, Search]:
    """Its mass, up to a constant, is by geometric bridge sampling (Meng and Wong 1996)."""
    walkers, mixture = _tempered(target, start, rng, part_of(progress, 0, 0.5))
    mixture = _settled(walkers, mixture, part_of(progress, 0.5, 1))
    offered, own = (
        (target.log_density(points) - mixture.log_density(points)) / 2
        for points in (mixture.draw(rng, 4 * walkers.points.shape[1]), walkers.points)
    )
    log_mass = np.logaddexp.reduce(offered) - np.logaddexp.reduce(-own)
    return walkers, Search(walkers.points, mixture, float(log_mass))


def _as_chains(draws: Array) -> Chains:
    """R-hat is the worse of that between chains, and that between early and late draws."""

    def diagnosed(values: Array) -> Diagnostics:
        by_walker, by_time = (diagnose(each.reshape(CHAINS, -1)) for each in (values, values.T))
        return replace(by_walker, rhat=max(by_walker.rhat, by_time.rhat))

    return Chains(draws.reshape(len(draws), CHAINS, -1), tuple(in_parallel(diagnosed, draws)))


def _tempered(
    target: Target, start: Start, rng: np.random.Generator, progress: Progress
) -> tuple[_Walkers, Mixture]:
    """From the start to the target, as in `warmup.temper`. All the recent steps serve as the population."""
    count = _TEAMS * _TEAM
    pool, beta = start.draw(rng, 4 * count)[0], 0.0
    walkers = _Walkers(target, start, rng, pool[:, :count])
    for stage in range(1, 201):
        gain = target.log_density(pool) - start.log_density(pool)
        gain -= gain.max()
        rise = largest_rise(gain, 1 - beta) if stage < 200 else 1 - beta
        weights, beta = np.exp(rise * gain), 1.0 if rise == 1 - beta else beta + rise
        mixture = Mixture.around(pool).refitted(pool, weights, 1)
        walkers.points = pool.take(rng.permutation(resample(weights, count, rng)), axis=1)
        tick = partial(progress, stage / (stage + 20))
        pool = walkers.advance(mixture, 4, _SWEEPS // 4, tick, beta).reshape(len(pool), -1)
        if beta == 1:
            break
    return walkers, Mixture.around(pool)


def _settled(walkers: _Walkers, mixture: Mixture, progress: Progress) -> Mixture:
    """Steps and refits until the log density has stopped climbing, and then grows the mixture."""
    levels: list[float] = []
    while len(levels) < 40 and (len(levels) < 3 or levels[-1] > levels[-3] + 0.4):
        draws = walkers.advance(mixture, 10, 6, partial(progress, len(levels) / (len(levels) + 8)))
        mixture = Mixture.around(draws.reshape(len(draws), -1))
        log_target = walkers.target.log_density(walkers.points)
        low, level, high = np.quantile(log_target, [0.25, 0.5, 0.75])
        levels.append(level)
        # A walker left behind in a mode of no weight would stay there.
        lost = log_target < low - 3 * (high - low)
        walkers.points[:, lost] = walkers.points[:, walkers.rng.choice(np.flatnonzero(~lost), lost.sum())]
    for _ in range(2):
        mixture = _refitted(walkers, mixture, walkers.advance(mixture, 16, 12, partial(progress, 1.0)), 3)
    return mixture


def _refitted(walkers: _Walkers, mixture: Mixture, draws: Array, rounds: int) -> Mixture:
    """Components are added where the target most exceeds the mixture, which is where walkers linger."""
    points = np.ascontiguousarray(draws[:, :, :: max(1, draws.shape[2] // 24)]).reshape(len(draws), -1)
    log_target = np.concatenate(list(in_parallel(walkers.target.log_density, np.hsplit(points, 8))))
    for _ in range(rounds):
        worst = points[:, np.argmax(log_target - mixture.log_density(points))]
        mixture = mixture.grown(worst, _COMPONENTS, walkers.rng).refitted(points, np.ones(points.shape[1]), 3)
    return mixture.as_proposal()
