"""The seven control types, and the quantities that are measured for each."""

import math
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Literal

from ..common.messages import Message
from .priors import Estimate


@dataclass(frozen=True)
class Quantity:
    label: Message
    symbol: str
    unit: str  # as `common.units.unit` takes it
    help: Message


QUANTITIES = {
    "k": Quantity(
        Message.tr("Activation stage"),
        "k",
        "stage",
        Message.tr(
            "The gauge reading at which this control starts to act: a crest, a bed or a bank. "
            "If it replaces another, this is where it takes over, not its bed. Typically known to ± 0.1 to 0.5 m."
        ),
    ),
    "b": Quantity(
        Message.tr("Offset"),
        "b",
        "stage",
        Message.tr(
            "The gauge reading at which this control alone would give no flow: its crest or its mean bed. "
            "Typically known to ± 0.05 to 0.5 m."
        ),
    ),
    "width": Quantity(
        Message.tr("Width"),
        "B",
        "length",
        Message.tr(
            "The width of the flow, measured across the stream. Paced, it is typically good to ± 20 %."
        ),
    ),
    "height": Quantity(
        Message.tr("Height"),
        "H",
        "length",
        Message.tr(
            "The height above the lowest point at which the width was measured. Typically 0.5 to 3 m."
        ),
    ),
    "angle": Quantity(
        Message.tr("Opening angle"),
        "v",
        "°",
        Message.tr(
            "The full angle of the V, between 0 and 180 degrees. Typically 90 for a notch, and 150 to 175 for a bed."
        ),
    ),
    "area": Quantity(
        Message.tr("Area"), "A", "area", Message.tr("The area of the opening. Typically known to ± 10 %.")
    ),
    "slope": Quantity(
        Message.tr("Slope"),
        "S",
        "",
        Message.tr("The slope of the bed or water surface. One metre in a kilometre is 0.001."),
    ),
    "strickler": Quantity(
        Message.tr("Strickler"),
        "Ks",
        "m¹ᐟ³/s",
        Message.tr("Smoothness of the bed: about 10 in a wooded floodway, 30 on gravel, 70 on concrete."),
    ),
    "manning": Quantity(
        Message.tr("Manning"),
        "n",
        "s/m¹ᐟ³",
        Message.tr(
            "Roughness of the bed: about 0.1 in a wooded floodway, 0.033 on gravel, 0.014 on concrete."
        ),
    ),
    "coefficient": Quantity(
        Message.tr("Coefficient"),
        "C",
        "",
        Message.tr(
            "The discharge coefficient. Keep the default unless the structure was calibrated: 0.4 for a "
            "rectangular weir."
        ),
    ),
    "gravity": Quantity(
        Message.tr("Gravity"),
        "g",
        "acceleration",
        Message.tr("The acceleration of gravity. Keep the default, 9.81 m/s²."),
    ),
    "c": Quantity(
        Message.tr("Exponent"),
        "c",
        "",
        Message.tr(
            "How fast discharge grows with depth. It follows from the control's shape: 1.5 for a rectangular "
            "weir, 1.67 for a wide channel."
        ),
    ),
}

TypeName = Literal[
    "rectangular weir",
    "triangular weir",
    "parabolic weir",
    "orifice",
    "wide rectangular channel",
    "triangular channel",
    "wide parabolic channel",
]


@dataclass(frozen=True)
class ControlType:
    """a = constant · Π quantity^power · angle_term(v), in SI units.

    `angle_term` takes radians and gives the term and the derivative of its logarithm.
    """

    label: Message
    formula: str
    constant: float
    powers: dict[str, float]
    defaults: dict[str, Estimate] = field(default_factory=dict)
    angle_term: Callable[[float], tuple[float, float]] | None = None

    @property
    def is_channel(self) -> bool:
        return "slope" in self.powers


def _notch(angle: float) -> tuple[float, float]:
    return math.tan(angle / 2), 1 / math.sin(angle)


def _v_channel(angle: float) -> tuple[float, float]:
    tangent = math.tan(angle / 2)
    return tangent * (math.sin(angle / 2) / 2) ** (2 / 3), 1 / math.sin(angle) + 1 / (3 * tangent)


def _section(
    label: Message, formula: str, powers: dict[str, float], coefficient: float, exponent: float
) -> ControlType:
    defaults = {
        "coefficient": Estimate(coefficient, 0.05),
        "gravity": Estimate(9.81, 0.01),
        "c": Estimate(exponent, 0.05),
    }
    powers = {**powers, "coefficient": 1, "gravity": 0.5}
    return ControlType(label, formula, math.sqrt(2), powers, defaults, None if len(powers) > 2 else _notch)


def _channel(
    label: Message, formula: str, powers: dict[str, float], constant: float, exponent: float
) -> ControlType:
    angle_term = None if powers else _v_channel
    powers = {**powers, "slope": 0.5, "strickler": 1}
    return ControlType(label, formula, constant, powers, {"c": Estimate(exponent, 0.05)}, angle_term)


_PARABOLA = {"width": 1, "height": -0.5}

# A type with no dimension of its own is a V, described by its angle.
CONTROL_TYPES: dict[TypeName, ControlType] = {
    "rectangular weir": _section(Message.tr("Rectangular weir"), "C·B·√(2g)", {"width": 1}, 0.4, 1.5),
    "triangular weir": _section(Message.tr("Triangular weir"), "C·tan(v/2)·√(2g)", {}, 0.31, 2.5),
    "parabolic weir": _section(Message.tr("Parabolic weir"), "C·B/√H·√(2g)", _PARABOLA, 0.22, 2.0),
    "orifice": _section(Message.tr("Orifice"), "C·A·√(2g)", {"area": 1}, 0.6, 0.5),
    "wide rectangular channel": _channel(
        Message.tr("Wide rectangular channel"), "Ks·B·√S", {"width": 1}, 1.0, 1.67
    ),
    "triangular channel": _channel(
        Message.tr("Triangular channel"), "Ks·√S·tan(v/2)·(sin(v/2)/2)^(2/3)", {}, 1.0, 2.67
    ),
    "wide parabolic channel": _channel(
        Message.tr("Wide parabolic channel"), "Ks·√S·(2/3)^(5/3)·B/√H", _PARABOLA, (2 / 3) ** (5 / 3), 2.17
    ),
}
