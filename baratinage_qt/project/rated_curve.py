"""A current rating together with the names and gaugings around it: what is shown and exported."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

from ..analysis.checks.finding import Finding
from ..analysis.checks.report import findings
from ..analysis.rating import Rating
from ..common.messages import Message
from ..hydraulics.control import Control
from ..records.gaugings import Gauging
from .components import AnyConfiguration, GaugingSet, Rateable
from .configuration import Configuration
from .project import Project

_MAX_LISTED = 5


@dataclass(frozen=True)
class RatedCurve:
    station: str
    component: Rateable
    configuration: AnyConfiguration
    gauging_set: GaugingSet | None
    rating: Rating

    @classmethod
    def of(cls, project: Project, component: Rateable, rating: Rating) -> RatedCurve:
        """`rating` answers the component's current request."""
        if isinstance(component, AnyConfiguration):
            return cls(project.station, component, component, None, rating)
        configuration = project.configuration(component.configuration)
        assert configuration, "a curve with a request has a configuration"
        return cls(
            project.station, component, configuration, project.find(GaugingSet, component.gaugings), rating
        )

    @property
    def gaugings(self) -> tuple[Gauging, ...]:
        return self.gauging_set.gaugings if self.gauging_set else ()

    @property
    def controls(self) -> tuple[Control, ...]:
        return self.configuration.controls if isinstance(self.configuration, Configuration) else ()

    @cached_property
    def findings(self) -> list[Finding]:
        """Warnings first."""
        found = findings(self.rating, self.gaugings, self.controls) + self._unusable_gaugings()
        return sorted(found, key=lambda finding: finding.level != "warning")

    @property
    def warnings(self) -> list[Finding]:
        return [finding for finding in self.findings if finding.level == "warning"]

    @property
    def verdict(self) -> str:
        first_of_each = {finding.check: finding for finding in reversed(self.findings) if finding.headline}
        return " ".join(str(finding.text) for finding in self.findings if finding in first_of_each.values())

    def _unusable_gaugings(self) -> list[Finding]:
        problems = self.gauging_set.points()[1] if self.gauging_set else ()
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
