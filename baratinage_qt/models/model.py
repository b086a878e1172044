"""What all rating models share. These defaults are those of a curve that depends on the stage alone."""

from __future__ import annotations

from typing import TYPE_CHECKING, ClassVar, Self

import numpy as np
from msgspec import Struct

from ..common.arrays import Array
from ..common.messages import Message
from ..engine.distributions import Prior
from .conditions import Observed, Setting, SettingKind

if TYPE_CHECKING:
    from .controls import ControlsModel


def among_gaugings(stage: Array) -> Prior | None:
    """Where to look for a stage at which the curve changes, given the gauged ones in m."""
    if not len(stage) or not np.ptp(stage):
        return None
    return Prior("uniform", (float(stage.min() - 0.05 * np.ptp(stage)), float(stage.max())))


class Model(Struct, frozen=True):
    """Parameters have shape [parameters, n], and `best` is the MaxPost, [parameters, 1]."""

    SETTING: ClassVar[SettingKind] = ""  # what tells the curves of its family apart
    NEEDS: ClassVar[Message] = Message("")  # why a gauging with unknown conditions is left out

    @property
    def inputs(self) -> tuple[str, ...]:
        """The rows of its conditions."""
        return ()

    @property
    def controls(self) -> ControlsModel | None:
        """The power laws that each of its curves is made of, if it is."""
        return None

    @property
    def window(self) -> float:
        """The seconds of stage record around a time from which its conditions come. 0 if they do not."""
        return 0.0

    def conditions(self, observed: Observed) -> Array:
        return np.empty((0, len(observed.time)))

    def for_gaugings(self, conditions: Array) -> Self:
        """With the parameters that gaugings under these conditions call for."""
        return self

    @property
    def drags_controls(self) -> bool:
        """Whether a shift moves controls that were not said to move, as in some curves that method 1 saved."""
        return False

    @property
    def has_evidence(self) -> bool:
        return False

    def log_evidence(self, parameters: Array) -> Array | float:
        """The log likelihood [n] of observations other than gaugings."""
        return 0.0

    def regimes(self, best: Array, stage: Array, conditions: Array) -> Array:
        """A Regime for each of stage[m]."""
        return np.zeros(len(stage), dtype=np.int8)

    def covers(self, stage: Array) -> Array:
        """Whether the model holds at each stage."""
        return np.ones(len(stage), dtype=bool)

    def usual_setting(self, stage: Array, conditions: Array, kind: SettingKind) -> Setting:
        """The curve to show unless the user chooses another, given the gaugings (maybe none)."""
        return Setting()

    def family(self, stage: Array, conditions: Array, shown: Setting, size: float) -> list[Setting]:
        """The curves to draw and table side by side. `size` is that of the unit in which to round, in m."""
        return []

    def stage_range(self, low: float, high: float, stage: Array) -> tuple[float, float]:
        """The part of this range, in m, that its table covers by default. `stage` holds the gauged ones."""
        return low, high

    def title(self, setting: Setting) -> str:
        return str(setting)

    def name_at(self, name: str, setting: Setting) -> str:
        """What a parameter or derived value of `controls` is called for one curve of the family."""
        return name

    def guides(self, best: Array, draws: Array, stage: Array) -> dict[str, Array]:
        """What its own plots show, by name, for a plot that spans these stages."""
        return {}

    def equations(self) -> list[str]:
        """In SI units and the parameters' names, for a model that has neither controls nor a formula."""
        return []
