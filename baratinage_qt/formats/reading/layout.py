"""How a table is to be read: the user's options, completed by guesses, and the questions that remain."""

from __future__ import annotations

import re
from dataclasses import dataclass, field, replace
from typing import Any

from ...common.messages import InputError, Message, Problem
from ...hydraulics.units import DISCHARGE_UNITS, STAGE_UNITS
from .dates import from_serial, guess_date_order, is_date
from .headers import NUMERIC_ROLES, ROLES, Title, known_unit, read_title
from .numbers import decimal_marks, guess_decimal, is_ambiguous, is_missing, is_number
from .shape import guess_header_line, guess_separator, guess_sheet, is_data, is_units_row
from .source import SEPARATORS, Row, Source, split

# The values that each option accepts.
CHOICES: dict[str, tuple[str, ...]] = {
    "separator": SEPARATORS,
    "stage_unit": tuple(STAGE_UNITS),
    "discharge_unit": tuple(DISCHARGE_UNITS),
    "uncertainty": ("percent", "absolute", "sd", "percent-sd"),
    "decimal": (".", ","),
    "date_order": ("dmy", "mdy"),
}


@dataclass(frozen=True)
class ReadOptions:
    """None is guessed from the file."""

    sheet: str | None = None
    separator: str | None = None
    header_line: int | None = None  # 0: the columns have no titles
    columns: tuple[str, ...] | None = None  # a role for each column; "" ignores it
    stage_unit: str | None = None
    discharge_unit: str | None = None
    uncertainty: str | None = None
    decimal: str | None = None
    date_order: str | None = None

    def __post_init__(self) -> None:
        given = [(name, getattr(self, name), choices) for name, choices in CHOICES.items()]
        given += [("columns", role or None, tuple(ROLES)) for role in self.columns or ()]
        for name, value, choices in given:
            if value is not None and value not in choices:
                listed = ", ".join(f"“{choice}”" for choice in choices)
                cause = Message.tr("“{value}” is not one of {choices}.", value=str(value), choices=listed)
                raise InputError.at(name, cause)


@dataclass
class Layout:
    """`options` holds what was given or guessed. Each question's field is the option that settles it."""

    name: str
    options: ReadOptions
    above: list[Row]  # what precedes the header
    header: Row
    rows: list[Row]
    titles: list[Title]
    decimals: dict[str, str] = field(default_factory=dict)  # by role
    questions: list[Problem] = field(default_factory=list)
    notices: list[Message] = field(default_factory=list)

    def column(self, role: str) -> int | None:
        columns = self.options.columns or ()
        return columns.index(role) if role in columns else None

    def cells(self, role: str) -> list[str]:
        column = self.column(role)
        return [] if column is None else [row.cell(column) for row in self.rows]

    def title(self, role: str) -> Title:
        column = self.column(role)
        return Title() if column is None else self.titles[column]

    def column_name(self, column: int | None) -> str:
        return self.header.cell(column) or str((column or 0) + 1)

    def ask(self, option: str, cause: Message, line: int | None = None) -> None:
        problem = Problem(cause, Message.tr("line {line}", line=line) if line else "", (option,))
        self.questions.append(problem.within(self.name))


def work_out(source: Source, given: ReadOptions) -> Layout:
    """Raises InputError only if the source holds nothing at all."""
    layout = _find_table(source, given)
    _settle_columns(layout)
    _settle_units(layout)
    _settle_uncertainty(layout)
    _settle_decimals(layout)
    _settle_dates(layout)
    return layout


def _find_table(source: Source, options: ReadOptions) -> Layout:
    if source.sheets:
        sheet = options.sheet or guess_sheet(source)
        if sheet not in source.sheets:
            cause = Message.tr(
                "it has no sheet “{name}”, only {names}.", name=sheet, names=", ".join(source.sheets)
            )
            raise InputError.at(source.name, cause)
        options, rows = replace(options, sheet=sheet), source.sheets[sheet]
    else:
        separator = options.separator or guess_separator(source.text)
        options, rows = replace(options, separator=separator), split(source.text, separator)
    if not rows:
        raise InputError.at(source.name, Message.tr("it is empty."))
    line = guess_header_line(rows) if options.header_line is None else options.header_line
    header = next((row for row in rows if row.line == line), Row(line, ()))
    body = [row for row in rows if row.line > line]
    width = len(header.cells) or max((len(row.cells) for row in body), default=0)
    titles = [read_title(header.cell(column)) for column in range(max(width, len(options.columns or ())))]
    if header.cells and body and is_units_row(body[0]):
        units = body.pop(0)
        titles = [
            replace(t, unit=t.unit or known_unit(units.cell(i)) or units.cell(i).strip("-[]() "))
            for i, t in enumerate(titles)
        ]
    above = [row for row in rows if row.line < line]
    layout = Layout(source.name, replace(options, header_line=line), above, header, body, titles)
    if len(source.sheets) > 1:
        layout.notices.append(Message.tr("Only the sheet “{name}” was read.", name=options.sheet or ""))
    return layout


def _settle_columns(layout: Layout) -> None:
    given = layout.options.columns
    columns = list(given) if given is not None else _named_roles(layout)
    columns += [""] * (len(layout.titles) - len(columns))
    if not any(map(is_data, layout.rows)):
        layout.ask("separator", Message.tr("no table of numbers was found in it."))
    elif given is None and not layout.header.cells:
        columns = _roles_by_position(layout)
        layout.ask("columns", Message.tr("the columns have no titles. Say which is which."))
    elif repeated := [role for role in ROLES if columns.count(role) > 1]:
        names = ", ".join(
            f"“{layout.column_name(i)}”" for i, role in enumerate(columns) if role == repeated[0]
        )
        layout.ask(
            "columns",
            Message.tr("{role} could be any of {names}. Choose one.", role=ROLES[repeated[0]], names=names),
        )
    elif "stage" not in columns or not {"discharge", "time", "year"} & set(columns):
        cause = Message.tr(
            "no column was recognised as “{role}” among {names}. Say which is which.",
            role=ROLES["discharge" if "stage" in columns else "stage"],
            names=", ".join(f"“{layout.column_name(column)}”" for column in range(min(len(columns), 20))),
        )
        layout.ask("columns", cause, layout.header.line)
    layout.options = replace(layout.options, columns=tuple(columns))
    if unread := [
        name for name, role in zip(layout.header.cells, columns, strict=False) if name and not role
    ]:
        layout.notices.append(Message.tr("Columns not read: {names}.", names=", ".join(unread)))


def _named_roles(layout: Layout) -> list[str]:
    roles = [title.role for title in layout.titles]
    for column, role in enumerate(roles):
        if role in ("time", "time_of_day", "hour"):
            # "Time" may hold dates, times of day or whole hours: the cells tell.
            cells = [row.cell(column) for row in layout.rows[:50]]
            if any(map(is_date, cells)):
                roles[column] = "time"
            elif any(":" in cell or "h" in cell for cell in cells):
                roles[column] = "time_of_day"
            elif "year" in roles:
                roles[column] = "hour"
    dated = [column for column, role in enumerate(roles) if role == "time"]
    if len(dated) > 1 and layout.rows:
        # A date beside the same date with its time of day: keep the fuller one.
        fullest = max(dated, key=lambda column: len(layout.rows[0].cell(column)))
        for column in set(dated) - {fullest}:
            if all(row.cell(fullest).startswith(row.cell(column)) for row in layout.rows):
                roles[column] = ""
    for role in set(roles) - {"", "time", *NUMERIC_ROLES}:
        # Of two comments, say, the first will do; the other is reported as not read.
        roles = [other if other != role or i == roles.index(role) else "" for i, other in enumerate(roles)]
    return roles


def _roles_by_position(layout: Layout) -> list[str]:
    first = max(filter(is_data, layout.rows), key=lambda row: len(row.cells))
    dated, numeric = iter(["time"]), iter(NUMERIC_ROLES[:3])
    cells = map(first.cell, range(len(layout.titles)))
    return [next(dated if is_date(cell) else numeric if is_number(cell) else iter(()), "") for cell in cells]


def _settle_units(layout: Layout) -> None:
    for role, default in (("stage", "m"), ("discharge", "m3/s")):
        option = f"{role}_unit"
        given, stated, name = getattr(layout.options, option), layout.title(role).unit, ROLES[role]
        unit = given or stated or default
        if layout.column(role) is None:
            unit = given or default
        elif unit not in CHOICES[option]:
            unit = None
            layout.ask(
                option, Message.tr("“{unit}” is not a known unit for “{role}”.", unit=stated, role=name)
            )
        elif (
            not given
            and not stated
            and (mentioned := _units_above(layout) & set(CHOICES[option]) - {default})
        ):
            unit = None
            cause = Message.tr(
                "“{role}” has no unit, but the lines above it mention {unit}.", role=name, unit=min(mentioned)
            )
            layout.ask(option, cause)
        elif given and stated and given != stated:
            text = Message.tr(
                "{role} was read in {unit}, though the file says {stated}.",
                role=name,
                unit=unit,
                stated=stated,
            )
            layout.notices.append(text)
        elif not given and not stated and layout.header.cell(layout.column(role)) != role:
            layout.notices.append(
                Message.tr("{role} has no unit in the file; {unit} was assumed.", role=name, unit=unit)
            )
        settled: dict[str, Any] = {option: unit}
        layout.options = replace(layout.options, **settled)
    stated = layout.title("u_stage").unit
    if stated and stated not in STAGE_UNITS:
        layout.ask(
            "columns",
            Message.tr("“{unit}” is not a known unit for “{role}”.", unit=stated, role=ROLES["u_stage"]),
        )


def _units_above(layout: Layout) -> set[str]:
    text = " ".join(cell for row in layout.above for cell in row.cells)
    return set(map(known_unit, re.split(r"[\s,;:=()\[\]]+", text)))


def _settle_uncertainty(layout: Layout) -> None:
    column, title = layout.column("u_discharge_pct"), layout.title("u_discharge_pct")
    if layout.options.uncertainty:
        return
    cells = [cell for cell in layout.cells("u_discharge_pct") if not is_missing(cell)]
    kind = None
    if title.unit == "%" or any(cell.endswith("%") for cell in cells):
        kind = "percent-sd" if title.is_sd else "percent"
    elif title.unit in DISCHARGE_UNITS or (title.is_sd and not title.unit):
        kind = "sd" if title.is_sd else "absolute"
    elif (
        not layout.header.cells
        or all(cell == "0" for cell in cells)
        or layout.header.cells[:4] == ("H", "uH", "Q", "uQ")
    ):
        kind = "percent"  # nothing to misread, or BaRatinAGE's own layout
    else:
        cause = Message.tr("“{name}” may be a percentage or a discharge.", name=layout.column_name(column))
        layout.ask("uncertainty", cause)
    if kind in ("sd", "percent-sd"):
        text = Message.tr(
            "“{name}” was read as a standard deviation, and doubled.", name=layout.column_name(column)
        )
        layout.notices.append(text)
    layout.options = replace(layout.options, uncertainty=kind)


def _settle_decimals(layout: Layout) -> None:
    given = layout.options.decimal
    marks = decimal_marks(cell for role in NUMERIC_ROLES for cell in layout.cells(role))
    for role in NUMERIC_ROLES:
        cells = layout.cells(role)
        decimal = given or guess_decimal(cells, marks, point_is_usual=layout.options.separator == ",")
        doubtful = [(row, cell) for row, cell in zip(layout.rows, cells, strict=False) if is_ambiguous(cell)]
        if decimal is None:
            row, cell = doubtful[0]
            layout.ask("decimal", Message.tr("“{text}” may hold decimals or thousands.", text=cell), row.line)
            return
        if grouped := [cell for _, cell in doubtful if decimal not in cell]:
            layout.notices.append(
                Message.tr("Numbers like “{text}” were read as thousands.", text=grouped[0])
            )
        layout.decimals[role] = decimal
    layout.options = replace(layout.options, decimal=layout.decimals["discharge"])


def _settle_dates(layout: Layout) -> None:
    cells = layout.cells("time")
    if serial := next(filter(from_serial, cells), None):
        layout.notices.append(
            Message.tr("Dates like “{text}” were read as Excel's day numbers.", text=serial)
        )
    order = layout.options.date_order or guess_date_order(cells)
    if order is None:
        row, cell = next((row, cell) for row, cell in zip(layout.rows, cells, strict=True) if is_date(cell))
        layout.ask(
            "date_order",
            Message.tr("in dates like “{text}”, the day or the month may come first.", text=cell),
            row.line,
        )
    layout.options = replace(layout.options, date_order=order)
