"""The combinations of EN 1990 6.4.3, with the annex's factors. Nothing here knows of forces."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import product
from typing import Any, NamedTuple

from screwdesk.engine.actions.annex import GAMMA_G_REDUCED
from screwdesk.engine.actions.inputs import ACCIDENTAL, Action, group_key, groups_of, sources_of
from screwdesk.engine.calculation.cases import Term
from screwdesk.engine.calculation.factors import DURATIONS, DurationName
from screwdesk.engine.calculation.national import RECOMMENDED_CODE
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
    leading: str | None = None
    favourable: bool = False  # a permanent action is

    def heaviest(self, sizes: Mapping[str, float]) -> tuple[Term, ...]:
        """Where there is one force alone. A free action that has no size stays out."""
        adding = ([term for term in group if sizes.get(term.action, 0) > 0] for group in self.free)
        return *self.fixed, *(
            max(terms, key=lambda term: term.factor * sizes[term.action]) for terms in adding if terms
        )


def psi(sheet: Sheet, action: Action, column: str) -> float:
    if (own := action.own_psi(column)) is not None:
        return own
    symbol = f"{_PSI_SYMBOLS[column]} ({_(action.kind)})"
    value = _national(sheet, f"{column}.{action.kind}", symbol, "factors.psi")
    return sheet.given(
        value, f"{_PSI_SYMBOLS[column]},{action.kind}", "", "Combination factor", sheet.factors.annex.code
    )


def duration(sheet: Sheet, action: Action) -> DurationName:
    if action.duration or not action.variable:
        return action.duration or ("permanent" if action.permanent else "instantaneous")
    found = sheet.factors.value(f"duration.{action.kind}")
    if found is None:
        reason = _(
            "The annex {annex} has no load duration for {kind}. Give “{action}” its duration",
            annex=sheet.factors.annex.code,
            kind=_(action.kind),
            action=action.name,
        )
        raise OutsideScope(reason, _("national annex"))
    if found.second_hand:
        sheet.second_hand[_("duration ({kind})", kind=_(action.kind))] = None
    name: DurationName = found.value
    return name


def _national(sheet: Sheet, name: str, symbol: str, key: str) -> Any:
    found = sheet.factors.value(name)
    if found is None:
        raise sheet.missing(symbol, key)
    if found.second_hand:
        sheet.second_hand[symbol] = None
    return found.value


def question_actions(sheet: Sheet, actions: Sequence[Action]) -> None:
    """Notes on what is allowed, and yet is mostly a slip."""
    winds = [group[0].name for group in groups_of([each for each in actions if each.kind == "wind"])]
    if len(winds) > 1:
        sheet.note(
            _(
                "These winds are taken to act together: {names}. If they cannot, give them one group.",
                names=", ".join(winds),
            )
        )
    annex = sheet.factors.annex
    for action in actions if annex.code != RECOMMENDED_CODE else ():
        usual = annex.values.get(f"duration.{action.kind}")
        if usual and action.duration and DURATIONS.index(action.duration) > DURATIONS.index(usual.value):
            note = _(
                "“{action}” is entered as {duration}, and so gains on the annex {annex}, which has {usual}.",
                action=action.name,
                duration=_(action.duration),
                annex=annex.code,
                usual=_(usual.value),
            )
            sheet.note(note)


def equations(sheet: Sheet) -> str:
    found: str = _national(sheet, "combination", _("the equation of EN 1990"), "factors.combination")
    return found


def families(sheet: Sheet, actions: Sequence[Action]) -> Iterator[Family]:
    """For strength."""
    groups, chosen = groups_of(actions), equations(sheet)
    gamma_q = _for_the_class(sheet, sheet.factor("gamma_q")) if groups else 0.0
    following = _terms(sheet, groups, gamma_q, "psi0") if len(groups) > 1 or chosen == "6.10ab" else [()]
    for permanent, favourable in _permanent_terms(sheet, actions, reduced=False):
        free = tuple(following) if chosen == "6.10ab" else ()
        yield Family("6.10" if chosen == "6.10" else "6.10a", permanent, free, None, favourable)
    leading = [[Term(action.name, gamma_q) for action in group] for group in groups]
    for permanent, favourable in _permanent_terms(sheet, actions, reduced=chosen != "6.10") if groups else ():
        base = Family("6.10" if chosen == "6.10" else "6.10b", permanent, tuple(following), None, favourable)
        yield from _each_leading(base, leading)
    for accident in (action for action in actions if action.kind == ACCIDENTAL):
        others = [group for group in groups if group_key(group[0]) != group_key(accident)]
        fixed = (*_as_they_are(actions), Term(accident.name, 1.0))
        yield (base := Family(IN_AN_ACCIDENT, fixed, tuple(_terms(sheet, others, 1.0, "psi2"))))
        yield from _each_leading(base, _terms(sheet, others, 1.0, "psi1"))


def characteristic(sheet: Sheet, actions: Sequence[Action]) -> Iterator[Family]:
    groups = groups_of(actions)
    following = _terms(sheet, groups, 1.0, "psi0") if len(groups) > 1 else [()]
    base = Family("6.14b", _as_they_are(actions), tuple(following))
    yield base._replace(free=())
    yield from _each_leading(base, [[Term(action.name, 1.0) for action in group] for group in groups])


def quasi_permanent(sheet: Sheet, actions: Sequence[Action]) -> Family:
    return Family("6.16b", _as_they_are(actions), tuple(_terms(sheet, groups_of(actions), 1.0, "psi2")))


def _as_they_are(actions: Sequence[Action]) -> tuple[Term, ...]:
    return tuple(Term(action.name, 1.0) for action in actions if action.permanent)


def _each_leading(base: Family, leading: Sequence[Sequence[Term]]) -> Iterator[Family]:
    for place, group in enumerate(leading):
        others = (*base.free[:place], *base.free[place + 1 :])
        yield from (base._replace(fixed=(*base.fixed, term), free=others, leading=term.action) for term in group)


def _for_the_class(sheet: Sheet, gamma: float) -> float:
    k_fi = sheet.factor("k_fi")
    return gamma if k_fi == 1 else k_fi * gamma


def _terms(sheet: Sheet, groups: list[list[Action]], gamma: float, column: str) -> list[tuple[Term, ...]]:
    """An action whose ψ is zero is left out: it would add no force, and could only raise k_mod."""
    return [
        tuple(Term(action.name, gamma, share) for action in group if (share := psi(sheet, action, column)))
        for group in groups
    ]


def _permanent_terms(sheet: Sheet, actions: Sequence[Action], reduced: bool) -> Iterator[tuple[tuple[Term, ...], bool]]:
    """Each with whether any of them is favourable."""
    sources = sources_of(actions)
    for favourable in product((False, True), repeat=len(sources)):
        terms = tuple(
            Term(action.name, _gamma_g(sheet, action, relieves, reduced))
            for source, relieves in zip(sources, favourable, strict=True)
            for action in source
        )
        yield terms, any(favourable)


def _gamma_g(sheet: Sheet, action: Action, favourable: bool, reduced: bool) -> float:
    name = "gamma_g_own" if action.kind == "self-weight" else "gamma_g"
    if favourable:
        return sheet.factor(f"{name}_favourable")
    factors = sheet.factors
    if reduced and factors.xi is None and GAMMA_G_REDUCED in factors.annex.values:
        gamma: float = _national(sheet, GAMMA_G_REDUCED, "γ_G (6.10b)", "factors.xi")
    else:
        gamma = sheet.factor("xi") * sheet.factor(name) if reduced else sheet.factor(name)
    return _for_the_class(sheet, gamma)
