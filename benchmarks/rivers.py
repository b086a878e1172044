"""Simulated stations of every kind, whose truth is drawn from their priors.

Their discharges come from the published formulas, written out here: they share no code with the models.
"""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from scipy.optimize import brentq

from baratinage_qt.engine.distributions import Prior
from baratinage_qt.hydraulics.matrix import ControlMatrix
from baratinage_qt.models.bac import BacModel
from baratinage_qt.models.conditions import ONLY, Setting
from baratinage_qt.models.formula.model import FormulaModel
from baratinage_qt.models.hysteresis import HysteresisModel
from baratinage_qt.models.kac import KacModel
from baratinage_qt.models.structural import StructuralError
from baratinage_qt.models.twin_gauge import TwinGaugeModel
from baratinage_qt.records.gaugings import Point
from baratinage_qt.studies.rating.fitting.fit import FitInput
from baratinage_qt.studies.rating.inputs.periods import Periods, ShiftEntry

MAX_STAGE = 6.0
GLOBAL_SD, LOCAL_SD = 0.1, 0.08  # m, of a change at a shift


@dataclass
class River:
    """`priors` has a mean and an sd for each parameter that is typed, and `model` makes a model of such priors."""

    priors: np.ndarray
    truth: np.ndarray
    model: Callable
    flow: Callable  # the true discharge at a stage under some conditions
    stage: np.ndarray  # of the gaugings
    conditions: list  # of the gaugings
    usual: Callable  # the discharge that the priors suggest, which sets the gaugings' uncertainty
    setting: Setting = ONLY  # of the curve to check
    top: float = 0.0  # m, up to which to check it

    def given(self, rng, seed=1, scatter=0.06):
        """Gaugings good to about ± 6 %, and a structural error that is drawn from its priors."""
        uppers = (scatter / 3 * self.usual(0.5), scatter)
        gammas, points = rng.uniform(0, uppers), []
        for stage, conditions in zip(self.stage.tolist(), self.conditions, strict=True):
            flow, sd = self.flow(stage, *conditions), 0.03 * self.usual(stage)
            gauged = rng.normal(flow, np.hypot(sd, gammas[0] + gammas[1] * flow))
            points.append(Point(0, stage, float(gauged), float(sd), conditions=conditions))
        model = self.model(tuple(Prior("normal", tuple(pair)) for pair in self.priors.tolist()))
        error = StructuralError(tuple(Prior("uniform", (0.0, float(upper))) for upper in uppers))
        return FitInput(model, error, tuple(points), seed=seed)

    def true_curve(self, stages):
        conditions = [self.setting.value] if self.setting.kind else []
        return np.array([self.flow(stage, *conditions) for stage in stages])


def offsets_of(rows, k, a, c):
    m, b = [[int(digit) for digit in row] for row in rows], [k[0]]
    for j in range(1, len(k)):
        replaced = sum((m[j - 1][i] - m[j][i]) * a[i] * (k[j] - b[i]) ** c[i] for i in range(j))
        b.append(k[j] - (replaced / a[j]) ** (1 / c[j]))
    return np.array(b)


def discharge(rows, k, b, a, c, stage):
    """The sum of power laws, term by term, at one stage."""
    segment = sum(stage >= start for start in k) - 1
    return sum(int(rows[segment][j]) * a[j] * (stage - b[j]) ** c[j] for j in range(segment + 1))


def crossings(b, a, c, highest):
    """The stages at which the first two controls give the same flow, each with whether the second then leads."""

    def lead(stage):
        return np.log(a[1] / a[0]) + c[1] * np.log(stage - b[1]) - c[0] * np.log(stage - b[0])

    if highest <= max(b[:2]) + 1e-6:
        return []
    grid = max(b[:2]) + np.geomspace(1e-7, highest - max(b[:2]), 400)
    changes = np.flatnonzero(np.diff(np.sign(lead(grid))))
    return [(brentq(lead, grid[i], grid[i + 1]), lead(grid[i + 1]) > 0) for i in changes]


def _drawn(rng, priors, is_feasible):
    while not is_feasible(truth := rng.normal(*priors.T)):
        pass
    return truth


def _stages(rng, lowest, highest, least=8, most=70):
    count = round(np.exp(rng.uniform(np.log(least), np.log(most))))
    return lowest + (highest - lowest) * rng.random(count) ** 1.5


def k_a_c(rng):
    """Two to four controls in any lawful matrix, gauged to a little above the last activation stage."""
    count, size = int(rng.integers(2, 5)), 10 ** rng.uniform(-1, 2.5)
    matrix = ControlMatrix(tuple(int(rng.integers(j, count)) for j in range(count)))
    a = size * rng.uniform(0.7, 1.4, count) * rng.uniform(2, 6) ** np.arange(count)
    means = np.column_stack([np.arange(count), a, rng.choice([1.5, 1.67, 2.5], count)])
    sds = np.column_stack(
        [rng.uniform(0.05, 0.2, count), a * rng.uniform(0.05, 0.25, count), [0.025] * count]
    )
    priors = np.column_stack([means.ravel(), sds.ravel()])
    truth = _drawn(rng, priors, lambda t: (t[1::3] > 0).all() and (np.diff(t[0::3]) > 0).all())
    k, a, c = truth.reshape(-1, 3).T
    stage = _stages(rng, 0.25, count - 1 + rng.uniform(0.2, 0.7), 15)
    return River(
        priors,
        truth,
        lambda laws: KacModel(matrix, laws),
        lambda h: discharge(matrix.rows, k, offsets_of(matrix.rows, k, a, c), a, c, h),
        stage,
        [()] * len(stage),
        lambda h: discharge(matrix.rows, means[:, 0], offsets_of(matrix.rows, *means.T), *means.T[1:], h),
        top=count + 0.5,
    )


_ROWS = ("100", "010", "011")  # a riffle, then a channel, then a floodway too


def _riffle_priors(size, *, is_b_a_c):
    second = (0.3, 0.12) if is_b_a_c else (0.6, 0.12)
    return np.array(
        [
            *((0.0, 0.08), (0.3 * size, 0.05 * size), (1.5, 0.025)),
            *(second, (size, 0.15 * size), (1.67, 0.025)),
            *((2.0, 0.15), (3 * size, 0.6 * size), (1.67, 0.025)),
        ]
    )


def _riffle_flow(size):
    return lambda h: size * (0.3 * min(h, 0.6) ** 1.5 + max(h - 0.45, 0) ** 1.67 + 3 * max(h - 2, 0) ** 1.67)


def _starts_from_offsets(b, a, c, channel_leads=None):
    """None if there is no curve. The crossing is the highest, or else the one after which the channel leads or not."""
    if min(a) <= 0 or not max(b[:2]) < b[2] < MAX_STAGE:
        return None
    found = [stage for stage, leads in crossings(b, a, c, b[2]) if channel_leads in (None, leads)]
    return np.array([b[0], found[-1], b[2]]) if found else None


def b_a_c(rng):
    size = 10 ** rng.uniform(-1, 2.5)
    priors = _riffle_priors(size, is_b_a_c=True)
    truth = _drawn(rng, priors, lambda t: _starts_from_offsets(*t.reshape(-1, 3).T) is not None)
    b, a, c = truth.reshape(-1, 3).T
    k, stage = _starts_from_offsets(b, a, c), _stages(rng, 0.2, rng.uniform(2.2, 3.0))
    return River(
        priors,
        truth,
        lambda laws: BacModel(ControlMatrix.from_rows(_ROWS), laws, MAX_STAGE),
        lambda h: discharge(_ROWS, k, b, a, c, h),
        stage,
        [()] * len(stage),
        _riffle_flow(size),
        top=3.5,
    )


def _period_curves(truth, moves, is_b_a_c):
    """Each period's k, b, a and c, or None if one has no curve. `moves`[periods, 3] are added to the offsets."""
    first, a, c = truth.reshape(-1, 3).T
    if min(a) <= 0 or not (is_b_a_c or (np.diff(first) > 0).all()):
        return None
    b = first if is_b_a_c else offsets_of(_ROWS, first, a, c)
    leads = None if is_b_a_c else bool(c[1] / (first[1] - b[1]) > c[0] / (first[1] - b[0]))
    starts = [_starts_from_offsets(b + move, a, c, leads) for move in moves]
    if any(k is None for k in starts):
        return None
    return [(k, b + move, a, c) for k, move in zip(starts, moves, strict=True)]


def by_period(rng, *, is_b_a_c, is_last_low, shifts=None):
    """At each shift the riffle moves, alone or with the channel. The last period's curve is the one checked."""
    size, shifts = 10 ** rng.uniform(-1, 2.5), shifts or int(rng.integers(1, 4))
    priors, with_channel = _riffle_priors(size, is_b_a_c=is_b_a_c), rng.random(shifts) < 0.5
    curves = None
    while curves is None:
        truth, overall = rng.normal(*priors.T), rng.normal(0, GLOBAL_SD, shifts) * with_channel
        changes = np.column_stack([overall + rng.normal(0, LOCAL_SD, shifts), overall, 0 * overall])
        curves = _period_curves(truth, np.vstack([np.zeros(3), changes.cumsum(axis=0)]), is_b_a_c)
    stages = [_stages(rng, 0.2, rng.uniform(2.2, 3.0), 6, 25) for _ in range(shifts)]
    stages.append(_stages(rng, 0.1, 0.45, 3, 8) if is_last_low else _stages(rng, 0.2, 2.5, 6, 25))
    periods = Periods(
        tuple(ShiftEntry(offsets=(0, 1) if both else (0,)) for both in with_channel),
        reference=1.0,
        channel=2.0,
        global_offset=2 * GLOBAL_SD,
        local_offset=2 * LOCAL_SD,
    )
    matrix = ControlMatrix.from_rows(_ROWS)
    return River(
        priors,
        truth,
        lambda laws: periods.model(BacModel(matrix, laws, MAX_STAGE) if is_b_a_c else KacModel(matrix, laws)),
        lambda h, period: discharge(_ROWS, *curves[round(period) - 1], h),
        np.concatenate(stages),
        [(period + 1.0,) for period, stage in enumerate(stages) for _ in stage],
        _riffle_flow(size),
        Setting("period", shifts + 1.0),
        top=3.0,
    )


def twin_gauge(rng):
    """Mansanarez (2016), equations 4.8 and 4.10: a reach held by a dam, and free in flood."""
    keys = (
        "conveyance",
        "h0",
        "exponent",
        "distance",
        "datum",
        "free coefficient",
        "free bed",
        "free exponent",
    )
    priors = np.array(
        [(1500, 250), (-2, 0.3), (1.67, 0.025), (2500, 30), (0, 0.02), (30, 5), (-1.5, 0.3), (1.67, 0.025)]
    )
    truth = _drawn(rng, priors, lambda t: min(t[0], t[5]) > 0)

    def flow(parameters, h, aux):
        size, bed, power, distance, datum, free_size, free_bed, free_power = parameters
        held = size * (h - bed) ** power * np.sqrt(max(h - aux - datum, 0) / distance)
        return min(held, free_size * max(h - free_bed, 0) ** free_power)

    count = int(rng.integers(15, 60))
    aux = rng.uniform(0, 0.6, count)
    stage = aux + 0.1 + rng.uniform(0.8, 2.5) * rng.random(count) ** 1.5
    return River(
        priors,
        truth,
        lambda laws: TwinGaugeModel(keys, laws),
        lambda h, aux: flow(truth, h, aux),
        stage,
        [(value,) for value in aux.tolist()],
        lambda h: flow(priors[:, 0], max(h, 0.5), 0.3),
        Setting("stage_aux", 0.3),
        top=3.5,
    )


def hysteresis(rng):
    """Jones's formula in a wide channel, with a kinematic wave's celerity. The curve checked is a rise's."""
    priors = np.array([(0, 0.2), (30, 4), (80, 10), (2e-4, 4e-5), (1.67, 0.025)])
    truth = _drawn(rng, priors, lambda t: min(t[1:]) > 0)

    def flow(parameters, h, gradient):
        bed, strickler, width, slope, power = parameters
        if h <= bed:
            return 0.0
        steady = strickler * np.sqrt(slope) * width * (h - bed) ** power
        celerity = power * steady / (width * (h - bed))
        return steady * np.sqrt(max(1 + gradient / (celerity * slope), 0))

    stage = _stages(rng, 0.8, rng.uniform(3, 6), 12)
    return River(
        priors,
        truth,
        lambda laws: HysteresisModel(("h0", "strickler", "width", "slope", "exponent"), laws, 1, 3600.0),
        lambda h, gradient: flow(truth, h, gradient),
        stage,
        [(value,) for value in (1e-5 * stage * rng.uniform(-1, 2, len(stage))).tolist()],
        lambda h: flow(priors[:, 0], h, 0),
        Setting("gradient", 4e-5),
        top=7.0,
    )


def formula(rng):
    """A weir with a spillway above it, typed as a formula."""
    priors = np.array([(0, 0.05), (5, 0.6), (1.2, 0.08), (30, 5)])
    truth = rng.normal(*priors.T)

    def flow(parameters, h):
        crest, size, spillway, wide = parameters
        return size * max(h - crest, 0) ** 1.5 + wide * max(h - spillway, 0) ** 1.5

    stage = _stages(rng, 0.15, rng.uniform(1.4, 2.0))
    names, kinds = ("b", "a", "s", "w"), ("stage", "coefficient", "stage", "coefficient")
    return River(
        priors,
        truth,
        lambda laws: FormulaModel("a*pos(h-b)^1.5 + w*pos(h-s)^1.5", "h", names, kinds, laws),
        lambda h: flow(truth, h),
        stage,
        [()] * len(stage),
        lambda h: flow(priors[:, 0], h),
        top=2.5,
    )
