"""Gaugings and priors freed of the gauge's datum and the river's size.

A search is chaotic: the last bits of a stage can change which of two close candidates wins. Once moved, scaled and
rounded, the same river gives the same bits whatever its datum, and so the same ranking.
"""

from __future__ import annotations

from dataclasses import dataclass

from msgspec.structs import replace

from ....common.arrays import Array
from ....engine.distributions import Prior
from ....models.kac import KacModel
from ....records.gaugings import Point
from ..fitting.fit import FitInput
from .gauged import Gauged


def _figures(number: float) -> float:
    return float(f"{number:.9g}")


@dataclass(frozen=True)
class Scales:
    datum: float  # m
    flow: float  # m³/s

    @classmethod
    def of(cls, gauged: Gauged) -> Scales:
        return cls(float(gauged.stage.min()), float(gauged.discharge.max()))

    def fit_input(self, model: KacModel, gauged: Gauged) -> FitInput:
        """As `Gauged.fit_input`, on these scales. No k may be log-normal or exponential."""
        priors = list(model.priors)
        priors[0::3] = map(self._stage_prior, priors[0::3])
        priors[1::3] = map(self._flow_prior, priors[1::3])
        scaled = replace(gauged, points=tuple(map(self._point, gauged.points)))
        return scaled.fit_input(replace(model, priors=tuple(priors)))

    def undone(self, draws: Array) -> Array:
        """Of k, a and c of each control in turn, [3·controls, n]."""
        draws = draws.copy()
        draws[0::3] += self.datum
        draws[1::3] *= self.flow
        return draws

    def _point(self, point: Point) -> Point:
        return replace(
            point,
            stage=round(point.stage - self.datum, 8),
            discharge=_figures(point.discharge / self.flow),
            sd=_figures(point.sd / self.flow),
        )

    def _stage_prior(self, prior: Prior) -> Prior:
        stages = 1 if prior.law == "normal" else len(prior.parameters)
        moved = (*(stage - self.datum for stage in prior.parameters[:stages]), *prior.parameters[stages:])
        return Prior(prior.law, tuple(round(number, 8) for number in moved))

    def _flow_prior(self, prior: Prior) -> Prior:
        return Prior(prior.law, tuple(map(_figures, prior.scaled(1 / self.flow).parameters)))
