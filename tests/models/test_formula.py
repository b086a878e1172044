import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from support import DEFAULT_ERROR, evaluate_equation, points_of, preset

from baratinage_qt.common.messages import InputError
from baratinage_qt.hydraulics.priors import Estimate, PriorEntry
from baratinage_qt.models.formula.evaluation import evaluate
from baratinage_qt.models.formula.presets import PRESETS
from baratinage_qt.models.formula.syntax import Node, parse
from baratinage_qt.models.formula.writing import as_text
from baratinage_qt.studies.rating.fitting.equation import equation_latex, equation_text
from baratinage_qt.studies.rating.fitting.rating import RatingRequest, rate
from baratinage_qt.studies.rating.fitting.table_stages import TableSettings
from baratinage_qt.studies.rating.inputs.formula_configuration import FormulaConfiguration, FormulaParameter

G = math.sqrt(2 * 9.81)


def value(text, **names):
    with np.errstate(all="ignore"):
        return float(evaluate(parse(text), {name: np.array(number) for name, number in names.items()}))


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("1 + 2*3 - 4/8", 6.5),
        ("-2^2", -4),
        ("2^3^2", 512),
        ("2**-1", 0.5),
        ("8/4/2 - 1 - 1", -1),
        ("Q = 3 × [1 − 2]", -3),
        ("log(exp(2)) + log10(1e3) + SQRT(abs(-4))", 7),
        ("is0(0) + 2*ispos(0) + 4*isspos(0) + 8*isneg(0) + 16*issneg(-1)", 27),
        ("ispos(-1) * (-1)^0.5", 0),
        ("3 * isspos(0) / 0", 0),
        ("pos(-3) + pos(2) * valid(0)", 2),
    ],
)
def test_arithmetic(text, expected):
    assert value(text) == pytest.approx(expected)


@pytest.mark.parametrize(
    ("text", "position", "words"),
    [
        ("a*(h-b", 2, "never closed"),
        ("a*(h-b))", 7, "not expected"),
        ("a h", 2, "operator"),
        ("a*h^", 4, "is needed"),
        ("a*h^1,5", 5, "with a point"),
        ("sqr(h)", 0, "Did you mean sqrt"),
        ("a(h-b)", 0, r"Put \*"),
        ("sin*h", 0, "in brackets"),
        ("__import__('os')", 0, "is needed"),
        ("h.real", 1, "not expected"),
        ("eval(h)", 0, "no function"),
        ("1e999*h", 0, "out of range"),
        ("(" * 30 + "h" + ")" * 30, 20, "nested 20 deep"),
        ("h" + "+h" * 300, 500, "500 characters"),
    ],
)
def test_a_mistake_is_pointed_at(text, position, words):
    with pytest.raises(InputError, match=words) as caught:
        parse(text)
    assert caught.value.problems[0].field == (position,)


trees = st.recursive(
    st.sampled_from([Node("name", text="x"), Node("number", text="1.5"), Node("number", text="3")]),
    lambda inner: (
        st.builds(Node, st.sampled_from("+-*/^"), st.tuples(inner, inner))
        | st.builds(Node, st.sampled_from(["negate", "abs"]), st.tuples(inner))
    ),
    max_leaves=8,
)


@given(trees)
def test_a_printed_formula_reads_back_to_the_same_value(tree):
    with np.errstate(all="ignore"):
        expected = float(evaluate(tree, {"x": np.array(0.7)}))
    assert value(as_text(tree, {}), x=0.7) == pytest.approx(expected, nan_ok=True)


def test_the_longest_formula_allowed_can_be_evaluated():
    assert value("h" + "*h" * 249, h=1.0) == 1


def notch(angle, depth):
    return 0.31 * math.tan(math.radians(angle) / 2) * G * depth**2.5


def crest(width, depth):
    return 0.4 * width * G * depth**1.5


def strickler(area, perimeter):
    return 30 * math.sqrt(0.002) * area * (area / perimeter) ** 0.67


BED = {"K_s": 30, "S_0": 0.002, "b": 1}
# The discharge at 2 m, from the textbook laws of weirs and from the geometry of the channels.
CASES = {
    "parametric weir": ({"b": 1, "B_s": 3, "H_s": 2}, 0.2165 * 3 / math.sqrt(2) * G),
    "trapezoidal weir": ({"v": 60, "k_1": 1, "B_r": 2}, notch(60, 1) + crest(2, 1)),
    "circular weir": (
        {"b": 1, "D": 2},
        0.001 * (0.555 + 1 / 55 + 0.0205) * 20**2.5 * (10.12 * 0.5**1.975 - 2.66 * 0.5**3.78),
    ),
    "triangle in rectangle": (
        {"v": 90, "k_1": 1, "k_2": 1.6, "B_r": 4},
        notch(90, 1) - notch(90, 0.4) + crest(4, 0.4),
    ),
    "trapezoid in rectangle": (
        {"v": 90, "k_1": 1, "k_2": 1.6, "B_r1": 1, "B_r2": 4},
        notch(90, 1) - notch(90, 0.4) + crest(1, 1) + crest(4, 0.4),
    ),
    "triangle in triangle": (
        {"v_1": 60, "v_2": 150, "k_1": 1, "k_2": 1.6},
        notch(60, 1) - notch(60, 0.4) + notch(150, 0.4),
    ),
    "weir then orifice": ({"k_1": 1, "k_2": 1.6, "B_r": 4}, crest(4, 1) - crest(4, 0.4)),
    "trapezoidal channel": ({**BED, "B_r": 5, "m": 2}, strickler(7, 5 + 2 * math.sqrt(5))),
    "circular channel": ({**BED, "r": 1}, strickler(math.pi / 2, math.pi)),
}


@pytest.mark.parametrize("key", PRESETS)
def test_each_preset_gives_its_textbook_discharge_and_none_when_dry(key):
    measured, expected = CASES[key]
    model = preset(key, **measured).model()
    centres = np.array([[prior.mode] for prior in model.priors])
    assert model.discharge(centres, np.array([0.5, 1, 2]))[:, 0] == pytest.approx([0, 0, expected], rel=1e-4)


@pytest.mark.parametrize("key", ["circular weir", "circular channel"])
def test_a_full_circle_gives_no_number_rather_than_zero(key):
    rating = rate(RatingRequest(preset(key, **CASES[key][0]).model(), table=TableSettings(2.5, 3.5, 0.5)))
    assert np.isnan(rating.table.maxpost).tolist() == [False, False, True]


@pytest.mark.parametrize("key", PRESETS)
def test_each_preset_is_fitted_to_simulated_gaugings(key):
    model, rng = preset(key, **CASES[key][0]).model(), np.random.default_rng(1)
    truth = np.array(
        [
            prior.quantile([share])
            for prior, share in zip(model.priors, rng.uniform(0.2, 0.8, 20), strict=False)
        ]
    )
    stage = np.linspace(1.2, 2.2, 20)
    flow = model.discharge(truth, stage)[:, 0]
    rating = rate(
        RatingRequest(model, DEFAULT_ERROR, points_of(stage, flow * rng.normal(1, 0.02, 20), 0.02 * flow))
    )
    assert rating.fit.converged
    assert rating.fit.discharge(stage) == pytest.approx(flow, rel=0.04)


def test_a_log_normal_prior_on_an_angle_is_in_degrees():
    angle = FormulaParameter("angle", direct=PriorEntry("lognormal", (math.log(90), 1e-3)))
    rating = rate(RatingRequest(FormulaConfiguration("tan(v/2)*h", parameters={"v": angle}).model()))
    assert rating.fit.discharge(np.array([1.0])) == pytest.approx([1], rel=1e-3)


def test_the_printed_equation_of_a_typed_formula_gives_its_table():
    entries = {"a": Estimate(10.0, 4.0), "z0": Estimate(-2.0, 0.5), "c": Estimate(1.6, 0.1)}
    model = FormulaConfiguration(
        "a*(z - z0)^c", "z", parameters={name: FormulaParameter("number", e) for name, e in entries.items()}
    ).model()
    stage = np.linspace(-1, 1, 8)
    rating = rate(RatingRequest(model, DEFAULT_ERROR, points_of(stage, 9 * (stage + 2.1) ** 1.6, 1)))
    printed = [evaluate_equation(equation_text(rating), h) for h in rating.table.stage.tolist()]
    assert printed == pytest.approx(rating.table.maxpost, rel=1e-5)
    assert "\\left(h - (-2.0" in equation_latex(rating)


def test_there_is_no_band_where_many_draws_are_undefined():
    model = FormulaConfiguration(
        "(h - b)^1.5", parameters={"b": FormulaParameter("stage", Estimate(0.0, 0.2))}
    ).model()
    table = rate(RatingRequest(model, table=TableSettings(-0.3, 0.5, 0.4))).table
    assert np.isnan([table.maxpost, table.parametric_low]).tolist() == [
        [True, False, False],
        [True, True, False],
    ]


def test_a_formula_undefined_at_the_gaugings_says_what_to_do():
    model = FormulaConfiguration(
        "(h - b)^1.5", parameters={"b": FormulaParameter("stage", Estimate(1.5, 0.1))}
    ).model()
    with pytest.raises(InputError, match=r"formula: .*at 1 m.*pos\(h-b\)"):
        rate(RatingRequest(model, DEFAULT_ERROR, points_of([1.0, 2], [1.0, 3], 0.1)))
