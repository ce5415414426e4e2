"""What a shear force does to a jointed member: to its screws, and to its parts."""

from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from screwdesk.engine.calculation.results import UNBOUNDED, Check
from screwdesk.engine.calculation.sheet import against
from screwdesk.engine.calculation.trace import cite, indexed, step
from screwdesk.engine.ec5 import jointed_beam as annex_b
from screwdesk.engine.ec5.design_values import Situation
from screwdesk.engine.ec5.rectangle_shear import crack_factor
from screwdesk.engine.kits.jointed.stiffness import Stiffness
from screwdesk.engine.kits.section import STRESS, Section
from screwdesk.language import _


class State(NamedTuple):
    """The section with one set of moduli, and its forces."""

    name: str
    suffix: str  # marks its symbols
    section: annex_b.Section
    shear: float
    moment: float = 0


def worst(checks: Iterable[Check]) -> Check:
    return max(checks, key=lambda check: check.utilisation)


def screw_checks(member: Stiffness, load: str, situation: Situation, states: Sequence[State]) -> Iterator[Check]:
    """One for each joint."""
    for place, part in enumerate(member.parts):
        if (screw := member.screws.get(part.role)) is None:
            continue
        capacity, mode = screw.resistance(situation)
        id, title = f"screws-{part.role}", _("Screws of the {part}", part=_(member.names[part.role]))
        cure = _("Set the screws closer, in more rows or from nearer the support, or take stronger ones.")
        checks = []
        for name, index, (layers, arms, stiffness), shear, _moment in states:
            force = annex_b.fastener_force(layers[place], arms[place], member.loaded_spacing, shear, stiffness)
            force, remark = cite(force, index=f"{part.tag},{index}"), f"{mode}, {_(name)}"
            checks.append(against(id, title, load, force, capacity, screw.source, remark=remark, cure=cure))
        yield worst(checks) if member.joins(part) else checks[0]._replace(utilisation=UNBOUNDED)


def shear_check(
    member: Stiffness, sections: Sequence[Section], load: str, situation: Situation, states: Sequence[State]
) -> Check:
    """The largest shear stress in any part."""
    checks, cure, source = [], _("Take a wider or deeper part."), "EN 1995-1-1 (B.9)"
    for place, part in enumerate(member.parts):
        k_cr = crack_factor(member.sheet, part.material, max(part.thickness, part.width))
        f_v = k_cr * sections[place].strength("f_v", situation)
        f_v = step(f_v, indexed("f_v,ef", part.tag), STRESS, "With cracks", "EN 1995-1-1 (6.13a)")
        for state in states:
            index, remark = f"{part.tag},{state.suffix}", f"{_(member.names[part.role])}, {_(state.name)}"
            tau = cite(annex_b.shear_stress(state.section, place, state.shear, index), index=index)
            checks.append(against("shear", _("Shear"), load, tau, f_v, source, unit=STRESS, remark=remark, cure=cure))
    return worst(checks)
