"""Telling whether draws fall into two heaps."""

import numpy as np

from ..common.arrays import Array

_BLOCKS = 128  # so a heap needs about 2 % of the draws
_DEPTH = 5.0  # times thinner than both heaps; chance alone gives about 2


def valley(draws: Array) -> float | None:
    """The value at which draws[n] are thinnest between two heaps, if there is a clear one.

    Density is told by the spacing of quantiles, so the heaps may differ in width by any factor.
    """
    # A chain that lingers repeats a value, which is no heap. NaN goes too.
    values = np.sort(draws)
    values = values[1:][values[1:] > values[:-1]]
    if len(values) < 8 * _BLOCKS:
        return None
    edges = np.linspace(0, len(values) - 1, _BLOCKS + 1).astype(int)
    spacings = np.diff(values[edges])
    pairs = (spacings[:-1] + spacings[1:]) / 2
    below, above = np.minimum.accumulate(pairs)[:-3], np.minimum.accumulate(pairs[::-1])[::-1][3:]
    depths = spacings[2:-2] / np.maximum(below, above)
    if depths.max() < _DEPTH:
        return None
    block = int(depths.argmax()) + 2
    inside = values[edges[block] : edges[block + 1] + 1]
    widest = int(np.diff(inside).argmax())
    return float(inside[widest : widest + 2].mean())
