"""A discharge series with its three 95 % bands, and the rating curves that apply along it."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from msgspec import Struct

from ...common.arrays import Array
from ..fit import DEFAULT_SEED, Fit
from .limnigraph import StageRequest, steps_between

# Each band adds a source of error to the one before.
BANDS = ("stage", "parametric", "total")


class Validity(Struct, frozen=True):
    fit: Fit  # compared by identity
    first: int  # s, both included
    last: int


class HydrographRequest(Struct, frozen=True):
    """All that a hydrograph depends on. Where two periods of validity touch, the later takes over."""

    stages: StageRequest
    curves: tuple[Validity, ...]
    correlation_time: float | None = None  # s, of the structural error; None is independent steps
    cut_at_zero: bool = False
    first_month: int = 1  # of the year
    seed: int = DEFAULT_SEED


@dataclass(frozen=True, eq=False)
class Flows:
    """In m³/s, or m³ for volumes. NaN where there is no value."""

    maxpost: Array  # [m]
    bounds: Array  # [BANDS, low and high, m]

    @classmethod
    def unbounded(cls, maxpost: Array) -> Flows:
        return cls(maxpost, np.full((len(BANDS), 2, len(maxpost)), np.nan))


class Curves:
    """Which fit rates each step of a record."""

    def __init__(self, request: HydrographRequest) -> None:
        time = request.stages.record.time.values
        self.fits = list(dict.fromkeys(validity.fit for validity in request.curves))
        self.of_step = np.full(len(time), -1, dtype=np.int16)
        for validity in sorted(request.curves, key=lambda validity: validity.first):
            self.of_step[steps_between(time, validity.first, validity.last)] = self.fits.index(validity.fit)

    def among(self, steps: Array | slice) -> Iterator[tuple[int, Array | slice]]:
        """Each fit's index, with the positions among these steps that it rates."""
        indices = self.of_step[steps]
        for index in range(len(self.fits)):
            if (rated := indices == index).any():
                yield index, slice(None) if rated.all() else np.flatnonzero(rated)

    def maxpost(self, stage: Array, steps: Array | slice = slice(None)) -> Array:
        """The discharge at these steps if they had stage[m]. NaN where no curve is valid."""
        discharge = np.full(len(stage), np.nan)
        for index, rows in self.among(steps):
            discharge[rows] = self.fits[index].discharge(stage[rows])
        return discharge
