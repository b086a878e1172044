"""The check for a shift so recent that it makes no pattern among all the gaugings yet."""

from collections.abc import Iterator, Sequence

import numpy as np

from ....common.messages import Message
from ....common.numbers import significant
from ....output.finding import Finding
from ....records.gaugings import Gauging
from ....records.times import DAY, instant, parse_time
from ..fitting.rating import Rating

_LONGEST_RUN = 6  # gaugings
_CHANCE = 0.001  # of a false alarm, for each length of run
_LEAST_PERCENT = 5.0  # a smaller shift is of no account


def recent_shift(rating: Rating, gaugings: Sequence[Gauging]) -> Iterator[Finding]:
    """The latest gaugings all lie well to one side of what the others predict."""
    residuals, times = rating.residuals, {}
    for index, point in enumerate(rating.request.points):
        moment = parse_time(gaugings[point.row].time)
        if point.active and moment and np.isfinite(residuals.percent[index]):
            times[index] = instant(moment)
    in_order = sorted(times, key=times.__getitem__)
    for count in range(min(_LONGEST_RUN, len(in_order) // 2), 1, -1):
        run = in_order[-count:]
        # The gaugings of one visit may share a fault.
        if times[run[-1]] - times[run[0]] < DAY:
            continue
        probability, percent = residuals.probability[run], float(np.median(residuals.percent[run]))
        tail = 1 - probability.min() if percent > 0 else probability.max()
        if 2 * tail**count < _CHANCE and abs(percent) >= _LEAST_PERCENT:
            yield _finding(count, percent)
            return


def _finding(count: int, percent: float) -> Finding:
    figures = {"count": str(count), "percent": significant(abs(percent), 2)}
    if percent > 0:
        text = Message.tr("The latest {count} gaugings lie about {percent} % above the curve.", **figures)
    else:
        text = Message.tr("The latest {count} gaugings lie about {percent} % below the curve.", **figures)
    advice = Message.tr(
        "The control may have shifted, so the curve may not hold today. Check the gauge's zero and the "
        "control, and gauge again. If it has shifted, start a new period."
    )
    return Finding("recent shift", "warning", text, advice, headline=True)
