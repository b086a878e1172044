"""Gaugings as they are typed, and the numbers that a fit takes from them."""

from collections.abc import Sequence
from functools import lru_cache

from msgspec import Struct

from ..common.messages import InputError, Message, Problem, Problems
from ..common.numbers import Entry, require_not_negative, require_number, tidy

DEFAULT_UNCERTAINTY_PCT = 8.0
# 95 % half-widths for the USGS's grades. It gives no figure for the last two.
GRADE_UNCERTAINTY_PCT = {"excellent": 2.0, "good": 5.0, "fair": 8.0, "poor": 15.0, "unspecified": 8.0}


class Gauging(Struct, frozen=True):
    stage: Entry = None  # m
    discharge: Entry = None  # m³/s
    u_discharge_pct: Entry = None  # 95 % half-width; blank takes the set's default
    active: bool = True
    time: str = ""  # ISO 8601, or text that is no date
    u_stage: Entry = None  # m, 95 % half-width
    method: str = ""
    grade: str = ""
    group: str = ""  # gaugings that share a systematic error
    operator: str = ""
    comment: str = ""

    def numbers(self) -> tuple[float, float, float | None]:
        """Stage, discharge and uncertainty. Raises InputError with every field that is wrong."""
        problems, uncertainty = Problems(), None
        with problems.at(Message.tr("stage"), "stage"):
            stage = require_number(self.stage)
        with problems.at(Message.tr("discharge"), "discharge"):
            discharge = require_not_negative(self.discharge)
        if self.u_discharge_pct is not None:
            with problems.at(Message.tr("uncertainty"), "u_discharge_pct"):
                uncertainty = require_not_negative(self.u_discharge_pct)
        problems.raise_any()
        return stage, discharge, uncertainty


class Point(Struct, frozen=True):
    """A gauging that can be plotted and fitted. `row` is its index in its set."""

    row: int
    stage: float  # m
    discharge: float  # m³/s
    sd: float  # m³/s
    active: bool


def zero_flow_half_width(discharges: Sequence[float]) -> float:
    """The default ± of a gauging of no flow, in m³/s: a tenth of the smallest flow gauged, or else 1 L/s.

    A percentage would give it no uncertainty at all, and the posterior would diverge as γ1 goes to 0.
    """
    return tidy(min((discharge for discharge in discharges if discharge > 0), default=0.01) / 10)


@lru_cache(maxsize=8)  # the tree, the table and the plot all ask after each edit
def to_points(
    gaugings: tuple[Gauging, ...], default_pct: float, zero_flow: float | None
) -> tuple[tuple[Point, ...], tuple[Problem, ...]]:
    """The usable gaugings, and what is wrong with each of the others."""
    usable = {}
    problems: list[Problem] = []
    for row, gauging in enumerate(gaugings):
        try:
            usable[row] = gauging.numbers()
        except InputError as error:
            problems += error.within(Message.tr("gauging {number}", number=row + 1), "gauging", row).problems
    if zero_flow is None:
        zero_flow = zero_flow_half_width([usable[row][1] for row in usable if gaugings[row].active])
    points = []
    for row, (stage, discharge, percent) in usable.items():
        half_width = (
            discharge * (default_pct if percent is None else percent) / 100 if discharge else zero_flow
        )
        points.append(Point(row, stage, discharge, half_width / 2, gaugings[row].active))
    return tuple(points), tuple(problems)
