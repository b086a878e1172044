"""The page and the view of a stage series.

Only widgets are here: what they show and edit is in `studies.stages`.
"""

from ....studies.stages.component import StageSeries
from ..screen import Screen
from .page import StageSeriesPage
from .view import StagesView

STAGES_SCREEN = Screen(pages={StageSeries: StageSeriesPage}, view=StagesView)
