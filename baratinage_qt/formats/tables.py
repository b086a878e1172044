"""The tables of a rating, built once for the window, the terminal, CSV and the workbook."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date, datetime

import numpy as np

from ..analysis.bands import Bands
from ..analysis.comparison import percent_difference
from ..analysis.rating import Rating
from ..analysis.stages import stage_decimals
from ..common.messages import tr
from ..common.numbers import Entry, decimals_for
from ..hydraulics.priors import LAWS
from ..project.compared_curves import ComparedCurves
from ..project.rated_curve import RatedCurve
from ..records.times import parse_time

Value = float | str | date | datetime | None


@dataclass(frozen=True)
class Column:
    """`decimals` is for display: one count, one a row, or None for three significant figures."""

    title: str
    values: Sequence[Value]
    decimals: int | Sequence[int] | None = None

    def value(self, row: int) -> Value:
        value = self.values[row]
        return None if isinstance(value, float) and not math.isfinite(value) else value

    def decimals_at(self, row: int) -> int:
        value = self.values[row]
        if self.decimals is None:
            return min(9, decimals_for(value)) if isinstance(value, float) else 0
        return self.decimals if isinstance(self.decimals, int) else self.decimals[row]

    def text(self, row: int) -> str:
        value = self.value(row)
        if isinstance(value, float):
            decimals = self.decimals_at(row)
            return f"{round(value, decimals) + 0.0:.{decimals}f}"
        return "" if value is None else str(value)


@dataclass(frozen=True)
class Table:
    columns: Sequence[Column]
    muted: frozenset[int] = frozenset()  # rows that are extrapolated or left out

    def __len__(self) -> int:
        return len(self.columns[0].values)


def rating_table(bands: Bands) -> Table:
    columns = [
        Column(tr("Stage (m)"), bands.stage.tolist(), stage_decimals(bands.stage)),
        Column(tr("Discharge (m³/s)"), bands.maxpost.tolist()),
        Column(tr("Parametric low (m³/s)"), bands.parametric_low.tolist()),
        Column(tr("Parametric high (m³/s)"), bands.parametric_high.tolist()),
    ]
    if not np.isnan(bands.total_low).all():
        columns.append(Column(tr("Total low (m³/s)"), bands.total_low.tolist()))
        columns.append(Column(tr("Total high (m³/s)"), bands.total_high.tolist()))
    mark = tr("extrapolated")
    columns.append(Column(tr("Remark"), [mark if outside else None for outside in bands.extrapolated]))
    return Table(columns, frozenset(np.flatnonzero(bands.extrapolated).tolist()))


def parameter_table(rating: Rating) -> Table:
    parameters = rating.parameters
    decimals = [parameter.decimals for parameter in parameters]
    laws = [str(LAWS[p.prior.law][0]) if p.prior else tr("derived") for p in parameters]
    diagnostics = [parameter.diagnostics for parameter in parameters]
    conflict = tr("contradicts its prior")
    return Table(
        [
            Column(tr("Parameter"), [parameter.symbol for parameter in parameters]),
            Column(tr("MaxPost"), [parameter.maxpost for parameter in parameters], decimals),
            Column(tr("2.5 %"), [parameter.quantiles[0] for parameter in parameters], decimals),
            Column(tr("Median"), [parameter.quantiles[1] for parameter in parameters], decimals),
            Column(tr("97.5 %"), [parameter.quantiles[2] for parameter in parameters], decimals),
            Column(tr("Prior"), laws),
            Column(tr("Prior 2.5 %"), [parameter.prior_interval[0] for parameter in parameters], decimals),
            Column(tr("Prior 97.5 %"), [parameter.prior_interval[1] for parameter in parameters], decimals),
            Column(tr("ESS"), [found.ess if found else None for found in diagnostics], 0),
            Column(tr("R-hat"), [found.rhat if found else None for found in diagnostics], 3),
            Column(tr("Remark"), [conflict if p.contradicts_prior else None for p in parameters]),
        ]
    )


def gauging_table(curve: RatedCurve) -> Table:
    """Every gauging of the set, used or not, against the curve."""
    gaugings, residuals = curve.gaugings, curve.rating.residuals
    count = len(gaugings)
    rated: list[Value] = [None] * count
    percent, uncertainty = list(rated), [gauging.u_discharge_pct for gauging in gaugings]
    remarks: list[Value] = [tr("incomplete or wrong")] * count
    used, agrees = set(), residuals.agrees
    for index, point in enumerate(curve.rating.request.points):
        rated[point.row], percent[point.row] = float(residuals.rated[index]), float(residuals.percent[index])
        uncertainty[point.row] = 200 * point.sd / point.discharge if point.discharge else None
        remarks[point.row] = None if agrees[index] else tr("disagrees with the curve")
        if point.active:
            used.add(point.row)
    yes, no = tr("yes"), tr("no")
    return Table(
        [
            Column(tr("No."), [float(row + 1) for row in range(count)], 0),
            Column(tr("Date"), [_moment(gauging.time) for gauging in gaugings]),
            _as_typed(tr("Stage (m)"), [gauging.stage for gauging in gaugings]),
            _as_typed(tr("Discharge (m³/s)"), [gauging.discharge for gauging in gaugings]),
            Column(tr("Uncertainty (± %)"), uncertainty, 1),
            Column(tr("Stage uncertainty (± m)"), [gauging.u_stage for gauging in gaugings], 3),
            Column(tr("Used"), [yes if row in used else no for row in range(count)]),
            Column(tr("Curve (m³/s)"), rated),
            Column(tr("Difference (%)"), percent, 1),
            Column(tr("Check"), remarks),
            Column(tr("Method"), [gauging.method for gauging in gaugings]),
            Column(tr("Grade"), [gauging.grade for gauging in gaugings]),
            Column(tr("Group"), [gauging.group for gauging in gaugings]),
            Column(tr("Operator"), [gauging.operator for gauging in gaugings]),
            Column(tr("Comment"), [gauging.comment for gauging in gaugings]),
        ],
        frozenset(range(count)) - used,
    )


def draws_table(rating: Rating) -> Table:
    """Every kept draw, chain after chain, under the parameters' plain names."""
    fit, model = rating.fit, rating.fit.input.model
    values = dict(zip(fit.input.names, fit.draws.reshape(len(fit.draws), -1), strict=True))
    values |= zip(model.derived_names, model.derived(fit.input.split(fit.draws)[0]), strict=True)
    chain = np.repeat(np.arange(1.0, len(fit.log_posterior) + 1), fit.log_posterior.shape[1])
    columns = [("chain", chain), *values.items(), ("log_posterior", fit.log_posterior.ravel())]
    return Table([Column(name, column.tolist()) for name, column in columns])


def comparison_table(compared: ComparedCurves) -> Table:
    reference = compared.ratings[0].table
    columns = [Column(tr("Stage (m)"), reference.stage.tolist(), stage_decimals(reference.stage))]
    for index, (name, rating) in enumerate(zip(compared.names, compared.ratings, strict=True)):
        columns.append(Column(tr("{curve} (m³/s)", curve=name), rating.table.maxpost.tolist()))
        if index:
            columns.append(
                Column(
                    tr("{curve}: difference (%)", curve=name),
                    percent_difference(rating.table, reference).tolist(),
                    1,
                )
            )
        low, high = rating.table.widest
        band = tr("prior") if rating.fit.is_prior else tr("total")
        columns += [
            Column(tr("{curve}: {band} low", curve=name, band=band), low.tolist()),
            Column(tr("{curve}: {band} high", curve=name, band=band), high.tolist()),
        ]
    return Table(columns)


def ranking_table(compared: ComparedCurves) -> Table:
    scores = compared.ranking[0]
    verdicts = [
        tr("clearly behind") if score.is_clearly_behind else tr("about as good") for score in scores[1:]
    ]
    return Table(
        [
            Column(tr("Curve"), [compared.names[score.index] for score in scores]),
            Column(tr("Verdict"), [tr("best"), *verdicts][: len(scores)]),
            Column(tr("Leave-one-out score"), [score.total for score in scores], 1),
            Column(tr("Behind the best"), [score.behind for score in scores], 1),
            Column(tr("± (95 %)"), [2 * score.standard_error for score in scores], 1),
            Column(tr("Gaugings scored roughly"), [float(score.rough) for score in scores], 0),
        ]
    )


def _as_typed(title: str, entries: list[Entry]) -> Column:
    """With enough decimals for the smallest value, and at least millimetres where they were measured."""
    numbers = np.array([entry for entry in entries if isinstance(entry, float)] or [0.0])
    smallest = np.abs(numbers[numbers != 0]).min(initial=np.inf)
    return Column(title, entries, min(stage_decimals(numbers), max(3, decimals_for(smallest))))


def _moment(text: str) -> Value:
    moment = parse_time(text)
    if moment is None:
        return text
    return moment.date() if len(text) == 10 else moment
