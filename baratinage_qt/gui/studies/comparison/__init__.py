"""The page and the view of a comparison.

Only widgets are here: what they show and edit is in `studies.comparison`.
"""

from ....studies.comparison.component import Comparison
from ..screen import Screen
from .page import ComparisonPage
from .view import ComparisonView

COMPARISON_SCREEN = Screen(pages={Comparison: ComparisonPage}, view=ComparisonView)
