import numpy as np
import pytest
from msgspec.structs import replace

from baratinage_qt.hydraulics.control import Control
from baratinage_qt.hydraulics.matrix import ControlMatrix
from baratinage_qt.hydraulics.priors import Estimate
from baratinage_qt.studies.exercise.editing import exercise_project, with_next_gauging
from baratinage_qt.studies.exercise.river import MOST_RIVERS, river
from baratinage_qt.studies.exercise.score import against_truth, score
from baratinage_qt.studies.kinds import graph_of
from baratinage_qt.studies.rating.fitting.bands import Bands


def test_a_number_is_the_same_river_in_every_release():
    """These are pinned, since a class may have several releases on its laptops."""
    made = river(7)
    assert [(each.type, each.stage, each.size) for each in made.seen] == [
        ("triangular weir", 0.6, 156),
        ("wide rectangular channel", 1.65, 27),
        ("wide rectangular channel", 3.55, 122),
    ]
    assert [made.gauging(count, 1.0).discharge for count in range(2)] == [0.796, 0.774]


def test_rivers_rise_without_a_step_and_their_ranges_are_in_order():
    for number in (*range(1, 300), MOST_RIVERS):
        made = river(number)
        edges = [each.low for each in made.ranges] + [made.ranges[-1].high, made.largest_flood]
        assert np.all(np.diff([made.controls[0].stage, *edges]) > 0)
        assert np.all(np.diff(made.discharge(np.linspace(edges[0], edges[-1], 200))) > 0)
        for control in made.controls:
            below, above = made.discharge(control.stage + np.array([-1e-9, 1e-9]))
            assert above == pytest.approx(below, abs=1e-5)
    assert len({tuple(each.type for each in river(number).controls) for number in range(1, 100)}) == 6


def test_the_score_of_a_curve_that_is_a_tenth_too_high():
    made = river(3)
    stage = np.linspace(-1, 6, 7001)
    high = 1.1 * made.discharge(stage)
    narrow, wide, vague = (
        Bands(stage, high, high * (1 - w), high * (1 + w), high, high, stage < 0) for w in (0.05, 0.12, 0.5)
    )
    found = score(narrow, made, 1, 3)
    assert (found.typical_error, found.half_width, found.held) == pytest.approx((10, 5.5, 0), abs=0.01)
    assert [against_truth(each, made)[0].level for each in (narrow, wide, vague)] == [
        "warning",
        "good",
        "warning",
    ]
    assert score(narrow, made, 1, 7) is None


def curve_of(number, *, sees_floodway=True, adds_floodway=True):
    """By a trainee who trusts the field notes as far as they say."""
    project = exercise_project(number)
    exercise, configuration, _, _, curve = project.components
    made, controls = exercise.river, []
    for seen in (each for each in made.seen if sees_floodway or not each.is_floodway):
        strickler = {"co": 21, "gr": 30, "sa": 37, "pa": 27, "br": 12}.get(str(seen.cover)[:2], 1)
        estimates = {
            "k": Estimate(seen.stage, 0.3 if controls else 0.1),
            "width": Estimate(seen.size, 0.2 * seen.size),
            "angle": Estimate(seen.size, 5),
            "slope": Estimate(seen.slope, 0.4 * seen.slope),
            "strickler": Estimate(strickler, 6),
        }
        controls.append(Control(seen.type, estimates=estimates))
    rows = np.eye(len(controls), dtype=int)
    rows[-1, -2:] |= made.seen[len(controls) - 1].is_floodway and adds_floodway
    matrix = ControlMatrix.from_rows(["".join(map(str, row)) for row in rows])
    project = project.with_component(replace(configuration, matrix=matrix, controls=tuple(controls)))
    for flows, count in zip(made.ranges, (6, 7, 0) if not sees_floodway else (4, 4, 2), strict=True):
        for stage in np.linspace(flows.low, flows.high, count + 1)[1:]:
            project = with_next_gauging(project, replace(project.components[0], stage=float(stage)))
    assert project.components[0].points_left == 0
    revealed = project.with_component(replace(project.components[0], is_revealed=True))
    return graph_of(revealed).compute(curve)


def played(number, **choices):
    made = river(number)
    return score(curve_of(number, **choices).rating.plot, made, made.ranges[0].low, made.largest_flood)


def test_the_score_names_a_floodway_that_was_made_to_replace_the_channel():
    number = next(
        n for n in range(20, 99) if [each.is_floodway for each in river(n).controls] == [False, True]
    )
    wrong, right = (curve_of(number, adds_floodway=adds) for adds in (False, True))
    assert wrong.verdict.startswith("The control matrix is wrong: control 2 adds to control 1")
    assert "honest" not in " ".join(map(str, wrong.findings))
    assert "matrix" not in " ".join(map(str, right.findings))


def test_a_curve_that_misses_the_largest_flood_is_not_called_honest():
    made = river(3)
    stage = np.linspace(-1, 7, 8001)
    flow = made.discharge(stage) * np.where(stage > made.largest_flood - 0.3, 0.87, 1)
    verdict = against_truth(Bands(stage, flow, 0.95 * flow, 1.05 * flow, flow, flow, stage < 0), made)[0]
    assert verdict.level == "warning"
    assert "it is 13 % from the truth" in str(verdict)


def test_a_careful_trainee_is_honest_and_one_who_forgets_the_floodway_is_not():
    careful = [played(number) for number in range(1, 13)]
    assert np.mean([each.held for each in careful]) > 88
    assert np.median([each.half_width for each in careful]) == pytest.approx(6, abs=1.5)  # as the score says
    with_floodway = [number for number in range(1, 20) if river(number).controls[-1].is_floodway][:4]
    assert np.mean([played(number, sees_floodway=False).held for number in with_floodway]) < 75
