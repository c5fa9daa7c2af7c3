"""The second check: a formula agrees with a function on random inputs, or with published values."""

import ast
import math
import random
import statistics
import warnings
from contextlib import nullcontext
from functools import cache
from typing import Any

import gradeline
from gradeline import Fluid, InputError, RangeWarning, physchem, quantity, u
from gradeline.book.equations.catalogue import Catalogue
from gradeline.book.equations.entries import Equation
from gradeline.book.equations.evidence import functions_called, importing_from, own_functions
from gradeline.book.equations.formula import Formula, evaluate, mismatch, names
from gradeline.book.equations.renaming import used_as_library
from gradeline.book.errors import BookError, place

TRIALS = 25
LOOSEST = 0.05  # that a formula may be off a published value


class Trial(dict[str, Any]):
    """The namespace of one run of a check. A symbol is drawn at random when it is first used."""

    published = False  # whether its values come from a publication, and not from a function

    def __init__(self, equation: Equation, catalogue: Catalogue, seed: int, own: bool) -> None:
        """`own` says that the equation is the project's, and so sees the project's symbols."""
        super().__init__(pi=math.pi, math=math, pc=physchem)
        self._equation, self._catalogue, self._seed, self._own = equation, catalogue, seed, own
        self._in_si: dict[str, float] = {}

    def __missing__(self, name: str) -> Any:
        if name == "fluid":
            rho, nu = map(self._catalogue.ours, ("rho", "nu"))
            if self._own:
                rho, nu = map(self._catalogue.shared, (rho, nu))
            value = Fluid(density=self[rho], kinematic_viscosity=self[nu])
        elif self._is_the_librarys(name):
            return getattr(gradeline, name)
        else:
            value = self._draw(name)
        self[name] = value
        return value

    def _is_the_librarys(self, name: str) -> bool:
        if name.startswith("_") or not hasattr(gradeline, name):
            return False
        if name in used_as_library(self._equation.check):
            return True
        try:
            return (("symbols", self._catalogue.base(name)) in self._catalogue.own) != self._own
        except BookError:
            return True

    def _draw(self, name: str) -> Any:
        try:
            symbol = self._catalogue.symbol(name)
        except BookError:
            raise KeyError(name) from None  # Python then tries its built-in names
        ranges = self._equation.ranges
        limits = ranges.get(name) or ranges.get(self._catalogue.base(name))
        if not limits and symbol.default:
            return eval(symbol.default, self)
        if not limits and symbol.value is not None:
            number = symbol.value
        elif limits := limits or symbol.range:
            low, high = limits
            share = random.Random(f"{self._seed} {name}").random()
            number = low * (high / low) ** share if low > 0 else low + (high - low) * share
        else:
            raise BookError(f"the symbol {name} has no range to draw from")
        return u.Quantity(number, _unit(symbol.unit)) if symbol.unit else number

    def si(self, name: str) -> float:
        """The value of a symbol in its declared unit, once the check has run."""
        if name not in self._in_si:
            value, unit = self[name], self._catalogue.symbol(name).unit
            self._in_si[name] = float(u.Quantity(value).m_as(_unit(unit)))
        return self._in_si[name]


@cache
def _unit(text: str) -> Any:
    return u.Unit(text)


def run_trials(name: str, catalogue: Catalogue) -> list[Trial]:
    """An equation's published cases, and its check's results on random inputs."""
    equation, own = catalogue.equation(name), ("equations", name) in catalogue.own
    if not equation.check and not equation.values:
        raise BookError("give it a `check` that calls a function, or published `values`")
    trials = _published(equation, catalogue, own)
    if not equation.check:
        return trials
    if not functions_called(equation) and not own_functions(equation):
        raise BookError(
            "its check calls nothing in the library, and no function that it imports. Restating "
            "the formula checks nothing: call a function, or give published `values`"
        )
    beside = catalogue.folders["equations", name]
    with importing_from(beside) if "import" in equation.check else nullcontext():
        return trials + _at_random(equation, catalogue, own)


def _published(equation: Equation, catalogue: Catalogue, own: bool) -> list[Trial]:
    if equation.values and not equation.source:
        raise BookError("say where its `values` were published, in `source`")
    if equation.values and not 0 < equation.within <= LOOSEST:
        raise BookError(f"`within` must be above 0 and at most {LOOSEST}")
    trials = []
    for number, case in enumerate(equation.values, 1):
        trial = Trial(equation, catalogue, 0, own)
        trial.published = True
        with place(f"case {number} of its values"):
            for name in (name for side in equation.parsed.sides for name in names(side, False)):
                symbol = catalogue.symbol(name)
                if name not in case and symbol.value is None:
                    raise BookError(f"it has no value for {name}")
                value = case.get(name, u.Quantity(symbol.value or 0, symbol.unit))
                trial[name] = quantity(value) if isinstance(value, str) else value
                if not u.Quantity(trial[name]).is_compatible_with(symbol.unit):
                    raise BookError(f"{name} = {value} needs a unit such as {symbol.unit or 1}")
            if not any(evaluate(side, trial.si) for side in equation.parsed.sides):
                raise BookError("both sides are zero, which would suit a wrong formula too")
        trials.append(trial)
    return trials


def _at_random(equation: Equation, catalogue: Catalogue, own: bool) -> list[Trial]:
    """Run the check, drawing again where the library refuses the inputs or warns."""
    code = compile(equation.check, "<check>", "exec")
    trials: list[Trial] = []
    refusal = None
    for seed in range(40 * TRIALS):
        trial = Trial(equation, catalogue, seed, own)
        with warnings.catch_warnings():
            warnings.simplefilter("error", RangeWarning)
            try:
                exec(code, trial)
            except (InputError, RangeWarning) as error:
                refusal = error
                continue
        trials.append(trial)
        if len(trials) == TRIALS:
            return trials
    raise BookError(f"the library refuses nearly all inputs of its check. Set `ranges`. {refusal}")


def check_agreement(formula: Formula, equation: Equation, trials: list[Trial]) -> None:
    """Raise BookError unless the formula holds for what the library returned in every trial."""
    for trial in trials:
        try:
            off = mismatch(formula, trial.si)
        except (ValueError, ZeroDivisionError, OverflowError):
            off = math.inf
        if not off <= (equation.within if trial.published else equation.tolerance):
            free = dict.fromkeys(name for side in formula.sides for name in names(side, False))
            inputs = ", ".join(f"{name} = {trial.si(name):.4g}" for name in free)
            functions = [] if trial.published else functions_called(equation)
            functions += [] if trial.published else own_functions(equation)
            raise BookError(
                f"it disagrees with {[*functions, equation.source][0]}: the sides differ by "
                f"{100 * off:.3g}% at {inputs} (SI)"
            )


def how_far_off(formula: Formula, trials: list[Trial]) -> str:
    """In words, how the right side of a wrong formula compares with the true left side."""
    left, right = formula.sides[0], formula.sides[-1]
    try:
        ratios = sorted(evaluate(right, trial.si) / evaluate(left, trial.si) for trial in trials)
    except (ValueError, ZeroDivisionError, OverflowError):
        return "for some inputs it has no value at all"
    if ratios[-1] < 0:
        return "it has the wrong sign"
    typical = statistics.median_low(ratios)
    if not isinstance(left, ast.Name) or typical <= 0:
        return "its two sides come out different"
    if math.isclose(ratios[0], ratios[-1], rel_tol=1e-3):
        return f"it always gives {typical:.3g} times the true value"
    size = f"{typical:.1%}".replace(".0%", "%") + " of" if typical < 1 else f"{typical:.3g} times"
    return f"in a typical random case it gives {size} the true value"
