"""A current rating together with the names and gaugings around it: what is shown and exported."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

from ..analysis.checks import Finding, findings
from ..analysis.rating import Rating
from ..common.messages import Message
from ..records.gaugings import Gauging
from .components import Configuration, GaugingSet, Rateable
from .project import Project

_MAX_LISTED = 5


@dataclass(frozen=True)
class RatedCurve:
    station: str
    component: Rateable
    configuration: Configuration
    gauging_set: GaugingSet | None
    rating: Rating

    @classmethod
    def of(cls, project: Project, component: Rateable, rating: Rating) -> RatedCurve:
        """`rating` answers the component's current request."""
        if isinstance(component, Configuration):
            return cls(project.station, component, component, None, rating)
        configuration = project.find(Configuration, component.configuration)
        assert configuration, "a curve with a request has a configuration"
        return cls(
            project.station, component, configuration, project.find(GaugingSet, component.gaugings), rating
        )

    @property
    def gaugings(self) -> tuple[Gauging, ...]:
        return self.gauging_set.gaugings if self.gauging_set else ()

    @cached_property
    def findings(self) -> list[Finding]:
        """Warnings first."""
        found = findings(self.rating, self.gaugings) + self._unusable_gaugings()
        return sorted(found, key=lambda finding: finding.level != "warning")

    @property
    def warnings(self) -> list[Finding]:
        return [finding for finding in self.findings if finding.level == "warning"]

    @property
    def verdict(self) -> str:
        return " ".join(str(finding.text) for finding in self.findings if finding.headline)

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
