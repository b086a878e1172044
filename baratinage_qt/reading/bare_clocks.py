"""A column of times of day written as bare numbers. The whole column tells what they count."""

import re
from collections.abc import Sequence

from ..common.messages import Message
from ..records.times import DAY, HOUR

_BARE = re.compile(r"\d{1,6}(?:[.,]\d+)?", re.ASCII)


def bare_clocks(cells: Sequence[str]) -> tuple[dict[str, str], Message] | None:
    """Each cell as hh:mm:ss, and a notice of how they were read. None if they are not plainly times of day."""
    values = {cell: float(cell.replace(",", ".")) for cell in cells if _BARE.fullmatch(cell)}
    if not values or any(cell[:1].isdigit() and cell not in values for cell in cells):
        return None
    seconds = _seconds(values)
    if seconds is None or max(seconds.values()) > DAY:
        return None
    clocks = {cell: f"{s // 3600:02}:{s // 60 % 60:02}:{s % 60:02}" for cell, s in seconds.items()}
    last = max(seconds, key=seconds.__getitem__)
    return clocks, Message.tr("Times of day like “{text}” were read as {time}.", text=last, time=clocks[last])


def _seconds(values: dict[str, float]) -> dict[str, int] | None:
    parts = {cell: cell.replace(",", ".").partition(".") for cell in values}
    decimals = [digits for _, _, digits in parts.values() if digits.strip("0")]
    longest = max(len(whole) for whole, _, _ in parts.values())
    if not decimals and longest > 2:  # 0930, or 093000; a spreadsheet drops the zeros in front
        padded = {cell: parts[cell][0].zfill(4 if longest <= 4 else 6).ljust(6, "0") for cell in values}
        if any(digits[2] > "5" or digits[4] > "5" for digits in padded.values()):
            return None
        return {cell: int(d[:2]) * 3600 + int(d[2:4]) * 60 + int(d[4:]) for cell, d in padded.items()}
    if decimals and max(values.values()) <= 1 and max(map(len, decimals)) > 2:
        size = DAY  # what remains of a spreadsheet's time that lost its format
    elif not decimals or any(digits[0] > "5" for digits in decimals):
        size = HOUR  # 9.75 cannot be hours and minutes, as 9.30 can
    else:
        return None
    return {cell: round(value * size) for cell, value in values.items()}
