"""How far each gauging lies from the curve."""

from collections.abc import Sequence

import numpy as np
from msgspec import Struct

from ..common.arrays import Array
from ..common.progress import Progress, unwatched
from ..engine.normal import normal_probability
from ..records.gaugings import Point
from .bands import discharge_draws
from .fit import Fit


class Residuals(Struct, frozen=True, eq=False):
    """One value a gauging, whether it was used or left out."""

    rated: Array  # the MaxPost discharge at its stage, m³/s
    percent: Array  # 100·(gauged − rated)/rated; NaN where the curve gives no flow
    probability: Array  # that a gauging at this stage comes out lower than this one

    @property
    def agrees(self) -> Array:
        """Within the 95 % interval that allows for the uncertainty of both curve and gauging."""
        return np.abs(self.probability - 0.5) <= 0.475


def residuals(fit: Fit, points: Sequence[Point], progress: Progress = unwatched) -> Residuals:
    stage, gauged, sd = np.array([(p.stage, p.discharge, p.sd) for p in points]).reshape(-1, 3).T.copy()
    rated = fit.discharge(stage)
    percent = np.divide(100 * (gauged - rated), rated, out=np.full(len(stage), np.nan), where=rated > 0)
    gammas, error = fit.split(fit.draws)[1], fit.input.error
    probability = np.empty(len(stage))
    for part, discharge in discharge_draws(fit, stage, progress):
        spread = np.sqrt(sd[part, None] ** 2 + (error.sd(gammas, discharge) ** 2 if error else 0) + 1e-300)
        probability[part] = normal_probability((gauged[part, None] - discharge) / spread).mean(axis=1)
    return Residuals(rated, percent, probability)
