"""What all parts of a project share. They are frozen values that hold entries as they were typed."""

import uuid

from msgspec import Struct, field


def new_id() -> str:
    return uuid.uuid4().hex[:12]


class Component(Struct, frozen=True, kw_only=True, tag_field="kind"):
    id: str = field(default_factory=new_id)
    name: str = ""
    description: str = ""

    @property
    def parents(self) -> tuple[str | None, ...]:
        return ()


class ImportMapping(Struct, frozen=True):
    """What the user settled in the last import, for the next file that has the same titles."""

    titles: tuple[str, ...]
    options: dict[str, str | int | tuple[str, ...]]
