import math

import numpy as np
import pytest

from baratinage_qt.common.messages import InputError
from baratinage_qt.hydraulics.control import Control
from baratinage_qt.hydraulics.priors import LAWS, Estimate, PriorEntry

WEIR, CHANNEL = "rectangular weir", "wide rectangular channel"


def control(name, **quantities):
    estimates = {key: Estimate(*map(float, pair)) for key, pair in {"k": (0, 1), **quantities}.items()}
    return Control(name, manning="manning" in quantities, estimates=estimates)


@pytest.mark.parametrize(
    ("described", "mean", "sd"),
    [
        # The priors of BaRatinAGE's published projects: Meyras, Isère, Mercier.
        (control(WEIR, width=(8, 4)), 14.174230, 3.652617),
        (control(CHANNEL, strickler=(25, 5), width=(15, 5), slope=(0.005, 0.005)), 26.516504, 8.396893),
        (control(CHANNEL, strickler=(15, 5), width=(30, 10), slope=(0.005, 0.005)), 31.819805, 10.933035),
        (control(CHANNEL, strickler=(25, 5), width=(65, 10), slope=(0.0005, 0.00025)), 36.336105, 6.453333),
        (control(WEIR, width=(0.4, 0.05)), 0.708712, 0.062642),
        (control(WEIR, width=(2.06, 0.2)), 3.649864, 0.288843),
        (control(WEIR, width=(0.8, 0.1)), 1.417423, 0.125284),
    ],
)
def test_worked_values(described, mean, sd):
    assert described.prior("a").parameters == pytest.approx((mean, sd), abs=1e-6)


def tan_half(degrees):
    return math.tan(math.radians(degrees) / 2)


def manning_strickler(area, perimeter, slope, strickler):
    return strickler * area * (area / perimeter) ** (2 / 3) * math.sqrt(slope)


WEIR_INPUTS = {"coefficient": (0.3, 0.04), "gravity": (9.81, 0.01)}
BED = {"slope": (0.002, 0.001), "strickler": (30, 8)}
PARABOLA = {"width": (12, 3), "height": (2.5, 0.4)}
# Each function gives the discharge at a depth of 1 m, which is a. Channels are derived from their geometry.
TYPES = [
    (
        "triangular weir",
        2.5,
        {"angle": (70, 6), **WEIR_INPUTS},
        lambda v, c, g: c * tan_half(v) * math.sqrt(2 * g),
    ),
    ("parabolic weir", 2, {**PARABOLA, **WEIR_INPUTS}, lambda b, h, c, g: c * b * math.sqrt(2 * g / h)),
    ("orifice", 0.5, {"area": (2, 0.3), **WEIR_INPUTS}, lambda area, c, g: c * area * math.sqrt(2 * g)),
    (
        CHANNEL,
        1.67,
        {"width": (9, 2), "slope": (0.002, 0.001), "manning": (0.04, 0.01)},
        lambda b, s, n: manning_strickler(b, b, s, 1 / n),
    ),
    (
        "triangular channel",
        2.67,
        {"angle": (140, 10), **BED},
        lambda v, s, k: manning_strickler(tan_half(v), 2 * math.hypot(1, tan_half(v)), s, k),
    ),
    (
        "wide parabolic channel",
        2.17,
        {**PARABOLA, **BED},
        lambda b, h, s, k: manning_strickler(2 / 3 * b / h**0.5, b / h**0.5, s, k),
    ),
]


@pytest.mark.parametrize(("name", "exponent", "quantities", "formula"), TYPES)
def test_every_type_against_its_formula_and_numerical_propagation(name, exponent, quantities, formula):
    values, half_widths = np.array(list(quantities.values())).T
    nudges = np.diag(half_widths / 2 * 1e-5)
    sd = math.hypot(*((formula(*(values + nudge)) - formula(*(values - nudge))) / 2e-5 for nudge in nudges))
    k, a, c = control(name, **quantities).priors()
    assert a.parameters == pytest.approx((formula(*values), sd), rel=1e-7)
    assert k.parameters == (0, 0.5)
    assert c.parameters == (exponent, 0.025)


def test_no_uncertainty_fixes_a_parameter():
    priors = control(
        WEIR, k=(1, 0), width=(2, 0), coefficient=(0.4, 0), gravity=(9.81, 0), c=(1.5, 0)
    ).priors()
    assert [prior.law for prior in priors] == ["fixed"] * 3


def test_every_wrong_field_is_named():
    wrong = control("triangular channel", angle=(180, 1), slope=(-0.1, 1)).with_estimate(
        "strickler", Estimate("3o", -1.0)
    )
    with pytest.raises(InputError, match=r"Slope: must be above 0") as caught:
        wrong.priors()
    fields = {problem.field for problem in caught.value.problems}
    assert fields == {
        ("angle", "value"),
        ("slope", "value"),
        ("strickler", "value"),
        ("strickler", "half_width"),
    }


def test_going_direct_and_back_loses_nothing():
    physical = control(WEIR, width=(8, 4), coefficient=(0.5, 0.1))
    assert physical.made_direct().priors() == physical.priors()
    assert physical.made_direct().with_type(WEIR).priors() == physical.priors()
    assert physical.with_type("orifice").estimate("coefficient").value == 0.6


@pytest.mark.parametrize(
    ("entry", "words"),
    [
        (PriorEntry("normal", (1.0, 0.0)), "standard deviation: must be above 0"),
        (PriorEntry("uniform", (2.0, 1.0)), "upper bound must be above"),
        (PriorEntry("triangle", (5.0, 1.0, 2.0)), "peak must lie between"),
        (PriorEntry("lognormal", (250.0, 40.0)), "describe ln x"),
        (PriorEntry("uniform", (-2.0, -1.0)), "no value above 0"),
    ],
)
def test_wrong_direct_priors(entry, words):
    with pytest.raises(InputError, match=words):
        entry.prior(positive=True)


@pytest.mark.parametrize("law", [law for law in LAWS if not law.startswith("flat")])
def test_changing_the_law_keeps_the_centre_and_dragging_moves_it(law):
    entry = PriorEntry("normal", (10.0, 1.0)).as_law(law)
    assert entry.prior().quantile([0.5])[0] == pytest.approx(10, abs=0.7)
    assert entry.centred_on(4.0).centre == pytest.approx(4)
