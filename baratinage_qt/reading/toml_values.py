"""The values of a station file: numbers, priors and tables of keys."""

import difflib
import re
from collections.abc import Collection
from datetime import date
from typing import Any

from ..common.messages import InputError, Message, located
from ..common.numbers import parse_number, require_number
from ..hydraulics.priors import LAWS, Estimate, PriorEntry, normal_or_fixed
from ..records.times import check_year_start

Toml = dict[str, Any]


def check_keys(table: Collection[str], known: Collection[str]) -> None:
    for key in table:
        if key not in known:
            (nearest,) = difflib.get_close_matches(key.lower(), known, 1, 0)
            cause = Message.tr(
                "“{key}” is unknown here. The nearest known name is “{nearest}”.", key=key, nearest=nearest
            )
            raise InputError.at("", cause)


def typed(table: Toml, key: str, kind: type, default: Any) -> Any:
    value = table.get(key, default)
    if not isinstance(value, kind):
        causes = {
            str: Message.tr("must be text in quotes."),
            int: Message.tr("must be a whole number."),
            bool: Message.tr("must be true or false."),
            list: Message.tr("must be a list."),
            dict: Message.tr("must be a table of keys."),
        }
        raise InputError.at(key, causes[kind])
    return value


def number(value: Any) -> float:
    is_number = isinstance(value, int | float) and not isinstance(value, bool) and abs(value) < 1e300
    if is_number:
        return require_number(float(value))
    return require_number(None if value is None else str(value))


def is_law(value: Any) -> bool:
    return isinstance(value, dict) or (isinstance(value, str) and value.strip().lower() in LAWS)


def estimate_of(value: Any) -> Estimate:
    if value is None:
        raise InputError.at("", Message.tr("a value is needed."))
    numbers = [parse_number(part) for part in re.split(r"±|\+/?-", value)] if isinstance(value, str) else []
    if len(numbers) != 2 or None in numbers:
        cause = Message.tr(
            'write a value and its 95 % half-width in quotes, like "12 ± 5", not {text}.', text=str(value)
        )
        raise InputError.at("", cause)
    return Estimate(*numbers)


def prior_of(value: Any) -> PriorEntry:
    if not is_law(value):
        return PriorEntry.of(normal_or_fixed(*estimate_of(value).mean_and_sd(positive=False)))
    laws = value if isinstance(value, dict) else {value.strip().lower(): []}
    check_keys(laws, LAWS)
    if len(laws) != 1:
        raise InputError.at("", Message.tr("name exactly one distribution."))
    ((law, numbers),) = laws.items()
    numbers = numbers if isinstance(numbers, list) else [numbers]
    if len(numbers) != len(LAWS[law][1]):
        names = ", ".join(name.template for name in LAWS[law][1])
        raise InputError.at("", Message.tr("{law} takes [{names}].", law=law, names=names))
    return PriorEntry(law, tuple(map(number, numbers)))


def tables(table: Toml, key: str) -> list[Toml]:
    """Those under each [[key]] line."""
    found = table.get(key, [])
    if not isinstance(found, list) or not all(isinstance(item, dict) for item in found):
        raise InputError.at("", Message.tr("describe each {key} under its own [[{key}]] line.", key=key))
    return found


def chosen(table: Toml, key: str, names: Collection[str]) -> Any:
    """One of these names; the first if the key is absent."""
    name = typed(table, key, str, next(iter(names)))
    with located(key):
        check_keys([name], names)
    return name


def numbers_of(table: Toml, *keys: str) -> dict[str, Any]:
    """Those that are there."""
    found: dict[str, Any] = {}
    for key in keys:
        with located(key):
            found |= {key: number(table[key])} if key in table else {}
    return found


def month_of(table: Toml) -> Any:
    month = typed(table, "year_start", int, 1)
    check_year_start(month)
    return int(month)


def date_text(value: Any) -> str:
    return value.isoformat() if isinstance(value, date) else str(value)
