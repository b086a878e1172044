"""Opening whatever describes a station, and picking the curve to compute."""

from pathlib import Path

from msgspec.structs import replace

from ..analysis.preparation import prepare_kernels
from ..common.messages import InputError, Message, Problem, located
from ..common.progress import Progress, unwatched
from ..project.components import GaugingSet, RatingCurve
from ..project.file import Opened, open_project
from ..project.project import Project
from ..project.rated_curve import RatedCurve
from ..project.requests import request_for
from ..project.results import Failure, Results, compute
from ..records.gaugings import Gauging
from . import station_file
from .reading.layout import ReadOptions
from .reading.records import read_table


def is_station_file(path: Path) -> bool:
    return path.suffix.lower() == station_file.SUFFIX


def open_station(path: Path) -> Opened:
    return station_file.open_station_file(path) if is_station_file(path) else open_project(path)


def rate_station(
    path: Path,
    curve_name: str | None,
    gauging_file: Path | None,
    seed: int | None,
    options: ReadOptions,
    progress: Progress = unwatched,
    trial: Gauging | None = None,
) -> tuple[Project, RatedCurve, list[Problem]]:
    """The project as computed, its curve, and what was noticed while reading. Saved results are reused."""
    if is_station_file(path):
        opened = station_file.open_station_file(path, with_gaugings=gauging_file is None, options=options)
    else:
        opened = open_project(path)
    project, notices = opened.project, list(opened.notices)
    with located(str(path)):
        curve = _pick_curve(project, curve_name)
    if gauging_file:
        reading = read_table(gauging_file, options)
        earlier = project.find(GaugingSet, curve.gaugings) or GaugingSet(name=gauging_file.stem)
        project = project.with_component(replace(earlier, gaugings=reading.gaugings()))
        curve, notices = replace(curve, gaugings=earlier.id), notices + reading.warnings
    if seed is not None:
        curve = replace(curve, seed=float(seed))
    if trial:
        curve = replace(curve, trial=trial)
    project = project.with_component(curve)
    with located(str(path)):
        request, results = request_for(project, curve), Results(opened.ratings)
        if (outcome := results.get(request)) is None:
            prepare_kernels(given=request.fit_input)  # apart, so that `seconds` leaves compilation out
            outcome = compute(request, results.known_fit(request), progress)
        if isinstance(outcome, Failure):
            raise InputError(*outcome.problems)
    return project, RatedCurve.of(project, curve, outcome), notices


def _pick_curve(project: Project, name: str | None) -> RatingCurve:
    curves = project.of_kind(RatingCurve)
    if not curves:
        raise InputError.at("", Message.tr("it holds no rating curve."))
    matches = [curve for curve in curves if name in (None, curve.name)]
    if len(matches) != 1:
        names = ", ".join(f"“{curve.name}”" for curve in curves)
        raise InputError.at("", Message.tr("name one of its rating curves: {names}.", names=names), "curve")
    return matches[0]
