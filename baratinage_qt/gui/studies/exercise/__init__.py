"""The page of an exercise. Beside it is its curve's view.

Only widgets are here: what they show and edit is in `studies.exercise`.
"""

from ....project.component import Component
from ....project.project import Project
from ....studies.exercise.component import Exercise
from ....studies.exercise.notes import PRECISION, field_notes
from ....studies.rating.inputs.any_configuration import HydraulicConfiguration
from ..screen import Screen
from .page import ExercisePage


def _notes(project: Project, component: Component) -> str:
    """The visit to the site, while its hydraulics are typed."""
    exercises = project.of_kind(Exercise)
    if not exercises or not isinstance(component, HydraulicConfiguration):
        return ""
    return " ".join([*field_notes(exercises[0].river), str(PRECISION)])


EXERCISE_SCREEN = Screen(pages={Exercise: ExercisePage}, notes=_notes)
