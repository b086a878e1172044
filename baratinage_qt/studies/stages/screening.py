"""Finding what looks like a sensor's fault in a stage record. Nothing is removed: the user decides."""

from dataclasses import dataclass

import numpy as np

from ...common.arrays import Array, run_starts
from ...records.times import DAY
from .marks import Mark

FLAT_HOURS = 72.0
_LEAST_CHANGE = 0.05  # m
_LAST_DIGIT = 0.015  # m: no gauge is read more coarsely
_ISOLATION = 5  # times the changes on either side
_FLAT_STEPS = 12


@dataclass(frozen=True)
class Suspect:
    mark: Mark
    first: int  # steps, both included
    last: int
    size: float  # m for a spike or a jump, s for a flat line


def usual_sudden_change(time: Array, stage: Array) -> float:
    """In m: ten times the change that nine steps in ten stay below, and at least 5 cm.

    Read once or twice a day, a real flood may last one step: only a change beyond the record's range is sudden.
    """
    known = stage[~np.isnan(stage)]
    if len(known) < 2:
        return _LEAST_CHANGE
    whole = (
        2 * float(np.ptp(np.quantile(known, [0.002, 0.998]))) if np.median(np.diff(time)) >= DAY / 2 else 0.0
    )
    return max(_LEAST_CHANGE, whole, 10 * float(np.quantile(np.abs(np.diff(known)), 0.9)))


def screen(
    time: Array, stage: Array, sudden_change: float, flat_seconds: float, longest_step: float
) -> list[Suspect]:
    """In time order. A river rises and falls over several steps; a fault comes in one, between quiet ones."""
    steps = np.flatnonzero(~np.isnan(stage))
    if len(steps) < 3:
        return []
    time, stage = time[steps], stage[steps]
    change, lapse = np.diff(stage), np.diff(time)
    size = np.pad(np.abs(change), 2)
    before, here, after = size[1:-3], size[2:-2], size[3:-1]
    is_sudden = (here > sudden_change) & (here > _ISOLATION * before)
    spikes = spikes_in(change, sudden_change)

    # Over a longer step than its neighbours the river itself may have moved, but not by several times its whole range.
    lapses = np.pad(lapse, 1, "edge")
    is_brief = (lapse <= 2 * np.minimum(lapses[:-2], lapses[2:])) & (lapse <= longest_step)
    jumps = np.flatnonzero(
        is_sudden
        & (here > _ISOLATION * after)
        & (is_brief | (here > 3 * np.maximum(_range_so_far(stage)[:-1], _range_so_far(stage[::-1])[-2::-1])))
    )

    firsts = run_starts(stage)
    lasts = np.append(firsts[1:], len(stage)) - 1
    counts, lasting = lasts - firsts + 1, time[lasts] - time[firsts]
    # A slow recession goes down by one last digit at a time, however long it rests on each.
    falls = np.pad(-np.diff(stage[firsts]), 1)
    is_least = (falls > 0) & (falls < min(_LAST_DIGIT, 1.5 * np.abs(change[change != 0]).min(initial=np.inf)))
    is_long = (lasting >= flat_seconds) & ~(is_least[:-1] & is_least[1:])
    flats = np.flatnonzero((counts >= _FLAT_STEPS) & (is_long | (counts > len(stage) / 4)))

    found = [
        Suspect(mark, int(steps[at + 1]), int(steps[at + 1]), float(change[at]))
        for mark, places in ((Mark.SPIKE, spikes), (Mark.JUMP, jumps))
        for at in places
    ]
    found += [
        Suspect(Mark.FLAT, int(steps[firsts[run]]), int(steps[lasts[run]]), float(lasting[run]))
        for run in flats
    ]
    return sorted(found, key=lambda suspect: suspect.first)


def spikes_in(change: Array, sudden_change: float) -> Array:
    """Of these changes from step to step, in m, the indices of those that lead up or down a spike."""
    change = np.pad(change, 2)
    at = np.flatnonzero(np.abs(change) > sudden_change)
    size, around = np.abs(change[at]), np.maximum(np.abs(change[at - 1]), np.abs(change[at + 2]))
    comes_back = np.abs(change[at] + change[at + 1]) < size / 3
    return at[comes_back & (size > _ISOLATION * around)] - 2


def _range_so_far(stage: Array) -> Array:
    return np.maximum.accumulate(stage) - np.minimum.accumulate(stage)
