"""From a file of gaugings to a workbook with nothing typed, and on to a curve that knows its site."""

import numpy as np
import openpyxl
import pytest
from driver import CTRL, Button, Key
from PySide6.QtCore import QMimeData, QPointF, Qt, QTimer, QUrl
from PySide6.QtGui import QDropEvent
from PySide6.QtWidgets import QApplication

from baratinage_qt.gui import background
from baratinage_qt.gui.studies.rating import suggester
from baratinage_qt.gui.widgets.prior_editor import PriorEditor
from baratinage_qt.hydraulics.priors import Estimate
from baratinage_qt.studies.rating.component import RatingCurve
from baratinage_qt.studies.rating.editing import with_approval
from baratinage_qt.studies.rating.inputs.configuration import Configuration
from baratinage_qt.studies.stages.component import StageSeries

STAGES = np.linspace(0.3, 3.0, 14)


def river(stage):
    """A simulated channel, with an overflow from 2 m."""
    return 12 * (stage - 0.1) ** 1.67 + 120 * np.maximum(stage - 2, 0) ** 1.67


@pytest.fixture
def gaugings(tmp_path):
    flows = river(STAGES) * np.random.default_rng(0).normal(1, 0.02, len(STAGES))
    rows = np.column_stack([STAGES, flows, np.full(len(STAGES), 4)])
    np.savetxt(tmp_path / "river.csv", rows, "%.3f", ";", header="H (m);Q (m3/s);uQ (%)", comments="")
    return tmp_path / "river.csv"


def accept(user, opens):
    user.in_dialog(opens, lambda dialog: user.click(dialog.accept_button))


def drop(user, path):
    data = QMimeData()
    data.setUrls([QUrl.fromLocalFile(str(path))])
    user.window.dropEvent(
        QDropEvent(
            QPointF(),
            Qt.DropAction.CopyAction,
            data,
            Qt.MouseButton.LeftButton,
            Qt.KeyboardModifier.NoModifier,
        )
    )
    user.qtbot.wait(1)


def import_into_new_project(user, path):
    user.click(user.window.start.new)
    user.will_pick(path)
    accept(user, lambda: user.tool(user.window.menus.import_gaugings))


def test_four_actions_lead_from_the_start_page_to_a_workbook(user, gaugings, tmp_path):
    assert user.window.start.from_gaugings.hasFocus()
    user.will_pick(gaugings)
    accept(user, lambda: user.click(user.window.start.from_gaugings))  # the button, the file, and Import
    user.will_pick(tmp_path / "table.xlsx")
    user.tool(user.window.menus.export)

    sheet = openpyxl.load_workbook(tmp_path / "table.xlsx")["Rating table"]
    stage, flow = np.array([row[:2] for row in sheet.iter_rows(min_row=2, values_only=True)]).T
    assert np.interp(STAGES, stage, flow) == pytest.approx(river(STAGES), rel=0.06)
    assert "Converged." in user.window.status.verdict.whole
    assert user.results.curves.table.view.isVisible()


def test_a_dropped_file_gives_marked_priors_runners_up_and_controls_that_take_a_type(user, gaugings):
    accept(user, lambda: drop(user, gaugings))
    page, suggested = user.workspace.configuration, user.wait_for_curve().configuration
    assert len(suggested.controls) == 2
    marks = [[editor.mark for editor in card.findChildren(PriorEditor)] for card in page.cards]
    assert all(mark.isVisible() for card in marks for mark in card)

    user.type(page.cards[0].fields["c", 0], "1.7")
    assert [mark.isVisible() for mark in marks[0]] == [True, True, False]
    user.press(Key.Key_Z, CTRL)
    assert marks[0][2].isVisible()

    user.click(page.suggestion.choices[-1])
    assert page.component.matrix.rows == ("1",)
    assert [each.isChecked() for each in page.suggestion.choices] == [False, False, True]
    user.press(Key.Key_Z, CTRL)
    assert page.component == suggested

    user.choose(page.cards[1].type, "Wide rectangular channel")
    card, control = page.cards[1], page.component.controls[1]
    assert page.component.matrix == suggested.matrix
    assert control.prior("k") == suggested.controls[1].prior("k")
    assert control.estimate("c") == Estimate(1.67, 0.05)
    assert {key for (key, _), field in card.fields.items() if not field.text()} == {
        "width",
        "slope",
        "strickler",
    }
    assert card.mark.text() == "Still as suggested: k"
    user.type(card.fields["width", "value"], "100\t40\t0.002\t0.001\t25\t10")
    assert user.wait_for_curve().rating.fit.discharge(STAGES) == pytest.approx(river(STAGES), rel=0.06)


def test_empty_priors_come_with_an_offer_that_is_one_undoable_step(user, gaugings):
    import_into_new_project(user, gaugings)
    before = user.document.project
    user.click(user.results.suggest)
    assert user.results.curve.configuration.is_suggested
    assert not user.results.suggest.isVisible()
    user.press(Key.Key_Z, CTRL)
    assert user.document.project == before
    user.select(0)
    assert user.workspace.configuration.suggestion.suggest.isVisible()


def test_a_refusal_names_its_cause_and_keeps_the_gaugings(user, tmp_path):
    (tmp_path / "two.csv").write_text("H (m);Q (m3/s)\n1;5\n1;5.2\n2;14\n", encoding="utf-8")
    import_into_new_project(user, tmp_path / "two.csv")
    assert "three different stages" in user.answer(lambda: user.click(user.results.suggest))
    assert len(user.document.project.components[1].gaugings) == 3


def test_a_cancelled_suggestion_keeps_the_gaugings(user, gaugings, monkeypatch):
    def endless(request, progress):
        while True:
            progress(0.5)

    def cancel():
        if isinstance(busy := QApplication.activeModalWidget(), background.Busy):
            busy.cancel.click()

    monkeypatch.setattr(suggester, "suggest", endless)
    timer = QTimer(interval=50)
    timer.timeout.connect(cancel)
    timer.start()
    user.will_pick(gaugings)
    accept(user, lambda: user.click(user.window.start.from_gaugings))
    timer.stop()
    configuration, gauging_set = user.document.project.components[:2]
    assert len(gauging_set.gaugings) == len(STAGES)
    assert not configuration.is_suggested
    assert user.workspace.configuration.suggestion.suggest.isVisible()


def test_a_cancelled_preview_goes_back_to_the_start_page_and_stages_get_no_curve(user, gaugings, tmp_path):
    user.will_pick(gaugings)
    user.in_dialog(lambda: user.click(user.window.start.from_gaugings), lambda dialog: dialog.reject())
    assert user.window.start.isVisible()
    lines = [f"2021-03-01 {hour:02}:00;{1 + hour / 50}" for hour in range(24)]
    (tmp_path / "stages.csv").write_text("\n".join(["Date;Stage (m)", *lines]), encoding="utf-8")
    accept(user, lambda: drop(user, tmp_path / "stages.csv"))
    assert isinstance(user.workspace.component, StageSeries)
    assert not user.document.project.of_kind(Configuration)[0].is_suggested


def test_a_missing_control_goes_to_the_draft_of_an_approved_curve_in_one_step(user, gaugings):
    import_into_new_project(user, gaugings)
    user.select(0)
    page = user.workspace.configuration
    user.type(page.cards[0].fields["k", "value"], "0.1\t0.2\t11\t4\t0.002\t0.001\t25\t10")
    curve = user.wait_for_curve().component
    before = with_approval(user.document.project, curve, "1", "2024-01-01", "")
    user.document.edit(before, "approve")
    user.select(3)

    def add(box):
        text = box.text()
        user.click(box.defaultButton())
        return text

    text = user.in_dialog(lambda: user.click(user.workspace.rating_curve.suggest_control), add)
    assert "missing near" in text
    assert "Rating curve, draft" in text
    added = user.results.curve
    assert added.component.id == before.of_kind(RatingCurve)[1].id
    assert [each.suggested_symbols for each in added.controls] == [(), ("k", "a", "c")]
    assert added.rating.parameter("k2").maxpost == pytest.approx(2, abs=0.15)
    assert added.rating.discharge(STAGES) == pytest.approx(river(STAGES), rel=0.06)
    assert added.component.extrapolation
    assert user.document.project.get(curve.id) == before.get(curve.id)
    assert "No control seems to be missing" in user.answer(
        lambda: user.click(page.suggest_control), Button.Ok
    )
    user.press(Key.Key_Z, CTRL)
    assert user.document.project == before
