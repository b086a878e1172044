"""Annual maxima with their realisations, from discharge series, from a table, or typed."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Literal

import numpy as np
from msgspec import Struct

from ...common.arrays import Array, Frozen
from ...common.messages import InputError, Message
from ...common.progress import Progress, part_of
from ...engine.noise import normal_strata
from ..series.calendar import periods_of
from ..series.extremes import Extremes
from ..series.flows import Curves, HydrographRequest
from ..series.limnigraph import limnigraph
from ..series.realisations import DRAWS, Realisations

Origin = Literal["series", "table", "typed"]


class MaximaTable(Struct, frozen=True):
    """As imported, in m³/s, one value a year. Unknown bounds are NaN."""

    year: Frozen
    discharge: Frozen
    low: Frozen  # of the 95 % interval
    high: Frozen
    realisations: Frozen | None = None  # [years, any number]

    def __post_init__(self) -> None:
        columns = [each.values for each in (self.year, self.discharge, self.low, self.high)]
        draws = self.realisations.values if self.realisations else np.ones((len(self.year), 1))
        if (
            any(each.shape != draws.shape[:1] for each in columns)
            or draws.ndim != 2
            or not draws.size
            or not np.isfinite(np.column_stack([*columns[:2], draws])).all()
        ):
            raise ValueError("the columns of a table of maxima do not go together")


class TypedYear(Struct, frozen=True):
    """None keeps the year's own discharge, or its own error."""

    year: int
    discharge: float | None = None  # m³/s
    sd_pct: float | None = None
    is_used: bool = True


class MaximaRequest(Struct, frozen=True):
    """Where sources share a year, a series counts before the table, and what is typed before both."""

    series: tuple[HydrographRequest, ...] = ()
    table: MaximaTable | None = None
    typed: tuple[TypedYear, ...] = ()
    first_month: int = 1
    least_coverage: float = 0.8
    seed: int = 1


@dataclass(frozen=True, eq=False)
class Year:
    year: int  # in which it starts
    discharge: float  # the MaxPost
    draws: Array  # [DRAWS]
    origin: Origin
    time: float = np.nan  # s
    coverage: float = 1.0
    is_used: bool = True
    is_extrapolated: bool = False


def annual_maxima(request: MaximaRequest, progress: Progress) -> list[Year]:
    """In order. Raises InputError."""
    rng, years = np.random.default_rng(request.seed), dict[int, Year]()
    for index, series in enumerate(request.series):
        part = part_of(progress, index / len(request.series), (index + 1) / len(request.series))
        for found in _of_series(series, request.first_month, rng.permutation(DRAWS), part):
            if other := years.get(found.year):
                higher = max(found, other, key=lambda each: each.discharge)
                found = replace(
                    higher,
                    draws=np.maximum(found.draws, other.draws),
                    coverage=min(1, found.coverage + other.coverage),
                )
            years[found.year] = replace(found, is_used=found.coverage >= request.least_coverage)
    for found in _of_table(request.table, rng) if request.table else ():
        if found.year not in years or not years[found.year].is_used:
            years[found.year] = found
    for index, typed in enumerate(request.typed):
        if typed.discharge is not None:
            years[typed.year] = Year(typed.year, typed.discharge, np.full(DRAWS, typed.discharge), "typed")
        elif typed.year not in years:
            cause = Message.tr("{year} has no maximum. Type its discharge.", year=typed.year)
            raise InputError.at("", cause, "years", index, "discharge")
        found = replace(years[typed.year], is_used=typed.is_used)
        if typed.sd_pct is not None:
            found = replace(
                found,
                draws=found.discharge * (1 + typed.sd_pct / 100 * rng.permutation(normal_strata(DRAWS))),
            )
        years[typed.year] = found
    # Gaussian errors can reach below zero, where no law of floods does.
    return [
        replace(each, draws=np.fmax(each.draws, each.discharge / 100)) for _, each in sorted(years.items())
    ]


def _of_series(
    request: HydrographRequest, first_month: int, order: Array, progress: Progress
) -> Iterator[Year]:
    stages = limnigraph(request.stages)
    curves = Curves(request, stages)
    discharge, realisations = curves.maxpost(stages.stage), Realisations(request, stages, curves)
    periods = periods_of(stages, discharge, stages.marks, first_month)["year"]
    extremes = Extremes(realisations, periods, discharge, highest=True)
    flows, times = extremes.flows(progress)
    numbers = periods.edges.astype("M8[s]").astype("M8[Y]").astype(int) + 1970
    for rows, draws in extremes.totals():
        for row, own in zip(rows.tolist(), draws, strict=True):
            own = np.where(np.isnan(own), flows.maxpost[row], own)
            step = min(int(np.searchsorted(stages.time, times[row])), len(discharge) - 1)
            is_beyond = stages.stage[step] > max(
                curves.fits[curves.of_step[step]].input.stage, default=-np.inf
            )
            coverage = float(periods.coverage[row])
            yield Year(
                int(numbers[row]),
                float(flows.maxpost[row]),
                own[order],
                "series",
                times[row],
                coverage,
                is_extrapolated=bool(is_beyond),
            )


def _of_table(table: MaximaTable, rng: np.random.Generator) -> Iterator[Year]:
    for row, (year, best, low, high) in enumerate(
        zip(
            *(each.values.tolist() for each in (table.year, table.discharge, table.low, table.high)),
            strict=True,
        )
    ):
        if table.realisations:
            draws = np.resize(table.realisations.values[row], DRAWS)
        else:
            # Each side has its own spread, so that a lopsided interval is kept.
            errors = rng.permutation(normal_strata(DRAWS)) / 2
            draws = best + errors * np.nan_to_num(np.where(errors < 0, best - low, high - best))
        yield Year(int(year), best, draws, "table")
