"""An exercise: a simulated river, the gaugings bought from it, and whether its true curve has been revealed."""

from __future__ import annotations

from typing import Annotated

from msgspec import Meta

from ...common.messages import InputError, Message
from ...common.numbers import Entry, require_number
from ...common.units import stage_text
from ..rating.truth import TruthHolder
from .river import BUDGET, MOST_RIVERS, FlowRange, River, river
from .score import RevealedRiver


class Exercise(TruthHolder, frozen=True, tag="exercise"):
    number: Annotated[int, Meta(ge=1, le=MOST_RIVERS)] = 1
    curve: str | None = None  # whose gaugings it adds to
    gauged: tuple[float, ...] = ()  # m: the stages paid for, which deleting a gauging does not pay back
    stage: Entry = None  # m, of the next gauging
    is_revealed: bool = False

    TITLE = Message.tr("Exercise")

    @property
    def parents(self) -> tuple[str | None, ...]:
        return (self.curve,)

    @property
    def river(self) -> River:
        return river(self.number)

    @property
    def points_left(self) -> int:
        return BUDGET - sum(found.cost for found in map(self.river.range_at, self.gauged) if found)

    def next_range(self) -> FlowRange:
        """That of the next gauging. Raises InputError if it cannot be made."""
        made = self.river
        if (found := made.range_at(require_number(self.stage, "stage"))) is None:
            cause = Message.tr(
                "this river can be gauged from {low} to {high}.",
                low=stage_text(made.ranges[0].low),
                high=stage_text(made.ranges[-1].high),
            )
            raise InputError.at("", cause, "stage")
        if found.cost > self.points_left:
            raise InputError.at("", Message.tr("too few points are left for that stage."), "stage")
        return found

    @property
    def subject(self) -> str | None:
        return self.curve

    @property
    def truth(self) -> RevealedRiver | None:
        return RevealedRiver(self.river) if self.is_revealed else None
