"""Manning's n from a description of the channel. Ranges are in s/m^(1/3)."""

import math
from collections.abc import Sequence

from ..common.messages import Message
from .priors import Estimate

Range = tuple[float, float]

# The least and greatest n, after Chow (1959), table 5-6.
CHOW: tuple[tuple[Message, Range], ...] = (
    (Message.tr("Lowland stream: clean and straight"), (0.025, 0.033)),
    (Message.tr("Lowland stream: straight, with stones and weeds"), (0.030, 0.040)),
    (Message.tr("Lowland stream: clean and winding, with pools"), (0.033, 0.045)),
    (Message.tr("Lowland stream: winding, with some stones and weeds"), (0.035, 0.050)),
    (Message.tr("Lowland stream: winding and stony"), (0.045, 0.060)),
    (Message.tr("Lowland stream: slow and weedy, with deep pools"), (0.050, 0.080)),
    (Message.tr("Lowland stream: choked by weeds or trees"), (0.075, 0.150)),
    (Message.tr("Mountain stream: gravel and cobbles"), (0.030, 0.050)),
    (Message.tr("Mountain stream: cobbles and large boulders"), (0.040, 0.070)),
    (Message.tr("River over 30 m wide: regular"), (0.025, 0.060)),
    (Message.tr("River over 30 m wide: irregular and rough"), (0.035, 0.100)),
    (Message.tr("Floodplain: short grass"), (0.025, 0.035)),
    (Message.tr("Floodplain: tall grass"), (0.030, 0.050)),
    (Message.tr("Floodplain: bare fields"), (0.020, 0.040)),
    (Message.tr("Floodplain: standing crops"), (0.030, 0.050)),
    (Message.tr("Floodplain: scattered bushes and weeds"), (0.035, 0.070)),
    (Message.tr("Floodplain: thick bushes in leaf"), (0.070, 0.160)),
    (Message.tr("Floodplain: forest, flooded below the branches"), (0.080, 0.120)),
    (Message.tr("Canal: smooth concrete"), (0.011, 0.015)),
    (Message.tr("Canal: rough concrete"), (0.014, 0.020)),
    (Message.tr("Canal: clean, weathered earth"), (0.018, 0.025)),
)

_SLIGHT, _MODERATE, _SEVERE = Message.tr("Slight"), Message.tr("Moderate"), Message.tr("Severe")
_NONE = Message.tr("None")

# Cowan (1956): n = (the sum of the first five) × the last.
COWAN: tuple[tuple[Message, tuple[tuple[Message, Range], ...]], ...] = (
    (
        Message.tr("Bed material"),
        (
            (Message.tr("Earth"), (0.020, 0.020)),
            (Message.tr("Fine gravel"), (0.024, 0.024)),
            (Message.tr("Cut rock"), (0.025, 0.025)),
            (Message.tr("Coarse gravel"), (0.028, 0.028)),
        ),
    ),
    (
        Message.tr("Irregular bed and banks"),
        ((_NONE, (0, 0)), (_SLIGHT, (0.005, 0.005)), (_MODERATE, (0.010, 0.010)), (_SEVERE, (0.020, 0.020))),
    ),
    (
        Message.tr("Changes of section"),
        (
            (Message.tr("Gradual"), (0, 0)),
            (Message.tr("Occasional"), (0.005, 0.005)),
            (Message.tr("Frequent"), (0.010, 0.015)),
        ),
    ),
    (
        Message.tr("Obstructions"),
        ((_NONE, (0, 0)), (_SLIGHT, (0.010, 0.015)), (_MODERATE, (0.020, 0.030)), (_SEVERE, (0.040, 0.060))),
    ),
    (
        Message.tr("Vegetation"),
        (
            (_NONE, (0, 0)),
            (Message.tr("Sparse"), (0.005, 0.010)),
            (Message.tr("Medium"), (0.010, 0.025)),
            (Message.tr("Dense"), (0.025, 0.050)),
            (Message.tr("Very dense"), (0.050, 0.100)),
        ),
    ),
    (Message.tr("Meandering"), ((_SLIGHT, (1, 1)), (_MODERATE, (1.15, 1.15)), (_SEVERE, (1.3, 1.3)))),
)
_JUDGEMENT = 0.2  # our allowance for choosing among Cowan's classes, as a share of n


def cowan_range(choices: Sequence[int]) -> Range:
    """`choices` holds one index for each factor of COWAN."""
    *terms, (meandering, _) = (
        classes[choice][1] for (_, classes), choice in zip(COWAN, choices, strict=True)
    )
    n = meandering * sum(low + high for low, high in terms) / 2
    half_width = math.hypot(_JUDGEMENT * n, *(meandering * (high - low) / 2 for low, high in terms))
    return n - half_width, n + half_width


def as_estimate(n: Range, *, manning: bool) -> Estimate:
    """The range taken as a 95 % interval, of n or of Strickler's 1/n."""
    low, high = n if manning else (1 / n[1], 1 / n[0])
    decimals = 4 if manning else 1
    return Estimate(round((low + high) / 2, decimals), round((high - low) / 2, decimals))
