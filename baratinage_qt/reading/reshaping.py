"""Files that hold gaugings but not as one table with a gauging a row. Each is turned into such a table."""

import re
from collections import defaultdict
from collections.abc import Sequence
from pathlib import PurePath

from ..common.messages import InputError, Message
from .cells import ExactNumber, RawRow, Row
from .dates import is_date
from .headers import known_unit, quantity_named
from .numbers import is_number, read_number
from .options import ReadOptions
from .shape import find_table
from .source import SPACES, Source, split

_VISIT = "field_visit_id"
_TOTAL = re.compile(r"^Total Discharge:\s*(\S+)\s*(\S+)", re.MULTILINE | re.IGNORECASE)
_GAUGE = re.compile(r"^Stage(?: Reference)?:\s*(\S+)\s*(\S+)", re.MULTILINE | re.IGNORECASE)
_TAKEN = re.compile(r"^(\d\d?:\d\d:\d\d)\s+(\d+[-./]\d+[-./]\d+)\s*$", re.MULTILINE)
_REPORT_LETTERS = 100_000

Reading = dict[str, str]  # a row, by its titles


def reshaped(sources: Sequence[Source]) -> list[Source]:
    """Raises InputError."""
    visits = [source for source in sources if _is_of_visits(source)]
    others = [_report(source) or _bareme(source) or source for source in sources if not _is_of_visits(source)]
    return [*_join_visits(visits), *others]


def _table(name: str, titles: Sequence[str], rows: Sequence[RawRow], *notices: Message) -> Source:
    # The titles need a line of their own, above every row.
    return Source(name, sheets={"": [(-1, titles), *rows]}, notices=notices)


def _bareme(source: Source) -> Source | None:
    """A line of free text, then stage, its sd, discharge and its sd."""
    if PurePath(source.name).suffix.lower() != ".bad":
        return None
    rows = [row for row in split(source.text, SPACES) if row.line > 1 or all(map(is_number, row.cells))]
    if not rows or sorted(len(row.cells) for row in rows)[len(rows) // 2] != 4:
        return None
    cells = [(row.line, row.cells if len(row.cells) == 4 else (" ".join(row.cells),)) for row in rows]
    exact = [
        (line, [ExactNumber(cell) if "," not in cell else cell for cell in texts]) for line, texts in cells
    ]
    return _table(source.name, ("h (m)", "sd h (m)", "Q (m3/s)", "sd Q (m3/s)"), exact)


def _report(source: Source) -> Source | None:
    """A current meter's report of one gauging: its total above, and its verticals, which are no gaugings, below."""
    text = source.text[:_REPORT_LETTERS]
    total = _TOTAL.search(text)
    if not total or not known_unit(total[2]):
        return None
    gauge = _GAUGE.search(text)
    stage, unit = gauge.groups() if gauge else _stage_of_verticals(split(text, "\t"))
    taken = _TAKEN.search(text)
    # The instrument writes dots whether the day or the month comes first.
    time = f"{taken[2].replace('.', '/')} {taken[1]}" if taken and is_date(taken[2]) else ""
    row = (text.count("\n", 0, total.start()) + 1, (time, stage, total[1], "current meter"))
    notice = Message.tr(
        "This is the report of one gauging: its total discharge was read, and not its verticals."
    )
    return _table(
        source.name, ("time", f"stage ({unit})", f"discharge ({total[2]})", "method"), [row], notice
    )


def _stage_of_verticals(rows: list[Row]) -> tuple[str, str]:
    for index, row in enumerate(rows):
        for column, title in enumerate(row.cells):
            if named := re.fullmatch(r"Stage Reference \((\w+)\)", title):
                numbers = (read_number(below.cell(column), ".") for below in rows[index + 1 :])
                stages = [number for number in numbers if number is not None]
                return (ExactNumber(f"{sum(stages) / len(stages):.9g}") if stages else ""), named[1]
    return "", "m"


def _is_of_visits(source: Source) -> bool:
    first = (cell for rows in source.sheets.values() for _, cells in rows[:1] for cell in cells)
    return _VISIT in source.text[:2000] or _VISIT in first


def _join_visits(sources: Sequence[Source]) -> list[Source]:
    """The USGS's Water Data files: a visit's discharge and its mean stage are in different rows, or files."""
    readings: list[tuple[Source, int, Reading]] = []
    for source in sources:
        layout = find_table(source, ReadOptions())
        readings += [
            (source, row.line, defaultdict(str, zip(layout.header.cells, row.cells, strict=False)))
            for row in layout.body.head(len(layout.body))
        ]
    # The field file's own discharge is the total of the channels.
    flows = [each for each in readings if quantity_named(each[2]["parameter_code"]) == "discharge"]
    titles = ("value", "unit_of_measure")
    if not flows:
        flows, titles = (
            [each for each in readings if each[2]["channel_flow"]],
            ("channel_flow", "channel_flow_unit"),
        )
    if not flows:
        return list(sources)
    stages: dict[str, list[Reading]] = defaultdict(list)
    for _, _, reading in readings:
        if reading["reading_type"] == "MeanGageHeight":
            stages[reading[_VISIT]].append(reading)
    name = flows[0][0].name
    if not stages:
        cause = Message.tr(
            "it has discharges but no stages. Give the file of field measurements together with it."
        )
        raise InputError.at(name, cause)
    stage_units = {reading["unit_of_measure"] for found in stages.values() for reading in found}
    flow_units = {reading[titles[1]] for _, _, reading in flows}
    if len(stage_units) > 1 or len(flow_units) > 1:
        units = ", ".join(sorted(stage_units | flow_units))
        raise InputError.at(
            name, Message.tr("its rows are in several units: {units}. Split the table.", units=units)
        )

    channels: dict[object, list[tuple[int, Reading]]] = defaultdict(list)
    for _, line, reading in flows:
        number = reading["measurement_number"]
        channels[(reading[_VISIT], number) if number else line].append((line, reading))
    rows = [_visit_row(found, stages, titles[0]) for found in channels.values()]
    notices = [Message.tr("Each discharge was given the mean gage height of its visit.")]
    if summed := sum(len(found) > 1 for found in channels.values()):
        notices.append(Message.tr("Gaugings whose channels were added up: {count}.", count=summed))
    names = (
        "time",
        f"stage ({stage_units.pop()})",
        f"discharge ({flow_units.pop()})",
        "grade",
        "method",
        "site",
    )
    return [_table(name, names, rows, *notices)]


def _visit_row(channels: list[tuple[int, Reading]], stages: dict[str, list[Reading]], title: str) -> RawRow:
    line, first = channels[0]
    flows = [read_number(reading[title], ".") for _, reading in channels]
    discharge = first[title] if None in flows else ExactNumber(f"{sum(filter(None, flows)):.12g}")
    # A visit with several gaugings has a mean stage for each, at that gauging's time.
    found = stages[first[_VISIT]]
    same = found if len(found) == 1 else [reading for reading in found if reading["time"] == first["time"]]
    stage = same[0] if same else defaultdict(str)
    method = first["channel_measurement_type"] or first["observing_procedure"]
    cells = (
        first["time"],
        ExactNumber(stage["value"]),
        discharge,
        stage["measurement_rated"],
        method,
        first["monitoring_location_id"],
    )
    return line, cells
