"""What the station report says of a comparison."""

from collections.abc import Iterator

from ...output.report.blocks import Block, Picture, check_blocks
from ...project.project import Project
from ..rating.figures.curve import rating_figure
from .figures import comparison_scene, difference_figure
from .result import ComparisonResult
from .tables import ranking_table


def report_blocks(project: Project, compared: ComparisonResult) -> Iterator[Block]:
    yield Picture(rating_figure(comparison_scene(compared, project.axes)))
    yield Picture(difference_figure(compared), 260)
    yield from check_blocks(compared.findings)
    if compared.ranking[0]:
        yield ranking_table(compared)
