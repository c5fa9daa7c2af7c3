"""Under `mkdocs serve`, notice a change to the library or to what a page reads."""

import os
import sys
from collections.abc import Iterable
from contextlib import suppress
from importlib import invalidate_caches
from importlib.util import cache_from_source, source_from_cache
from pathlib import Path
from typing import Any

from gradeline.book.watchdog import is_watching

PACKAGE = Path(__file__).parent.parent

Stamps = dict[Path, tuple[int, int]]


def stamps(roots: Iterable[Path]) -> Stamps:
    """The time and size of every file, but for pages, on which a build depends."""
    found = {}
    for root in roots:
        for path in root.rglob("*") if root.is_dir() else [root]:
            if path.suffix not in (".md", ".pyc") and path.is_file():
                found[path] = (path.stat().st_mtime_ns, path.stat().st_size)
    return found


def forget_library(before: Stamps, after: Stamps) -> None:
    """If the package changed, make the next import read it again."""
    changed = {path for path, _ in before.items() ^ after.items() if path.is_relative_to(PACKAGE)}
    if not changed:
        return
    for path in changed:
        if path.suffix == ".py":  # compiled files tell time only to the second
            Path(cache_from_source(str(path))).unlink(missing_ok=True)
    for name in [name for name in sys.modules if name.partition(".")[0] == "gradeline"]:
        if name != is_watching.__module__:  # it has a thread and a process
            del sys.modules[name]
    invalidate_caches()


class Reads:
    """The modules and data files that authors' code has read, wherever they are."""

    def __init__(self) -> None:
        self.stamps: Stamps = {}
        self._written: set[Path] = set()
        sys.addaudithook(self._note)

    def have_changed(self) -> bool:
        """Whether any is not as it was read."""
        return stamps(self.stamps) != self.stamps

    def forget(self) -> None:
        """Start again, and make the next import of any of the modules read it afresh."""
        sources = {path for path in self.stamps if path.suffix == ".py"}
        for name, module in list(sys.modules.items()) if sources else ():
            file = getattr(module, "__dict__", {}).get("__file__")
            if isinstance(file, str) and Path(file).resolve() in sources:
                del sys.modules[name]
                with suppress(OSError):
                    Path(cache_from_source(file)).unlink()
        self.stamps = {}
        invalidate_caches()

    def _note(self, event: str, arguments: tuple[Any, ...]) -> None:
        if event != "open" or isinstance(arguments[0], int) or not is_watching():
            return
        with suppress(OSError, ValueError):
            name = os.fsdecode(arguments[0])
            path = Path(source_from_cache(name) if name.endswith(".pyc") else name).resolve()
            if arguments[2] & (os.O_WRONLY | os.O_RDWR):  # watching it would rebuild for ever
                self._written.add(path)
                self.stamps.pop(path, None)
            elif path not in self._written and _is_an_authors(path):
                self.stamps.setdefault(path, (path.stat().st_mtime_ns, path.stat().st_size))


def _is_an_authors(path: Path) -> bool:
    others = (PACKAGE.resolve(), Path(os.__file__).resolve().parent, Path("/proc"), Path("/sys"))
    installed = {"site-packages", "dist-packages"} & set(path.parts)
    return not installed and not any(map(path.is_relative_to, others)) and path.is_file()
