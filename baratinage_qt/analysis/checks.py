"""Whether to trust a rating, as findings in plain words."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Literal

from ..common.messages import Message
from ..common.numbers import significant, trimmed
from ..records.gaugings import Gauging
from .fit import METHOD
from .rating import Rating

Level = Literal["good", "note", "warning"]


@dataclass(frozen=True)
class Finding:
    """`headline` findings make up the one-line verdict. `row` is the gauging concerned."""

    check: str
    level: Level
    text: Message
    advice: Message | None = None
    headline: bool = False
    row: int | None = None

    def __str__(self) -> str:
        return f"{self.text} {self.advice}" if self.advice else str(self.text)


def findings(rating: Rating, gaugings: Sequence[Gauging]) -> list[Finding]:
    found = list(_method(rating))
    if rating.fit.is_prior:
        return [*found, *_prior_only(rating)]
    return [
        *found,
        _convergence(rating),
        *_agreement(rating, gaugings),
        *_contradicted_priors(rating),
        _extrapolation(rating),
    ]


def _method(rating: Rating) -> Iterator[Finding]:
    if rating.fit.method != METHOD:
        yield Finding(
            "method",
            "warning",
            Message.tr("Computed by another version of the program."),
            Message.tr("Press Compute to bring it up to date."),
            headline=True,
        )


def _prior_only(rating: Rating) -> Iterator[Finding]:
    yield Finding(
        "prior",
        "note",
        Message.tr("Prior curve, from the hydraulics alone."),
        Message.tr("It uses no gauging, so it has no structural error and no total band."),
        headline=True,
    )
    if rating.fit.feasible_share < 0.25:
        yield Finding(
            "feasible",
            "warning",
            Message.tr(
                "Only {share} % of the draws from the priors give a curve.",
                share=significant(100 * rating.fit.feasible_share, 2),
            ),
            Message.tr("Check that the activation stages rise from one control to the next."),
            headline=True,
        )


def _convergence(rating: Rating) -> Finding:
    if rating.fit.converged:
        return Finding("convergence", "good", Message.tr("Converged."), headline=True)
    worst = min(rating.fit.diagnostics, key=lambda name: rating.fit.diagnostics[name].ess)
    diagnostics = rating.fit.diagnostics[worst]
    return Finding(
        "convergence",
        "warning",
        Message.tr("Not converged: do not rely on this curve or its bands."),
        Message.tr(
            "The least settled parameter is {name} (R-hat {rhat}, ESS {ess}). "
            "Narrow the vaguest priors, or remove a control that the gaugings do not show.",
            name=rating.parameter(worst).symbol,
            rhat=significant(diagnostics.rhat),
            ess=round(diagnostics.ess),
        ),
        headline=True,
    )


def gauging_name(gauging: Gauging, row: int) -> Message:
    if gauging.time:
        return Message.tr("Gauging {number} of {date}", number=row + 1, date=gauging.time[:10])
    return Message.tr("Gauging {number}", number=row + 1)


def _agreement(rating: Rating, gaugings: Sequence[Gauging]) -> Iterator[Finding]:
    residuals = rating.residuals
    used = [(index, point) for index, point in enumerate(rating.request.points) if point.active]
    agrees = residuals.agrees
    apart = [(index, point) for index, point in used if not agrees[index]]
    # One in twenty falls outside a 95 % interval by chance; allow three standard deviations more.
    too_many = len(apart) > 0.05 * len(used) + 3 * math.sqrt(0.05 * 0.95 * len(used))
    yield Finding(
        "agreement",
        "warning" if too_many else "good",
        Message.tr(
            "{count} of {total} gaugings agree with the curve.", count=len(used) - len(apart), total=len(used)
        ),
        Message.tr("Check the controls, the gauging uncertainties and the error model.")
        if too_many
        else None,
        headline=True,
    )
    for index, point in apart:
        percent = residuals.percent[index]
        if math.isnan(percent):
            text = Message.tr("{gauging}, at {stage} m, found flow where the curve gives none.")
        elif percent > 0:
            text = Message.tr("{gauging}, at {stage} m, is {percent} % above the curve.")
        else:
            text = Message.tr("{gauging}, at {stage} m, is {percent} % below the curve.")
        described = Message.tr(
            text.template,
            gauging=gauging_name(gaugings[point.row], point.row),
            stage=trimmed(point.stage),
            percent=significant(abs(percent), 2),
        )
        yield Finding("gauging", "note", described, row=point.row)


def _contradicted_priors(rating: Rating) -> Iterator[Finding]:
    for parameter in rating.parameters:
        if parameter.contradicts_prior:
            low, high = parameter.prior_interval
            yield Finding(
                "prior conflict",
                "warning",
                Message.tr("The gaugings contradict the prior of {name}.", name=parameter.symbol),
                Message.tr(
                    "They give {value}, where the prior expects {low} to {high}. "
                    "Check this control's dimensions, the units and the gauge datum.",
                    value=parameter.text(parameter.maxpost),
                    low=parameter.text(low),
                    high=parameter.text(high),
                ),
                headline=True,
            )


def _extrapolation(rating: Rating) -> Finding:
    gauged = rating.fit.input.stage
    return Finding(
        "extrapolation",
        "note",
        Message.tr("Above {stage} m it is extrapolated.", stage=trimmed(max(gauged))),
        Message.tr(
            "The same holds below {stage} m. "
            "Outside the gauged range the curve rests on the controls that you described.",
            stage=trimmed(min(gauged)),
        ),
        headline=True,
    )
