"""Checks of the computation itself."""

from collections.abc import Iterator

from ...common.messages import Message
from ...common.numbers import significant
from ..fit import METHOD
from ..rating import Rating
from .finding import Finding


def method(rating: Rating) -> Iterator[Finding]:
    if rating.fit.method != METHOD:
        yield Finding(
            "method",
            "warning",
            Message.tr("Computed by another version of the program."),
            Message.tr("Press Compute to bring it up to date."),
            headline=True,
        )


def prior_only(rating: Rating) -> Iterator[Finding]:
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


def convergence(rating: Rating) -> Finding:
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
            "Narrow the vaguest priors, exponents first, or remove a control that the gaugings do not show.",
            name=next(each.symbol for each in rating.parameters if each.name == worst),
            rhat=significant(diagnostics.rhat),
            ess=round(diagnostics.ess),
        ),
        headline=True,
    )
