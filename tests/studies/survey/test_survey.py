import math

import numpy as np
import pytest
from msgspec.structs import replace
from terminal import run

import baratinage_qt
from baratinage_qt.actions.opening import open_station
from baratinage_qt.common.messages import InputError
from baratinage_qt.common.units import Units, in_units
from baratinage_qt.records.gaugings import Gauging
from baratinage_qt.studies.kinds import graph_of
from baratinage_qt.studies.rating.component import RatingCurve
from baratinage_qt.studies.rating.editing import new_project
from baratinage_qt.studies.rating.inputs.configuration import Configuration
from baratinage_qt.studies.rating.inputs.error_model import ErrorModel
from baratinage_qt.studies.rating.inputs.gauging_set import GaugingSet
from baratinage_qt.studies.survey.component import Survey
from baratinage_qt.studies.survey.editing import with_curves
from baratinage_qt.studies.survey.tables import flow_table

# A rectangle 20 m wide and 2 m deep, with a floodplain of 100 m on its right. The gauge's zero is its bed.
POINTS = ((0.0, 53.0), (0.0, 50.0), (20.0, 50.0), (20.0, 52.0), (120.0, 52.0), (120.0, 53.0))
WEIR = ((6.0, 51.5), (6.0, 50.5), (26.0, 50.5), (26.0, 51.5))
STATION = """section = "section.csv"
[survey]
gauge_zero = 50
slope = 0.001
banks = [20]
manning = [0.03, 0.06]
"""


def manning(stage):
    """Within the banks."""
    return 20 * stage * (20 * stage / (20 + 2 * stage)) ** (2 / 3) * math.sqrt(0.001) / 0.03


def surveyed(gauged=(), **changes):
    project = new_project()
    rows = tuple(Gauging(stage=float(stage), discharge=float(flow)) for stage, flow in gauged)
    project = project.with_component(replace(project.of_kind(GaugingSet)[0], gaugings=rows))
    survey = replace(
        project.blank(Survey),
        points=POINTS,
        gauge_zero=50.0,
        slope=0.001,
        right_bank=20.0,
        channel_n=0.03,
        right_n=0.06,
    )
    survey = replace(survey, **changes)
    return project.with_component(survey), survey


def result_of(project, component):
    return graph_of(project).compute(project.get(component.id))


def warnings_of(project, component):
    return [finding.check for finding in result_of(project, component).warnings]


@pytest.fixture
def station(tmp_path):
    rows = "".join(f"{distance},{elevation}\n" for distance, elevation in POINTS)
    (tmp_path / "section.csv").write_text("distance,elevation\n" + rows, encoding="utf-8")
    (tmp_path / "s.toml").write_text(STATION, encoding="utf-8")
    return tmp_path / "s.toml"


@pytest.mark.parametrize(
    ("changes", "field", "words"),
    [
        ({"points": (*POINTS[:3], (19.0, 52.0), *POINTS[4:])}, ("points", 3), "point 4: .* overhang"),
        ({"points": POINTS[:2]}, ("points",), "at least 3 points"),
        ({"points": (*POINTS, (130.0, "high"))}, ("points", 6), "“high” is not a number"),
        ({"right_bank": 125.0}, ("right_bank",), "outside the section, whose distances go from 0 to 120 m"),
        ({"left_bank": 30.0, "left_n": 0.1}, ("right_bank",), "greater than the left bank's"),
        ({"left_bank": 30.0, "right_bank": 60.0, "left_n": 0.1}, ("left_bank",), "no channel lies between"),
        ({"gauge_zero": 0.0}, ("gauge_zero",), "bed at a stage of 50 m, above every gauging"),
        ({"gauge_zero": 60.0}, ("gauge_zero",), "top of the section at a stage of -7 m, below every"),
        ({"channel_n": 30.0}, ("channel_n",), "Strickler"),
        ({"slope": 2.0}, ("slope",), "0.005 for 0.5 %"),
        ({"right_n": None}, ("right_n",), "a value is needed"),
    ],
)
def test_bad_input_is_named_with_its_field(changes, field, words):
    project, survey = surveyed([(0.5, 6), (1, 20)], **changes)
    with pytest.raises(InputError, match=words) as raised:
        result_of(project, survey)
    assert raised.value.problems[0].field == (survey.id, *field)


@pytest.mark.parametrize(
    ("gauged", "expected"),
    [
        ([], ["survey alone"]),
        ([(1, manning(1) / 1.9)], []),
        ([(1, manning(1) / 2.1)], ["highest gauging"]),
        ([(1, manning(1) * 2.1)], ["highest gauging"]),
        ([(-0.2, 0), (1, manning(1))], []),
        ([(-0.2, 0.5), (1, manning(1))], ["gauge zero"]),
        ([(1, manning(1)), (3.2, 200)], ["above the top"]),
    ],
)
def test_a_survey_is_checked_against_its_gaugings(gauged, expected):
    assert warnings_of(*surveyed(gauged)) == expected


def test_the_table_gives_mannings_flow_in_the_projects_units_and_marks_what_is_above_the_section():
    with in_units(Units("ft", "ft3/s")):
        table = flow_table(result_of(*surveyed()))
        stage, derived, formula, _, area, _, _, remark = (list(column.values[:]) for column in table.columns)
    row = stage.index(5)
    assert formula[row] == pytest.approx(manning(1.524) / 0.3048**3)
    assert derived[row] == pytest.approx(formula[row], rel=0.01)
    assert area[row] == pytest.approx(5 * 20 / 0.3048)
    assert [bool(each) for each in remark] == [each * 0.3048 > 3 for each in stage]
    assert remark[-1]


def test_a_survey_alone_makes_an_ordinary_curve_that_is_never_passed_as_good():
    made = with_curves(*surveyed())
    (configuration,), (curve,) = made.project.of_kind(Configuration), made.project.of_kind(RatingCurve)
    assert configuration.matrix.rows == ("10", "11")
    for control in configuration.controls:
        assert [prior.parameters[1] for prior in control.priors()] == [0.2, 0.3, 0.1]
        assert "suggested from the survey: k, a, c" in control.describe()
    result = result_of(made.project, curve)
    assert result.verdict.startswith("This rests on a survey alone")
    assert result.warnings
    assert result.rating.table.stage[-1] == 3


def test_a_curve_is_made_again_in_its_place_unless_its_controls_were_edited():
    project, survey = surveyed()
    project = with_curves(project, survey).project
    survey = replace(project.get(survey.id), slope=0.004)
    project = project.with_component(survey)
    assert "outdated" in warnings_of(project, survey)

    again = with_curves(project, survey).project
    (before,), (after,) = project.of_kind(Configuration), again.of_kind(Configuration)
    gain = after.controls[0].prior("a").parameters[0] - before.controls[0].prior("a").parameters[0]
    assert gain == pytest.approx(math.log(2), abs=0.002)
    assert "outdated" not in warnings_of(again, survey)

    edited = before.with_handle("k1", 0.3)
    beside = with_curves(project.with_component(edited), survey).project
    assert beside.get(edited.id) == edited
    assert len(beside.of_kind(RatingCurve)) == 2


def test_a_second_section_controls_low_flows_until_the_channel_drowns_it():
    project, survey = surveyed(control_points=WEIR)
    stage = np.linspace(0.6, 2, 1000)
    weir = 0.385 * 20 * math.sqrt(2 * 9.81) * (stage - 0.5) ** 1.5
    drowned = stage[weir > manning(stage)][0]
    (configuration,) = with_curves(project, survey).project.of_kind(Configuration)
    assert configuration.matrix.rows == ("100", "010", "011")
    assert list(configuration.handles.values()) == pytest.approx([0.5, drowned, 2], abs=0.03)

    buried = tuple((distance, elevation - 1) for distance, elevation in WEIR)
    assert "low flow" in warnings_of(*surveyed(control_points=buried))


def test_a_station_file_with_a_section_and_no_controls_gives_mannings_curve(station):
    curve = baratinage_qt.fit(station)
    assert curve.discharge([1.0, 1.8]) == pytest.approx(manning(np.array([1, 1.8])), rel=0.1)
    assert ["survey alone" in warning for warning in curve.warnings] == [True]
    assert "survey alone" in run("fit", station).output


def test_gaugings_of_a_pool_put_a_control_under_the_surveyed_channel(station, tmp_path):
    """A weir holds the simulated low flows far under Manning's."""
    stage = np.linspace(0.9, 1.2, 12)
    flow = 5 * (stage - 0.8) ** 1.5 * (1 + 0.02 * np.random.default_rng(1).standard_normal(12))
    rows = "".join(f"{h:.3f},{q:.3f},5\n" for h, q in zip(stage, flow, strict=True))
    (tmp_path / "g.csv").write_text("stage,discharge,u_discharge_pct\n" + rows, encoding="utf-8")
    station.write_text(
        "extrapolation_allowance = 0.3\n" + STATION + '[structural_error]\nmodel = "proportional"', "utf-8"
    )
    run("fit", station, "--gaugings", tmp_path / "g.csv", "-o", tmp_path / "p.baratin")

    opened = open_station(tmp_path / "p.baratin")
    (configuration,), (curve,) = opened.project.of_kind(Configuration), opened.project.of_kind(RatingCurve)
    assert configuration.matrix.rows == ("100", "010", "011")
    assert [control.surveyed for control in configuration.controls] == [False, True, True]
    # No gauging says where the channel takes over, so it is anywhere from the highest to bank-full.
    assert configuration.controls[1].prior("k").parameters == pytest.approx((1.6, 0.3), abs=0.08)
    assert curve.extrapolation == 0.3
    assert [each.form for each in opened.project.of_kind(ErrorModel)] == ["proportional"]
    fit = opened.outcomes[0].fit
    assert fit.converged
    assert fit.discharge(np.array([1.0, 1.15])) == pytest.approx(5 * np.array([0.2, 0.35]) ** 1.5, rel=0.05)


def test_typed_controls_are_kept_beside_a_section(station):
    station.write_text(STATION + '[[control]]\nk = "0 ± 1"\na = "9 ± 1"\nc = "1.5 ± 0"', "utf-8")
    project = open_station(station).project
    assert project.of_kind(Configuration)[0].controls[0].prior("a").parameters == (9, 0.5)
    assert project.of_kind(Survey)[0].right_bank == 20


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("[0.03, 0.06]", "0.03", "survey, manning: give one n for each part .* 2 in all"),
        ("gauge_zero = 50", "", "gauge zero: a value is needed"),
        ("slope", "slop", "nearest known name is “slope”"),
        ("[20]", "[200]", "outside the section"),
    ],
)
def test_a_faulty_station_file_names_its_key(station, old, new, words):
    station.write_text(STATION.replace(old, new), encoding="utf-8")
    with pytest.raises(InputError, match=words):
        baratinage_qt.fit(station)
