"""Writing a curve in the format that a file's extension names."""

from pathlib import Path

from ..common.messages import InputError, Message
from ..project import file as project_file
from ..project.project import Project
from ..project.rated_curve import RatedCurve
from .delimited import write_csv
from .tables import Table, rating_table

SUFFIXES = (".xlsx", ".csv", project_file.SUFFIX)


def check_suffix(path: Path, suffixes: tuple[str, ...] = SUFFIXES) -> str:
    if path.suffix.lower() not in suffixes:
        raise InputError.at(
            str(path), Message.tr("the name must end in one of {endings}.", endings=", ".join(suffixes))
        )
    return path.suffix.lower()


def export_curve(path: Path, project: Project, curve: RatedCurve, decimal: str = ".") -> None:
    match check_suffix(path):
        case ".xlsx":
            from .workbook.book import write_workbook  # openpyxl is slow to import

            write_workbook(path, curve)
        case ".csv":
            write_csv(path, rating_table(curve.rating.table), decimal)
        case _:
            project_file.save_project(path, project, [curve.rating])


def export_tables(path: Path, tables: dict[str, Table], decimal: str = ".") -> None:
    """A workbook takes them all, under their titles; a CSV file takes the first."""
    if check_suffix(path, (".xlsx", ".csv")) == ".csv":
        write_csv(path, next(iter(tables.values())), decimal)
    else:
        from .workbook.book import write_tables

        write_tables(path, tables)
