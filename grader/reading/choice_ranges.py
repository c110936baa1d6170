"""Choices that are ranges. An id such as "re-40-4000" is a symbol, a lower end and an upper end."""

import re

from generators.quantities import Unreadable
from generators.quantities.numerals import read_number

_RANGE_ID = re.compile(r"([a-z]+)-(\d+(?:\.\d+)?)-(\d+(?:\.\d+)?)")
_FILLER = r"the|row|range|for|from|between|in|is|of|number|reynolds|hilpert(?:'s)?"
_REASON = re.compile(r",? \(?(?:because|since|as|so|with)\b.*| ?[(,;] ?[a-z]+ ?[=~].*")
_BETWEEN = re.compile(r"(?:[-<=,;_ ]|to|and|\.\.+)*")


def range_choice(text: str, choices: tuple[str, ...]) -> str | None:
    """The range whose two ends `text` (cleaned, lower case) gives, as in "40 < Re < 4,000"."""
    for choice in choices:
        if ends := _RANGE_ID.fullmatch(choice):
            if " or " not in text and _gives_ends(text, ends[1], float(ends[2]), float(ends[3])):
                return choice
    return None


def _gives_ends(text: str, symbol: str, low: float, high: float) -> bool:
    text = re.sub(rf"(?<![a-z])(?:{symbol}(?:_?d|_\(d\))?|{_FILLER})(?![a-z])", " ", _REASON.sub("", text))
    text = re.sub(r"(?<=\d)k\b", "e3", text).strip(" -_:=().∈")
    if ">" in text and "<" not in text:
        text, low, high = text.replace(">", "<"), high, low
    try:
        firsts, rest = read_number(text)
        between = _BETWEEN.match(rest)
        seconds, rest = read_number(rest[between.end() :] if between else rest, point_groups=True)
    except Unreadable:
        return False
    # The ends are known, so the 4.000 of "4.000-40.000" can safely be four thousand.
    firsts += read_number(text, point_groups=True)[0]
    return not rest and low in (each.value for each in firsts) and high in (each.value for each in seconds)
