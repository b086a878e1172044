from functools import cache

import numpy as np
import pytest
from msgspec.structs import replace
from support import evaluate_equation, simulated_request

from baratinage_qt.common.messages import InputError
from baratinage_qt.studies.rating.fitting.equation import equation_latex, equation_text
from baratinage_qt.studies.rating.fitting.fit import fit
from baratinage_qt.studies.rating.fitting.rating import rate
from baratinage_qt.studies.rating.fitting.table_stages import TableSettings


@cache
def fitted():
    return fit(simulated_request().fit_input)


def table(*numbers, **options):
    return rate(replace(simulated_request(), table=TableSettings(*numbers, **options)), fitted()).table


@pytest.mark.parametrize(
    ("settings", "stages"),
    [
        ((0.0, 0.3, 0.1), [0, 0.1, 0.2, 0.3]),
        ((-0.2, 0.25, 0.2), [-0.2, 0, 0.2, 0.25]),
        ((1.0, 1.1, 5.0), [1, 1.1]),
    ],
)
def test_the_last_stage_is_always_included(settings, stages):
    assert table(*settings).stage.tolist() == stages


def test_the_default_table_covers_the_gaugings_and_marks_what_lies_outside():
    found = table()
    assert found.stage[0] <= 0.01
    assert found.stage[-1] > 2.5
    assert np.diff(found.stage) == pytest.approx(0.01)
    assert found.stage[~found.extrapolated][[0, -1]].tolist() == [0.15, 2.5]


def test_a_row_does_not_depend_on_the_step():
    coarse, fine = table(0.0, 2.0, 0.5), table(0.0, 2.0, 0.01)
    assert coarse.total_high.tolist() == fine.total_high[::50].tolist()


def test_negative_bounds_can_be_cut():
    plain, cut = table(-0.1, 0.1, 0.01), table(-0.1, 0.1, 0.01, cut_at_zero=True)
    assert plain.total_low.min() < 0
    assert cut.total_low.tolist() == np.maximum(plain.total_low, 0).tolist()


@pytest.mark.parametrize(
    ("settings", "words"),
    [
        ((2.0, 1.0, None), "must be above the lowest"),
        ((0.0, 50.0, 0.001), "50001 rows"),
        ((None, None, -1.0), "step: must be above 0"),
    ],
)
def test_wrong_settings(settings, words):
    with pytest.raises(InputError, match=words):
        table(*settings)


@pytest.mark.parametrize("scale", [{}, {"datum": 3812.4}, {"flow": 1e-4, "depth": 0.05, "datum": -2.0}])
def test_the_printed_equation_gives_the_table(scale):
    rating = rate(simulated_request(**scale))
    printed = [evaluate_equation(equation_text(rating), stage) for stage in rating.table.stage.tolist()]
    np.testing.assert_allclose(
        printed, rating.table.maxpost, rtol=2e-5, atol=1e-6 * rating.table.maxpost.max()
    )
    assert equation_latex(rating).count("&") == 3
