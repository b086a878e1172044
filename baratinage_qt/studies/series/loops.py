"""Whether hysteresis matters at a station with an ordinary curve: Jones's correction in its largest floods.

The correction is √(1 + (dh/dt)/(c·S0)) − 1, with the celerity c = (dQ/dh)/B (Mansanarez 2016, equation 3.11).
"""

from dataclasses import dataclass

import numpy as np

from ...hydraulics.reach import Reach
from ...records.gradients import gradients
from ..stages.limnigraph import Limnigraph
from ..stages.peaks import floods_above
from .flows import Curves

MATTERS = 5.0  # percent: about what a good gauging can see
_FLOODS = 10
_RISE = 0.005  # m, over which the curve's slope is taken


@dataclass(frozen=True)
class Loop:
    peak: int  # its step
    rising: float  # the largest corrections, in percent
    falling: float

    @property
    def matters(self) -> bool:
        return max(self.rising, -self.falling) > MATTERS


def loops(stages: Limnigraph, curves: Curves, reach: Reach) -> list[Loop]:
    """The highest flood first. Only the part of each that lies in the record's top tenth is looked at."""
    time, stage = stages.time, stages.stage
    if np.isnan(stage).all():
        return []
    floods = floods_above(time, stage, max(np.nanquantile(stage, 0.9), reach.starts[0]))
    found = []
    for flood in sorted(floods, key=lambda flood: -stage[flood.peak])[:_FLOODS]:
        steps, around = slice(flood.first, flood.last + 1), slice(max(0, flood.first - 50), flood.last + 50)
        smoothing = (
            max(3 * np.median(np.diff(time[around])), (time[flood.last] - time[flood.first]) / 40)
            if len(time) > 1
            else 1
        )
        is_linked = np.append(stages.is_linked[around][:-1], False)
        gradient = gradients(time[around], stage[around], is_linked, time[steps], max(1.0, smoothing))[0]
        low, high = (curves.maxpost(stage[steps] + sign * _RISE, steps) for sign in (-1, 1))
        width = np.cumsum(reach.widths)[np.searchsorted(reach.starts, stage[steps], "right") - 1]
        celerity = np.where(high > low, (high - low) / (2 * _RISE * width), np.nan)
        percent = 100 * (np.sqrt(np.maximum(1 + gradient / (celerity * reach.slope), 0)) - 1)
        if np.isfinite(percent).any():
            found.append(
                Loop(flood.peak, max(0.0, float(np.nanmax(percent))), min(0.0, float(np.nanmin(percent))))
            )
    return found
