"""Opening whatever describes a station, and picking what to compute."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import TypeVar

from msgspec.structs import replace

from ..common.disk import BACKUP_SUFFIX
from ..common.messages import InputError, Message, Problem, located
from ..common.numbers import parse_entry
from ..common.progress import Progress, unwatched
from ..exchange.station_file import open_station_file
from ..project.file import SUFFIX, Opened, open_project
from ..project.graph import rated_curve
from ..project.outcomes import Results
from ..project.project import Project
from ..project.result import Checked
from ..reading.options import ReadOptions
from ..reading.records import read_gaugings, read_record
from ..studies.rating.component import AnyComponent, GaugingSet, RatingCurve
from ..studies.rating.inputs.special_configurations import HysteresisConfiguration
from ..studies.rating.result import RatedCurve
from ..studies.series.component import CurveSpan, DischargeSeries, StageSeries

Kind = TypeVar("Kind", bound=AnyComponent)
# Only a project of ours is saved back to the file that it came from.
OTHER_SUFFIXES = (".toml", ".bam", ".zip")


def is_station(path: Path) -> bool:
    return _suffix(path) in (SUFFIX, *OTHER_SUFFIXES)


def _suffix(path: Path) -> str:
    """A backup opens like its original."""
    return Path(path.name.lower().removesuffix(BACKUP_SUFFIX)).suffix


def open_station(
    path: Path, *, with_gaugings: bool = True, with_stages: bool = True, options: ReadOptions | None = None
) -> Opened:
    """The other arguments apply to a station file. Raises InputError."""
    match _suffix(path):
        case ".toml":
            return open_station_file(
                path, with_gaugings=with_gaugings, with_stages=with_stages, options=options
            )
        case ".bam":
            from ..exchange.baratinage.version3 import open_bam

            return open_bam(path)
        case ".zip":
            from ..exchange.baratinage.version2 import open_bar

            return open_bar(path)
    return open_project(path)


@dataclass
class Station:
    """A project as a script changes and computes it. Saved results are reused. Its methods raise InputError."""

    path: Path
    project: Project
    results: Results
    notices: list[Problem]

    @classmethod
    def of(cls, path: Path, opened: Opened) -> Station:
        return cls(path, opened.project, Results(opened.ratings), list(opened.notices))

    def put(self, component: Kind) -> Kind:
        self.project = self.project.with_component(component)
        return component

    def warnings_with(self, shown: Checked) -> list[str]:
        """What was noticed while reading, then the result's own."""
        return [str(warning) for warning in (*self.notices, *shown.warnings)]

    def pick(self, kind: type[Kind], name: str | None, option: str) -> Kind:
        """`option` is the one that gives the name."""
        found = self.project.of_kind(kind)
        labels = self.project.labels
        matches = [component for component in found if name in (None, component.name, labels[component.id])]
        if len(matches) == 1:
            return matches[0]
        if not found:
            cause = (
                Message.tr("it holds no rating curve.")
                if kind is RatingCurve
                else Message.tr("it holds no discharge series.")
            )
            raise InputError.at(str(self.path), cause)
        names = ", ".join(f"“{labels[component.id]}”" for component in found)
        raise InputError.at(str(self.path), Message.tr("name one of these: {names}.", names=names), option)

    def curve(
        self, name: str | None, gauging_files: Sequence[Path], seed: int | None, options: ReadOptions
    ) -> RatingCurve:
        curve = self.pick(RatingCurve, name, "curve")
        if curve.approval and (gauging_files or seed is not None):
            cause = Message.tr(
                "“{name}” is approved, so its gaugings and its seed cannot be changed.", name=curve.name
            )
            raise InputError.at(str(self.path), cause)
        if gauging_files:
            gaugings, warnings = read_gaugings(gauging_files, options)
            earlier = self.project.find(GaugingSet, curve.gaugings) or GaugingSet(name=gauging_files[0].stem)
            curve = replace(curve, gaugings=self.put(replace(earlier, gaugings=gaugings)).id)
            self.notices += warnings
        return self.put(curve if seed is None else replace(curve, seed=float(seed)))

    def rated(self, curve: RatingCurve, progress: Progress = unwatched) -> RatedCurve:
        with located(str(self.path)):
            return rated_curve(self.project, curve, self.results, progress)

    def series(
        self, name: str | None, curve: RatingCurve | None, stage_files: Sequence[Path], options: ReadOptions
    ) -> DischargeSeries:
        """Its own, with this curve and these stages in place of its own; or a new one."""
        own = self.project.of_kind(DischargeSeries)
        if name is None and stage_files and (len(own) != 1 and (curve or not own)):
            series = DischargeSeries(name=stage_files[0].stem)
        elif own or name:
            series = self.pick(DischargeSeries, name, "series")
        else:
            raise InputError.at(
                str(self.path), Message.tr("it holds no discharge series. Give a stage file too.")
            )
        if curve or not any(span.curve for span in series.curves):
            series = replace(series, curves=(CurveSpan((curve or self.pick(RatingCurve, None, "curve")).id),))
        if stage_files:
            record, warnings = read_record(stage_files, options)
            earlier = self.project.find(StageSeries, series.stage_series) or StageSeries(
                name=stage_files[0].stem
            )
            if earlier.edits:
                cause = Message.tr(
                    "the exclusions and corrections of “{name}” apply to this record too.", name=earlier.name
                )
                warnings.append(Problem(cause, str(stage_files[0])))
            if any(earlier.id in c.parents for c in self.project.of_kind(HysteresisConfiguration)):
                earlier = self.project.copy_of(earlier)  # the gaugings still need the first record
            stages = self.put(
                replace(earlier, record=record, notes=tuple(warning.cause for warning in warnings))
            )
            series, self.notices = replace(series, stage_series=stages.id), self.notices + warnings
        return self.put(series)


def rate_station(
    path: Path,
    curve_name: str | None,
    gauging_files: Sequence[Path],
    seed: int | None,
    options: ReadOptions,
    progress: Progress = unwatched,
    at: str | None = None,
) -> tuple[Station, RatedCurve]:
    station = Station.of(path, open_station(path, with_gaugings=not gauging_files, options=options))
    curve = station.curve(curve_name, gauging_files, seed, options)
    if at is not None:
        curve = station.put(
            replace(curve, table=replace(curve.table, at=parse_entry(at), on=at, by_fall=False))
        )
    return station, station.rated(curve, progress)
