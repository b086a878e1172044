"""Writing results in the format that a file's extension names, and in the project's units."""

from collections.abc import Mapping
from datetime import datetime
from pathlib import Path

from ..common.messages import InputError, Message, Problem, tr
from ..common.progress import Progress, part_of, unwatched
from ..common.units import shown_in
from ..common.version import PROGRAM, VERSION
from ..exchange.rating_files import BaremeLabel, write_bareme, write_rdb
from ..output.delimited import write_csv
from ..output.report.blocks import Renderer
from ..output.table import Column, Stream, Table, Value
from ..project import file as project_file
from ..project.graph import Shown, current_ratings
from ..project.outcomes import Results
from ..project.project import Project
from ..studies.comparison.result import ComparedCurves
from ..studies.floods.result import ShownFloods
from ..studies.floods.tables import flood_tables
from ..studies.rating.result import RatedCurve
from ..studies.rating.tables.curve import comparison_table, ranking_table, rating_table
from ..studies.series.component import SeriesView
from ..studies.series.result import ShownFlows, ShownStages
from ..studies.series.tables import flow_table, realisation_stream, series_tables, stage_table, suspect_table
from ..studies.shifts.result import ShownShifts
from ..studies.shifts.tables import shift_tables
from .saving import supersede_project

TABLE_SUFFIXES = (".xlsx", ".csv")
CURVE_SUFFIXES = (*TABLE_SUFFIXES, ".dat", ".rdb")
PROJECT_SUFFIXES = (project_file.SUFFIX, ".bam")
REPORT_SUFFIXES = (".pdf", ".docx", ".html")


def check_suffix(path: Path, suffixes: tuple[str, ...]) -> str:
    if path.suffix.lower() not in suffixes:
        raise InputError.at(
            str(path), Message.tr("the name must end in one of {endings}.", endings=", ".join(suffixes))
        )
    return path.suffix.lower()


def check_decimal(mark: str, option: str) -> str:
    """Of a CSV file."""
    if mark not in (".", ","):
        raise InputError.at(
            option, Message.tr("“{value}” is not one of {choices}.", value=str(mark), choices="“.”, “,”")
        )
    return mark


def export_result(
    path: Path,
    project: Project,
    shown: Shown,
    decimal: str = ".",
    progress: Progress = unwatched,
    label: BaremeLabel | None = None,
) -> None:
    """A workbook takes all of its tables, and a CSV file the one on show."""
    with shown_in(project.units):
        match shown:
            case RatedCurve():
                _export_curve(path, shown, decimal, label)
            case ComparedCurves():
                export_tables(
                    path,
                    {
                        tr("Comparison"): comparison_table(shown),
                        tr("Ranking"): ranking_table(shown),
                        tr("Summary"): _about(shown, [], {}),
                    },
                    decimal,
                    progress,
                )
            case ShownStages():
                export_tables(
                    path,
                    {
                        tr("Stages"): stage_table(shown.stages),
                        tr("Suspect values"): suspect_table(shown.stages),
                        tr("Summary"): _about(shown, shown.component.describe(), {}),
                    },
                    decimal,
                    progress,
                )
            case ShownFlows() if path.suffix.lower() == ".csv":
                view = shown.component.view
                write_csv(path, flow_table(shown.hydrograph, view.scale, view.statistic), decimal, progress)
            case ShownFlows():
                lines = [*shown.describe(), *shown.stage_series.describe()]
                keys = {
                    tr("Bands"): tr(
                        "95 %. Each adds to the one before: stage errors, the curve's parameters, its structural error."
                    ),
                    tr("Grey italics"): tr(
                        "Extrapolated steps, and incomplete periods, whose figures are those of the time covered."
                    ),
                }
                _export_study(
                    path, series_tables(shown.hydrograph), _about(shown, lines, keys), decimal, progress
                )
            case ShownShifts():
                _export_study(path, shift_tables(shown), _about(shown, [], {}), decimal, progress)
            case ShownFloods():
                keys = {
                    tr("Bands"): tr(
                        "95 %. Streamflow is from the errors of the maxima alone; total adds the shortness "
                        "of the record."
                    )
                }
                _export_study(
                    path, flood_tables(shown.floods), _about(shown, shown.describe(), keys), decimal, progress
                )


def _export_study(
    path: Path, tables: dict[str, Table], about: Table, decimal: str, progress: Progress
) -> None:
    export_tables(
        path, tables if path.suffix.lower() == ".csv" else {tr("Summary"): about, **tables}, decimal, progress
    )


def _export_curve(path: Path, curve: RatedCurve, decimal: str, label: BaremeLabel | None) -> None:
    match check_suffix(path, CURVE_SUFFIXES):
        case ".xlsx":
            from ..studies.rating.workbook.book import write_workbook  # openpyxl is slow to import

            write_workbook(path, curve)
        case ".csv":
            table, title = rating_table(curve.rating.table), curve.rating.title
            named = [Column(tr("Curve"), [title] * len(table))] if title else []
            write_csv(path, Table([*table.columns, *named]), decimal)
        case ".dat":
            write_bareme(path, curve, label or BaremeLabel.usual(curve))
        case ".rdb":
            write_rdb(path, curve)


def _about(shown: Shown, made_from: list[str], keys: dict[str, str]) -> Table:
    rows: list[tuple[str, Value]] = [
        (tr("Name"), shown.component.name),
        (tr("Date"), datetime.now().replace(microsecond=0)),
        (tr("Program"), f"{PROGRAM} {VERSION}"),
        *((tr("Made from"), line) for line in made_from),
        *(
            (tr("Warning") if finding.level == "warning" else tr("Note"), str(finding))
            for finding in shown.findings
        ),
        *keys.items(),
    ]
    return Table(
        [
            Column(tr("Station"), [name for name, _ in rows]),
            Column(shown.station, [value for _, value in rows]),
        ]
    )


def export_realisations(
    path: Path,
    project: Project,
    flows: ShownFlows,
    view: SeriesView,
    decimal: str = ".",
    progress: Progress = unwatched,
) -> None:
    with shown_in(project.units):
        export_tables(
            path,
            {tr("Realisations"): realisation_stream(flows.hydrograph, view.scale, view.statistic)},
            decimal,
            progress,
        )


def export_tables(
    path: Path, tables: Mapping[str, Table | Stream], decimal: str = ".", progress: Progress = unwatched
) -> None:
    """A workbook takes them all, under their titles; a CSV file takes the first."""
    if check_suffix(path, TABLE_SUFFIXES) == ".csv":
        write_csv(path, next(iter(tables.values())), decimal, progress)
    else:
        from ..output.workbook.plain import write_tables

        write_tables(path, tables, progress)


def export_project(path: Path, project: Project, results: Results) -> list[Problem]:
    """Ours or BaRatinAGE's. Returns what the latter has no place for, and where an earlier one is kept."""
    if check_suffix(path, PROJECT_SUFFIXES) == ".bam":
        from ..exchange.baratinage.writing import write_bam

        return write_bam(path, project, results)
    return supersede_project(path, project, current_ratings(project, results))


def export_report(
    path: Path, project: Project, results: Results, renderer: Renderer, progress: Progress = unwatched
) -> None:
    from ..output.report.writers import write_report
    from .report import station_report

    check_suffix(path, REPORT_SUFFIXES)
    with shown_in(project.units):
        write_report(
            path,
            station_report(project, results, part_of(progress, 0, 0.6)),
            renderer,
            part_of(progress, 0.6, 1),
        )
