"""Shift detection on simulated stations: python benchmarks/shifts.py [stations of each kind]."""

import sys

import numpy as np

from baratinage_qt.engine.distributions import Prior
from baratinage_qt.hydraulics.matrix import ControlMatrix
from baratinage_qt.models.kac import KacModel
from baratinage_qt.records.gaugings import Point
from baratinage_qt.records.times import DAY
from baratinage_qt.studies.rating.fitting.fit import FitInput
from baratinage_qt.studies.rating.inputs.error_model import ErrorModel
from baratinage_qt.studies.shifts.detection import ShiftRequest, detect


def station(seed, shifts):
    """A weir then a channel. Each shift moves the bed or changes the width, by three scatters at the median stage."""
    rng = np.random.default_rng(seed)
    count, weir, turn = rng.integers(60, 151), rng.uniform(4, 40), rng.uniform(0.3, 1.0)
    gauging_sd, structural_sd = rng.uniform(0.025, 0.05), rng.uniform(0, 0.03)
    scatter, channel = np.hypot(gauging_sd, structural_sd), weir * rng.uniform(1.2, 2.0)
    bed = turn - (weir * turn**1.5 / channel) ** (1 / 1.67)

    def rated(stage):
        return np.where(stage < turn, weir * stage**1.5, channel * np.maximum(stage - bed, 0) ** 1.67)

    depth, cuts = turn * np.exp(rng.normal(0, 0.7, count)), []
    while len(cuts) < shifts or np.diff([0, *cuts, count]).min() < 10:
        cuts = sorted(rng.integers(10, count - 9, shifts))
    stage, flow, middle = depth.copy(), rated(depth), np.median(depth)
    for cut in cuts:
        change = rng.choice([-3, 3]) * scatter
        if rng.random() < 0.5:
            flow[cut:] *= 1 + change
        else:
            stage[cut:] -= change * rated(middle) * 1e-4 / (rated(middle + 1e-4) - rated(middle))
    gauged = flow * (1 + rng.normal(0, scatter, count))
    laws = [(0, 0.2), (weir, 0.3 * weir), (1.5, 0.025), (turn, 0.25), (channel, 0.3 * channel), (1.67, 0.025)]
    priors = tuple(Prior("normal", (float(mean + rng.normal(0, sd / 2)), float(sd))) for mean, sd in laws)
    points = tuple(
        Point(row, h, q, gauging_sd * q)
        for row, (h, q) in enumerate(zip(stage.tolist(), gauged.tolist(), strict=True))
    )
    given = FitInput(
        KacModel(ControlMatrix.from_rows(["10", "01"]), priors), ErrorModel().structural_error(), points
    )
    return ShiftRequest(given, tuple(np.cumsum(rng.exponential(45 * DAY, count)).tolist())), cuts


def main(count):
    false = sum(bool(detect(station(seed, 0)[0]).proposals) for seed in range(count))
    print(f"Stable stations with a false shift: {false} of {count}")
    planted = dated = covered = extra = 0
    for seed in range(count):
        request, cuts = station(10_000 + seed, 1 + seed % 3)
        found, times = detect(request).proposals, np.array(request.times)
        places = np.searchsorted(times, [each.likeliest for each in found])
        planted, extra = planted + len(cuts), extra + max(0, len(found) - len(cuts))
        dated += sum(np.any(np.abs(places - cut) <= 3) for cut in cuts)
        covered += sum(
            any(each.low <= times[cut - 1 : cut + 1].mean() <= each.high for each in found) for cut in cuts
        )
    print(
        f"Of {planted} planted shifts: {dated} dated to within three gaugings, "
        f"{covered} in a 95 % interval; {extra} further shifts"
    )


if __name__ == "__main__":
    main(int(sys.argv[1]) if sys.argv[1:] else 200)
