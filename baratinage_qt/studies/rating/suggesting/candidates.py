"""The layouts of controls that are tried on gaugings alone, with broad priors on the gaugings' scales."""

import math

from ....hydraulics.control import Control
from ....hydraulics.matrix import ControlMatrix
from ....hydraulics.priors import PriorEntry
from ..inputs.candidate import Candidate
from .gauged import Gauged

_LAYOUTS = (("1",), ("10", "01"), ("10", "11"), ("100", "010", "011"), ("100", "010", "001"))
_FEWEST_GAUGINGS = {1: 0, 2: 10, 3: 15}  # by the number of controls
_ANY_SHAPE = PriorEntry("normal", (2.0, 0.4))
_WIDE_CHANNEL = PriorEntry("normal", (1.67, 0.1))


def _suggested(k: PriorEntry, a: PriorEntry, c: PriorEntry) -> Control:
    priors = {"k": k, "a": a, "c": c}
    return Control(direct=True, direct_priors=priors, suggested=priors)


def _coefficient(gauged: Gauged, exponent: float, sd_of_ln: float) -> PriorEntry:
    """About that of one law from the likely bed through the highest gauging."""
    depth = gauged.span + gauged.lowest_depth
    return PriorEntry("lognormal", (math.log(gauged.discharge.max() / depth**exponent), sd_of_ln))


def first_control(gauged: Gauged) -> Control:
    """It needs two stages, and a flow above zero."""
    depth = gauged.lowest_depth
    bed = PriorEntry("normal", (float(gauged.stage.min()) - depth, depth + 0.1 * gauged.span))
    return _suggested(bed, _coefficient(gauged, 2.0, 1.5), _ANY_SHAPE)


def further_control(gauged: Gauged, count: int) -> Control:
    """One that starts anywhere among the gaugings, in a curve of `count` controls."""
    start = PriorEntry("uniform", (float(gauged.stage.min()), float(gauged.stage.max())))
    return _suggested(start, _coefficient(gauged, 1.67, 1.2), _ANY_SHAPE if count == 2 else _WIDE_CHANNEL)


def candidates_for(gauged: Gauged) -> list[Candidate]:
    """Those that there are enough gaugings for."""
    candidates = []
    for rows in _LAYOUTS:
        count = len(rows)
        if len(gauged.stage) >= _FEWEST_GAUGINGS[count]:
            further = [further_control(gauged, count)] * (count - 1)
            candidates.append(Candidate(ControlMatrix.from_rows(rows), (first_control(gauged), *further)))
    return candidates
