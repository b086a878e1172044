"""Making a curve from a survey, and setting it beside that of the gaugings alone."""

from dataclasses import dataclass

from msgspec.structs import replace

from ...common.messages import InputError, tr
from ...common.progress import Progress, part_of, unwatched
from ...project.component import Chosen
from ...project.project import Project
from ..comparison.component import Comparison
from ..rating.component import USUAL_ALLOWANCE, RatingCurve
from ..rating.fitting.rating import Rating
from ..rating.fitting.table_stages import TableSettings
from ..rating.inputs.configuration import Configuration
from ..rating.inputs.error_model import ErrorModel
from ..rating.inputs.gauging_set import GaugingSet
from ..rating.request import seed_of
from ..rating.suggesting.editing import rating_of, suggestion_request, with_suggestion
from ..rating.suggesting.gauged import Gauged
from ..rating.suggesting.suggestion import suggest
from .candidates import can_choose, from_survey_alone, with_gaugings
from .component import Survey
from .derivation import derive
from .request import survey_request


@dataclass(frozen=True)
class Made:
    project: Project
    shown: str  # the id of the curve, or of its comparison
    ratings: tuple[Rating, ...] = ()  # that were fitted on the way


def with_controls(
    project: Project, survey: Survey, curve: RatingCurve, progress: Progress = unwatched
) -> Made:
    """The curve, whose configuration must be its own, takes the survey's controls. Raises InputError."""
    derivation = derive(survey_request(project, survey))
    gaugings = project.find(GaugingSet, survey.gaugings)
    gauged = Gauged.of(gaugings, seed_of(curve.seed)) if gaugings else Gauged(())
    is_alone = not can_choose(gauged)
    curve = replace(curve, gaugings=survey.gaugings, extrapolation=curve.extrapolation or USUAL_ALLOWANCE)
    project = project.with_component(
        replace(survey, made=curve.id, made_with=derivation.laws, made_alone=is_alone)
    )
    if not is_alone:
        suggestion = with_gaugings(derivation, gauged, progress)
        project = with_suggestion(project, curve, suggestion)
        return Made(project, curve.id, (rating_of(project, curve.id, suggestion),))
    configuration = project.find(Configuration, curve.configuration) or project.blank(Configuration)
    configuration = replace(configuration, candidates=(from_survey_alone(derivation),)).with_candidate(0)
    curve = replace(curve, configuration=configuration.id)
    if curve.table.highest is None:
        top = round(derivation.request.channel.section.top, 2)
        curve = replace(curve, table=replace(curve.table, highest=top))
    return Made(project.with_component(configuration).with_component(curve), curve.id)


def with_curves(project: Project, survey: Survey, progress: Progress = unwatched) -> Made:
    """The survey's curve; and with enough gaugings, its comparison with theirs alone. Raises InputError."""
    project, curve = _curve_for(project, survey)
    made = with_controls(project, survey, curve, part_of(progress, 0, 0.4))
    if not made.ratings:
        return made
    try:
        other = _from_gaugings_alone(made.project, survey, part_of(progress, 0.4, 1))
    except InputError:  # too few for a curve of their own
        return made
    project, curves = other.project, (other.shown, curve.id)
    comparison = next((each for each in project.of_kind(Comparison) if each.curves == curves), None)
    if comparison is None:
        top = survey_request(project, survey).channel.section.top
        is_above = top > max(point.stage for point in survey.gauged(project))
        table = TableSettings(highest=round(top, 2) if is_above else None, cut_at_zero=True)
        comparison = Comparison(curves, table, name=project.free_name(tr("With and without the survey")))
    return Made(project.with_component(comparison), comparison.id, made.ratings + other.ratings)


def is_blank(configuration: Configuration) -> bool:
    return configuration.controls == Configuration().controls and not configuration.periods.shifts


def _curve_for(project: Project, survey: Survey) -> tuple[Project, RatingCurve]:
    """The one that it made, unless its controls were edited; or one that has no controls yet; or a new one."""
    name, parts = tr("With the survey"), tr("From the survey")
    for curve in sorted(project.of_kind(RatingCurve), key=lambda each: each.id != survey.made):
        configuration = project.find(Configuration, curve.configuration)
        if not configuration or project.children(RatingCurve, configuration.id) != [curve]:
            continue
        is_as_made = curve.id == survey.made and configuration.candidate_in_use is not None
        if is_as_made and not configuration.periods.shifts:
            return project, curve
        if is_blank(configuration):
            curve = _named(project, curve, name)
            return project.with_component(curve).with_component(_named(project, configuration, parts)), curve
    return _with_new_curve(project, survey, name, parts)


def _named(project: Project, component: Chosen, name: str) -> Chosen:
    """Unless the user has named it."""
    return (
        replace(component, name=project.free_name(name))
        if component.name == str(component.TITLE)
        else component
    )


def _with_new_curve(project: Project, survey: Survey, name: str, parts: str) -> tuple[Project, RatingCurve]:
    """`parts` names its blank configuration."""
    configuration, error_model = Configuration(name=project.free_name(parts)), project.blank(ErrorModel)
    curve = RatingCurve(
        configuration.id,
        survey.gaugings,
        error_model.id,
        table=TableSettings(cut_at_zero=True),
        covers_record=True,
        name=project.free_name(name),
    )
    return project.with_component(configuration).with_component(error_model).with_component(curve), curve


def _from_gaugings_alone(project: Project, survey: Survey, progress: Progress) -> Made:
    """The project's own curve of that kind, if it has one. Raises InputError."""
    for curve in project.children(RatingCurve, survey.gaugings or ""):
        configuration = project.find(Configuration, curve.configuration)
        if (
            configuration
            and configuration.is_suggested
            and not any(c.rests_on_survey for c in configuration.controls)
        ):
            return Made(project, curve.id)
    project, curve = _with_new_curve(project, survey, tr("Gaugings alone"), tr("From the gaugings"))
    suggestion = suggest(suggestion_request(project, curve), progress)
    project = with_suggestion(project, curve, suggestion)
    return Made(project, curve.id, (rating_of(project, curve.id, suggestion),))
