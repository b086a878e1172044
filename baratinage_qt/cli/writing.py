"""What `-o` writes."""

from collections.abc import Iterable
from pathlib import Path

from ..common.messages import InputError, Message
from ..formats import export
from ..formats.opening import Station
from ..project.computing import Shown
from ..project.file import SUFFIX

# These hold the whole station, and not one result.
WHOLE_SUFFIXES = (*export.PROJECT_SUFFIXES, *export.REPORT_SUFFIXES)


def write_output(path: Path, station: Station, shown: Shown) -> None:
    if path.suffix.lower() in export.PROJECT_SUFFIXES:
        station.notices += export.export_project(path, station.project, station.results)
    elif path.suffix.lower() in export.REPORT_SUFFIXES:
        from ..gui.plots.pictures import offscreen_renderer

        export.export_report(path, station.project, station.results, offscreen_renderer())
    else:
        export.export_result(path, station.project, shown)


def refuse_overwriting(outputs: Iterable[Path | None], inputs: Iterable[Path]) -> None:
    """Only a project of ours holds all that was read from it."""
    read = {path.resolve() for path in inputs if path.suffix.lower() != SUFFIX}
    for output in outputs:
        if output and output.resolve() in read:
            raise InputError.at(
                str(output), Message.tr("it is also an input, and would be lost. Choose another name.")
            )
