"""What a course knows about its symbols in problems: regimes, charts and common slips."""

from dataclasses import dataclass, field
from functools import lru_cache
from typing import Any

from gradeline.book import homes
from gradeline.book.equations.catalogue import Catalogue
from gradeline.book.errors import place
from gradeline.book.pages.context import Context
from gradeline.book.pages.host import Project


@dataclass(frozen=True, kw_only=True)
class KnownSlip:
    """A mistake that scales or shifts one symbol. Unless `always`, a problem must ask for it."""

    symbol: str
    message: str
    times: float = 1
    plus: float = 0
    always: bool = False

    def change(self, value: Any) -> Any:
        """The value that a student who makes this slip would use."""
        return value * self.times + self.plus if self.plus else value * self.times


@dataclass
class Lore:
    """Each by symbol, or by id."""

    regimes: dict[str, list[float]] = field(default_factory=dict)
    charts: dict[str, float] = field(default_factory=dict)
    fixed: set[str] = field(default_factory=set)
    slips: dict[str, KnownSlip] = field(default_factory=dict)


def of(page: Context) -> Lore:
    """What holds for a page: ours, and then its own project's."""
    return _read(None if page.borrowed else page.host.project, page.catalogue)


@lru_cache(maxsize=2)
def _read(project: Project | None, catalogue: Catalogue) -> Lore:
    lore, docs = Lore(), project.config.docs_dir if project else None
    for path, found, ours in homes.settings("problems.toml", docs):
        with place(path):
            _add(lore, found, but=catalogue.reused() if ours else set())
    return lore


def _add(lore: Lore, found: dict[str, Any], but: set[str]) -> None:
    """Add what a file says of all but some symbols."""
    lore.regimes |= {k: v for k, v in found.get("regimes", {}).items() if k not in but}
    lore.charts |= {k: v for k, v in found.get("charts", {}).items() if k not in but}
    lore.fixed |= set(found.get("sets", {}).get("fixed", ())) - but
    slips = {name: KnownSlip(**fields) for name, fields in found.get("slips", {}).items()}
    lore.slips |= {name: slip for name, slip in slips.items() if slip.symbol not in but}
