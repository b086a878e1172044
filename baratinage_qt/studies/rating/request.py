"""From a component and its parents to the request that computes its result."""

from collections.abc import Mapping

import numpy as np
from msgspec.structs import astuple, replace

from ...common.messages import InputError, Message, Problem, Problems, located
from ...common.numbers import Entry, optional, require_not_negative
from ...project.project import Project
from ...records.gaugings import Point, Uncertainties, conditions_of
from ...records.times import DAY
from ..series.component import CurveSpan, DischargeSeries, StageSeries
from ..series.flows import HydrographRequest, Validity
from ..stages.limnigraph import StageRequest
from .component import AnyComponent, AnyConfiguration, Ingredients, Rateable, RatingCurve
from .fitting.rating import Rating, Request
from .gauging_conditions import flood_track, with_conditions
from .inputs.configuration import Configuration

MAX_SEED = 999_999_999


def request_for(project: Project, component: Rateable, made_from: Ingredients | None = None) -> Request:
    """`made_from` stands in for a curve's own parents.

    Raises InputError. Each problem's field starts with the id of the component that holds it.
    """
    problems = Problems()
    with problems.at(Message.tr("table"), component.id, "table"):
        component.table.numbers()
    table = replace(component.table, in_feet=project.units.stage == "ft")
    if isinstance(component, AnyConfiguration):
        with problems.at("", component.id):
            model = component.model()
        problems.raise_any()
        return Request(model.for_gaugings(np.empty((len(model.inputs), 0))), table=table)

    def missing(field: str, cause: Message) -> None:
        problems.found += InputError.at(component.name, cause, component.id, field).problems

    configuration, gaugings, error_model, stage_series = astuple(made_from or project.made_from(component))
    if configuration:
        with problems.at(configuration.name, configuration.id):
            model = configuration.model()
    else:
        missing("configuration", Message.tr("choose a hydraulic configuration."))
    points: tuple[Point, ...] = ()
    assumed = Uncertainties()
    if gaugings:
        with problems.at(gaugings.name, gaugings.id):
            points, assumed = gaugings.points()[0], gaugings.uncertainties()
    elif component.gaugings is not None:
        missing("gaugings", Message.tr("its gaugings were deleted. Choose others, or none."))
    if error_model:
        with problems.at(error_model.name, error_model.id):
            error = error_model.structural_error()
    else:
        missing("error_model", Message.tr("choose a structural error model."))
    with problems.at(Message.tr("seed"), component.id, "seed"):
        seed = seed_of(component.seed)
    stages = None
    if stage_series:
        with problems.at(stage_series.name):
            stages = stage_request(stage_series)
    elif configuration and configuration.parents and points:
        cause = Message.tr("choose the stage series that gives the gaugings their gradients.")
        problems.found.append(Problem(cause, configuration.name, (configuration.id, "stage_series")))
    problems.raise_any()
    rows = gaugings.gaugings if gaugings else ()
    was_gauged, points = any(p.active for p in points), with_conditions(model, rows, points, stages)
    used, track = [point for point in points if point.active], None
    if was_gauged and not used:
        cause = Message.tr("every gauging is left out, since {cause}", cause=model.NEEDS)
        raise InputError.at(component.name, cause, component.id, "gaugings")
    if stages and used and model.window:
        track = flood_track(rows[max(used, key=lambda point: point.stage).row], stages, model.window)
    model = model.for_gaugings(conditions_of(used, len(model.inputs)))
    request = Request(model, error, points, assumed.groups, seed, table, track)
    return request.held_at(component.approval.method) if component.approval else request


def stage_request(series: StageSeries) -> StageRequest:
    with located("", series.id):
        return series.request()


def hydrograph_request(
    project: Project, series: DischargeSeries, ratings: Mapping[str, Rating | None]
) -> HydrographRequest | None:
    """`ratings` has the id of each curve that has or will have one. None until they all do. Raises InputError."""
    problems, utc_offset = Problems(), None
    if stage_series := project.find(StageSeries, series.stage_series):
        utc_offset = stage_series.record.utc_offset
        with problems.at(stage_series.name):
            stages = stage_request(stage_series)
    else:
        problems.found.append(
            Problem(Message.tr("choose a stage series."), series.name, (series.id, "stage_series"))
        )
    for index, span in enumerate(series.curves or [CurveSpan()]):
        with problems.at(
            Message.tr("period {number}", number=index + 1), series.id, "curves", index, "curve"
        ):
            if (curve := project.find(RatingCurve, span.curve)) is None:
                raise InputError.at("", Message.tr("choose a rating curve."))
            if curve.id not in ratings:
                raise InputError.at("", Message.tr("“{name}” needs input first.", name=curve.name))
    with problems.at("", series.id):
        periods = series.periods(utc_offset)
    with problems.at("", series.id):
        shifts, reach = series.rating_shifts(utc_offset), series.reach()
    auxiliary = None
    if other := project.find(StageSeries, series.auxiliary_series):
        with problems.at(other.name):
            auxiliary = stage_request(other)
    with problems.at(Message.tr("correlation time"), series.id, "correlation_days"):
        days = optional(require_not_negative, series.correlation_days)
    with problems.at(Message.tr("seed"), series.id, "seed"):
        seed = seed_of(series.seed)
    problems.raise_any()
    fits = [rating.fit for span in series.curves if (rating := ratings[span.curve or ""])]
    if len(fits) < len(periods):
        return None
    models = [fit.input.model for fit in fits]
    if not any("stage_aux" in model.inputs for model in models):
        auxiliary = None
    elif auxiliary is None and (series.auxiliary_series or stages.record.column("stage_aux") is None):
        cause = Message.tr(
            "a twin-gauge curve needs the auxiliary gauge's record too. Choose its stage series."
        )
        raise InputError.at(series.name, cause, series.id, "auxiliary_series")
    for index, model in enumerate(models):
        if model.has_undated_periods:
            cause = Message.tr("its periods have no dates. Give each shift of its configuration one.")
            raise InputError.at(
                Message.tr("period {number}", number=index + 1), cause, series.id, "curves", index, "curve"
            )
    if not all(model.is_single_valued for model in models):
        reach = None
    elif reach is None and (curve := project.find(RatingCurve, series.curves[-1].curve)):
        configuration = project.made_from(curve).configuration
        reach = configuration.reach if isinstance(configuration, Configuration) else None
    curves = tuple(Validity(fit, *period) for fit, period in zip(fits, periods, strict=True))
    return HydrographRequest(
        replace(stages, shifts=shifts),
        curves,
        days * DAY if days else None,
        series.cut_at_zero,
        series.first_month,
        seed,
        auxiliary,
        reach,
    )


def owned(component: AnyComponent, problem: Problem) -> Problem:
    """A failed computation's problem, with the id of the component that holds its field put in front."""
    owner: str | None = component.id
    if isinstance(component, RatingCurve) and problem.field[:1] != ("table",) and problem.field:
        owner = (
            component.error_model if str(problem.field[0]).startswith("gamma") else component.configuration
        )
    return problem.within("", owner or "")


def seed_of(entry: Entry) -> int:
    seed = require_not_negative(entry)
    if not seed.is_integer() or seed > MAX_SEED:
        raise InputError.at("", Message.tr("must be a whole number up to {most}.", most=MAX_SEED))
    return int(seed)
