"""A solver: the givens and the graph of named steps of one problem type."""

import inspect
import operator
from collections.abc import Callable, Mapping
from typing import Any

import numpy as np

from reference.engine.formulas import Formula, Symbol
from reference.engine.replacements import Alternative, Flags, Function, Mistake
from reference.engine.steps import TEMPERATURE, Condition, Criterion, Given, Question, Relation, Rule, Step
from reference.physics.numerics import Array

NUMBER_TOLERANCE = 0.02
CRITERION_TOLERANCE = 0.05
TEMPERATURE_TOLERANCE = 0.01

_COMPARE = {"<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge}

StepDecorator = Callable[[Function], Step]


class Solver:
    """Declare givens first, then steps in the order of the handout; a step reads what came before it.

    A step's function takes SI arrays, named as its parameters, and its docstring explains it to a
    student. A criterion arrives as booleans and a choice as strings.
    """

    def __init__(self, name: str) -> None:
        self.name = name
        self.givens: dict[str, Given] = {}
        self.steps: dict[str, Step] = {}
        self.formulas: dict[str, Formula] = {}
        #: Numbers, choices and formulas, in handout order.
        self.questions: dict[str, Step | Formula] = {}
        self.requirements: list[Condition] = []
        self.cautions: list[Condition] = []

    def given(
        self,
        name: str,
        value: float,
        unit: str,
        symbol: str,
        meaning: str,
        *,
        may_be_zero: bool = False,
        at_most: float = float("inf"),
    ) -> None:
        """An input, with its reference value in SI and the unit to print it in."""
        self._claim(name)
        self.givens[name] = Given(name, value, unit, symbol, meaning, may_be_zero, at_most)

    def step(
        self, unit: str, symbol: str, *, equation: str | None = None, silent: bool = False
    ) -> StepDecorator:
        """A value on the way that nobody is asked for."""
        return self._decorator(unit=unit, symbol=symbol, equation=equation, silent=silent)

    def number(
        self,
        unit: str,
        symbol: str,
        ask: str,
        hint: str,
        *,
        weight: float = 1,
        equation: str | None = None,
        criterion_number: bool = False,
        chart: bool = False,
        tolerance: float | None = None,
        zero_band: float = 0,
    ) -> StepDecorator:
        """A question answered with a number in `unit`."""
        if tolerance is None:
            relative = CRITERION_TOLERANCE if criterion_number else NUMBER_TOLERANCE
            tolerance = TEMPERATURE_TOLERANCE if unit == TEMPERATURE else relative
        question = Question(ask, hint, weight, tolerance, zero_band, criterion_number, chart)
        return self._decorator(unit=unit, symbol=symbol, equation=equation, question=question)

    def choice(
        self,
        choices: tuple[str, ...],
        ask: str,
        hint: str,
        *,
        weight: float = 1,
        synonyms: Mapping[str, tuple[str, ...]] | None = None,
    ) -> StepDecorator:
        """A question answered with one of `choices`."""
        question = Question(ask, hint, weight, synonyms=synonyms or {})
        return self._decorator(choices=choices, question=question)

    def criterion(
        self,
        name: str,
        quantity: str,
        relation: Relation,
        limit: float | str,
        *,
        holds: str,
        fails: str,
        why: str,
        quotes: tuple[str, ...] | None = None,
    ) -> Step:
        """A test that later steps read by `name`. `holds` and `fails` say what each outcome means."""
        compare = _COMPARE[relation]
        inputs = (quantity, limit) if isinstance(limit, str) else (quantity,)

        def test(value: Array, bound: Any = limit) -> Flags:
            return np.asarray(compare(value, bound))

        def other_side(margin: Array, value: Array, bound: Any = limit) -> Flags:
            return np.asarray(test(value, bound) ^ (np.abs(value - bound) <= margin))

        borderline = Alternative("borderline", "the number is within tolerance of its limit")
        criterion = Criterion(
            name, quantity, relation, limit, holds, fails, why, quotes or inputs, borderline
        )
        step = self._add(name, Rule(test, inputs), explanation=why, criterion=criterion)
        step.replacements[borderline] = Rule(other_side, (criterion.margin, *inputs))
        return step

    def formula(
        self,
        name: str,
        ask: str,
        left: str,
        text: str,
        symbols: tuple[Symbol, ...],
        *,
        weight: float = 1,
        why: str = "",
    ) -> Formula:
        """A question answered with an expression for `left`. The worked solution gives `why`."""
        self._claim(name)
        formula = Formula(name, ask, left, text, symbols, weight, why)
        self.formulas[name] = self.questions[name] = formula
        return formula

    def require(self, function: Function, text: str, *, voids: tuple[str, ...] = ()) -> None:
        """A condition without which there is no valid problem. `text` states it."""
        self.requirements.append(Condition(Rule.of(function), text, voids))

    def caution(self, function: Function, text: str) -> None:
        """A remark for the worked solution wherever `function` is true."""
        self.cautions.append(Condition(Rule.of(function), text))

    @property
    def asked_steps(self) -> list[Step]:
        """The number and choice questions."""
        return [step for step in self.steps.values() if step.question]

    @property
    def criteria(self) -> list[Criterion]:
        return [step.criterion for step in self.steps.values() if step.criterion]

    @property
    def mistakes(self) -> list[Mistake]:
        """Every form of every mistake, in steps and in formulas."""
        in_steps = [r for step in self.steps.values() for r in step.replacements if isinstance(r, Mistake)]
        in_formulas = [edit[0] for formula in self.formulas.values() for edit in formula.edits]
        return list(dict.fromkeys(in_steps + in_formulas))

    @property
    def alternatives(self) -> list[Alternative]:
        """The declared alternatives, without the criteria's borderline ones."""
        borderline = {criterion.borderline for criterion in self.criteria}
        found = [r for step in self.steps.values() for r in step.replacements if isinstance(r, Alternative)]
        return [alternative for alternative in dict.fromkeys(found) if alternative not in borderline]

    def quantity(self, name: str) -> Given | Step:
        return self.givens.get(name) or self.steps[name]

    def weight(self, question: str) -> float:
        asked = self.questions[question]
        if isinstance(asked, Formula):
            return asked.weight
        assert asked.question
        return asked.question.weight

    def ask(self, question: str) -> str:
        asked = self.questions[question]
        if isinstance(asked, Formula):
            return asked.ask
        assert asked.question
        return asked.question.ask

    def ancestors(self, name: str) -> set[str]:
        """The givens and steps from which the key computes `name`."""
        found: set[str] = set()
        waiting = [name]
        while waiting:
            step = self.steps.get(waiting.pop())
            if step:
                waiting.extend(set(step.rule.inputs) - found)
                found.update(step.rule.inputs)
        return found

    def _claim(self, name: str) -> None:
        if name in self.givens or name in self.steps or name in self.formulas:
            raise ValueError(f"'{name}' is declared twice in '{self.name}'")

    def _add(self, name: str, rule: Rule, **fields: Any) -> Step:
        self._claim(name)
        step = self.steps[name] = Step(name, rule, frozenset([*self.givens, *self.steps]), **fields)
        if step.question:
            self.questions[name] = step
        return step

    def _decorator(self, **fields: Any) -> StepDecorator:
        def declare(function: Function) -> Step:
            explanation = " ".join((inspect.getdoc(function) or "").split())
            return self._add(function.__name__, Rule.of(function), explanation=explanation, **fields)

        return declare
