"""Whether to trust a flood-frequency study."""

from collections.abc import Iterator, Sequence

import numpy as np

from ...common.messages import Message
from ...common.numbers import significant, trimmed
from ...common.units import discharge_text
from ..floods.frequency import Floods, Test
from ..floods.laws import LAW_NAMES
from .finding import Finding

FAR = 3  # times the years known, beyond which a return period is a far extrapolation
_SHORT = 20  # years


def _listed(years: Sequence[int]) -> str:
    return ", ".join(map(str, years[:12])) + f" (+{len(years) - 12})" * (len(years) > 12)


def years_text(years: float) -> str:
    return significant(float(f"{years:.2g}"), 2) if years < 1e6 else str(Message.tr("over a million"))


def findings(made: Floods) -> Iterator[Finding]:
    table = made.table
    row = int(np.argmin(np.abs(np.log(table.years / 100))))
    text = Message.tr(
        "The {years}-year flood is {discharge}, between {low} and {high}.",
        years=trimmed(table.years[row]),
        discharge=discharge_text(table.maxpost[row]),
        low=discharge_text(table.total[0, row]),
        high=discharge_text(table.total[1, row]),
    )
    share = Message.tr(
        "Errors in the maxima make {percent} % of that uncertainty, and the shortness of the record the rest.",
        percent=round(table.streamflow_share[row]),
    )
    is_exact = made.fit.modes.shape[1] == 1
    yield Finding(
        "quantile",
        "good",
        text,
        Message.tr("The maxima have no errors of their own, so this interval is too narrow.")
        if is_exact
        else share,
        headline=True,
    )
    if not made.fit.converged:
        yield Finding(
            "convergence",
            "warning",
            Message.tr("Not converged: do not rely on these floods."),
            Message.tr("Try Gumbel's law, or do without the trend."),
            headline=True,
        )
    if made.return_period and made.request.discharge:
        best, low, high = map(years_text, made.return_period)
        text = Message.tr(
            "{discharge} has a return period of {years} years, between {low} and {high}.",
            discharge=discharge_text(made.request.discharge),
            years=best,
            low=low,
            high=high,
        )
        yield Finding("return period", "note", text)
    yield from _record(made)
    yield from _stationarity(made)
    if far := [years for years in table.years if years > FAR * made.years_known]:
        text = Message.tr(
            "From {years} years on, floods are extrapolated far beyond the {count} years known.",
            years=trimmed(far[0]),
            count=made.years_known,
        )
        yield Finding(
            "extrapolation",
            "note",
            text,
            Message.tr("They rest on the choice of law, which the interval does not allow for."),
            headline=True,
        )
    if (
        made.laws
        and (own := made.laws[made.request.model.law][0])
        > (best_aic := min(aic for aic, *_ in made.laws.values())) + 4
    ):
        better = next(law for law, (aic, *_) in made.laws.items() if aic == best_aic)
        text = Message.tr(
            "The {law} law fits these maxima clearly better (by {points} points of AIC).",
            law=LAW_NAMES[better],
            points=round(own - best_aic),
        )
        yield Finding("law", "note", text, Message.tr("Compare the laws before you choose."))


def _record(made: Floods) -> Iterator[Finding]:
    used = [each.year for each in made.used]
    discharge = np.array([each.discharge for each in made.used])
    text = Message.tr(
        "It rests on {count} annual maxima, from {first} to {last}.",
        count=len(used),
        first=used[0],
        last=used[-1],
    )
    advice = (
        Message.tr("That is few: the rarer floods are little more than a guess.")
        if len(used) < _SHORT
        else None
    )
    yield Finding("years", "warning" if advice else "good", text, advice, headline=True)
    if short := [
        each.year
        for each in made.years
        if not each.is_used and not each.is_floor and each.coverage < made.request.maxima.least_coverage
    ]:
        text = Message.tr("Left out as incomplete: {years}.", years=_listed(short))
        is_inside = any(
            used[0] < year < used[-1] for year in short
        )  # a record seldom starts and ends with a year
        yield Finding(
            "incomplete",
            "warning" if is_inside else "note",
            text,
            Message.tr(
                "If a year's flood was recorded, list that year to use it. A gap caused by a flood hides it."
            ),
            headline=True,
        )
    if floors := [each.year for each in made.years if each.is_floor]:
        text = Message.tr("Years whose highest stage has no discharge: {years}.", years=_listed(floors))
        advice = Message.tr(
            "Their floods count only as larger than their highest flow. Use a curve that holds in floods, or "
            "type them in."
        )
        yield Finding("unrated", "warning", text, advice, headline=True)
    if doubtful := [each.year for each in made.used if each.is_doubtful]:
        text = Message.tr(
            "Years whose flood may lie in a gap or an excluded span: {years}.", years=_listed(doubtful)
        )
        advice = Message.tr(
            "Then the design floods are too low. List each year, with its true maximum if it is another."
        )
        yield Finding("hidden", "warning", text, advice, headline=True)
    if partial := [each.year for each in made.used if each.coverage < 0.98]:
        yield Finding(
            "partial",
            "note",
            Message.tr("Used though incomplete: {years}.", years=_listed(partial)),
            Message.tr("Check that their floods did not fall in a gap."),
        )
    if missing := sorted(set(range(used[0], used[-1])) - {each.year for each in made.years}):
        yield Finding(
            "gaps",
            "warning",
            Message.tr("Years with no maximum: {years}.", years=_listed(missing)),
            Message.tr(
                "They are taken to be like the others. Type them in if they are known. A year that is listed "
                "because its flood was large belongs among the historical floods."
            ),
            headline=True,
        )
    if dry := [each.year for each in made.used if each.discharge <= 0]:
        yield Finding(
            "zeros",
            "warning",
            Message.tr("Years with a maximum of zero: {years}.", years=_listed(dry)),
            Message.tr("These laws do not suit a river with dry years. If they are gaps, leave them out."),
            headline=True,
        )
    if len(np.unique(discharge)) < 0.7 * len(discharge):
        yield Finding(
            "ties",
            "warning",
            Message.tr("Many maxima are equal."),
            Message.tr("Look for a sensor's limit, or for coarse rounding."),
            headline=True,
        )


def _stationarity(made: Floods) -> Iterator[Finding]:
    def tested(check: str, test: Test, text: Message, advice: Message) -> Finding:
        is_fault = test.share > 0.5 and not made.request.model.has_trend
        return Finding(
            check,
            "warning" if is_fault else "note" if test.share > 0.5 else "good",
            text,
            advice,
            headline=is_fault,
        )

    trend, jump = made.trend, made.jump
    if trend.share > 0.5:
        text = (
            Message.tr("Floods seem to grow with time.")
            if trend.detail > 0
            else Message.tr("Floods seem to shrink with time.")
        )
    else:
        text = Message.tr("The maxima show no clear trend.")
    advice = Message.tr(
        "The Mann-Kendall test finds none in {percent} % of the realisations.",
        percent=round(100 * (1 - trend.share)),
    )
    yield tested("trend", trend, text, advice)
    text = (
        Message.tr("The maxima seem to jump in {year}.", year=jump.detail)
        if jump.share > 0.5
        else Message.tr("They show no clear jump.")
    )
    advice = Message.tr(
        "The Pettitt test finds none in {percent} % of the realisations.",
        percent=round(100 * (1 - jump.share)),
    )
    yield tested("jump", jump, text, advice)
    if made.request.model.has_trend:
        yield Finding(
            "horizon",
            "note",
            Message.tr("With a trend, the floods given are those of {year}.", year=made.used[-1].year),
            headline=True,
        )
