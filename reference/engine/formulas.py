"""Formula questions: the key and its mistakes as text, with the symbols that an answer may use."""

from dataclasses import dataclass, field
from itertools import combinations

from reference.engine.replacements import Mistake


@dataclass(frozen=True)
class Symbol:
    """A name that a formula may use. Formulas are compared at SI values from `low` to `high`."""

    name: str
    unit: str
    meaning: str
    low: float
    high: float


@dataclass(frozen=True, eq=False)
class Formula:
    """A question answered with an expression. `text` uses `+ - * / ^`, `pi`, `exp`, `ln` and `sqrt`."""

    name: str
    ask: str
    #: The left side as the handout prints it, such as "T(r)", "dc/dt" or "−k ∂T/∂x".
    left: str
    text: str
    symbols: tuple[Symbol, ...]
    weight: float = 1
    #: How the key is reached, for the worked solution.
    why: str = ""
    edits: list[tuple[Mistake, str, str]] = field(default_factory=list)

    def mistake(self, mistake: Mistake, right: str, wrong: str) -> None:
        """Declare that `mistake` writes `wrong` wherever the key has `right`."""
        if right not in self.text:
            raise ValueError(f"formula '{self.name}' does not contain '{right}'")
        self.edits.append((mistake, right, wrong))

    def mistaken_texts(self) -> list[tuple[tuple[Mistake, ...], str]]:
        """The formula as each mistake would write it, then as each pair of mistakes would."""
        found: list[tuple[tuple[Mistake, ...], str]] = []
        for count in (1, 2):
            for edits in combinations(self.edits, count):
                text = self.text
                for _, right, wrong in edits:
                    if right not in text:
                        break
                    text = text.replace(right, wrong)
                else:
                    found.append((tuple(edit[0] for edit in edits), text))
        return found
