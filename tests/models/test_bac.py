import numpy as np
import pytest
from scipy.optimize import brentq
from support import STATIONS, bac, kac, needs_shared, normal, rated, reference

from baratinage_qt.common.messages import InputError
from baratinage_qt.hydraulics.matrix import ControlMatrix
from baratinage_qt.models.bac import check_matrix
from baratinage_qt.studies.rating.checks.rivals import double_crossings
from baratinage_qt.studies.rating.fitting.rating import RatingRequest, rate


def upper_crossing(b1, a1, c1, b2, a2, c2, limit):
    """The highest below the limit, by scanning for changes of sign, with no use of the curves' shape."""

    def gap(stage):
        return np.log(a1 / a2) + c1 * np.log(stage - b1) - c2 * np.log(stage - b2)

    grid = max(b1, b2) + np.geomspace(1e-7, limit - max(b1, b2), 4000)
    changes = np.flatnonzero(np.diff(np.sign(gap(grid))))
    return brentq(gap, *grid[changes[-1] : changes[-1] + 2], xtol=1e-14) if changes.size else np.nan


def test_activation_stages_are_the_highest_crossing_in_range():
    rng = np.random.default_rng(0)
    parameters = rng.uniform([-1, 5, 1.2, -1, 5, 1.2], [1, 40, 2.7, 1, 40, 2.7], (400, 6)).T.copy()
    expected = np.array([upper_crossing(*column, 5) for column in parameters.T])
    assert 100 < np.isfinite(expected).sum() < 300
    np.testing.assert_allclose(bac("10 01", 5.0).derived(parameters)[1], expected, atol=1e-9)


@pytest.mark.parametrize("rows", ["1", "10 01", "10 11", "100 010 011", "100 110 101", "100 010 001"])
def test_it_is_the_same_curve_as_its_k_a_c_twin(rows):
    count = len(rows.split())
    given = np.array([[0, 8, 1.5, 0.7, 20, 1.67, 2, 60, 1.67]]).T[: 3 * count].copy()
    twin = given.copy()
    twin[0::3] = kac(rows).derived(given)
    stage = np.linspace(-0.5, 4, 46)
    np.testing.assert_allclose(
        bac(rows, 5.0).discharge(twin, stage), kac(rows).discharge(given, stage), rtol=1e-9
    )


@pytest.mark.parametrize("rows", ["100 110 001", "100 110 011"])
def test_only_adding_or_replacing_the_last_control_is_allowed(rows):
    with pytest.raises(InputError, match="control 3 may join"):
        check_matrix(ControlMatrix.from_rows(rows.split()))


def drowned_weir(max_stage):
    """10·h^1.5 is drowned by 6·(h + 0.3)^1.67 below 3 m; they cross again above 5 m."""
    laws = (0, 10, 1.5, -0.3, 6, 1.67)
    return bac("10 01", max_stage, *(normal(value, 0.002) for value in laws))


def test_a_weir_is_drowned_at_the_only_crossing_in_range():
    drowned = brentq(lambda h: 10 * h**1.5 - 6 * (h + 0.3) ** 1.67, 0.1, 3)
    rating = rate(RatingRequest(drowned_weir(5.0)))
    assert rating.parameter("k2").maxpost == pytest.approx(drowned)
    assert rating.discharge(np.array([0.5, 2.0])) == pytest.approx([10 * 0.5**1.5, 6 * 2.3**1.67])
    assert not list(double_crossings(rating))


def test_two_crossings_in_range_are_both_named():
    model = bac("10 01", 5.0, *(normal(value, 0.002) for value in (0, 10, 1.5, -0.5, 3.4, 2.5)))
    lower, upper = (
        brentq(lambda h: 10 * h**1.5 - 3.4 * (h + 0.5) ** 2.5, *ends) for ends in ((0.05, 0.75), (0.75, 5))
    )
    (finding,) = double_crossings(rate(RatingRequest(model)))
    assert f"{lower:.2f} m and again at {upper:.2f} m" in str(finding)
    assert "k-a-c" in str(finding)


def test_controls_that_never_meet_are_named():
    c = normal(1.5, 0.001)
    model = bac("10 01", 5.0, normal(0, 0.01), normal(50, 1), c, normal(1, 0.01), normal(5, 0.1), c)
    with pytest.raises(InputError, match=r"control 2, b.*never meets"):
        rate(RatingRequest(model))


@needs_shared
def test_meyras_agrees_with_the_thesis():
    """Mansanarez (2016), table 2.3: a short run, so each bound gets a quarter of the interval's width."""
    rating = rated(STATIONS / "meyras.toml")[1].rating
    published = reference("meyras")["published"]["parameters"]
    for name in rating.fit.input.model.names:
        low, _, high = rating.parameter(name).quantiles
        assert low < published[name]["maxpost"] < high
        assert (published[name]["q2.5"], published[name]["q97.5"]) == pytest.approx(
            (low, high), abs=0.25 * (high - low)
        )
