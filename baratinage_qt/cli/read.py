"""`baratinage read`."""

from pathlib import Path
from typing import Annotated

import typer

from ..common.messages import InputError, Message, Problem, tr
from ..formats.delimited import write_csv
from ..formats.export import check_suffix
from ..formats.json_output import row_data
from ..formats.reading.records import Reading, read_table
from ..formats.tables import Column, Table
from . import options as opt
from .output import print_json, print_table, reporting_bad_input

_SHOWN_ROWS = 10  # at each end


def read(
    context: typer.Context,
    files: Annotated[
        list[Path], typer.Argument(help="Tables of gaugings, or of stages: CSV, text or .xlsx.")
    ],
    as_json: opt.Json = False,
    output: opt.Output = None,
    sheet: opt.Sheet = None,
    separator: opt.Separator = None,
    header_line: opt.HeaderLine = None,
    columns: opt.Columns = None,
    stage_unit: opt.StageUnit = None,
    discharge_unit: opt.DischargeUnit = None,
    uncertainty: opt.Uncertainty = None,
    decimal: opt.Decimal = None,
    date_order: opt.DateOrder = None,
) -> None:
    """Show how tables are read, in SI units and time order. -o takes .csv."""
    with reporting_bad_input():
        readings = [read_table(path, opt.read_options(context)) for path in files]
        kind = readings[0].kind
        for other in readings:
            if other.kind != kind:
                raise InputError.at(
                    other.name, Message.tr("gaugings and a stage record cannot be read together.")
                )
        rows = row_data(Reading("", kind, tuple(row for reading in readings for row in reading.rows), (), ()))
        table = Table([Column(name, [row[name] for row in rows]) for name in rows[0]])
        if output:
            check_suffix(output, (".csv",))
            write_csv(output, table)
    if as_json:
        print_json(
            {
                "kind": kind,
                "rows": rows,
                "skipped": [
                    {"file": reading.name, "line": skipped.line, "reason": str(skipped.reason)}
                    for reading in readings
                    for skipped in reading.skipped
                ],
                "warnings": [
                    str(Problem(notice, reading.name)) for reading in readings for notice in reading.notices
                ],
            }
        )
        return
    count = len(rows)
    print(
        tr("Gaugings read: {count}.", count=count)
        if kind == "gaugings"
        else tr("Stages read: {count}.", count=count)
    )
    exact = [
        Column(c.title, [f"{v:.6g}" if isinstance(v, float) else v for v in c.values]) for c in table.columns
    ]
    print_table(Table(exact), (row for row in range(count) if min(row, count - 1 - row) < _SHOWN_ROWS))
    if count > 2 * _SHOWN_ROWS:
        print(tr("Only the first and last {count} rows are shown.", count=_SHOWN_ROWS))
    for reading in readings:
        for warning in reading.warnings:
            print(f"- {warning}")
