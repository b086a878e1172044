"""The keys of a shift detection."""

from msgspec.structs import replace

from ...common.messages import located
from ...project.project import Project
from ...reading.station_file import StationFile
from ...reading.toml_values import check_keys, chosen, numbers_of, typed
from .component import CRITERIA, ShiftDetection

KEYS = ("shift_detection",)
_RULES = (
    "most_segments",
    "least_gaugings",
    "least_days",
    "recession_rise",
    "recession_days",
    "recession_points",
    "flood_stage",
)


def with_detection(file: StationFile, project: Project) -> Project:
    if not file.has_any(KEYS):
        return project
    with located(str(file.path)):
        settings = typed(file.table, "shift_detection", dict, {})
        with located("shift_detection"):
            check_keys(settings, ("criterion", "use_recessions", *_RULES))
            detection = replace(
                project.blank(ShiftDetection),
                criterion=chosen(settings, "criterion", CRITERIA),
                use_recessions=typed(settings, "use_recessions", bool, False),
                **numbers_of(settings, *_RULES),
            )
            detection.settings()
    return project.with_component(detection)
