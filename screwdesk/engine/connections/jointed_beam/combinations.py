"""Characteristic line loads, combined for strength (EN 1990 (6.10)) and for deflection. kN/m equals N/mm."""

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from screwdesk.engine.calculation.factors import DURATIONS, DurationName
from screwdesk.engine.calculation.sheet import Sheet
from screwdesk.engine.calculation.trace import minimum, step
from screwdesk.engine.connections.jointed_beam.inputs import LineLoad
from screwdesk.engine.ec5.jointed_beam import total


class Action(NamedTuple):
    """A permanent action has no ψ."""

    duration: DurationName
    q: float
    psi0: float | None
    psi2: float | None

    @property
    def lasting(self) -> float:
        return 1 if self.psi2 is None else self.psi2


class Combination(NamedTuple):
    name: str
    duration: DurationName
    q: float
    psi2: float | None  # of its largest action; none if that is permanent
    lighter: tuple[tuple[float, float | None], ...]  # q and ψ₂ while an action that creeps more is the largest


def actions(sheet: Sheet, loads: Sequence[LineLoad]) -> list[Action]:
    """Lines that agree in duration and in both ψ are one action, as all permanent ones are (EN 1991-1-1 3.2(1))."""
    alike: dict[tuple[DurationName, float, float | None], list[LineLoad]] = {}
    for load in loads:
        alike.setdefault((load.duration, load.psi0, load.psi2), []).append(load)
    found = []
    for number, ((duration, psi0, psi2), lines) in enumerate(alike.items(), 1):
        name, symbol = " + ".join(line.name for line in lines), "g" if psi2 is None else "q"
        q = sheet.given(math.fsum(line.line_load for line in lines), f"{symbol}_k,{number}", "N/mm", name)
        if psi2 is None:
            found.append(Action(duration, q, None, None))
        else:
            psi0 = sheet.given(psi0, f"ψ_0,{number}", "", name)
            found.append(Action(duration, q, psi0, sheet.given(psi2, f"ψ_2,{number}", "", name)))
    return found


def _together(acting: Sequence[Action]) -> list[float]:
    """Each action's share while that one leads which makes the sum largest."""
    leading = max(
        acting, key=lambda each: (-1 if each.psi0 is None else (1 - each.psi0) * each.q, each.lasting, each.q)
    )
    return [each.q if each is leading or each.psi0 is None else each.psi0 * each.q for each in acting]


def for_strength(sheet: Sheet, given: Sequence[Action]) -> Iterator[Combination]:
    """One for each duration: all that lasts at least so long, since the shortest load decides k_mod."""
    gamma_g, gamma_q = sheet.factor("gamma_g"), sheet.factor("gamma_q")
    for place, duration in enumerate(DURATIONS):
        if not any(each.duration == duration for each in given):
            continue
        acting = [each for each in given if each.duration in DURATIONS[: place + 1]]
        pairs = zip(acting, _together(acting), strict=True)
        shares = [(gamma_g if each.psi0 is None else gamma_q) * share for each, share in pairs]
        q_d = step(total(shares), "q_d", "N/mm", "Design load", "EN 1990 (6.10)")
        (_, psi2), *others = _creeping(acting, shares)
        lighter = tuple((_capped(shares, share), its_psi2) for share, its_psi2 in others)
        yield Combination(f"{duration.capitalize()} combination", duration, q_d, psi2, lighter)


def _creeping(acting: Sequence[Action], shares: Sequence[float]) -> Iterator[tuple[float, float | None]]:
    """The share and ψ₂ of the largest action, and then of each smaller one that creeps more than all before it."""
    most = -1.0
    for share, action in sorted(zip(shares, acting, strict=True), key=lambda each: (-each[0], -each[1].lasting)):
        if action.lasting > most:
            most = action.lasting
            yield share, action.psi2


def _capped(shares: Sequence[float], cap: float) -> float:
    value = total([minimum(share, cap) if share > cap else share for share in shares])
    return step(value, "q_d,less", "N/mm", "Design load while a more lasting action is the largest", "EN 1990 (6.10)")


def characteristic(given: Sequence[Action]) -> float:
    return step(total(_together(given)), "q_char", "N/mm", "Characteristic combination", "EN 1990 (6.14b)")


def quasi_permanent(given: Sequence[Action]) -> float:
    shares = [each.q if each.psi2 is None else each.psi2 * each.q for each in given]
    return step(total(shares), "q_perm", "N/mm", "Quasi-permanent combination", "EN 1990 (6.16b)")
