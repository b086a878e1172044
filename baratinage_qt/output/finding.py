"""The result of a check."""

from dataclasses import dataclass
from typing import Literal

from ..common.messages import Message
from ..records.gaugings import Gauging

Level = Literal["good", "note", "warning"]


@dataclass(frozen=True)
class Finding:
    """`headline` findings make up the one-line verdict. `row` is the gauging concerned."""

    check: str
    level: Level
    text: Message
    advice: Message | None = None
    headline: bool = False
    row: int | None = None
    source: str = ""  # the id of the component that passed it on
    offer: Message | None = None  # of a button that follows its advice; the page knows what to do by `check`

    def __str__(self) -> str:
        return f"{self.text} {self.advice}" if self.advice else str(self.text)


def gauging_name(gauging: Gauging, row: int) -> Message:
    if gauging.time:
        return Message.tr("Gauging {number} of {date}", number=row + 1, date=gauging.time[:10])
    return Message.tr("Gauging {number}", number=row + 1)
