"""Curves suggested from gaugings alone, against held-out gaugings of real stations: python benchmarks/first_curve.py

A least-squares power law is scored beside them. Time is CPU time, as a multiple of a fit of the Aisne in the same run.
The exit status is 1 if a bar is missed.
"""

import argparse
import math
import time
from dataclasses import dataclass
from pathlib import Path

import numpy as np
from msgspec.structs import replace
from scipy import optimize, stats

from baratinage_qt.actions.opening import open_station
from baratinage_qt.reading.options import ReadOptions
from baratinage_qt.reading.records import read_gaugings
from baratinage_qt.studies.rating.component import USUAL_ALLOWANCE, RatingCurve
from baratinage_qt.studies.rating.fitting.bands import interval
from baratinage_qt.studies.rating.fitting.fit import fit
from baratinage_qt.studies.rating.fitting.residuals import expected_by_band
from baratinage_qt.studies.rating.inputs.gauging_set import GaugingSet
from baratinage_qt.studies.rating.request import request_for
from baratinage_qt.studies.rating.suggesting.gauged import Gauged
from baratinage_qt.studies.rating.suggesting.suggestion import suggest

ROOT = Path(__file__).resolve().parents[1]
CORPUS = ROOT.parent / "shared" / "stations" / "corpus"
MOST_FITS = 4  # of the Aisne, that a suggestion may take in the median
MOST_DIFFERENCE = 1.0  # %, between a curve and that of the same gaugings on other scales


@dataclass(frozen=True)
class Bar:
    """In %."""

    median_error: float
    mean_error: float
    coverage: tuple[float, float]
    half_width: float


BARS = {
    "interpolation": Bar(4.2, 5, (91, 98), 13),
    "extrapolation": Bar(10.5, 15.5, (88, 100), 28),
    "six": Bar(7.5, 10, (93, 100), 30),
}


def split(points, protocol):
    """Those that are kept and those that are held out, of points sorted by stage."""
    count = len(points)
    if protocol == "interpolation":
        held = set(range(2, count - 1, 5))
    elif protocol == "extrapolation":
        held = set(range(count - math.ceil(0.15 * count), count))
    else:
        held = set(range(count)) - set(np.linspace(0, count - 1, 6).round().astype(int))
    return [p for i, p in enumerate(points) if i not in held], [points[i] for i in sorted(held)]


def predicted(fitted, held):
    """The MaxPost and the 95 % bounds at each gauging, its own error included."""
    mean, sd = expected_by_band(replace(fitted, allowance=USUAL_ALLOWANCE), held)
    sd = np.hypot(sd, np.array([[point.sd] for point in held]))
    draws = mean + sd * np.random.default_rng(0).standard_normal(mean.shape)
    return fitted.discharge(np.array([point.stage for point in held])), *interval(draws)


def power_law(kept, held):
    """The same for a·(h − b)^c, by least squares on ln Q, with the linearised prediction interval."""
    stage, logs = np.array([(p.stage, math.log(p.discharge)) for p in kept if p.discharge > 0]).T

    def line(log_depth):
        return np.polyfit(np.log(stage - stage.min() + math.exp(log_depth)), logs, 1, full=True)

    grid = np.log(np.ptp(stage)) + np.linspace(-7, 2.5, 96)
    near = min(grid, key=lambda log_depth: line(log_depth)[1][0])
    best = optimize.minimize_scalar(lambda x: line(x)[1][0], bounds=(near - 0.1, near + 0.1)).x
    (c, log_a), (squares,), *_ = line(best)

    def slopes(at):
        depth = np.maximum(at - stage.min() + math.exp(best), 1e-9)
        return np.column_stack([np.ones(len(at)), np.log(depth), c / depth])

    own, new, spare = slopes(stage), slopes(np.array([p.stage for p in held])), len(stage) - 3
    leverage = np.einsum("ni,ij,nj->n", new, np.linalg.pinv(own.T @ own), new)
    reach = stats.t.ppf(0.975, spare) * np.sqrt(squares / spare * (1 + leverage))
    centre = log_a + c * new[:, 1]
    return np.exp(centre), np.exp(centre - reach), np.exp(centre + reach)


def score(held, rated, low, high):
    """Of one set: its error and half-width in %, the gaugings inside the band, and their number."""
    gauged = np.array([point.discharge for point in held])
    return (
        100 * np.median(np.abs(rated / gauged - 1)),
        100 * np.median((high - low) / 2 / gauged),
        np.count_nonzero((low <= gauged) & (gauged <= high)),
        len(held),
    )


def summary(name, scores, bar=None):
    """Prints a line, and tells whether the bar is met."""
    errors, widths, inside, counts = np.array(scores).T
    error, coverage, width = np.median(errors), 100 * inside.sum() / counts.sum(), np.median(widths)
    line = (
        f"  {name}: error {error:.1f} ({errors.mean():.1f}), coverage {coverage:.1f}, half-width {width:.1f}"
    )
    is_met = bar is None or (
        error <= bar.median_error
        and errors.mean() <= bar.mean_error
        and bar.coverage[0] <= coverage <= bar.coverage[1]
        and width <= bar.half_width
    )
    print(line if is_met else f"{line}. MISSED: {bar}", flush=True)
    return is_met


def timed(work, *arguments):
    began = time.process_time()
    return work(*arguments), time.process_time() - began


def suggested(points, seed):
    return suggest(Gauged(tuple(points), seed=seed))


def rescaled_difference(points, first):
    """The largest, in %, at the gaugings, once 800 m is added to the stages and the flows are 1,000 times larger."""
    moved = [replace(p, stage=p.stage + 800, discharge=1000 * p.discharge, sd=1000 * p.sd) for p in points]
    second = suggested(moved, first.gauged.seed)
    return 100 * np.abs(second.fit.gauged_flows / 1000 / first.fit.gauged_flows - 1).max()


def read_sets(folder):
    sets = {}
    for path in sorted(folder.glob("*.csv")):
        points = Gauged.of(GaugingSet(gaugings=read_gaugings([path], ReadOptions())[0])).points
        sets[path.stem] = sorted(points, key=lambda point: (point.stage, point.discharge))
    return sets


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--seeds", type=int, nargs="+", default=[1, 2, 3])
    parser.add_argument("--folder", type=Path, default=CORPUS, help="of tables of gaugings")
    parser.add_argument("--each", action="store_true", help="print each set's figures")
    arguments = parser.parse_args()
    sets, met, fits, seconds = read_sets(arguments.folder), [], [], []
    project = open_station(ROOT / "tests" / "stations" / "aisne.toml").project
    aisne = request_for(project, project.of_kind(RatingCurve)[0])
    suggested(aisne.points, 1)  # compiles

    for protocol, bar in BARS.items():
        print(f"{protocol.capitalize()}, {len(sets)} sets, in %")
        splits = {name: split(points, protocol) for name, points in sets.items()}
        summary("power law", [score(held, *power_law(kept, held)) for kept, held in splits.values()])
        for seed in arguments.seeds:
            scores = []
            for name, (kept, held) in splits.items():
                found = suggested(kept, seed)
                fits.append(found.fit.converged)
                scores.append(score(held, *predicted(found.fit, held)))
                if arguments.each:
                    print(f"    {name}: {'/'.join(found.winner.matrix.rows)} {np.round(scores[-1], 1)}")
            met.append(summary(f"suggested, seed {seed}", scores, bar))

    units, differences = [], []
    for number, points in enumerate(sets.values()):
        units.append(timed(fit, replace(aisne, seed=number).fit_input)[1])
        found, taken = timed(suggested, points, arguments.seeds[0])
        fits.append(found.fit.converged)
        seconds.append(taken)
        differences.append(rescaled_difference(points, found))
    ratios = np.array(seconds) / np.median(units)
    print(f"A fit of the Aisne: {np.median(units):.2f} s")
    print(f"A suggestion from a whole set: median {np.median(ratios):.1f} fits, slowest {ratios.max():.1f}")
    print(f"Converged: {sum(fits)} of {len(fits)}")
    print(
        f"On other scales: median difference {np.median(differences):.2f} %, largest {max(differences):.2f} %"
    )
    met += [np.median(ratios) <= MOST_FITS, all(fits), max(differences) <= MOST_DIFFERENCE]
    print("Every bar is met." if all(met) else "A bar is missed.")
    raise SystemExit(0 if all(met) else 1)


if __name__ == "__main__":
    main()
