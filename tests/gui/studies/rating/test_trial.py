"""A new gauging that is typed on a curve's page."""

import io
import zipfile

from driver import CTRL, Key
from openpyxl import load_workbook
from support import ROOT

from baratinage_qt.project.file import open_project
from baratinage_qt.studies.kinds import KINDS
from baratinage_qt.studies.rating.component import RatingCurve
from baratinage_qt.studies.rating.inputs.gauging_set import GaugingSet


def tried(user, keys):
    box = user.workspace.rating_curve.trial
    user.type(box.numbers["stage"], keys)
    user.wait_for_curve()
    return box


def test_a_new_gauging_is_checked_then_added_with_its_date(user):
    fit = user.open_example().rating.fit
    for discharge, level in (("400", "warning"), ("295", "good")):
        box = tried(user, f"2\t{discharge}\t5")
        assert user.results.curve.rating.fit is fit
        assert [finding.level for finding in box.findings.findings] == [level]
    assert user.results.plot.content.trial.discharge == 295
    user.type(box.date, "soon")
    assert not box.add.isEnabled()
    user.type(box.date, "23/06/2024\t")
    user.click(box.add)
    assert user.wait_for_curve().gaugings[-1].time == "2024-06-23"
    assert len(user.results.curve.rating.fit.input.points) == 37
    assert box.numbers["stage"].text() == ""


def test_it_stays_on_its_page(user, tmp_path):
    verdict, project = user.open_example().verdict, user.document.project
    box = tried(user, "2\t432.125\t5")
    assert box.findings.findings[0].level == "warning"
    assert user.window.status.verdict.whole == verdict
    assert user.document.project == project
    assert not user.document.is_modified
    user.will_pick(tmp_path / "p.baratin")
    user.press(Key.Key_S, CTRL)
    with zipfile.ZipFile(tmp_path / "p.baratin") as archive:
        assert b"432.125" not in archive.read("project.json") + archive.read("results.json")
    user.will_pick(tmp_path / "w.xlsx")
    user.press(Key.Key_E, CTRL)
    summary = load_workbook(io.BytesIO((tmp_path / "w.xlsx").read_bytes())).active
    assert "new gauging" not in str(list(summary.values))
    user.type(box.numbers["u_discharge_pct"], "7")
    user.press(Key.Key_Z, CTRL)
    assert box.numbers["u_discharge_pct"].text() != "7"


def test_on_an_approved_curve_it_goes_to_the_draft_in_one_step(user):
    user.open_example()

    def approve(dialog):
        user.type(dialog.number, "3")
        user.click(dialog.accept_button)

    user.in_dialog(lambda: user.click(user.workspace.rating_curve.approve), approve)
    approved, before = user.wait_for_curve(), user.document.project
    box = tried(user, "2\t295\t5")
    assert "the draft's gaugings" in box.destination.text()
    user.click(box.add)
    assert user.wait_for_curve().rating is approved.rating
    draft = user.document.curve(user.document.project.of_kind(RatingCurve)[-1].id)
    assert (len(approved.gaugings), len(draft.gaugings)) == (36, 37)
    user.press(Key.Key_Z, CTRL)
    assert user.document.project == before


def test_a_curve_with_no_gaugings_gets_its_first(user):
    user.open_example()
    user.choose(user.workspace.rating_curve.parents["gaugings"], "None")
    user.activate()
    user.click(tried(user, "2\t295\t5").add)
    assert len(user.wait_for_curve().gaugings) == 1
    assert len(user.document.project.of_kind(GaugingSet)) == 2


def test_one_that_an_older_project_holds_returns_to_its_box(user):
    opened = open_project(ROOT / "tests" / "projects" / "format-2.baratin", kinds=KINDS)
    user.document.reset(opened.project, opened.outcomes)
    curves = user.document.project.of_kind(RatingCurve)
    assert any(curve.approval for curve in curves)
    for curve in curves:
        assert user.document.trials[curve.id].discharge == 9
        assert curve.trial.discharge is None
        assert "new gauging" not in str(user.document.curve(curve.id).findings)
    assert not user.document.is_modified
