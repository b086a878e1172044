"""The allowance for extrapolation, and the gaugings' differences from the curve, by clicks and keys."""

import numpy as np
import pytest
from driver import COLUMN, CTRL, Key
from msgspec.structs import replace
from PySide6.QtCore import QPoint, Qt
from PySide6.QtWidgets import QApplication, QPushButton

from baratinage_qt.records.gaugings import Gauging
from baratinage_qt.studies.comparison.component import Comparison
from baratinage_qt.studies.rating.component import RatingCurve
from baratinage_qt.studies.rating.figures.curve import rating_figure
from baratinage_qt.studies.rating.inputs.gauging_set import GaugingSet
from baratinage_qt.studies.series.component import DischargeSeries


def turn_to(user, kind):
    components = user.document.project.components
    user.select(next(index for index, each in enumerate(components) if isinstance(each, kind)))


def test_the_check_offers_the_allowance_which_is_then_edited_and_undone(user):
    user.open_example()
    turn_to(user, RatingCurve)
    page, plain = user.workspace.rating_curve, user.wait_for_curve().rating
    assert not page.allowance.tick.isChecked()
    assert not page.allowance.spread.isVisible()
    (offer,) = (each for each in page.findings.findChildren(QPushButton) if each.isVisible())
    page.area.ensureWidgetVisible(offer)
    user.click(offer)
    wide = user.wait_for_curve().rating
    assert wide.fit.draws is plain.fit.draws
    assert wide.table.total_high[-1] > plain.table.total_high[-1]
    assert page.allowance.effect.text().startswith("−24 % to +31 %")
    assert not offer.isVisible()

    user.type(page.allowance.spread, "20")
    assert "at most 1" in user.results.banner.text()
    user.type(page.allowance.spread, "0,2")
    assert user.wait_for_curve().rating.fit.allowance == 0.2
    user.click(page.allowance.tick, QPoint(8, page.allowance.tick.height() // 2))
    assert user.results.curve.rating is plain
    user.press(Key.Key_Z, CTRL)
    assert page.component.extrapolation == 0.2


def test_a_gauging_that_is_far_off_is_marked_sorted_and_copied(user):
    rating = user.open_example().rating
    turn_to(user, GaugingSet)
    page = user.workspace.gaugings
    table, column = page.table, COLUMN["difference"]
    stage = float(np.median(rating.fit.input.stage))
    far = Gauging(stage, round(1.8 * float(rating.discharge(np.array([stage]))[0]), 3), 5.0, active=False)
    page.change("", gaugings=(far, *page.component.gaugings))
    user.wait_for_curve()
    cell = table.rows.index(0, column)
    assert cell.data() == "+80.0"
    assert cell.data(Qt.ItemDataRole.DecorationRole)
    assert page.disagreeing.isVisible()
    (squares,) = (each for each in rating_figure(user.results.plot.content).layers if each.shape == "square")
    assert squares.in_legend
    assert far.discharge in squares.y

    before = page.component.gaugings
    QApplication.clipboard().setText("7")
    user.cell(table, 0, column)
    user.keys("5\n")
    user.press(Key.Key_V, CTRL)
    user.press(Key.Key_Delete)
    assert page.component.gaugings == before

    table.select_row(0)
    user.press(Key.Key_C, CTRL)
    assert float(QApplication.clipboard().text().split("\t")[column]) == pytest.approx(80)
    header = table.horizontalHeader()
    user.click(header.viewport(), QPoint(header.sectionViewportPosition(column) + 20, 10))
    assert page.component.gaugings[-1] == far
    user.cell(table, len(before), 0)
    user.press(Key.Key_V, CTRL)
    assert page.component.gaugings[-2:] == (far, far)

    QApplication.clipboard().setText("no\t2020-05-01\t1\t2")
    user.cell(table, 0, 0)
    user.press(Key.Key_V, CTRL)
    first = page.component.gaugings[0]
    assert first == replace(first, active=False, time="2020-05-01", stage=1.0, discharge=2.0)


def test_only_a_new_project_starts_with_negative_bounds_cut(user):
    def cut():
        project = user.document.project
        return {
            project.of_kind(RatingCurve)[0].table.cut_at_zero,
            project.blank(RatingCurve).table.cut_at_zero,
            project.blank(Comparison).table.cut_at_zero,
            project.blank(DischargeSeries).cut_at_zero,
        }

    user.open_example()
    assert cut() == {False}
    user.press(Key.Key_N, CTRL)
    assert cut() == {True}
