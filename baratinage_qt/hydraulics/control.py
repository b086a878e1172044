"""One hydraulic control as it is typed, and the priors of k, a and c that follow."""

from __future__ import annotations

import math
from contextlib import suppress
from typing import Literal

from msgspec import Struct
from msgspec.structs import replace

from ..common.messages import InputError, Message, Problems, located, tr
from ..common.units import coefficient_unit, unit
from ..engine.distributions import Prior
from .control_types import CONTROL_TYPES, QUANTITIES, TypeName
from .priors import Estimate, PriorEntry, normal_or_fixed


class Control(Struct, frozen=True):
    """Holds both the physical quantities and the direct priors, so switching between them loses nothing."""

    type: TypeName = "wide rectangular channel"
    description: str = ""
    direct: bool = False
    manning: bool = False
    level: Literal["k", "b"] = "k"  # which of activation stage and offset is the parameter
    estimates: dict[str, Estimate] = {}
    direct_priors: dict[str, PriorEntry] = {}
    suggested: dict[str, PriorEntry] = {}  # by symbol: priors that were taken from the gaugings
    surveyed: bool = False  # those came from a surveyed section instead

    @property
    def symbols(self) -> tuple[str, str, str]:
        return (self.level, "a", "c")

    @property
    def quantities(self) -> tuple[str, ...]:
        """The keys of QUANTITIES that this control asks for, in the order shown."""
        kind = CONTROL_TYPES[self.type]
        return (self.level, *(("angle",) if kind.angle_term else ()), *self._powers, "c")

    @property
    def _powers(self) -> dict[str, float]:
        powers = dict(CONTROL_TYPES[self.type].powers)
        if self.manning and "strickler" in powers:
            powers["manning"] = -powers.pop("strickler")
        return powers

    def estimate(self, key: str) -> Estimate:
        return self.estimates.get(key) or CONTROL_TYPES[self.type].defaults.get(key, Estimate())

    def direct_prior(self, symbol: str) -> PriorEntry:
        return self.direct_priors.get(symbol, PriorEntry())

    def with_estimate(self, key: str, estimate: Estimate) -> Control:
        return replace(self, estimates={**self.estimates, key: estimate})

    def with_direct_prior(self, symbol: str, prior: PriorEntry) -> Control:
        return replace(self, direct_priors={**self.direct_priors, symbol: prior})

    def with_suggested(self, symbol: str, prior: PriorEntry) -> Control:
        """With a direct prior that was taken from the gaugings."""
        return replace(self.with_direct_prior(symbol, prior), suggested={**self.suggested, symbol: prior})

    def is_suggested(self, symbol: str) -> bool:
        """Whether the prior in use is still the suggested one, however it is typed."""
        if symbol not in self.suggested:
            return False
        try:
            return self.prior(symbol) == self.suggested[symbol].prior()
        except InputError:
            return False

    @property
    def suggested_symbols(self) -> tuple[str, ...]:
        return tuple(symbol for symbol in self.symbols if self.is_suggested(symbol))

    @property
    def rests_on_survey(self) -> bool:
        return self.surveyed and bool(self.suggested_symbols)

    def with_type(self, name: TypeName) -> Control:
        """Keeps what was measured. The coefficient and exponent belong to the type, so they are reset.

        A stage that was only given directly carries over. A direct a does not: it would pass for a measured size.
        """
        reset = ("coefficient", "c") if name != self.type else ()
        kept = {key: estimate for key, estimate in self.estimates.items() if key not in reset}
        if self.direct and (self.is_suggested(self.level) or self.estimate(self.level) == Estimate()):
            kept[self.level] = self.direct_prior(self.level).as_estimate()
        return replace(self, type=name, direct=False, estimates=kept)

    @property
    def is_blank(self) -> bool:
        """Whether its size is still to be given."""
        if self.direct:
            return None in self.direct_prior("a").parameters
        return any(self.estimate(key).value is None for key in self.quantities[1:])

    def with_level(self, level: Literal["k", "b"], *, same_stage: bool) -> Control:
        """`same_stage` says that k and b are equal for this control, so that one prior serves for both."""
        control = replace(self, level=level)
        if same_stage:
            control = control.with_estimate(level, self.estimate(self.level))
            control = control.with_direct_prior(level, self.direct_prior(self.level))
            if self.is_suggested(self.level):
                control = replace(control, suggested={**self.suggested, level: self.suggested[self.level]})
        return control

    def made_direct(self) -> Control:
        """With direct priors, taken from the physical quantities where those are complete."""
        control = self
        for symbol in self.symbols:
            with suppress(InputError):
                control = control.with_direct_prior(symbol, PriorEntry.of(self.prior(symbol)))
        return replace(control, direct=True)

    @property
    def activation_stage(self) -> float | None:
        """The centre of the prior of its k or b, in m."""
        if self.direct:
            return self.direct_prior(self.level).centre
        value = self.estimate(self.level).value
        return value if isinstance(value, float) else None

    def with_activation_stage(self, stage: float) -> Control:
        if self.direct:
            return self.with_direct_prior(self.level, self.direct_prior(self.level).centred_on(stage))
        return self.with_estimate(self.level, replace(self.estimate(self.level), value=stage))

    def quantity_of(self, symbol: str) -> str:
        """The unit of a depends on c, which is uncertain: a stays in SI units."""
        if symbol == self.level:
            return "stage"
        return coefficient_unit() if symbol == "a" else ""

    def describe(self) -> str:
        if self.direct:
            parts = [
                f"{symbol}: {self.direct_prior(symbol).describe(unit(self.quantity_of(symbol)))}"
                for symbol in self.symbols
            ]
        else:
            parts = [str(CONTROL_TYPES[self.type].label)]
            for key in self.quantities:
                quantity = QUANTITIES[key]
                parts.append(f"{quantity.symbol} = {self.estimate(key).describe(unit(quantity.unit))}")
        marked = ", ".join(self.suggested_symbols)
        if self.rests_on_survey:
            parts.append(tr("suggested from the survey: {priors}", priors=marked))
        elif marked:
            parts.append(tr("suggested from the gaugings: {priors}", priors=marked))
        return "; ".join(filter(None, [self.description, *parts]))

    def priors(self) -> tuple[Prior, ...]:
        """Of k, a and c. Raises InputError with every field that is wrong."""
        problems, priors = Problems(), []
        for symbol in self.symbols:
            with problems.at(""):
                priors.append(self.prior(symbol))
        problems.raise_any()
        return tuple(priors)

    def prior(self, symbol: str) -> Prior:
        if self.direct:
            with located(symbol, symbol):
                return self.direct_prior(symbol).prior(positive=symbol != self.level)
        return self._coefficient_prior() if symbol == "a" else normal_or_fixed(*self._measured(symbol))

    def _measured(self, key: str) -> tuple[float, float]:
        with located(QUANTITIES[key].label, key):
            mean, sd = self.estimate(key).mean_and_sd(positive=key != self.level)
            if key == "angle" and mean >= 180:
                raise InputError.at("", Message.tr("must be below 180 degrees."), "value")
        return mean, sd

    def _coefficient_prior(self) -> Prior:
        """Gaussian, by first-order propagation of independent inputs: (σ_a/a)² = Σ (σ_x·∂ln a/∂x)²."""
        kind, problems, measured = CONTROL_TYPES[self.type], Problems(), {}
        for key in self.quantities[1:-1]:
            with problems.at(""):
                measured[key] = self._measured(key)
        problems.raise_any()
        a, relative_sds = kind.constant, []
        for key, (mean, sd) in measured.items():
            if key == "angle" and kind.angle_term:
                term, sensitivity = kind.angle_term(math.radians(mean))
                sd = math.radians(sd)
            else:
                term, sensitivity = mean ** self._powers[key], self._powers[key] / mean
            a *= term
            relative_sds.append(sensitivity * sd)
        return normal_or_fixed(a, a * math.hypot(*relative_sds))
