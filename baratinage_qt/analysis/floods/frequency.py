"""A flood-frequency study with all that is shown of it, computed in one go away from the window."""

from __future__ import annotations

import time
from collections.abc import Callable
from dataclasses import dataclass, field
from dataclasses import replace as changed

import numpy as np
from msgspec import Struct
from msgspec.structs import replace

from ...common.arrays import Array
from ...common.messages import InputError, Message
from ...common.progress import Progress, part_of, unwatched
from .fitting import LawFit, fit_law
from .laws import LAW_NAMES, FloodLaw, is_logarithmic, probability, quantile
from .likelihood import FloodModel, OldFlood
from .maxima import MaximaRequest, Year, annual_maxima
from .trends import mann_kendall, pettitt

LEAST_YEARS = 5
_LENGTHS = 7  # of the record-length study
_LIGHT = 100  # realisations, there


class FloodRequest(Struct, frozen=True):
    """All that a study depends on."""

    maxima: MaximaRequest
    model: FloodModel = FloodModel()
    return_periods: tuple[float, ...] = (2, 5, 10, 20, 50, 100, 1000)  # years
    discharge: float | None = None  # m³/s, whose return period is wanted


@dataclass(frozen=True, eq=False)
class Quantiles:
    """In m³/s, one value a return period. Bounds have shape [2, m], at 95 %."""

    years: Array
    maxpost: Array
    streamflow: Array  # from the errors of the maxima alone
    sampling: Array  # from the shortness of the record alone
    total: Array
    streamflow_share: Array  # of the total variance, in percent


@dataclass(frozen=True)
class Test:
    share: float  # of the realisations in which it is significant at 5 %
    detail: int  # Mann-Kendall's sign, or the year of Pettitt's jump


@dataclass(frozen=True, eq=False)
class Floods:
    """Until it `is_whole`, the other laws and the record lengths are still to come."""

    request: FloodRequest
    years: list[Year]
    fit: LawFit
    table: Quantiles
    curve: Quantiles  # for the plot
    trend: Test
    jump: Test
    return_period: tuple[float, float, float] | None  # of the request's discharge: MaxPost, low, high
    seconds: float  # of the fit
    laws: dict[FloodLaw, tuple[float, Array, Array]] = field(
        default_factory=dict
    )  # AIC; MaxPost curve and table
    lengths: dict[int, Quantiles] = field(default_factory=dict)  # by the number of latest years kept
    is_whole: bool = False

    @property
    def used(self) -> list[Year]:
        return [each for each in self.years if each.is_used]

    @property
    def years_known(self) -> int:
        """With those in which only large floods would have been noticed."""
        model = self.fit.model
        spans = (range(span.first, span.last + 1) for span in model.spans if span.threshold)
        return len({each.year for each in self.used}.union(*spans, (flood.year for flood in model.floods)))


def quantiles(fit: LawFit, years: Array) -> Quantiles:
    def of(values: Array) -> Array:
        return quantile(fit.model.law, years[:, np.newaxis], *values[:3])

    streamflow, total = of(fit.modes), of(fit.total)
    bounds = [np.quantile(each, [0.025, 0.975], axis=1) for each in (streamflow, of(fit.sampling), total)]
    # From the widths, since a heavy tail would leave variances to a few draws.
    share = 100 * np.minimum(1, np.diff(bounds[0], axis=0) / np.diff(bounds[2], axis=0))[0] ** 2
    return Quantiles(years, of(fit.best[:, np.newaxis])[:, 0], bounds[0], bounds[1], bounds[2], share)


def main_fit(request: FloodRequest, progress: Progress = unwatched) -> Floods:
    """Raises InputError."""
    years, model = annual_maxima(request.maxima, part_of(progress, 0, 0.3)), request.model
    numbers, discharge, draws = _arrays([each for each in years if each.is_used])
    # Leaving out the years whose floods were too high to rate would leave out the largest.
    known = {flood.year for flood in model.floods}
    floors = [
        OldFlood(each.year, each.discharge) for each in years if each.is_floor and each.year not in known
    ]
    if floors and len(numbers) < LEAST_YEARS:
        cause = Message.tr(
            "in {count} years the river rose above what its curve can rate, which leaves too few maxima. Use "
            "a curve that holds in floods.",
            count=len(floors),
        )
        raise InputError.at("", cause, "maxima")
    _refuse(model, numbers, discharge)
    model = replace(model, floods=(*model.floods, *floors))
    began = time.perf_counter()
    fit = fit_law(model, numbers, discharge, draws, request.maxima.seed, part_of(progress, 0.3, 1))
    table, seconds = (
        quantiles(fit, np.array(request.return_periods, dtype=float)),
        time.perf_counter() - began,
    )
    (drift, sign), (step, index) = mann_kendall(draws), pettitt(draws)
    asked = None
    if request.discharge is not None:
        best, total = (
            1 - probability(model.law, np.array(request.discharge), *values[:3])
            for values in (fit.best, fit.total)
        )
        with np.errstate(divide="ignore"):
            maxpost, low, high = (1 / np.array([best, *np.quantile(total, [0.975, 0.025])])).tolist()
        asked = (maxpost, low, high)
    plotted = 1 + np.geomspace(1 / (len(numbers) + 20), max(1000, *request.return_periods), 36)
    tests = (
        Test(float(np.mean(drift < 0.05)), int(np.sign(sign.sum()))),
        Test(float(np.mean(step < 0.05)), int(numbers[int(np.median(index))])),
    )
    return Floods(request, years, fit, table, quantiles(fit, plotted), *tests, asked, seconds)


def floods(
    request: FloodRequest, progress: Progress = unwatched, interim: Callable[[Floods], None] = lambda _: None
) -> Floods:
    """`interim` is given the main fit. Raises InputError."""
    made = main_fit(request, part_of(progress, 0, 0.35))
    interim(made)
    (numbers, discharge, draws), model, seed = _arrays(made.used), made.fit.model, request.maxima.seed
    laws, lengths = {}, {}
    for number, law in enumerate(LAW_NAMES):
        if discharge.min() > 0 or not is_logarithmic(law):
            part = part_of(progress, 0.35 + 0.06 * number, 0.41 + 0.06 * number)
            fit = (
                made.fit
                if law == model.law
                else fit_law(replace(model, law=law), numbers, discharge, None, seed, part)
            )
            curve, table = (quantile(law, each.years, *fit.best[:3]) for each in (made.curve, made.table))
            laws[law] = (2 * len(fit.diagnostics) - 2 * fit.log_likelihood, curve, table)
    counts = np.unique(
        np.geomspace(min(15, len(numbers)), len(numbers), _LENGTHS).round().astype(int)
    ).tolist()
    spans = tuple(replace(span, threshold=None) for span in model.spans)
    floors = model.floods[len(request.model.floods) :]
    for number, count in enumerate(counts):
        part = part_of(progress, 0.6 + 0.4 * number / len(counts), 0.6 + 0.4 * (number + 1) / len(counts))
        if count < made.years_known and np.ptp(discharge[-count:]):
            fit = fit_law(
                replace(
                    model, spans=spans, floods=tuple(each for each in floors if each.year >= numbers[-count])
                ),
                numbers[-count:],
                discharge[-count:],
                draws[-count:, :_LIGHT],
                seed,
                part,
                is_hasty=True,
            )
            lengths[count] = quantiles(fit, made.table.years)
    return changed(made, laws=laws, lengths=lengths | {made.years_known: made.table}, is_whole=True)


def _arrays(years: list[Year]) -> tuple[Array, Array, Array]:
    return (
        np.array([each.year for each in years]),
        np.array([each.discharge for each in years]),
        np.array([each.draws for each in years]),
    )


def _refuse(model: FloodModel, years: Array, discharge: Array) -> None:
    if len(years) < LEAST_YEARS:
        raise InputError.at(
            "",
            Message.tr(
                "it needs at least {least} years, and {count} can be used. Incomplete years are left out.",
                least=LEAST_YEARS,
                count=len(years),
            ),
            "maxima",
        )
    if len(np.unique(discharge)) < 3 or np.unique(discharge, return_counts=True)[1].max() > len(years) / 2:
        raise InputError.at(
            "", Message.tr("most of the maxima are equal, so no law can be fitted to them."), "maxima"
        )
    if is_logarithmic(model.law) and discharge.min() <= 0:
        cause = Message.tr(
            "a law of ln Q cannot take the maximum of zero in {year}. Choose GEV or Gumbel.",
            year=int(years[discharge.argmin()]),
        )
        raise InputError.at("", cause, "law")
    for index, flood in enumerate(model.floods):
        if flood.year in years:
            raise InputError.at(
                "",
                Message.tr("{year} already has a recorded maximum. Keep one of the two.", year=flood.year),
                "floods",
                index,
                "year",
            )
