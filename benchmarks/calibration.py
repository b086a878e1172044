"""Simulation-based calibration (Talts et al. 2018): fit simulated stations whose truth was drawn from their priors.

    python benchmarks/calibration.py [COUNT]

If the sampler is right, the truth's rank among the draws is uniform and a 95 % band holds it 95 % of the time.
The simulation shares no code with the engine: it has its own random draws and its own discharge formula.
"""

import sys
from collections import defaultdict

import numpy as np
from scipy import stats

from baratinage_qt.engine.distributions import Prior
from baratinage_qt.hydraulics.matrix import ControlMatrix
from baratinage_qt.models.kac import KacModel
from baratinage_qt.models.structural import StructuralError
from baratinage_qt.records.gaugings import Point
from baratinage_qt.studies.rating.fitting.bands import bands
from baratinage_qt.studies.rating.fitting.fit import FitInput, fit, posterior_of


def discharge(rows, k, a, c, stage):
    """The published k-a-c formulas, term by term, at one stage."""
    m, b = [[int(digit) for digit in row] for row in rows], [k[0]]
    for j in range(1, len(k)):
        replaced = sum((m[j - 1][i] - m[j][i]) * a[i] * (k[j] - b[i]) ** c[i] for i in range(j))
        b.append(k[j] - (replaced / a[j]) ** (1 / c[j]))
    segment = sum(stage >= start for start in k) - 1
    return sum(m[segment][j] * a[j] * (stage - b[j]) ** c[j] for j in range(segment + 1))


def simulated_station(seed):
    """A fit's input, the true parameters, and a stage with its true flow without and with structural error."""
    rng = np.random.default_rng([2014, seed])
    controls, gaugings = rng.integers(1, 5), round(np.exp(rng.uniform(np.log(5), np.log(100))))
    matrix = ControlMatrix(tuple(int(rng.integers(j, controls)) for j in range(controls)))
    size = 10 ** rng.uniform(-2, 3)  # m³/s at a depth of 1 m
    a_means = size * rng.uniform(0.5, 2, controls) * 1.5 ** np.arange(controls)
    means = np.column_stack([np.arange(controls), a_means, rng.choice([1.5, 1.67, 2.5], controls)]).ravel()
    sds = np.column_stack(
        [
            rng.uniform(0.05, 0.5, controls),
            a_means * rng.uniform(0.1, 0.4, controls),
            np.full(controls, 0.025),
        ]
    ).ravel()
    while True:
        truth = rng.normal(means, sds)
        if (truth[1::3] > 0).all() and (np.diff(truth[0::3]) > 0).all():
            break
    uppers = (0.1 * size, 0.1)
    gammas = rng.uniform(0, uppers)
    # Stages and gauging errors must not depend on the truth, or the ranks would not be uniform.
    stage = np.append(0.2 + (controls + 0.3) * rng.random(gaugings) ** 1.5, rng.uniform(0.6, controls + 1.5))
    sd = 0.03 * size * (stage + 0.1) ** 1.67
    flow = np.array([discharge(matrix.rows, truth[0::3], truth[1::3], truth[2::3], h) for h in stage])
    real = rng.normal(flow, gammas[0] + gammas[1] * flow)
    rows = np.column_stack([stage, rng.normal(real, sd), sd])[:-1].tolist()
    model = KacModel(
        matrix, tuple(Prior("normal", tuple(pair)) for pair in np.column_stack([means, sds]).tolist())
    )
    error = StructuralError(tuple(Prior("uniform", (0.0, upper)) for upper in uppers))
    given = FitInput(model, error, tuple(Point(0, *row) for row in rows), seed=seed)
    return given, np.append(truth, gammas), (stage[-1], flow[-1], real[-1])


def calibrate(count):
    """Ranks between 0 and 1 by quantity, and by outcome whether each station met it. One value a station in each."""
    ranks, met = defaultdict(list), defaultdict(list)
    for seed in range(count):
        given, truth, (stage, flow, real) = simulated_station(seed)
        found = fit(given)
        rank = (found.draws.reshape(len(truth), -1) < truth[:, None]).mean(axis=1)
        for name, index in {
            "k1": 0,
            "a1": 1,
            "c1": 2,
            "top k": -5,
            "top a": -4,
            "top c": -3,
            "γ1": -2,
            "γ2": -1,
        }.items():
            ranks[name].append(rank[index])
        curve = bands(found, np.array([stage]))
        met["converged"].append(found.converged)
        met["parametric band holds the true curve"].append(
            curve.parametric_low[0] <= flow * (1 + 1e-9) and flow <= curve.parametric_high[0]
        )
        met["total band holds the true flow"].append(curve.total_low[0] <= real <= curve.total_high[0])
        ranks["log posterior"].append(
            np.mean(found.log_posterior < posterior_of(given).log_posterior(truth[:, None]))
        )
        met["fitted within 1 s"].append(found.seconds <= 1)
    return {name: np.array(values) for name, values in ranks.items()}, {
        name: np.mean(values) for name, values in met.items()
    }


def main():
    count = int(sys.argv[1]) if len(sys.argv) > 1 else 1000
    ranks, met = calibrate(count)
    print(f"{count} simulated stations")
    for name, share in met.items():
        print(f"{name:40}{100 * share:6.1f} %")
    print(f"\n{'':16}{'in 95 % interval':>18}{'uniform ranks, p':>18}   ranks by tenth")
    for name, values in ranks.items():
        inside, tenths = np.mean(np.abs(values - 0.5) < 0.475), np.histogram(values, 10, (0, 1))[0]
        print(f"{name:16}{100 * inside:16.1f} %{stats.kstest(values, 'uniform').pvalue:18.2f}   {tenths}")


if __name__ == "__main__":
    main()
