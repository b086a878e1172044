"""A surveyed section: the controls that its shape, slope and roughness imply.

The curve that it makes is an ordinary one of `rating`. The geometry is in `hydraulics`.
"""

from ...common.messages import Message
from ...project.exporting import plain_workbook
from ...project.kind import ComponentType, Computing, Exporting, Kind, StationKeys
from .component import Survey
from .derivation import SurveyRequest, derive
from .report import report_blocks
from .request import survey_request
from .result import SurveyResult
from .station_file import FILES, KEYS, with_survey
from .tables import flow_table, sheets

SURVEY = Kind(
    types=(
        ComponentType(
            Survey,
            Message.tr("Surveyed sections"),
            Message.tr("New surveyed section &across the river"),
            "section",
            rank=35,
        ),
    ),
    computing=Computing(
        requests=lambda project, survey, needed: [survey_request(project, survey)],
        compute={SurveyRequest: lambda request, work: derive(request)},
        result=lambda project, survey, outcomes, needed: SurveyResult.of(project, survey, outcomes[0]),
    ),
    exporting=Exporting(flow_table, plain_workbook(sheets), report_blocks),
    station_keys=StationKeys(KEYS, with_survey, files=FILES),
)
