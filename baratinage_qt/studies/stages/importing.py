"""Putting stages that were read into a series, in place of its own or beside them."""

from pathlib import PurePath

from msgspec.structs import replace

from ...common.messages import Message
from ...reading.stages import StageReading
from ...records.stage import joined
from .component import StageSeries

_MOST_NOTES = 12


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
