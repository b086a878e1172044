"""The page and the view of a flood-frequency study.

Only widgets are here: what they show and edit is in `studies.floods`.
"""

from ....studies.floods.component import FloodFrequency
from ..screen import Screen
from .page import FloodFrequencyPage
from .view import FloodsView

FLOODS_SCREEN = Screen(pages={FloodFrequency: FloodFrequencyPage}, view=FloodsView)
