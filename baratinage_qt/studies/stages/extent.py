"""The stages that a record reaches, for a rating table to cover."""

from functools import lru_cache

import numpy as np

from ...common.arrays import Array
from ...records.stage import StageRecord
from .limnigraph import Edit, edited
from .screening import spikes_in, usual_sudden_change

_FAR = 3  # times the range of the other stages
_LEAST_RANGE = 0.3  # m, taken for a river that is mostly dry or still
_FEW = 0.05  # of the steps, at either end


@lru_cache(maxsize=4)  # it is asked for at every edit of the project
def extent(record: StageRecord, edits: tuple[Edit, ...]) -> tuple[float, float] | None:
    """The lowest and highest stage in m, once corrected, and without excluded spans, spikes or wild values."""
    stage = edited(record, edits)[0]
    stage = stage[~np.isnan(stage)]
    if not len(stage):
        return None
    ordered = np.sort(np.delete(stage, spikes_in(np.diff(stage), _sudden_change(record)) + 1))
    few = int(_FEW * len(ordered))
    # Each end is judged against the bulk, so that wild values at the other cannot hide its own.
    highest = _last_sound(ordered[few:], few)
    lowest = -_last_sound(-ordered[::-1][few:], few)
    return lowest, highest


@lru_cache(maxsize=4)  # it takes the longest, and need not follow each keystroke in a correction
def _sudden_change(record: StageRecord) -> float:
    return usual_sudden_change(record.time.values, record.stage.values)


def _last_sound(ordered: Array, few: int) -> float:
    """The highest value, short of any of the last few that stand far above all others, like a logger's 9999."""
    tail = ordered[-few - 1 :]
    is_far = np.diff(tail) > _FAR * np.maximum(tail[:-1] - ordered[0], _LEAST_RANGE)
    return float(tail[is_far.argmax()] if is_far.any() else tail[-1])
