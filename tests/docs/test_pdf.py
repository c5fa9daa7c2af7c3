import re
from functools import cache

import pymupdf
import pytest

TEXT_WIDTH, TEXT_HEIGHT = 6.6 * 72, 9.45 * 72
# The most pages that each of the first eight sheets may take.
LONGEST = {
    "fluids-review": 27,
    "mass-momentum-energy": 19,
    "viscosity-and-friction": 21,
    "minor-losses": 21,
    "grade-lines": 21,
    "pipe-problems": 20,
    "manning-and-hazen-williams": 20,
    "flow-control": 24,
}


@pytest.fixture(scope="module")
def book(site):
    return pymupdf.open(site / "gradeline.pdf")


@pytest.fixture(scope="module")
def extracts(book):
    """Each page's text, blocks and words, from one reading of it."""
    found = []
    for page in book:
        read = page.get_textpage(flags=pymupdf.TEXTFLAGS_TEXT)
        found.append({k: page.get_text(k, textpage=read) for k in ("text", "blocks", "words")})
    return found


@pytest.fixture(scope="module")
def texts(extracts):
    return [" ".join(extract["text"].split()) for extract in extracts]


@cache
def text_of(path):
    return "".join(page.get_text() for page in pymupdf.open(path))


def letters(text):
    """Text without what line breaks, hyphenation and quotation marks change."""
    return re.sub(r"[^a-zA-Z0-9().]", "", text)


def foot(page):
    """Where the text block ends."""
    return (page.rect.height + TEXT_HEIGHT) / 2


def upright(book):
    """The pages after the title page, but for those on their side."""
    return [page for page in list(book)[1:] if page.rect.height > page.rect.width]


def numbered(page):
    """The words by which each numbered thing on a page is known."""
    yield from (tag.text() for tag in page.css(".equation .number"))
    for caption in page.css("figcaption, .table-caption"):
        number = caption.css_first("strong")
        yield (number.text() + number.next.text())[:30]
    for box in ("example", "exercise", "derivation"):
        yield from (title.first_child.text() for title in page.css(f".{box} > .admonition-title"))
    for title in page.css(".exercise > .admonition-title"):
        yield f"Solution to {title.text().partition(' · ')[0]}"


def test_the_book_has_everything_that_the_site_numbers(pages, texts):
    printed = letters("".join(texts))
    wanted = [words for page in pages.values() for words in numbered(page)]
    assert len(wanted) > 200
    assert [words for words in wanted if letters(words) not in printed] == []


def test_each_equation_stands_under_its_title_with_the_sites_number(pages, texts):
    printed = [letters(text) for text in texts]
    for page in pages.values():
        for equation in page.css(".equation"):
            title = re.escape(letters(equation.css_first(".equation-title").first_child.text()))
            number = re.escape(equation.css_first(".number").text())
            assert any(re.search(f"{title}.{{0,99}}{number}.*Usewhen", p) for p in printed), number


def test_no_pdf_has_raw_tex_or_markup(site, texts):
    others = set(site.rglob("*.pdf")) - {site / "gradeline.pdf"}
    for text in [" ".join(texts), *map(text_of, others)]:
        assert re.findall(r"(?:\\[a-zA-Z]{2,}|\$|[\^_]\{|#\w+[(\[]).{0,40}", text) == []


def test_solutions_come_after_all_the_exercises_of_their_sheet(sheets, texts):
    printed = " ".join(texts)
    for page in sheets.values():
        titles = [t.text().partition(" · ")[0] for t in page.css(".exercise > .admonition-title")]
        assert printed.index(f"{titles[-1]} ·") < printed.index(f"Solution to {titles[0]}")


def test_nothing_runs_into_the_margins(book, extracts):
    for page in upright(book):
        margin, end = (page.rect.width - TEXT_WIDTH) / 2, foot(page)
        for left, _, right, bottom, word, *_ in extracts[page.number]["words"]:
            inside = left > margin - 4 and right < margin + TEXT_WIDTH + 6
            assert inside, (page.number + 1, word)
            assert bottom < end + 10 or word == str(page.number + 1), page.number + 1


def test_only_the_end_of_a_chapter_leaves_half_a_page_blank(book, extracts):
    starts = {page - 1 for level, _, page in book.get_toc() if level == 1}
    for page in upright(book)[:-1]:
        ends = [b[3] for b in extracts[page.number]["blocks"] if b[3] < foot(page) + 10]
        turned = book[page.number + 1].rect.width > page.rect.width
        if page.number + 1 not in starts and not turned:
            middle = foot(page) - TEXT_HEIGHT / 2
            assert any(end > middle for end in ends) or any(
                path["rect"].y1 > middle for path in page.get_drawings()
            ), page.number + 1


def test_no_line_ends_between_a_number_and_its_unit(extracts):
    parted = re.compile(r"[a-z,] [\d.]*\d\n(?:mm|m|ft|kPa|psi|gpm|L/s|m/s|kW|°C)[ ,.]")
    assert [
        (n, m) for n, page in enumerate(extracts, 1) for m in parted.findall(page["text"])
    ] == []


def test_a_link_to_a_table_gives_the_page_that_has_it(texts):
    cited = re.findall(r"(Table \w+\.\d+) \(p\. (\d+)\)", " ".join(texts))
    assert len(cited) > 5
    assert [
        (table, page) for table, page in cited if f"{table}. " not in texts[int(page) - 1]
    ] == []


@pytest.mark.parametrize(("sheet", "most"), LONGEST.items())
def test_a_sheet_stays_short(site, sheet, most):
    assert len(pymupdf.open(site / f"downloads/{sheet}.pdf")) <= most


def test_each_summary_is_one_page_of_the_summaries(site, sheets):
    summaries = [page.css_first("div.summary") for page in sheets.values()]
    assert None not in summaries
    printed = [letters(page.get_text()) for page in pymupdf.open(site / "downloads/summaries.pdf")]
    assert len(printed) == len(summaries)
    for summary in summaries:
        wanted = [letters(tag.first_child.text()) for tag in summary.css(".brief .number, h3")]
        assert any(all(words in text for words in wanted) for text in printed), wanted


def test_no_heading_is_the_last_thing_on_its_page(book, extracts):
    headings = {(page, letters(title)) for _, title, page in book.get_toc()}
    for page in upright(book):
        blocks = [b for b in extracts[page.number]["blocks"] if b[3] < foot(page) + 10]
        last = max(blocks, key=lambda block: block[3])[4]
        assert (page.number + 1, letters(last)) not in headings
        assert not re.fullmatch(
            r"(Example|Exercise|Derivation|Solution to \w+) \S+( · .*)?\n", last
        )


def test_it_is_a_book_with_contents_bookmarks_links_and_an_index(book, texts):
    chapters = {title: page for level, title, page in book.get_toc() if level == 1}
    assert {"Contents", "Fluids Review", "The Python package", "Index"} <= set(chapters)
    assert texts[0].startswith("Gradeline")
    assert texts[chapters["Fluids Review"]].startswith("Gradeline 1 Fluids Review")
    assert sum(len(page.get_links()) for page in book) > 1000
    assert not any(page.get_images() for page in book)  # figures are vectors
    assert re.search(r"Gradeline \d+\.\d+\S* on \d+ \w+ \d{4}", texts[0])
    assert "wheel" in texts[1]


@pytest.mark.parametrize(
    ("entry", "word"),
    [
        *((word, word) for word in ("Pitot", "NPSH", "Valve", "Elbow", "Sewer")),
        ("Swamee–Jain equation", "Swamee"),
        ("globe", "globe valve"),
    ],
)
def test_the_index_leads_to_pages_that_have_the_word(book, texts, entry, word):
    start = next(page for level, title, page in book.get_toc() if (level, title) == (1, "Index"))
    listed = re.search(rf" {entry}(?: tube)?((?:, \d+(?:–\d+)?)+)", " ".join(texts[start - 1 :]))[1]
    for page in re.findall(r"\d+", listed):
        assert letters(word).lower() in letters(texts[int(page) - 1]).lower(), page


def test_a_long_table_repeats_its_header(book, texts):
    first = next(page for _, title, page in book.get_toc() if title == "Symbols")
    assert all("Symbol Meaning Dimension" in text for text in texts[first : first + 2])


def test_it_is_tagged_with_alt_text(book, pages):
    assert book.xref_get_key(book.pdf_catalog(), "MarkInfo/Marked")[1] == "true"
    alts = {book.xref_get_key(xref, "Alt")[1] for xref in range(1, book.xref_length())}
    for page in pages.values():
        for figure in page.css("figure[id]"):
            assert figure.css_first("svg").attrs["aria-label"] in alts


def test_each_sheet_links_to_a_pdf_of_itself(site, sheets):
    for page in sheets.values():
        path = site / "sheets" / page.css_first(".downloads a[href$='.pdf']").attrs["href"]
        printed = letters(text_of(path.resolve()))
        assert [words for words in numbered(page) if letters(words) not in printed] == []


def test_the_formula_card_is_enough_for_an_exam(site, pages):
    card = pymupdf.open(site / "downloads/formula-card.pdf")
    text = " ".join(" ".join(page.get_text() for page in card).split())
    keys = [tag.text() for page in pages.values() for tag in page.css(".equation.key .number")]
    assert keys
    assert [number for number in keys if number not in text] == []
    # As handbooks print them.
    facts = ("1.49", "1.32", "32.17", "448.8 gpm", "6.895 kPa", "998.2", "62.4", "0.046")
    assert [fact for fact in (*facts, "counts the exit") if fact not in text] == []
    chart = card[-1]
    assert "Moody" in chart.get_text()
    assert max(path["rect"].width for path in chart.get_drawings()) > 8 * 72


def test_each_mistake_is_sized_by_an_answer_that_its_problem_prints(pages):
    page = pages["reference/common-mistakes.html"]
    assert "random case" not in page.text()
    for verdict in page.css(".verdict:has(.true)"):
        address, anchor = verdict.css_first("a").attrs["href"].removeprefix("../").split("#")
        problem = pages[address].css_first(f'[id="{anchor}"]')
        true = numbers_in(verdict.css_first(".true"))[0]
        assert any(n == pytest.approx(true, rel=0.006) for n in numbers_in(problem)), anchor


def numbers_in(tag):
    """Those in its words and its TeX, without their signs and powers of ten."""
    text = tag.text(separator=" ", strip=True).replace("\\,", "").replace("\u202f", "")
    whole = " ".join(tex.text().replace("\\,", "") for tex in tag.css("annotation"))
    return [float(number) for number in re.findall(r"\d+\.?\d*", f"{whole} {text}")]
