"""Computing a component and all that it needs, in one call, for scripts and exports."""

from contextlib import suppress
from typing import Any

from ..common.messages import InputError
from ..common.progress import Progress, part_of, unwatched
from ..studies.comparison.result import ComparedCurves, comparison_requests
from ..studies.floods.component import FloodFrequency
from ..studies.floods.frequency import FloodRequest
from ..studies.floods.request import flood_request, shift_request
from ..studies.floods.result import ShownFloods
from ..studies.rating.component import AnyComponent, Comparison, Rateable
from ..studies.rating.fitting.preparation import prepare_kernels
from ..studies.rating.fitting.rating import Rating, Request
from ..studies.rating.request import hydrograph_request, request_for, stage_request
from ..studies.rating.result import RatedCurve
from ..studies.series.component import DischargeSeries, StageSeries
from ..studies.series.flows import HydrographRequest
from ..studies.series.result import ShownFlows, ShownStages
from ..studies.shifts.component import ShiftDetection
from ..studies.shifts.result import ShownShifts
from .outcomes import AnyRequest, Failure, Results, compute
from .project import Project

Shown = RatedCurve | ComparedCurves | ShownStages | ShownFlows | ShownShifts | ShownFloods


def _outcome(request: AnyRequest, results: Results, progress: Progress) -> Any:
    """Reuses what `results` holds, and adds to it."""
    if (outcome := results.get(request)) is None:
        if isinstance(request, Request):
            prepare_kernels(given=request.fit_input)  # apart, so that `seconds` leaves compilation out
        results.keep(outcome := compute(request, results.known_fit(request), progress))
    if isinstance(outcome, Failure):
        raise InputError(*outcome.problems)
    return outcome


def rated_curve(
    project: Project, component: Rateable, results: Results, progress: Progress = unwatched
) -> RatedCurve:
    """Raises InputError."""
    return RatedCurve.of(project, component, _outcome(request_for(project, component), results, progress))


def series_input(
    project: Project, series: DischargeSeries, results: Results, progress: Progress = unwatched
) -> tuple[HydrographRequest, tuple[RatedCurve, ...]]:
    """Raises InputError."""
    curves = tuple(rated_curve(project, curve, results, progress) for curve in project.curves_behind(series))
    request = hydrograph_request(project, series, {curve.component.id: curve.rating for curve in curves})
    assert request, "all its curves are computed"
    return request, curves


def flood_input(
    project: Project, study: FloodFrequency, results: Results, progress: Progress = unwatched
) -> tuple[FloodRequest, tuple[RatedCurve, ...]]:
    """Raises InputError."""
    curves = tuple(rated_curve(project, curve, results, progress) for curve in project.curves_behind(study))
    for key in study.series:  # so that a script is told what a series lacks
        if series := project.find(DischargeSeries, key):
            series_input(project, series, results)
    request = flood_request(project, study, {curve.component.id: curve.rating for curve in curves})
    assert request, "all its curves are computed"
    return request, curves


def shown(
    project: Project, component: AnyComponent, results: Results, progress: Progress = unwatched
) -> Shown:
    """Of any component that has a result. Raises InputError."""
    if isinstance(component, StageSeries):
        return ShownStages.of(project, component, _outcome(stage_request(component), results, progress))
    if isinstance(component, DischargeSeries):
        request, curves = series_input(project, component, results, part_of(progress, 0, 0.1))
        return ShownFlows.of(
            project, component, curves, _outcome(request, results, part_of(progress, 0.1, 1))
        )
    if isinstance(component, ShiftDetection):
        return ShownShifts.of(
            project, component, _outcome(shift_request(project, component), results, progress)
        )
    if isinstance(component, FloodFrequency):
        asked, curves = flood_input(project, component, results, part_of(progress, 0, 0.3))
        made = _outcome(asked, results, part_of(progress, 0.3, 1))
        return ShownFloods.of(project, component, made, curves)
    if isinstance(component, Comparison):
        members = [member for key in component.curves if isinstance(member := project.get(key), Rateable)]
        known = {member.id: rated_curve(project, member, results, progress).rating for member in members}
        ratings = (
            _outcome(request, results, progress) for request in comparison_requests(project, component, known)
        )
        return ComparedCurves.of(project, component, tuple(ratings))
    assert isinstance(component, Rateable), "gaugings and error models have no result of their own"
    return rated_curve(project, component, results, progress)


def current_ratings(project: Project, results: Results) -> list[Rating]:
    """Those of its curves that are up to date."""
    requests = set()
    for component in project.components:
        with suppress(InputError):
            if isinstance(component, Rateable):
                requests.add(request_for(project, component))
    return [rating for rating in results.ratings if rating.request in requests]
