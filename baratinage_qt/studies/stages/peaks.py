"""The floods of a stage record."""

from dataclasses import dataclass

import numpy as np

from ...common.arrays import Array, run_starts
from ...records.times import DAY

_APART = 2 * DAY  # under the threshold, between two floods


@dataclass(frozen=True)
class Flood:
    first: int  # steps, both included
    peak: int
    last: int


def floods_above(time: Array, stage: Array, threshold: float) -> list[Flood]:
    """In time order."""
    above = np.flatnonzero(stage >= threshold)
    breaks = np.flatnonzero((np.diff(above) > 1) & (np.diff(time[above]) > _APART)) + 1
    return [
        Flood(int(run[0]), int(run[np.argmax(stage[run])]), int(run[-1]))
        for run in np.split(above, breaks)
        if len(run)
    ]


def usual_yearly_peak(time: Array, stage: Array) -> float:
    """In m: the median of the years' highest stages, a flood that commonly moves the bed."""
    known = ~np.isnan(stage)
    if not known.any():
        return np.inf
    years = (time[known] - time[0]) // (365.25 * DAY)
    return float(np.median(np.maximum.reduceat(stage[known], run_starts(years))))
