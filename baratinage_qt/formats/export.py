"""Writing a curve in the format that a file's extension names."""

from pathlib import Path

from ..common.messages import InputError, Message
from ..project import file as project_file
from ..project.project import Project
from ..project.rated_curve import RatedCurve
from .delimited import write_csv
from .tables import rating_table

SUFFIXES = (".xlsx", ".csv", project_file.SUFFIX)


def check_suffix(path: Path, suffixes: tuple[str, ...] = SUFFIXES) -> str:
    if path.suffix.lower() not in suffixes:
        raise InputError.at(
            str(path), Message.tr("the name must end in one of {endings}.", endings=", ".join(suffixes))
        )
    return path.suffix.lower()


def export_curve(path: Path, project: Project, curve: RatedCurve) -> None:
    match check_suffix(path):
        case ".xlsx":
            from .workbook.book import write_workbook  # openpyxl is slow to import

            write_workbook(path, curve)
        case ".csv":
            write_csv(path, rating_table(curve.rating.table))
        case _:
            project_file.save_project(path, project, [curve.rating])
