"""The state of each component, as the tree and the pages show it."""

from collections.abc import Callable

from ..common.messages import InputError, Message, Problem
from ..studies.exercise.component import Exercise
from ..studies.rating.checks.fitting import EARLIER_FAULTS
from ..studies.rating.component import AnyComponent, ErrorModel, GaugingSet
from .document import Document

STATES = {
    "input": Message.tr("Needs input"),
    "computing": Message.tr("Not computed yet"),
    "good": Message.tr("Up to date"),
    "approved": Message.tr("Approved, and locked"),
    "warning": Message.tr("Has a warning"),
}


def own_problems(document: Document, component: AnyComponent) -> list[Problem]:
    """What is wrong in a component's own fields. Each problem's field is relative to the component."""
    if isinstance(component, GaugingSet):
        return list(_raised(component.points))
    if isinstance(component, ErrorModel) and (invalid := _raised(component.structural_error)):
        return list(invalid)
    # A fit may also fail on a prior that is valid in itself. The prior curve's failure counts only where
    # no curve uses the configuration: flat priors give no prior curve, but may well give a fit.
    sources = [curve.id for curve in document.project.curves_using(component.id)]
    if not sources or not document.is_complete(component.id):
        sources.append(component.id)
    found = (problem for source in sources for problem in document.problems(source))
    own = {
        p.field: Problem(p.cause, p.place, p.field[1:])
        for p in found
        if p.field[0] == component.id and p.field[1:]
    }
    return list(own.values())


def state_of(document: Document, component: AnyComponent) -> str:
    """A key of STATES."""
    if own_problems(document, component):
        return "input"
    if isinstance(component, GaugingSet):
        faulty = (component.gaugings[int(problem.field[1])] for problem in component.points()[1])
        return "warning" if any(g.active for g in faulty) else "good" if component.gaugings else "input"
    if isinstance(component, ErrorModel | Exercise):
        return "good"
    if curve := document.shown(component.id):
        # Whoever approved a curve saw its other warnings.
        is_doubtful = any(finding.check in EARLIER_FAULTS for finding in curve.findings)
        if getattr(component, "approval", None) and not is_doubtful:
            return "approved"
        return "warning" if curve.warnings else "good"
    if document.problems(component.id):
        # A configuration may have no prior curve, as with flat priors, and still serve a fit.
        return "good" if document.project.curves_using(component.id) else "input"
    return "computing"


def _raised(validate: Callable[[], object]) -> tuple[Problem, ...]:
    try:
        validate()
    except InputError as error:
        return error.problems
    return ()
