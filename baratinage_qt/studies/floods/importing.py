"""A table of annual maxima: a year, a discharge, and maybe its uncertainty or its realisations."""

import re
from functools import partial

import numpy as np

from ...common.arrays import Array, Frozen
from ...common.messages import InputError, Message
from ...common.text import plain
from ...common.units import DISCHARGE_UNITS
from ...reading.dates import guess_date_order, read_time, split_time
from ...reading.headers import known_unit
from ...reading.layout import Layout
from ...reading.numbers import MISSING_CODES, decimal_marks, guess_decimal, is_missing, read_number
from ...reading.options import ReadOptions
from ...reading.reading import Reading, skipped_rows
from ...reading.shape import find_table, refuse_other_rows
from ...reading.source import Source
from .maxima import MaximaTable

_NAMES = {
    "year": r"(water |hydrological )?year|annee( hydrologique)?|ano( hidrologico)?|start|debut|inicio",
    "discharge": r"(annual )?(max(imum|ima|imo)?|peak|amax|qmax|qix|maxpost)( (discharge|flow))?|"
    r"debit (max(imum|imal)?|de pointe)",
    "low": r"(maxim(um|o), )?(totale?[ _])?(low|inf\.?)",
    "high": r"(maxim(um|o), )?(totale?[ _])?(high|sup\.?)",
    "draw": r"r?\d+",
}
_MOST_YEARS = 3000


def read_maxima(
    source: Source, options: ReadOptions, usual_unit: str = "m3/s", first_month: int = 1
) -> tuple[MaximaTable, list[Message]]:
    """With what was noticed. Raises InputError.

    `usual_unit` is that of a table which states none. `first_month` places dates in their years.
    """
    layout = find_table(source, options)
    roles = _roles(layout)
    layout.settle(columns=tuple(role if role in ("year", "discharge") else "" for role in roles))
    refuse_other_rows(layout)
    if (
        "year" not in roles
        or not {"discharge", "draw"} & set(roles)
        or roles.count("discharge") > 1
        or len(layout.body) > _MOST_YEARS
    ):
        raise InputError.at(
            layout.name, Message.tr("annual maxima need one row a year, under the titles year and discharge.")
        )
    faults, notices = dict(layout.refused), list(layout.notices)
    columns = _numbers(layout, roles, usual_unit, faults, notices)
    blank = np.full(len(layout.body), np.nan)
    draws = np.array([values for role, values in columns if role == "draw"]).T
    named = dict(columns)
    discharge = (
        named["discharge"]
        if "discharge" in named
        else np.ma.median(np.ma.masked_invalid(draws), axis=1).filled(np.nan)
    )
    half_width = discharge * named.get("u_discharge_pct", blank) / 100
    low, high = named.get("low", discharge - half_width), named.get("high", discharge + half_width)
    cells = layout.body.columns[roles.index("year")]
    order = options.date_order or guess_date_order([*cells.among(layout.kept)])
    if order is None and first_month > 1:
        raise InputError.at(
            layout.name,
            Message.tr("its dates may have the day or the month first. Write them like 2021-07-15."),
            "date_order",
        )
    year = cells.map(partial(_year, order or "dmy", first_month), float)
    for is_wrong, reason in (
        (np.isnan(year), Message.tr("it has no year.")),
        (~(discharge >= 0), Message.tr("it has no discharge, or a negative one.")),
        ((low > discharge) | (high < discharge), Message.tr("its discharge lies outside its own bounds.")),
    ):
        faults = dict.fromkeys(np.flatnonzero(is_wrong).tolist(), reason) | faults
    rows = np.array(sorted(set(range(len(year))) - set(faults), key=year.__getitem__), dtype=int)
    if not len(rows):
        raise InputError.at(layout.name, Message.tr("no row has both a year and a discharge."))
    twice = np.flatnonzero(np.diff(year[rows]) == 0)
    if twice.size:
        cause = Message.tr(
            "{year} comes twice. Give one maximum a year, under a column of years.",
            year=int(year[rows[twice[0]]]),
        )
        raise InputError.at(
            Message.tr(
                "{name}, line {line}", name=layout.name, line=int(layout.body.lines[rows[twice[0] + 1]])
            ),
            cause,
        )
    if unread := [name for name, role in zip(layout.header.cells, roles, strict=False) if name and not role]:
        notices.append(Message.tr("Columns not read: {names}.", names=", ".join(unread[:20])))
    table = MaximaTable(
        Frozen(year[rows]),
        Frozen(discharge[rows]),
        Frozen(low[rows]),
        Frozen(high[rows]),
        Frozen(draws[rows]) if draws.size else None,
    )
    return table, Reading(layout.name, skipped_rows(layout, faults), tuple(notices)).remarks


def _roles(layout: Layout) -> list[str]:
    if given := layout.options.columns:
        return [
            *("year" if role == "time" else role for role in given),
            *[""] * (len(layout.titles) - len(given)),
        ]
    if not layout.header.cells:
        return ["year", "discharge"] if len(layout.titles) == 2 else []
    roles = []
    for cell, title in zip(layout.header.cells, layout.titles, strict=False):
        name = re.sub(r"\s*[(\[].*", "", plain(cell))
        own = title.role if title.role in ("year", "discharge", "u_discharge_pct") else ""
        roles.append(next((role for role, pattern in _NAMES.items() if re.fullmatch(pattern, name)), own))
    dated = [i for i, title in enumerate(layout.titles) if title.role == "time"]
    if "year" not in roles and dated:
        roles[dated[0]] = "year"
    return roles


def _year(order: str, first_month: int, cell: str) -> float:
    """From 1995, from 1995-96, or from a date."""
    day = split_time(cell)[0]
    if found := re.fullmatch(r"(\d{3,4})([.,]0+|[-/]\d\d(\d\d)?)?", day, re.ASCII):
        return float(found[1]) if 0 < int(found[1]) < 3000 else np.nan
    date = read_time(day, order)
    return int(date[:4]) - (int(date[5:7]) < first_month) if date else np.nan


def _number_or_nan(cell: str, decimal: str) -> float:
    value = read_number(cell, decimal)
    return np.nan if value is None or value in MISSING_CODES else value


def _numbers(
    layout: Layout, roles: list[str], usual_unit: str, faults: dict[int, Message], notices: list[Message]
) -> list[tuple[str, Array]]:
    """In m³/s, but for percentages."""
    chosen = [(i, role) for i, role in enumerate(roles) if role not in ("", "year")]
    texts = [text for i, _ in chosen[:20] for text in layout.body.columns[i].among(layout.kept)]
    decimal = layout.options.decimal or guess_decimal(
        texts, decimal_marks(texts), point_is_usual=layout.options.separator == ","
    )
    if decimal is None:
        raise InputError.at(
            layout.name, Message.tr("its numbers, like 1,234, could have either decimal mark."), "decimal"
        )
    main = next(i for wanted in ("discharge", "draw") for i, role in chosen if role == wanted)
    unit = layout.options.discharge_unit or layout.titles[main].unit
    if not unit and (layout.header.cell(main) != "discharge" or usual_unit != "m3/s"):
        notices.append(Message.tr("Discharge has no unit in the file; {unit} was assumed.", unit=usual_unit))
    columns = []
    for i, role in chosen:
        title, cells = layout.titles[i], layout.body.columns[i]
        values = cells.map(lambda cell: _number_or_nan(cell, decimal), float)
        for row in np.flatnonzero(np.isnan(values) & ~cells.map(is_missing, bool)).tolist():
            faults.setdefault(
                row,
                Message.tr(
                    "“{text}” under “{role}” is not a number.", text=cells[row], role=layout.column_name(i)
                ),
            )
        if role == "u_discharge_pct":
            if title.unit != "%" or title.is_sd:
                raise InputError.at(
                    layout.name,
                    Message.tr(
                        "give “{name}” as a 95 % half-width in percent, with % in its title.",
                        name=layout.column_name(i),
                    ),
                )
            columns.append((role, values))
            continue
        own = layout.options.discharge_unit or title.unit or unit or usual_unit
        size = DISCHARGE_UNITS.get(known_unit(own))
        if size is None:
            raise InputError.at(
                layout.name,
                Message.tr(
                    "“{unit}” is not a known unit for “{role}”.", unit=own, role=layout.column_name(i)
                ),
                "discharge_unit",
            )
        columns.append((role, values * size))
    return columns
