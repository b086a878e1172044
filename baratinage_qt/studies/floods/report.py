"""What the station report says of a flood-frequency study."""

from collections.abc import Iterator

from ...output.report.blocks import Block, Picture, Text, check_blocks
from ...project.project import Project
from .figures import law_figure, length_figure, level_figure, maxima_figure, share_figure
from .result import FloodResult
from .tables import flood_tables


def report_blocks(project: Project, result: FloodResult) -> Iterator[Block]:
    yield from map(Text, result.describe())
    yield Picture(level_figure(result))
    yield from check_blocks(result.findings)
    pictures = (share_figure, maxima_figure, None, law_figure, length_figure)
    for (title, table), figure in zip(flood_tables(result.floods).items(), pictures, strict=True):
        yield Text(title, "heading")
        if figure:
            yield Picture(figure(result), 260)
        yield table
