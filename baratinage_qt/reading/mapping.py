"""Putting what was read into a component, in place of what it holds or beside it."""

import dataclasses
from collections import Counter
from collections.abc import Sequence
from dataclasses import asdict
from pathlib import PurePath
from typing import Any

from msgspec.structs import replace

from ..common.messages import InputError, Message
from ..project.component import ImportMapping
from ..records.gaugings import Gauging
from ..records.stage import joined
from ..records.times import parse_time
from ..studies.rating.component import GaugingSet
from ..studies.series.component import StageSeries
from .cells import as_text
from .gaugings import GaugingReading
from .layout import Layout
from .options import CHOICES, ReadOptions
from .preamble import Preamble
from .stages import StageReading

_MOST_NOTES = 12


def with_gaugings(
    into: GaugingSet, reading: GaugingReading, *, keep: bool
) -> tuple[GaugingSet, list[Message]]:
    """With what was noticed."""
    if not keep:
        return replace(into, gaugings=reading.rows), []
    known, added, notices = Counter(map(_identity, into.gaugings)), [], []
    for gauging in reading.rows:
        known[_identity(gauging)] -= 1
        if known[_identity(gauging)] < 0:
            added.append(gauging)
    if repeats := len(reading) - len(added):
        notices.append(Message.tr("Already in the set, and not added again: {count}.", count=repeats))
    times = {_identity(gauging)[0] for gauging in into.gaugings if len(gauging.time) > 10}
    if revised := [gauging for gauging in added if _identity(gauging)[0] in times]:
        text = Message.tr(
            "Added, though the set has another gauging at the same time: {count}, first on {date}. Delete "
            "the outdated ones.",
            count=len(revised),
            date=revised[0].time[:10],
        )
        notices.append(text)
    return replace(into, gaugings=(*into.gaugings, *added)), notices


def _identity(gauging: Gauging) -> Sequence[object]:
    """To the minute, the millimetre and four figures, since a spreadsheet may have rounded them."""
    moment, stage, discharge = parse_time(gauging.time), gauging.stage, gauging.discharge
    return (
        moment.replace(second=0, tzinfo=None) if moment else gauging.time,
        round(stage, 3) if isinstance(stage, float) else stage,
        f"{discharge:.4g}" if isinstance(discharge, float) else discharge,
    )


def with_stages(into: StageSeries, reading: StageReading, *, keep: bool) -> tuple[StageSeries, list[Message]]:
    """With what was noticed. Raises InputError."""
    record, notices = joined(into.record, reading.record) if keep else (reading.record, [])
    name = PurePath(reading.name).name
    notes = [
        Message.tr("{name}: {text}", name=name, text=text) if name else text
        for text in (*reading.remarks, *notices)
    ]
    earlier = into.notes[max(0, len(into.notes) + len(notes) - _MOST_NOTES) :] if keep else ()
    return replace(into, record=record, notes=(*earlier, *notes)), notices


def mapping_of(layout: Layout, given: ReadOptions) -> ImportMapping | None:
    """Only what the user settled, since the guesses are made anew for each file."""
    options = {name: value for name, value in asdict(given).items() if value is not None}
    return ImportMapping(titles_of(layout), options) if options else None


def titles_of(layout: Layout) -> tuple[str, ...]:
    return tuple(map(as_text, layout.header.cells)) or ("",) * len(layout.titles)


def remembered(mapping: ImportMapping | None) -> ReadOptions | None:
    try:
        options: dict[str, Any] = mapping.options if mapping else {}
        return ReadOptions(**options) if options else None
    except (InputError, TypeError):
        return None


def without_stated_units(options: ReadOptions, layout: Layout) -> ReadOptions:
    """What this file says of its units counts for more than what was chosen for the last one."""
    mentioned = Preamble(layout.above).mentioned_units
    for role in ("stage", "discharge"):
        option = f"{role}_unit"
        if {layout.title(role).unit, *mentioned} & set(CHOICES[option]) - {getattr(options, option)}:
            options = dataclasses.replace(options, **{option: None})
    return options
