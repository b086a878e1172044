import numpy as np
import pytest
from calibration import discharge as by_the_book
from hypothesis import given
from hypothesis import strategies as st
from support import kac, weir_then_channel

from baratinage_qt.hydraulics.matrix import ControlMatrix
from baratinage_qt.models.kac import KacModel


@given(st.integers(1, 6), st.integers(0, 10**6))
def test_the_kernel_matches_the_formulas_for_any_matrix(count, seed):
    rng = np.random.default_rng(seed)
    matrix = ControlMatrix(tuple(int(rng.integers(j, count)) for j in range(count)))
    parameters = np.empty((3 * count, 19))
    parameters[0::3] = np.cumsum(rng.uniform(0.01, 1, (count, 19)), axis=0) - 1
    parameters[1::3] = rng.uniform(5, 50, (count, 19))
    parameters[2::3] = rng.uniform(1, 2.7, (count, 19))
    stage = np.append(rng.uniform(-1.5, count, 12), parameters[0::3, 0])
    expected = [[by_the_book(matrix.rows, p[0::3], p[1::3], p[2::3], h) for p in parameters.T] for h in stage]
    np.testing.assert_allclose(KacModel(matrix, ()).discharge(parameters, stage), expected, rtol=1e-11)


def test_a_closed_form():
    parameters = np.array([[0, 10, 1.5, 1, 10 / 1.5 ** (5 / 3), 5 / 3]]).T
    stage = np.linspace(-0.4, 3, 35)
    assert kac("10 01").derived(parameters)[:, 0] == pytest.approx([0, -0.5])
    np.testing.assert_allclose(
        kac("10 01").discharge(parameters, stage)[:, 0], weir_then_channel(stage), rtol=1e-12
    )


@pytest.mark.parametrize(
    ("index", "value"), [(3, 0.0), (3, -1.0), (1, 0.0), (4, -2.0), (2, 0.0), (5, -1.0), (6, 0.5)]
)
def test_an_infeasible_set_gives_nan_and_leaves_its_neighbours_alone(index, value):
    parameters = np.repeat(np.array([[0, 10, 1.5, 1, 5, 1.67, 2, 20, 1.67]]).T, 3, axis=1)
    parameters[index, 1] = value
    discharge = kac("100 010 011").discharge(parameters, np.array([-1, 0.5, 3]))
    assert np.isnan(discharge).tolist() == [[False, True, False]] * 3


def test_a_missing_stage_gives_no_discharge_rather_than_zero():
    assert np.isnan(kac("1").discharge(np.array([[0.0], [1], [1.5]]), np.array([np.nan])))
