"""TeX as a reader would type it in one line, for search, and for maths that is not yet drawn."""

import re
import unicodedata
from functools import cache

_SIGNS = {
    "approx": "≈",
    "cdot": "·",
    "circ": "°",
    "dots": "…",
    "ge": "≥",
    "geq": "≥",
    "gg": "≫",
    "infty": "∞",
    "int": "∫",
    "ldots": "…",
    "le": "≤",
    "leq": "≤",
    "ll": "≪",
    "ne": "≠",
    "partial": "∂",
    "pm": "±",
    "propto": "∝",
    "sim": "~",
    "sum": "Σ",
    "times": "×",
    "to": "→",
}
_ACCENTS = {"bar": "\u0304", "overline": "\u0304", "dot": "\u0307", "hat": "\u0302"}
_WRAPPERS = re.compile(r"math\w+|text\w*|operatorname|boldsymbol|cancel|boxed|vec")
_SILENT = re.compile(r"left|right|[bB]igg?[lr]?|\w+style|allowbreak|nobreak|!")
_TOKEN = re.compile(r"\\(?:begin|end)\{\w+\*?\}|\\\\(?:\[.*?\])?|\\[a-zA-Z]+|\\.|.", re.DOTALL)
_RAISED = str.maketrans("0123456789−", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻")


@cache
def plain(tex: str) -> str:
    r"""Such as "h_f = v²/(2 g)" for h_f = \frac{v^2}{2 g}."""
    text = " ".join(_group(_TOKEN.findall(tex)[::-1]).split())
    return re.sub(r"(?<=\() | (?=[),_])", "", text)


def _group(ahead: list[str]) -> str:
    text = ""
    while ahead and ahead[-1] != "}":
        text += _next(ahead)
    del ahead[-1:]
    return text


def _argument(ahead: list[str]) -> str:
    while ahead and ahead[-1].isspace():
        ahead.pop()
    return _next(ahead).strip() if ahead else ""


def _next(ahead: list[str]) -> str:
    token = ahead.pop()
    if token == "{":
        return _group(ahead)
    if token == "_":
        return f"_{_argument(ahead)}"
    if token == "^":
        power = _argument(ahead)
        if re.fullmatch(r"−?\d+|°", power):
            return power.translate(_RAISED)
        return f"^{_bracketed(power)}"
    if token.startswith("\\"):
        return _command(token[1:], ahead)
    return {"-": "−", "&": "", "~": " "}.get(token, token)


def _command(name: str, ahead: list[str]) -> str:
    if name.endswith("frac"):
        return f" {_bracketed(_argument(ahead))}/{_bracketed(_argument(ahead))} "
    if name == "sqrt":
        under = _argument(ahead)
        return f"√({under})" if re.fullmatch(r"[^\W_]+[^\W\d_]", under) else f"√{_bracketed(under)}"
    if name in _ACCENTS:
        return _argument(ahead) + _ACCENTS[name]
    if _WRAPPERS.fullmatch(name) and not name.endswith("style"):
        return _next(ahead) if ahead else ""
    if _SILENT.fullmatch(name):
        return ""
    if name in ("%", "{", "}", "|", "$", "#", "&"):
        return name
    if not name.isalpha() or name.endswith("quad"):
        return " "
    letter = name.removeprefix("var").upper().replace("LAMBDA", "LAMDA")
    try:
        return unicodedata.lookup(
            f"GREEK {'SMALL' if name.islower() else 'CAPITAL'} LETTER {letter}"
        )
    except KeyError:
        return _SIGNS.get(name, f" {name} ")


def _bracketed(text: str) -> str:
    return (
        text
        if re.fullmatch(r"(?!\d+[a-zA-Z])√?[\w.\u0300-\u036f]*|\([^()]*\)\w*", text)
        else f"({text})"
    )
