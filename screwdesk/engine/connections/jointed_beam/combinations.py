"""Characteristic line loads, combined for strength (EN 1990 (6.10)) and for deflection. kN/m equals N/mm."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from screwdesk.engine.calculation.factors import DURATIONS, DurationName
from screwdesk.engine.calculation.sheet import Sheet
from screwdesk.engine.calculation.trace import step
from screwdesk.engine.connections.jointed_beam.inputs import LineLoad
from screwdesk.engine.ec5.jointed_beam import total


class Action(NamedTuple):
    """A permanent action has no ψ."""

    duration: DurationName
    q: float
    psi0: float | None
    psi2: float | None


class Combination(NamedTuple):
    name: str
    duration: DurationName
    q: float
    psi2: float | None  # of its largest action; none if that is permanent


def actions(sheet: Sheet, loads: Sequence[LineLoad]) -> list[Action]:
    found = []
    for number, load in enumerate(loads, 1):
        q = sheet.given(load.line_load, f"{'g' if load.psi2 is None else 'q'}_k,{number}", "N/mm", load.name)
        if load.psi2 is None:
            found.append(Action(load.duration, q, None, None))
        else:
            psi0 = sheet.given(load.psi0, f"ψ_0,{number}", "", load.name)
            found.append(Action(load.duration, q, psi0, sheet.given(load.psi2, f"ψ_2,{number}", "", load.name)))
    return found


def _together(acting: Sequence[Action]) -> list[float]:
    """Each action's share while that one leads which makes the sum largest."""
    leading = max(acting, key=lambda each: -1 if each.psi0 is None else (1 - each.psi0) * each.q)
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
        largest = acting[shares.index(max(shares))]
        yield Combination(f"{duration.capitalize()} combination", duration, q_d, largest.psi2)


def characteristic(given: Sequence[Action]) -> float:
    return step(total(_together(given)), "q_char", "N/mm", "Characteristic combination", "EN 1990 (6.14b)")


def quasi_permanent(given: Sequence[Action]) -> float:
    shares = [each.q if each.psi2 is None else each.psi2 * each.q for each in given]
    return step(total(shares), "q_perm", "N/mm", "Quasi-permanent combination", "EN 1990 (6.16b)")
