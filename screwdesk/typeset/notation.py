"""A traced expression as it is written: with symbols or with numbers, and with the brackets that it needs."""

from typing import NamedTuple

from screwdesk.engine.calculation.display import number_text
from screwdesk.engine.calculation.trace import Traced


class Number(NamedTuple):
    text: str


class Symbol(NamedTuple):
    name: str


class Chain(NamedTuple):
    """Terms with the operators between them, as in a − b + c. The first operator is empty, or a minus."""

    links: tuple[tuple[str, "Term"], ...]


class Fraction(NamedTuple):
    top: "Term"
    bottom: "Term"


class Power(NamedTuple):
    base: "Term"
    exponent: "Term"


class Root(NamedTuple):
    body: "Term"


class Fence(NamedTuple):
    """Brackets, or bars if `name` is "abs". Any other name is a function of the terms inside."""

    name: str
    terms: tuple["Term", ...]


Term = Number | Symbol | Chain | Fraction | Power | Root | Fence
TRIGONOMETRIC = ("sin", "cos")
_SIGNS = {"+": "+", "-": "−", "*": "·"}


def written(value: float, numbers: bool) -> Term:
    """Givens and named steps inside `value` stand as their symbol, or as their value if `numbers`."""
    if not isinstance(value, Traced):
        return Number(number_text(value, 6))
    if value.label:
        return Number(number_text(value)) if numbers else Symbol(value.label.symbol)
    operator, terms = value.operator, [written(operand, numbers) for operand in value.operands]
    if operator in _SIGNS:
        left, right = terms
        product = operator == "*"
        left = _fenced(left) if product and _is_sum(left) else left
        right = _fenced(right) if _is_negative(right) or (operator != "+" and _is_sum(right)) else right
        return Chain((*_links(left, "", product), *_links(right, _SIGNS[operator], product)))
    if operator == "neg":
        return Chain((("−", _fenced(terms[0]) if _is_sum(terms[0]) or _is_negative(terms[0]) else terms[0]),))
    if operator == "/":
        return Fraction(*terms)
    if operator == "**":
        base, exponent = terms
        bare = isinstance(base, Number | Symbol | Fence) and not _is_negative(base)
        return Power(base if bare else _fenced(base), exponent)
    if operator == "sqrt":
        return Root(terms[0])
    if operator in TRIGONOMETRIC and isinstance(terms[0], Number):
        terms = [Number(terms[0].text + "°")]
    return Fence(operator, tuple(terms))


def _fenced(term: Term) -> Term:
    return Fence("", (term,))


def _is_sum(term: Term) -> bool:
    return isinstance(term, Chain) and any(sign in ("+", "−") for sign, _term in term.links)


def _is_negative(term: Term) -> bool:
    if isinstance(term, Chain):
        return term.links[0][0] == "−" or _is_negative(term.links[0][1])
    return isinstance(term, Number) and term.text.startswith("−")


def _links(term: Term, sign: str, product: bool) -> tuple[tuple[str, Term], ...]:
    """A chain inside a chain of its own kind joins it, so that a long line can break at any of its operators."""
    if isinstance(term, Chain) and _is_sum(term) != product and (not sign or not term.links[0][0]):
        return ((sign or term.links[0][0], term.links[0][1]), *term.links[1:])
    return ((sign, term),)


def on_one_line(term: Term) -> str:
    """As plain text, such as `(5 + 7 · cos(α)) · d`."""
    match term:
        case Number(text) | Symbol(text):
            return text
        case Chain(links):
            first = links[0][0] + on_one_line(links[0][1])
            return " ".join([first, *(f"{sign} {on_one_line(each)}" for sign, each in links[1:])])
        case Fraction(top, bottom):
            return f"{_guarded(top)}/{_guarded(bottom)}"
        case Power(base, exponent):
            return f"{on_one_line(base)}^{_guarded(exponent)}"
        case Root(body):
            return f"√({on_one_line(body)})"
        case Fence(name, terms):
            return f"{name}({'; '.join(map(on_one_line, terms))})"


def _guarded(term: Term) -> str:
    return f"({on_one_line(term)})" if isinstance(term, Chain | Fraction) else on_one_line(term)
