"""From an empty window to a workbook, by clicks and keys."""

import numpy as np
import openpyxl
import pytest
from driver import CTRL, Button, Key
from msgspec.structs import replace
from support import SHARED, STATIONS, needs_shared, reference, request_of, weir_then_channel


def describe_the_aisne(user):
    user.click(user.window.start.new)
    user.type(user.workspace.station, "Aisne")
    page = user.workspace.configuration
    user.click(page.add)
    user.click(page.add)
    user.click(page.matrix, page.matrix.cell_rect(2, 1).center().toPoint())
    user.choose(page.cards[0].type, "Rectangular weir")
    user.activate()
    for card, entries in zip(
        page.cards,
        ("0\t0,5\t14\t4", "1\t1\t12\t5\t0.001\t0.001\t25\t10", "2.5\t0.5\t100\t50\t1e-3\t0.001\t20\t10"),
        strict=True,
    ):
        user.type(card.fields["k", "value"], entries)
    assert page.component.matrix.rows == ("100", "010", "011")
    assert page.cards[0].summary.text().endswith("24.8 ± 7.7")


def import_gaugings(user, path):
    user.will_pick(path)
    user.in_dialog(
        lambda: user.tool(user.window.menus.import_gaugings), lambda dialog: user.click(dialog.accept_button)
    )


def undo_export_save_and_reopen(user, folder):
    curve = user.wait_for_curve()
    assert "Converged." in user.window.status.verdict.whole

    user.select(0)
    user.type(user.workspace.configuration.cards[2].fields["width", "value"], "30")
    assert user.wait_for_curve().rating.table.maxpost[-1] != curve.rating.table.maxpost[-1]
    user.press(Key.Key_Z, CTRL)
    assert user.workspace.configuration.cards[2].fields["width", "value"].text() == "100"
    assert user.results.curve.rating is curve.rating  # at once, with no refit

    user.will_pick(folder / "table")
    user.tool(user.window.menus.export)
    rows = openpyxl.load_workbook(folder / "table.xlsx")["Rating table"].iter_rows(
        min_row=2, values_only=True
    )
    assert [row[1] for row in rows] == pytest.approx(curve.rating.table.maxpost)

    project, shown = user.document.project, user.results.curves.table.view.table
    user.will_pick(folder / "Aisne à Verrières.baratin")
    assert user.window.isWindowModified()
    user.press(Key.Key_S, CTRL)
    assert not user.window.isWindowModified()
    user.press(Key.Key_W, CTRL)
    assert user.window.start.isVisible()
    user.click(user.window.start.open)
    assert user.document.project == project
    assert user.results.curves.table.view.table.part(slice(None)) == shown.part(slice(None))
    assert np.array_equal(user.results.curve.rating.fit.draws, curve.rating.fit.draws)


@needs_shared
def test_the_aisne(user, tmp_path):
    describe_the_aisne(user)
    assert user.wait_for_curve().rating.fit.is_prior
    import_gaugings(user, SHARED / "stations" / "aisne" / "gaugings.csv")
    rating = user.wait_for_curve().rating
    of_file = request_of(STATIONS / "aisne.toml")
    assert rating.request == replace(of_file, table=replace(of_file.table, cut_at_zero=True))
    for row in reference("aisne")["curve"]:
        assert (
            row["parametric"]["q2.5"]
            < rating.fit.discharge(np.array([row["stage"]]))[0]
            < row["parametric"]["q97.5"]
        )
    undo_export_save_and_reopen(user, tmp_path)


def test_the_same_path_with_simulated_gaugings(user, tmp_path):
    stage = np.linspace(0.2, 2.2, 25)
    gauged = 2 * weir_then_channel(stage) * np.random.default_rng(0).normal(1, 0.03, 25)
    np.savetxt(
        tmp_path / "g.csv",
        np.column_stack([100 * stage, gauged]),
        "%.2f",
        ";",
        header="H (cm);Q",
        comments="",
    )
    describe_the_aisne(user)
    import_gaugings(user, tmp_path / "g.csv")
    assert user.wait_for_curve().rating.fit.discharge(stage) == pytest.approx(
        2 * weir_then_channel(stage), rel=0.06
    )
    undo_export_save_and_reopen(user, tmp_path)


def test_twenty_quick_edits_then_closing_mid_fit(user):
    user.open_example()
    user.select(0)
    field, scheduler = user.workspace.configuration.cards[1].fields["width", "value"], user.window.scheduler
    shown_as_current = []

    def check():
        scene = user.results.plot.content
        shown_as_current.append(scene.is_current)
        assert scene.is_current == (
            [scene.rating.request] == user.document.graph.next_requests(user.results.target)
        )
        assert (
            user.window.menus.export.isEnabled()
            == user.results.curves.table.view.isEnabled()
            == scene.is_current
        )
        assert ("Converged" in user.window.status.verdict.whole) == scene.is_current

    user.document.changed.connect(check)
    for edit, pause in enumerate(np.random.default_rng(0).integers(0, 250, 19).tolist()):
        user.type(field, str(80 + edit))
        user.qtbot.wait(pause)
        check()
    assert user.wait_for_curve().configuration.controls[1].estimate("width").value == 98
    assert set(shown_as_current) == {True, False}

    user.type(field, "140")
    user.qtbot.waitUntil(lambda: scheduler._job is not None)
    user.answer(user.window.close, Button.Discard)
    assert not user.window.isVisible()
    assert scheduler._thread.isFinished()
