import openpyxl
from driver import CTRL, Key
from PySide6.QtWidgets import QSpinBox

from baratinage_qt.studies.exercise.component import Exercise


def truth(curve):
    return [each for each in curve.findings if each.check == "truth"]


def test_an_exercise_from_its_number_to_its_score(user, tmp_path):
    def choose_river(dialog):
        field = dialog.findChild(QSpinBox)
        field.selectAll()
        user.qtbot.keyClicks(field, "38\r")

    user.in_dialog(lambda: user.click(user.window.start.exercise), choose_river)
    page = user.workspace.page(Exercise)
    river = page.component.river
    assert river.number == 38
    assert not page.reveal.isEnabled()

    user.click(page.describe)
    (seen,), card = river.seen, user.workspace.configuration.cards[0]
    assert f"{seen.size} m wide" in user.workspace.notes.text()
    user.type(
        card.fields["k", "value"],
        f"{seen.stage}\t0.1\t{seen.size}\t6\t{seen.slope}\t50%\t28\t14",
    )
    assert user.workspace.component.controls[0].estimate("slope").half_width == seen.slope / 2
    user.select(0)
    user.type(page.stage, "9")
    assert not page.gauge.isEnabled()
    assert "can be gauged from" in page.stage.accessibleDescription()
    low, _, flood = river.ranges
    for stage in (low.low, low.high, *[flood.high] * 5):
        user.type(page.stage, f"{stage}\n")
    assert "2 of 20" in page.points.text()
    assert "too few points" in page.stage.accessibleDescription()
    curve = user.wait_for_curve()
    assert len(curve.gaugings) == 6
    assert not truth(curve)
    assert "truth" not in {layer.key for layer in user.results.plot.drawn.layers}

    user.click(page.reveal)
    assert not page.gauge.isEnabled()
    assert "truth" in {layer.key for layer in user.results.plot.drawn.layers}
    verdict = str(page.findings.findings[0].text)
    assert "from the truth" in verdict
    user.will_pick(tmp_path / "score.xlsx")
    user.tool(user.window.menus.export)
    summary = openpyxl.load_workbook(tmp_path / "score.xlsx").worksheets[0]
    assert any(verdict in str(cell) for row in summary.values for cell in row)

    user.will_pick(tmp_path / "exercise.baratin")
    user.tool(user.window.menus.save)
    user.press(Key.Key_Z, CTRL)
    assert not truth(user.wait_for_curve())
    user.press(Key.Key_Y, CTRL)
    user.tool(user.window.menus.open)
    assert user.workspace.component.points_left == 2
    assert str(truth(user.wait_for_curve())[0].text) == verdict
