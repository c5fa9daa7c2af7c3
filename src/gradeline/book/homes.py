"""Where a page keeps what only it has: in a folder of its own name, beside it."""

import re
import tomllib
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Any

from gradeline.book import saved_text
from gradeline.book.errors import BookError, doubt

_SHIPPED = Path(__file__).parent / "shipped"
# The folder with the book's own mkdocs.yml: inside the wheel, or the top of a checkout.
PROJECT = _SHIPPED if _SHIPPED.is_dir() else Path(__file__).parents[3]
DOCS = PROJECT / "docs"

# A folder may hold other files of these names, such as a script for the class to download.
_SECTION = rb"(?m)^\W*(symbols|equations|derivations|terms|mistakes|sources)\b"
_FIELD = rb"\b(tex|formula|steps|definition|wrong|reference) *="
_DRAWING = rb"(?m)^ *@(\w+\.)*drawing\b"
_IMPORT = rb"(?m)^ *(from|import) gradeline\b"


def our_pages() -> list[Path]:
    """The pages that ship with the package, in the order of their nav."""
    nav = (PROJECT / "mkdocs.yml").read_text(encoding="utf-8").partition("\nnav:")[2]
    listed = [DOCS / name for name in re.findall(r"[\w/.-]+\.md\b", nav)]
    return list(dict.fromkeys([*listed, *sorted(DOCS.rglob("*.md"))]))


def beside_pages(docs: Path, pattern: str) -> list[Path]:
    """The files that match in the folders of all pages."""
    return _beside(sorted(docs.rglob("*.md")), pattern)


def settings(name: str, docs: str | None) -> Iterator[tuple[str, dict[str, Any], bool]]:
    """The name and content of each such TOML file, and whether it is ours. Ours come first.

    One of a project's that cannot be read is some other file of the same name.
    """
    own = beside_pages(Path(docs), name) if docs else []
    for path in dict.fromkeys([*beside_pages(DOCS, name), *own]):
        where, ours = f"{path.parent.name}/{name}", path.is_relative_to(DOCS)
        try:
            yield where, tomllib.loads(saved_text.read(path)), ours
        except (ValueError, BookError) as error:
            doubt(where, f"{where} is not TOML: {error}", strict=ours)


def catalogues(pages: Iterable[Path]) -> list[Path]:
    """The catalogue files of some pages, in the same order."""
    return _beside(pages, "equations.toml", _SECTION, _FIELD)


def drawings(pages: Iterable[Path]) -> list[Path]:
    """The Python files of some pages that mark a drawing. No other is ever run."""
    return _beside(pages, "*.py", _DRAWING, _IMPORT)


def _beside(pages: Iterable[Path], pattern: str, *signs: bytes) -> list[Path]:
    paths = (path for page in pages for path in sorted(page.with_suffix("").glob(pattern)))
    return [path.resolve() for path in paths if _has(path, signs)]


def _has(path: Path, signs: Iterable[bytes]) -> bool:
    content = saved_text.roughly(path)
    return all(re.search(sign, content) for sign in signs)
