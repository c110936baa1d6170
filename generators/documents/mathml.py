"""Laid-out mathematics as MathML, which browsers set without scripts."""

from markupsafe import Markup

from generators.documents.maths import GROUPS, Math

_THIN_SPACE = Markup('<mspace width="0.17em"></mspace>')


def mathml(node: Math) -> Markup:
    match node:
        case ("symbol", letters, ""):
            if letters in GROUPS or len(letters) > 3:
                return _tag("mi", letters)
            return _tag("mrow", *(_upright(c) if c == "Δ" else _tag("mi", c) for c in letters))
        case ("symbol", letters, subscript):
            return _tag("msub", mathml(("symbol", letters, "")), _tag("mtext", subscript))
        case ("number", digits, ""):
            return _tag("mn", digits)
        case ("number", digits, power):
            return _tag("mrow", _tag("mn", f"{digits}×"), _tag("msup", _tag("mn", "10"), _tag("mn", power)))
        case ("unit", text):
            return _tag("mtext", f"\u00a0{text}")
        case ("operator", sign):
            return Markup('<mo form="infix">{}</mo>').format(sign)
        case ("times",):
            return _THIN_SPACE
        case ("row", *items):
            return _tag("mrow", *map(mathml, items))
        case ("fraction", top, bottom):
            return _tag("mfrac", mathml(top), mathml(bottom))
        case ("power", ("symbol", letters, subscript), exponent) if subscript:
            return _tag(
                "msubsup", mathml(("symbol", letters, "")), _tag("mtext", subscript), mathml(exponent)
            )
        case ("power", base, exponent):
            return _tag("msup", mathml(base), mathml(exponent))
        case ("root", inside):
            return _tag("msqrt", mathml(inside))
        case ("fenced", opening, inside, closing):
            fence = Markup('<mo stretchy="{}" lspace="0" rspace="0">{}</mo>')
            tall = "true" if _has_fraction(inside) else "false"
            return _tag("mrow", fence.format(tall, opening), mathml(inside), fence.format(tall, closing))
        case ("call", name, arguments):
            return _tag("mrow", _tag("mi", name), mathml(arguments))
        case ("sum", term):
            return _tag("mrow", _tag("mo", "∑"), mathml(term))
        case ("integral", low, high, integrand, variable):
            sign = _tag("msubsup", _tag("mo", "∫"), mathml(low), mathml(high))
            return _tag("mrow", sign, mathml(integrand), _THIN_SPACE, _upright("d"), mathml(variable))
    return _tag("mtext", node[1].replace(" ", "\u00a0"))


def terms(node: Math) -> list[Math]:
    """An expression cut before each of its outermost operators, where a narrow screen may break it."""
    if node[0] != "row":
        return [node]
    found: list[Math] = []
    for item in node[1:]:
        if item[0] == "operator" or not found:
            found.append(("row",))
        found[-1] += (item,)
    return found


def ems(node: Math) -> float:
    """About how wide the node is, so that a style sheet can shrink what a phone cannot hold."""
    widths = [ems(child) if isinstance(child, tuple) else 0.56 * len(child) for child in node[1:]]
    match node[0]:
        case "fraction":
            return max(widths) + 0.3
        case "symbol" | "power":
            return widths[0] + 0.75 * widths[1]
        case "number":
            return widths[0] + (2 + 0.75 * widths[1] if node[2] else 0)
    return sum(widths) + {"operator": 0.8, "times": 0.17, "root": 1, "sum": 1.6, "unit": 0.3}.get(node[0], 0)


def _has_fraction(node: Math) -> bool:
    return node[0] == "fraction" or any(_has_fraction(c) for c in node[1:] if isinstance(c, tuple))


def _upright(letter: str) -> Markup:
    return Markup('<mi mathvariant="normal">{}</mi>').format(letter)


def _tag(name: str, *content: str) -> Markup:
    return Markup(f"<{name}>%s</{name}>") % Markup().join(content)
