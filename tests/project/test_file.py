import json
import os
import subprocess
import sys
import time
import zipfile

import msgspec
import numpy as np
import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st
from msgspec.structs import replace
from support import GREEN_RIVER, ROOT, rated, record_of

from baratinage_qt.actions.examples import EXAMPLES, example_path
from baratinage_qt.actions.opening import open_station
from baratinage_qt.common.folders import resource
from baratinage_qt.common.messages import InputError
from baratinage_qt.hydraulics.control import Control
from baratinage_qt.hydraulics.priors import Estimate
from baratinage_qt.project.file import FORMAT, open_project, save_project
from baratinage_qt.project.outcomes import Outcomes
from baratinage_qt.project.project import Project
from baratinage_qt.records.gaugings import Gauging
from baratinage_qt.studies.kinds import KINDS, graph_of
from baratinage_qt.studies.rating.component import RatingCurve
from baratinage_qt.studies.rating.fitting.fit import METHOD
from baratinage_qt.studies.rating.inputs.configuration import Configuration
from baratinage_qt.studies.rating.inputs.gauging_set import GaugingSet
from baratinage_qt.studies.rating.request import request_for
from baratinage_qt.studies.rating.result import CurveResult
from baratinage_qt.studies.series.component import DischargeSeries
from baratinage_qt.studies.stages.component import StageSeries

ARRAY = "an array"
entries = st.none() | st.text() | st.floats(-1e15, 1e15)
reusing_the_folder = settings(suppress_health_check=[HealthCheck.function_scoped_fixture])


@pytest.fixture
def saved(tmp_path):
    project, curve = rated(GREEN_RIVER)
    save_project(path := tmp_path / "Rivière verte.baratin", project, [curve.rating], kinds=KINDS)
    return path


def rewrite(path, name, change):
    with zipfile.ZipFile(path) as archive:
        members = {member: archive.read(member) for member in archive.namelist()}
    with zipfile.ZipFile(path, "w") as archive:
        for member, content in members.items():
            archive.writestr(member, change(content) if member == name else content)


def current_curves(opened):
    results, project = Outcomes(opened.outcomes), opened.project
    return [
        CurveResult.of(project, c, results.get(request_for(project, c))) for c in project.of_kind(RatingCurve)
    ]


def test_a_project_reopens_with_the_same_numbers_and_needs_no_refit(saved):
    project, curve = rated(GREEN_RIVER)
    opened = open_project(saved, kinds=KINDS)
    assert opened.project == project
    (again,) = current_curves(opened)
    assert np.array_equal(again.rating.fit.draws, curve.rating.fit.draws)
    assert np.array_equal(again.rating.table.total_high, curve.rating.table.total_high)
    assert again.verdict == curve.verdict


@reusing_the_folder
@given(
    st.text(),
    st.builds(Estimate, entries, entries),
    st.lists(st.builds(Gauging, entries, entries, comment=st.text())),
)
def test_a_half_made_project_is_saved_as_typed(tmp_path, name, estimate, gaugings):
    configuration = Configuration(controls=(Control().with_estimate("width", estimate),), name=name)
    project = Project(name, (configuration, GaugingSet(tuple(gaugings)), RatingCurve("gone")))
    save_project(tmp_path / "p.baratin", project, kinds=KINDS)
    assert open_project(tmp_path / "p.baratin", kinds=KINDS).project == project


def test_a_newer_format_is_refused_in_so_many_words(saved):
    rewrite(saved, "project.json", lambda _: json.dumps({"format": FORMAT + 1, "project": "unheard of"}))
    with pytest.raises(InputError, match="newer version"):
        open_project(saved, kinds=KINDS)


def test_a_damaged_project_names_the_place(saved):
    rewrite(saved, "project.json", lambda text: text.replace(b'"rectangular weir"', b'"sluice"'))
    with pytest.raises(InputError, match=r"verte\.baratin: .*damaged.*controls\[0\]\.type"):
        open_project(saved, kinds=KINDS)


def test_damaged_results_cost_nothing_that_was_entered(saved):
    rewrite(saved, "arrays/1.npy", lambda content: content[:200])
    opened = open_project(saved, kinds=KINDS)
    assert (opened.project, opened.outcomes) == (rated(GREEN_RIVER)[0], ())
    assert "computed again" in str(opened.notices[0])


def test_random_damage_gives_the_project_or_a_clear_error(saved):
    whole, rng, outcomes = saved.read_bytes(), np.random.default_rng(0), set()
    for trial in range(150):
        content = bytearray(whole[: rng.integers(len(whole))] if trial % 5 == 0 else whole)
        for position in rng.integers(-3000, 2000, 3):
            content[position % len(content)] ^= 1 << rng.integers(8)
        saved.write_bytes(content)
        try:
            outcomes.add(open_project(saved, kinds=KINDS).project == rated(GREEN_RIVER)[0])
        except InputError:
            outcomes.add("refused")
    assert outcomes == {True, "refused"}


@pytest.mark.parametrize(
    ("error", "words"),
    [(OSError(28, "No space"), "disk is full"), (PermissionError(13, "Locked"), "another program")],
)
def test_a_failed_save_leaves_the_earlier_file_whole(saved, monkeypatch, error, words):
    def fail(descriptor):
        raise error

    before = saved.read_bytes()
    monkeypatch.setattr(os, "fsync", fail)
    with pytest.raises(InputError, match=words):
        save_project(saved, Project(), kinds=KINDS)
    assert saved.read_bytes() == before
    assert list(saved.parent.iterdir()) == [saved]


def test_a_result_of_another_method_opens_labelled(saved):
    project, curve = rated(GREEN_RIVER)
    save_project(
        saved, project, [replace(curve.rating, fit=replace(curve.rating.fit, method=METHOD - 1))], kinds=KINDS
    )
    assert "another version" in current_curves(open_project(saved, kinds=KINDS))[0].verdict


@pytest.mark.parametrize("name", [name for name in EXAMPLES if example_path(name).suffix == ".baratin"])
def test_each_example_holds_the_current_curve_of_its_station_file(name):
    opened, source = (
        open_project(resource("examples", f"{name}.baratin"), kinds=KINDS),
        open_station(resource("examples", f"{name}.toml")),
    )
    (curve,) = current_curves(opened)
    assert curve.rating.request == request_for(source.project, source.project.of_kind(RatingCurve)[0])
    assert curve.rating.fit.converged
    assert curve.rating.fit.method == METHOD
    assert ("simulated" if name.startswith("simulated") else "CC0") in curve.component.description
    assert [each.record for each in opened.project.of_kind(StageSeries)] == [
        each.record for each in source.project.of_kind(StageSeries)
    ]


def contains(whole, part):
    if isinstance(part, dict):
        return all(key in whole and contains(whole[key], value) for key, value in part.items())
    if isinstance(part, list):
        return len(whole) == len(part) and all(map(contains, whole, part))
    return whole == part or (whole == ARRAY and part.startswith("arrays/"))


def test_a_project_of_every_format_opens_whole():
    for number in range(1, FORMAT + 1):
        path = ROOT / "tests" / "projects" / f"format-{number}.baratin"
        opened = open_project(path, kinds=KINDS)
        with zipfile.ZipFile(path) as archive:
            stored = json.loads(archive.read("project.json"))
        assert stored["format"] == number
        encoded = msgspec.json.encode(opened.project, enc_hook=lambda array: ARRAY)
        # The one migration: the default bound of an error in m³/s is left blank, and follows the river.
        expected = json.dumps(stored["project"]).replace("[0.0, 10000.0]", "[0.0, null]")
        assert contains(json.loads(encoded), json.loads(expected))
        assert [notice.place for notice in opened.notices] == (["Floods"] if number == 2 else [])
        for curve in current_curves(opened):
            table = curve.rating.table
            np.testing.assert_allclose(curve.rating.fit.discharge(table.stage), table.maxpost, rtol=1e-9)
        for series in opened.project.of_kind(DischargeSeries):
            assert (
                graph_of(opened.project, Outcomes(opened.outcomes)).compute(series).hydrograph.peak
                is not None
            )


def test_killing_the_program_during_a_save_leaves_a_project_that_opens(saved):
    script = (
        "import sys, pathlib; from baratinage_qt.project.file import *; path = pathlib.Path(sys.argv[1]); "
        "from baratinage_qt.studies.kinds import KINDS; opened = open_project(path, kinds=KINDS); print(flush=True)\n"
        "while True: save_project(path, opened.project, opened.outcomes, kinds=KINDS)"
    )
    with subprocess.Popen([sys.executable, "-c", script, saved], stdout=subprocess.PIPE) as saver:
        saver.stdout.readline()
        deadline = time.monotonic() + 20
        while len(list(saved.parent.iterdir())) == 1 and time.monotonic() < deadline:
            pass  # until it is in the middle of writing
        saver.kill()
    assert time.monotonic() < deadline
    opened = open_project(saved, kinds=KINDS)
    assert (opened.project, len(opened.outcomes)) == (rated(GREEN_RIVER)[0], 1)


@reusing_the_folder
@given(
    st.lists(
        st.tuples(
            st.integers(-5 * 10**9, 5 * 10**9), st.floats(-1e4, 1e4) | st.just(np.nan), st.text(max_size=3)
        )
    )
)
def test_a_stage_record_is_saved_as_it_is(tmp_path, rows):
    time, stage, flags = zip(*rows, strict=True) if rows else ((), (), None)
    project = Project(components=(StageSeries(record_of(time, stage, flags=flags, u_stage_datum=0.1)),))
    save_project(tmp_path / "p.baratin", project, kinds=KINDS)
    assert open_project(tmp_path / "p.baratin", kinds=KINDS).project == project


def test_an_array_that_claims_a_huge_size_is_not_believed(saved):
    rewrite(
        saved,
        "arrays/1.npy",
        lambda content: content.replace(b"(10, 16, ", b"(99999999999, 16, ").replace(b" " * 9, b"", 1),
    )
    assert "computed again" in str(open_project(saved, kinds=KINDS).notices[0])
