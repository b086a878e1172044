"""What the station report says of a shift detection."""

from collections.abc import Iterator

from ...output.report.blocks import Block, Picture, Text, check_blocks
from ...project.project import Project
from .figures import timeline_figure
from .result import ShiftResult
from .tables import shift_tables


def report_blocks(project: Project, result: ShiftResult) -> Iterator[Block]:
    yield Picture(timeline_figure(result), 340)
    yield from check_blocks(result.findings)
    for title, table in shift_tables(result).items():
        if len(table):
            yield from (Text(title, "heading"), table)
