"""The line loads for strength and for deflection, each with how much it creeps. kN/m equals N/mm."""

import math
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from screwdesk.engine.actions import rules
from screwdesk.engine.actions.combining import Combiner
from screwdesk.engine.actions.inputs import Action
from screwdesk.engine.actions.loading import actions_of, combine
from screwdesk.engine.calculation.cases import DesignCase, Term
from screwdesk.engine.calculation.factors import DURATIONS, DurationName
from screwdesk.engine.calculation.sheet import Sheet
from screwdesk.engine.calculation.trace import minimum, step
from screwdesk.engine.connections.jointed_beam.inputs import BeamLoad, JointedBeam, LineLoad
from screwdesk.engine.ec5.design_values import Situation
from screwdesk.engine.ec5.jointed_beam import total
from screwdesk.language import N_, _

Share = tuple[float, float | None]  # of a design load, with its ψ₂; a permanent one has none
_NAMES: dict[DurationName, str] = {
    "permanent": N_("Permanent combination"),
    "long": N_("Long combination"),
    "medium": N_("Medium combination"),
    "short": N_("Short combination"),
    "short-instantaneous": N_("Short-instantaneous combination"),
    "instantaneous": N_("Instantaneous combination"),
}


class Combination(NamedTuple):
    name: str
    situation: Situation
    q: float
    psi2: float | None  # of its largest action; none if that is permanent
    lighter: tuple[Share, ...]  # q and ψ₂ while an action that creeps more is the largest


class _Lines(Action):
    """Line loads that agree in duration and in both ψ, as all permanent ones do (EN 1991-1-1 3.2(1))."""

    line_load: float
    psi0: float
    psi2: float | None

    def own_psi(self, column: str) -> float | None:
        return self.psi0 if column == "psi0" else self.psi2


def _as_actions(sheet: Sheet, loads: Sequence[LineLoad]) -> Iterator[Action]:
    alike: dict[tuple[DurationName, float, float | None], list[LineLoad]] = {}
    for load in loads:
        alike.setdefault((load.duration, load.psi0, load.psi2), []).append(load)
    for number, ((duration, psi0, psi2), lines) in enumerate(alike.items(), 1):
        name = " + ".join(line.name for line in lines)
        yield _Lines.model_construct(
            name=name,
            kind="permanent" if psi2 is None else "imposed-A",  # any variable kind: it has its own ψ and duration
            duration=duration,
            line_load=math.fsum(line.line_load for line in lines),
            psi0=sheet.given(psi0, f"ψ_0,{number}", "", name),
            psi2=None if psi2 is None else sheet.given(psi2, f"ψ_2,{number}", "", name),
        )


class Loads:
    def __init__(self, beam: JointedBeam, sheet: Sheet) -> None:
        self.beam, self.sheet = beam, sheet
        self.actions = actions = actions_of(beam) or tuple(_as_actions(sheet, beam.loads))
        self.sizes = {
            each.name: sheet.given(
                vars(each)["line_load"], f"{'g' if each.permanent else 'q'}_k,{n}", "N/mm", each.name
            )
            for n, each in enumerate(actions, 1)
        }
        self.psi2 = {
            each.name: rules.psi(sheet, each, "psi2") if each.variable else 0.0
            for each in actions
            if not each.permanent
        }

    def for_strength(self) -> Iterator[Combination]:
        sheet = self.sheet
        if self.beam.loads:
            sheet.cases = tuple(self._one_for_each_duration())
        else:
            sizes, creep = (tuple((name, float(x)) for name, x in each.items()) for each in (self.sizes, self.psi2))
            combine(sheet, self.actions, BeamLoad, _HeavyOrCreeping(sizes, creep))
        for load, _gains, terms, equation in sheet.cases:
            shares, source = _shares(terms, self.sizes, self.psi2), f"EN 1990 ({equation})"
            q_d = step(total([share for share, _psi2 in shares]), "q_d", "N/mm", "Design load", source)
            (_largest, psi2), *others = _creeping(shares)
            lighter = tuple((_capped(shares, share, source), its_psi2) for share, its_psi2 in others if share > 0)
            q_d = q_d if q_d >= 0 else 0.0  # uplift is outside scope
            yield Combination(load.name, load.situation(self.beam.service_class), q_d, psi2, lighter)

    def _one_for_each_duration(self) -> Iterator[DesignCase]:
        """The heaviest of all that lasts at least so long, since the shortest load decides k_mod."""
        present = {each.duration for each in self.actions}
        for rank, duration in enumerate(DURATIONS):
            if duration in present:
                acting = [each for each in self.actions if each.duration in DURATIONS[: rank + 1]]
                equation, terms = self._heaviest(rules.families(self.sheet, acting))
                q_d = float(self._sum(terms))
                load = BeamLoad.model_construct(name=_(_NAMES[duration]), duration=duration, line_load=q_d)
                yield DesignCase(load, (), terms, equation)

    def _heaviest(self, families: Iterable[rules.Family]) -> tuple[str, tuple[Term, ...]]:
        """Of two that weigh the same, the one whose leading action creeps more."""

        def weight(family: rules.Family) -> tuple[float, float, float]:
            leading = family.leading or ""
            q = round(float(self._sum(family.heaviest(self.sizes))), 9)
            return q, self.psi2.get(leading, -1), self.sizes.get(leading, 0)

        family = max(families, key=weight)
        return family.equation, family.heaviest(self.sizes)

    def _sum(self, terms: Sequence[Term]) -> float:
        return total([term.times(self.sizes[term.action]) for term in terms] or [0.0])

    def characteristic(self) -> float:
        _equation, terms = self._heaviest(rules.characteristic(self.sheet, self.actions))
        return step(self._sum(terms), "q_char", "N/mm", "Characteristic combination", "EN 1990 (6.14b)")

    def quasi_permanent(self) -> float:
        terms = rules.quasi_permanent(self.sheet, self.actions).heaviest(self.sizes)
        return step(self._sum(terms), "q_perm", "N/mm", "Quasi-permanent combination", "EN 1990 (6.16b)")


@dataclass(frozen=True)
class _HeavyOrCreeping:
    """A combination stays unless another of its duration is as heavy, and its largest action creeps as much."""

    sizes: tuple[tuple[str, float], ...]
    psi2: tuple[tuple[str, float], ...]

    def __call__(self, combiner: Combiner) -> list[int]:
        sizes, psi2, q = dict(self.sizes), dict(self.psi2), combiner.columns["line_load"]
        kept, most = [], dict[object, float]()
        for place in sorted(range(len(q)), key=q.__getitem__, reverse=True):
            each = combiner.sums[place]
            if (before := most.get(each.situation, -1)) < 1:
                lasting = max((share, _lasting(its)) for share, its in _shares(each.terms, sizes, psi2))[1]
                if lasting > before:
                    most[each.situation] = lasting
                    kept.append(place)
        return sorted(kept)


def _shares(terms: Sequence[Term], sizes: Mapping[str, float], psi2: Mapping[str, float]) -> list[Share]:
    """The permanent actions are one."""
    permanent = [term.times(sizes[term.action]) for term in terms if term.action not in psi2]
    others = [(term.times(sizes[term.action]), psi2[term.action]) for term in terms if term.action in psi2]
    return [(total(permanent), None), *others] if permanent else [*others]


def _lasting(psi2: float | None) -> float:
    return 1 if psi2 is None else psi2


def _creeping(shares: Sequence[Share]) -> Iterator[Share]:
    """The largest, and then each smaller one that creeps more than all before it."""
    most = -1.0
    for share, psi2 in sorted(shares, key=lambda each: (-each[0], -_lasting(each[1]))):
        if _lasting(psi2) > most:
            most = _lasting(psi2)
            yield share, psi2


def _capped(shares: Sequence[Share], cap: float, source: str) -> float:
    value = total([minimum(share, cap) if share > cap else share for share, _psi2 in shares])
    value = value if value > 0 else 0.0
    return step(value, "q_d,less", "N/mm", "Design load while a more lasting action is the largest", source)
