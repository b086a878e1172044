"""One more control for a curve that lacks one: each way to add it is fitted, and the best predictor is kept."""

from contextlib import suppress
from dataclasses import dataclass

import numpy as np
from msgspec.structs import replace

from ....common.messages import InputError, Message
from ....common.progress import Progress, part_of, unwatched
from ....common.units import stage_text
from ....hydraulics.matrix import MAX_CONTROLS
from ....project.project import Project
from ..component import USUAL_ALLOWANCE, RatingCurve
from ..fitting.missing_control import missing_control
from ..fitting.quality import quality
from ..fitting.rating import Rating, rate
from ..inputs.configuration import Configuration
from ..inputs.formula_configuration import FormulaConfiguration
from ..request import request_for
from ..result import CurveResult
from .placements import Placement, placements, tightened

_LEAST_GAIN = 2.0  # in the sum of the leave-one-out log densities, over the curve as it is
_KEEPS_PRIORS = 2.0  # the lead given to the ways that change no prior that was typed


@dataclass(frozen=True)
class ControlAdvice:
    """With a control to add, `project` holds it and `rating` is the curve that follows."""

    verdict: Message
    details: tuple[Message, ...] = ()
    project: Project | None = None
    rating: Rating | None = None


@dataclass(frozen=True)
class _Tried:
    placement: Placement
    project: Project
    rating: Rating


def draft_of(project: Project, curve: RatingCurve) -> RatingCurve | None:
    """The curve itself, unless it is approved: then one that still follows its configuration."""
    if not curve.approval:
        return curve
    drafts = [each for each in project.children(RatingCurve, curve.configuration or "") if not each.approval]
    same_gaugings = [each for each in drafts if each.gaugings == curve.gaugings]
    return next(iter(same_gaugings or drafts), None)


def suggest_control(
    project: Project, curve: RatingCurve, known: Rating | None = None, progress: Progress = unwatched
) -> ControlAdvice:
    """For a curve that is not approved. `known` is its rating, if it is up to date. Raises InputError."""
    rating = known or rate(request_for(project, curve), None, part_of(progress, 0, 0.1))
    result = CurveResult.of(project, curve, rating)
    configuration, missing = result.configuration, None if rating.fit.is_prior else missing_control(rating)
    drift = []
    if any(each.check in ("time drift", "recent shift") for each in result.warnings):
        drift.append(
            Message.tr(
                "The gaugings also drift in time, and a shift can pass for a control: look for shifts first."
            )
        )
    if rating.fit.is_prior:
        return ControlAdvice(Message.tr("This curve uses no gauging, so nothing can show a missing control."))
    if missing is None:
        reason = Message.tr(
            "The gaugings show no clear bend that the curve lacks. They cannot show a control beyond the gauged "
            "stages, or one with fewer than three gaugings: add those from what you know of the site."
        )
        return ControlAdvice(Message.tr("No control seems to be missing."), (reason, *drift))
    verdict = Message.tr("A control seems to be missing near {stage}.", stage=stage_text(missing.stage, 2))
    if not isinstance(configuration, Configuration):
        return ControlAdvice(verdict, (_without_controls(configuration), *drift))
    if len(configuration.controls) == MAX_CONTROLS:
        full = Message.tr("There may be {most} controls at most. Move one to that stage.", most=MAX_CONTROLS)
        return ControlAdvice(verdict, (full, *drift))
    ways = list(placements(configuration, rating, missing.stage))
    best = _best(project, curve, ways, _score(rating) + _LEAST_GAIN, part_of(progress, 0.1, 1))
    if best is None:
        in_vain = Message.tr(
            "But no control that was tried there gave a curve that converged and predicted the gaugings better. "
            "Check the priors of the controls near that stage, and the gaugings there."
        )
        return ControlAdvice(verdict, (in_vain, *drift))
    return ControlAdvice(verdict, (*_described(best, rating), *drift), best.project, best.rating)


def _without_controls(configuration: object) -> Message:
    if isinstance(configuration, FormulaConfiguration):
        return Message.tr(
            "A formula has no controls to add to. Write one that changes at that stage, or use “Suggest controls "
            "from the gaugings” and compare the two curves."
        )
    return Message.tr(
        "This model's controls are fixed, so none can be added. Check its priors, or leave out the gaugings "
        "on the side of that stage where it does not hold."
    )


def _best(
    project: Project, curve: RatingCurve, ways: list[Placement], to_beat: float, progress: Progress
) -> _Tried | None:
    tried = []
    for number, way in enumerate(ways):
        share = part_of(progress, number / len(ways), (number + 1) / len(ways))
        with suppress(InputError):  # this way allows no curve
            found = _try(project, curve, way, part_of(share, 0, 0.7))
            if not found.rating.fit.converged and _score(found.rating) > to_beat:
                found = _try(project, curve, tightened(way, found.rating), part_of(share, 0.7, 1))
            if found.rating.fit.converged and _score(found.rating) > to_beat:
                tried.append(found)
    return max(
        tried,
        key=lambda each: _score(each.rating) + _KEEPS_PRIORS * (each.placement.way != "below"),
        default=None,
    )


def _try(project: Project, curve: RatingCurve, placement: Placement, progress: Progress) -> _Tried:
    """A suggested control at the top brings the allowance for extrapolation, as all suggested curves have."""
    matrix = placement.configuration.matrix
    if curve.extrapolation is None and matrix.is_active(len(matrix) - 1, placement.index):
        curve = replace(curve, extrapolation=USUAL_ALLOWANCE)
    project = project.with_component(placement.configuration).with_component(curve)
    return _Tried(placement, project, rate(request_for(project, curve), None, progress))


def _score(rating: Rating) -> float:
    """How well it predicts each gauging in use from the others."""
    return float(np.nansum(rating.residuals.log_score[[point.active for point in rating.request.points]]))


def _described(best: _Tried, before: Rating) -> list[Message]:
    index, way = best.placement.index, best.placement.way
    stage = stage_text(best.rating.parameter(f"k{max(index, 1) + 1}").maxpost, 2)
    if way == "below":
        text = Message.tr(
            "It fits best as a new control 1 for the low flows, which gives way at {stage}.", stage=stage
        )
    elif way == "joins":
        text = Message.tr(
            "It fits best as a new control {number}, which adds its flow from {stage}.",
            number=index + 1,
            stage=stage,
        )
    else:
        text = Message.tr(
            "It fits best as a new control {number}, which takes over at {stage}.",
            number=index + 1,
            stage=stage,
        )
    lines = [text]
    if way == "below" and best.placement.configuration.level == "k":
        lines.append(Message.tr("The activation stage of what was control 1 is moved there."))
    old, new = quality(before), quality(best.rating)
    if old and new:
        lines.append(
            Message.tr(
                "The scatter of the gaugings goes from ± {before:.0f} % to ± {after:.0f} %.",
                before=old.scatter,
                after=new.scatter,
            )
        )
    if best.rating.request.allowance != before.request.allowance:
        lines.append(Message.tr("The allowance for extrapolation is turned on, since it acts in floods."))
    return lines
