"""A rating curve as the commands and the API ask for it."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path

from msgspec.structs import replace

from ..common.messages import InputError, Message
from ..common.numbers import parse_entry
from ..common.progress import Progress, unwatched
from ..reading.options import ReadOptions
from ..studies.rating.result import CurveResult
from .opening import open_station
from .station import Station


def rate_station(
    path: Path,
    curve_name: str | None,
    gauging_files: Sequence[Path],
    seed: int | None,
    options: ReadOptions,
    progress: Progress = unwatched,
    at: str | None = None,
    *,
    recompute: bool = False,
) -> tuple[Station, CurveResult]:
    station = Station.of(path, open_station(path, with_gaugings=not gauging_files, options=options))
    curve = station.curve(curve_name, gauging_files, seed, options)
    if recompute and curve.approval:
        cause = Message.tr(
            "“{name}” is approved, so it is never computed again. Name its draft.", name=curve.name
        )
        raise InputError.at(str(path), cause)
    if recompute:
        station.graph.forget(curve.id)
    if at is not None:
        curve = station.put(
            replace(curve, table=replace(curve.table, at=parse_entry(at), on=at, by_fall=False))
        )
    return station, station.compute(curve, CurveResult, progress)
