"""Load the catalogue files, and look things up in them."""

import re
import tomllib
from collections.abc import Iterable
from dataclasses import replace
from functools import lru_cache
from inspect import signature
from pathlib import Path
from typing import Any

from gradeline import InputError
from gradeline.book import homes, saved_text
from gradeline.book.equations.entries import (
    Derivation,
    Entries,
    Equation,
    File,
    Mistake,
    Source,
    Step,
    Symbol,
    Term,
)
from gradeline.book.equations.precedence import OURS, base_of, beneath
from gradeline.book.equations.renaming import renamed
from gradeline.book.errors import BookError, place
from gradeline.tables.lookup import find


class Catalogue:
    """A project's entries, and ours beneath them, in one namespace for each kind.

    Where the project declares or can form a name of ours, the name is the project's. Our entries
    then refer to ours as `gradeline_name`, so they print and check as they always do.
    """

    def __init__(self, listed: Iterable[Path] = (), found: Iterable[Path] = ()) -> None:
        """`listed` are named in the settings, and come before those `found` beside pages."""
        self.listed = list(dict.fromkeys(path.resolve() for path in listed))
        self.found = list(found)
        self.symbols: dict[str, Symbol] = {}
        self.equations: dict[str, Equation] = {}
        self.derivations: dict[str, Derivation] = {}
        self.terms: dict[str, Term] = {}
        self.mistakes: dict[str, Mistake] = {}
        self.sources: dict[str, Source] = {}
        self.files: dict[tuple[str, str], str] = {}
        self.folders: dict[tuple[str, str], Path] = {}
        own = _read(path for path in self.found if path not in self.listed) | _read(self.listed)
        self.own = set(own)  # the kind and name of each entry that the project declares
        ours = _read(homes.catalogues(homes.our_pages()), "Gradeline's ")
        for (kind, name), (file, entry) in (beneath(ours, own) | own).items():
            getattr(self, kind)[name] = entry
            self.files[kind, name], self.folders[kind, name] = file
        for name, mistake in self.mistakes.items():
            if ("mistakes", name) in own and ("equations", mistake.equation) not in own:
                self.mistakes[name] = self._in_our_symbols(mistake)

    def _in_our_symbols(self, mistake: Mistake) -> Any:
        """A project's wrong form of one of our equations, in that equation's own symbols."""
        right = self.equations.get(mistake.equation)
        ours = {self.typed(name): name for name in right.parsed.names} if right else {}
        return renamed(mistake, lambda name: ours.get(name, name), str)

    def typed(self, name: str) -> str:
        """What an author types for a symbol of a formula: `dp` for our `gradeline_dp`."""
        return name.removeprefix(OURS)

    def ours(self, name: str) -> str:
        """The name under which one of our declared symbols is found."""
        return OURS + name if OURS + name in self.symbols else name

    def shared(self, name: str) -> str:
        """The project's name for one of our symbols, if it has declared it in the same unit."""
        typed = self.typed(name)
        return typed if self.symbol(typed).unit == self.symbol(name).unit else name

    def reused(self) -> set[str]:
        """The names of our symbols that the project uses for something in another unit."""
        moved = (name for name in self.symbols if name.startswith(OURS))
        return {self.typed(name) for name in moved if self.shared(name) == name}

    def base(self, name: str) -> str:
        """The declared symbol behind a name: `v` for `v_1` or `v_in`."""
        if base := base_of(name, self.symbols):
            return base
        raise BookError(f"the symbol {name} is not declared, nor a declared one with a subscript")

    def symbol(self, name: str) -> Symbol:
        """A symbol. Any declared one may take a subscript after an underscore."""
        base = self.base(name)
        symbol = self.symbols[base]
        if base == name:
            return symbol
        subscript = name[len(base) + 1 :]
        if len(subscript) > 1 and not subscript.isdigit():
            subscript = rf"\mathrm{{{subscript}}}"
        if own := re.fullmatch(r"(.*)_(?:\{(.*)\}|(\w))", symbol.tex):
            tex = f"{own[1]}_{{{own[2] or own[3]},{subscript}}}"
        else:
            tex = f"{symbol.tex}_{{{subscript}}}"
        return replace(symbol, tex=tex, value=None, default="")

    def is_ours(self, equation: str) -> bool:
        """Whether an equation comes with the package."""
        return self.folders["equations", equation].is_relative_to(homes.DOCS.resolve())

    def equation(self, name: str) -> Equation:
        """The equation with this id."""
        found: Equation = pick("equation", name, self.equations)
        return found


def pick(kind: str, name: str, entries: dict[str, Any]) -> Any:
    """The entry with exactly this name, or a BookError that suggests near ones."""
    if name in entries:
        return entries[name]
    try:
        hint = f'Did you mean "{find(kind, name, {known: known for known in entries})}"?'
    except InputError as miss:
        hint = "".join(str(miss).partition("Did you mean")[1:])
    raise BookError(f'there is no {kind} "{name}". {hint}'.strip())


def _read(paths: Iterable[Path], owner: str = "") -> Entries:
    entries: Entries = {}
    for path in paths:
        file = owner + (f"{path.parent.name}/" if path.stem == "equations" else "") + path.name
        with place(file):
            for key, entry in _parsed(saved_text.read(path)).items():
                if key in entries:
                    first = entries[key][0].name
                    raise BookError(f"{'.'.join(key)}: it is declared in {first} already")
                entries[key] = File(file, path.parent), entry
    return entries


@lru_cache(maxsize=256)
def _parsed(text: str) -> dict[tuple[str, str], Any]:
    entries = {}
    for kind, section in tomllib.loads(text).items():
        make = pick("section", kind, _MAKERS)
        for name, fields in section.items():
            with place(f"{kind}.{name}"):
                entries[kind, name] = _made(make, fields)
    return entries


def _made(make: Any, fields: Any) -> Any:
    known = signature(make).parameters
    if not isinstance(fields, dict):
        raise BookError(f"it must be a table, with the fields {', '.join(known)}")
    for name in fields:
        pick("field", name, dict(known))
    if missing := [n for n, p in known.items() if p.default is p.empty and n not in fields]:
        raise BookError(f"it needs the field {' and the field '.join(missing)}")
    return make(**fields)


def _derivation(*, steps: list[dict[str, Any]], title: str) -> Derivation:
    return Derivation(title=title, steps=[Step(**step) for step in steps])


_MAKERS: dict[str, Any] = {
    "symbols": Symbol,
    "equations": Equation,
    "derivations": _derivation,
    "terms": Term,
    "mistakes": Mistake,
    "sources": Source,
}
