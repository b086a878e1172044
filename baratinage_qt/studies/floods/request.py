"""The requests of a shift detection and of a flood-frequency study."""

from collections.abc import Mapping

import numpy as np
from msgspec.structs import replace

from ...common.messages import InputError, Message, Problem, Problems, located
from ...common.numbers import optional, require_number, require_positive
from ...project.project import Project
from ..rating.component import RatingCurve
from ..rating.fitting.fit import FitInput
from ..rating.fitting.rating import Rating
from ..rating.gauging_conditions import gauging_times
from ..rating.inputs.configuration import Configuration
from ..rating.inputs.periods import Periods
from ..rating.request import hydrograph_request, request_for, seed_of, stage_request
from ..series.component import CurveSpan, DischargeSeries, StageSeries
from ..shifts.component import ShiftDetection
from ..shifts.detection import MAX_GAUGINGS, ShiftRequest
from .component import FloodFrequency
from .frequency import FloodRequest
from .maxima import MaximaRequest


def shift_request(project: Project, detection: ShiftDetection) -> ShiftRequest:
    """Raises InputError."""
    with located("", detection.id):
        rules, recessions, threshold = detection.settings()
    series, curve = (
        project.find(StageSeries, detection.stage_series),
        project.find(RatingCurve, detection.curve),
    )
    with located(series.name if series else ""):
        stages = stage_request(series) if series else None
    given, times = None, np.empty(0)
    if curve:
        given, times = _dated_input(project, curve, series.record.utc_offset if series else None)
    cause = None
    if curve is None and (stages is None or detection.curve):
        cause = Message.tr("choose a rating curve, or else a stage series.")
    elif len(times) > MAX_GAUGINGS:
        cause = Message.tr("it has over {most} gaugings. Search a part of them at a time.", most=MAX_GAUGINGS)
    elif stages is None and (len(times) < 2 * rules.least_count or not np.ptp(times)):
        cause = Message.tr(
            "shifts are looked for among at least {least} gaugings of different dates, and {count} of these "
            "have a date. Date them, or choose a stage series.",
            least=2 * rules.least_count,
            count=len(times),
        )
    if cause:
        raise InputError.at(detection.name, cause, detection.id, "curve")
    return ShiftRequest(
        given if len(times) else None,
        tuple(times.tolist()),
        rules,
        stages,
        recessions if stages else None,
        threshold,
    )


def _dated_input(project: Project, curve: RatingCurve, utc_offset: int | None) -> tuple[FitInput, np.ndarray]:
    """The curve as one period, with its dated gaugings in time order."""
    made_from = project.made_from(curve)
    if isinstance(configuration := made_from.configuration, Configuration):
        made_from = replace(made_from, configuration=replace(configuration, periods=Periods()))
    request = request_for(project, curve, made_from)
    times = gauging_times(made_from.gaugings.gaugings if made_from.gaugings else (), utc_offset)
    points = sorted(
        (p for p in request.points if p.active and not np.isnan(times[p.row])),
        key=lambda point: times[point.row],
    )
    return FitInput(request.model, request.error, tuple(points), request.groups, request.seed), times[
        [point.row for point in points]
    ]


def flood_request(
    project: Project, study: FloodFrequency, ratings: Mapping[str, Rating | None]
) -> FloodRequest | None:
    """`ratings` is as for `hydrograph_request`. None until all the curves are computed. Raises InputError."""
    problems, sources = Problems(), []
    for index, key in enumerate(study.series):
        field = (study.id, "series", index)
        if (series := project.find(DischargeSeries, key)) is None or key in study.series[:index]:
            problems.found.append(
                Problem(Message.tr("choose a discharge series that is not yet listed."), study.name, field)
            )
            continue
        try:
            sources.append(hydrograph_request(project, series, ratings))
        except InputError:
            problems.found.append(
                Problem(Message.tr("“{name}” needs input first.", name=series.name), study.name, field)
            )
    with problems.at("", study.id):
        typed = study.typed_years()
    with problems.at("", study.id):
        model = study.model()
    with problems.at(Message.tr("return periods"), study.id, "return_periods"):
        periods = study.periods()
    with problems.at(Message.tr("discharge"), study.id, "discharge"):
        discharge = optional(require_positive, study.discharge)
    with problems.at(Message.tr("low floods"), study.id, "censor_below"):
        censor_below = optional(require_positive, study.censor_below) if study.censors_low else None
    with problems.at(Message.tr("least coverage"), study.id, "least_coverage"):
        if not 0 <= (coverage := require_number(study.least_coverage)) <= 100:
            raise InputError.at("", Message.tr("must lie between 0 and 100."))
    with problems.at(Message.tr("seed"), study.id, "seed"):
        seed = seed_of(study.seed)
    if not (study.series or study.maxima or study.years):
        problems.found.append(
            Problem(
                Message.tr("add a discharge series, or import annual maxima."),
                study.name,
                (study.id, "series"),
            )
        )
    problems.raise_any()
    if None in sources:
        return None
    # A year's last reading comes one step before its end, so 100 % must not be taken to the letter.
    maxima = MaximaRequest(
        tuple(filter(None, sources)), study.maxima, typed, study.first_month, min(coverage / 100, 0.997), seed
    )
    return FloodRequest(maxima, model, periods, discharge, study.censors_low, censor_below)


def with_curves_by_period(project: Project, detection: ShiftDetection) -> tuple[Project, RatingCurve]:
    """A curve by period from the accepted shifts, and its discharge series; or the last one, redated.

    Raises InputError.
    """
    detection.check_shifts()
    source, earlier = project.find(RatingCurve, detection.curve), project.find(RatingCurve, detection.made)
    curve = earlier if earlier and not earlier.approval else source
    if curve is None or not isinstance(
        configuration := project.made_from(curve).configuration, Configuration
    ):
        raise InputError.at(
            "", Message.tr("curves by period need a rating curve whose configuration is made of controls.")
        )
    times, old = detection.times, configuration.periods.shifts
    dates = [detection.shifts[row].strip() for row in sorted(times, key=times.__getitem__)]
    # What was drawn for a shift stays with it, if it kept its date or only dates changed.
    known = (
        dict(zip(dates, old, strict=True)) if len(old) == len(dates) else {shift.date: shift for shift in old}
    )
    fresh = configuration.with_shifts(dates).periods.shifts[len(old) :]
    shifts = tuple(replace(known.get(shift.date, shift), date=shift.date) for shift in fresh)
    configuration = replace(configuration, periods=replace(configuration.periods, shifts=shifts))
    if curve is earlier:
        return project.with_component(configuration), curve
    configuration = project.copy_of(replace(configuration, name=str(Message.tr("Controls by period"))))
    curve = project.copy_of(
        replace(curve, name=str(Message.tr("Curves by period")), configuration=configuration.id, stored=None)
    )
    project = (
        project.with_component(configuration)
        .with_component(curve)
        .with_component(replace(detection, made=curve.id))
    )
    if project.find(StageSeries, detection.stage_series):
        series = DischargeSeries(
            detection.stage_series, (CurveSpan(curve.id),), name=str(Message.tr("Flows by period"))
        )
        project = project.with_component(project.copy_of(series))
    return project, curve
