"""A project whose curves an earlier method got wrong."""

import shutil

import numpy as np
import pytest
from driver import CTRL, Key
from PySide6.QtWidgets import QLabel, QTextEdit
from support import ROOT

from baratinage_qt.gui.states import state_of
from baratinage_qt.studies.rating.component import RatingCurve


def test_opening_says_so_and_compute_mends_the_draft_alone(user, tmp_path):
    user.will_pick(shutil.copy(ROOT / "tests" / "projects" / "format-2-faulty.baratin", tmp_path))

    def read(dialog):
        texts = [each.text() for each in dialog.findChildren(QLabel)]
        texts += [each.toPlainText() for each in dialog.findChildren(QTextEdit)]
        dialog.accept()
        return " ".join(texts)

    remarks = user.in_dialog(lambda: user.press(Key.Key_O, CTRL), read)
    assert "Riffle: An earlier version" in remarks
    assert "Overflow: An earlier version" in remarks
    approved, draft, _ = user.document.project.of_kind(RatingCurve)
    assert state_of(user.document.graph, approved) == "warning"
    user.select(user.document.project.components.index(draft))
    assert "Its flows may be wrong" in user.wait_for_curve().verdict
    user.press(Key.Key_F5)
    mended = user.wait_for_curve()
    assert "earlier version" not in mended.verdict
    assert mended.rating.discharge(np.array([1.2]))[0] == pytest.approx(25 * 0.8**1.67, rel=0.03)
    assert user.document.curve(approved.id).rating.discharge(np.array([1.2]))[0] == pytest.approx(19.69232)
