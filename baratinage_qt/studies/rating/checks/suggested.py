"""Checks of a curve whose controls were suggested by its gaugings, and so have no hydraulics to hold them."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from ....common.messages import Message
from ....common.numbers import fixed, significant
from ....common.units import stage_text
from ....hydraulics.control import Control
from ....output.finding import Finding, gauging_name
from ....records.gaugings import Gauging, Point
from ....records.times import DAY, instant, parse_time
from ..fitting.rating import Rating
from ..suggesting.screening import rank_correlation
from .surveyed import survey_with_gaugings

_WEAK = 0.8  # a rank correlation of stage and flow
_FEWEST_BESIDE = 4  # dated gaugings on each side of a change of control
_SHORTEST_HISTORY = 365 * DAY  # within one year, high and low flows may well come in turn
_FEWEST_FOR_A_RECORD = 50
_STEP_SCORE = 3.2  # standard deviations: the best of 50 dates reaches it by chance once in 100
_LEAST_STEP = 10.0  # %
_SHIFTS = ("time drift", "recent shift")


def with_suggestion_checks(
    found: list[Finding], rating: Rating, gaugings: Sequence[Gauging], controls: Sequence[Control]
) -> list[Finding]:
    """The causes of a poor curve come first, before the symptoms among `found`."""
    if rating.fit.is_prior or not any(control.suggested_symbols for control in controls):
        return found
    used = [point for point in rating.request.points if point.active]
    causes = [*_no_relation(used), *_dry_above_a_flow(used, gaugings), *_computed_record(used, gaugings)]
    shifts = [finding for finding in found if finding.check in _SHIFTS]
    if not rating.fit.input.model.has_periods:
        causes += _parted_in_time(rating, used, gaugings)
        shifts = shifts or list(_step(rating, gaugings))
    note = Finding(
        "suggested",
        "note",
        Message.tr("Its controls are suggested by the gaugings."),
        Message.tr(
            "They follow the gaugings, but tell nothing of the site's shape. Replace their priors with what you "
            "know of the site, above all before you rely on the curve beyond the gaugings."
        ),
        headline=True,
    )
    if any(control.rests_on_survey for control in controls):
        note = survey_with_gaugings()
    causes += map(_with_shift_advice, shifts)
    return [*causes, *(finding for finding in found if finding.check not in _SHIFTS), note]


def _with_shift_advice(finding: Finding) -> Finding:
    if finding.advice is None:
        return finding
    advice = Message.tr(
        "{advice} A shift can pass for a control, so the suggested controls may be wrong: suggest them again "
        "from the gaugings of one stable period.",
        advice=finding.advice,
    )
    return replace(finding, advice=advice)


def _no_relation(used: Sequence[Point]) -> Iterator[Finding]:
    flowing = np.array([(point.stage, point.discharge) for point in used if point.discharge > 0])
    if len(flowing) < 3:
        return
    correlation = rank_correlation(*flowing.T)
    if correlation < _WEAK:
        yield Finding(
            "no relation",
            "warning",
            Message.tr(
                "The discharge does not follow the stage closely: their rank correlation is only {value}.",
                value=fixed(min(correlation, _WEAK - 0.01), 2),
            ),
            Message.tr(
                "Do not rely on this curve. Check the columns and their units. Backwater, a tide, a gate, a "
                "shifting bed or a gauge that was moved can also be the cause."
            ),
            headline=True,
        )


def _dry_above_a_flow(used: Sequence[Point], gaugings: Sequence[Gauging]) -> Iterator[Finding]:
    """Near the bed a trickle and no flow may well mingle, so two flows must lie lower."""
    flowing = sorted(point.stage for point in used if point.discharge > 0)
    dry = [point for point in used if not point.discharge and len(flowing) > 1 and point.stage > flowing[1]]
    if dry:
        highest = max(dry, key=lambda point: point.stage)
        yield Finding(
            "zero flow",
            "warning",
            Message.tr(
                "{gauging} has a discharge of zero at {stage}, although lower stages had a flow.",
                gauging=gauging_name(gaugings[highest.row], highest.row),
                stage=stage_text(highest.stage),
            ),
            Message.tr(
                "If zero stands for a missing value, leave out such gaugings and suggest the controls again."
            ),
            headline=True,
            row=highest.row,
        )


def _dated(used: Sequence[Point], gaugings: Sequence[Gauging]) -> list[tuple[float, float]]:
    """The time in s and the stage of each that has a date, in time order."""
    moments = ((parse_time(gaugings[point.row].time), point.stage) for point in used)
    return sorted((instant(moment), stage) for moment, stage in moments if moment)


def _computed_record(used: Sequence[Point], gaugings: Sequence[Gauging]) -> Iterator[Finding]:
    steps = np.diff([time for time, _ in _dated(used, gaugings)])
    if len(steps) < _FEWEST_FOR_A_RECORD:
        return
    usual = np.median(steps)
    if 0 < usual <= DAY and np.mean(steps == usual) > 0.9:
        yield Finding(
            "record",
            "warning",
            Message.tr("These rows are evenly spaced in time, like a logger's record and unlike gaugings."),
            Message.tr(
                "If their discharges came from a rating curve, this curve only copies it, and its band means nothing."
            ),
            headline=True,
        )


def _step(rating: Rating, gaugings: Sequence[Gauging]) -> Iterator[Finding]:
    """One step in the residuals, which the tests for a drift often miss: a rank-sum test at each date."""
    dated = []
    for point, percent in zip(rating.request.points, rating.residuals.percent, strict=True):
        moment = parse_time(gaugings[point.row].time)
        if point.active and moment and np.isfinite(percent):
            dated.append((instant(moment), percent, gaugings[point.row].time))
    dated.sort()
    times, percents = np.array([each[:2] for each in dated]).reshape(-1, 2).T
    count, before = len(dated), np.flatnonzero(np.diff(times)) + 1
    if not before.size:
        return
    sums = np.cumsum(np.argsort(np.argsort(percents)) - (count - 1) / 2)[before - 1]
    scores = np.abs(sums) / np.sqrt(before * (count - before) * (count + 1) / 12)
    first = before[scores.argmax()]
    step = abs(np.median(percents[first:]) - np.median(percents[:first]))
    if scores.max() > _STEP_SCORE and step >= _LEAST_STEP:
        yield Finding(
            "step",
            "warning",
            Message.tr(
                "The gaugings since {date} differ from the earlier ones by about {percent} %.",
                date=dated[first][2][:10],
                percent=significant(step, 2),
            ),
            Message.tr("The bed or the gauge's zero may have shifted then."),
            headline=True,
        )


def _parted_in_time(rating: Rating, used: Sequence[Point], gaugings: Sequence[Gauging]) -> Iterator[Finding]:
    """A control that has taken up a shift leaves no drift in the residuals."""
    dated = _dated(used, gaugings)
    if not dated or dated[-1][0] - dated[0][0] < _SHORTEST_HISTORY:
        return
    for name in rating.fit.input.model.activation_names[1:]:
        change = rating.parameter(name).maxpost
        is_above = np.array([stage > change for _, stage in dated])
        fewest = min(np.count_nonzero(is_above), np.count_nonzero(~is_above))
        if fewest >= _FEWEST_BESIDE and np.count_nonzero(np.diff(is_above)) == 1:
            yield Finding(
                "shift or control",
                "warning",
                Message.tr("The change of control near {stage} may be a shift.", stage=stage_text(change, 2)),
                Message.tr(
                    "The gaugings above it and those below it date from different periods. Check whether the "
                    "bed or the gauge's zero moved between them."
                ),
                headline=True,
            )
