import itertools

import pytest
from hypothesis import given
from hypothesis import strategies as st

from baratinage_qt.common.messages import InputError
from baratinage_qt.hydraulics.matrix import ControlMatrix

matrices = (
    st.integers(1, 8)
    .flatmap(lambda n: st.tuples(*(st.integers(j, n - 1) for j in range(n))))
    .map(ControlMatrix)
)


def test_of_all_three_by_three_matrices_only_the_six_lawful_ones_pass():
    accepted = set()
    for rows in itertools.product(map("".join, itertools.product("01", repeat=3)), repeat=3):
        try:
            accepted.add(" ".join(ControlMatrix.from_rows(rows).rows))
        except InputError:
            continue
    assert accepted == {
        "100 010 001",
        "100 010 011",
        "100 110 001",
        "100 110 011",
        "100 110 101",
        "100 110 111",
    }


@pytest.mark.parametrize(
    ("rows", "words"),
    [
        ("100 010 101", "row 3.*control 1 was replaced"),
        ("110 010 011", "row 1.*control 2 cannot act below"),
        ("10 10", "row 2.*control 2 must be active"),
        ("10 012", "row 2.*one 0 or 1"),
    ],
)
def test_an_impossible_matrix_names_its_row_and_its_fault(rows, words):
    with pytest.raises(InputError, match=words):
        ControlMatrix.from_rows(rows.split())


@given(matrices, st.data())
def test_inserting_then_removing_a_control_changes_nothing(matrix, data):
    position = data.draw(st.integers(0, len(matrix)))
    larger = matrix.inserted(position)
    assert ControlMatrix.from_rows(larger.rows) == larger
    assert larger.removed(position) == matrix
