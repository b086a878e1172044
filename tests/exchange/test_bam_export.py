"""What BaRatinAGE and BaM need of a project before they compute it. The rules are those of their sources."""

import json
import re
import zipfile

import numpy as np
import pytest
from msgspec.structs import replace
from support import preset, weir_then_channel

from baratinage_qt.actions.export import export_project
from baratinage_qt.actions.opening import open_station
from baratinage_qt.hydraulics.priors import PriorEntry
from baratinage_qt.project.project import Project
from baratinage_qt.studies.kinds import graph_of
from baratinage_qt.studies.rating.inputs.error_model import ErrorModel
from baratinage_qt.studies.rating.inputs.formula_configuration import FormulaConfiguration

STAGES = np.linspace(0.2, 2.4, 12)
PREFIXES = ("abs", "exp", "log", "sqrt", "sin", "cos", "tan", "asin", "acos", "atan", "is0", "ispos", "isneg")
AS_IN_BAM = {
    **{name: getattr(np, name) for name in ("sqrt", "sin", "tan", "log", "acos")},
    "ispos": lambda x: 1.0 * (x >= 0),
    "isspos": lambda x: 1.0 * (x > 0),
}


def station(folder, hydraulics):
    rows = "".join(f"{h:.2f},{q:.3f},6\n" for h, q in zip(STAGES, weir_then_channel(STAGES), strict=True))
    (folder / "g.csv").write_text("stage,discharge,u_discharge_pct\n" + rows, encoding="utf-8")
    (folder / "s.toml").write_text('gaugings = "g.csv"\n' + hydraulics, encoding="utf-8")
    return open_station(folder / "s.toml").project


def exported(folder, project):
    """Each item's settings by its type, and what the user is told."""
    notices = export_project(folder / "a.bam", graph_of(project))
    with zipfile.ZipFile(folder / "a.bam") as archive:
        items = json.loads(archive.read("main_config.json"))["bamItems"]
    return {item["type"]: item["config"] for item in items}, " ".join(map(str, notices))


def equation_of(items):
    return items["HYDRAULIC_CONFIG_QFH"]["modelDefinitionAndPriors"]["selectedEqConfigAndPriors"]


def as_bam_computes(equation, stage):
    """At the initial guesses. Every factor is computed, whatever multiplies it."""
    values = {each["key"]: np.float64(each["priorParDist"]["initialGuess"]) for each in equation["priors"]}
    with np.errstate(invalid="raise", divide="raise"):
        return eval(
            equation["equation"].replace("^", "**"), AS_IN_BAM | values | {equation["stageVarName"]: stage}
        )


def test_symbols_that_would_not_be_read_are_renamed_apart_and_the_user_is_told(tmp_path):
    centres = {"μ": 2, "mu": 3, "côte": 0.1, "Sinuosity": 1.5, "γ1": 4, "水": 5, "流": 6}
    project = station(
        tmp_path,
        'formula = "-γ1 + 流*水*μ*mu*pos(h-côte)^Sinuosity + 1.e-3"\n[parameter]\n'
        + "".join(f'"{name}" = "{value} ± 0.1"\n' for name, value in centres.items()),
    )
    ours = project.of_kind(FormulaConfiguration)[0]
    project = project.with_component(replace(ours, formula=ours.formula.replace("h", "η"), stage_symbol="η"))
    items, notices = exported(tmp_path, project)
    equation = equation_of(items)
    names = [equation["stageVarName"], *(each["key"] for each in equation["priors"])]
    assert len(set(names)) == 8
    assert set(re.findall(r"\b([a-zA-Z_]\w*)\b(?!\s*\()", equation["equation"], re.ASCII)) == set(names)
    assert not any(name.lower().startswith((*PREFIXES, "gamma1")) for name in names)
    assert not equation["equation"].startswith("-")
    assert all(change in notices for change in ("η → eta", "μ → mu_2", "côte → cote", "Sinuosity → p_Sin"))
    expected = -4 + 180 * (STAGES - 0.1) ** 1.5 + 0.001
    assert as_bam_computes(equation, STAGES) == pytest.approx(expected)
    again = open_station(tmp_path / "a.bam").project.of_kind(FormulaConfiguration)[0].model()
    modes = np.array([[prior.mode] for prior in again.priors])
    assert again.discharge(modes, STAGES)[:, 0] == pytest.approx(expected)


@pytest.mark.parametrize(
    "ours",
    [
        preset("circular weir", b=0.3, D=2),
        preset("circular channel", b=0.3, r=1, K_s=60, S_0=0.01),
    ],
)
def test_a_formula_switched_off_by_a_test_stays_defined_below_its_stage(tmp_path, ours):
    items, _ = exported(tmp_path, Project(components=(ours,)))
    model, stage = ours.model(), np.array([-0.5, 0.3, 0.6, 1.5])
    found = as_bam_computes(equation_of(items), stage)
    assert found[:2].tolist() == [0, 0]
    modes = np.array([[prior.mode] for prior in model.priors])
    assert found == pytest.approx(model.discharge(modes, stage)[:, 0])


def test_a_formula_starts_where_it_is_defined_at_every_gauging(tmp_path):
    project = station(
        tmp_path,
        'formula = "a*(h-b)^c"\n[parameter]\na = "10 ± 4"\nb = "0.5 ± 1"\nc = "1.5 ± 0.2"\n',
    )
    equation = equation_of(exported(tmp_path, project)[0])
    a, b, c = (each["priorParDist"]["initialGuess"] for each in equation["priors"])
    assert (a, c) == (10, 1.5)
    assert b < STAGES[0]


CONTROLS = """matrix = ["10", "01"]
{top}
[[control]]
type = "rectangular weir"
{level} = "{first}"
width = "5.6 ± 1"
[[control]]
type = "wide rectangular channel"
{level} = "{second}"
width = "6 ± 2"
slope = "0.001 ± 0.0005"
strickler = "27 ± 8"
"""


def starts_of(config):
    """Measurements start from their centres, whatever the initial guesses say."""
    for control in config["hydraulicControls"]["controls"]:
        priors = control["kacControl"]
        if control["isKACmode"]:
            yield [prior["initialGuess"] for prior in priors]
        else:
            yield [prior["distributionParameters"][0] for prior in priors]


def test_activation_stages_start_in_order(tmp_path):
    project = station(tmp_path, CONTROLS.format(top="", level="k", first="0.8 ± 2", second="0.6 ± 2"))
    items, notices = exported(tmp_path, project)
    (k1, *_), (k2, *_) = starts_of(items["HYDRAULIC_CONFIG"])
    assert k1 < k2
    assert notices.count("written as direct priors") == 1
    again = open_station(tmp_path / "a.bam").project
    assert again.components[0].model() == project.components[0].model()


def test_offsets_start_where_the_two_controls_meet(tmp_path):
    text = CONTROLS.format(top="max_stage = 4", level="b", first="0 ± 0.2", second="0.3 ± 1.5")
    weir, channel = starts_of(exported(tmp_path, station(tmp_path, text))[0]["HYDRAULIC_CONFIG_BAC"])
    stage = np.linspace(max(weir[0], channel[0]) + 1e-4, 4, 500)
    flows = [a * (stage - b) ** c for b, a, c in (weir, channel)]
    assert np.ptp(np.sign(flows[0] - flows[1])) == 2


@pytest.mark.parametrize(
    "gamma",
    [
        PriorEntry("fixed", (0.0,)),
        PriorEntry("fixed", (0.05,)),
        PriorEntry("normal", (-0.1, 1.0)),
        PriorEntry("exponential", (0.0, 2.0)),
        PriorEntry("triangle", (0.0, 0.0, 3.0)),
    ],
)
def test_the_structural_error_starts_above_zero_and_is_never_fixed(tmp_path, gamma):
    items, notices = exported(tmp_path, Project(components=(ErrorModel(gammas=(gamma, gamma)),)))
    for written in items["STRUCTURAL_ERROR"]["strucErrModelPanels"][0]:
        assert written["initialGuess"] > 0
        assert written["distributionBamName"] != "FIX"
        if gamma.law == "triangle":
            peak, low, _ = written["distributionParameters"]
            assert low < peak < 1e-4
        if gamma.law == "fixed":
            assert written["distributionParameters"] == pytest.approx(2 * gamma.parameters, abs=1e-4)
            assert "cannot fix" in notices
