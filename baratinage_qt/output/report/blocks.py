"""What a report is made of, and what it needs from whoever can draw."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Literal, Protocol

from ...common.messages import tr
from ..figure import Figure
from ..finding import Finding
from ..table import Table


@dataclass(frozen=True)
class Text:
    text: str
    role: Literal["title", "section", "heading", "body", "muted", "warning", "equation"] = "body"


@dataclass(frozen=True)
class Picture:
    figure: Figure
    height: int = 420  # pixels, for a width of PICTURE_WIDTH


Block = Text | Table | Picture
PICTURE_WIDTH = 760


class Renderer(Protocol):
    def png(self, figure: Figure, width: int, height: int) -> bytes: ...

    def pdf(self, html: str, pictures: Mapping[str, bytes], title: str) -> bytes:
        """The pictures are named as in the text's `src` attributes."""


def without_blank_columns(table: Table) -> Table:
    table = table.part(slice(None))
    filled = [column for column in table.columns[1:] if any(map(column.text, range(len(table))))]
    return Table([table.columns[0], *filled], table.muted)


def check_blocks(findings: Sequence[Finding]) -> Iterator[Block]:
    yield Text(tr("Checks"), "heading")
    for finding in findings:
        is_warning = finding.level == "warning"
        yield Text(
            tr("Warning: {text}", text=finding) if is_warning else str(finding),
            "warning" if is_warning else "body",
        )
