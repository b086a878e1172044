"""How often the 95 % interval of the 100-year flood holds the truth: python benchmarks/floods.py [records]

Records of 40 years are simulated by SciPy from GEV laws whose shape is drawn from its prior.
"""

import sys

import numpy as np
from scipy import stats

from baratinage_qt.analysis.floods.fitting import fit_law
from baratinage_qt.analysis.floods.frequency import quantiles
from baratinage_qt.analysis.floods.likelihood import FloodModel, OldFlood, Span
from baratinage_qt.common.progress import unwatched

YEARS = np.arange(1981, 2021)
CASES = ("exact maxima", "with 150 years of history", "maxima with a shared error", "the same, error ignored")


def intervals(seed):
    """The true flood, and its interval in each case."""
    rng = np.random.default_rng([8, seed])
    law = stats.genextreme(-rng.normal(0, 0.2), 1000, 300)
    maxima, older = (
        law.rvs(len(YEARS), random_state=rng),
        law.rvs(150, random_state=rng) / np.exp(rng.normal(0, 0.1)),
    )
    # Old floods are told only to the nearest class of a fifth, and share an error of ± 20 %.
    threshold = 1700.0
    classes = threshold * 1.2 ** np.floor(np.log(np.maximum(older, 1) / threshold) / np.log(1.2))
    floods = tuple(
        OldFlood(1831 + int(at), classes[at], 1.2 * classes[at]) for at in np.flatnonzero(older > threshold)
    )
    history = FloodModel(spans=(Span(1831, 1980, threshold, 0.1),), floods=floods)
    measured = maxima * np.exp(rng.normal(0, 0.2))
    realisations = np.outer(measured, np.exp(rng.normal(0, 0.2, 200)))
    cases = (
        (FloodModel(), maxima, None),
        (history, maxima, None),
        (FloodModel(), measured, realisations),
        (FloodModel(), measured, None),
    )
    fits = (
        fit_law(model, YEARS, values, draws, seed, unwatched, is_hasty=True) for model, values, draws in cases
    )
    return law.ppf(0.99), np.array([quantiles(each, np.array([100.0])).total[:, 0] for each in fits])


def coverage(count):
    """By case: the share of records whose interval holds the truth, and the median width over the truth."""
    truth, bounds = map(np.array, zip(*map(intervals, range(count)), strict=True))
    low, high = (bounds / truth[:, None, None]).T
    return np.mean((low < 1) & (high > 1), axis=1), np.median(high - low, axis=1)


if __name__ == "__main__":
    for case, share, width in zip(CASES, *coverage(int(sys.argv[1]) if sys.argv[1:] else 400), strict=True):
        print(f"{case}: {100 * share:.1f} % covered; width {100 * width:.0f} %")
