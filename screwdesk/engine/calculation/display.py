"""Numbers and results in words. Rounding never makes a failure look like a pass."""

import math
import re

from screwdesk.engine.calculation.results import UNBOUNDED, Check, Requirement, Result, Verdict

VERDICTS: dict[Verdict, str] = {"pass": "Pass", "fail": "Fail", "outside-scope": "Outside scope"}
MARKS: dict[Verdict, str] = {"pass": "✓", "fail": "✗", "outside-scope": "!"}
SUBSCRIPT = re.compile(r"(?<=\w)_(\w+(?:,\w+)*\+?)")  # in the program's own words, such as "f_v,k"
_FILE_UNITS = {"N": (1e3, "kN"), "Nmm": (1e6, "kNm")}
_SUBSCRIPTS = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")


def number_text(value: float, digits: int = 4) -> str:
    """To so many significant digits, but with all digits before the point."""
    if value == 0 or not math.isfinite(value):
        return f"{abs(value):g}"
    if not 1e-5 <= abs(value) < 1e9:
        mantissa, exponent = f"{value:.{digits - 1}e}".split("e")
        return f"{float(mantissa):g}e{int(exponent)}".replace("-", "−", value < 0)
    decimals = max(0, digits - 1 - math.floor(math.log10(abs(value))))
    text = f"{value:.{decimals}f}"
    return (text.rstrip("0").rstrip(".") if decimals else text).replace("-", "−")


def utilisation_text(utilisation: float) -> str:
    if utilisation >= UNBOUNDED:
        return "∞"
    return (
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
    base, _, subscript = symbol.partition("_")
    return base + subscript.translate(_SUBSCRIPTS) if subscript.isdigit() or not subscript else ""


def shortfall(requirement: Requirement) -> str:
    """What would cure it, such as "Spacing along the grain, head: a₁ is 80 mm, needs 96 mm"."""
    limit = requirement.limit
    provided, required = (with_unit(text, limit.unit) for text in requirement_numbers(requirement))
    wanted = f"may be at most {required}" if limit.upper else f"needs {required}"
    return f"{limit.title}, {requirement.member}: {symbol_text(limit.symbol) or 'it'} is {provided}, {wanted}"


def causes(result: Result) -> list[str]:
    """Why a connection does not pass, the worst load case of each check first."""
    worst = {check.id: check for check in sorted(result.checks, key=lambda check: check.utilisation) if not check.ok}
    return [
        *(f"{each.reason} ({each.source})." for each in result.exclusions),
        *(
            f"{c.title}, {c.load}: utilisation {utilisation_text(c.utilisation)}. {c.cure}".strip()
            for c in worst.values()
        ),
        *(f"{shortfall(each)}. {each.limit.cure}".strip() for each in result.detailing if not each.ok),
    ]
