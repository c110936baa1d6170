"""Read the answer to a question with a fixed set of choices.

The text is cut into clauses. The first must be a choice, in its own words or a synonym, with nothing but
filler around it. The others are the student's reasons, and are searched only for a second choice.
"""

import re
from collections.abc import Mapping
from functools import lru_cache
from typing import NamedTuple

from generators.errors import nearest
from generators.quantities import Unreadable
from generators.quantities.cleaning import clean
from generators.quantities.reading import quoted
from grader.reading.choice_ranges import range_choice
from grader.reading.choice_words import FILLER, HEDGES, NEGATIONS, REASON_OPENERS, SYNONYMS

_Synonyms = tuple[tuple[str, tuple[str, ...]], ...]
_Phrases = dict[tuple[str, ...], str]

_CLAUSE_BREAK = re.compile(rf"[,;:()!]|\.(?!\d)| - |[-=]>|\b(?=(?:{'|'.join(REASON_OPENERS)})\b)")
_CONCLUSION = re.compile(r"[-=]>|\b(?:so|thus|hence|therefore)\b")
_LABEL = re.compile(
    r"^\(?\d{0,2}[a-h][).] |^(?:my |final )?(?:answer|ans|regime|method|choice|criterion) ?[:=]"
)
_WORD = re.compile(r"[^\W_]+|[/?<>=✓✔✗✘]")
_CONTRACTION = re.compile(r"\b(?:can't|cannot|won't|cant|wont)\b|n't\b|(?<=\bis)nt\b|(?<=\bdoes)nt\b")


class _Clause(NamedTuple):
    named: frozenset[str]
    negations: int
    #: It has words that are neither a choice, a negation nor filler.
    says_more: bool


def read_choice(
    text: str, choices: tuple[str, ...], synonyms: Mapping[str, tuple[str, ...]] | None = None
) -> str:
    """The id of the choice that `text` makes. `synonyms` adds to the general ones. Raises `Unreadable`."""
    if text in choices:
        return text
    return _read(text, choices, tuple(synonyms.items()) if synonyms else ())


@lru_cache(maxsize=4096)
def _read(typed: str, choices: tuple[str, ...], synonyms: _Synonyms) -> str:
    text = _LABEL.sub("", clean(typed).casefold()).strip(" '\"")
    phrases = _phrases(choices, synonyms)
    if choice := phrases.get(_words(text)) or range_choice(text, choices):
        return choice
    # In "Bi < 0.1, so lumped" the choice comes after the reason.
    *reasons, conclusion = _CONCLUSION.split(text)
    choice = _stated(text, choices, phrases)
    if not choice and reasons and not HEDGES.intersection(_words(text)):
        choice = _stated(conclusion, choices, phrases)
    if choice:
        return choice
    close = nearest(text, choices)
    advice = f" Did you mean '{close}'?" if close and not _clause(text, phrases).named else ""
    raise Unreadable(f"{quoted(text)} is not clearly one choice.{advice} Give one of: {', '.join(choices)}.")


def _stated(text: str, choices: tuple[str, ...], phrases: _Phrases) -> str | None:
    first, *later = [part for part in _CLAUSE_BREAK.split(text) if _words(part)] or [""]
    choice = _chosen(_clause(first, phrases), choices)
    while not choice and later and _only_leads_in(first, phrases):
        first, *later = later
        choice = _chosen(_clause(first, phrases), choices)
    if not choice or any(_unsettles(part, choice, choices, phrases) for part in later):
        return None
    return choice


def _only_leads_in(text: str, phrases: _Phrases) -> bool:
    """Whether a clause names nothing and comes before the choice, as in "Bi = 0.07 < 0.1, lumped"."""
    named, negations, says_more = _clause(text, phrases)
    words = _words(text)
    compares = not {"<", ">", "="}.isdisjoint(words)
    return not (named or negations or HEDGES.intersection(words)) and (compares or not says_more)


def _chosen(clause: _Clause, choices: tuple[str, ...]) -> str | None:
    if len(clause.named) != 1 or clause.says_more or clause.negations > 1:
        return None
    (choice,) = clause.named
    if not clause.negations:
        return choice
    return choices[1 - choices.index(choice)] if len(choices) == 2 else None


def _unsettles(text: str, choice: str, choices: tuple[str, ...], phrases: _Phrases) -> bool:
    """Whether a later clause takes the choice back or offers another."""
    words = _words(text)
    named, negations, says_more = clause = _clause(text, phrases)
    if words[0] in HEDGES or (named - {choice} and words[0] not in REASON_OPENERS and HEDGES & set(words)):
        return True
    if says_more:
        return words[0] == "but" and bool(named - {choice}) and not negations
    if not named:
        return bool(negations)
    if negations == 1 and choice not in named:
        return False
    return _chosen(clause, choices) != choice


def _clause(text: str, phrases: _Phrases) -> _Clause:
    """The longest phrase wins, so "semi infinite" is never "infinite" and "no frost" never "frost"."""
    words = _words(text)
    longest = max(map(len, phrases))
    named, negations, says_more, at = set(), 0, False, 0
    while at < len(words):
        size = next((size for size in range(longest, 0, -1) if words[at : at + size] in phrases), 0)
        if size:
            named.add(phrases[words[at : at + size]])
        elif words[at] in NEGATIONS:
            negations += 1
        elif words[at] not in FILLER:
            says_more = True
        at += size or 1
    return _Clause(frozenset(named), negations, says_more)


def _words(text: str) -> tuple[str, ...]:
    return tuple(_WORD.findall(_CONTRACTION.sub(" not", text)))


@lru_cache(maxsize=256)
def _phrases(choices: tuple[str, ...], synonyms: _Synonyms) -> _Phrases:
    """Ids outrank a type's own synonyms, which outrank the general ones. A shared phrase names nothing."""
    phrases: _Phrases = {}
    for source in (SYNONYMS, dict(synonyms), {choice: (choice,) for choice in choices}):
        owners: dict[tuple[str, ...], set[str]] = {}
        for choice in choices:
            for phrase in source.get(choice, ()):
                words = _words(clean(phrase).casefold())
                for spelling in (words, ("".join(words),)) if all(map(str.isalpha, words)) else (words,):
                    owners.setdefault(spelling, set()).add(choice)
        phrases |= {words: min(owner) for words, owner in owners.items() if any(words) and len(owner) == 1}
    return phrases
