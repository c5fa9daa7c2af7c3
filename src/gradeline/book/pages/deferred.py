"""Put off the bulk of a long page: its maths and the strokes of its drawings.

A browser that runs scripts passes over a <noscript> as mere text, and assets/page/3-deferred.js
makes elements of it near the screen. Until then a screen reader has a drawing's label, a display's
MathML, and other maths as one line of text. A browser that runs none shows the drawings and the
MathML at once. A figure with sliders is never put off.

KaTeX's own markup is over half of a sheet, and repeats a few hundred tags. So the page lists each
piece once, and a formula gives the numbers of its pieces.
"""

import json
import re
from html import escape, unescape

from gradeline.book.pages.markup import TEX_SOURCE
from gradeline.book.pages.plain_maths import plain

_AT_ONCE = 6000  # characters of markup: about a phone's first screen
_FOUND = re.compile(
    r"<(noscript|template|script|textarea)\b.*?</\1>|<figure [^>]*data-sliders.*?</svg>"
    r'|(?P<mathml><span class="katex-mathml"><math.*?</math></span>)(?=<span class="katex-html")'
    r'|(?P<frame><svg [^>]*role="img"[^>]*>)(?:[^<]++|<(?!/?svg))*+</svg>',
    re.DOTALL,
)
_TABLE = re.compile(r"^<table>\n.*?^</table>$", re.DOTALL | re.MULTILINE)
_SPAN = re.compile(r"<(/?)span")
_PIECE = re.compile(r"(?:</span>)+|<[^>]*>|[^<]+")
_UNSCRIPTED = (
    "<noscript><style>:is(svg, span)[data-later] { display: none !important; }"
    " .katex:has(> noscript) .katex-mathml:not([data-later]) { all: unset !important; }"
    " math { margin-block: .2em; } menclose { text-decoration: line-through; }"
    "</style></noscript>"
)


def defer(html: str) -> str:
    """The page with all but its first few formulas and drawings put off."""
    # The styles put off a <div>, but cannot put off a Markdown table that stands by itself.
    html = _TABLE.sub(r"<div>\g<0></div>", html)
    parts, done, shown = [], 0, 0
    pieces: dict[str, str] = {}
    while found := _FOUND.search(html, done):
        start, end = found.span()
        if found["mathml"]:
            end = _end_of_span(html, end)
        bulky = bool(found["mathml"] or found["frame"])
        if shown < _AT_ONCE or not bulky:
            parts.append(html[done:end])
            shown += bulky * (end - start)
        elif found["mathml"]:
            parts += [html[done:start], _maths(found[0], html[found.end() : end], pieces)]
        else:
            frame = found["frame"].replace("<svg ", "<svg data-later ", 1)
            parts += [html[done:start], f"<noscript data-later>{found[0]}</noscript>{frame}</svg>"]
        done = end
    listed = json.dumps(list(pieces)).replace("</", r"<\/")
    head = f'{_UNSCRIPTED}<script type="application/json" id="maths-pieces">{listed}</script>'
    return "".join([*parts, html[done:]]).replace("</head>", f"{head}</head>", 1)


def _maths(mathml: str, markup: str, pieces: dict[str, str]) -> str:
    numbers = [pieces.setdefault(piece, str(len(pieces))) for piece in _PIECE.findall(markup)]
    holder = f'<noscript data-later="{" ".join(numbers)}">'
    if 'display="block"' in mathml:
        return f"{mathml}{holder}</noscript>"
    return f"{_as_text(mathml)}{holder}{mathml}</noscript>"


def _as_text(mathml: str) -> str:
    tex = unescape("".join(TEX_SOURCE.findall(mathml)))
    return f'<span class="katex-mathml" data-later>{escape(plain(tex))}</span>'


def _end_of_span(html: str, start: int) -> int:
    depth = 0
    for tag in _SPAN.finditer(html, start):
        depth += -1 if tag[1] else 1
        if not depth:
            return tag.end() + len(">")
    raise ValueError("a span of maths is not closed")
