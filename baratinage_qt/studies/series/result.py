"""A current limnigraph or hydrograph together with the names and gaugings around it."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np

from ...common.arrays import Array
from ...common.messages import tr
from ...common.numbers import entry_text
from ...common.units import stage_text
from ...output.finding import Finding
from ...project.passed_warnings import of_curves, passed_on
from ...project.project import Project
from ...project.result import Checked
from ...records.gaugings import Gauging
from ...records.times import clock_seconds, clock_text, parse_time
from ..rating.component import RatingCurve
from ..rating.result import RatedCurve
from ..stages.limnigraph import Limnigraph
from . import checks as series
from .component import DischargeSeries, StageSeries, span_text
from .hydrograph import Hydrograph


def _dated(gaugings: Iterable[Gauging], stages: Limnigraph) -> list[tuple[int, Gauging]]:
    """Those that are used and fall within the record, each with its time on the record's clock."""
    record, found = stages.request.record, []
    for gauging in dict.fromkeys(gaugings):
        moment = parse_time(gauging.time)
        if (
            moment
            and gauging.active
            and isinstance(gauging.stage, float)
            and isinstance(gauging.discharge, float)
        ):
            time = clock_seconds(moment, record.utc_offset)
            if stages.time[0] <= time <= stages.time[-1]:
                found.append((time, gauging))
    return found


class _Gauged(Checked):
    gaugings: list[tuple[int, Gauging]]

    def gauged(self, field: str) -> tuple[Array, Array]:
        """The gaugings' times, and their stages or discharges."""
        pairs = np.array([(time, getattr(gauging, field)) for time, gauging in self.gaugings], dtype=float)
        time, values = pairs.reshape(-1, 2).T
        return time, values


@dataclass(frozen=True)
class ShownStages(_Gauged):
    station: str
    component: StageSeries
    stages: Limnigraph
    gaugings: list[tuple[int, Gauging]]

    @classmethod
    def of(cls, project: Project, component: StageSeries, stages: Limnigraph) -> ShownStages:
        """With the gaugings of the curves that rate it; or of all, while no series uses it."""
        flows = project.of_kind(DischargeSeries)
        users = [each for each in flows if each.stage_series == component.id]
        is_used = any(component.id in each.parents for each in flows)
        curves = [
            c
            for c in project.of_kind(RatingCurve)
            if not is_used or any(c.id in each.parents for each in users)
        ]
        sets = filter(None, (project.made_from(curve).gaugings for curve in curves))
        return cls(
            project.station, component, stages, _dated((g for each in sets for g in each.gaugings), stages)
        )

    def check(self) -> list[Finding]:
        return [*series.record(self.stages), *series.staff_gauge(self.stages, *self.gauged("stage"))]


@dataclass(frozen=True)
class ShownFlows(_Gauged):
    station: str
    component: DischargeSeries
    stage_series: StageSeries
    curves: tuple[RatedCurve, ...]  # one a period of validity
    hydrograph: Hydrograph
    gaugings: list[tuple[int, Gauging]]
    records: tuple[ShownStages, ...]  # its own, then the auxiliary gauge's if that has one
    labels: dict[str, str]

    @classmethod
    def of(
        cls, project: Project, component: DischargeSeries, curves: tuple[RatedCurve, ...], made: Hydrograph
    ) -> ShownFlows:
        stage_series = project.find(StageSeries, component.stage_series)
        assert stage_series, "a discharge series with a result has a stage series"
        gaugings = _dated((gauging for curve in curves for gauging in curve.gaugings), made.stages)
        records = [ShownStages.of(project, stage_series, made.stages)]
        other, auxiliary = project.find(StageSeries, component.auxiliary_series), made.curves.auxiliary
        if other and auxiliary and auxiliary.record:
            records.append(ShownStages.of(project, other, auxiliary.record))
        return cls(
            project.station, component, stage_series, curves, made, gaugings, tuple(records), project.labels
        )

    def describe(self) -> list[str]:
        series = self.component
        lines = [tr("Stages: {name}.", name=self.labels[self.stage_series.id])]
        for span, curve in zip(series.curves, self.curves, strict=True):
            name = self.labels[curve.component.id]
            if curve.approval:
                name = tr(
                    "{name} (approved as number {number} on {date})",
                    name=name,
                    number=curve.approval.number,
                    date=curve.approval.date,
                )
            lines.append(tr("Curve, {dates}: {name}.", dates=span_text(span.start, span.end), name=name))
        for shift in self.hydrograph.request.stages.shifts:
            points = "; ".join(
                tr("{shift} at {stage}", shift=stage_text(s), stage=stage_text(h))
                for h, s in zip(shift.stages, shift.shifts, strict=True)
            )
            lines.append(
                tr(
                    "Shift on {date}: {points}.",
                    date=clock_text(shift.time),
                    points=points if shift.stages[1:] else stage_text(shift.shifts[0]),
                )
            )
        if series.correlation_days:
            lines.append(
                tr(
                    "The structural error has a correlation time of {count} days.",
                    count=entry_text(series.correlation_days),
                )
            )
        if series.cut_at_zero:
            lines.append(tr("Negative bounds are shown as 0."))
        return [*lines, tr("Seed: {seed}.", seed=entry_text(series.seed))]

    def check(self) -> list[Finding]:
        made, (own, *others) = self.hydrograph, self.records
        found = [
            *series.flows(made),
            *series.further_inputs(made),
            *series.hysteresis(made),
            *series.faults(made.stages),
            *series.stray_spans(made.stages),
            *series.staff_gauge(made.stages, *self.gauged("stage")),
        ]
        # Its record is also compared with the gaugings of the other series that use it.
        said = {finding.check for finding in found}
        found += [finding for finding in own.warnings if finding.check not in said]
        for other in others:
            found += passed_on(other.component, other.findings, self.labels, "stages")
        return [*found, *of_curves(self.curves, self.labels)]
