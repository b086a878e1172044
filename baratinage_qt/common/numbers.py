"""Numbers as people type and read them."""

import math
import re
from collections.abc import Callable
from decimal import Decimal

from .messages import InputError, Message

# A field's content: a number in SI units, text that is no number (kept as typed), or nothing.
Entry = float | str | None

# Far above any stage or discharge, and low enough that products of a few entries do not overflow.
LARGEST = 1e15
ABSURD = 1e30  # m³/s, as a mistyped exponent gives; much more would overflow when squared

_NUMBER = re.compile(r"[+-]?(\d+\.?\d*|\.\d+)([eE][+-]?\d+)?", re.ASCII)
_SPACED_THOUSANDS = re.compile(r"(?<=\d)[ \u00a0\u202f\u2009'’](?=\d{3}(?!\d))")


_decimal_mark = "."


def use_decimal_mark(mark: str) -> None:
    """For numbers that are shown. Either mark is always understood."""
    global _decimal_mark
    _decimal_mark = "," if mark == "," else "."


def decimal_mark() -> str:
    return _decimal_mark


def local(number: float, spec: str) -> str:
    """As `format` does, with the user's decimal mark."""
    return format(number, spec).replace(".", _decimal_mark)


def parse_number(text: str) -> float | None:
    """Read a number with a decimal point or comma, and spaces or apostrophes between thousands."""
    plain = _SPACED_THOUSANDS.sub("", text.strip()).replace("−", "-").replace(",", ".")
    if not _NUMBER.fullmatch(plain):
        return None
    number = float(plain)
    return number if abs(number) <= LARGEST else None


def parse_entry(text: str) -> Entry:
    number = parse_number(text)
    if number is not None:
        return number
    return text if text.strip() else None


def entry_text(entry: Entry, figures: int = 12) -> str:
    if entry is None:
        return ""
    if isinstance(entry, str):
        return entry
    text = f"{entry:.{figures}g}"
    text = f"{Decimal(text):f}" if 1e-7 <= abs(entry) < 1e-4 else text  # a slope reads better as 0.00008
    return text.replace(".", _decimal_mark)


def require_number(entry: Entry, *field: str | int) -> float:
    if entry is None:
        raise InputError.at("", Message.tr("a value is needed."), *field)
    if isinstance(entry, str):
        raise InputError.at("", Message.tr("“{text}” is not a number.", text=entry), *field)
    if not abs(entry) <= LARGEST:
        raise InputError.at("", Message.tr("{value} is out of range.", value=entry_text(entry)), *field)
    return float(entry)


def require_positive(entry: Entry, *field: str | int) -> float:
    number = require_number(entry, *field)
    if number <= 0:
        raise InputError.at("", Message.tr("must be above 0."), *field)
    return number


def require_not_negative(entry: Entry, *field: str | int) -> float:
    number = require_number(entry, *field)
    if number < 0:
        raise InputError.at("", Message.tr("cannot be negative."), *field)
    return number


def require_whole(entry: Entry, least: int, most: int) -> int:
    number = require_number(entry)
    if not number.is_integer() or not least <= number <= most:
        raise InputError.at(
            "", Message.tr("must be a whole number from {least} to {most}.", least=least, most=most)
        )
    return int(number)


def optional(require: Callable[[Entry], float], entry: Entry) -> float | None:
    """For a field that may be left blank."""
    return None if entry is None else require(entry)


def tidy(number: float) -> float:
    """Drop the last bits, which differ between platforms and clutter converted units."""
    return float(f"{number:.12g}")


def decimals_for(number: float, figures: int = 3) -> int:
    """How many decimals show `figures` significant figures."""
    if number == 0 or not math.isfinite(number):
        return 0
    return max(0, figures - 1 - int(f"{number:.{figures - 1}e}".split("e")[1]))


def significant(number: float, figures: int = 3) -> str:
    """At least `figures` significant figures, with no exponent at ordinary sizes. NaN is blank."""
    if math.isnan(number):
        return ""
    if number and not 1e-7 <= abs(number) < 1e10:
        return local(number, f".{figures - 1}e")
    return local(number + 0.0, f".{decimals_for(number, figures)}f")


def fixed(number: float, decimals: int) -> str:
    """Never as −0."""
    return local(round(number, decimals) + 0.0, f".{decimals}f")


def trimmed(number: float, decimals: int = 3) -> str:
    """At most `decimals` decimals, with no trailing zeros."""
    text = fixed(number, decimals)
    return text.rstrip("0").rstrip(_decimal_mark) if decimals else text
