"""A formula's tree as plain text, LaTeX or a spreadsheet formula."""

from collections.abc import Mapping

from .syntax import TESTS, Node

BINDING = {"+": 1, "-": 1, "negate": 2, "*": 2, "/": 2, "^": 4}
COMPARISONS = dict(zip(TESTS, ("=", ">=", ">", "<=", "<"), strict=True))
_LATEX_COMPARISONS = {">=": "\\ge", "<=": "\\le"}


def needs_brackets(parent: Node, position: int) -> bool:
    """Whether an operand must be bracketed when written on one line."""
    child = parent.operands[position]
    inner, outer = BINDING.get(child.kind, 5), BINDING[parent.kind]
    if parent.kind == "^":
        return inner <= outer
    if position == 0 and parent.kind != "negate":
        return inner < outer
    return inner < outer or child.kind == "negate" or (inner == outer and parent.kind in ("-", "/"))


def as_text(node: Node, names: Mapping[str, str]) -> str:
    """`names` replaces symbols; a replacement that is not a plain number must bring its own brackets."""
    if not node.operands:
        return names.get(node.text, node.text)
    parts = [as_text(operand, names) for operand in node.operands]
    if node.kind not in BINDING:
        return f"{node.kind}({parts[0]})"
    parts = [f"({part})" if needs_brackets(node, i) else part for i, part in enumerate(parts)]
    if node.kind == "negate":
        return f"-{parts[0]}"
    sign = "^" if node.kind == "^" else f" {node.kind} "
    return sign.join(parts)


def as_spreadsheet(node: Node, names: Mapping[str, str], *, is_guarded: bool = False) -> str:
    """Fully bracketed, because spreadsheets give −x^2 and x^y^z other meanings."""
    if not node.operands:
        return names.get(node.text, node.text)
    is_product = node.kind in ("*", "/")
    parts = [
        as_spreadsheet(operand, names, is_guarded=node.kind == "*" or (is_product and position == 0))
        for position, operand in enumerate(node.operands)
    ]
    if node.kind in COMPARISONS:
        return f"IF({parts[0]}{COMPARISONS[node.kind]}0,1,0)"
    if node.kind not in BINDING:
        special = {"log": "LN({})", "pos": "MAX({},0)", "valid": "IF({}>=0,1,NA())"}
        return special.get(node.kind, node.kind.upper() + "({})").format(parts[0])
    text = f"(-{parts[0]})" if node.kind == "negate" else f"({node.kind.join(parts)})"
    if is_product and not is_guarded:
        for guard in node.guards:
            text = f"IF({as_spreadsheet(guard, names)}=0,0,{text})"
    return text


def as_latex(node: Node, names: Mapping[str, str]) -> str:
    if not node.operands:
        return names.get(node.text, node.text)
    parts = [as_latex(operand, names) for operand in node.operands]
    if node.kind == "/":
        return f"\\frac{{{parts[0]}}}{{{parts[1]}}}"
    if node.kind in COMPARISONS:
        sign = COMPARISONS[node.kind]
        return f"\\left[{parts[0]} {_LATEX_COMPARISONS.get(sign, sign)} 0\\right]"
    if node.kind not in BINDING:
        special = {
            "sqrt": "\\sqrt{%s}",
            "pos": "\\left\\langle %s\\right\\rangle",
            "abs": "\\left|%s\\right|",
        }
        return special.get(node.kind, f"\\operatorname{{{node.kind}}}\\left(%s\\right)") % parts[0]
    bracketed = [
        f"\\left({part}\\right)" if needs_brackets(node, i) else part for i, part in enumerate(parts)
    ]
    if node.kind == "^":
        return f"{{{bracketed[0]}}}^{{{parts[1]}}}"
    if node.kind == "negate":
        return f"-{bracketed[0]}"
    sign = "\\cdot" if node.kind == "*" else node.kind
    return f" {sign} ".join(bracketed)
