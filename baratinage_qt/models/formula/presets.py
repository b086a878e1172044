"""The kinds of parameter that a formula may have, and the nine ready-made formulas."""

from dataclasses import dataclass
from typing import Literal

from ...common.messages import Message
from ...common.units import coefficient_unit

ParameterKind = Literal[
    "number",
    "stage",
    "length",
    "area",
    "slope",
    "angle",
    "coefficient",
    "exponent",
    "gravity",
    "strickler",
    "manning",
]

# Each kind's name and unit. All but the first two are positive, and an angle is typed in degrees.
PARAMETER_KINDS: dict[ParameterKind, tuple[Message, str]] = {
    "number": (Message.tr("Any number"), ""),
    "stage": (Message.tr("Stage or offset"), "stage"),
    "length": (Message.tr("Length"), "length"),
    "area": (Message.tr("Area"), "area"),
    "slope": (Message.tr("Slope"), ""),
    "angle": (Message.tr("Angle"), "°"),
    "coefficient": (Message.tr("Coefficient"), ""),
    "exponent": (Message.tr("Exponent"), ""),
    "gravity": (Message.tr("Gravity"), "acceleration"),
    "strickler": (Message.tr("Strickler"), "m¹ᐟ³/s"),
    "manning": (Message.tr("Manning"), "s/m¹ᐟ³"),
}


def kind_quantity(kind: ParameterKind) -> str:
    """A formula works in SI units, and so do those of its parameters whose dimension is not known."""
    return coefficient_unit() if kind in ("number", "coefficient") else PARAMETER_KINDS[kind][1]


@dataclass(frozen=True)
class PresetParameter:
    """`default` is a value and its 95 % half-width, or for a uniform prior its bounds."""

    kind: ParameterKind
    help: Message
    default: tuple[float, float] | None = None
    is_uniform: bool = False


@dataclass(frozen=True)
class Preset:
    """`parameters` adds to, or overrides, those of `_COMMON`."""

    label: Message
    formula: str
    parameters: dict[str, PresetParameter]

    def parameter(self, name: str) -> PresetParameter:
        return self.parameters.get(name) or _COMMON.get(name) or _COMMON[name.rstrip("_12")]


_WEIR_COEFFICIENT, _EXPONENT = Message.tr("The discharge coefficient."), Message.tr("The exponent.")
_COMMON = {
    "g": PresetParameter("gravity", Message.tr("The acceleration of gravity."), (9.81, 0.01)),
    "C_t": PresetParameter(
        "coefficient", Message.tr("The coefficient of the triangular part."), (0.31, 0.05)
    ),
    "C_r": PresetParameter(
        "coefficient", Message.tr("The coefficient of the rectangular part."), (0.4, 0.05)
    ),
    "c_t": PresetParameter("exponent", Message.tr("The exponent of the triangular part."), (2.5, 0.05)),
    "c_r": PresetParameter("exponent", Message.tr("The exponent of the rectangular part."), (1.5, 0.05)),
    "v": PresetParameter("angle", Message.tr("The full angle of the V.")),
    "B_r": PresetParameter("length", Message.tr("The width of the rectangular part.")),
    "k_1": PresetParameter("stage", Message.tr("The stage of the lowest point.")),
    "k_2": PresetParameter("stage", Message.tr("The stage of the top of the lower opening.")),
    "b": PresetParameter("stage", Message.tr("The stage of the lowest point.")),
    "K_s": PresetParameter("strickler", Message.tr("The Strickler coefficient.")),
    "S_0": PresetParameter("slope", Message.tr("The slope of the bed.")),
    "c": PresetParameter("exponent", Message.tr("The exponent of the hydraulic radius."), (0.67, 0.05)),
}


def _triangle(coefficient: str, angle: str, stage: str) -> str:
    return f"{coefficient}*tan({angle}/2)*sqrt(2*g)*pos(h-{stage})^c_t"


def _rectangle(coefficient: str, width: str, stage: str) -> str:
    return f"{coefficient}*{width}*sqrt(2*g)*pos(h-{stage})^c_r"


_NOTCH = f"{_triangle('C_t', 'v', 'k_1')} - {_triangle('C_t', 'v', 'k_2')}"
_HALF_ANGLE = "acos(1-(h-b)/r)"

PRESETS = {
    "parametric weir": Preset(
        Message.tr("Weir of any power-law shape"),
        "C_0/sqrt(2) * (k^(k-1)/(k+0.5)^(k+0.5)) * sqrt(2*g) * (B_s/H_s^(k-1)) * pos(h-b)^(k+0.5)",
        {
            "C_0": PresetParameter("coefficient", _WEIR_COEFFICIENT, (1.0, 0.05)),
            "k": PresetParameter(
                "exponent",
                Message.tr("The shape: 1 is a rectangle, 1.5 a parabola, 2 a V."),
                (1.0, 2.0),
                True,
            ),
            "B_s": PresetParameter("length", Message.tr("The width at the height H_s.")),
            "H_s": PresetParameter("length", Message.tr("The height at which the width was measured.")),
        },
    ),
    "trapezoidal weir": Preset(
        Message.tr("Trapezoidal weir"),
        f"{_triangle('C_t', 'v', 'k_1')} + {_rectangle('C_r', 'B_r', 'k_1')}",
        {},
    ),
    "circular weir": Preset(
        Message.tr("Circular weir"),
        "isspos(h-b) * valid(D-(h-b)) * 0.001 * (C_c + D/(110*(h-b)) + 0.041*(h-b)/D) * (10*D)^2.5"
        " * (a_1*((h-b)/D)^c_1 - a_2*((h-b)/D)^c_2)",
        {
            "D": PresetParameter(
                "length", Message.tr("The diameter. The formula ends at the top of the circle.")
            ),
            "C_c": PresetParameter("coefficient", _WEIR_COEFFICIENT, (0.555, 0.05)),
            "a_1": PresetParameter("coefficient", _WEIR_COEFFICIENT, (10.12, 0.1)),
            "c_1": PresetParameter("exponent", _EXPONENT, (1.975, 0.001)),
            "a_2": PresetParameter("coefficient", _WEIR_COEFFICIENT, (2.66, 0.03)),
            "c_2": PresetParameter("exponent", _EXPONENT, (3.78, 0.001)),
        },
    ),
    "triangle in rectangle": Preset(
        Message.tr("V-notch in a rectangular weir"), f"{_NOTCH} + {_rectangle('C_r', 'B_r', 'k_2')}", {}
    ),
    "trapezoid in rectangle": Preset(
        Message.tr("Trapezoidal notch in a rectangular weir"),
        f"{_NOTCH} + {_rectangle('C_r1', 'B_r1', 'k_1')} + {_rectangle('C_r2', 'B_r2', 'k_2')}",
        {
            "B_r1": PresetParameter("length", Message.tr("The width of the bottom of the notch.")),
            "B_r2": PresetParameter("length", Message.tr("The width of the upper crest.")),
        },
    ),
    "triangle in triangle": Preset(
        Message.tr("V-notch in a wider V"),
        f"{_triangle('C_t1', 'v_1', 'k_1')} - {_triangle('C_t1', 'v_1', 'k_2')} + {_triangle('C_t2', 'v_2', 'k_2')}",
        {},
    ),
    "weir then orifice": Preset(
        Message.tr("Rectangular weir that becomes an orifice"),
        f"{_rectangle('C_r', 'B_r', 'k_1')} - {_rectangle('C_r', 'B_r', 'k_2')}",
        {},
    ),
    "trapezoidal channel": Preset(
        Message.tr("Trapezoidal channel"),
        "K_s*sqrt(S_0) * (B_r*pos(h-b) + m*pos(h-b)^2)^(c+1) / (B_r + 2*pos(h-b)*sqrt(1+m^2))^c",
        {
            "B_r": PresetParameter("length", Message.tr("The width of the bed.")),
            "m": PresetParameter(
                "coefficient", Message.tr("The banks' run for one metre of rise; 0 is upright.")
            ),
        },
    ),
    "circular channel": Preset(
        Message.tr("Circular channel"),
        f"isspos(h-b) * K_s*sqrt(S_0) * r^(c+2) * 2^(-c) * {_HALF_ANGLE}"
        f" * (1 - sin(2*{_HALF_ANGLE})/(2*{_HALF_ANGLE}))^(c+1)",
        {"r": PresetParameter("length", Message.tr("The radius. The formula ends at the top of the pipe."))},
    ),
}
