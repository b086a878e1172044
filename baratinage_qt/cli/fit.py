"""`baratinage fit`."""

from pathlib import Path
from typing import Annotated

import numpy as np
import typer
from msgspec.structs import replace

from ..analysis.bands import bands
from ..analysis.equation import equation_text
from ..common.messages import InputError, Message, Problem, located, tr
from ..common.numbers import parse_entry, require_number
from ..formats.export import check_suffix, export_curve, export_tables
from ..formats.json_output import check_data, parameter_data, table_data
from ..formats.opening import rate_station
from ..formats.tables import draws_table, parameter_table, rating_table
from ..project.rated_curve import RatedCurve
from ..project.requests import seed_of
from ..records.gaugings import Gauging
from . import options as opt
from .output import NOT_CONVERGED, print_json, print_table, progress_bar, reporting_bad_input

_SHOWN_ROWS = 15


def fit(
    context: typer.Context,
    station: Annotated[Path, typer.Argument(help="A station file (.toml) or a project (.baratin).")],
    stages: Annotated[str | None, typer.Option(help="Stages of the table, in m, like 0.5,1,2.")] = None,
    curve: Annotated[str | None, typer.Option(help="The name of the curve, if there are several.")] = None,
    gaugings: Annotated[
        Path | None, typer.Option(help="A table that replaces the station's gaugings.")
    ] = None,
    seed: Annotated[int | None, typer.Option(help="One seed always gives the same result.")] = None,
    check: Annotated[
        str | None, typer.Option(help="A new gauging to check: stage,discharge or stage,discharge,±%.")
    ] = None,
    draws: Annotated[Path | None, typer.Option(help="Write the draws to this .csv or .xlsx file.")] = None,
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
    """Fit a rating curve. -o takes .xlsx, .csv or .baratin."""
    with reporting_bad_input():
        suffix = output and check_suffix(output)
        with located("--seed"):
            seed_of(seed or 0)
        wanted, trial = _numbers("--stages", stages), _new_gauging(check)
        with progress_bar() as progress:
            project, rated, notices = rate_station(
                station, curve, gaugings, seed, opt.read_options(context), progress, trial
            )
        whole, rating = rated, rated.rating
        if wanted:
            table = bands(rating.fit, np.array(wanted), cut_at_zero=rating.request.table.cut_at_zero)
            rated = RatedCurve.of(project, rated.component, replace(rating, table=table))
        if draws:
            export_tables(draws, {tr("Draws"): draws_table(rating)})
        if output:
            # A workbook or a project keeps the whole table, which its chart and its window need.
            export_curve(output, project, rated if suffix == ".csv" else whole)
    if as_json:
        print_json(
            {
                "parameters": parameter_data(rating),
                "table": table_data(rated.rating.table),
                "checks": check_data(rated.findings),
                "converged": rating.fit.converged,
                "seconds": rating.fit.seconds,
                "warnings": [str(warning) for warning in (*notices, *rated.warnings)],
            }
        )
    else:
        _print_summary(rated, notices, abridged=not wanted)
    if not rating.fit.converged:
        raise SystemExit(NOT_CONVERGED)


def _numbers(flag: str, text: str | None) -> list[float]:
    with located(flag):
        return (
            []
            if text is None
            else [require_number(parse_entry(part.removesuffix("%"))) for part in text.split(",")]
        )


def _new_gauging(text: str | None) -> Gauging | None:
    if not (numbers := _numbers("--check", text)):
        return None
    if len(numbers) not in (2, 3):
        raise InputError.at(
            "--check", Message.tr("give a stage, a discharge and, if known, its ± in percent.")
        )
    gauging = Gauging(numbers[0], numbers[1], numbers[2] if numbers[2:] else None)
    with located("--check"):
        gauging.numbers()
    return gauging


def _print_summary(curve: RatedCurve, notices: list[Problem], *, abridged: bool) -> None:
    print(curve.station, end="\n\n")
    for line in (*notices, *curve.findings):
        print(f"- {line}")
    print(f"\n{equation_text(curve.rating)}")
    print_table(parameter_table(curve.rating))
    table = rating_table(curve.rating.table)
    every = -(-len(table) // _SHOWN_ROWS) if abridged else 1
    print_table(table, sorted({*range(0, len(table), every), len(table) - 1}))
    if every > 1:
        print(tr("The whole table has {count} rows: -o table.csv writes it.", count=len(table)))
