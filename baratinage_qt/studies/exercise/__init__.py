"""An exercise for a course: a simulated river, the gaugings bought from it, and the trainee's score.

It has no result of its own. Once revealed, it is the truth against which the project's curves are judged.
"""

from ...common.messages import Message
from ...project.kind import ComponentType, Kind
from .component import Exercise

EXERCISE = Kind(
    types=(ComponentType(Exercise, Message.tr("Training"), rank=0, has_result=False),), is_offered=False
)
