"""All the checks of a rating, in reading order."""

from collections.abc import Sequence

from ...hydraulics.control import Control
from ...records.gaugings import Gauging
from ..rating import Rating
from . import families, fitting, gaugings, hydraulics
from .finding import Finding


def findings(rating: Rating, rows: Sequence[Gauging], controls: Sequence[Control]) -> list[Finding]:
    found = list(fitting.method(rating))
    if rating.fit.is_prior:
        found += fitting.prior_only(rating)
    else:
        found += [
            fitting.convergence(rating),
            *gaugings.agreement(rating, rows),
            *gaugings.drift(rating, rows),
            *hydraulics.contradicted_priors(rating),
            *hydraulics.uninformed_controls(rating),
            *families.regimes(rating),
            *families.thin_periods(rating),
            hydraulics.extrapolation(rating),
            *families.scatter(rating),
        ]
    return [
        *found,
        *families.setting(rating),
        *gaugings.new_gauging(rating),
        *hydraulics.limits(rating),
        *hydraulics.narrow_channels(rating, controls),
        *hydraulics.next_gauging(rating),
    ]
