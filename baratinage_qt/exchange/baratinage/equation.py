"""A formula as BaRatinAGE and its engine, BaM, can read it."""

import re
import unicodedata
from collections.abc import Sequence
from functools import reduce

from ...models.formula.syntax import FUNCTIONS, MAX_LENGTH, Node
from ...models.formula.writing import as_text

_THEIR_FUNCTIONS = tuple(name for name in FUNCTIONS if name not in ("pos", "valid"))
_LOOKS_LIKE_A_POWER_OF_TEN = re.compile(r".\d+[de]", re.IGNORECASE)  # BaM reads "x1e - 2" as holding 1e-2
# Which operand of each operation can leave it undefined.
_AT_RISK = {"^": 0, "/": 1, "sqrt": 0, "log": 0, "log10": 0, "asin": 0, "acos": 0}


def new_names(names: Sequence[str]) -> dict[str, str]:
    """For those that would not be understood. None is another symbol's."""
    taken, renamed = set(names), {}
    for name in names:
        wanted = "".join(map(_in_ascii, unicodedata.normalize("NFKD", name))) or "x"
        # BaM takes whatever starts like a function for that function, in capitals too.
        if wanted.lower().startswith(_THEIR_FUNCTIONS) or wanted in FUNCTIONS or not wanted[0].isalpha():
            wanted = f"p_{wanted}"
        if _LOOKS_LIKE_A_POWER_OF_TEN.fullmatch(wanted):
            wanted += "_"
        wanted = re.sub(r"^gamma(\d)$", r"gamma_\1", wanted)  # the structural error has those names
        if wanted == name:
            continue
        free, number = wanted, 1
        while free in taken:
            number += 1
            free = f"{wanted}_{number}"
        taken.add(free)
        renamed[name] = free
    return renamed


def _in_ascii(letter: str) -> str:
    """A Greek letter is spelt out, an accent dropped, and anything else becomes x."""
    if letter.isascii():
        return letter
    if unicodedata.combining(letter):
        return ""
    greek = re.fullmatch(r"GREEK (SMALL|CAPITAL) LETTER (?:FINAL )?(\w+)", unicodedata.name(letter, ""))
    if not greek:
        return "x"
    spelt = greek[2].lower().replace("lamda", "lambda")
    return spelt if greek[1] == "SMALL" else spelt.capitalize()


def equation_text(tree: Node, renamed: dict[str, str]) -> str:
    text = as_text(_in_their_functions(_kept_defined(tree, ())), renamed)
    if text.startswith("-"):  # BaRatinAGE refuses an operator in front
        text = f"({text})"
    return text if len(text) <= MAX_LENGTH else text.replace(" ", "")


def _kept_defined(node: Node, tests: tuple[Node, ...]) -> Node:
    """Here a product is 0 wherever a test in it is. BaM computes the other factors too, and fails if one is undefined.

    So what they take is raised to the power of the tests: unchanged where these are 1, and 1 where they are 0.
    """
    if node in tests:
        return Node(node.kind, tuple(_kept_defined(each, ()) for each in node.operands))
    if node.kind in ("*", "/"):
        tests = tuple(dict.fromkeys((*tests, *node.guards)))
    operands = [_kept_defined(operand, tests) for operand in node.operands]
    if tests and _may_be_undefined(node, tests):
        power = reduce(lambda left, right: Node("*", (left, right)), tests)
        operands[_AT_RISK[node.kind]] = Node("^", (operands[_AT_RISK[node.kind]], power))
    return Node(node.kind, tuple(operands), node.text)


def _may_be_undefined(node: Node, tests: tuple[Node, ...]) -> bool:
    if node.kind not in _AT_RISK:
        return False
    operand = node.operands[_AT_RISK[node.kind]]
    if node.kind == "^" and (node.operands[1].text.isdigit() or node.operands[1] in tests):
        return False
    return any(name in test.names for test in tests for name in operand.names)


def _in_their_functions(node: Node) -> Node:
    """Without `pos` and `valid`. The second becomes 1, so its limit is lost."""
    operands = tuple(map(_in_their_functions, node.operands))
    if node.kind == "pos":
        return Node("*", (Node("ispos", operands), *operands))
    if node.kind == "valid":
        return Node("number", text="1")
    if node.kind == "number":  # BaRatinAGE would take the e of 1.e-3 for a symbol
        return Node("number", text=re.sub(r"\.(?!\d)", ".0", node.text))
    return Node(node.kind, operands, node.text)
