"""Rows and columns of text. Long tables are held by column, so that each distinct text is read only once."""

from __future__ import annotations

import itertools
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import islice, zip_longest
from typing import Any

import numpy as np

from ..common.arrays import Array
from ..common.messages import InputError, Message

MAX_ROWS, MAX_COLUMNS, MAX_CELLS = 5_000_000, 1000, 100_000_000
_BATCH = 200  # rows; more would outlive the garbage collector's quick pass

RawRow = tuple[int, Sequence[str]]  # its line, from 1, and its cells as written


class ExactNumber(str):
    """A cell that a workbook stores as a number, so that its decimal mark is not in doubt."""

    def strip(self, characters: str | None = None) -> str:
        return self

    def __eq__(self, other: object) -> bool:
        return isinstance(other, ExactNumber) and str.__eq__(self, other)

    __hash__ = str.__hash__


def as_text(cell: str) -> str:
    """Plain text, whether or not the cell is an ExactNumber."""
    return str.__str__(cell)


def _trimmed(cell: str) -> str:
    return cell.strip().strip("\ufeff\u200b")


@dataclass(frozen=True)
class Row:
    line: int  # in the file or sheet, from 1
    cells: tuple[str, ...]  # stripped, without trailing blanks

    @classmethod
    def of(cls, line: int, cells: Iterable[str]) -> Row:
        stripped = list(map(_trimmed, cells))
        while stripped and not stripped[-1]:
            stripped.pop()
        return cls(line, tuple(stripped))

    def cell(self, column: int | None) -> str:
        return self.cells[column] if column is not None and column < len(self.cells) else ""


def numbering() -> dict[str, int]:
    """Looking a text up gives its number, which is the next one if the text is new."""
    return defaultdict(itertools.count().__next__)


def filled_rows(rows: Iterable[RawRow]) -> Iterator[Row]:
    for line, cells in rows:
        row = Row.of(line, cells)
        if row.cells:
            yield row


@dataclass(frozen=True, eq=False)
class Cells:
    """A column: row i holds texts[codes[i]]."""

    texts: list[str]
    codes: Array

    def __getitem__(self, row: int) -> str:
        return self.texts[self.codes[row]]

    def map(self, read: Callable[[str], Any], kind: type) -> Array:
        return np.array(list(map(read, self.texts)), dtype=kind)[self.codes]

    @cached_property
    def words(self) -> Cells:
        """With a blank for each text that starts with a digit, which leaves few texts to look at."""
        found = [index for index, text in enumerate(self.texts) if not "0" <= text < ":"]
        codes = np.zeros(len(self.texts), np.int32)
        codes[found] = np.arange(1, len(found) + 1)
        return Cells(["", *(self.texts[index] for index in found)], codes[self.codes])

    def among(self, rows: Array) -> list[str]:
        """The distinct texts of these rows, given by a mask, in the order of the file."""
        is_used = np.bincount(self.codes[rows], minlength=len(self.texts))
        return [self.texts[code] for code in np.flatnonzero(is_used).tolist()]

    def beside(self, other: Cells, join: Callable[[str, str], str]) -> Cells:
        pairs, codes = np.unique(
            self.codes.astype(np.int64) * len(other.texts) + other.codes, return_inverse=True
        )
        first, second = np.divmod(pairs, len(other.texts) or 1)
        return Cells(
            [
                join(self.texts[a], other.texts[b])
                for a, b in zip(first.tolist(), second.tolist(), strict=True)
            ],
            codes,
        )


class Body:
    """The rows of a table that are not blank, cut to `width` cells. `widths` says how many each really had."""

    def __init__(self, rows: Iterable[RawRow], width: int) -> None:
        rows, count = iter(rows), 0
        seen = [numbering() for _ in range(width)]
        codes: list[list[Array]] = [[np.empty(0, np.int32)] for _ in range(width)]
        lines, widths = [np.empty(0, int)], [np.empty(0, int)]
        while batch := list(islice(rows, _BATCH)):
            count += len(batch)
            check_size(count, width)
            numbers, cells = zip(*batch, strict=True)
            lines.append(np.array(numbers))
            widths.append(np.zeros(len(batch), int))
            if max(map(len, cells)) > width:
                widths[-1][:] = [len(Row.of(0, row).cells) if any(row[width:]) else 0 for row in cells]
            columns = zip_longest(*cells, fillvalue="")
            for known, parts in zip(seen, codes, strict=True):
                texts = next(columns, ("",) * len(batch))
                parts.append(np.fromiter(map(known.__getitem__, texts), np.int32, len(batch)))
        whole = [
            Cells(list(map(_trimmed, known)), np.concatenate(parts))
            for known, parts in zip(seen, codes, strict=True)
        ]
        used = np.concatenate(widths)
        for number, column in enumerate(whole, 1):
            np.maximum(used, number * column.map(bool, bool), out=used)
        self.lines, self.widths = np.concatenate(lines)[used > 0], used[used > 0]
        self.columns = [Cells(column.texts, column.codes[used > 0]) for column in whole]

    def __len__(self) -> int:
        return len(self.lines)

    def row(self, index: int) -> Row:
        return Row(
            int(self.lines[index]), tuple(column[index] for column in self.columns[: self.widths[index]])
        )

    def head(self, count: int) -> list[Row]:
        return [self.row(index) for index in range(min(count, len(self)))]


def check_size(rows: int, columns: int) -> None:
    if rows > MAX_ROWS or columns > MAX_COLUMNS or rows * columns > MAX_CELLS:
        cause = Message.tr(
            "the table is too large: the limits are 5 million rows, 1,000 columns and 100 million cells."
        )
        raise InputError.at("", cause)
