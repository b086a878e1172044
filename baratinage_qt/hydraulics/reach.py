"""What the hydraulics say of a reach, beyond its rating."""

from __future__ import annotations

from msgspec import Struct


class Reach(Struct, frozen=True):
    """The channels of an ordinary curve, to tell whether hysteresis matters."""

    slope: float
    starts: tuple[float, ...]  # m, rising: the stage from which each adds its width
    widths: tuple[float, ...]  # m
