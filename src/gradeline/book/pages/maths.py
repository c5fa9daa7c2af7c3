"""Typeset maths with KaTeX while the site is built, so that a reader's browser need not."""

import json
import re
import subprocess
from html import escape, unescape

from gradeline.book import node
from gradeline.book.errors import BookError
from gradeline.book.pages.links import line_of
from gradeline.book.pages.markup import MATH, TEX_SOURCE
from gradeline.book.pages.plain_maths import plain

_SCRIPT = """
const katex = require(process.argv[1]);
const jobs = JSON.parse(require("fs").readFileSync(0, "utf8"));
process.stdout.write(JSON.stringify(jobs.map(([displayMode, tex]) => {
  try { return [true, katex.renderToString(tex, { displayMode, strict: "error" })]; }
  catch (error) { return [false, error.message]; }
})));
"""
_VISIBLE = '<span class="katex-html" aria-hidden="true">'
_EQUALS = re.compile(
    r'>=</span><span class="mspace"[^>]*></span></span>(?=<span class="katex-base)'
)
_done: dict[tuple[bool, str], tuple[bool, str]] = {}


def _job(match: re.Match[str]) -> tuple[bool, str]:
    return bool(match[1]), unescape(match[2])


def _with_breaks(tex: str) -> str:
    """KaTeX may break after any operator. Keep numbers whole, and allow a break at a wide gap."""
    tex = re.sub(r"\\times(?=\s*10\s*\^)|^(\\displaystyle|\{\}|\s)*=", r"\g<0>\\nobreak ", tex)
    return re.sub(r"\\qquad\b", r"\g<0>\\allowbreak ", tex)


def _in_sides(html: str) -> str:
    """Group each side of an equation, so that a line breaks at = rather than at +."""
    if not _EQUALS.search(html) or re.search('class="[^"]*(newline|tag)"', html):
        return html
    html = html.replace(_VISIBLE, f'{_VISIBLE}<span class="side">', 1)
    return _EQUALS.sub(r'\g<0></span><span class="side">', html) + "</span>"


def prepare(html: str) -> None:
    """Typeset, in one run of Node, all the maths in some HTML that has not been met before."""
    jobs = [job for job in dict.fromkeys(map(_job, MATH.finditer(html))) if job not in _done]
    if jobs:
        command = [str(node.NODE), "-e", _SCRIPT, str(node.package("katex"))]
        sent = json.dumps([(display, _with_breaks(tex)) for display, tex in jobs])
        run = subprocess.run(command, input=sent.encode(), capture_output=True, check=True)
        _done.update(zip(jobs, map(tuple, json.loads(run.stdout)), strict=True))


def typeset(html: str, markdown: str) -> str:
    """Fill in the placeholders for maths. Bad TeX is a BookError."""
    prepare(html)

    def replace(match: re.Match[str]) -> str:
        job = _job(match)
        succeeded, result = _done[job]
        if not succeeded:
            raise BookError(f"{line_of(job[1], markdown)}bad TeX in ${job[1]}$: {result}")
        if _with_breaks(job[1]) != job[1]:  # the LaTeX button gives what the author wrote
            result = TEX_SOURCE.sub(lambda _: escape(job[1]), result)
        if job[0] or job[1].startswith(r"\displaystyle"):
            result = _in_sides(result)
        # Punctuation after a short formula must not wrap onto a line of its own.
        if match[3] and (len(job[1]) < 45 or len(plain(job[1])) < 26):
            return f'<span class="unbroken">{result}{match[3]}</span>'
        return result + match[3]

    return re.sub(MATH.pattern + "([.,;:?)]*)", replace, html)
