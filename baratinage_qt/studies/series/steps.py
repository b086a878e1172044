"""The bands of each step.

They depend only on the step's stage and on the sd of its Gaussian stage errors. So they are computed at a
few hundred stages, with many draws, and their distances from the MaxPost are interpolated in between.
That does not hold where a further input varies from step to step: those steps are drawn one by one.
"""

from collections.abc import Iterator
from functools import partial

import numpy as np

from ...common.arrays import Array
from ...common.progress import Progress, part_of
from ...engine.noise import normal_strata
from ...engine.parallel import in_parallel
from ...models.conditions import ONLY, Setting
from ..rating.fitting.bands import interval
from ..rating.fitting.draws import CurveDraws
from ..rating.fitting.fit import Fit
from .flows import BANDS, Curves, Flows
from .means import bounds_of
from .realisations import Realisations

_DRAWS = 4096
_CELLS, _COMMON = 400, 120  # stages that span the record, and stages where it dwells
_LEVELS = 8  # of the stage's sd
_BATCH = 32  # stages
_STEPS = 192
_SCAN = 16  # stages across the interval of one


def step_flows(realisations: Realisations, seed: int, progress: Progress) -> Flows:
    stages, curves = realisations.stages, realisations.curves
    flows, done = Flows.unbounded(curves.maxpost(stages.stage)), 0
    for fit, setting, steps in _groups(curves, ~np.isnan(flows.maxpost)):
        part, done = (
            part_of(progress, done / len(stages.time), (done + len(steps)) / len(stages.time)),
            done + len(steps),
        )
        if setting is None:
            flows.bounds[..., steps] = _drawn(realisations, steps, part)
            continue
        bounds = _distances(_Sample(fit, setting, seed), stages.stage[steps], stages.sd[steps], part)
        bounds += flows.maxpost[steps]
        # Without the structural error no flow is negative, but interpolation can dip just below zero.
        np.maximum(bounds[:2], np.minimum(flows.maxpost[steps].min(), 0), out=bounds[:2])
        flows.bounds[..., steps] = bounds
    return flows


def _groups(curves: Curves, is_known: Array) -> Iterator[tuple[Fit, Setting | None, Array]]:
    """Steps that share one curve; or, with no setting, one fit."""
    for index, fit in enumerate(curves.fits):
        steps, model = np.flatnonzero((curves.of_step == index) & is_known), fit.input.model
        if model.has_periods:
            periods = curves.conditions[index][0, steps]
            yield from (
                (fit, Setting("period", period), steps[periods == period])
                for period in np.unique(periods).tolist()
            )
        elif len(steps):
            yield fit, ONLY if model.is_single_valued else None, steps


def _drawn(realisations: Realisations, steps: Array, progress: Progress) -> Array:
    batches, parts = np.split(steps, range(_STEPS, len(steps), _STEPS)), []
    for part in in_parallel(lambda batch: bounds_of(realisations.cases(batch)), batches):
        parts.append(part)
        progress(len(parts) / len(batches))
    return np.concatenate(parts, axis=2)


class _Sample:
    """One set of errors for all stages, so that the bands are smooth."""

    def __init__(self, fit: Fit, setting: Setting, seed: int) -> None:
        self.fit, self._setting = fit, setting
        self._draws = CurveDraws(fit, fit.spread(_DRAWS))
        self._maxpost = np.repeat(fit.best, _SCAN, axis=1)
        rng, strata = np.random.default_rng(seed), normal_strata(self._draws.count)
        self._stage_errors, self._structural_errors = rng.permutation(strata), rng.permutation(strata)

    def distances(self, sd: float, stage: Array) -> Array:
        """From the MaxPost to each bound, [BANDS, 2, m], at stage[m]."""
        model, error = self.fit.input.model, self.fit.input.error
        bounds, conditions = (
            np.full((len(BANDS), 2, len(stage)), np.nan),
            self._setting.conditions(stage, len(model.inputs)),
        )
        # One curve maps the stage's 95 % interval to the discharge's; it need not rise throughout.
        within = model.discharge(
            self._maxpost, stage[:, None] + sd * np.linspace(-1.96, 1.96, self._maxpost.shape[1]), conditions
        )
        bounds[0] = within.min(axis=1), within.max(axis=1)
        discharge = self._draws.discharge(
            stage[:, None] + sd * self._stage_errors if sd else stage, conditions
        )
        if error:
            bounds[2] = interval(
                discharge + self._structural_errors * error.sd(self._draws.gammas, discharge)
            )
        bounds[1] = interval(discharge)
        distances = bounds - self.fit.discharge(stage, conditions)
        distances[0] *= sd > 0
        return distances


def _distances(sample: _Sample, stage: Array, sd: Array, progress: Progress) -> Array:
    levels = np.unique(sd)
    if len(levels) > _LEVELS:
        levels = _nodes(sd, _LEVELS, 3)
    distances = np.zeros((len(BANDS), 2, len(stage)))
    for number, level in enumerate(levels):
        weight = np.interp(sd, levels, np.arange(len(levels)) == number)
        rows = np.flatnonzero(weight) if len(levels) > 1 else slice(None)
        nodes, parts = _nodes(stage[rows], _CELLS, _COMMON), []
        batches = np.split(nodes, range(_BATCH, len(nodes), _BATCH))
        for part in in_parallel(partial(sample.distances, float(level)), batches):
            parts.append(part)
            progress((number + len(parts) / len(batches)) / len(levels))
        table = np.concatenate(parts, axis=2)
        position = np.interp(stage[rows], nodes, np.arange(len(nodes)))
        below, above = np.floor(position).astype(int), np.ceil(position).astype(int)
        share = position - below
        for band, side in np.ndindex(table.shape[:2]):
            low, high = table[band, side, below], table[band, side, above]
            distances[band, side, rows] += weight[rows] * (low + share * (high - low))
    return distances


def _nodes(values: Array, cells: int, common: int) -> Array:
    """Some of the values, so that each is near one. Only the occupied range counts: a wild spike costs one node."""
    distinct = np.unique(values)
    if len(distinct) <= cells + common:
        return distinct
    width = float(np.ptp(distinct)) / cells
    while np.count_nonzero(np.diff(np.floor(distinct / (width / 1.5)))) < cells:
        width /= 1.5
    changes = np.flatnonzero(np.diff(np.floor(distinct / width)))
    isolated = np.flatnonzero(np.diff(distinct) > width)
    dwelling = np.quantile(values, np.linspace(0, 1, common), method="nearest")
    return np.unique(np.concatenate([distinct[changes + 1], distinct[isolated], dwelling]))
