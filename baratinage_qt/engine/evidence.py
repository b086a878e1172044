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
    found = temper(posterior, posterior.starts[0], BATCH, rng, progress)
    share = posterior.starts[-1].draw(rng, BATCH)[1]  # the last start is the priors themselves
    # A search's mass lacks the constants of the Jacobian and of the proposal, which differ between models.
    log_mass = found.log_mass + posterior.bounds.log_scale - log_constant(len(posterior.free))
    return Evidence(log_mass - math.log(share), posterior.values(found.points))
