"""Comparing curves: their differences, and how well each predicts gaugings that it has not seen."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...common.arrays import Array
from ..rating.fitting.bands import Bands
from ..rating.fitting.rating import Rating


def percent_difference(curve: Bands, reference: Bands) -> Array:
    """Of the MaxPost discharges, at the same stages. NaN where the reference gives no flow."""
    blank = np.full(len(curve.stage), np.nan)
    return np.divide(
        100 * (curve.maxpost - reference.maxpost), reference.maxpost, out=blank, where=reference.maxpost > 0
    )


@dataclass(frozen=True)
class Score:
    index: int  # of the curve
    total: float  # the sum of the log predictive densities; higher is better
    behind: float  # the best curve
    standard_error: float  # of `behind`
    rough: int  # gaugings whose score is only rough

    @property
    def is_clearly_behind(self) -> bool:
        """Differences under 4 are too small for their standard error to be trusted (Sivula et al. 2020)."""
        return self.behind > max(4, 2 * self.standard_error)


def ranking(ratings: Sequence[Rating]) -> tuple[list[Score], int]:
    """Leave-one-out scores, best first, and the number of gaugings that they rest on.

    Scores compare only on the same gaugings: those in every curve's set that at least one curve uses.
    Prior curves have no structural error, and are not ranked.
    """
    fitted = {index: _by_gauging(rating) for index, rating in enumerate(ratings) if not rating.fit.is_prior}
    shared = [
        key
        for key in next(iter(fitted.values()), {})
        if all(key in each for each in fitted.values()) and any(each[key][2] for each in fitted.values())
    ]
    if len(fitted) < 2 or len(shared) < 3:
        return [], len(shared)
    scores = {index: np.array([each[key][0] for key in shared]) for index, each in fitted.items()}
    order = sorted(scores, key=lambda index: -scores[index].sum())
    found = []
    for index in order:
        gaps = scores[order[0]] - scores[index]
        rough = sum(fitted[index][key][1] for key in shared)
        found.append(
            Score(
                index,
                float(scores[index].sum()),
                float(gaps.sum()),
                float(gaps.std(ddof=1) * len(gaps) ** 0.5),
                rough,
            )
        )
    return found, len(shared)


def _by_gauging(rating: Rating) -> dict[tuple[float, float, int], tuple[float, bool, bool]]:
    """Each gauging's score, whether that is rough, and whether the curve uses it."""
    found, residuals = {}, rating.residuals
    repeats: Counter[tuple[float, float]] = Counter()
    for point, score, rough in zip(
        rating.request.points, residuals.log_score, residuals.is_decisive, strict=True
    ):
        pair = (point.stage, point.discharge)
        repeats[pair] += 1
        if np.isfinite(score):
            found[*pair, repeats[pair]] = (float(score), bool(rough), point.active)
    return found
