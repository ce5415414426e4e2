"""The values of the annex and the project, listed for the window and the report."""

import math
from collections.abc import Iterator
from typing import NamedTuple, get_args

from screwdesk.engine.actions.annex import GAMMA_G_REDUCED, CrackRule
from screwdesk.engine.calculation.factors import Factors, VariableKind
from screwdesk.engine.calculation.national import National
from screwdesk.engine.inputs.schema import describe
from screwdesk.engine.parts.materials import LVL, TIMBER
from screwdesk.language import N_, _, decimal

EQUATIONS = {
    "6.10": N_("(6.10)"),
    "6.10ab": N_("(6.10a) and (6.10b)"),
    "6.10ab-alone": N_("(6.10a) without variable actions, and (6.10b)"),
}
VARIABLE_KINDS: tuple[str, ...] = get_args(VariableKind)
_RULES = {
    "splitting": N_("Splitting by the formula for transverse connections, in place of (8.4)"),
    "spruce_splits": N_("Spruce counts as prone to splitting in 8.3.1.2(7)"),
}


class Listed(NamedTuple):
    """`origin` is None for a value that is missing."""

    symbol: str
    meaning: str
    text: str
    origin: National | None


def annex_title(factors: Factors) -> str:
    annex = factors.annex
    if annex.consequence_class is None:
        return f"{annex.code}, {_(annex.name)}"
    return _(
        "{code}, {name}; consequence class {number}",
        code=annex.code,
        name=_(annex.name),
        number=annex.consequence_class,
    )


def listed_factors(factors: Factors) -> Iterator[Listed]:
    """Without ψ, and without those that play no part under this annex."""
    for spec in describe(Factors):
        if spec.kind == "table" or spec.name.startswith("psi"):
            continue
        found = factors.value(spec.name)
        if spec.name == "k_cr" and factors.k_cr is None and factors.annex.crack_rules:
            yield from (Listed(spec.title, *_crack_rule(rule.value), rule) for rule in factors.annex.crack_rules)
        elif spec.name == "xi" and not found and (reduced := factors.value(GAMMA_G_REDUCED)):
            yield Listed("γ_G", _("Partial factor, permanent action in (6.10b)"), value_text(reduced), reduced)
        elif plays_a_part(factors, spec.name):
            yield Listed(spec.title, _(spec.help), value_text(found), found)
    yield from (Listed("", _(meaning), "", found) for name, meaning in _RULES.items() if (found := factors.value(name)))


def plays_a_part(factors: Factors, name: str) -> bool:
    equations = factors.value("combination")
    if getattr(factors, name) is not None:
        return True
    if name == "xi":
        return equations is not None and equations.value != "6.10" and GAMMA_G_REDUCED not in factors.annex.values
    if name == "k_fi":
        return bool(factors.annex.values.get(name, National(1, "")).value != 1)
    return not name.startswith("gamma_g_own") or name in factors.annex.values


def listed_kinds(factors: Factors) -> Iterator[tuple[str, list[National | None]]]:
    """ψ₀, ψ₁, ψ₂ and the duration of each kind of variable action."""
    for kind in VARIABLE_KINDS:
        yield kind, [factors.value(f"{column}.{kind}") for column in ("psi0", "psi1", "psi2", "duration")]


def missing_values(factors: Factors) -> list[str]:
    """Those that neither the annex nor the project gives."""
    missing = [each.symbol for each in listed_factors(factors) if each.origin is None]
    if factors.k_cr is None and (rules := factors.annex.crack_rules):
        bare = (kind for kind in TIMBER if not any(each.value.covers(kind, 3, math.inf) for each in rules))
        missing += [_("k_cr of {kind}", kind=_(kind)) for kind in bare if kind not in LVL]
    for kind, (*psis, duration) in listed_kinds(factors):
        missing += [] if all(psis) else [_("ψ of {kind}", kind=_(kind))]
        missing += [] if duration else [_("the duration of {kind}", kind=_(kind))]
    return missing


def value_text(found: National | None) -> str:
    if found is None:
        return _("missing")
    return _(EQUATIONS.get(found.value, found.value)) if isinstance(found.value, str) else decimal(f"{found.value:g}")


def marked(text: str, found: National | None) -> str:
    return f"{text} *" if found and found.second_hand else text


def _crack_rule(rule: CrackRule) -> tuple[str, str]:
    where = [", ".join(map(_, rule.kinds))] if rule.kinds else []
    where += [_("service class {number}", number=each) for each in rule.service_classes]
    where += [_("above {size:g} mm", size=rule.larger_than)] if rule.larger_than else []
    meaning = _("Crack factor: {members}", members=", ".join(where) or _("any other member"))
    return meaning, decimal(f"{rule.over_f_v:g}") + "/f_v,k" if rule.over_f_v else decimal(f"{rule.value:g}")
