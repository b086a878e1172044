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
from ...records.times import DAY
from ..series.calendar import links, periods_of
from ..series.extremes import Extremes
from ..series.flows import Curves, HydrographRequest
from ..series.limnigraph import limnigraph, steps_between
from ..series.marks import Mark
from ..series.realisations import DRAWS, Realisations

_FLOOD_STEPS = 3  # fewer are a spike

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
    days: Array | None = None  # the share of each that a series covers
    is_used: bool = True
    is_extrapolated: bool = False
    is_doubtful: bool = False  # its flood may lie in a gap, or in an excluded span
    unrated_day: int | None = None  # on which the river stood higher, with no discharge

    @property
    def coverage(self) -> float:
        return 1.0 if self.days is None else float(self.days.mean())

    @property
    def is_floor(self) -> bool:
        """Its flood is known only to exceed this discharge."""
        return self.unrated_day is not None


def annual_maxima(request: MaximaRequest, progress: Progress) -> list[Year]:
    """In order. Raises InputError."""
    rng, years = np.random.default_rng(request.seed), dict[int, Year]()
    for index, series in enumerate(request.series):
        part = part_of(progress, index / len(request.series), (index + 1) / len(request.series))
        for found in _of_series(series, request.first_month, rng.permutation(DRAWS), part):
            found = _joined(found, years[found.year]) if found.year in years else found
            is_used = found.coverage >= request.least_coverage and not found.is_floor
            years[found.year] = replace(found, is_used=is_used)
    for found in _of_table(request.table, rng) if request.table else ():
        if found.year not in years or not years[found.year].is_used:
            years[found.year] = found
    for index, typed in enumerate(request.typed):
        if typed.discharge is not None:
            years[typed.year] = Year(typed.year, typed.discharge, np.full(DRAWS, typed.discharge), "typed")
        elif typed.year not in years:
            cause = Message.tr("{year} has no maximum. Type its discharge.", year=typed.year)
            raise InputError.at("", cause, "years", index, "discharge")
        found = years[typed.year]
        # Listing a year says that its maximum is right, or that nothing is to be made of it.
        found = replace(found, is_used=typed.is_used, is_doubtful=False, unrated_day=None)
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


def _joined(first: Year, second: Year) -> Year:
    """Of two stations, which may have run side by side."""
    assert first.days is not None and second.days is not None
    days = np.maximum(first.days, second.days)
    unrated = (each.unrated_day for each in (first, second) if each.unrated_day is not None)
    return replace(
        max(first, second, key=lambda each: each.discharge),
        draws=np.maximum(first.draws, second.draws),
        days=days,
        unrated_day=next((day for day in unrated if days[day] < 1), None),
    )


def _of_series(
    request: HydrographRequest, first_month: int, order: Array, progress: Progress
) -> Iterator[Year]:
    stages = limnigraph(request.stages)
    curves = Curves(request, stages)
    discharge, realisations = curves.maxpost(stages.stage), Realisations(request, stages, curves)
    calendar, is_linked = periods_of(stages, discharge, stages.marks, first_month), links(stages, discharge)
    periods, by_day = calendar["year"], calendar["day"]
    extremes = Extremes(realisations, periods, discharge, highest=True)
    highest, times = extremes.best()
    numbers = periods.edges.astype("M8[s]").astype("M8[Y]").astype(int) + 1970
    coverage = np.pad(by_day.coverage, 366)
    # Steps that are valid for no curve belong to another station, or another series.
    unrated = np.where(
        np.isnan(discharge) & (curves.of_step >= 0), np.nan_to_num(stages.stage, nan=-np.inf), -np.inf
    )
    excluded = np.where(stages.marks & Mark.EXCLUDED.value, request.stages.record.stage.values, -np.inf)
    for rows, draws in extremes.totals():
        progress(rows[-1] / len(highest))
        for row, own in zip(rows.tolist(), draws, strict=True):
            start, end = periods.edges[row : row + 2]
            steps = steps_between(stages.time, start, end - 1)
            peak = min(int(np.searchsorted(stages.time, times[row])), len(discharge) - 1)
            stage, first_day = stages.stage[peak], 366 + (start - by_day.edges[0]) // DAY
            is_hidden = unrated[steps].max(initial=-np.inf) > stage
            yield Year(
                int(numbers[row]),
                float(highest[row]),
                np.where(np.isnan(own), highest[row], own)[order],
                "series",
                times[row],
                coverage[first_day : first_day + (end - start) // DAY],
                is_extrapolated=bool(
                    stage > max(curves.fits[curves.of_step[peak]].input.stage, default=-np.inf)
                ),
                is_doubtful=not is_linked[max(0, peak - 1) : min(peak + 1, len(discharge) - 1)].all()
                or bool(np.sum(excluded[steps] > stage) >= _FLOOD_STEPS),
                unrated_day=int((stages.time[steps][unrated[steps].argmax()] - start) // DAY)
                if is_hidden
                else None,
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
