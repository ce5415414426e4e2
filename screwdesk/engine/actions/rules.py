"""The combinations of EN 1990 6.4.3, with the annex's factors. Nothing here knows of forces."""

from collections.abc import Iterator, Sequence
from itertools import product
from typing import Any, NamedTuple

from screwdesk.engine.actions.annex import GAMMA_G_REDUCED
from screwdesk.engine.actions.inputs import ACCIDENTAL, Action, group_key, groups_of, sources_of
from screwdesk.engine.calculation.cases import Term
from screwdesk.engine.calculation.factors import DurationName
from screwdesk.engine.calculation.results import Interpretation
from screwdesk.engine.calculation.sheet import OutsideScope, Sheet
from screwdesk.language import _

IN_AN_ACCIDENT = "6.11b"
COMBINATIONS = Interpretation(
    "Combinations",
    "Every set of variable actions that may act together is taken, the empty one too, and each of its members leads "
    "in turn. The permanent actions are unfavourable and favourable in turn: all together, unless some act against "
    "others. Forces add as vectors, and the shortest action gives k_mod. In an accident the leading action takes ψ_1. "
    "A combination is left out where another of its duration is at least as heavy in every respect.",
)
_PSI_SYMBOLS = {"psi0": "ψ_0", "psi1": "ψ_1", "psi2": "ψ_2"}


class Family(NamedTuple):
    """The combinations that hold the `fixed` terms, and one term or none from each list of `free` ones."""

    equation: str
    fixed: tuple[Term, ...]
    free: tuple[tuple[Term, ...], ...]


def psi(sheet: Sheet, action: Action, column: str) -> float:
    symbol = f"{_PSI_SYMBOLS[column]} ({action.kind})"
    value: float = _national(sheet, f"{column}.{action.kind}", symbol, "factors.psi")
    return value


def duration(sheet: Sheet, action: Action) -> DurationName:
    if action.duration or not action.variable:
        return action.duration or ("permanent" if action.permanent else "instantaneous")
    found = sheet.factors.value(f"duration.{action.kind}")
    if found is None:
        reason = _(
            "The annex {annex} has no load duration for {kind}. Give “{action}” its duration",
            annex=sheet.factors.annex.code,
            kind=action.kind,
            action=action.name,
        )
        raise OutsideScope(reason, _("national annex"))
    if found.second_hand:
        sheet.second_hand[_("duration ({kind})", kind=action.kind)] = None
    name: DurationName = found.value
    return name


def _national(sheet: Sheet, name: str, symbol: str, key: str) -> Any:
    found = sheet.factors.value(name)
    if found is None:
        raise sheet.missing(symbol, key)
    if found.second_hand:
        sheet.second_hand[symbol] = None
    return found.value


def families(sheet: Sheet, actions: Sequence[Action]) -> Iterator[Family]:
    groups = groups_of(actions)
    equations = _national(sheet, "combination", _("the equation of EN 1990"), "factors.combination")
    gamma_q = sheet.factor("k_fi") * sheet.factor("gamma_q") if groups else 0.0
    following = _terms(sheet, groups, gamma_q, "psi0") if len(groups) > 1 or equations == "6.10ab" else [()]
    for permanent in _permanent_terms(sheet, actions, reduced=False):
        if equations == "6.10":
            yield Family("6.10", permanent, ())
        else:
            yield Family("6.10a", permanent, tuple(following) if equations == "6.10ab" else ())
    equation = "6.10" if equations == "6.10" else "6.10b"
    for permanent in _permanent_terms(sheet, actions, reduced=equations != "6.10") if groups else ():
        leading = [[Term(action.name, gamma_q) for action in group] for group in groups]
        yield from _each_leading(equation, permanent, leading, following)
    for accident in (action for action in actions if action.kind == ACCIDENTAL):
        fixed = (*(Term(action.name, 1.0) for action in actions if action.permanent), Term(accident.name, 1.0))
        others = [group for group in groups if group_key(group[0]) != group_key(accident)]
        following_here = _terms(sheet, others, 1.0, "psi2")
        yield Family(IN_AN_ACCIDENT, fixed, tuple(following_here))
        yield from _each_leading(IN_AN_ACCIDENT, fixed, _terms(sheet, others, 1.0, "psi1"), following_here)


def _each_leading(
    equation: str, fixed: tuple[Term, ...], leading: Sequence[Sequence[Term]], following: Sequence[tuple[Term, ...]]
) -> Iterator[Family]:
    for place, group in enumerate(leading):
        for term in group:
            yield Family(equation, (*fixed, term), (*following[:place], *following[place + 1 :]))


def _terms(sheet: Sheet, groups: list[list[Action]], gamma: float, column: str) -> list[tuple[Term, ...]]:
    """An action whose ψ is zero is left out: it would add no force, and could only raise k_mod."""
    return [
        tuple(Term(action.name, gamma, share) for action in group if (share := psi(sheet, action, column)))
        for group in groups
    ]


def _permanent_terms(sheet: Sheet, actions: Sequence[Action], reduced: bool) -> Iterator[tuple[Term, ...]]:
    sources = sources_of(actions)
    for favourable in product((False, True), repeat=len(sources)):
        yield tuple(
            Term(action.name, _gamma_g(sheet, action, relieves, reduced))
            for source, relieves in zip(sources, favourable, strict=True)
            for action in source
        )


def _gamma_g(sheet: Sheet, action: Action, favourable: bool, reduced: bool) -> float:
    name = "gamma_g_own" if action.kind == "self-weight" else "gamma_g"
    if favourable:
        return sheet.factor(f"{name}_favourable")
    factors = sheet.factors
    if reduced and factors.xi is None and GAMMA_G_REDUCED in factors.annex.values:
        gamma: float = _national(sheet, GAMMA_G_REDUCED, "γ_G (6.10b)", "factors.xi")
    else:
        gamma = sheet.factor("xi") * sheet.factor(name) if reduced else sheet.factor(name)
    return sheet.factor("k_fi") * gamma
