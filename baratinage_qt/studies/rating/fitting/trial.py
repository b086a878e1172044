"""A new gauging, set against a curve that was fitted without it."""

import numpy as np
from msgspec import Struct
from msgspec.structs import replace

from ....project.outcomes import StudyRequest
from ....records.gaugings import Point
from .fit import Fit
from .residuals import Residuals, expected_by_band, residuals


class TrialRequest(StudyRequest, frozen=True):
    fit: Fit
    point: Point

    SPARE = 0


class Trial(Struct, frozen=True, eq=False):
    request: TrialRequest
    residuals: Residuals  # of its one gauging
    half_width: float  # m³/s: of the curve's total 95 % band, under that gauging's conditions


def try_gauging(request: TrialRequest) -> Trial:
    fit, points = request.fit, [replace(request.point, active=False)]
    mean, sd = expected_by_band(fit, points)
    return Trial(request, residuals(fit, points), 1.96 * float(np.sqrt(mean.var() + np.mean(sd**2))))
