"""From a settled layout to gaugings or stages in SI units. Every row is either read or listed with a reason."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Literal

from ...common.messages import InputError, Message, Problem
from ...common.numbers import tidy
from ...common.text import plain
from ...hydraulics.units import DISCHARGE_UNITS, STAGE_UNITS
from ...records.gaugings import Gauging
from ...records.times import instant, parse_time
from .dates import from_serial, read_time
from .headers import ROLES
from .layout import Layout, ReadOptions, work_out
from .numbers import MISSING_CODES, is_missing, read_number
from .shape import is_data
from .source import SPACES, Row, load

_SUMMARY = re.compile(
    r"(total|sum|somme|mean|average|moyenne|media|promedio|mittel|mediane?|m(in|ax)(imum)?)\s*:?$"
)
_YES = {"", "1", "1.0", "true", "yes", "y", "oui", "vrai", "si", "ja", "wahr", "verdadero"}
_NO = {"0", "0.0", "false", "no", "n", "non", "faux", "nein", "falsch", "falso"}


@dataclass(frozen=True)
class Skipped:
    line: int
    reason: Message


@dataclass(frozen=True)
class Reading:
    """Rows in file order. Those of a stage record have only a time and a stage."""

    name: str
    kind: Literal["gaugings", "stage"]
    rows: tuple[Gauging, ...]
    skipped: tuple[Skipped, ...]
    notices: tuple[Message, ...]

    @property
    def warnings(self) -> list[Problem]:
        """The notices and the skipped rows, each naming the file."""
        skips = [
            Message.tr("line {line} was skipped: {reason}", line=s.line, reason=s.reason)
            for s in self.skipped
        ]
        return [Problem(message, self.name) for message in (*self.notices, *skips)]

    def gaugings(self) -> tuple[Gauging, ...]:
        if self.kind != "gaugings":
            raise InputError.at(
                self.name, Message.tr("no column was recognised as the discharge."), "columns"
            )
        return self.rows


def read_table(path: Path, options: ReadOptions) -> Reading:
    """Raises InputError, whose problems' fields name the options that would settle them."""
    layout = work_out(load(path), options)
    if layout.questions:
        raise InputError(layout.questions[0])
    reading = extract(layout)
    if not reading.rows:
        first = reading.skipped[0]
        cause = Message.tr(
            "no row could be read. Line {line}: {reason}", line=first.line, reason=first.reason
        )
        raise InputError.at(layout.name, cause)
    return reading


def in_time_order(rows: Sequence[Gauging]) -> list[Gauging]:
    """Rows with no date follow, in the order given."""

    def key(row: Gauging) -> tuple[bool, float]:
        moment = parse_time(row.time)
        return (False, instant(moment)) if moment else (True, 0.0)

    return sorted(rows, key=key)


def extract(layout: Layout) -> Reading:
    """The layout must have no open question."""
    reason = Message.tr("it stands above the column titles.")
    skipped = [Skipped(row.line, reason) for row in layout.above if is_data(row)]
    rows, undated = [], []
    for row in layout.rows:
        try:
            rows.append(_read_row(layout, row))
        except InputError as error:
            skipped.append(Skipped(row.line, error.problems[0].cause))
        else:
            if rows[-1].time and not parse_time(rows[-1].time):
                undated.append(str(row.line))
    notices = list(layout.notices)
    if undated:
        notices.append(
            Message.tr(
                "The date was not understood, and is kept as text, on lines {lines}.",
                lines=", ".join(undated[:20]),
            )
        )
    if small := [row for row in rows if isinstance(row.u_discharge_pct, float) and row.u_discharge_pct < 0.5]:
        text = Message.tr(
            "Gaugings with an uncertainty below 0.5 %: {count}. Check that it is a percentage.",
            count=len(small),
        )
        notices.append(text)
    kind: Literal["gaugings", "stage"] = "stage" if layout.column("discharge") is None else "gaugings"
    return Reading(layout.name, kind, tuple(rows), tuple(skipped), tuple(notices))


def read_yes_or_no(cell: str) -> bool | None:
    """A blank is yes."""
    return True if plain(cell) in _YES else False if plain(cell) in _NO else None


def unguarded(cell: str) -> str:
    """Without the apostrophe that keeps a spreadsheet from running text as a formula."""
    return re.sub(r"^'(?=\s*[=+@-])", "", cell)


def _read_row(layout: Layout, row: Row) -> Gauging:
    if row.cells[0].startswith("#") and layout.column("comment") != 0:
        raise InputError.at("", Message.tr("it is a comment."))
    if _SUMMARY.match(plain(next(filter(None, row.cells)))):
        raise InputError.at("", Message.tr("it sums up the table."))
    if all(re.fullmatch(r"\d+[sdn]", cell) for cell in row.cells):
        raise InputError.at("", Message.tr("it only gives the widths of the columns."))
    separator, width = layout.options.separator, len(layout.header.cells)
    if separator and width and (len(row.cells) > width or (separator == SPACES and len(row.cells) < width)):
        cause = Message.tr(
            "it has {count} cells where the titles have {width}.", count=len(row.cells), width=width
        )
        raise InputError.at("", cause)

    def text(role: str) -> str:
        return unguarded(row.cell(layout.column(role)))

    stage_unit = layout.options.stage_unit or "m"
    stage = tidy(_required(layout, row, "stage") * STAGE_UNITS[stage_unit])
    time = _time(layout, row)
    if layout.column("discharge") is None:
        if not parse_time(time):
            raise InputError.at("", Message.tr("“{text}” is not a date.", text=time))
        return Gauging(stage, time=time)
    discharge = _required(layout, row, "discharge") * DISCHARGE_UNITS[layout.options.discharge_unit or "m3/s"]
    if (active := read_yes_or_no(text("active"))) is None:
        raise InputError.at(
            "", Message.tr("“{text}” does not say whether the gauging is used.", text=text("active"))
        )
    u_stage, title = _number(layout, row, "u_stage"), layout.title("u_stage")
    if u_stage is not None:
        u_stage = tidy(u_stage * STAGE_UNITS[title.unit or stage_unit] * (2 if title.is_sd else 1))
    return Gauging(
        stage=stage,
        discharge=tidy(discharge),
        u_discharge_pct=_percent(layout, row, discharge),
        u_stage=u_stage,
        active=active,
        time=time,
        **{role: text(role) for role in ("method", "grade", "group", "operator", "comment")},
    )


def _number(layout: Layout, row: Row, role: str) -> float | None:
    cell = row.cell(layout.column(role))
    if is_missing(cell):
        return None
    number = read_number(cell, layout.decimals[role])
    if number is None or ("%" in cell and role != "u_discharge_pct"):
        raise InputError.at(
            "", Message.tr("“{text}” under “{role}” is not a number.", text=cell, role=ROLES[role])
        )
    if number in MISSING_CODES:
        return None
    if number < 0 and role != "stage":
        raise InputError.at("", Message.tr("“{role}” is negative ({text}).", text=cell, role=ROLES[role]))
    return number


def _required(layout: Layout, row: Row, role: str) -> float:
    number = _number(layout, row, role)
    if number is None:
        raise InputError.at("", Message.tr("it has no value under “{role}”.", role=ROLES[role]))
    return number


def _percent(layout: Layout, row: Row, discharge: float) -> float | None:
    """The 95 % half-width in percent of the discharge, which is in m³/s."""
    value, options = _number(layout, row, "u_discharge_pct"), layout.options
    if value is None:
        return None
    if options.uncertainty in ("sd", "percent-sd"):
        value *= 2
    if options.uncertainty in ("percent", "percent-sd"):
        return value
    stated = layout.title("u_discharge_pct").unit
    factor = DISCHARGE_UNITS.get(stated) or DISCHARGE_UNITS[options.discharge_unit or "m3/s"]
    return float(f"{100 * value * factor / discharge:.6g}") if discharge else None


def _time(layout: Layout, row: Row) -> str:
    """ISO 8601, or the cells' own text if they make no date."""

    def cell(role: str) -> str:
        text = row.cell(layout.column(role))
        return "" if is_missing(text) else text

    def whole(role: str) -> str:
        return re.sub(r"[.,]0*$", "", cell(role)).zfill(2)

    day = cell("time") or (cell("year") and "-".join(map(whole, ("year", "month", "day"))))
    if not day:
        return ""
    day = from_serial(day) or day
    hour = cell("time_of_day") or (cell("hour") and ":".join(map(whole, ("hour", "minute", "second"))))
    if hour:
        day = re.sub(r"[ T]\d\d?:.*", "", day) + " " + hour
    # A zone may have its own column, or stand in the title: "Date (UTC)".
    zone = cell("zone") or layout.title("time").unit
    order = layout.options.date_order or "dmy"
    return (zone and read_time(f"{day} {zone}", order)) or read_time(day, order) or day
