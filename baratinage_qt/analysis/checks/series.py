"""Checks of a stage record, and of the discharge series made from it."""

from collections.abc import Iterator

import numpy as np

from ...common.arrays import Array
from ...common.messages import Message
from ...common.numbers import significant
from ...common.units import discharge_text, stage_text
from ...records.times import DAY, HOUR, clock_text
from ..series.hydrograph import Hydrograph
from ..series.limnigraph import Limnigraph
from ..series.marks import Mark
from .finding import Finding


def lasting(seconds: float) -> Message:
    if seconds >= 2 * DAY:
        return Message.tr("{count} days", count=significant(seconds / DAY, 2))
    if seconds >= HOUR:
        return Message.tr("{count} hours", count=significant(seconds / HOUR, 2))
    return Message.tr("{count} minutes", count=significant(seconds / 60, 2))


def record(stages: Limnigraph) -> Iterator[Finding]:
    text = Message.tr(
        "The record has {count} steps, from {first} to {last}.",
        count=len(stages.time),
        first=clock_text(stages.time[0])[:10],
        last=clock_text(stages.time[-1])[:10],
    )
    yield Finding("record", "good", text, headline=True)
    yield from faults(stages)


def faults(stages: Limnigraph) -> Iterator[Finding]:
    starts, ends = stages.gaps
    if len(starts):
        longest = int(np.argmax(ends - starts))
        advice = Message.tr(
            "The longest lasts {length}, from {time}. A step of over {limit} counts as a gap.",
            length=lasting(ends[longest] - starts[longest]),
            time=clock_text(starts[longest]),
            limit=lasting(stages.longest_step),
        )
        yield Finding(
            "gaps",
            "note",
            Message.tr("Gaps in the stages: {count}.", count=len(starts)),
            advice,
            headline=True,
        )
    if stages.suspects:
        text = Message.tr("Possible spikes, jumps or flat lines: {count}.", count=len(stages.suspects))
        advice = Message.tr(
            "They are used as they are. Look at them in the stage series, and exclude or correct the real faults."
        )
        yield Finding("suspects", "warning", text, advice, headline=True)
    if not stages.has_errors:
        advice = Message.tr(
            "Type them in the stage series: at low flow they are often the largest part of the uncertainty."
        )
        yield Finding("stage errors", "note", Message.tr("No stage error is given."), advice, headline=True)


def staff_gauge(stages: Limnigraph, time: Array, gauged: Array) -> Iterator[Finding]:
    """The record against the stages read at gaugings: it shows a wrong unit, datum or station."""
    before = np.searchsorted(stages.time, time, "right") - 1
    after = np.minimum(before + 1, len(stages.time) - 1)
    share = (time - stages.time[before]) / np.maximum(stages.time[after] - stages.time[before], 1)
    recorded = stages.stage[before] * (1 - share) + stages.stage[after] * share
    apart = (recorded - gauged)[stages.is_linked[before]]
    if len(apart) < 3:
        return
    typical, scatter = float(np.median(apart)), float(np.median(np.abs(apart - np.median(apart))))
    if abs(typical) > max(0.05, 2 * float(np.median(stages.sd[before])), 6 * scatter / np.sqrt(len(apart))):
        text = Message.tr(
            "At {count} gaugings, the record differs from the stage read by about {stage}.",
            count=len(apart),
            stage=stage_text(typical, 2),
        )
        yield Finding(
            "staff gauge",
            "warning",
            text,
            Message.tr("Check its unit, its datum and its clock."),
            headline=True,
        )


def flows(made: Hydrograph) -> Iterator[Finding]:
    counts, steps = made.counts, len(made.marks)
    if made.peak is None:
        advice = Message.tr("Check the curves' periods of validity and the excluded spans.")
        yield Finding("peak", "warning", Message.tr("No step has a discharge."), advice, headline=True)
        return
    text = Message.tr(
        "Highest flow: {discharge}, on {time}.",
        discharge=discharge_text(made.steps.maxpost[made.peak]),
        time=clock_text(made.stages.time[made.peak]),
    )
    is_beyond = made.marks[made.peak] & Mark.EXTRAPOLATED
    beyond = Message.tr(
        "It lies outside the gauged stages, so it rests on the hydraulics that you described."
    )
    yield Finding("peak", "good", text, beyond if is_beyond else None, headline=True)
    if count := counts[Mark.NO_CURVE]:
        text = Message.tr("Steps with no valid curve, and so no discharge: {count}.", count=count)
        yield Finding(
            "no curve", "warning", text, Message.tr("Check the curves' periods of validity."), headline=True
        )
    if count := counts[Mark.EXTRAPOLATED]:
        text = Message.tr(
            "{percent} % of the steps are extrapolated.", percent=significant(100 * count / steps, 2)
        )
        advice = Message.tr("That is most of them. Check the unit and the datum of the stage record.")
        is_most = count > steps / 2
        yield Finding(
            "extrapolation",
            "warning" if is_most else "note",
            text,
            advice if is_most else None,
            headline=True,
        )
    if count := counts[Mark.ICE]:
        text = Message.tr("Steps under ice: {count}.", count=count)
        advice = Message.tr(
            "Ice raises the stage, so these flows are likely too high, and their bands do not allow for it."
        )
        yield Finding("ice", "warning", text, advice, headline=True)
    if made.request.correlation_time is None:
        text = Message.tr(
            "The structural error is taken as independent from step to step, so it vanishes from means."
        )
        yield Finding(
            "persistence", "note", text, Message.tr("Give it a correlation time to see how much that hides.")
        )
