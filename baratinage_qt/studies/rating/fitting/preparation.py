"""Compiling the kernels, or loading them from the cache, ahead of the first fit."""

import numpy as np

from ....common.progress import Progress, unwatched
from ....engine.distributions import Prior
from ....engine.mixture import Mixture
from ....engine.sampler import Walker
from ....hydraulics.matrix import ControlMatrix
from ....models.kac import KacModel
from ....models.structural import StructuralError
from ....records.gaugings import Point
from .fit import FitInput, posterior_of


def prepare_kernels(progress: Progress = unwatched, given: FitInput | None = None) -> None:
    """Calls each kernel of an ordinary fit once, and those that `given` needs. Slow on first use only."""
    unit = Prior("uniform", (0.0, 1.0))
    if given:
        posterior_of(given).log_posterior(np.ones((len(given.names), 1)))
    usual = FitInput(
        KacModel(ControlMatrix(), (unit,) * 3), StructuralError((unit,) * 2), (Point(0, 1.0, 1.0, 1.0),)
    )
    posterior, rng = posterior_of(usual), np.random.default_rng(0)
    progress(0.0)
    points = posterior.starts[0].draw(rng, 64)[0]
    progress(0.6)
    mixture = Mixture.around(points).refitted(points, np.ones(64), 1)
    progress(0.7)
    posterior.leads(points, rng, lambda: progress(0.7))
    Walker(posterior, mixture, points[:, :4], rng, lambda: progress(0.8)).advance(32, 1)
