"""Reducing a long series to what so many pixels can show, without losing a peak or closing a gap."""

import numpy as np

from ..common.arrays import Array, true_runs
from .figure import Layer


def thinned(layer: Layer, low: float, high: float, pixels: int) -> tuple[Array, Array, Array]:
    """x, y and y2 of a line or a band whose x is sorted, from `low` to `high`. NaN stands in each gap."""
    is_band = layer.y2 is not None
    # Integer times are searched with integers, or NumPy would convert the whole array each time.
    edges = np.linspace(max(low, -1e18), min(high, 1e18), pixels + 1).astype(layer.x.dtype)
    starts = np.searchsorted(layer.x, edges)
    first, stop = max(starts[0] - 1, 0), min(starts[-1] + 1, len(layer.x))
    x, y = layer.x[first:stop], layer.y[first:stop]
    y2 = y if layer.y2 is None else layer.y2[first:stop]
    linked = np.ones(len(x), dtype=bool) if layer.is_linked is None else layer.is_linked[first:stop]
    if len(x) > 2 * pixels:
        starts = np.unique(np.append(starts - first, 0).clip(max=len(x) - 1))
        lasts = np.append(starts[1:], len(x)) - 1
        lowest, highest = np.fmin.reduceat(y, starts), np.fmax.reduceat(y2, starts)
        if is_band:
            y, y2 = np.repeat(lowest, 2), np.repeat(highest, 2)
        else:
            falls = y[starts] > y[lasts]
            y = y2 = np.column_stack(
                [np.where(falls, highest, lowest), np.where(falls, lowest, highest)]
            ).ravel()
        linked = np.column_stack([np.ones(len(starts), dtype=bool), linked[lasts]]).ravel()
        x = np.column_stack([x[starts], x[lasts]]).ravel()
    return _parted(x.astype(float), y, y2, linked, (high - low) / pixels)


def _parted(x: Array, y: Array, y2: Array, linked: Array, pixel: float) -> tuple[Array, Array, Array]:
    """A stretch too short to be seen is widened to two pixels."""
    known = np.isfinite(y + y2)
    linked = (linked & known & np.append(known[1:], False))[known]
    points = np.array([x, y, y2])[:, known]
    lasts = np.flatnonzero(~linked)
    firsts = np.append(0, lasts[:-1] + 1)[: len(lasts)]
    is_short = points[0, lasts] - points[0, firsts] < 2 * pixel
    ends, gaps = points[:, lasts], np.full((3, len(lasts)), np.nan)
    ends[0] += pixel * is_short
    points[0, firsts] -= pixel * is_short
    x, y, y2 = np.insert(
        points, np.repeat(lasts + 1, 2), np.stack([ends, gaps], axis=2).reshape(3, -1), axis=1
    )
    return x, y, y2


def merged_spans(starts: Array, ends: Array, low: float, high: float, pixels: int) -> tuple[Array, Array]:
    """Spans in order, as runs of whole pixels counted from `low`. Each takes at least two."""
    seen = (ends >= low) & (starts <= high)
    first, last = (
        ((times[seen] - low) * (pixels / (high - low))).clip(0, pixels) for times in (starts, ends)
    )
    first = np.floor(first).astype(int)
    last = np.maximum(np.ceil(last).astype(int), first + 2)
    depth = np.cumsum(np.bincount(first, minlength=pixels + 3) - np.bincount(last, minlength=pixels + 3))
    return true_runs(depth > 0)
