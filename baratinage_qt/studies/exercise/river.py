"""A simulated river, known by its number. Stages and widths are in m, discharges in m³/s.

A number must give the same river on every laptop and in every release. So all draws come from `random.random`,
whose sequence Python guarantees, and their order must not change.
"""

import math
from dataclasses import dataclass
from random import Random
from statistics import NormalDist

import numpy as np

from ...common.arrays import Array
from ...common.messages import Message
from ...hydraulics.control_types import TypeName
from ...hydraulics.matrix import ControlMatrix
from ...records.gaugings import Gauging

MOST_RIVERS = 9999
BUDGET = 20
_SCATTER = 0.015  # sd of the river about its own curve, as a share of the flow
_ROOT_2G = math.sqrt(2 * 9.81)
# With the range of Strickler's coefficient.
_BEDS = (
    (Message.tr("cobbles and boulders"), 17, 25),
    (Message.tr("gravel"), 25, 35),
    (Message.tr("sand, straight and clean"), 33, 42),
)
_COVERS = ((Message.tr("pasture"), 22, 32), (Message.tr("brush and trees"), 9, 16))


@dataclass(frozen=True)
class RiverControl:
    """`size` is a width, or a notch's angle in degrees. Only a channel has the last three."""

    type: TypeName
    stage: float
    size: float
    slope: float = 0.0
    strickler: float = 0.0
    cover: Message | None = None
    is_floodway: bool = False  # it adds to the control before it, which any other replaces

    @property
    def law(self) -> tuple[float, float]:
        """a and c."""
        if self.type == "triangular weir":
            return 0.31 * math.tan(math.radians(self.size) / 2) * _ROOT_2G, 2.5
        if self.type == "rectangular weir":
            return 0.4 * self.size * _ROOT_2G, 1.5
        return self.strickler * self.size * math.sqrt(self.slope), 5 / 3


@dataclass(frozen=True)
class FlowRange:
    """Stages that are gauged by one method, at one cost. `u_pct` is a 95 % half-width."""

    name: Message
    low: float
    high: float
    method: Message
    u_pct: float
    cost: int


@dataclass(frozen=True)
class River:
    """`seen` are its controls as a field visit would note them, errors included."""

    number: int
    controls: tuple[RiverControl, ...]
    seen: tuple[RiverControl, ...]
    bank: float
    largest_flood: float

    @property
    def ranges(self) -> tuple[FlowRange, ...]:
        """They stop short of the largest flood, which has to be extrapolated."""
        dry = self.controls[0].stage
        edges = (dry + 0.15, dry + 0.35 * (self.bank - dry), self.bank, (self.bank + self.largest_flood) / 2)
        low, usual, bank, high = (round(edge, 1) for edge in edges)
        return (
            FlowRange(Message.tr("Low flows"), low, usual, Message.tr("current meter"), 7, 1),
            FlowRange(Message.tr("Medium flows"), usual, bank, Message.tr("ADCP"), 5, 2),
            FlowRange(Message.tr("Flood flows"), bank, high, Message.tr("radar"), 10, 4),
        )

    @property
    def matrix(self) -> ControlMatrix:
        is_kept = [control.is_floodway for control in self.controls[1:]] + [False]
        return ControlMatrix(tuple(index + kept for index, kept in enumerate(is_kept)))

    def range_at(self, stage: float) -> FlowRange | None:
        return next((each for each in self.ranges if each.low <= stage <= each.high), None)

    def discharge(self, stage: Array) -> Array:
        """The true curve. A control that replaces another takes the offset that keeps it continuous."""
        flow, below = np.zeros(np.shape(stage)), (0.0, 0.0, 1.0)
        for control in self.controls:
            a, c = control.law
            carried = 0.0 if control.is_floodway else below[0] * max(control.stage - below[1], 0) ** below[2]
            offset = control.stage - (carried / a) ** (1 / c)
            own = a * np.maximum(stage - offset, 0) ** c
            flow = np.where(stage >= control.stage, own + flow * control.is_floodway, flow)
            below = (a, offset, c)
        return flow

    def gauging(self, count: int, stage: float) -> Gauging:
        """The one after `count` others. Its error follows from that alone, so undoing it brings no better luck."""
        found = self.range_at(stage)
        if found is None:
            raise ValueError(f"the river cannot be gauged at {stage} m")
        error = _normal(Random(1000 * self.number + count)) * math.hypot(found.u_pct / 200, _SCATTER)
        discharge = float(f"{self.discharge(np.array(stage)) * (1 + error):.3g}")
        comment = str(Message.tr("Simulated"))
        return Gauging(stage, discharge, float(found.u_pct), method=str(found.method), comment=comment)


def _normal(rng: Random) -> float:
    return NormalDist().inv_cdf(0.0005 + 0.999 * rng.random())


def river(number: int) -> River:
    rng = Random(10**9 + number)

    def between(low: float, high: float) -> float:
        return low + (high - low) * rng.random()

    def channel(stage: float, width: float, *, is_floodway: bool) -> RiverControl:
        covers = _COVERS if is_floodway else _BEDS
        cover, *roughness = covers[int(between(0, len(covers)))]
        return RiverControl(
            "wide rectangular channel", stage, width, slope, between(*roughness), cover, is_floodway
        )

    dry, width, slope = between(-0.3, 0.6), between(12, 45), math.exp(between(-7.2, -5.3))
    drowned, bank = dry + between(0.5, 0.9), dry + between(1.8, 3.0)
    weirs = (
        RiverControl("rectangular weir", dry, width * between(0.4, 0.8)),
        RiverControl("triangular weir", dry, between(140, 165)),
    )
    lowest, has_floodway = rng.random(), rng.random() < 0.7
    controls = [weirs[lowest > 0.75]] if lowest > 0.25 else []
    controls.append(channel(drowned if controls else dry, width, is_floodway=False))
    if has_floodway:
        controls.append(channel(bank, width * between(2, 5), is_floodway=True))
    largest_flood = round(bank + between(1.2, 2.0), 1)
    seen = (_as_seen(control, rng, is_lowest=control is controls[0]) for control in controls)
    return River(number, tuple(controls), tuple(seen), bank, largest_flood)


def _as_seen(control: RiverControl, rng: Random, *, is_lowest: bool) -> RiverControl:
    """With the errors that `notes.PRECISION` admits."""
    stage = control.stage + _normal(rng) * (0.05 if is_lowest else 0.15)
    size = control.size + _normal(rng) * (2.5 if control.type == "triangular weir" else 0.1 * control.size)
    slope = float(f"{control.slope * math.exp(0.2 * _normal(rng)):.2g}")
    return RiverControl(
        control.type, round(20 * stage) / 20, round(size), slope, 0.0, control.cover, control.is_floodway
    )
