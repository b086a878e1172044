"""A current rating together with the names and gaugings around it: what is shown and exported."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from msgspec.structs import astuple

from ...common.messages import Message, Problem
from ...hydraulics.control import Control
from ...output.finding import Finding
from ...project.project import Project
from ...project.result import Checked
from ...records.gaugings import Gauging
from ..exercise.river import River
from ..exercise.score import against_truth
from ..series.component import StageSeries
from .checks.all_checks import findings
from .checks.families import off_the_record
from .checks.stored import against_stored
from .component import AnyConfiguration, Approval, GaugingSet, Rateable, RatingCurve
from .fitting.rating import Rating
from .gauging_conditions import recorded_stages
from .inputs.configuration import Configuration

_MAX_LISTED = 5


@dataclass(frozen=True)
class RatedCurve(Checked):
    station: str
    component: Rateable
    configuration: AnyConfiguration
    gauging_set: GaugingSet | None
    rating: Rating
    stage_series: StageSeries | None = None  # that gives the gaugings their gradients
    river: River | None = None  # the truth of an exercise, once it is revealed

    @classmethod
    def of(cls, project: Project, component: Rateable, rating: Rating) -> RatedCurve:
        """`rating` answers the component's current request."""
        if isinstance(component, AnyConfiguration):
            return cls(project.station, component, component, None, rating, None, project.revealed_river)
        made_from = project.made_from(component)
        assert made_from.configuration, "a curve with a request has a configuration"
        return cls(
            project.station,
            component,
            made_from.configuration,
            made_from.gaugings,
            rating,
            made_from.stage_series,
            project.revealed_river,
        )

    @property
    def approval(self) -> Approval | None:
        return self.component.approval if isinstance(self.component, RatingCurve) else None

    @property
    def gaugings(self) -> tuple[Gauging, ...]:
        return self.gauging_set.gaugings if self.gauging_set else ()

    @property
    def controls(self) -> tuple[Control, ...]:
        return self.configuration.controls if isinstance(self.configuration, Configuration) else ()

    def check(self) -> list[Finding]:
        found = findings(self.rating, self.gaugings, self.controls) + self._unusable_gaugings()
        found += self._misplaced()
        if self.stage_series:
            recorded = recorded_stages(self.gaugings, self.stage_series.request())
            found += off_the_record([point for point in self.rating.request.points if point.active], recorded)
        if self.river:
            controls = self.rating.fit.input.model.controls
            found = against_truth(self.rating.plot, self.river, controls.matrix if controls else None) + found
        if isinstance(self.component, RatingCurve) and (stored := self.component.stored):
            found += against_stored(self.rating, np.array(astuple(stored)))
        if approval := self.approval:
            text = Message.tr(
                "Approved as number {number} on {date}.", number=approval.number, date=approval.date
            )
            remark = Message.tr("{text}", text=approval.remark) if approval.remark else None
            # An approved curve is never brought up to date.
            found = [
                Finding("approval", "good", text, remark, True),
                *(f for f in found if f.check != "method"),
            ]
        return found

    def _misplaced(self) -> list[Finding]:
        """Gaugings that are not in the period that they name."""
        found, request = [], self.rating.request
        if self.rating.setting.kind == "period" and (
            rows := [
                p.row for p in request.points if self.gaugings[p.row].period not in (None, *p.conditions)
            ]
        ):
            text = Message.tr(
                "Gaugings whose period number disagrees with their date: {count}.", count=len(rows)
            )
            found.append(
                Finding(
                    "period",
                    "warning",
                    text,
                    Message.tr("Their dates were followed. Periods count forward in time, from 1."),
                    True,
                    rows[0],
                )
            )
        return found

    def _unusable_gaugings(self) -> list[Finding]:
        points, problems = self.gauging_set.points() if self.gauging_set else ((), ())
        placed, needs = {point.row for point in self.rating.request.points}, self.rating.fit.input.model.NEEDS
        problems += tuple(
            Problem(needs, Message.tr("gauging {number}", number=point.row + 1), ("gauging", point.row))
            for point in points
            if point.row not in placed
        )
        by_row = {int(problem.field[1]): problem for problem in reversed(problems)}
        rows = sorted(row for row in by_row if self.gaugings[row].active)
        if not rows:
            return []
        summary = Message.tr("Gaugings left out as incomplete or wrong: {count}.", count=len(rows))
        found = [Finding("unusable", "warning", summary, Message.tr("Mend or untick them."), True, rows[0])]
        for row in rows[:_MAX_LISTED]:
            text = Message.tr("Left out: {place}: {cause}", place=by_row[row].place, cause=by_row[row].cause)
            found.append(Finding("unusable", "note", text, row=row))
        return found
