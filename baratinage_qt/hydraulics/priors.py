"""Priors as they are typed, and their validation."""

from __future__ import annotations

import math

from msgspec import Struct
from msgspec.structs import replace

from ..common.messages import InputError, Message, Problems
from ..common.numbers import (
    Entry,
    decimal_mark,
    entry_text,
    parse_number,
    require_not_negative,
    require_number,
    require_positive,
    tidy,
)
from ..common.units import Unit
from ..engine.distributions import Law, Prior

_LOWER, _UPPER = Message.tr("lower bound"), Message.tr("upper bound")

# The name of each law and of its parameters, in order.
LAWS: dict[Law, tuple[Message, tuple[Message, ...]]] = {
    "normal": (Message.tr("Gaussian"), (Message.tr("mean"), Message.tr("standard deviation"))),
    "lognormal": (Message.tr("Log-normal"), (Message.tr("mean of ln x"), Message.tr("std. dev. of ln x"))),
    "uniform": (Message.tr("Uniform"), (_LOWER, _UPPER)),
    "exponential": (Message.tr("Exponential"), (Message.tr("location"), Message.tr("scale"))),
    "triangle": (Message.tr("Triangle"), (Message.tr("peak"), _LOWER, _UPPER)),
    "fixed": (Message.tr("Fixed value"), (Message.tr("value"),)),
    "flat": (Message.tr("Flat"), ()),
    "flat positive": (Message.tr("Flat, positive"), ()),
}


def normal_or_fixed(mean: float, sd: float) -> Prior:
    return Prior("normal", (tidy(mean), tidy(sd))) if sd > 0 else Prior("fixed", (tidy(mean),))


class Estimate(Struct, frozen=True):
    """A value ± its 95 % half-width, which is two standard deviations."""

    value: Entry = None
    half_width: Entry = None

    def with_entry(self, part: str, entry: Entry) -> Estimate:
        """A half-width typed as a percentage becomes that share of the value."""
        is_share = part == "half_width" and isinstance(entry, str) and entry.rstrip().endswith("%")
        if is_share and isinstance(self.value, float):
            percent = parse_number(str(entry).rstrip()[:-1])
            if percent:
                entry = tidy(abs(self.value) * percent / 100)
        return replace(self, **{part: entry})

    def mean_and_sd(self, *, positive: bool) -> tuple[float, float]:
        problems = Problems()
        with problems.at(""):
            mean = (require_positive if positive else require_number)(self.value, "value")
        with problems.at("±"):
            sd = require_not_negative(self.half_width, "half_width") / 2
        problems.raise_any()
        return mean, sd

    def describe(self, shown: Unit) -> str:
        value, half_width = (
            entry_text(shown.entry_in_unit(entry), 7) for entry in (self.value, self.half_width)
        )
        return f"{value} ± {half_width} {shown}".strip()


class PriorEntry(Struct, frozen=True):
    """A law and its parameters as typed; spreads are standard deviations."""

    law: Law = "normal"
    parameters: tuple[Entry, ...] = (None, None)

    def __post_init__(self) -> None:
        if len(self.parameters) != len(LAWS[self.law][1]):
            raise ValueError(f"wrong number of parameters for a {self.law} prior")

    @classmethod
    def of(cls, prior: Prior) -> PriorEntry:
        return cls(prior.law, prior.parameters)

    def prior(self, *, positive: bool = False) -> Prior:
        """Raises InputError. `positive` is for a parameter that cannot be negative."""
        problems, values = Problems(), []
        for index, (entry, name) in enumerate(zip(self.parameters, LAWS[self.law][1], strict=True)):
            is_spread = index == 1 and self.law in ("normal", "lognormal", "exponential")
            with problems.at(name, index):
                values.append((require_positive if is_spread else require_number)(entry))
        problems.raise_any()
        if self.law in ("uniform", "triangle") and values[-2] >= values[-1]:
            raise InputError.at(
                "", Message.tr("the upper bound must be above the lower one."), len(values) - 1
            )
        if self.law == "triangle" and not values[1] <= values[0] <= values[2]:
            raise InputError.at("", Message.tr("the peak must lie between the bounds."), 0)
        if self.law == "lognormal" and (abs(values[0]) > 30 or values[1] > 10):
            cause = Message.tr("these are too large: they describe ln x, not x itself.")
            raise InputError.at("", cause, 0 if abs(values[0]) > 30 else 1)
        prior = Prior(self.law, tuple(values))
        highest = prior.quantile([0.999])[0]
        if positive and (highest < 0 or (highest == 0 and not prior.is_fixed)):
            raise InputError.at("", Message.tr("this prior allows no value above 0."), 0)
        return prior

    def unit_of(self, index: int, shown: Unit) -> Unit:
        """That of one of its parameters, for a prior on a value in this unit."""
        if self.law != "lognormal":
            return shown
        return Unit() if index else Unit(zero=math.log(shown.size))

    def describe(self, shown: Unit) -> str:
        entries = (
            self.unit_of(index, shown).entry_in_unit(entry) for index, entry in enumerate(self.parameters)
        )
        numbers = (", " if decimal_mark() == "." else "; ").join(entry_text(entry, 7) for entry in entries)
        return f"{LAWS[self.law][0]} ({numbers}) {shown}".strip() if numbers else str(LAWS[self.law][0])

    def as_law(self, law: Law) -> PriorEntry:
        """Another law with about the same centre and spread, where there is one."""
        blank = PriorEntry(law, (None,) * len(LAWS[law][1]))
        try:
            low, middle, high = map(float, self.prior().quantile([0.0228, 0.5, 0.9772]))
        except InputError:
            return blank
        if law == "fixed" and not math.isnan(middle):
            return PriorEntry(law, (tidy(middle),))
        if not high > low or (law == "lognormal" and middle <= 0):
            return blank
        values: dict[Law, tuple[float, ...]] = {
            "normal": (middle, (high - low) / 4),
            "uniform": (low, high),
            "exponential": (low, middle - low),
            "triangle": (middle, low, high),
        }
        if law == "lognormal":
            values[law] = (math.log(middle), math.log(high / middle) / 2)
        return PriorEntry(law, tuple(round(value, 6) for value in values.get(law, ())))

    def as_estimate(self) -> Estimate:
        """With about the same centre and spread; blank if it has none."""
        if self.law == "fixed":
            return Estimate(self.parameters[0], 0.0)
        value, sd = (self if self.law == "normal" else self.as_law("normal")).parameters
        return Estimate(value, tidy(2 * sd) if isinstance(sd, float) else sd)

    @property
    def centre(self) -> float | None:
        """Where to draw the prior on a plot; None if it is flat or invalid."""
        try:
            prior = self.prior()
        except InputError:
            return None
        if prior.is_flat:
            return None
        return float(prior.quantile([0.5])[0]) if prior.law == "lognormal" else prior.mode

    def centred_on(self, centre: float) -> PriorEntry:
        """The same shape, moved. Unchanged where that is impossible."""
        if self.centre is None or (self.law == "lognormal" and centre <= 0):
            return self
        values = list(self.prior().parameters)
        if self.law == "lognormal":
            values[0] = math.log(centre)
        else:
            for index in range(len(values) if self.law in ("uniform", "triangle") else 1):
                values[index] += centre - self.centre
        return PriorEntry(self.law, tuple(round(value, 9) for value in values))
