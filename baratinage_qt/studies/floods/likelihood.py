"""The posterior of a law of floods, given annual maxima and what is known of historical floods.

Renard's habilitation, equation 3.5. Parameters have shape [parameters, n]: location, scale, shape, the
location's trend in a century, then the log of each span's systematic error γ, with true = γ·observed.
"""

from __future__ import annotations

import math
from collections.abc import Iterable
from functools import partial

import numpy as np
from msgspec import Struct

from ...common.arrays import Array
from ...engine.distributions import Prior
from ...engine.posterior import Posterior
from ...engine.unknown import Unknown
from .errors import Convolution, OwnError
from .laws import SHAPED, FloodLaw, is_logarithmic, log_density, probability

_SKEWNESS = Prior("normal", (0.0, 0.55))  # the spread of station skews in the USGS's Bulletin 17B
_STRETCHES = 12  # within which the trend is ignored for noisy years: a law for each year would be slow
_ZERO = Prior("fixed", (0.0,))


class Span(Struct, frozen=True):
    """Years in which every flood above the threshold is known, or which share an error, or both."""

    first: int
    last: int
    threshold: float | None = None  # m³/s
    sd: float = 0.0  # of ln γ


class OldFlood(Struct, frozen=True):
    year: int
    low: float  # m³/s
    high: float = math.inf


class NoisyYear(Struct, frozen=True):
    year: int
    discharge: float  # m³/s
    error: OwnError


class FloodModel(Struct, frozen=True):
    law: FloodLaw = "GEV"
    shape: Prior = Prior("normal", (0.0, 0.2))  # of the GEV
    has_trend: bool = False
    spans: tuple[Span, ...] = ()
    floods: tuple[OldFlood, ...] = ()
    # These follow from the maxima.
    noisy: tuple[NoisyYear, ...] = ()
    low_years: tuple[
        int, ...
    ] = ()  # censored: the discharge given for each is the threshold that it lay below
    unknown_years: tuple[int, ...] = ()  # that a span's threshold does not hold for
    has_own_maxpost: bool = False  # the MaxPost takes the noisy years as they are given

    def quiet_years(self, recorded: Iterable[int]) -> dict[int, float]:
        """Those known only to lie below their span's threshold, with that threshold."""
        known = {*recorded, *self.unknown_years, *(flood.year for flood in self.floods)}
        return {
            year: span.threshold
            for span in self.spans
            if span.threshold
            for year in range(span.first, span.last + 1)
            if year not in known
        }

    @property
    def names(self) -> tuple[str, ...]:
        return (
            "location",
            "scale",
            "shape",
            "trend",
            *(f"error {span.first}–{span.last}" for span in self.spans),
        )


class FloodLikelihood:
    """The location is that of the last of `years`, in which the maxima were recorded."""

    def __init__(self, model: FloodModel, years: Array) -> None:
        self._model, self._years = model, years
        quiet = [(year, 0.0, threshold) for year, threshold in model.quiet_years(years.tolist()).items()]
        bounded = [(flood.year, flood.low, flood.high) for flood in model.floods]
        rows = np.array([*quiet, *bounded], dtype=float).reshape(-1, 3)
        if len(rows) and not model.has_trend:
            rows[:, 0] = self._alike(rows[:, 0])
        self._censored, self._repeats = np.unique(rows, axis=0, return_counts=True)
        noisy = [each for each in model.noisy if each.year in years]
        is_low = np.isin(years, model.low_years)
        self._is_noisy = is_noisy = np.isin(years, [each.year for each in noisy])
        self._is_low, self._is_exact = is_low & ~is_noisy, ~is_low & ~is_noisy
        self._convolution = None
        if noisy:
            self._convolution = Convolution(
                [each.error for each in noisy],
                np.array([each.discharge for each in noisy]),
                self._alike(years[is_noisy]),
                is_low[is_noisy],
            )

    @property
    def is_noisy(self) -> bool:
        return self._convolution is not None

    def _alike(self, years: Array) -> Array:
        """For each year, the mean of those that no span's end sets apart from it, nor with a trend a stretch's."""
        ends = [end for span in self._model.spans for end in (span.first, span.last + 1)]
        if self._model.has_trend:
            ends += np.linspace(years.min(), years.max() + 1, _STRETCHES + 1).tolist()
        group = np.searchsorted(sorted(ends), years, "right")
        return np.bincount(group, years)[group] / np.bincount(group)[group]

    def posterior(self, discharge: Array) -> Posterior:
        """For one series, discharge[years]."""
        return Posterior(
            self.unknowns(discharge), lambda values: self.log_total(values, discharge[:, np.newaxis])
        )

    def unknowns(self, discharge: Array) -> list[Unknown]:
        model = self._model
        values = np.log(discharge) if is_logarithmic(model.law) else discharge
        mean, sd = float(values.mean()), float(values.std())
        centuries = max(1, int(np.ptp(self._years))) / 100
        shape = _ZERO
        if model.law in SHAPED:
            shape = model.shape if model.law == "GEV" else _SKEWNESS
        return [
            Unknown(Prior("flat"), Prior("normal", (mean, sd))),
            Unknown(Prior("flat positive"), Prior("lognormal", (math.log(sd), 0.6)), 0.0),
            Unknown(shape),
            Unknown(Prior("flat"), Prior("normal", (0.0, sd / centuries)))
            if model.has_trend
            else Unknown(_ZERO),
            *(Unknown(Prior("normal", (0.0, span.sd)) if span.sd else _ZERO) for span in model.spans),
        ]

    def log_total(self, values: Array, discharge: Array) -> Array:
        """Shape [n], for discharge[years, n or 1]. NaN or −inf for an infeasible set."""
        law, (_, scale, shape, *_) = self._model.law, values
        location, log_error = self._of_years(values, self._years[self._is_exact])
        exact = discharge[self._is_exact]
        if any(span.sd for span in self._model.spans):
            exact = exact * np.exp(log_error)
        total = log_density(law, exact, location, scale, shape) + log_error.sum(axis=0)
        below = partial(self._below, values)
        if self._is_low.any():
            total += np.log(below(self._years[self._is_low], discharge[self._is_low])).sum(axis=0)
        if self._convolution:
            total += self._convolution.log_total(below)
        if len(self._censored):
            low, high = (below(self._censored[:, 0], bound) for bound in self._censored.T[1:, :, np.newaxis])
            total += np.sum(self._repeats[:, np.newaxis] * np.log(high - low), axis=0)
        return total

    def true_maxima(self, values: Array, realisations: Array, rng: np.random.Generator) -> Array:
        """realisations[years, n], with each noisy year's drawn given its value and the law of values[parameters, n]."""
        found = realisations.copy()
        if self._convolution:
            found[self._is_noisy] = self._convolution.true_floods(partial(self._below, values), rng)
        return np.where(np.isin(self._years, self._model.low_years)[:, np.newaxis], realisations, found)

    def _below(self, values: Array, years: Array, discharge: Array) -> Array:
        """That the maxima of years[m], with their spans' errors, stay below discharge[m, n or 1]."""
        location, log_error = self._of_years(values, years)
        found = probability(self._model.law, discharge * np.exp(log_error), location, values[1], values[2])
        # Laws of Q reach below zero: that share belongs to the lowest floods.
        return np.where(discharge == 0, 0, np.where(discharge == np.inf, 1, found))

    def _of_years(self, values: Array, years: Array) -> tuple[Array, Array]:
        """The location and ln γ, each [years or 1, n]."""
        location, log_error = values[:1], np.zeros((1, values.shape[1]))
        if self._model.has_trend:
            location = location + np.outer((years - self._years[-1]) / 100, values[3])
        for span, error in zip(self._model.spans, values[4:], strict=True):
            if span.sd:
                log_error = log_error + np.outer((years >= span.first) & (years <= span.last), error)
        return location, log_error
