"""The further models and the advice, by clicks and keys."""

import csv

import openpyxl
import pytest
from driver import COLUMN, CTRL, Key
from PySide6.QtCore import QPoint
from PySide6.QtGui import QImage

from baratinage_qt.studies.comparison.component import Comparison
from baratinage_qt.studies.rating.component import RatingCurve
from baratinage_qt.studies.rating.inputs.error_model import ErrorModel
from baratinage_qt.studies.rating.inputs.formula_configuration import FormulaConfiguration


def reopen(user, folder):
    project = user.document.project
    user.will_pick(folder / "p.baratin")
    user.press(Key.Key_S, CTRL)
    user.press(Key.Key_O, CTRL)
    assert user.document.project == project


def test_a_b_a_c_configuration_gives_about_the_same_curve(user, tmp_path):
    before = user.open_example().rating
    user.select(0)
    page = user.workspace.configuration
    user.choose(page.level, "By offsets (b-a-c)")
    user.activate()
    assert page.cards[0].fields["b", "value"].text() == "0.2"
    assert (
        page.max_stage.property("state") == page.cards[1].fields["b", "value"].property("state") == "needed"
    )
    user.type(page.max_stage, "6")
    user.type(page.cards[1].fields["b", "value"], "0.3\t0.5")
    after = user.wait_for_curve().rating
    assert after.residuals.rated == pytest.approx(before.residuals.rated, rel=0.02)
    assert list(user.results.plot.handles) == ["b1", "b2"]
    reopen(user, tmp_path)
    assert user.results.curve.rating.fit.input.model.max_stage == 6


def test_a_typed_formula_then_a_comparison(user, tmp_path):
    user.open_example()
    user.window.menus.additions[FormulaConfiguration].trigger()
    page = user.workspace.page(FormulaConfiguration)
    user.type(page.formula, "a*pos(h-b")
    assert page.formula_reasons.text() == "Formula, character 6: this bracket is never closed."
    assert page.formula.extraSelections()[0].cursor.selectedText() == "("
    user.keys(")^c")
    assert page.typeset.isVisible()
    user.keys("\t")
    assert page.rows["a"].kind.hasFocus()
    for name, entry in (("a", "100\t60"), ("b", "0.2\t0.5"), ("c", "1.2\t0.01")):
        user.type(page.rows[name].value, entry)
    assert user.wait_for_curve().rating.fit.is_prior
    user.window.menus.additions[RatingCurve].trigger()
    assert "pattern that follows the stage" in user.wait_for_curve().verdict

    user.window.menus.additions[Comparison].trigger()
    comparison = user.workspace.page(Comparison)
    user.click(tick := list(comparison.ticks.values())[2], QPoint(6, tick.height() // 2))
    user.qtbot.waitUntil(lambda: user.results.result is not None, timeout=60_000)
    assert user.window.status.verdict.whole == "“Rating curve” predicts the 36 gaugings clearly best."
    assert [name for name, _ in user.results.plot.content.overlays] == [
        "Rating curve",
        "Rating curve 2",
        "Prior curve of Configuration",
    ]
    user.will_pick(tmp_path / "c.xlsx")
    user.tool(user.window.menus.export)
    book = openpyxl.load_workbook(tmp_path / "c.xlsx")
    _, first, _, _, second, difference, *_ = (cell.value for cell in book["Comparison"][200])
    assert difference == pytest.approx(100 * (second / first - 1))
    assert [cell.value for cell in book["Ranking"]["B"]] == ["Verdict", "best", "clearly behind"]
    reopen(user, tmp_path)
    user.select(6)
    assert user.results.result is not None


def test_a_preset_brings_its_defaults_and_asks_for_the_rest(user):
    user.click(user.window.start.new)
    user.window.menus.additions[FormulaConfiguration].trigger()
    page = user.workspace.page(FormulaConfiguration)
    user.choose(page.preset, "Trapezoidal weir")
    assert [name for name, row in page.rows.items() if row.value.property("state") == "needed"] == [
        "v",
        "k_1",
        "B_r",
    ]
    assert (page.rows["c_r"].value.text(), page.rows["c_r"].half_width.text()) == ("1.5", "0.05")


def test_another_error_model(user):
    user.open_example()
    user.select(2)
    user.choose(user.workspace.page(ErrorModel).kind, "Power")
    assert "gamma3" in user.wait_for_curve().rating.fit.diagnostics
    user.tool(user.window.menus.undo)
    assert user.results.curve.rating.fit.input.error.form == "linear"


def test_methods_groups_and_stage_uncertainty_reach_the_fit(user, tmp_path):
    user.open_example()
    user.select(1)
    page = user.workspace.gaugings
    user.cell(page.table, 35, COLUMN["u_discharge_pct"])
    user.press(Key.Key_Delete)
    user.keys("\trad\t\t0,1\tflood\n")
    assert page.component.gaugings[35].method.lower() == "radar or video"
    user.type(page.groups["flood"], "15")

    def raise_default(dialog):
        user.type(dialog.fields["radar"], "12")
        user.click(dialog.accept_button)

    user.in_dialog(lambda: user.click(page.defaults_button), raise_default)
    rating = user.wait_for_curve().rating
    point = rating.request.points[35]
    assert (point.sd / point.discharge, point.stage_sd) == pytest.approx((0.06, 0.05))
    assert rating.parameter("bias flood").prior.parameters == (0, 7.5)
    reopen(user, tmp_path)


def test_the_roughness_picker_fills_the_fields(user):
    user.click(user.window.start.new)
    card = user.workspace.configuration.cards[0]

    def pick(dialog):
        dialog.types.setCurrentRow(7)  # gravel and cobbles: n from 0.03 to 0.05
        user.click(dialog.accept_button)

    user.in_dialog(lambda: user.click(card.pick), pick)
    assert [card.fields["strickler", part].text() for part in ("value", "half_width")] == ["26.7", "6.7"]


def test_the_advice_tabs_the_corner_plot_and_the_draws(user, tmp_path):
    fit, results = user.open_example().rating.fit, user.results
    results.curves.tabs.setCurrentWidget(results.curves.next_gauging)
    assert "would narrow the parametric band most at" in results.curves.next_gauging.summary.text()
    results.curves.tabs.setCurrentWidget(results.curves.section)
    assert results.curves.section.plot.box.viewRange()[0][1] == pytest.approx(55, rel=0.15)
    results.curves.tabs.setCurrentWidget(results.curves.parameters)
    user.will_pick(tmp_path / "corner.png")

    def save(dialog):
        user.click(dialog.save_button)
        dialog.accept()

    user.in_dialog(lambda: user.click(results.curves.parameters.corner), save)
    assert QImage(tmp_path / "corner.png").width() > 1500
    user.will_pick(tmp_path / "draws.csv")
    user.window.menus.export_draws.trigger()
    with (tmp_path / "draws.csv").open(encoding="utf-8-sig") as stream:
        assert [float(row["a2"]) for row in csv.DictReader(stream)] == pytest.approx(fit.draws[4].ravel())
