"""Edits of a project that touch several of a curve's components."""

from msgspec.structs import replace

from ...common.messages import Message
from ...project.component import new_id
from ...project.project import Project
from .component import Approval, RatingCurve
from .fitting.fit import METHOD
from .inputs.configuration import Configuration
from .inputs.error_model import ErrorModel
from .inputs.gauging_set import GaugingSet
from .recorded import table_of


def new_project() -> Project:
    """With all that a first curve needs, linked."""
    project = Project()
    for kind in (Configuration, GaugingSet, ErrorModel, RatingCurve):
        project = project.with_component(project.blank(kind))
    return project


def with_approval(
    project: Project, curve: RatingCurve, number: str, date: str, remark: str, method: int = METHOD
) -> Project:
    """Locks the curve, and adds a copy that goes on following its parents. `method` computed it."""
    approval = Approval(number, date, remark, curve.made_from(project), method)
    approved = replace(curve, approval=approval, table=table_of(project, curve))
    name = project.free_name(str(Message.tr("{name}, draft", name=curve.name)))
    draft = replace(curve, id=new_id(), name=name)
    others = tuple(component.following(curve.id, draft.id) for component in project.components)
    return replace(project, components=others).with_component(approved).with_component(draft)
