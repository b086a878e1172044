"""Bringing what an earlier release saved into today's form, without changing any of its numbers."""

from collections.abc import Sequence
from contextlib import suppress

from msgspec.structs import replace

from ...common.messages import InputError, Message, Problem
from ...engine.distributions import Prior
from ...models.structural import BARATINAGE_UPPER, DEFAULT_UPPER, FORMS
from ...project.outcomes import Results
from ...project.project import Project
from ..floods.component import FloodFrequency
from .checks.fitting import earlier_faults
from .component import AnyComponent, ErrorModel, Rateable, RatingCurve
from .fitting.fit import METHOD
from .fitting.rating import Rating
from .request import request_for


def upgraded_project(project: Project, saved_format: int) -> Project:
    if saved_format >= 3:
        return project
    return replace(project, components=tuple(map(_sized_to_the_river, project.components)))


def upgraded_rating(rating: Rating, saved_format: int) -> Rating:
    """It still answers its curve's request, and its draws still give the discharges that they gave."""
    if saved_format >= 3:
        return rating
    request, given = rating.request, rating.fit.input
    if error := request.error:
        default = Prior("uniform", (0.0, BARATINAGE_UPPER))
        priors = tuple(
            None if prior == default and meaning not in DEFAULT_UPPER else prior
            for prior, meaning in zip(error.priors, FORMS[error.form].gammas, strict=True)
        )
        request = replace(request, error=replace(error, priors=priors))
    given = replace(given, model=given.model.as_in_method_1())
    return replace(rating, request=request, fit=replace(rating.fit, input=given))


def _sized_to_the_river(component: AnyComponent) -> AnyComponent:
    if isinstance(component, ErrorModel):
        return component.with_our_defaults()
    if isinstance(component, RatingCurve) and component.approval:
        ingredients = component.approval.ingredients
        if ingredients.error_model:
            ingredients = replace(ingredients, error_model=ingredients.error_model.with_our_defaults())
        return replace(component, approval=replace(component.approval, ingredients=ingredients))
    return component


def doubtful_curves(project: Project, ratings: Sequence[Rating]) -> list[Problem]:
    """The saved curves that are of a kind that an earlier method got wrong."""
    if all(rating.fit.method == METHOD for rating in ratings):
        return []
    results, doubts = Results(ratings), []
    for component in project.components:
        if not isinstance(component, Rateable):
            continue
        with suppress(InputError):
            rating = results.get(request_for(project, component))
            if isinstance(rating, Rating):
                doubts += [Problem(finding.text, component.name) for finding in earlier_faults(rating)]
    return doubts


def corrected_floods(project: Project) -> list[Problem]:
    cause = Message.tr(
        "its design floods may differ from those that an earlier version gave, which counted the errors of "
        "typed or imported maxima twice, and those of an ungauged curve not at all."
    )
    return [
        Problem(cause, study.name)
        for study in project.of_kind(FloodFrequency)
        if study.has_own_errors
        or any(
            not getattr(project.made_from(curve).gaugings, "gaugings", ())
            for curve in project.curves_behind(study)
        )
    ]
