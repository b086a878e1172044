"""A shift detection and a flood-frequency study as the command line and the API ask for them."""

import time
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from msgspec.structs import replace

from ..common.messages import InputError, Message, Problem, located
from ..common.progress import Progress, part_of, unwatched
from ..project.file import Opened
from ..project.graph import flood_input, shown
from ..project.outcomes import Results
from ..project.project import DEFAULT_NAMES, Project
from ..reading.options import ReadOptions
from ..reading.records import read_record
from ..reading.source import load
from ..reading.toml_values import check_keys
from ..records.times import check_year_start
from ..studies.floods.component import FloodFrequency
from ..studies.floods.frequency import floods, main_fit
from ..studies.floods.importing import read_maxima
from ..studies.floods.joining import joined_studies, set_apart
from ..studies.floods.laws import LAW_NAMES, prepare_flood_kernel
from ..studies.floods.request import shift_request
from ..studies.floods.result import ShownFloods
from ..studies.rating.component import RatingCurve
from ..studies.rating.fitting.preparation import prepare_kernels
from ..studies.series.component import DischargeSeries, StageSeries
from ..studies.shifts.component import CRITERIA, ShiftDetection
from ..studies.shifts.result import ShownShifts
from .opening import Station, is_station, open_station


def _stated(settings: dict[str, Any]) -> dict[str, Any]:
    return {
        name: float(value) if type(value) is int and name != "first_month" else value
        for name, value in settings.items()
        if value is not None
    }


def station_shifts(
    path: Path,
    stage_files: Sequence[Path],
    curve: str | None,
    gaugings: Sequence[Path],
    seed: int | None,
    settings: dict[str, Any],
    options: ReadOptions,
    progress: Progress = unwatched,
) -> tuple[Station, ShownShifts, float]:
    """With the seconds that it took. `settings` are fields of ShiftDetection; None leaves one. Raises InputError."""
    station = Station.of(path, open_station(path, with_gaugings=not gaugings, with_stages=not stage_files))
    own = next(iter(station.project.of_kind(ShiftDetection)), None)
    detection = own or station.project.blank(ShiftDetection)
    assert isinstance(detection, ShiftDetection)
    if named := station.project.find(RatingCurve, own.curve if own and curve is None else None):
        curve = named.name
    if named or curve or not own:
        detection = replace(
            detection,
            curve=station.curve(curve, gaugings, seed, ReadOptions() if stage_files else options).id,
        )
    if stage_files:
        record, warnings = read_record(stage_files, options)
        detection = replace(
            detection, stage_series=station.put(StageSeries(record, name=stage_files[0].stem)).id
        )
        station.notices += warnings
    with located("criterion"):
        check_keys([settings.get("criterion") or "evidence"], CRITERIA)
    detection = station.put(replace(detection, **_stated(settings)))
    with located(str(path)):
        prepare_kernels(given=shift_request(station.project, detection).given)
        began = time.perf_counter()
        found = shown(station.project, detection, station.results, progress)
    assert isinstance(found, ShownShifts)
    return station, found, time.perf_counter() - began


def station_floods(
    paths: Sequence[Path],
    settings: dict[str, Any],
    options: ReadOptions,
    *,
    is_whole: bool,
    progress: Progress = unwatched,
) -> tuple[Station, ShownFloods]:
    """Of successive stations and of a table of maxima. `settings` are fields of FloodFrequency. Raises InputError."""
    station, study = _stations([path for path in paths if is_station(path)], paths[0])
    tables = [path for path in paths if not is_station(path)]
    if len(tables) > 1:
        raise InputError.at(str(tables[1]), Message.tr("give one table of maxima at most."))
    if tables:
        table, notes = read_maxima(
            load(tables[0]), options, first_month=settings.get("first_month") or study.first_month
        )
        if study.maxima:
            cause = Message.tr("it replaces the table of maxima that the project holds.")
            station.notices.append(Problem(cause, str(tables[0])))
        study = replace(study, maxima=table, notes=tuple(notes))
        station.notices += [Problem(note, str(tables[0])) for note in notes]
    if law := settings.get("law"):
        laws = {name.lower(): name for name in LAW_NAMES}
        with located("law"):
            check_keys([law.lower()], laws)
        settings = settings | {"law": laws[law.lower()]}
    check_year_start(settings.get("first_month"))
    study = station.put(replace(study, **_stated(settings)))
    with located(str(paths[0])):
        request, curves = flood_input(station.project, study, station.results, part_of(progress, 0, 0.5))
        prepare_kernels()
        prepare_flood_kernel()
        made = (floods if is_whole else main_fit)(request, part_of(progress, 0.5, 1))
    if is_whole:
        station.results.keep(made)
    return station, ShownFloods.of(station.project, study, made, curves)


def _stations(paths: Sequence[Path], first: Path) -> tuple[Station, FloodFrequency]:
    """As one project, with a study of all their floods. The first study's settings count."""
    stations = [Station.of(path, open_station(path)) for path in paths]
    whole = stations[0] if stations else Station.of(first, Opened(Project(first.stem)))
    titles = _titles(stations)
    study, series, others = None, list[str | None](), Project()
    for station, title in zip(stations, titles, strict=True):
        if len(stations) > 1:
            station.project = set_apart(station.project, title, others)
        own = station.pick(FloodFrequency, None, "") if station.project.of_kind(FloodFrequency) else None
        series += own.series if own else (station.pick(DischargeSeries, None, "").id,)
        study = joined_studies(study, own) if study and own else study or own
        kept = (each for each in station.project.components if each is not own or study is own)
        others = replace(others, components=(*others.components, *kept))
    whole.project = replace(whole.project, components=others.components)
    whole.results = Results([rating for station in stations for rating in station.results.ratings])
    whole.notices = [notice for station in stations for notice in station.notices]
    study = study or FloodFrequency(name=str(DEFAULT_NAMES[FloodFrequency]))
    return whole, replace(study, series=tuple(series))


def _titles(stations: Sequence[Station]) -> list[str]:
    """The shortest that tell them apart."""
    for titles in (
        [each.project.station.strip() for each in stations],
        [each.path.stem for each in stations],
    ):
        if all(titles) and len(set(titles)) == len(titles):
            return titles
    return [f"{each.path.parent.name}/{each.path.stem}" for each in stations]
