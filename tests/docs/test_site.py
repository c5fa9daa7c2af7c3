import csv
import json
import re
from collections import Counter

from selectolax.lexbor import LexborHTMLParser

import gradeline
from gradeline import physchem, plots
from gradeline.book.equations.catalogue import Catalogue
from gradeline.book.figures.gallery import gallery
from gradeline.book.pages import setups
from gradeline.tables.lookup import DATA, rows


def everywhere(pages, selector):
    return [tag for page in pages.values() for tag in page.css(selector)]


def count(pages, selector):
    return len(everywhere(pages, selector))


def test_every_sheet_has_its_parts(sheets):
    for name, page in sheets.items():
        headings = [heading.text().rstrip("¶") for heading in page.css("h2")]
        assert (headings[0], headings[-1]) == ("Summary", "Exercises"), name
        summary = page.css_first("div.summary")
        assert summary.css("svg[role=img]"), name
        assert len(summary.css(".brief")) >= 3, name
        assert {"Method", "Traps"} <= {h.text().rstrip("¶") for h in summary.css("h3")}, name
        assert len(page.css(".example")) >= 4, name
        assert len(page.css(".exercise")) >= 5, name
        assert page.css("figure"), name
        for example in page.css(".example"):
            assert example.css(".working, table"), example.attrs["id"]
            assert example.css(".answer"), example.attrs["id"]
        assert page.css(".snippet"), name
        for exercise in page.css(".exercise"):
            assert exercise.css("details.solution:not([open])"), exercise.attrs["id"]


def test_the_verification_page_counts_truly(pages, site):
    page = pages["project/verification.html"]
    cells = (row.css("td") for row in page.css_first("table").css("tbody tr"))
    claimed = {name.text(): int(number.text()) for name, number, *_ in cells}
    docstrings = {name: page for name, page in pages.items() if "/api/" in name}
    assert claimed["Equations"] == count(pages, ".equation") >= 60
    assert claimed["Derivations"] == count(pages, ".derivation") >= 12
    assert claimed["Lines of working"] == count(pages, ".working")
    assert claimed["Lines in problems"] == count(pages, ".example .working, .exercise .working")
    scripts = (path.read_text("utf-8") for path in site.glob("assets/practice/*/*/*.js"))
    variants = (json.loads(text[text.index("{") : text.rindex("}") + 1]) for text in scripts)
    assert claimed["Variants of exercises"] == sum(map(len, variants))
    outermost = ".doc-object:not(.doc-attribute, .doc-module, .doc-class .doc-object)"
    assert claimed["Functions and classes"] == count(docstrings, f"{outermost}:has(.snippet)")
    assert claimed["Snippets on pages"] == count(pages, ".snippet:not(.doc-object .snippet)")
    assert claimed["Common mistakes"] == count(pages, ".mistake")
    text = " ".join(page.text().split())
    for words, selector, least in [
        ("worked examples", ".example", 34),
        ("solved exercises", ".exercise", 41),
        ("figures", "figure[id]", 30),
    ]:
        assert int(re.search(rf"(\d+) {words}", text)[1]) == count(pages, selector) >= least
    assert f"There are {count(pages, '.formula.typed')} in all" in text


def test_every_public_name_is_documented_with_its_source(pages):
    items = {h.attrs["id"]: h.parent for h in everywhere(pages, ".doc-heading")}
    for module in (gradeline, physchem, plots):
        for name in module.__all__:
            item = items[f"{module.__name__}.{name}"]
            assert item.css("details") or "doc-attribute" in item.attrs["class"], name


def test_every_drawing_is_shown_with_alt_text(pages, released_ids):
    shown = {svg.attrs["aria-label"] for svg in everywhere(pages, "svg[role=img]")}
    unseen = {
        name
        for name, draw in gallery().items()
        if not any(alt.startswith(setups.summary(draw)) for alt in shown)
    }
    assert unseen - set(released_ids["drawings"]) == set()  # other books may still show those
    assert min(map(len, shown)) > 20
    for figure in everywhere(pages, "figure[id]"):
        assert len(figure.css_first("svg").attrs["aria-label"]) > 40
        assert re.match(r"Figure (\w+\.)?\d+\. \S", figure.css_first("figcaption").text())


def test_every_term_is_linked_from_a_page(pages):
    linked = {a.attrs["href"].partition("#term-")[2] for a in everywhere(pages, "a.term")}
    assert set(Catalogue().terms) - linked == set()


def test_every_row_of_data_has_a_listed_source_and_can_be_downloaded(site):
    sources = Catalogue().sources
    for file in DATA.glob("*.csv"):
        cited = {name for row in rows(file.stem) for name in row["source"].split("; ")}
        assert cited <= set(sources), file.name
        with (site / "downloads" / file.name).open(encoding="utf-8-sig", newline="") as download:
            assert tuple(csv.DictReader(download)) == rows(file.stem)


def test_no_page_has_leftover_markup_or_repeated_ids(pages):
    for name, page in pages.items():
        ids = Counter(tag.attrs["id"] for tag in page.css("[id]"))
        assert {i for i in ids if ids[i] > 1} == set() or "/api/" in name, name
        prose = LexborHTMLParser(page.html)
        prose.strip_tags(["code", "annotation", "samp", "style", "script", "template"])
        assert re.findall(r"(?:\{\{|\$|\\[a-z]{2}|\x1a|\]\().{0,40}", prose.text()) == [], name


def test_the_search_index_holds_no_tex_or_drawings(site):
    script = (site / "assets/gradeline/search.js").read_text(encoding="utf-8")
    text = json.dumps(
        json.loads(re.search("(?m)^const index = (.*);", script)[1]), ensure_ascii=False
    )
    for leftover in ("katex", r"\\frac", " mathrm", "viewBox"):
        assert leftover not in text
    assert "Darcy" in text
