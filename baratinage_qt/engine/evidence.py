"""The evidence of a model: the mean of its likelihood over the feasible part of its priors."""

import math
from dataclasses import dataclass

import numpy as np

from ..common.arrays import Array
from ..common.progress import Progress, unwatched
from .mixture import log_constant
from .posterior import Posterior
from .warmup import BATCH, temper


@dataclass(frozen=True)
class Evidence:
    log: float
    draws: Array  # of the posterior, roughly: [parameters, n]


def evidence_of(posterior: Posterior, rng: np.random.Generator, progress: Progress = unwatched) -> Evidence:
    """For proper priors. Raises NoFeasibleDrawError."""
    start = posterior.starts[0]
    found = temper(posterior, start, BATCH, rng, progress)
    share = start.draw(rng, BATCH)[1]
    # A search's mass lacks the constants of the Jacobian and of the proposal, which differ between models.
    log_mass = found.log_mass + posterior.bounds.log_scale - log_constant(len(posterior.free))
    return Evidence(log_mass - math.log(share), posterior.values(found.points))
