"""The posterior of a law of floods, given annual maxima and what is known of historical floods.

Renard's habilitation, equation 3.5. Parameters have shape [parameters, n]: location, scale, shape, the
location's trend in a century, then the log of each span's systematic error γ, with true = γ·observed.
"""

from __future__ import annotations

import math

import numpy as np
from msgspec import Struct

from ...common.arrays import Array
from ...engine.distributions import Prior
from ...engine.posterior import Posterior
from ...engine.unknown import Unknown
from .laws import SHAPED, FloodLaw, is_logarithmic, log_density, probability

_SKEWNESS = Prior("normal", (0.0, 0.55))  # the spread of station skews in the USGS's Bulletin 17B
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


class FloodModel(Struct, frozen=True):
    law: FloodLaw = "GEV"
    shape: Prior = Prior("normal", (0.0, 0.2))  # of the GEV
    has_trend: bool = False
    spans: tuple[Span, ...] = ()
    floods: tuple[OldFlood, ...] = ()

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
        known = {*years.tolist(), *(flood.year for flood in model.floods)}
        quiet = [
            (year, 0.0, span.threshold)
            for span in model.spans
            if span.threshold
            for year in range(span.first, span.last + 1)
            if year not in known
        ]
        bounded = [(flood.year, flood.low, flood.high) for flood in model.floods]
        rows = np.array([*quiet, *bounded], dtype=float).reshape(-1, 3)
        if not model.has_trend:  # the years of a span are then all alike
            rows[:, 0] = [
                next((span.first for span in model.spans if span.first <= year <= span.last), year)
                for year in rows[:, 0]
            ]
        self._censored, self._repeats = np.unique(rows, axis=0, return_counts=True)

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
        return [
            Unknown(Prior("flat"), Prior("normal", (mean, sd))),
            Unknown(Prior("flat positive"), Prior("lognormal", (math.log(sd), 0.6)), 0.0),
            Unknown(_ZERO if model.law not in SHAPED else model.shape if model.law == "GEV" else _SKEWNESS),
            Unknown(Prior("flat"), Prior("normal", (0.0, sd / centuries)))
            if model.has_trend
            else Unknown(_ZERO),
            *(Unknown(Prior("normal", (0.0, span.sd)) if span.sd else _ZERO) for span in model.spans),
        ]

    def log_total(self, values: Array, discharge: Array) -> Array:
        """Shape [n], for discharge[years, n or 1]. NaN or −inf for an infeasible set."""
        law, (_, scale, shape, *_) = self._model.law, values
        location, log_error = self._of_years(values, self._years)
        is_biased = any(span.sd for span in self._model.spans)
        total = log_density(
            law, discharge * np.exp(log_error) if is_biased else discharge, location, scale, shape
        ) + log_error.sum(axis=0)
        if len(self._censored):
            location, log_error = self._of_years(values, self._censored[:, 0])
            low, high = (
                np.where(
                    bound == 0,
                    0,
                    np.where(
                        bound == np.inf,
                        1,
                        probability(law, bound * np.exp(log_error), location, scale, shape),
                    ),
                )
                for bound in self._censored.T[1:, :, np.newaxis]
            )
            total += np.sum(self._repeats[:, np.newaxis] * np.log(high - low), axis=0)
        return total

    def _of_years(self, values: Array, years: Array) -> tuple[Array, Array]:
        """The location and ln γ, each [years or 1, n]."""
        location, log_error = values[:1], np.zeros((1, values.shape[1]))
        if self._model.has_trend:
            location = location + np.outer((years - self._years[-1]) / 100, values[3])
        for span, error in zip(self._model.spans, values[4:], strict=True):
            if span.sd:
                log_error = log_error + np.outer((years >= span.first) & (years <= span.last), error)
        return location, log_error
