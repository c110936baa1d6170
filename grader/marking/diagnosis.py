"""The smallest set of mistakes, up to two, that explains all of a student's answers to a problem."""

from collections.abc import Mapping
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from generators.assignment.model import Problem
from grader.marking.chains import Chains
from grader.marking.evidence import CONTRADICTION, FIRST_SLIP, LOOSE_END, NO_FIT, prior, weigh
from grader.marking.sheet import Column
from reference.engine import Array, Flags, Mistake, Solver, Step
from reference.engine.evaluation import Values
from reference.engine.routes import Route, mistakes_in, produced_by, trimmed

#: Routes this near the cheapest fit equally well, and are listed with it.
TIE = 1.5
MOST_EXPLANATIONS = 3
#: A mistake shows in an answer if leaving it out costs this much more.
SHOWS = 0.25

Explanation = tuple[Mistake, ...]


class Finding(NamedTuple):
    """What explains one wrong answer. If it fits with no mistake or slip, it follows from an earlier one."""

    fits: bool
    #: The mistakes that show in this answer, for each way to explain the whole problem; likeliest first.
    explanations: tuple[Explanation, ...] = ()
    slip: str = ""


class Diagnosis(NamedTuple):
    findings: dict[str, Finding]
    #: The questions whose answers were near enough to follow from, and so may be quoted.
    followed: set[str]
    #: Each criterion, as the student's own numbers decide it, or else the true ones.
    criteria: dict[str, bool]
    #: The choices that their numbers imply.
    choices: dict[str, str]


class _Routes(NamedTuple):
    place: dict[Route, int]
    prior: Array
    mistakes: list[list[Mistake]]
    #: For each route and each of its mistakes, the route without that one.
    without: list[list[int]]
    #: The routes that take each mistake.
    taking: dict[Mistake, list[int]]


@lru_cache(maxsize=256)
def _described(solver: Solver, routes: tuple[Route, ...]) -> _Routes:
    place = {route: index for index, route in enumerate(routes)}
    mistakes = [mistakes_in(route) for route in routes]
    without = [
        [place[trimmed(solver, route - {mistake})] for mistake in found]
        for route, found in zip(routes, mistakes, strict=True)
    ]
    taking: dict[Mistake, list[int]] = {}
    for index, found in enumerate(mistakes):
        for mistake in found:
            taking.setdefault(mistake, []).append(index)
    return _Routes(place, np.array([prior(route) for route in routes]), mistakes, without, taking)


class Diagnoser:
    """Weighs every route against a batch of students at once; `of` then reads off one student's story."""

    def __init__(
        self, problem: Problem, givens: Values, columns: Mapping[str, Column], correct: Mapping[str, Flags]
    ) -> None:
        self._chains = chains = Chains(problem, givens, columns, most_mistakes=2)
        self._routes = _described(chains.solver, chains.routes)
        self._evidence, self._criteria = weigh(chains, correct)
        self._row = {name: rows.tolist() for name, rows in chains.plan.row_of_route.items()}
        self._wrong = {name: column.answered & ~correct[name] for name, column in columns.items()}
        has_mistake = np.array([bool(found) for found in self._routes.mistakes])[:, None]
        self._total = np.repeat(self._routes.prior[:, None], chains.count, axis=1)
        for name, evidence in self._evidence.items():
            rows = chains.plan.row_of_route[name]
            self._total += evidence.cost[rows] + LOOSE_END * (evidence.loose_end[rows] & has_mistake)
        for mistake, taking in self._routes.taking.items():
            self._total[taking] += CONTRADICTION * self._unanchored(mistake, taking)

    def _unanchored(self, mistake: Mistake, routes: list[int]) -> Flags:
        """Where the first number that a mistake should produce is something else, or a method made none."""
        first_is_loose = np.zeros((len(routes), self._chains.count), dtype=bool)
        answered, shows = np.zeros_like(first_is_loose), np.zeros_like(first_is_loose)
        for name, evidence in reversed(self._evidence.items()):
            column, rows = self._chains.columns[name], self._chains.plan.row_of_route[name][routes]
            if not column.step.choices and name in produced_by(self._chains.solver, mistake):
                first_is_loose = np.where(column.answered, evidence.loose_end[rows], first_is_loose)
                answered |= column.answered
                shows |= self._wrong[name] & ~evidence.loose_end[rows]
        return first_is_loose | (answered & ~shows & mistake.misuse)

    def of(self, student: int) -> Diagnosis:
        stories = self._likeliest(student)
        best = stories[0]
        findings, followed, choices = {}, set(), {}
        for name, evidence in self._evidence.items():
            step, row = self._chains.solver.steps[name], self._row[name][best]
            if evidence.followed[row, student]:
                followed.add(name)
            if step.choices and np.isfinite(implied := evidence.expected[row, student]):
                choices[name] = step.choices[int(implied)]
            if self._wrong[name][student]:
                findings[name] = (
                    self._choice(step, best, student)
                    if step.choices
                    else self._number(name, stories, student)
                )
        # A criterion that this route does not read is taken from the key's route, which has them all.
        criteria = {
            name: bool(value)
            for name, rows in self._criteria.items()
            if np.isfinite(value := rows[max(self._row[name][best], 0), student])
        }
        return Diagnosis(findings, followed, criteria, choices)

    def _likeliest(self, student: int) -> list[int]:
        """The cheapest route, then those with other mistakes that fit as well."""
        costs = self._total[:, student]
        best = int(costs.argmin())
        if not self._routes.mistakes[best]:
            return [best]
        stories: dict[tuple[str, ...], int] = {}
        for route in sorted(np.flatnonzero(costs <= costs[best] + TIE).tolist(), key=costs.__getitem__):
            found = self._routes.mistakes[route]
            if 0 < len(found) <= len(self._routes.mistakes[best]):
                stories.setdefault(tuple(mistake.id for mistake in found), route)
        return list(stories.values())[:MOST_EXPLANATIONS]

    def _number(self, name: str, stories: list[int], student: int) -> Finding:
        evidence, rows = self._evidence[name], self._row[name]
        fit = evidence.fit[rows[stories[0]], student]
        if fit == NO_FIT:
            return Finding(fits=False)
        explanations = [
            self._shown(name, route, student)
            for route in stories
            if evidence.fit[rows[route], student] != NO_FIT
        ]
        slip = evidence.slips[fit - FIRST_SLIP].id if fit >= FIRST_SLIP else ""
        return Finding(True, tuple(dict.fromkeys(explanations)), slip)

    def _shown(self, name: str, route: int, student: int) -> Explanation:
        cost, rows = self._evidence[name].cost, self._row[name]
        upstream = self._chains.plan.upstream[name][rows[route]]
        return tuple(
            mistake
            for mistake, without in zip(
                self._routes.mistakes[route], self._routes.without[route], strict=True
            )
            if mistake in upstream
            and (
                (mistake.misuse and name in produced_by(self._chains.solver, mistake))
                or cost[rows[without], student] > cost[rows[route], student] + SHOWS
            )
        )

    def _choice(self, step: Step, best: int, student: int) -> Finding:
        """A wrong choice follows from the student's numbers, or is a mistake declared on it, or neither."""
        evidence, rows = self._evidence[step.name], self._row[step.name]
        declared = [taken for taken in step.replacements if isinstance(taken, Mistake)]
        otherwise = trimmed(self._chains.solver, self._chains.routes[best].difference(declared))
        if evidence.fit[rows[self._routes.place[otherwise]], student] != NO_FIT:
            return Finding(fits=True)
        for mistake in declared:
            place = self._routes.place
            route = place.get(otherwise | {mistake}) or place[frozenset([mistake])]
            if evidence.fit[rows[route], student] != NO_FIT:
                return Finding(True, ((mistake,),))
        return Finding(fits=False)
