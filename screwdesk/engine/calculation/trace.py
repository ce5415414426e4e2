"""Numbers that remember how they were computed, so that one formula gives both a result and its printed working.

A formula is an ordinary function. On floats it returns a float. On `Traced` numbers it returns a `Traced` number,
which holds the whole expression. Use this module's `sqrt`, `cos`, `minimum` and so on: those of `math` drop the trace.
"""

import math
from collections.abc import Callable, Iterable
from functools import wraps
from typing import ParamSpec

from screwdesk.engine.inputs.label import Label

P = ParamSpec("P")


class Traced(float):
    """A float with the operator and operands that gave it. Givens and named steps also have a label."""

    __slots__ = ("label", "operands", "operator")
    operator: str
    operands: tuple[float, ...]
    label: Label | None

    def __add__(self, other: float) -> float:
        return _node(float.__add__(self, other), "+", (self, other))

    def __radd__(self, other: float) -> float:
        return _node(float.__radd__(self, other), "+", (other, self))

    def __sub__(self, other: float) -> float:
        return _node(float.__sub__(self, other), "-", (self, other))

    def __rsub__(self, other: float) -> float:
        return _node(float.__rsub__(self, other), "-", (other, self))

    def __mul__(self, other: float) -> float:
        return _node(float.__mul__(self, other), "*", (self, other))

    def __rmul__(self, other: float) -> float:
        return _node(float.__rmul__(self, other), "*", (other, self))

    def __truediv__(self, other: float) -> float:
        return _node(float.__truediv__(self, other), "/", (self, other))

    def __rtruediv__(self, other: float) -> float:
        return _node(float.__rtruediv__(self, other), "/", (other, self))

    def __pow__(self, other: float) -> float:  # type: ignore[override]
        return _node(math.pow(self, other), "**", (self, other))

    def __neg__(self) -> float:
        return _node(float.__neg__(self), "neg", (self,))

    def __abs__(self) -> float:
        return _node(float.__abs__(self), "abs", (self,))


def _node(value: float, operator: str, operands: tuple[float, ...], label: Label | None = None) -> Traced:
    node = Traced(value)
    node.operator = operator
    node.operands = operands
    node.label = label
    return node


def given(value: float, label: Label) -> Traced:
    """A number that enters the calculation from outside. All that is computed from it is traced.

    One that was already worked out under this symbol keeps its working.
    """
    if type(value) is Traced and value.operator == "step" and value.label and value.label.symbol == label.symbol:
        return value
    return _node(value, "given", (), label)


def step(value: float, symbol: str, unit: str = "", title: str = "", source: str = "") -> float:
    """Give an expression a line of its own in the working."""
    if type(value) is not Traced:
        return value
    return _node(value, "step", (value,), Label(symbol, unit, title, source))


def cite(value: float, source: str = "", index: str = "") -> float:
    """A formula's result with the clause of the assessment in use, or with a member's index added to its symbol."""
    if type(value) is not Traced or value.label is None:
        return value
    symbol, unit, title, own_source = value.label
    return _node(
        value, value.operator, value.operands, Label(indexed(symbol, index), unit, title, source or own_source)
    )


def indexed(symbol: str, index: str) -> str:
    if not index:
        return symbol
    return f"{symbol},{index}" if "_" in symbol else f"{symbol}_{index}"


def formula(
    symbol: str, unit: str = "", title: str = "", source: str = ""
) -> Callable[[Callable[P, float]], Callable[P, float]]:
    """Make a function's result a line of the working."""
    label = Label(symbol, unit, title, source)

    def decorate(function: Callable[P, float]) -> Callable[P, float]:
        @wraps(function)
        def run(*args: P.args, **kwargs: P.kwargs) -> float:
            value = function(*args, **kwargs)
            return _node(value, "step", (value,), label) if type(value) is Traced else value

        return run

    return decorate


def sqrt(x: float) -> float:
    value = math.sqrt(x)
    return _node(value, "sqrt", (x,)) if type(x) is Traced else value


def power(base: float, exponent: float) -> float:
    """For exponents that are not whole numbers, where `**` could turn complex without a word."""
    value = math.pow(base, exponent)
    return _node(value, "**", (base, exponent)) if type(base) is Traced or type(exponent) is Traced else value


def sin(degrees: float) -> float:
    """Exactly zero at 0° and 180°, because the sign decides which edge is loaded."""
    value = math.sin(math.radians(degrees)) if degrees % 180 else 0.0
    return _node(value, "sin", (degrees,)) if type(degrees) is Traced else value


def cos(degrees: float) -> float:
    """Exactly zero at 90° and 270°, because the sign decides which end is loaded."""
    value = 0.0 if degrees % 180 == 90 else math.cos(math.radians(degrees))
    return _node(value, "cos", (degrees,)) if type(degrees) is Traced else value


def minimum(*values: float) -> float:
    return _choice(min(values), "min", values)


def maximum(*values: float) -> float:
    return _choice(max(values), "max", values)


def _choice(value: float, operator: str, values: tuple[float, ...]) -> float:
    for each in values:
        if type(each) is Traced and len(values) > 1:
            return _node(value, operator, values)
    return value


def lines(results: Iterable[float], seen: set[tuple[Label, float]]) -> list[Traced]:
    """The givens and steps behind `results`, each after those it needs. Skips what is in `seen`, and adds to it."""
    found: list[Traced] = []

    def collect(values: Iterable[float]) -> None:
        for value in values:
            if type(value) is not Traced:
                continue
            if value.label is None:
                collect(value.operands)
            elif (key := (value.label, float(value))) not in seen:
                seen.add(key)
                collect(value.operands)
                found.append(value)

    collect(results)
    return found
