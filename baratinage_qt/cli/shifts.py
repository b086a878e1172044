"""`baratinage shifts`."""

from pathlib import Path
from typing import Annotated

import typer

from ..actions.export import TABLE_SUFFIXES, check_suffix
from ..actions.shifts import shift_answer, station_shifts
from ..common.units import in_units
from ..reading.options import ReadOptions
from ..studies.shifts.tables import flood_table, proposal_table
from . import options as opt
from .output import print_findings, print_json, print_table, progress_bar
from .writing import WHOLE_SUFFIXES, announce_outputs, write_output


def shifts(
    station: Annotated[Path, typer.Argument(help="A station file, a project, or a project of BaRatinAGE.")],
    stage_record: Annotated[
        list[Path] | None, typer.Option(help="A stage record, to date shifts by its floods. May be repeated.")
    ] = None,
    recessions: Annotated[
        bool, typer.Option("--recessions", help="Look in the record's recessions too.")
    ] = False,
    flood_stage: Annotated[float | None, typer.Option(help="In m. Floods above it are listed.")] = None,
    most_segments: Annotated[
        int | None, typer.Option(help="At each step of the recursion. By default 4.")
    ] = None,
    least_gaugings: Annotated[int | None, typer.Option(help="In a period. By default 3.")] = None,
    least_days: Annotated[float | None, typer.Option(help="That a period lasts. By default 0.")] = None,
    criterion: Annotated[str | None, typer.Option(help="evidence (the default), BIC or AIC.")] = None,
    curve: opt.Curve = None,
    gaugings: opt.Gaugings = None,
    seed: opt.Seed = None,
    as_json: opt.Json = False,
    output: opt.Output = None,
    csv_decimal: opt.CsvDecimal = ".",
    *,
    reading: ReadOptions,
) -> None:
    """Find the dates at which the rating shifted.

    -o takes .xlsx, .csv, .baratin, .pdf, .docx or .html.
    """
    if output:
        check_suffix(output, (*TABLE_SUFFIXES, *WHOLE_SUFFIXES))
    announce_outputs(output)
    settings = {
        "use_recessions": recessions or None,
        "flood_stage": flood_stage,
        "most_segments": most_segments,
        "least_gaugings": least_gaugings,
        "least_days": least_days,
        "criterion": criterion,
    }
    with progress_bar() as progress:
        opened, found, seconds = station_shifts(
            station, stage_record or (), curve, gaugings or (), seed, settings, reading, progress
        )
        if output:
            write_output(output, opened, found, csv_decimal)
    if as_json:
        print_json(shift_answer(opened, found, seconds))
        return
    with in_units(opened.project.units):
        print_findings(found, opened.notices)
        if found.detection.proposals:
            print_table(proposal_table(found))
        if found.detection.floods:
            print_table(flood_table(found))
