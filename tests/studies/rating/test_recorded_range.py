"""A blank range of the rating table covers the stage record."""

import numpy as np
import pytest
from msgspec.structs import replace
from support import BROOK, record_of, seconds

from baratinage_qt.actions.opening import open_station
from baratinage_qt.project.file import open_project, save_project
from baratinage_qt.project.outcomes import Outcomes
from baratinage_qt.studies.kinds import KINDS, graph_of
from baratinage_qt.studies.rating.component import RatingCurve
from baratinage_qt.studies.rating.editing import with_approval
from baratinage_qt.studies.rating.fitting.quality import quality
from baratinage_qt.studies.rating.fitting.rating import rate
from baratinage_qt.studies.rating.fitting.table_stages import MAX_ROWS, TableSettings, table_stages
from baratinage_qt.studies.stages.component import StageEdit, StageSeries
from baratinage_qt.studies.stages.extent import extent

HOURS = np.arange(24 * 60)
TIME = seconds("2021-01-01") + 3600 * HOURS
FLOOD = 0.3 + 4.2 * np.exp(-(((HOURS - 24 * 40) / 20) ** 2))  # up to 4.5 m on 10 February
OUTCOMES = Outcomes()


def with_record(stage, **changes):
    project = open_station(BROOK).project
    (series,), (curve,) = project.of_kind(StageSeries), project.of_kind(RatingCurve)
    return project.with_component(
        replace(series, record=record_of(TIME, stage), **{"edits": ()} | changes)
    ), curve


def table(project, curve):
    return graph_of(project.with_component(curve), OUTCOMES).compute(curve).rating.table


def test_the_table_gains_rows_and_keeps_those_that_it_had():
    project, curve = with_record(FLOOD)
    short, long = table(project, replace(curve, covers_record=False)), table(project, curve)
    assert short.stage[-1] < 4
    assert long.stage[-1] == 4.5
    assert long.total_high[np.isin(long.stage, short.stage)].tolist() == short.total_high.tolist()
    assert table(project, replace(curve, table=TableSettings(highest=2.0))).stage[-1] == 2


def test_the_verdict_does_not_depend_on_the_record():
    project, curve = with_record(4 * FLOOD)
    graph = graph_of(project, OUTCOMES)
    covering = graph.compute(curve).rating
    short = rate(replace(covering.request, table=TableSettings()), covering.fit)
    assert covering.plot.stage[-1] == 18
    assert quality(covering) == quality(short)


@pytest.mark.parametrize(("steps", "value"), [([100], 7.0), ([100, 101, 102], 9999.0), ([0, 1, 500], -999.0)])
def test_a_faulty_reading_is_not_covered(steps, value):
    stage = FLOOD.copy()
    stage[steps] = value
    assert extent(record_of(TIME, stage), ()) == pytest.approx((0.3, 4.5))


def test_an_excluded_span_is_not_covered_nor_a_record_in_another_unit():
    for project, curve in (
        with_record(FLOOD, edits=(StageEdit("exclude", "2021-02-05", "2021-02-15"),)),
        with_record(100 * FLOOD),
        with_record(np.nan),
    ):
        assert (
            table(project, curve).stage[-1] == table(project, replace(curve, covers_record=False)).stage[-1]
        )


def test_a_fine_step_shortens_the_cover_and_is_not_refused():
    project, curve = with_record(FLOOD)
    graph = graph_of(project, OUTCOMES)
    fit = graph.compute(curve).rating.fit
    stages, _ = table_stages(fit, TableSettings(step=0.0002, recorded=(0.3, 4.5)))
    assert MAX_ROWS - 10 < len(stages) <= MAX_ROWS


def test_an_approved_curve_keeps_its_table_when_the_record_grows(tmp_path):
    project, curve = with_record(FLOOD)
    table(project, curve)
    project = with_approval(project, curve, "1", "2021-03-01", "")
    (series,) = project.of_kind(StageSeries)
    project = project.with_component(replace(series, record=record_of(TIME, FLOOD + 0.5)))
    save_project(tmp_path / "a.baratin", project, graph_of(project, OUTCOMES).to_save(), kinds=KINDS)
    opened = open_project(tmp_path / "a.baratin", kinds=KINDS)
    graph = graph_of(opened.project, Outcomes(opened.outcomes))
    approved, draft = opened.project.of_kind(RatingCurve)
    assert graph.result(approved.id).rating.table.stage[-1] == 4.5
    assert graph.compute(draft).rating.table.stage[-1] == 5
