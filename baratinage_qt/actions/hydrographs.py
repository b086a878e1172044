"""A discharge series as the commands and the API ask for it."""

import time
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import cast, get_args

from msgspec.structs import replace

from ..common.messages import InputError, Message, located
from ..common.progress import Progress, part_of, unwatched
from ..reading.options import ReadOptions
from ..records.times import check_year_start
from ..studies.rating.component import RatingCurve
from ..studies.rating.result import CurveResult
from ..studies.series.component import DischargeSeries
from ..studies.series.flows import HydrographRequest
from ..studies.series.hydrograph import Statistic, hydrograph, prepare_series_kernels, step_hydrograph
from ..studies.series.result import SeriesResult
from ..studies.stages.component import ErrorSpan, StageSeries
from .opening import open_station
from .station import Station, stated

PERIODS = ("day", "month", "year")


@dataclass(frozen=True)
class FlowOptions:
    """None leaves the station's own setting."""

    series: str | None = None
    curve: str | None = None
    gaugings: Sequence[Path] = ()
    seed: int | None = None
    u_random: float | None = None  # m
    u_systematic: float | None = None
    longest_step: float | None = None  # hours
    correlation_days: float | None = None
    year_start: int | None = None
    cut_at_zero: bool | None = None


def check_summary(per: str | None, statistic: str) -> None:
    for name, value, choices in (
        ("per", per or "day", PERIODS),
        ("statistic", statistic, get_args(Statistic)),
    ):
        if value not in choices:
            raise InputError.at(
                name,
                Message.tr(
                    "“{value}” is not one of {choices}.", value=str(value), choices=", ".join(choices)
                ),
            )
    if per is None and statistic != "mean":
        raise InputError.at("statistic", Message.tr("it needs a period: day, month or year."))


def station_flows(
    path: Path,
    stage_files: Sequence[Path],
    given: FlowOptions,
    options: ReadOptions,
    *,
    is_whole: bool,
    progress: Progress = unwatched,
) -> tuple[Station, SeriesResult, float]:
    """With the seconds that the series took. Unless it `is_whole`, only its steps are computed. Raises InputError."""
    check_year_start(given.year_start)
    station = Station.of(
        path, open_station(path, with_gaugings=not given.gaugings, with_stages=not stage_files)
    )
    curve = None
    if given.curve is not None or given.gaugings:
        curve = station.curve(given.curve, given.gaugings, None, ReadOptions())
    series = _with_options(station, station.series(given.series, curve, stage_files, options), given)
    with located(str(path)):
        requests, needed = station.graph.compute_needs(series, part_of(progress, 0, 0.1))
    request, curves = cast(HydrographRequest, requests[0]), cast(tuple[CurveResult, ...], needed)
    prepare_series_kernels(validity.fit for validity in request.curves)
    began = time.perf_counter()
    made = (hydrograph if is_whole else step_hydrograph)(request, part_of(progress, 0.1, 1))
    seconds = time.perf_counter() - began
    if is_whole:
        station.outcomes.keep(made)
    return station, SeriesResult.of(station.project, series, curves, made), seconds


def _with_options(station: Station, series: DischargeSeries, given: FlowOptions) -> DischargeSeries:
    if stages := station.project.find(StageSeries, series.stage_series):
        sizes = stated(u_stage_random=given.u_random, u_stage_systematic=given.u_systematic)
        errors = (*stages.errors, ErrorSpan(sizes=sizes)) if sizes else stages.errors
        station.put(replace(stages, errors=errors, **stated(longest_step_hours=given.longest_step)))
    for curve in station.project.ancestors(RatingCurve, series):
        if not curve.approval:
            station.put(replace(curve, **stated(seed=given.seed)))
    changes = stated(
        correlation_days=given.correlation_days,
        seed=given.seed,
        first_month=given.year_start,
        cut_at_zero=given.cut_at_zero,
    )
    return station.put(replace(series, **changes))
