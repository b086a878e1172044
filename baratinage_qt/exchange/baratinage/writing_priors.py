"""Priors and controls, as a .bam project holds them."""

from collections.abc import Sequence
from contextlib import suppress
from typing import Any

from ...common.messages import InputError
from ...hydraulics.control import Control
from ...hydraulics.control_types import CONTROL_TYPES, TypeName
from ...hydraulics.priors import Estimate, PriorEntry
from .starting import usual_start
from .vocabulary import LAW_NAMES, MEASURED, TYPES

Json = dict[str, Any]


def prior_json(prior: PriorEntry, start: float | None = None) -> Json:
    values = [value if isinstance(value, float) else None for value in prior.parameters]
    if prior.law == "triangle":
        with suppress(InputError):  # BaM refuses a peak that is on a bound
            peak, low, high = prior.prior().parameters
            margin = 1e-6 * (high - low)
            values[0] = min(max(peak, low + margin), high - margin)
    saved: Json = {
        "distributionBamName": LAW_NAMES[prior.law],
        "distributionParameters": [] if prior.law == "fixed" else values,
        "isLocked": False,
    }
    if start is None:
        with suppress(InputError):
            start = usual_start(prior.prior())
    return saved if start is None else saved | {"initialGuess": start}


def _gaussian(measured: Estimate) -> Json:
    sd = measured.half_width / 2 if isinstance(measured.half_width, float) else None
    guess = {"initialGuess": measured.value} if isinstance(measured.value, float) else {}
    return prior_json(PriorEntry("normal", (measured.value, sd))) | guess


def gamma_json(gamma: PriorEntry, usual: float) -> Json:
    """BaM takes no fixed γ, and needs a standard deviation above 0 from the start."""
    try:
        prior = gamma.prior(positive=True)
    except InputError:
        return prior_json(gamma)
    if prior.is_fixed:
        return prior_json(PriorEntry("uniform", (prior.mode, 1.001 * prior.mode + 1e-9)))
    low, high = prior.support
    is_vague = prior.law == "uniform" and low < usual < high  # its middle is then a poor place to start from
    return prior_json(gamma, usual if is_vague else usual_start(prior, positive=True))


def _measurements(control: Control, name: TypeName) -> list[Json]:
    typed = control if name == control.type else Control(name, level=control.level)
    if typed.manning and CONTROL_TYPES[name].is_channel:
        with suppress(InputError):
            n, sd = typed.estimate("manning").mean_and_sd(positive=True)
            typed = typed.with_estimate("strickler", Estimate(1 / n, 2 * sd / n**2))
    return [_gaussian(typed.estimate(key)) for key in (control.level, *MEASURED[name], "c")]


def is_off_centre(control: Control, start: Sequence[float | None]) -> bool:
    return None not in start and list(start) != [usual_start(prior) for prior in control.priors()]


def control_json(control: Control, start: Sequence[float | None]) -> Json:
    types = TYPES[control.level]
    # BaRatinAGE would miscompute a parabolic control from its measurements, and cannot fix a measured k or c.
    is_fixed = any(control.estimate(key).half_width == 0 for key in (control.level, "c"))
    is_direct = control.direct or control.type not in types or "parabolic" in control.type or is_fixed
    is_direct |= is_off_centre(control, start)  # from measurements, it always starts at their centres
    direct = control if control.direct else control.made_direct()
    return {
        "description": control.description,
        "controlTypeIndex": types.index(control.type) if control.type in types else 0,
        "isKACmode": is_direct,
        "kacControl": [
            prior_json(direct.direct_prior(symbol), value)
            for symbol, value in zip(control.symbols, start, strict=True)
        ],
        "allControlOptions": [_measurements(control, name) for name in types],
    }
