"""Manning's formula on a surveyed section, and the power laws that stand for it. Units are m and m³/s."""

from __future__ import annotations

import math

import numpy as np
from msgspec import Struct

from ..common.arrays import Array
from ..common.messages import InputError, Message
from .section import Section

_STAGES = 40  # at which a law is fitted
_OFFSETS = 2000  # that are tried for it
_FLOODPLAIN_COUNTS = 0.10  # of the channel's flow, at the top of the section
_FLOODPLAIN_STARTS = 0.02


class PowerLaw(Struct, frozen=True):
    """Q = a·(h − b)^c above b."""

    b: float
    a: float
    c: float

    def discharge(self, stage: Array) -> Array:
        return self.a * np.maximum(stage - self.b, 0) ** self.c


class SubSection(Struct, frozen=True):
    section: Section
    manning: float  # n, in s/m^(1/3)

    def conveyance(self, stage: Array) -> Array:
        """A·R^(2/3)/n, in m³/s."""
        return self.section.wetted(stage).section_factor / self.manning


class Channel(Struct, frozen=True):
    """A section in stages, cut at its banks, in uniform flow."""

    section: Section
    main: SubSection
    overbanks: tuple[SubSection, ...]
    slope: float

    @property
    def bank_full(self) -> float:
        return self.main.section.rim

    @property
    def depth(self) -> float:
        """Of the main channel, at bank-full."""
        return self.bank_full - self.main.section.bed

    def main_flow(self, stage: Array) -> Array:
        return self.main.conveyance(stage) * math.sqrt(self.slope)

    def overbank_flow(self, stage: Array) -> Array:
        conveyance = sum((each.conveyance(stage) for each in self.overbanks), np.zeros(len(stage)))
        return conveyance * math.sqrt(self.slope)

    def discharge(self, stage: Array) -> Array:
        """It can fall as a flat bench gets wet, so it is no rating curve."""
        return self.main_flow(stage) + self.overbank_flow(stage)


def channel_law(channel: Channel) -> PowerLaw:
    """Fitted from a quarter of the bank-full depth up to bank-full."""
    stage = _fitted_stages(channel.main.section)
    return fitted_law(stage, channel.main_flow(stage), stage[0] - channel.depth)


def floodplain_law(channel: Channel) -> PowerLaw | None:
    """None unless the overbanks carry a tenth of the channel's flow at the top of the section."""
    bank_full, top = channel.bank_full, channel.section.top
    if top <= bank_full:
        return None
    above = np.linspace(bank_full, top, 401)[1:]
    share = channel.overbank_flow(above) / channel.main_flow(above)
    if share[-1] < _FLOODPLAIN_COUNTS:
        return None
    stage = np.linspace(above[:-1][np.argmax(share[:-1] >= _FLOODPLAIN_STARTS)], top, _STAGES)
    return fitted_law(stage, channel.overbank_flow(stage), bank_full)


def critical_law(section: Section) -> PowerLaw:
    """Of a section over a riffle or a weir, fitted as a channel's is."""
    stage = _fitted_stages(section)
    return fitted_law(stage, section.critical_flow(stage), stage[0] - (section.rim - section.bed))


def _fitted_stages(section: Section) -> Array:
    return np.linspace(section.bed + (section.rim - section.bed) / 4, section.rim, _STAGES)


def fitted_law(stage: Array, discharge: Array, lowest_offset: float) -> PowerLaw:
    """By least squares on ln Q, with b from `lowest_offset` to just under the first stage. Raises InputError.

    For a given b the fit is a straight line, so b is simply scanned.
    """
    if not np.all(discharge > 0):
        raise InputError.at("", _no_law())
    offsets = np.linspace(lowest_offset, stage[0], _OFFSETS, endpoint=False)
    x, y = np.log(stage - offsets[:, None]), np.log(discharge)
    centred = x - x.mean(axis=1, keepdims=True)
    exponents = centred @ y / np.sum(centred**2, axis=1)
    best = np.argmin(np.sum((y - y.mean() - exponents[:, None] * centred) ** 2, axis=1))
    if not exponents[best] > 0:
        raise InputError.at("", _no_law())
    a = math.exp(y.mean() - exponents[best] * x[best].mean())
    return PowerLaw(float(offsets[best]), a, float(exponents[best]))


def _no_law() -> Message:
    return Message.tr(
        "the flow of this section does not rise steadily with stage. Check its points and banks."
    )
