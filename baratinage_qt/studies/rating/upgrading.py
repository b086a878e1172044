"""Bringing what an earlier release saved into today's form, without changing any of its numbers."""

from collections.abc import Sequence
from contextlib import suppress

from msgspec.structs import replace

from ...common.messages import InputError, Message, Problem
from ...engine.distributions import Prior
from ...models.structural import BARATINAGE_UPPER, DEFAULT_UPPER, FORMS
from ...project.component import Component
from ...project.opened import Opened
from ...project.outcomes import Outcome, Outcomes
from ...project.project import Project
from .checks.fitting import earlier_faults
from .component import CurveOrConfiguration, RatingCurve
from .fitting.fit import METHOD
from .fitting.rating import Rating
from .inputs.error_model import ErrorModel
from .request import request_for


def upgraded(opened: Opened, saved_format: int) -> Opened:
    if saved_format >= 3:
        return opened
    components = tuple(map(_sized_to_the_river, opened.project.components))
    outcomes = tuple(_upgraded_rating(each) if isinstance(each, Rating) else each for each in opened.outcomes)
    return Opened(replace(opened.project, components=components), outcomes, opened.notices)


def _upgraded_rating(rating: Rating) -> Rating:
    """It still answers its curve's request, and its draws still give the discharges that they gave."""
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


def _sized_to_the_river(component: Component) -> Component:
    if isinstance(component, ErrorModel):
        return component.with_our_defaults()
    if isinstance(component, RatingCurve) and component.approval:
        ingredients = component.approval.ingredients
        if ingredients.error_model:
            ingredients = replace(ingredients, error_model=ingredients.error_model.with_our_defaults())
        return replace(component, approval=replace(component.approval, ingredients=ingredients))
    return component


def doubtful_curves(project: Project, saved: Sequence[Outcome]) -> list[Problem]:
    """The saved curves that are of a kind that an earlier method got wrong."""
    if all(each.fit.method == METHOD for each in saved if isinstance(each, Rating)):
        return []
    outcomes, doubts = Outcomes(saved), []
    for component in project.components:
        if not isinstance(component, CurveOrConfiguration):
            continue
        with suppress(InputError):
            rating = outcomes.get(request_for(project, component))
            if isinstance(rating, Rating):
                for finding in earlier_faults(rating):
                    cause = Message.tr("{text} {advice}", text=finding.text, advice=finding.advice or "")
                    doubts.append(Problem(cause, component.name))
    return doubts
