"""A current flood-frequency study together with the curves behind it."""

from __future__ import annotations

import math
from dataclasses import dataclass

from ..analysis.checks.finding import Finding
from ..analysis.checks.floods import findings
from ..analysis.floods.frequency import Floods
from ..analysis.floods.laws import LAW_NAMES
from ..common.messages import Message, tr
from ..common.numbers import entry_text
from ..common.units import Unit, discharge_text
from .flood_frequency import FloodFrequency
from .rated_curve import RatedCurve, passed_on
from .shown import Checked


@dataclass(frozen=True)
class ShownFloods(Checked):
    station: str
    component: FloodFrequency
    floods: Floods
    curves: tuple[RatedCurve, ...]

    def describe(self) -> list[str]:
        study, model = self.component, self.floods.request.model
        lines = [
            tr(
                "Law: {law}. Years start in month {month}, and are named after the year in which they start.",
                law=LAW_NAMES[study.law],
                month=study.first_month,
            )
        ]
        if study.law == "GEV":
            lines.append(
                tr(
                    "The prior of the shape is {prior}. Above 0 the tail is heavy; below 0 it is bounded.",
                    prior=study.shape.describe(Unit()),
                )
            )
        lines += [tr("Curve: {name}.", name=curve.component.name) for curve in self.curves]
        for span in model.spans:
            if span.threshold:
                lines.append(
                    tr(
                        "From {first} to {last}, every flood above {discharge} is known.",
                        first=span.first,
                        last=span.last,
                        discharge=discharge_text(span.threshold),
                    )
                )
            if span.sd:
                lines.append(
                    tr(
                        "From {first} to {last}, discharges share an error of ± {percent} %.",
                        first=span.first,
                        last=span.last,
                        percent=entry_text(200 * span.sd, 6),
                    )
                )
        for flood in model.floods:
            low, high = discharge_text(flood.low), discharge_text(flood.high)
            lines.append(
                tr("The flood of {year} lay between {low} and {high}.", year=flood.year, low=low, high=high)
                if flood.high < math.inf
                else tr("The flood of {year} exceeded {low}.", year=flood.year, low=low)
            )
        return [*lines, tr("Seed: {seed}.", seed=entry_text(study.seed))]

    def check(self) -> list[Finding]:
        found = [*findings(self.floods), *passed_on(self.curves)]
        if beyond := sum(each.is_extrapolated for each in self.floods.used):
            text = Message.tr("Maxima above the highest gauging: {count}.", count=beyond)
            found.append(
                Finding(
                    "ungauged", "note", text, Message.tr("They rest on the hydraulics that you described.")
                )
            )
        return found
