"""What the station report says of a survey."""

from collections.abc import Iterator

from ...common.messages import tr
from ...output.report.blocks import Block, Picture, Text, check_blocks
from ...project.project import Project
from .figures import law_figure, section_figure
from .result import SurveyResult
from .tables import flow_table, law_table, setting_table

_ROWS = 20


def report_blocks(project: Project, result: SurveyResult) -> Iterator[Block]:
    yield Picture(section_figure(result.component, result.gauged), 340)
    yield setting_table(result)
    yield from check_blocks(result.findings)
    yield Text(tr("Derived laws"), "heading")
    yield law_table(result)
    yield Picture(law_figure(result), 340)
    yield flow_table(result, _ROWS)
