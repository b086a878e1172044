"""Parsing a formula into a tree. Only what is listed here is understood; nothing is ever run as Python."""

from __future__ import annotations

import difflib
import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache

from ...common.messages import InputError, Message

MAX_LENGTH = 500
MAX_NESTING = 20

TESTS = ("is0", "ispos", "isspos", "isneg", "issneg")
FUNCTIONS = (
    *(
        "abs",
        "exp",
        "log",
        "log10",
        "sqrt",
        "sin",
        "cos",
        "tan",
        "asin",
        "acos",
        "atan",
        "sinh",
        "cosh",
        "tanh",
    ),
    *TESTS,
    *("pos", "valid"),
)
_TOKEN = re.compile(
    r"(?P<number>(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][+-]?[0-9]+)?)|(?P<name>[^\W\d_]\w*)|\*\*|\S"
)
_SPELLINGS = {"**": "^", "×": "*", "·": "*", "−": "-", "[": "(", "]": ")"}


@dataclass(frozen=True)
class Node:
    """`kind` is "number", "name", "negate", one of + - * / ^, or a function. `text` is a number's or a name's."""

    kind: str
    operands: tuple[Node, ...] = ()
    text: str = ""

    def walk(self) -> Iterator[Node]:
        yield self
        for operand in self.operands:
            yield from operand.walk()

    @property
    def names(self) -> tuple[str, ...]:
        """In order of first appearance."""
        return tuple(dict.fromkeys(node.text for node in self.walk() if node.kind == "name"))

    @property
    def guards(self) -> tuple[Node, ...]:
        """The tests that multiply it. Where one is 0 the whole product is 0, even if the rest is undefined."""
        if self.kind in TESTS:
            return (self,)
        factors = {"*": self.operands, "/": self.operands[:1]}.get(self.kind, ())
        return tuple(guard for factor in factors for guard in factor.guards)


@lru_cache(maxsize=64)
def parse(text: str) -> Node:
    """Raises InputError, whose field is the position of the mistake."""
    if len(text) > MAX_LENGTH:
        raise InputError.at(
            "", Message.tr("a formula may have {most} characters at most.", most=MAX_LENGTH), MAX_LENGTH
        )
    return _Parser(text).whole()


class _Parser:
    """Recursive descent. ^ binds tightest and to the right, so −x^2 is −(x^2)."""

    def __init__(self, text: str) -> None:
        # "Q =" in front is natural to type.
        prefix = re.match(r"\s*Q\s*(\(\w+\)\s*)?=", text)
        start = prefix.end() if prefix else 0
        self._tokens = [
            (m.lastgroup or _SPELLINGS.get(m[0], m[0]), m[0], m.start()) for m in _TOKEN.finditer(text, start)
        ]
        self._tokens.append(("end", "", len(text)))
        self._at = self._depth = 0

    def whole(self) -> Node:
        node = self._sum()
        if self._kind != "end":
            raise self._unexpected()
        return node

    @property
    def _kind(self) -> str:
        return self._tokens[self._at][0]

    def _take(self) -> str:
        self._at += 1
        return self._tokens[self._at - 1][0]

    def _sum(self) -> Node:
        node = self._product()
        while self._kind in ("+", "-"):
            node = Node(self._take(), (node, self._product()))
        return node

    def _product(self) -> Node:
        node = self._signed()
        while self._kind in ("*", "/"):
            node = Node(self._take(), (node, self._signed()))
        return node

    def _signed(self) -> Node:
        self._depth += 1
        if self._depth > MAX_NESTING:
            raise self._error(Message.tr("a formula may be nested {most} deep at most.", most=MAX_NESTING))
        if self._kind in ("+", "-"):
            node = Node("negate", (self._signed(),)) if self._take() == "-" else self._signed()
        else:
            node = self._atom()
            if self._kind == "^":
                node = Node(self._take(), (node, self._signed()))
        self._depth -= 1
        return node

    def _atom(self) -> Node:
        kind, text, _ = self._tokens[self._at]
        if kind == "(":
            return self._bracketed()
        if kind not in ("number", "name"):
            raise self._error(Message.tr("a number, a name or a bracket is needed here."))
        if kind == "number" and float(text) > 1e300:
            raise self._error(Message.tr("{value} is out of range.", value=text))
        is_call = kind == "name" and self._tokens[self._at + 1][0] == "("
        if is_call and text.lower() not in FUNCTIONS:
            nearest = difflib.get_close_matches(text.lower(), FUNCTIONS, 1, 0.7)
            if not nearest:
                raise self._error(
                    Message.tr("“{name}” is no function. Put * before the bracket to multiply.", name=text)
                )
            cause = Message.tr(
                "“{name}” is no function. Did you mean {nearest}?",
                name=text,
                nearest=nearest[0],
            )
            raise self._error(cause)
        if text in FUNCTIONS and not is_call:
            raise self._error(Message.tr("{name} needs its argument in brackets.", name=text))
        self._take()
        return Node(text.lower(), (self._bracketed(),)) if is_call else Node(kind, text=text)

    def _bracketed(self) -> Node:
        opening = self._at
        self._take()
        node = self._sum()
        if self._kind == "end":
            raise self._error(Message.tr("this bracket is never closed."), opening)
        if self._kind != ")":
            raise self._unexpected()
        self._take()
        return node

    def _unexpected(self) -> InputError:
        if self._kind in ("number", "name", "("):
            return self._error(Message.tr("an operator, such as *, is missing here."))
        if self._kind == ",":
            return self._error(Message.tr("write decimals with a point in a formula."))
        return self._error(Message.tr("“{text}” is not expected here.", text=self._tokens[self._at][1]))

    def _error(self, cause: Message, token: int | None = None) -> InputError:
        position = self._tokens[self._at if token is None else token][2]
        return InputError.at(Message.tr("character {number}", number=position + 1), cause, position)
