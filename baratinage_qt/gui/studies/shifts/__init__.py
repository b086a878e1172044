"""The page and the view of a shift detection.

Only widgets are here: what they show and edit is in `studies.shifts`.
"""

from ....studies.shifts.component import ShiftDetection
from ..screen import Screen
from .page import ShiftDetectionPage
from .view import ShiftsView

SHIFTS_SCREEN = Screen(pages={ShiftDetection: ShiftDetectionPage}, view=ShiftsView)
