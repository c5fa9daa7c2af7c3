"""The size of a known mistake, in one of the book's own problems."""

from contextlib import suppress
from dataclasses import dataclass
from functools import lru_cache

import mpmath

from gradeline import quantity, u
from gradeline.book import homes
from gradeline.book.equations.catalogue import pick
from gradeline.book.equations.formula import Formula, evaluate, parse
from gradeline.book.errors import BookError, place
from gradeline.book.pages.context import Context
from gradeline.book.pages.host import Project
from gradeline.book.pages.markup import link, math
from gradeline.book.pages.numbers import Shown
from gradeline.book.problems import systems


@dataclass(frozen=True, kw_only=True)
class Slip:
    """A problem in which to make a mistake. `values` has every symbol but the one to find."""

    problem: str  # a link, such as example:a-village-main
    values: dict[str, str | float]
    unit: str = ""
    units: str = "SI"  # or "US": it matters if the wrong formula's dimensions do not balance


def slips(page: Context) -> dict[str, Slip]:
    """The entries of each page's slips.toml, by the id of their mistake."""
    return _read(page.host.project)


@lru_cache(maxsize=1)
def _read(project: Project) -> dict[str, Slip]:
    found: dict[str, Slip] = {}
    for path, entries, _ in homes.settings("slips.toml", project.config.docs_dir):
        with place(path):
            found |= {name: Slip(**fields) for name, fields in entries.items()}
    return found


def size_of(page: Context, name: str) -> str:
    """The wrong answer beside the right one, as HTML. Empty if the mistake has no problem."""
    if not (slip := slips(page).get(name)):
        return ""
    mistake, symbol = page.catalogue.mistakes[name], page.catalogue.symbol
    right, wrong = page.catalogue.equation(mistake.equation).parsed, parse(mistake.wrong)
    kind, _, title = slip.problem.partition(":")
    in_our_book = page.host.folder.is_relative_to(homes.DOCS) and not page.borrowed
    if not in_our_book and title not in page.index.targets.get(kind, {}):
        return ""  # an instructor's book need not have our problems
    with place(f"slips.toml, {name}"):
        known = {
            letter: constant
            for letter in (*right.names, *wrong.names)
            if (constant := symbol(letter).value) is not None
        }
        spelt = {page.catalogue.typed(letter): letter for letter in (*right.names, *wrong.names)}
        for typed, value in slip.values.items():
            letter = spelt.get(typed, typed)
            given = quantity(value) if isinstance(value, str) else u.Quantity(value)
            known[letter] = float(given.m_as(symbol(letter).unit))
        unknown = [n for n in dict.fromkeys((*right.names, *wrong.names)) if n not in known]
        if len(unknown) != 1:
            raise BookError(f"`values` must leave out one symbol, not {unknown or 'none'}")
        (sought,) = unknown
        us = pick("system of units", slip.units, {"SI": False, "US": True})
        scale = {
            letter: float(u.Quantity(systems.coherent(1.0, symbol(letter).unit, us)).magnitude)
            for letter in (*known, sought)
        }
        known = {letter: number * scale[letter] for letter, number in known.items()}
        true, false = (_solved(each, sought, known) / scale[sought] for each in (right, wrong))
        if abs(false - true) < 0.005 * abs(true):
            raise BookError("the mistake hardly shows in this problem. Choose another")
        unit = symbol(sought).unit
        shown = [Shown(u.Quantity(x, unit).to(slip.unit or unit)).tex() for x in (false, true)]
    return (
        f"in {link(slip.problem)} it gives {math(f'{symbol(sought).tex} = {shown[0]}')} in place "
        f'of <span class="true">{math(shown[1])}</span>{_compared(false, true)}'
    )


def _solved(formula: Formula, sought: str, known: dict[str, float]) -> float:
    left, right = formula.sides[0], formula.sides[-1]

    def gap(x: float) -> float:
        value_of = {**known, sought: x}.__getitem__
        return evaluate(left, value_of) - evaluate(right, value_of)

    for start in (1.0, 0.001):  # from too high, a friction factor overshoots to below zero
        with suppress(ValueError):
            return float(mpmath.fp.findroot(gap, (start, 1.1 * start), tol=1e-12, maxsteps=200))
    raise BookError(f"no value of {sought} satisfies {formula.text}")


def _compared(false: float, true: float) -> str:
    if false * true <= 0:
        return ", with the wrong sign" if false * true else ""
    ratio = false / true
    if ratio >= 2:
        return f", which is {Shown(ratio, 2)} times as much"
    if ratio <= 0.1:
        return f", which is 1/{Shown(1 / ratio, 2)} as much"
    return f", which is {Shown(100 * abs(ratio - 1), 2)}% too {'large' if ratio > 1 else 'small'}"
