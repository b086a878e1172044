"""Making curves by period from the shifts that were accepted."""

from msgspec.structs import replace

from ...common.messages import InputError, Message
from ...project.project import Project
from ..rating.component import RatingCurve
from ..rating.inputs.configuration import Configuration
from ..series.component import CurveSpan, DischargeSeries
from ..stages.component import StageSeries
from .component import ShiftDetection


def with_curves_by_period(project: Project, detection: ShiftDetection) -> tuple[Project, RatingCurve]:
    """A curve by period from the accepted shifts, and its discharge series; or the last one, redated.

    Raises InputError.
    """
    detection.check_shifts()
    source, earlier = project.find(RatingCurve, detection.curve), project.find(RatingCurve, detection.made)
    curve = earlier if earlier and not earlier.approval else source
    configuration = curve.made_from(project).configuration if curve else None
    if curve is None or not isinstance(configuration, Configuration):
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
            detection.stage_series,
            (CurveSpan(curve.id),),
            cut_at_zero=project.cuts_at_zero,
            name=str(Message.tr("Flows by period")),
        )
        project = project.with_component(project.copy_of(series))
    return project, curve
