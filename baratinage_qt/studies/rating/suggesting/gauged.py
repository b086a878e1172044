"""The gaugings that a suggestion rests on, and the scales that they set."""

from __future__ import annotations

import math

import numpy as np
from msgspec import Struct

from ....common.arrays import Array
from ....common.numbers import decimals_for
from ....hydraulics.priors import PriorEntry
from ....models.rating_model import RatingModel
from ....records.gaugings import Group, Point
from ..fitting.fit import DEFAULT_SEED, FitInput
from ..fitting.rating import RatingRequest
from ..inputs.error_model import ErrorModel
from ..inputs.gauging_set import GaugingSet

_MEAN_SHARE = 0.05  # of γ2


class Gauged(Struct, frozen=True):
    """Active gaugings, with the seed of the curve that they are for. It is hashable."""

    points: tuple[Point, ...]
    groups: tuple[Group, ...] = ()
    seed: int = DEFAULT_SEED

    @classmethod
    def of(cls, gaugings: GaugingSet, seed: int = DEFAULT_SEED) -> Gauged:
        """Raises InputError for a wrong setting of theirs."""
        used = tuple(point for point in gaugings.points()[0] if point.active)
        return cls(used, gaugings.uncertainties().groups, seed)

    @property
    def stage(self) -> Array:
        """Of those that found a flow, in m. A dry gauging may lie any way below the bed, so it sets no scale."""
        return np.array([point.stage for point in self.points if point.discharge > 0])

    @property
    def discharge(self) -> Array:
        """Of the same, in m³/s."""
        return np.array([point.discharge for point in self.points if point.discharge > 0])

    @property
    def span(self) -> float:
        """R, the range of the stages, in m."""
        return float(np.ptp(self.stage))

    @property
    def lowest_depth(self) -> float:
        """d, the likely depth at the lowest gauging in m: that for which Q would grow as the depth squared."""
        growth = math.sqrt(self.discharge.max() / self.discharge.min()) - 1
        return self.span / max(growth, 1 / 3)

    def rounded_stage(self, stage: float) -> float:
        """To a thousandth of the span or finer, so that a prior reads well."""
        return round(stage, decimals_for(self.span, 4))

    @property
    def gammas(self) -> tuple[PriorEntry, PriorEntry]:
        """The priors of a linear structural error."""
        low_flow = np.quantile(self.discharge, 0.1)
        return (
            PriorEntry("exponential", (0.0, float(f"{low_flow / 10:.3g}"))),
            PriorEntry("exponential", (0.0, _MEAN_SHARE)),
        )

    def fit_input(self, model: RatingModel) -> FitInput:
        """That of the curve which this model, these gaugings and `gammas` make."""
        error = ErrorModel(gammas=self.gammas).structural_error()
        return RatingRequest(model, error, self.points, self.groups, self.seed).fit_input
