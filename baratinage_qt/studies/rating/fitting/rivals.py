"""Two curves that both fit the gaugings and the priors: a posterior with two modes that give different flows."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from msgspec import Struct

from ....common.arrays import Array, quantiles
from ....engine.valleys import valley
from ....models.conditions import ONLY, Setting
from ....models.rating_model import RatingModel

_ABOVE = 0.3  # of the gauged range: how far beyond it the curves are compared
_LEAST_GAP = 0.05  # of the flow


class Rival(Struct, frozen=True):
    """The less likely of two curves. Each pair holds the likelier curve's median, then the rival's."""

    share: float  # its probability
    stage: float  # m, where the two are told apart best
    setting: Setting
    flows: tuple[float, float]  # m³/s, there
    name: str  # of the parameter or derived value in which they differ most
    values: tuple[float, float]


class Probes:
    """Stages, on each curve of a model's family, at which parameter sets are compared by the flows they give."""

    def __init__(self, model: RatingModel, gauged: Array, conditions: Array) -> None:
        self._model = model
        shown = model.usual_setting(gauged, conditions, model.SETTING)
        family = model.family(gauged, conditions, shown, 1.0) or [ONLY]
        stage = np.linspace(gauged.min(), gauged.max() + _ABOVE * np.ptp(gauged), 6 if model.inputs else 14)
        stage = stage[model.covers(stage)]
        self.stage = np.tile(stage, len(family))
        self.settings = [setting for setting in family for _ in stage]
        self._conditions = np.hstack([setting.conditions(stage, len(model.inputs)) for setting in family])

    def flows(self, parameters: Array) -> Array:
        """In m³/s, [probes, n]."""
        return self._model.discharge(parameters, self.stage, self._conditions)

    def traits(self, parameters: Array) -> Array:
        """The parameters, the derived values, and then the flows, [traits, n]."""
        parameters = np.ascontiguousarray(parameters)
        return np.vstack([parameters, self._model.derived(parameters), self.flows(parameters)])


@dataclass(frozen=True)
class Fork:
    """The likelier curve's draws are those whose `trait` lies on one side of `threshold`."""

    trait: int
    threshold: float
    is_above: bool
    rival: Rival

    def is_likelier(self, traits: Array) -> Array:
        return (traits[self.trait] > self.threshold) == self.is_above


def fork_of(model: RatingModel, probes: Probes, traits: Array) -> Fork | None:
    """The split of the draws that matters most to the flows; None if none does."""
    names = (*model.names, *model.derived_names)
    best, greatest = None, 1.0
    for trait, draws in enumerate(traits):
        if (threshold := valley(draws)) is None:
            continue
        is_above = bool(np.mean(draws > threshold) > 0.5)
        likelier = (draws > threshold) == is_above
        (low, main, high), (other_low, other, other_high) = (
            quantiles(traits[:, chosen], (0.025, 0.5, 0.975)) for chosen in (likelier, ~likelier)
        )
        gap, flows = np.nan_to_num(np.abs(main - other)), slice(len(names), None)
        # The rival matters where it lies outside the likelier curve's own band, and by more than a trifle.
        effect = (gap / np.fmax(np.fmax((high - low) / 2, _LEAST_GAP * np.abs(main)), 1e-12))[flows]
        if effect.max(initial=0) > greatest:
            greatest, probe = effect.max(), int(effect.argmax())
            clarity = (gap / np.fmax(high - low + other_high - other_low, 1e-12))[: len(names)]
            row = _most_telling(names, clarity, model)
            rival = Rival(
                share=float(np.mean(~likelier)),
                stage=float(probes.stage[probe]),
                setting=probes.settings[probe],
                flows=(float(main[flows][probe]), float(other[flows][probe])),
                name=names[row],
                values=(float(main[row]), float(other[row])),
            )
            best = Fork(trait, threshold, is_above, rival)
    return best


def _most_telling(names: tuple[str, ...], clarity: Array, model: RatingModel) -> int:
    """A stage at which a control takes over says most to a hydrologist, if the two curves clearly differ in one."""
    is_activation = np.array([name.split("_")[0] in model.activation_names for name in names])
    clear = np.where(is_activation & (clarity > 0.5), clarity, 0)
    return int(clear.argmax() if clear.any() else clarity.argmax())
