"""Small pieces of HTML that the blocks share.

Until a page is written out, its maths and drawings are empty placeholders. That keeps them out
of the search index, and leaves the TeX at hand for the PDF and the notebooks.
"""

import re
from collections.abc import Sequence
from functools import cache
from html import escape, unescape

import markdown

from gradeline.book.errors import BookError
from gradeline.book.pages.literal import literal
from gradeline.book.pages.plain_maths import plain

MATH = re.compile(r'<span class="math( display)?" data-tex="([^"]*)"></span>')
DRAWING = re.compile(r'<span class="drawing" data-drawing="([^"]*)" data-alt="([^"]*)"></span>')
TEX_SOURCE = re.compile(r'(?<=x-tex">)[^<]*')  # in KaTeX's MathML
_ARITHMATEX = re.compile(r'<(span|div) class="arithmatex">\\[(\[](.*?)\\[)\]]</\1>', re.DOTALL)


class Html(str):
    """A block's finished HTML, which Markdown must leave alone."""


class InlineHtml(str):
    """Finished HTML that sits inside a line."""


def math(tex: str) -> str:
    """Maths within a line."""
    return f'<span class="math" data-tex="{escape(tex)}"></span>'


def display(tex: str, style: str = "") -> str:
    """Maths on a line of its own."""
    span = f'<span class="math display" data-tex="{escape(tex)}"></span>'
    return f'<div class="{f"formula {style}".strip()}">{span}</div>'


def link(target: str, text: str = "") -> str:
    """A link such as eq:bernoulli, resolved later. Without text it reads "Equation 1.1"."""
    return f'<a href="{escape(target)}">{text}</a>'


def drawing(name: str, alt: str) -> str:
    """The place of an SVG."""
    return f'<span class="drawing" data-drawing="{name}" data-alt="{escape(alt)}"></span>'


def take_maths(html: str) -> str:
    """Turn the $maths$ that an author typed into placeholders."""

    def placeholder(match: re.Match[str]) -> str:
        tex = " ".join(unescape(match[2]).split())
        return math(tex) if match[1] == "span" else display(tex, "typed")

    return _ARITHMATEX.sub(placeholder, html)


def spoken(tex: str) -> str:
    """TeX as a line of words, for alt text."""
    tex = tex.replace(r"\sqrt{", r"\sqrt {")
    text = re.sub(
        r"\\(begin|end)\{\w+\}|\\\\(\[.*?\])?|\\(left|right|\w+style|mathrm|text)\b|&", "", tex
    )
    text = re.sub(r"\\[, ]|\\q?quad", " ", text.replace(r"\times", "×").replace(r"\cdot", "·"))
    group = r"\{([^{}]*)\}"
    while "{" in text:
        simpler = re.sub(rf"\\d?frac{group}{group}", r"(\1)/(\2)", text)
        if simpler == text:  # open the innermost braces that are not a fraction's
            simpler = re.sub(rf"(?<!frac)(?<!\}}){group}", _ungrouped, text)
        text = simpler if simpler != text else re.sub(group, _ungrouped, text, count=1)
        if not re.search(group, text):
            break
    return " ".join(re.sub(r"\\([a-zA-Z]*)", r" \1 ", text).split())


def _ungrouped(group: re.Match[str]) -> str:
    return group[1] if re.fullmatch(r"[\w.,·]*", group[1]) else f"({group[1]})"


@cache
def inline(text: str) -> str:
    """The HTML of a line of Markdown, such as a caption or a table cell."""
    if re.fullmatch(r"[^`*_$\[<&\\'\"]*", text):
        return escape(text.strip())
    if any(re.search("[\a\b\f\n\r\t\v][a-z]", tex) for tex in text.split("$")[1::2]):
        raise BookError(f'Python has eaten a backslash in {text!r}. Write it as r"..."')
    # The leading word keeps "1. " or "- " from starting a list.
    html = _converter().reset().convert(f"x {literal(' '.join(text.splitlines()))}")
    return take_maths(html.removeprefix("<p>x ").removesuffix("</p>"))


def text_of(html: str) -> str:
    """A line of HTML as plain text."""
    html = MATH.sub(lambda tex: escape(plain(unescape(tex[2])).replace("−", "-")), html)
    html = re.sub(r"<br\b[^>]*>", " ", html).replace("<sup>", "^")
    return unescape(re.sub("<[^>]*>", "", html)).strip()


def grid(header: list[str], rows: list[list[str]], style: str, numeric: Sequence[bool] = ()) -> str:
    """A table from cells of HTML."""

    def row(tag: str, cells: list[str]) -> str:
        right = [*numeric, *[False] * len(cells)]
        opening = [f'<{tag} style="text-align: right">' if r else f"<{tag}>" for r in right]
        return f"<tr>{''.join(f'{opening[i]}{cell}</{tag}>' for i, cell in enumerate(cells))}</tr>"

    body = "\n".join(row("td", cells) for cells in rows)
    table = (
        f'<table class="{style}"><thead>{row("th", header)}</thead><tbody>{body}</tbody></table>'
    )
    return f'<div class="scroll">{table}</div>'


@cache
def _converter() -> markdown.Markdown:
    return markdown.Markdown(
        extensions=["pymdownx.arithmatex", "smarty"],
        extension_configs={"pymdownx.arithmatex": {"generic": True}},
    )
