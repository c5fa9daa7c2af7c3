"""What a catalogue file may declare. "Writing a sheet" describes each field."""

from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, NamedTuple

from gradeline.book.equations.formula import Formula, parse


class File(NamedTuple):
    """Where an entry was declared."""

    name: str  # as a message gives it
    folder: Path


Entries = dict[tuple[str, str], tuple[File, Any]]  # by kind and name


@dataclass(frozen=True, kw_only=True)
class Symbol:
    """A letter, what it means, and the SI values from which checks draw it."""

    tex: str
    meaning: str
    unit: str = ""
    range: list[float] | None = None
    value: float | None = None  # of a constant
    default: str = ""  # a Python expression, for a symbol that follows from others
    signed: bool = False


@dataclass(frozen=True, kw_only=True)
class Equation:
    """A formula, its conditions of use, and the call or the values that must agree with it."""

    title: str
    formula: str
    when: str
    check: str = ""
    values: list[dict[str, str | float]] = field(default_factory=list)  # published cases
    source: str = ""  # of the values
    within: float = 0.005  # how closely the formula must meet them
    function: str = ""
    pc: str = ""
    key: bool = False
    tolerance: float = 1e-9
    ranges: dict[str, list[float]] = field(default_factory=dict)
    legend: dict[str, str] = field(default_factory=dict)

    @property
    def parsed(self) -> Formula:
        """The formula, read."""
        return parse(self.formula)


@dataclass(frozen=True, kw_only=True)
class Step:
    """One line of a derivation: an equation cited, facts given, or a formula that follows."""

    why: str
    equation: str = ""
    given: list[str] = field(default_factory=list)
    formula: str = ""
    using: list[int | str] = field(default_factory=list)


@dataclass(frozen=True, kw_only=True)
class Derivation:
    """Steps that end in a result."""

    title: str
    steps: list[Step]


@dataclass(frozen=True, kw_only=True)
class Term:
    """An entry of the glossary."""

    name: str
    definition: str


@dataclass(frozen=True, kw_only=True)
class Mistake:
    """A wrong form of an equation, which the checks must reject."""

    title: str
    equation: str
    wrong: str
    lesson: str


@dataclass(frozen=True, kw_only=True)
class Source:
    """A work that is cited, and where it was read if that was not the original."""

    reference: str
    seen: str = ""
