"""Printing to the terminal. Users' text is never read as markup."""

import json
import sys
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from typing import Any

import rich.box
import rich.progress
import rich.table
from rich.console import Console

from ..common.messages import InputError, tr
from ..common.progress import Progress
from ..formats.reading.layout import CHOICES
from ..formats.tables import Table

BAD_INPUT = 2
NOT_CONVERGED = 3

_EXAMPLES = {
    **{name: " or ".join(choices) for name, choices in CHOICES.items() if name != "separator"},
    "columns": "time,stage,discharge,u_discharge_pct",
    "curve": "NAME",
}


def print_json(data: dict[str, Any]) -> None:
    print(json.dumps(data, indent=2, allow_nan=False))


def print_table(table: Table, rows: Iterable[int] | None = None) -> None:
    shown = [column for column in table.columns if any(value not in (None, "") for value in column.values)]
    grid = rich.table.Table(box=rich.box.SIMPLE_HEAD, pad_edge=False, collapse_padding=True)
    for column in shown:
        is_numeric = any(isinstance(value, float) for value in column.values)
        grid.add_column(column.title, justify="right" if is_numeric else "left", overflow="fold")
    for row in range(len(table)) if rows is None else rows:
        grid.add_row(*(column.text(row) for column in shown))
    Console(markup=False, emoji=False, highlight=False, width=None if sys.stdout.isatty() else 160).print(
        grid
    )


@contextmanager
def progress_bar() -> Iterator[Progress]:
    """Shown on a terminal only."""
    console = Console(stderr=True)
    with rich.progress.Progress(console=console, transient=True, disable=not console.is_terminal) as bar:
        task = bar.add_task(tr("Computing"), total=1)
        yield lambda share: bar.update(task, completed=share)


@contextmanager
def reporting_bad_input() -> Iterator[None]:
    try:
        yield
    except InputError as error:
        problem, *others = error.problems
        text = " ".join([str(problem), *(f"{other.place}: {other.cause}" for other in others)])
        if len(problem.field) == 1 and (option := problem.field[0]) in _EXAMPLES:
            flag = "--" + str(option).replace("_", "-")
            text += " " + tr("Settle it with {flag} {example}", flag=flag, example=_EXAMPLES[str(option)])
        print(text, file=sys.stderr)
        raise SystemExit(BAD_INPUT) from None
