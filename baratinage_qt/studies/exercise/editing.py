"""The project of an exercise, and gauging its river."""

from msgspec.structs import replace

from ...common.messages import InputError, Message, tr
from ...common.numbers import require_number
from ...project.project import Project
from ..rating.component import RatingCurve
from ..rating.editing import new_project
from ..rating.fitting.table_stages import TableSettings
from ..rating.inputs.configuration import Configuration
from .component import Exercise


def exercise_project(number: int) -> Project:
    project = new_project()
    (configuration,), (curve,) = project.of_kind(Configuration), project.of_kind(RatingCurve)
    exercise = Exercise(number, curve.id, name=str(Exercise.TITLE))
    river = exercise.river
    table = TableSettings(lowest=round(river.ranges[0].low - 0.5, 1), highest=river.largest_flood)
    project = project.with_component(replace(curve, table=table)).with_component(
        replace(configuration, table=table)
    )
    return Project(tr("Simulated river {number}", number=number), (exercise, *project.components))


def with_next_gauging(project: Project, exercise: Exercise) -> Project:
    """Raises InputError."""
    exercise.next_range()
    curve = project.find(RatingCurve, exercise.curve)
    gaugings = curve.made_from(project).gaugings if curve and not curve.approval else None
    if gaugings is None:
        raise InputError.at("", Message.tr("choose a draft curve that has a set of gaugings."), "curve")
    stage = require_number(exercise.stage)
    made = exercise.river.gauging(len(exercise.gauged), stage)
    return project.with_component(replace(gaugings, gaugings=(*gaugings.gaugings, made))).with_component(
        replace(exercise, gauged=(*exercise.gauged, stage))
    )
