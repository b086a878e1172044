"""Putting a suggestion into a project."""

from msgspec.structs import replace

from ....common.messages import InputError, Message, located
from ....project.component import Chosen, Component
from ....project.project import Project
from ..component import USUAL_ALLOWANCE, RatingCurve
from ..fitting.rating import Rating, rate
from ..inputs.configuration import Configuration
from ..inputs.error_model import ErrorModel
from ..request import request_for, seed_of
from .gauged import Gauged
from .screening import refuse_unusable
from .suggestion import Suggestion


def suggestion_request(project: Project, curve: RatingCurve) -> Gauged:
    """The curve's gaugings, as `suggest` takes them. Raises InputError if they cannot give a curve."""
    gaugings = curve.made_from(project).gaugings
    if gaugings is None:
        raise InputError.at(curve.name, Message.tr("choose its gaugings."), curve.id, "gaugings")
    with located(Message.tr("seed"), curve.id, "seed"):
        seed = seed_of(curve.seed)
    with located(gaugings.name, gaugings.id):
        gauged = Gauged.of(gaugings, seed)
        refuse_unusable(gauged)
    return gauged


def with_suggestion(project: Project, curve: RatingCurve, suggestion: Suggestion) -> Project:
    """The curve takes the suggested controls, their structural error and the allowance for extrapolation.

    Its configuration and error model are kept beside new ones, if they hold typed priors or serve another curve.
    """
    configuration = project.find(Configuration, curve.configuration)
    if configuration and not _is_untouched(configuration):
        configuration = None
    configuration = _own(project, curve, Configuration, configuration)
    configuration = replace(configuration, candidates=suggestion.candidates).with_candidate(0)

    error_model = project.find(ErrorModel, curve.error_model)
    if error_model and error_model.gammas not in (ErrorModel().gammas, error_model.suggested):
        error_model = None
    gammas = suggestion.gauged.gammas
    error_model = _own(project, curve, ErrorModel, error_model)
    error_model = replace(error_model, form="linear", gammas=gammas, suggested=gammas)

    curve = replace(
        curve,
        configuration=configuration.id,
        error_model=error_model.id,
        extrapolation=curve.extrapolation or USUAL_ALLOWANCE,
    )
    return project.with_component(configuration).with_component(error_model).with_component(curve)


def with_runner_up(project: Project, configuration: Configuration, index: int) -> Project:
    """`index` counts in `configuration.candidates`, where the winner is 0."""
    return project.with_component(configuration.with_candidate(index))


def rating_of(project: Project, curve_id: str, suggestion: Suggestion) -> Rating:
    """The outcome of a curve that has taken the suggestion, which need not be fitted again."""
    curve = next(each for each in project.of_kind(RatingCurve) if each.id == curve_id)
    request = request_for(project, curve)
    return rate(request, suggestion.fit if request.fit_input == suggestion.fit.input else None)


def _is_untouched(configuration: Configuration) -> bool:
    if configuration.periods.shifts:
        return False
    is_empty = not any(
        each.estimates or each.direct_priors or each.description for each in configuration.controls
    )
    return is_empty or configuration.candidate_in_use is not None


def _own(project: Project, curve: RatingCurve, kind: type[Chosen], parent: Chosen | None) -> Chosen:
    """The parent if nothing else uses it, or else a new one."""
    if parent and all(child.id == curve.id for child in project.children(Component, parent.id)):
        return parent
    return project.blank(kind)
