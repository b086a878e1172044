"""What to say of a flood study that an earlier release saved."""

from ...common.messages import Message, Problem
from ...project.opened import Opened
from ..rating.component import RatingCurve
from .component import FloodFrequency


def upgraded(opened: Opened, saved_format: int) -> Opened:
    """Floods are not stored, so they change with the method."""
    if saved_format >= 3:
        return opened
    cause = Message.tr(
        "its design floods may differ from those that an earlier version gave, which counted the errors of "
        "typed or imported maxima twice, and those of an ungauged curve not at all."
    )
    project, notices = opened.project, list(opened.notices)
    for study in project.of_kind(FloodFrequency):
        curves = project.ancestors(RatingCurve, study)
        if study.has_own_errors or not all(curve.gaugings_in(project) for curve in curves):
            notices.append(Problem(cause, study.name))
    return Opened(project, opened.outcomes, tuple(notices))
