"""Numbers and results in words. Rounding never makes a failure look like a pass."""

import math
import re

from screwdesk.engine.calculation.results import UNBOUNDED, Check, Exclusion, Failure, Requirement, Result, Verdict
from screwdesk.language import N_, _, decimal, source_text

VERDICTS: dict[Verdict, str] = {"pass": N_("Pass"), "fail": N_("Fail"), "outside-scope": N_("Outside scope")}
MARKS: dict[Verdict, str] = {"pass": "✓", "fail": "✗", "outside-scope": "!"}
SUBSCRIPT = re.compile(r"(?<=\w)_(\w+(?:,[\w∥⊥]+)*\+?)")  # in the program's own words, such as "f_v,k"
# The same among the user's names and a file's keys: only a symbol of one letter, and not "LC_1" or "factors.k_cr".
SYMBOL_SUBSCRIPT = re.compile(r"(?<=[^\W\d_])(?<![\w.].)" + SUBSCRIPT.pattern)
_FILE_UNITS = {"N": (1e3, "kN"), "Nmm": (1e6, "kNm")}
_SUBSCRIPTS = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")
_SHORTFALLS = {  # by whether the limit is an upper one, and whether it has a symbol
    (False, True): N_("{rule}, {member}: {symbol} is {provided}, needs {required}"),
    (False, False): N_("{rule}, {member}: it is {provided}, needs {required}"),
    (True, True): N_("{rule}, {member}: {symbol} is {provided}, may be at most {required}"),
    (True, False): N_("{rule}, {member}: it is {provided}, may be at most {required}"),
}


def number_text(value: float, digits: int = 4) -> str:
    """To so many significant digits, but with all digits before the point."""
    if value == 0 or not math.isfinite(value):
        return f"{abs(value):g}"
    if not 1e-5 <= abs(value) < 1e9:
        mantissa, exponent = f"{value:.{digits - 1}e}".split("e")
        return decimal(f"{float(mantissa):g}e{int(exponent)}").replace("-", "−", value < 0)
    decimals = max(0, digits - 1 - math.floor(math.log10(abs(value))))
    text = f"{value:.{decimals}f}"
    return decimal(text.rstrip("0").rstrip(".") if decimals else text).replace("-", "−")


def utilisation_text(utilisation: float) -> str:
    if utilisation >= UNBOUNDED:
        return "∞"
    return decimal(
        f"{utilisation:.0f}"
        if utilisation >= 100
        else f"{max(utilisation, 1.01) if utilisation > 1 else utilisation:.2f}"
    )


def with_unit(text: str, unit: str) -> str:
    return text + unit if unit in ("", "°") else f"{text} {unit}"


def in_file_units(unit: str) -> tuple[float, str]:
    """What to divide by to get the unit that users write, and that unit."""
    return _FILE_UNITS.get(unit, (1, unit))


def check_numbers(check: Check) -> tuple[str, str]:
    """Action and resistance with their unit. A ratio has neither."""
    if check.action is None or check.resistance is None:
        return "", ""
    scale, unit = in_file_units(check.unit)
    action, resistance = _told_apart(check.action / scale, check.resistance / scale, check.ok)
    return with_unit(action, unit), with_unit(resistance, unit)


def requirement_numbers(requirement: Requirement) -> tuple[str, str]:
    """Provided and required."""
    return _told_apart(requirement.provided, requirement.required, requirement.ok)


def _told_apart(first: float, second: float, ok: bool) -> tuple[str, str]:
    """With as many digits as it takes to show a failure."""
    enough = (digits for digits in range(3, 17) if ok or number_text(first, digits) != number_text(second, digits))
    digits = next(enough, 17)
    return number_text(first, digits), number_text(second, digits)


def symbol_text(symbol: str) -> str:
    """A symbol where only plain text can stand: a_1 becomes a₁. Nothing if its subscript cannot be written."""
    base, _mark, subscript = symbol.partition("_")
    return base + subscript.translate(_SUBSCRIPTS).replace(",", "") if not subscript or subscript[0].isdigit() else ""


def shortfall(requirement: Requirement) -> str:
    """What would cure it, such as "Spacing along the grain, head: a₁ is 80 mm, needs 96 mm"."""
    limit = requirement.limit
    provided, required = (with_unit(text, limit.unit) for text in requirement_numbers(requirement))
    symbol = symbol_text(limit.symbol)
    return _(
        _SHORTFALLS[limit.upper, bool(symbol)],
        rule=_(limit.title),
        member=_(requirement.member),
        symbol=symbol,
        provided=provided,
        required=required,
    )


def reasons(result: Result) -> list[Failure]:
    """Why a connection does not pass, with each check in its worst load case.

    Causes stand before their symptoms: the screw's length decides where it lies, and that decides what it carries.
    """
    failing = sorted((check for check in result.checks if not check.ok), key=lambda check: check.utilisation)
    worst = {(check.id, check.member): check for check in failing}
    unmet = sorted((each for each in result.detailing if not each.ok), key=lambda each: not each.limit.cause)
    return [*result.exclusions, *unmet, *sorted(worst.values(), key=lambda check: -check.utilisation)]


def causes(result: Result) -> list[str]:
    """The `reasons` in words. A screw is called too long or too short once, since it cannot be both."""
    found = reasons(result)
    root = next((each for each in found if isinstance(each, Requirement) and each.limit.cause), None)
    return [f"{_(root.limit.cause)} {_cause(each)}" if root and each is root else _cause(each) for each in found]


def _cause(failure: Failure) -> str:
    if isinstance(failure, Exclusion):
        return f"{failure.reason} ({source_text(failure.source)})."
    if isinstance(failure, Requirement):
        return f"{shortfall(failure)}. {_(failure.limit.cure)}".strip()
    figures = {"check": _(failure.title), "load": failure.load, "value": utilisation_text(failure.utilisation)}
    return f"{_('{check}, {load}: utilisation {value}.', **figures)} {failure.cure}".strip()
