"""What `-o` writes."""

from pathlib import Path

from ..formats import export
from ..formats.opening import Station
from ..project.computing import Shown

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
