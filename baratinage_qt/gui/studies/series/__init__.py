"""The page and the view of a discharge series.

Only widgets are here: what they show and edit is in `studies.series`.
"""

from ....studies.series.component import DischargeSeries
from ..screen import Screen
from .page import DischargeSeriesPage
from .view import HydrographView

SERIES_SCREEN = Screen(pages={DischargeSeries: DischargeSeriesPage}, view=HydrographView)
