"""From a component and its parents to the request that computes its result."""

from collections.abc import Mapping

from msgspec.structs import astuple, replace

from ..analysis.rating import Rating, Request
from ..analysis.series.flows import HydrographRequest, Validity
from ..analysis.series.limnigraph import StageRequest
from ..common.messages import InputError, Message, Problem, Problems, located
from ..common.numbers import Entry, optional, require_not_negative
from ..records.gaugings import Point, Uncertainties, to_points
from ..records.times import DAY
from .components import AnyComponent, AnyConfiguration, Rateable, RatingCurve
from .project import Project
from .series import CurveSpan, DischargeSeries, StageSeries

MAX_SEED = 999_999_999


def request_for(project: Project, component: Rateable) -> Request:
    """Raises InputError. Each problem's field starts with the id of the component that holds it."""
    problems = Problems()
    with problems.at(Message.tr("table"), component.id, "table"):
        component.table.numbers()
    table = replace(component.table, in_feet=project.units.stage == "ft")
    if isinstance(component, AnyConfiguration):
        with problems.at("", component.id):
            model = component.model()
        problems.raise_any()
        return Request(model, table=table)

    def missing(field: str, cause: Message) -> None:
        problems.found += InputError.at(component.name, cause, component.id, field).problems

    configuration, gaugings, error_model = astuple(project.made_from(component))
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
    problems.raise_any()
    # A new gauging that is still being typed must not hold up the curve.
    trial = next(iter(to_points((component.trial,), assumed)[0]), None)
    return Request(model, error, points, assumed.groups, seed, table, trial)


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
    with problems.at(Message.tr("correlation time"), series.id, "correlation_days"):
        days = optional(require_not_negative, series.correlation_days)
    with problems.at(Message.tr("seed"), series.id, "seed"):
        seed = seed_of(series.seed)
    problems.raise_any()
    fits = [rating.fit for span in series.curves if (rating := ratings[span.curve or ""])]
    if len(fits) < len(periods):
        return None
    curves = tuple(Validity(fit, *period) for fit, period in zip(fits, periods, strict=True))
    return HydrographRequest(
        stages, curves, days * DAY if days else None, series.cut_at_zero, series.first_month, seed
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
