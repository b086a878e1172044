"""A discharge series as the command line and the API ask for it."""

import time
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any, get_args

from msgspec.structs import replace

from ..common.messages import InputError, Message, located
from ..common.progress import Progress, part_of, unwatched
from ..project.graph import series_input
from ..reading.options import ReadOptions
from ..records.times import check_year_start
from ..studies.rating.component import RatingCurve
from ..studies.series.component import DischargeSeries, ErrorSpan, StageSeries
from ..studies.series.hydrograph import Statistic, hydrograph, prepare_series_kernels, step_hydrograph
from ..studies.series.result import ShownFlows
from .opening import Station, open_station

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
) -> tuple[Station, ShownFlows, float]:
    """With the seconds that the series took. Unless it `is_whole`, only its steps are computed. Raises InputError."""
    check_year_start(given.year_start)
    station = Station.of(
        path, open_station(path, with_gaugings=not given.gaugings, with_stages=not stage_files)
    )
    is_asked = given.curve is not None or given.gaugings
    curve = station.curve(given.curve, given.gaugings, None, ReadOptions()) if is_asked else None
    series = _with_options(station, station.series(given.series, curve, stage_files, options), given)
    with located(str(path)):
        request, curves = series_input(station.project, series, station.results, part_of(progress, 0, 0.1))
    prepare_series_kernels(validity.fit for validity in request.curves)
    began = time.perf_counter()
    made = (hydrograph if is_whole else step_hydrograph)(request, part_of(progress, 0.1, 1))
    seconds = time.perf_counter() - began
    if is_whole:
        station.results.keep(made)
    return station, ShownFlows.of(station.project, series, curves, made), seconds


def _stated(**values: Any) -> dict[str, Any]:
    return {name: float(value) for name, value in values.items() if value is not None}


def _with_options(station: Station, series: DischargeSeries, given: FlowOptions) -> DischargeSeries:
    if stages := station.project.find(StageSeries, series.stage_series):
        sizes = _stated(u_stage_random=given.u_random, u_stage_systematic=given.u_systematic)
        errors = (*stages.errors, ErrorSpan(sizes=sizes)) if sizes else stages.errors
        station.put(replace(stages, errors=errors, **_stated(longest_step_hours=given.longest_step)))
    for span in series.curves if given.seed is not None else ():
        if (curve := station.project.find(RatingCurve, span.curve)) and not curve.approval:
            station.put(replace(curve, **_stated(seed=given.seed)))
    changes = _stated(correlation_days=given.correlation_days, seed=given.seed)
    changes |= {
        name: value
        for name, value in (("first_month", given.year_start), ("cut_at_zero", given.cut_at_zero))
        if value is not None
    }
    return station.put(replace(series, **changes))
