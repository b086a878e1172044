"""The tables of a shift detection."""

import numpy as np

from ...common.messages import Message, tr
from ...output.table import Column, Table, measured
from ...records.times import clock_moment
from .result import ShownShifts

SOURCES = {"gaugings": Message.tr("Gaugings"), "recessions": Message.tr("Recessions")}


def shift_tables(shown: ShownShifts) -> dict[str, Table]:
    """By title."""
    tables = {
        tr("Proposed shifts"): proposal_table(shown),
        tr("Periods"): period_table(shown),
        tr("Steps of the search"): step_table(shown),
    }
    return tables | ({tr("Floods"): flood_table(shown)} if shown.detection.stages else {})


def proposal_table(shown: ShownShifts) -> Table:
    found = shown.detection.proposals
    return Table(
        [
            Column(tr("Date"), [clock_moment(each.time).date() for each in found]),
            Column(tr("Earliest (95 %)"), [clock_moment(each.low).date() for each in found]),
            Column(tr("Latest (95 %)"), [clock_moment(each.high).date() for each in found]),
            Column(
                tr("Dated by"),
                [tr("likeliest gap") if each.flood is None else tr("highest stage") for each in found],
            ),
            Column(tr("Found in"), [str(SOURCES[each.source]) for each in found]),
            Column(tr("Search step"), [each.step for each in found]),
            Column(tr("Accepted"), [tr("yes") if shown.is_accepted(each) else tr("no") for each in found]),
        ]
    )


def period_table(shown: ShownShifts) -> Table:
    dates = [None, *map(clock_moment, shown.boundaries), None]
    counts = np.diff(np.searchsorted(shown.detection.request.times, [-np.inf, *shown.boundaries, np.inf]))
    return Table(
        [
            measured(tr("Period"), "", np.arange(len(counts)) + 1, 0),
            Column(tr("From"), dates[:-1]),
            Column(tr("To"), dates[1:]),
            measured(tr("Gaugings"), "", counts, 0),
        ]
    )


def step_table(shown: ShownShifts) -> Table:
    steps = shown.detection.steps
    most = max((len(step.segments.scores) for step in steps), default=1)
    scores = [
        Column(
            tr("Score of {count} segments", count=count + 1),
            [float(s.segments.scores[count]) if count < len(s.segments.scores) else None for s in steps],
            1,
        )
        for count in range(1, most)
    ]
    return Table(
        [
            Column(tr("Found in"), [str(SOURCES[step.source]) for step in steps]),
            Column(tr("Search step"), [step.number for step in steps]),
            Column(tr("From"), [clock_moment(step.time[0]).date() for step in steps]),
            Column(tr("To"), [clock_moment(step.time[-1]).date() for step in steps]),
            Column(tr("Values"), [float(len(step.time)) for step in steps], 0),
            Column(tr("Segments kept"), [len(step.segments.cuts) + 1.0 for step in steps], 0),
            *scores,
        ]
    )


def flood_table(shown: ShownShifts) -> Table:
    stages, counts = shown.detection.stages, shown.gaugings_after
    if stages is None:
        raise ValueError("floods come from a stage record")
    peaks, last = (
        np.array([flood.peak for flood in shown.detection.floods], dtype=int),
        max(shown.detection.request.times, default=-np.inf),
    )
    remarks: list[str | None] = []
    for time, count in zip(stages.time[peaks], counts, strict=True):
        if time > last:
            remarks.append(tr("no gauging since"))
        else:
            remarks.append(None if count else tr("no gauging before the next"))
    return Table(
        [
            Column(tr("Peak"), list(map(clock_moment, stages.time[peaks]))),
            measured(tr("Stage"), "stage", stages.stage[peaks], 2),
            measured(tr("Gaugings until the next"), "", counts, 0),
            Column(tr("Remark"), remarks),
        ]
    )
