"""Curves from a surveyed section, against held-out gaugings of six real sites: python benchmarks/surveyed_sites.py

The curve from the same gaugings alone is scored beside them. The exit status is 1 if a bar is missed.
"""

import argparse
import json
import math

import numpy as np
from first_curve import ROOT, predicted, score, suggested

from baratinage_qt.project.project import Project
from baratinage_qt.reading.options import ReadOptions
from baratinage_qt.reading.records import read_gaugings
from baratinage_qt.reading.source import load
from baratinage_qt.studies.rating.inputs.gauging_set import GaugingSet
from baratinage_qt.studies.rating.suggesting.gauged import Gauged
from baratinage_qt.studies.survey.candidates import with_gaugings
from baratinage_qt.studies.survey.component import Survey
from baratinage_qt.studies.survey.derivation import derive
from baratinage_qt.studies.survey.importing import read_points
from baratinage_qt.studies.survey.request import survey_request
from baratinage_qt.studies.survey.station_file import with_banks

STATIONS = ROOT.parent / "shared" / "stations"
SITES = ("blacktail", "teakettle", "martha", "guilarte", "cupeyes", "st-louis")
# In %: the largest median error, and the least coverage.
BARS = {"highest 15 % held out": (17, 90), "upper half held out": (15, 90), "three low gaugings": (25, 85)}
GEOMETRY_BAR = 0.01  # %


def read_site(name):
    """Its derived laws, and its gaugings in order of stage."""
    folder = STATIONS / name
    case = json.loads((folder / "case.json").read_text(encoding="utf-8"))
    points, _ = read_points(load(folder / "section.csv"), ReadOptions())
    survey = with_banks(Survey(points, case["gauge_zero"], case["slope"]), case)
    gauged = Gauged.of(GaugingSet(gaugings=read_gaugings([folder / "gaugings.csv"], ReadOptions())[0]))
    return derive(survey_request(Project(), survey)), sorted(
        gauged.points, key=lambda p: (p.stage, p.discharge)
    )


def geometry_difference(name, channel):
    """The largest from the reference, in %."""
    rows = json.loads((STATIONS / name / "reference.json").read_text(encoding="utf-8"))["geometry"]
    stage = np.array([row["stage"] for row in rows])
    found = vars(channel.section.wetted(stage)) | {
        "section_factor": sum(
            part.section.wetted(stage).section_factor for part in (channel.main, *channel.overbanks)
        )
    }
    return 100 * max(np.abs(values / [row[key] for row in rows] - 1).max() for key, values in found.items())


def split(points, protocol):
    """Those that are kept, and those that are held out."""
    count = len(points)
    if protocol == "highest 15 % held out":
        cut = count - math.ceil(0.15 * count)
        return points[:cut], points[cut:]
    if protocol == "upper half held out":
        return points[: count // 2], points[count // 2 :]
    return [points[number - 1] for number in (1, count // 4, count // 2)], points[count // 2 :]


def summary(name, scores):
    """Prints a line. Returns the median error and the coverage, in %."""
    errors, widths, inside, counts = np.array(scores).T
    error, coverage = np.median(errors), 100 * inside.sum() / counts.sum()
    each = ", ".join(f"{error:.0f} ({inside:.0f}/{count:.0f})" for error, _, inside, count in scores)
    print(
        f"  {name}: error {error:.1f}, coverage {coverage:.1f}, half-width {np.median(widths):.0f}; {each}",
        flush=True,
    )
    return error, coverage


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--seeds", type=int, nargs="+", default=[1, 2, 3])
    seeds = parser.parse_args().seeds
    sites, met, converged = {name: read_site(name) for name in SITES}, [], []

    print("The survey alone over the gaugings, and the geometry's difference from the reference")
    for name, (derivation, points) in sites.items():
        stage, discharge = np.array([(point.stage, point.discharge) for point in points]).T
        ratios, difference = (
            derivation.discharge(stage) / discharge,
            geometry_difference(name, derivation.request.channel),
        )
        print(
            f"  {name}: median {np.median(ratios):.2f}, at the highest {ratios[-1]:.2f}; {difference:.4f} %"
        )
        met.append(difference <= GEOMETRY_BAR)

    for protocol, (most_error, least_coverage) in BARS.items():
        print(f"{protocol.capitalize()}, in %. Bar: error {most_error}, coverage {least_coverage}")
        for seed in seeds:
            alone, surveyed = [], []
            for derivation, points in sites.values():
                kept, held = split(points, protocol)
                alone.append(score(held, *predicted(suggested(kept, seed).fit, held)))
                fitted = with_gaugings(derivation, Gauged(tuple(kept), seed=seed)).fit
                surveyed.append(score(held, *predicted(fitted, held)))
                converged.append(fitted.converged)
            summary(f"gaugings alone, seed {seed}", alone)
            error, coverage = summary(f"with the survey, seed {seed}", surveyed)
            met.append(error <= most_error and coverage >= least_coverage)
            if not met[-1]:
                print("  MISSED")
    print(f"Converged with the survey: {sum(converged)} of {len(converged)}")
    print("Every bar is met." if all(met + converged) else "A bar is missed.")
    raise SystemExit(0 if all(met + converged) else 1)


if __name__ == "__main__":
    main()
