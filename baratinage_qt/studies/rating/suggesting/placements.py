"""The ways to put one more control into a configuration at a given stage, each with vague priors.

Stages are in m and flows in m³/s. Under a wide channel Q^0.6 is straight in the stage, so a line through the gaugings
that the new control would carry gives the centres of its priors.
"""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Literal

import numpy as np
from msgspec.structs import replace

from ....common.arrays import Array
from ....hydraulics.control import Control
from ....hydraulics.matrix import ControlMatrix
from ....hydraulics.priors import PriorEntry
from ....models.conditions import Setting
from ..fitting.missing_control import on_one_bed
from ..fitting.rating import Rating
from ..inputs.configuration import Configuration

Way = Literal["replaces", "joins", "below"]

_EXPONENT = 5 / 3
_LEAST_SD, _MOST_SD = 0.02, 0.1  # of an activation stage, as shares of the gauged range
_SD_OF_LN_A = {"k": 1.2, "b": 0.7}  # offsets must also let two controls meet


@dataclass(frozen=True)
class Placement:
    configuration: Configuration  # with the new control
    index: int  # of the new control, from 0
    way: Way


@dataclass(frozen=True)
class _Site:
    """The gaugings by rising stage, where the reference period's bed would put them; and the fitted controls."""

    stage: Array
    discharge: Array
    starts: list[float]
    bend: float

    @property
    def span(self) -> float:
        return float(np.ptp(self.stage))

    @property
    def index(self) -> int:
        """Of a control that starts at the bend."""
        return max(1, sum(start < self.bend for start in self.starts))

    @property
    def bend_sd(self) -> float:
        room = min(abs(self.bend - start) for start in self.starts)
        return float(np.clip(room / 3, _LEAST_SD * self.span, _MOST_SD * self.span))

    def line(self, low: float, high: float) -> tuple[float, float]:
        """The offset and the coefficient of a channel through the gaugings between two stages, or nearest them."""
        distance = np.maximum(low - self.stage, self.stage - high).clip(0)
        chosen = distance <= np.sort(distance)[2]
        stage, root = self.stage[chosen], self.discharge[chosen] ** (1 / _EXPONENT)
        slope = np.polyfit(stage, root, 1, w=1 / root)[0] if np.ptp(stage) else 0.0
        slope = max(slope, root.mean() / (3 * self.span))
        return float(np.average(stage - root / slope, weights=root**-2)), float(slope**_EXPONENT)


def placements(configuration: Configuration, rating: Rating, bend: float) -> Iterator[Placement]:
    """`rating` is the configuration's fit. Some may be impossible with offsets as parameters."""
    site = _site(rating, bend)
    index, matrix = site.index, configuration.matrix
    top = site.starts[index] if index < len(matrix) else math.inf
    offset, coefficient = site.line(site.bend, top)
    at_bend = _normal(site.bend, site.bend_sd)
    # As among suggested controls: the more there are, the less the gaugings can say of each exponent.
    exponent = _normal(2, 0.4) if len(matrix) == 1 and configuration.level == "k" else _normal(1.67, 0.1)
    level = at_bend
    if configuration.level == "b":
        level = _normal(offset, max(site.bend_sd, abs(site.bend - offset) / 3))
    control = _control(configuration, level, coefficient, exponent)
    acting = [each for each in range(index) if matrix.is_active(index - 1, each)]
    for replaced in dict.fromkeys([(index - 1,), tuple(acting)]):
        yield _above(configuration, index, control, replaced)
    yield _above(configuration, index, _control(configuration, at_bend, coefficient, exponent), ())
    if index == 1:
        yield _below(configuration, site)


def tightened(placement: Placement, rating: Rating) -> Placement:
    """With the new control's stage and exponent held near where `rating`, its fit, has them."""
    configuration, index = placement.configuration, placement.index
    control, span = configuration.controls[index], float(np.ptp(rating.fit.input.stage))
    for symbol, sd in ((control.level, _LEAST_SD * span), ("c", 0.025)):
        draws = rating.fit.draws[rating.fit.input.names.index(f"{symbol}{index + 1}")]
        control = control.with_suggested(symbol, _normal(float(np.median(draws)), sd))
    return Placement(configuration.with_control(index, control), index, placement.way)


def _site(rating: Rating, bend: float) -> _Site:
    model, found = rating.fit.input.model, on_one_bed(rating)
    stage = found.stage
    if model.has_periods:
        # Priors describe the reference period, which need not be the one on show.
        rating = replace(rating, setting=Setting("period", model.reference_period + 1.0))
        grid = np.linspace(stage[0] - np.ptp(stage), stage[-1] + np.ptp(stage), 2000)
        flows = np.nan_to_num(rating.discharge(grid))
        moved = np.interp(found.rated, flows[flows > 0], grid[flows > 0])
        bend, stage = float(np.interp(bend, stage, moved)), moved
    starts = [rating.parameter(name).maxpost for name in model.activation_names]
    return _Site(stage, found.discharge, starts, bend)


def _above(
    configuration: Configuration, index: int, control: Control, replaced: tuple[int, ...]
) -> Placement:
    """The new control splits the segment of the one before it, and lasts as long as those that it acts with or for."""
    old = configuration.matrix.last_segments
    lasts = [last + 1 if last >= index - 1 else last for last in old]
    own_last = max(lasts[each] for each in replaced or (index - 1,))
    for each in replaced:
        lasts[each] = index - 1
    lasts.insert(index, own_last)
    # A control that takes over from the bed moves with it; an overflow stays.
    made = _with(configuration, index, control, lasts, index - 1 if replaced else None)
    return Placement(made, index, "replaces" if replaced else "joins")


def _below(configuration: Configuration, site: _Site) -> Placement:
    """What was described is the channel, and the low flows have a control of their own."""
    offset, coefficient = site.line(-math.inf, site.bend)
    depth = max(site.stage[0] - offset, _LEAST_SD * site.span)
    level = _normal(site.stage[0] - depth, depth + _LEAST_SD * site.span)
    if configuration.level == "k":
        start = _normal(site.bend, site.bend_sd)
        first = configuration.controls[0].with_suggested("k", start).with_estimate("k", start.as_estimate())
        configuration = configuration.with_control(0, first)
    control = _control(configuration, level, coefficient, _normal(2, 0.4))
    lasts = [0, *(last + 1 for last in configuration.matrix.last_segments)]
    return Placement(_with(configuration, 0, control, lasts, 1), 0, "below")


def _with(
    configuration: Configuration, index: int, control: Control, lasts: list[int], moves_with: int | None
) -> Configuration:
    """`moves_with` is the new index of the control whose shifts the new one shares."""
    made = configuration.with_new_control(index).with_control(index, control)
    shifts = []
    for shift in made.periods.shifts:
        for field in ("offsets", "coefficients"):
            if moves_with in getattr(shift, field):
                shift = shift.toggled(field, index)
        shifts.append(shift)
    channel = made.periods.channel
    if isinstance(channel, float) and channel > index:
        channel += 1
    periods = replace(made.periods, shifts=tuple(shifts), channel=channel)
    return replace(made, matrix=ControlMatrix(tuple(lasts)), periods=periods)


def _control(
    configuration: Configuration, level: PriorEntry, coefficient: float, exponent: PriorEntry
) -> Control:
    control = Control(
        direct=True, level=configuration.level, manning=any(each.manning for each in configuration.controls)
    )
    size = PriorEntry("lognormal", (round(math.log(coefficient), 2), _SD_OF_LN_A[configuration.level]))
    for symbol, prior in zip(control.symbols, (level, size, exponent), strict=True):
        control = control.with_suggested(symbol, prior)
    return control


def _normal(mean: float, sd: float) -> PriorEntry:
    """Rounded to what its spread makes worth reading."""
    decimals = max(2, 1 - math.floor(math.log10(sd)))
    return PriorEntry("normal", (round(float(mean), decimals), round(float(sd), decimals)))
