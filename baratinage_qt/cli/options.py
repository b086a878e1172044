"""Options that several commands share."""

from pathlib import Path
from typing import Annotated

import typer

from ..formats.reading.layout import ReadOptions

_PANEL = "Reading a table (guessed unless given)"
_SEPARATOR_NAMES = {"tab": "\t", "\\t": "\t", "space": " "}

Json = Annotated[bool, typer.Option("--json", help="Print one JSON object, in SI units.")]
Output = Annotated[
    Path | None, typer.Option("--output", "-o", help="Write the format that the extension names.")
]

Sheet = Annotated[str | None, typer.Option(help="The sheet of a workbook.", rich_help_panel=_PANEL)]
Separator = Annotated[str | None, typer.Option(help="tab, space, or one of ; , |", rich_help_panel=_PANEL)]
HeaderLine = Annotated[
    int | None, typer.Option(help="The line of the titles; 0 for none.", rich_help_panel=_PANEL)
]
Columns = Annotated[
    str | None,
    typer.Option(
        help="Each column's role, like time,stage,,discharge. Blank ignores it.", rich_help_panel=_PANEL
    ),
]
StageUnit = Annotated[str | None, typer.Option(help="m, cm, mm or ft.", rich_help_panel=_PANEL)]
DischargeUnit = Annotated[str | None, typer.Option(help="m3/s, L/s or ft3/s.", rich_help_panel=_PANEL)]
Uncertainty = Annotated[
    str | None,
    typer.Option(help="percent or absolute (95 % half-widths); sd or percent-sd.", rich_help_panel=_PANEL),
]
Decimal = Annotated[str | None, typer.Option(help="The decimal mark: . or ,", rich_help_panel=_PANEL)]
DateOrder = Annotated[str | None, typer.Option(help="dmy or mdy.", rich_help_panel=_PANEL)]


def read_options(context: typer.Context) -> ReadOptions:
    """From the command's parameters, which are named like the fields of ReadOptions."""
    given = {name: context.params[name] for name in vars(ReadOptions())}
    if given["columns"] is not None:
        given["columns"] = tuple(role.strip() for role in given["columns"].split(","))
    given["separator"] = _SEPARATOR_NAMES.get(given["separator"], given["separator"])
    if given["discharge_unit"] == "l/s":
        given["discharge_unit"] = "L/s"
    return ReadOptions(**given)
