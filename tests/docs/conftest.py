import re

import pytest
from selectolax.lexbor import LexborHTMLParser

# What stands in for maths until it is drawn, and the listings of source code.
STAND_IN = re.compile(r'<span class="katex-mathml" data-later>[^<]*</span>')
LISTING = re.compile(r"(<details [^>]*mkdocstrings-source[^>]*>).*?(</details>)", re.DOTALL)


def article(path):
    """Lexbor is far faster than Beautiful Soup, but misses matches of `:is(a, b) c`."""
    html = LISTING.sub(r"\1\2", STAND_IN.sub("", path.read_text(encoding="utf-8")))
    return LexborHTMLParser(html).css_first("article")


@pytest.fixture(scope="session")
def pages(site):
    """The article of each built page, by its address."""
    paths = sorted(path for path in site.rglob("*.html") if path.name != "404.html")
    return {path.relative_to(site).as_posix(): article(path) for path in paths}


@pytest.fixture(scope="session")
def sheets(pages, root):
    found = {name: page for name, page in pages.items() if name.startswith("sheets/")}
    assert len(found) == len(list(root.glob("docs/sheets/*.md"))) > 0
    return found
