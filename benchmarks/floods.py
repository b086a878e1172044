"""How often the 95 % interval of the 100-year flood holds the truth: python benchmarks/floods.py [records]

Records of 40 years are simulated by SciPy from GEV laws whose shape is drawn from its prior. The last cases go
through the files that a user would give, and take half as many records.
"""

import sys
import tempfile
from pathlib import Path

import numpy as np
import pandas as pd
from scipy import stats

from baratinage_qt.actions.floods import station_floods
from baratinage_qt.common.progress import unwatched
from baratinage_qt.reading.options import ReadOptions
from baratinage_qt.studies.floods.fitting import fit_law
from baratinage_qt.studies.floods.frequency import quantiles
from baratinage_qt.studies.floods.likelihood import FloodModel, OldFlood, Span

YEARS = np.arange(1981, 2021)
CASES = ("exact maxima", "with 150 years of history", "maxima with a shared error", "the same, error ignored")
FROM_FILES = ("100 noisy maxima", "maxima from an ungauged curve")
UNGAUGED = """stages = "stages.csv"
[[control]]
k = "0 ± 0.4"
a = "60 ± 24"
c = "1.67 ± 0.05"
"""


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


def noisy_maxima(law, rng, folder):
    """100 years, each measured with its own error of ± 30 %."""
    measured = law.rvs(100, random_state=rng) * (1 + 0.15 * rng.normal(size=100))
    table = pd.DataFrame({"year": np.arange(1921, 2021), "discharge": measured, "u_discharge_pct": 30})
    table.to_csv(folder / "maxima.csv", index=False)
    return folder / "maxima.csv"


def ungauged_station(law, rng, folder):
    """40 years of stages, with a flood each June, under a true curve that is drawn from the priors."""
    k, a, c = rng.normal([0, 60, 1.67], [0.2, 12, 0.025])
    months = np.arange("1981-01", "2021-02", dtype="M8[M]")
    discharge = np.full(len(months), 50.0)
    discharge[5::12] = law.rvs(len(YEARS), random_state=rng).clip(51)
    table = pd.DataFrame({"time": months.astype("M8[s]") + 3600, "stage": k + (discharge / a) ** (1 / c)})
    table.to_csv(folder / "stages.csv", index=False)
    (folder / "station.toml").write_text(UNGAUGED, encoding="utf-8")
    return folder / "station.toml"


def intervals_from_files(seed):
    rng = np.random.default_rng([9, seed])
    law = stats.genextreme(-rng.normal(0, 0.2), 1000, 300)
    with tempfile.TemporaryDirectory() as folder:
        paths = [write(law, rng, Path(folder)) for write in (noisy_maxima, ungauged_station)]
        settings = {"return_periods": "100", "seed": seed}
        studies = [station_floods([path], settings, ReadOptions(), is_whole=False)[1] for path in paths]
    return law.ppf(0.99), np.array([each.floods.table.total[:, 0] for each in studies])


def coverage(count, simulate=intervals):
    """By case: the share of records whose interval holds the truth, and the median width over the truth."""
    truth, bounds = map(np.array, zip(*map(simulate, range(count)), strict=True))
    low, high = (bounds / truth[:, None, None]).T
    return np.mean((low < 1) & (high > 1), axis=1), np.median(high - low, axis=1)


if __name__ == "__main__":
    records = int(sys.argv[1]) if sys.argv[1:] else 400
    for cases, count, simulate in (
        (FROM_FILES, records // 2, intervals_from_files),
        (CASES, records, intervals),
    ):
        for case, share, width in zip(cases, *coverage(count, simulate), strict=True):
            print(f"{case}: {100 * share:.1f} % covered; width {100 * width:.0f} %", flush=True)
