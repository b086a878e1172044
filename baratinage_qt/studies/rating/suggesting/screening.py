"""Whether gaugings can give a curve by themselves."""

import numpy as np

from ....common.messages import InputError, Message
from .gauged import Gauged

_FEWEST_STAGES = 3


def refuse_unusable(gauged: Gauged) -> None:
    """Raises InputError with the cause."""
    stages = len(np.unique(gauged.stage))
    if stages < _FEWEST_STAGES:
        cause = Message.tr(
            "a curve needs gaugings at three different stages at least. Different stages here: {count}.",
            count=stages,
        )
        raise InputError.at("", cause)
    if not np.ptp(gauged.discharge):
        cause = Message.tr(
            "every gauging has the same discharge, so they show no curve. Check the discharge column."
        )
        raise InputError.at("", cause)
