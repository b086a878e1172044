"""BaRatinAGE's projects: real ones, those that we write, and damaged ones."""

import json
import zipfile

import numpy as np
import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st
from msgspec.structs import replace
from support import BROOK, SHARED, needs_shared, preset, record_of

from baratinage_qt.actions.export import export_project
from baratinage_qt.actions.opening import open_station
from baratinage_qt.common.messages import InputError
from baratinage_qt.exchange.baratinage.importing import numbers
from baratinage_qt.exchange.baratinage.writing import dataset_hash
from baratinage_qt.hydraulics.control import Control
from baratinage_qt.hydraulics.control_types import CONTROL_TYPES
from baratinage_qt.hydraulics.priors import Estimate
from baratinage_qt.project.project import Project
from baratinage_qt.reading.options import ReadOptions
from baratinage_qt.reading.records import read_gaugings
from baratinage_qt.studies.kinds import graph_of
from baratinage_qt.studies.rating.component import RatingCurve
from baratinage_qt.studies.rating.inputs.configuration import Configuration
from baratinage_qt.studies.rating.inputs.error_model import ErrorModel
from baratinage_qt.studies.rating.inputs.gauging_set import GaugingSet
from baratinage_qt.studies.rating.request import request_for
from baratinage_qt.studies.series.component import DischargeSeries
from baratinage_qt.studies.stages.component import StageSeries
from baratinage_qt.studies.stages.limnigraph import limnigraph

FORMATS = SHARED / "formats"
IN_FOLDER = settings(
    suppress_health_check=[HealthCheck.function_scoped_fixture], max_examples=60, deadline=None
)


def assert_inside_the_stored_band(project, curve):
    found, stored = graph_of(project).compute(curve), curve.stored
    stage = np.array(stored.stage)
    gauged = stage >= min(found.rating.fit.input.stage)
    ours = found.rating.fit.discharge(stage)
    assert np.all((np.array(stored.low) <= ours) & (ours <= np.array(stored.high)) | ~gauged)
    assert "within the band that BaRatinAGE stored" in found.verdict


@needs_shared
@pytest.mark.parametrize(
    ("name", "components", "count", "first", "rows", "a", "points", "stored"),
    [
        (
            "Isere-Grenoble",
            6,
            147,
            (4.97, 660, 10),
            "1",
            (36.336105, 6.453333),
            100,
            (3.0, 338.149, 333.34, 342.951),
        ),
        (
            "Ardeche-Meyras",
            6,
            25,
            (1.03, 51.7, 10),
            "100 010 011",
            (14.174230, 3.652617),
            99,
            (0.75, 38.431, 35.9672, 43.2178),
        ),
        (
            "Mercier-D610",
            5,
            34,
            (0.235, 0.078, 10),
            "100 110 111",
            (0.708712, 0.062642),
            100,
            (0.5, 0.896819, 0.738452, 1.08043),
        ),
    ],
)
def test_real_projects_of_version_3(name, components, count, first, rows, a, points, stored):
    opened = open_station(FORMATS / "bam" / f"{name}.bam")
    project = opened.project
    (configuration,), (gaugings,), (curve,) = map(project.of_kind, (Configuration, GaugingSet, RatingCurve))
    assert (len(project.components), len(gaugings.gaugings), opened.notices) == (components, count, ())
    assert gaugings.gaugings[0].numbers()[:3] == first
    assert configuration.matrix.rows == tuple(rows.split())
    assert configuration.model().priors[1].parameters == pytest.approx(a, abs=1e-6)
    assert project.of_kind(ErrorModel)[0].gammas == ErrorModel().gammas
    table = np.array([curve.stored.stage, curve.stored.maxpost, curve.stored.low, curve.stored.high]).T
    assert len(table) == points
    assert table[np.abs(table[:, 0] - stored[0]).argmin()] == pytest.approx(stored)
    assert_inside_the_stored_band(project, curve)


@needs_shared
def test_a_real_project_of_version_2():
    project = open_station(FORMATS / "v2" / "Aisne_Verrieres.bar.zip").project
    first, second = project.of_kind(Configuration)
    assert (project.station, second.name) == ("Aisne_Verrieres", "seuil + 2 chenaux_k2calé")
    assert not any(control.direct for control in first.controls)
    assert first.model().priors[4].parameters == pytest.approx((9.486833, 3.623707))
    assert second.model().priors[6].parameters == pytest.approx((2.4, 0.06))
    assert [sum(g.active for g in each.gaugings) for each in project.of_kind(GaugingSet)] == [57, 51]
    assert [len(each.record) for each in project.of_kind(StageSeries)] == [631, 916]
    assert limnigraph(project.of_kind(StageSeries)[0].request()).random_sd[0] == 0.005
    for curve, stored in zip(project.of_kind(RatingCurve), (18.7378, 18.6741), strict=True):
        assert curve.stored.maxpost[50] == stored
        assert_inside_the_stored_band(project, curve)
    peaks = [
        np.max(graph_of(project).compute(each).hydrograph.steps.maxpost)
        for each in project.of_kind(DischargeSeries)
    ]
    assert peaks == pytest.approx([2.60719, 37.7206], rel=0.03)


@needs_shared
@pytest.mark.parametrize("name", ["Isere-Grenoble", "Ardeche-Meyras", "Mercier-D610"])
def test_our_hash_of_a_dataset_is_baratinages(name):
    with zipfile.ZipFile(FORMATS / "bam" / f"{name}.bam") as archive:
        (member,) = (each for each in archive.namelist() if each.endswith(".txt"))
        titles, *lines = archive.read(member).decode().splitlines()
    assert member.endswith(
        f"_{dataset_hash(dict(zip(titles.split(';'), numbers(lines).T, strict=True)))}.txt"
    )


@needs_shared
def test_real_bad_files():
    gaugings, _ = read_gaugings([FORMATS / "bad" / "GrandCanal_XY.BAD"], ReadOptions())
    assert [gaugings[row].numbers()[:3] for row in (0, 9)] == [(0.22, 0.182, 8), (0.072, 0.0395, 3)]
    with pytest.raises(InputError, match="Say which is which"):
        read_gaugings([FORMATS / "bad" / "SFD_XY.BAD"], ReadOptions())


def test_a_bad_file_whatever_its_first_line_says(tmp_path):
    (tmp_path / "a.bad").write_text(
        "Jaugeages en cm et l/s\n1.250 0.01 2.500 0.125\n0.5 0 0 0\n", encoding="ascii"
    )
    gaugings, _ = read_gaugings([tmp_path / "a.bad"], ReadOptions())
    assert [gauging.numbers() for gauging in gaugings] == [(1.25, 2.5, 10, 0.02), (0.5, 0, None, 0)]


@pytest.fixture(scope="module")
def brook():
    project = open_station(BROOK, with_stages=False).project
    record = record_of(-(10**9) + 900 * np.arange(50), np.append(np.linspace(0.3, 1, 49), np.nan))
    return project.with_component(replace(project.of_kind(StageSeries)[0], record=record))


def through_bam(folder, project):
    notices = export_project(folder / "a.bam", graph_of(project))
    return open_station(folder / "a.bam"), " ".join(map(str, notices))


def test_what_we_write_reads_back_the_same(tmp_path, brook):
    opened, notices = through_bam(tmp_path, brook)
    assert not notices
    for component in brook.components:
        assert opened.project.get(component.id).name == component.name
    ours, theirs = (request_for(each, each.of_kind(RatingCurve)[0]) for each in (brook, opened.project))
    assert ours == theirs
    ours, theirs = (limnigraph(each.of_kind(StageSeries)[0].request()) for each in (brook, opened.project))
    for name in ("time", "stage", "sd"):
        assert np.array_equal(getattr(ours, name), getattr(theirs, name), equal_nan=True)
    assert "twice too large" in str(opened.notices[0])


SIZES = st.floats(0.01, 100).map(lambda size: round(size, 3))


@IN_FOLDER
@given(
    st.sampled_from(list(CONTROL_TYPES)),
    st.booleans(),
    st.sampled_from("kb"),
    st.lists(SIZES, min_size=8, max_size=8),
)
def test_any_control_keeps_its_priors(tmp_path, kind, manning, level, sizes):
    control = Control(kind, manning=manning, level=level)
    for key, size in zip(control.quantities, sizes, strict=False):
        control = control.with_estimate(key, Estimate(size, size / 8))
    ours = Configuration(controls=(control,), max_stage=200.0)
    opened, _ = through_bam(tmp_path, Project(components=(ours,)))
    theirs = opened.project.components[0]
    assert type(theirs.model()) is type(ours.model())
    for mine, read in zip(ours.model().priors, theirs.model().priors, strict=True):
        assert read.parameters == pytest.approx(mine.parameters, rel=1e-9)
    assert theirs.controls[0].direct or "parabolic" not in kind  # BaRatinAGE would miscompute it


def test_a_formula_is_written_in_baratinages_functions(tmp_path):
    ours = preset("trapezoidal weir", v=90, k_1=0.1, B_r=2)
    theirs = through_bam(tmp_path, Project(components=(ours,)))[0].project.components[0].model()
    assert "pos(" not in theirs.formula.replace("ispos(", "")
    assert (theirs.priors, theirs.kinds) == (ours.model().priors, ours.model().kinds)
    modes, stage = np.array([[prior.mode] for prior in theirs.priors]), np.linspace(-1, 1, 9)
    assert theirs.discharge(modes, stage) == pytest.approx(ours.model().discharge(modes, stage))


def edited(path, edit):
    with zipfile.ZipFile(path) as archive:
        members = {name: archive.read(name) for name in archive.namelist()}
    edit(content := json.loads(members["main_config.json"]))
    with zipfile.ZipFile(path, "w") as archive:
        for name, member in (members | {"main_config.json": json.dumps(content)}).items():
            archive.writestr(name, member)
    return open_station(path)


def test_a_defect_and_what_is_left_behind_are_listed_and_no_stored_path_is_opened(tmp_path, brook):
    through_bam(tmp_path, brook)
    (tmp_path / "secret.txt").write_text(
        "stage;discharge;dischargePercentUncertainty;active\n1;2;3;1\n", encoding="ascii"
    )

    def edit(content):
        configuration, gaugings, *_ = items = content["bamItems"]
        weir = configuration["config"]["hydraulicControls"]["controls"][0]
        k, coefficient, width, gravity, c = weir["allControlOptions"][0]
        weir["allControlOptions"][2] = {"parameters": [k, coefficient, width, width, gravity, c]}
        weir["controlTypeIndex"] = 2
        gaugings["config"]["gaugingDataset"] |= dict.fromkeys(
            ("name", "filePath"), str(tmp_path / "secret.txt")
        )
        items.append({"id": "x", "type": "SOMETHING_NEW", "name": "Novelty", "description": "", "config": {}})

    opened = edited(tmp_path / "a.bam", edit)
    notices = " ".join(map(str, opened.notices))
    assert all(
        words in notices
        for words in ("miscompute parabolic", "“Gaugings”: it could not be carried over", "Novelty")
    )
    assert not opened.project.of_kind(GaugingSet)
    with pytest.raises(InputError, match="Choose others"):
        request_for(opened.project, opened.project.of_kind(RatingCurve)[0])


@IN_FOLDER
@given(st.randoms(use_true_random=False), st.sampled_from([None, "x", -1, 1e308, [], {}, [[]], True]))
def test_a_misshapen_project_never_gives_a_traceback(tmp_path, brook, random, value):
    through_bam(tmp_path, brook)

    def edit(node):
        key = random.choice(list(node) if isinstance(node, dict) else range(len(node)))
        if isinstance(node[key], dict | list) and node[key] and random.random() < 0.9:
            return edit(node[key])
        node[key] = value
        return None

    try:
        project = edited(tmp_path / "a.bam", edit).project
        assert all(request_for(project, curve).model for curve in project.of_kind(RatingCurve))
    except InputError as error:
        assert str(error)
