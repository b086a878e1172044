"""The controls that a survey implies. Units are m and m³/s."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...common.arrays import Array
from ...common.messages import Message, located
from ...hydraulics.section import Section
from ...hydraulics.section_laws import Channel, PowerLaw, channel_law, critical_law, floodplain_law
from ...project.outcomes import StudyRequest

_COMPARED = 200  # stages, over which two laws are compared


class SurveyRequest(StudyRequest, frozen=True):
    channel: Channel
    control: Section | None = None  # over the low-flow control

    SPARE = 20
    IS_QUICK = True


@dataclass(frozen=True)
class Derivation:
    request: SurveyRequest
    channel: PowerLaw
    floodplain: PowerLaw | None
    low_flow: PowerLaw | None

    @property
    def laws(self) -> tuple[PowerLaw, ...]:
        """From the lowest up."""
        return tuple(law for law in (self.low_flow, self.channel, self.floodplain) if law)

    def uniform_flow(self, stage: Array) -> Array:
        """By the laws that stand for Manning's formula."""
        added = self.floodplain.discharge(stage) if self.floodplain else 0.0
        return self.channel.discharge(stage) + added

    def discharge(self, stage: Array) -> Array:
        """What the survey gives by itself."""
        flow, takeover = self.uniform_flow(stage), self.takeover
        if self.low_flow is None or takeover is None:
            return flow
        return np.where(stage < takeover, self.low_flow.discharge(stage), flow)

    @property
    def takeover(self) -> float | None:
        """The stage at which the channel drowns the low-flow control, bank-full at most.

        Whichever passes less water at a stage controls it. None if the low-flow control never does.
        """
        bank_full = self.request.channel.bank_full
        if self.low_flow is None or self.low_flow.b >= bank_full:
            return None
        stage = np.linspace(self.low_flow.b, bank_full, _COMPARED)[1:]
        controlled = stage[self.low_flow.discharge(stage) < self.channel.discharge(stage)]
        return float(controlled[-1]) if controlled.size else None

    def largest_gap(self, highest: float) -> float:
        """Between the laws and Manning's formula, as a share of it, from the first stage fitted to this one."""
        channel = self.request.channel
        stage = np.linspace(channel.bank_full - 0.75 * channel.depth, highest, _COMPARED)
        return float(np.abs(self.uniform_flow(stage) / channel.discharge(stage) - 1).max())


def derive(request: SurveyRequest) -> Derivation:
    """Raises InputError."""
    with located(Message.tr("section"), "points"):
        channel, floodplain = channel_law(request.channel), floodplain_law(request.channel)
    with located(Message.tr("section over the low-flow control"), "control_points"):
        low_flow = critical_law(request.control) if request.control else None
    return Derivation(request, channel, floodplain, low_flow)
