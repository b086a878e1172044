"""The page and the view of a surveyed section.

Only widgets are here: what they show and edit is in `studies.survey`.
"""

from ....studies.survey.component import Survey
from ..screen import Screen
from .page import SurveyPage
from .view import SurveyView

SURVEY_SCREEN = Screen(pages={Survey: SurveyPage}, view=SurveyView)
