"""What all parts of a project share. They are frozen values that hold entries as they were typed."""

from __future__ import annotations

import uuid
from collections.abc import Sequence
from typing import ClassVar, Literal, Self, TypeVar

from msgspec import Struct, field

from ..common.messages import Message, Problem

InputState = Literal["good", "warning", "input"]


def new_id() -> str:
    return uuid.uuid4().hex[:12]


class Component(Struct, frozen=True, kw_only=True, tag_field="kind"):
    """A subclass gives a `tag`, under which it is saved, and a TITLE. The other members have defaults."""

    TITLE: ClassVar[Message]  # what it is called until the user names it

    id: str = field(default_factory=new_id)
    name: str = ""
    description: str = ""

    @property
    def parents(self) -> tuple[str | None, ...]:
        """The ids of the components whose edits reach it."""
        return ()

    @property
    def subject(self) -> str | None:
        """The id of the component whose result goes with it."""
        return self.id

    @property
    def is_locked(self) -> bool:
        """Whether its result is to stay as it is for good."""
        return False

    @property
    def input_state(self) -> InputState:
        """Of one that has no result to tell."""
        return "good"

    def validate(self) -> None:
        """For one that has no result, and so no request that would. Raises InputError."""

    def owner_of(self, problem: Problem) -> str | None:
        """The id of the component that holds the field that its failed computation names."""
        return self.id

    def result_title(self, label: str) -> str:
        """`label` is its name, told apart from others like it."""
        return label

    def linked(self, others: Sequence[Component]) -> Self:
        """A new one, with the parents that it most likely wants."""
        return self

    def with_bounds_cut(self) -> Self:
        """Showing negative bounds of discharge as 0, if it has any to show."""
        return self

    def beside(self, added: Component, others: Sequence[Component]) -> Self:
        """What it becomes when the user adds a component."""
        return self

    def following(self, locked: str, draft: str) -> Self:
        """What it becomes when a component is locked, and a draft goes on in its place."""
        return self

    def unlocked(self) -> Self:
        return self


Chosen = TypeVar("Chosen", bound=Component)


def ids_of(kind: type[Chosen], components: Sequence[Component]) -> list[str]:
    return [component.id for component in components if isinstance(component, kind)]
