"""Running a BaM executable on one of our stations, for comparison."""

import subprocess
import tempfile
import time
from pathlib import Path

import numpy as np

from baratinage_qt.engine.diagnostics import diagnose
from baratinage_qt.models.bac import BacModel

LAWS = {
    "normal": "Gaussian",
    "lognormal": "LogNormal",
    "uniform": "Uniform",
    "exponential": "Exponential",
    "triangle": "Triangle",
    "flat": "FlatPrior",
    "flat positive": "FlatPrior+",
    "fixed": "FIX",
}
BURN = 0.1


def blocks(names, priors, starts):
    for name, prior, start in zip(names, priors, starts, strict=True):
        numbers = "" if prior.is_fixed else ",".join(map(repr, prior.parameters))
        yield from (f'"{name}"', repr(float(start)), f'"{LAWS[prior.law]}"', numbers)


def workspace(fit, iterations):
    """The lines of each of BaM's files. It starts from our posterior median, which spares it the search."""
    given, model = fit.input, fit.input.model
    starts, count = np.median(fit.draws.reshape(len(fit.draws), -1), axis=1), len(model.names)
    is_bac = isinstance(model, BacModel)
    gammas = [unknown.prior for unknown in given.unknowns()[count:]]
    names = (
        "options",
        "model",
        "matrix",
        "data",
        "error",
        "mcmc",
        "cooking",
        "summary",
        "residuals",
        "predictions",
    )
    return {
        "main": ['"./"', *(f'"{name}"' for name in names)],
        "options": [".true.", ".false.", ".false.", ".false."],
        "model": [
            '"BaRatinBAC"' if is_bac else '"BaRatin"',
            1,
            1,
            count,
            *blocks(model.names, model.priors, starts[:count]),
        ],
        "matrix": [*map(" ".join, model.matrix.rows), *([model.max_stage] if is_bac else [])],
        "data": ['"gaugings"', 1, len(given.points), 3, 1, 0, 0, 0, 2, 3, 0, 0],
        "gaugings": ["h Q sd", *(f"{point.stage} {point.discharge} {point.sd}" for point in given.points)],
        "error": ['"Linear"', 2, *blocks(given.error.names, gammas, starts[count:])],
        "mcmc": ['"chain"', 100, iterations // 100, 0.1, 0.5, 0.9, 1.1, 0, "-", 0.1, 0.1, 0.1],
        "cooking": ['"cooked"', 0.5, 100],
        "summary": ['"summed"'],
        "residuals": ['"residual"'],
        "predictions": [0],
    }


def timed(executable, folder, files):
    for name, lines in files.items():
        Path(folder, name).write_text("".join(f"{line}\n" for line in lines), encoding="ascii")
    began, command = time.perf_counter(), [Path(executable).resolve(), "-cf", "main", "-sd", "1"]
    said = subprocess.run(
        command, cwd=folder, stdin=subprocess.DEVNULL, capture_output=True, check=False
    ).stdout
    if b"All done!" not in said:  # its exit status is 0 whatever happens
        raise SystemExit(said.decode(errors="replace")[-2000:])
    return time.perf_counter() - began


def run_bam(executable, fit, iterations):
    """Seconds, and the smallest bulk ESS."""
    with tempfile.TemporaryDirectory() as folder:
        seconds = timed(executable, folder, workspace(fit, iterations))
        chain = np.loadtxt(Path(folder, "chain"), skiprows=1 + int(BURN * iterations))
    return seconds, min(diagnose(column[np.newaxis]).bulk_ess for column in chain.T[: len(fit.diagnostics)])


def predict_with_bam(executable, fit, stages):
    """The seconds that it takes for the total band alone, with 500 draws and no stage error."""
    experiment = [
        '"stages"',
        len(stages),
        1,
        ".true.",
        ".true.",
        -1,
        '"flows"',
        ".true.",
        ".true.",
        '"band"',
        ".false.",
        ".false.",
    ]
    files = {
        "options": [".false."] * 3 + [".true."],
        "predictions": [1, '"experiment"'],
        "experiment": experiment,
        "stages": stages,
    }
    with tempfile.TemporaryDirectory() as folder:
        timed(executable, folder, workspace(fit, 10_000) | {"cooking": ['"cooked"', 0.5, 10]})
        return timed(executable, folder, files)
