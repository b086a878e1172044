"""From a survey's laws to ordinary k-a-c controls, and the choice that gaugings make among them."""

import math

import numpy as np

from ...common.messages import tr
from ...common.numbers import decimals_for
from ...common.progress import Progress, unwatched
from ...hydraulics.control import Control
from ...hydraulics.matrix import ControlMatrix
from ...hydraulics.priors import PriorEntry
from ...hydraulics.section_laws import PowerLaw
from ..rating.inputs.candidate import Candidate
from ..rating.suggesting.candidates import first_control
from ..rating.suggesting.gauged import Gauged
from ..rating.suggesting.suggestion import Suggestion, best_of
from .derivation import Derivation

_SD_OF_LN_A = 0.3  # n ± 50 %, and the slope within a factor of 2
_SD_OF_C = 0.1
_LARGEST_SD_OF_K = 0.5  # m


def _stage_prior(stage: float, depth: float) -> PriorEntry:
    """`depth` is the section's at bank-full, in m."""
    sd = min(depth / 10, _LARGEST_SD_OF_K)
    decimals = decimals_for(sd, 3)
    return PriorEntry("normal", (round(stage, decimals), round(sd, decimals)))


def _control(law: PowerLaw, depth: float, description: str) -> Control:
    priors = {
        "k": _stage_prior(law.b, depth),
        "a": PriorEntry("lognormal", (round(math.log(law.a), 3), _SD_OF_LN_A)),
        "c": PriorEntry("normal", (round(law.c, 3), _SD_OF_C)),
    }
    return Control(
        description=description, direct=True, direct_priors=priors, suggested=priors, surveyed=True
    )


def _uniform_flow(derivation: Derivation) -> Candidate:
    """The channel, and the floodplain that adds to it."""
    depth = derivation.request.channel.depth
    channel = _control(derivation.channel, depth, tr("Main channel"))
    if derivation.floodplain is None:
        return Candidate(ControlMatrix.from_rows(("1",)), (channel,))
    floodplain = _control(derivation.floodplain, depth, tr("Floodplain"))
    return Candidate(ControlMatrix.from_rows(("10", "11")), (channel, floodplain))


def _over(low_flow: Control, derivation: Derivation, takeover: PriorEntry) -> Candidate:
    """With a control below, which the channel replaces."""
    channel, *floodplain = _uniform_flow(derivation).controls
    rows = ("100", "010", "011") if floodplain else ("10", "01")
    controls = (low_flow, channel.with_suggested("k", takeover), *floodplain)
    return Candidate(ControlMatrix.from_rows(rows), controls)


def _surveyed_low_flow(derivation: Derivation) -> Control | None:
    section = derivation.request.control
    if section is None or derivation.low_flow is None:
        return None
    return _control(derivation.low_flow, section.rim - section.bed, tr("Low-flow control"))


def from_survey_alone(derivation: Derivation) -> Candidate:
    low_flow, takeover = _surveyed_low_flow(derivation), derivation.takeover
    if low_flow is None or takeover is None:
        return _uniform_flow(derivation)
    return _over(low_flow, derivation, _stage_prior(takeover, derivation.request.channel.depth))


def can_choose(gauged: Gauged) -> bool:
    """Whether these gaugings can tell if a control lies below the channel."""
    return len(np.unique(gauged.stage)) > 1


def with_gaugings(derivation: Derivation, gauged: Gauged, progress: Progress = unwatched) -> Suggestion:
    """Ranks the survey's controls against the same over a low-flow control. Raises InputError.

    The channel may take over above the highest gauging: to force it on earlier can double the flows.
    """
    low_flow = _surveyed_low_flow(derivation) or first_control(gauged)
    highest = max(derivation.request.channel.bank_full, float(gauged.stage.max()))
    takeover = PriorEntry("uniform", (float(gauged.stage.min()), highest))
    candidates = [_uniform_flow(derivation), _over(low_flow, derivation, takeover)]
    return best_of(candidates, gauged, progress, widest=math.inf)
