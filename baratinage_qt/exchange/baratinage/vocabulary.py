"""BaRatinAGE's names and orders for what we both have."""

from ...engine.distributions import Law
from ...hydraulics.control_types import CONTROL_TYPES, TypeName
from ...models.formula.presets import ParameterKind

LAW_NAMES: dict[Law, str] = {
    "normal": "Gaussian",
    "lognormal": "LogNormal",
    "uniform": "Uniform",
    "exponential": "Exponential",
    "triangle": "Triangle",
    "fixed": "FIX",
    "flat": "FlatPrior",
    "flat positive": "FlatPrior+",
}
# The types of control by their index, for a k-a-c and for a b-a-c configuration.
TYPES: dict[str, tuple[TypeName, ...]] = {
    "k": tuple(CONTROL_TYPES),
    "b": ("rectangular weir", "wide rectangular channel"),
}
# What is measured for each type, between its stage and its exponent.
MEASURED: dict[TypeName, tuple[str, ...]] = {
    "rectangular weir": ("coefficient", "width", "gravity"),
    "triangular weir": ("coefficient", "angle", "gravity"),
    "parabolic weir": ("coefficient", "width", "height", "gravity"),
    "orifice": ("coefficient", "area", "gravity"),
    "wide rectangular channel": ("strickler", "width", "slope"),
    "triangular channel": ("strickler", "angle", "slope"),
    "wide parabolic channel": ("strickler", "width", "height", "slope"),
}
KIND_NAMES: dict[ParameterKind, str] = {
    "stage": "activation_stage",
    "length": "width",
    "area": "area",
    "slope": "slope",
    "angle": "angle",
    "coefficient": "coefficient",
    "exponent": "exponent",
    "gravity": "gravity_acceleration",
    "strickler": "strickler_coef",
    "manning": "manning_coef",
}
KINDS_BY_NAME: dict[str, ParameterKind] = {
    **{name: kind for kind, name in KIND_NAMES.items()},
    "offset": "stage",
    "distance": "length",
    "weir_coefficient": "coefficient",
}
