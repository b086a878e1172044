"""Evaluating a formula's tree on arrays."""

from collections.abc import Callable, Mapping
from typing import Any

import numpy as np

from ...common.arrays import Array
from .syntax import Node

_OPERATIONS: dict[str, Callable[..., Any]] = {
    "+": np.add,
    "-": np.subtract,
    "*": np.multiply,
    "/": np.divide,
    "^": np.power,
    "negate": np.negative,
    "is0": lambda x: 1 - np.abs(np.sign(x)),
    "ispos": lambda x: np.heaviside(x, 1),
    "isspos": lambda x: np.heaviside(x, 0),
    "isneg": lambda x: np.heaviside(-x, 1),
    "issneg": lambda x: np.heaviside(-x, 0),
    "pos": lambda x: np.maximum(x, 0),
    "valid": lambda x: np.where(x >= 0, 1.0, np.nan),
}


def evaluate(node: Node, values: Mapping[str, Array]) -> Array:
    """The values broadcast against each other. What is undefined comes out as NaN or infinite."""
    if node.kind == "number":
        return np.array(float(node.text))
    if node.kind == "name":
        return values[node.text]
    operation = _OPERATIONS.get(node.kind) or getattr(np, node.kind)
    operands = [evaluate(operand, values) for operand in node.operands]
    result = operation(*operands)
    if node.kind in ("*", "/"):
        for guard in node.guards:
            result = np.where(evaluate(guard, values) == 0, 0.0, result)
    return result
