"""A comparison: several curves on the same stages, their differences, and their ranking.

It computes nothing of its own: its requests are those of ratings, which share their curves' fits.
"""

from ...common.messages import Message
from ...project.exporting import plain_workbook
from ...project.kind import ComponentType, Computing, Exporting, Kind
from .component import Comparison
from .report import report_blocks
from .request import comparison_requests
from .result import ComparisonResult
from .tables import comparison_table, sheets

COMPARISON = Kind(
    types=(
        ComponentType(
            Comparison,
            Message.tr("Comparisons"),
            Message.tr("New c&omparison of curves"),
            "comparison",
            rank=50,
        ),
    ),
    computing=Computing(
        needs=lambda project, comparison: comparison.members(project),
        requests=comparison_requests,
        compute={},
        result=lambda project, comparison, ratings, curves: ComparisonResult.of(project, comparison, ratings),
    ),
    exporting=Exporting(comparison_table, plain_workbook(sheets), report_blocks),
    is_offered=False,
)
