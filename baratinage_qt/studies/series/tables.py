"""The tables of a stage series and of a discharge series."""

from collections.abc import Iterator
from functools import cache

import numpy as np

from ...common.arrays import Array
from ...common.messages import Message, tr
from ...common.progress import Progress
from ...common.units import stage_text
from ...output.table import Column, Computed, Stream, Table, Where, measured
from ...records.stage import StageRecord
from ...records.times import clock_moment, offset_text
from ..stages.limnigraph import Limnigraph
from ..stages.marks import MARK_WORDS, Mark, mark_text
from .budget import SOURCES
from .calendar import Scale
from .checks import lasting
from .flows import Flows
from .hydrograph import Hydrograph, Statistic, Summary, total_realisations
from .realisations import DRAWS

SCALES: dict[Scale, Message] = {
    "step": Message.tr("Each step"),
    "day": Message.tr("Daily"),
    "week": Message.tr("Weekly"),
    "month": Message.tr("Monthly"),
    "year": Message.tr("Yearly"),
}
STATISTICS: dict[Statistic, Message] = {
    "mean": Message.tr("Mean"),
    "volume": Message.tr("Volume"),
    "minimum": Message.tr("Minimum"),
    "maximum": Message.tr("Maximum"),
}
_BOUNDS = (
    (Message.tr("Stage-error low"), Message.tr("Stage-error high")),
    (Message.tr("Parametric low"), Message.tr("Parametric high")),
    (Message.tr("Total low"), Message.tr("Total high")),
)


def quantity_of(statistic: Statistic) -> str:
    return "volume" if statistic == "volume" else "discharge"


def time_title(record: StageRecord) -> str:
    return tr("Time") + (f" (UTC{offset_text(record.utc_offset)})" if record.utc_offset is not None else "")


def _times(title: str, seconds: Array, *, as_days: bool) -> Column:
    def block(rows: slice) -> list[object]:
        # NaN becomes "not a time", and so None.
        part = seconds[rows]
        moments = np.where(
            np.isnan(part), np.datetime64("NaT"), np.nan_to_num(part).astype(np.int64).astype("M8[s]")
        )
        return list(moments.astype("M8[D]" if as_days else "M8[s]").tolist())

    return Column(title, Computed(len(seconds), block))


def _step_times(stages: Limnigraph) -> Column:
    record = stages.request.record
    return _times(time_title(record), stages.time, as_days=record.is_daily)


def _remarks(marks: Array) -> Column:
    text = cache(mark_text)
    return Column(tr("Remarks"), Computed(len(marks), lambda rows: list(map(text, marks[rows].tolist()))))


def _flags(record: StageRecord) -> list[Column]:
    return [Column(tr("Quality flag"), Computed(len(record), record.flag_texts))] if record.flags else []


def _flow_columns(name: str, quantity: str, flows: Flows, prefix: str = "") -> list[Column]:
    bounds = [
        measured(f"{prefix}{title}", quantity, bound)
        for titles, band in zip(_BOUNDS[::-1], flows.bounds[::-1], strict=True)
        for title, bound in zip(titles, band, strict=True)
    ]
    return [measured(name, quantity, flows.maxpost), *bounds]


def stage_table(stages: Limnigraph) -> Table:
    record = stages.request.record
    columns = [_step_times(stages), measured(tr("Stage"), "stage", stages.stage, 3)]
    if stages.request.edits:
        columns.append(measured(tr("As recorded"), "stage", record.stage.values, 3))
    if stages.has_errors:
        calibration, datum = stages.systematic
        columns += [
            measured(tr("Random ±"), "stage", 2 * stages.random_sd, 3),
            measured(tr("Calibration ±"), "stage", 2 * calibration.sd, 3),
            measured(tr("Calibration period"), "", calibration.group + 1, 0),
            measured(tr("Datum ±"), "stage", 2 * datum.sd, 3),
            measured(tr("Datum period"), "", datum.group + 1, 0),
            measured(tr("Missed peak"), "stage", stages.frequency_mean, 3),
        ]
    return Table(
        [*columns, *_flags(record), _remarks(stages.marks)], Where(stages.marks & Mark.EXCLUDED.value)
    )


def suspect_table(stages: Limnigraph) -> Table:
    found = stages.suspects

    def sizes(rows: slice) -> list[str]:
        return [
            str(lasting(each.size)) if each.mark == Mark.FLAT else stage_text(each.size)
            for each in found[rows]
        ]

    return Table(
        [
            Column(
                tr("What"),
                Computed(len(found), lambda rows: [str(MARK_WORDS[each.mark]) for each in found[rows]]),
            ),
            Column(
                tr("From"),
                Computed(len(found), lambda rows: [clock_moment(stages.time[s.first]) for s in found[rows]]),
            ),
            Column(
                tr("To"),
                Computed(len(found), lambda rows: [clock_moment(stages.time[s.last]) for s in found[rows]]),
            ),
            Column(tr("Size"), Computed(len(found), sizes)),
        ]
    )


def step_table(made: Hydrograph) -> Table:
    other = made.curves.auxiliary
    further = {tr("Stage shift"): made.stages.shift, tr("Auxiliary stage"): other.stage if other else None}
    columns = [
        _step_times(made.stages),
        measured(tr("Stage"), "stage", made.stages.unshifted, 3),
        *(measured(name, "stage", values, 3) for name, values in further.items() if values is not None),
        *_flow_columns(tr("Discharge"), "discharge", made.steps),
        *_flags(made.request.stages.record),
        _remarks(made.marks),
    ]
    return Table(columns, Where(made.marks & Mark.EXTRAPOLATED.value))


def period_table(summary: Summary, *statistics: Statistic) -> Table:
    periods = summary.periods
    columns = [_times(tr("Start"), periods.edges[:-1], as_days=True)]
    for statistic in statistics:
        name = str(STATISTICS[statistic])
        prefix = f"{name}, " if len(statistics) > 1 else ""
        columns += _flow_columns(name, quantity_of(statistic), summary.flows[statistic], prefix)
        if statistic in summary.times:
            columns.append(
                _times(tr("{statistic}, time", statistic=name), summary.times[statistic], as_days=False)
            )
    # Rounded down, so that no incomplete period shows 100.
    columns.append(measured(tr("Covered"), "%", np.floor(1000 * periods.coverage) / 10, 1))
    if any(periods.flags):
        columns.append(Column(tr("Quality flag"), periods.flags))
    return Table([*columns, _remarks(periods.marks)], Where(~periods.is_complete))


def overview_table(summary: Summary) -> Table:
    """Narrow enough for a page: the means and maxima with their widest bands, and the rest without."""
    start, *_, remarks = period_table(summary).columns
    columns = [start]
    for statistic, name in STATISTICS.items():
        flows, quantity = summary.flows[statistic], quantity_of(statistic)
        columns.append(measured(str(name), quantity, flows.maxpost))
        if statistic in ("mean", "maximum"):
            low, high = flows.widest()
            columns += [measured(tr("Low"), quantity, low), measured(tr("High"), quantity, high)]
    return Table([*columns, remarks], Where(~summary.periods.is_complete))


def flow_table(made: Hydrograph, scale: Scale, statistic: Statistic) -> Table:
    return step_table(made) if scale == "step" else period_table(made.summaries[scale], statistic)


def duration_table(made: Hydrograph) -> Table:
    percent, flows = made.duration_curve()
    return Table(
        [measured(tr("Days exceeded"), "%", percent, 1), *_flow_columns(tr("Daily mean"), "discharge", flows)]
    )


def budget_table(made: Hydrograph, scale: Scale | None = None) -> Table:
    """Typical, by time scale; or at one scale through time."""
    if scale:
        budget = made.budgets[scale]
        half_widths, if_independent, shares = budget.half_width, budget.if_independent, budget.shares
        first, remarks = _times(tr("Start"), budget.time, as_days=scale != "step"), []
    else:
        half_widths, if_independent, shares = made.typical_budgets
        first = Column(tr("Time scale"), [str(SCALES[each]) for each in made.budgets])
        counts = [int(np.sum(b.is_complete & ~np.isnan(b.half_width))) for b in made.budgets.values()]
        remarks = [
            Column(
                tr("From"),
                [
                    tr("{count} complete", count=count) if count else tr("incomplete periods only")
                    for count in counts
                ],
            )
        ]
    columns = [first, measured(tr("Total ±"), "%", half_widths, 1)]
    if made.request.correlation_time:
        columns.append(measured(tr("± if independent"), "%", if_independent, 1))
    columns += [
        measured(str(name), "%", share, 0) for name, share in zip(SOURCES.values(), shares, strict=True)
    ]
    return Table([*columns, *remarks])


def loop_table(made: Hydrograph) -> Table:
    """How much hysteresis would change the largest floods."""
    loops = made.loops or []
    peaks = np.array([loop.peak for loop in loops], dtype=int)
    return Table(
        [
            _times(tr("Peak"), made.stages.time[peaks], as_days=False),
            measured(tr("Stage"), "stage", made.stages.unshifted[peaks], 2),
            Column(tr("Rising, at most (%)"), [loop.rising for loop in loops], 1),
            Column(tr("Falling, at most (%)"), [loop.falling for loop in loops], 1),
            Column(tr("Hysteresis"), [tr("matters") if loop.matters else tr("negligible") for loop in loops]),
        ]
    )


def series_tables(made: Hydrograph) -> dict[str, Table]:
    """All of them, by title."""
    periods = {
        str(SCALES[scale]): period_table(summary, *STATISTICS)
        for scale, summary in reversed(made.summaries.items())
    }
    return {
        **periods,
        tr("Flow duration"): duration_table(made),
        tr("Budget"): budget_table(made),
        **({tr("Hysteresis"): loop_table(made)} if made.loops else {}),
        tr("Steps"): step_table(made),
    }


def realisation_stream(made: Hydrograph, scale: Scale, statistic: Statistic) -> Stream:
    """One column a realisation, with every known error."""
    times = flow_table(made, scale, statistic).columns[0]
    quantity = "discharge" if scale == "step" else quantity_of(statistic)

    def blocks(progress: Progress) -> Iterator[Table]:
        first = 0
        for draws in total_realisations(made, scale, statistic, progress):
            columns = (
                measured(str(number), quantity, draw).part(slice(None))
                for number, draw in enumerate(draws.T, 1)
            )
            yield Table([times.part(slice(first, first + len(draws))), *columns])
            first += len(draws)

    return Stream(blocks, len(times.values) * DRAWS)
