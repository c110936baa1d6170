"""Moodle's syntax for embedded answers."""

import html
import math
import re
from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction

from generators.documents.prose import one_line

_SYNTAX = re.compile(r"[{}~#\\]|\A[=%]")
_LARGEST_WEIGHT_SUM = 100


@dataclass(frozen=True)
class Option:
    """One listed answer: a choice, or a number in the asked unit with its absolute tolerance."""

    answer: str | float
    credit: float
    feedback: str
    tolerance: float = 0


def gap(weight: int, options: Sequence[Option], kind: str) -> str:
    return f"{{{weight}:{kind}:{'~'.join(map(_alternative, options))}}}"


def whole_weights(points: Sequence[float]) -> list[int]:
    """The smallest whole numbers in proportion to `points`, or else the nearest percentages."""
    shares = [each / sum(points) for each in points]
    ratios = [Fraction(share).limit_denominator(_LARGEST_WEIGHT_SUM) for share in shares]
    total = min(math.lcm(*(ratio.denominator for ratio in ratios)), _LARGEST_WEIGHT_SUM)
    if any(abs(ratio - share) > 1e-9 for ratio, share in zip(ratios, shares, strict=True)):
        total = _LARGEST_WEIGHT_SUM
    return [max(1, round(share * total)) for share in shares]


def _alternative(option: Option) -> str:
    prefix = {0: "", 100: "="}.get(percent := round(100 * option.credit), f"%{percent}%")
    if isinstance(option.answer, str):
        answer = _escaped(option.answer)
    else:
        answer = f"{option.answer + 0.0:.8g}:{option.tolerance:.6g}"
    return f"{prefix}{answer}#{_escaped(option.feedback)}"


def _escaped(text: str) -> str:
    """Moodle decodes entities once as it imports a gap, and shows the result as HTML."""
    twice = html.escape(html.escape(one_line(text), quote=False), quote=False)
    return _SYNTAX.sub(lambda found: f"&#{ord(found[0])};", twice)
