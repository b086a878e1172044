"""The stage at which a curve made of power laws gives a discharge."""

import numpy as np

from ....common.arrays import Array
from ....hydraulics.matrix import ControlMatrix

_HALVINGS = 60


def stage_of_flow(matrix: ControlMatrix, laws: Array, discharge: float) -> float:
    """In m, for a discharge in m³/s. The rows of laws[4, controls] are k, a, b and c. It needs no kernel."""
    k, a, b, c = laws.tolist()

    def flow_at(stage: float) -> float:
        segment = int(np.searchsorted(k, stage, "right")) - 1
        active = (j for j in range(len(k)) if matrix.is_active(segment, j))
        return sum(a[j] * max(stage - b[j], 0.0) ** c[j] for j in active)

    low, span = k[0], 1.0
    while flow_at(low + span) < discharge and span < 1e6:
        span *= 2
    for _ in range(_HALVINGS):
        span /= 2
        if flow_at(low + span) < discharge:
            low += span
    return float(round(low, 7))
