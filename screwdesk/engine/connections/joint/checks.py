"""The course of a joint's calculation."""

from screwdesk.engine.actions.alternating import ALTERNATING, LASTING, SHARE, opposition
from screwdesk.engine.calculation.results import Interpretation
from screwdesk.engine.calculation.sheet import Sheet
from screwdesk.engine.calculation.trace import sin
from screwdesk.engine.connections.joint.contact import check_contact
from screwdesk.engine.connections.joint.geometry import geometry, places
from screwdesk.engine.connections.joint.inputs import Joint, JointLoad
from screwdesk.engine.eta.fastener import Fastener
from screwdesk.engine.eta.sizes import rule_out_rafters
from screwdesk.engine.kits.connection import KILO
from screwdesk.engine.kits.lateral.checks import check_group
from screwdesk.engine.kits.lateral.group import Group, Load
from screwdesk.engine.kits.lateral.stiffness import report_stiffness
from screwdesk.language import N_, _

TURNED_SPACINGS = Interpretation(
    "Spacings in a member at an angle",
    "a₁ and a₂ keep the names that they have in the head member. In the member at an angle, a₁ is held against the "
    "least spacing across its grain, and a₂ against that along it. ⊥ and ∥ mark a spacing as measured across and along "
    "that grain.",
)


def calculate(joint: Joint, fastener: Fastener) -> None:
    group, loads = geometry(joint), [load_of(joint, load) for load in joint.loads]
    if joint.compression_by == "screws":
        loads = _with_axial_alternation(loads, fastener)
    if any(load.moment for load in loads):
        group = group._replace(places=tuple(places(joint)))
    _name_turned_spacings(joint, fastener.sheet)
    pressing = {load.name: load for load in joint.loads if joint.compression_by == "contact" and load.pull < 0}
    on_screws = [load for load in loads if load.name not in pressing or load.lateral or load.member_tensions]
    resistance = check_group(fastener, group, on_screws or loads)
    if resistance is None:
        return
    for load in pressing.values():
        with fastener.sheet.part():
            force, situation = -load.pull * KILO, load.situation(joint.service_class)
            check_contact(fastener, group, places(joint), load.name, situation, force)
    rule_out_rafters(fastener, group.head.part, group.point.thread)
    _note_idle_shears(group, loads, fastener)
    report_stiffness(resistance)


def load_of(joint: Joint, load: JointLoad) -> Load:
    def own(force: str) -> dict[str, float]:
        return {role: kn * KILO for role in joint.members if (kn := getattr(load, f"{role}_{force}")) is not None}

    pull = load.pull * KILO
    push = max(0.0, -pull) if joint.compression_by == "screws" else 0.0
    forces = abs(load.shear) * KILO, load.heading, max(0.0, pull), push, load.moment * KILO**2
    return Load(load.name, load.situation(joint.service_class), *forces, own("shear"), own("tension"))


def _with_axial_alternation(loads: list[Load], fastener: Fastener) -> list[Load]:
    """Screws that carry the compression too are pulled and pushed in turn (8.1.5)."""
    raised, lasting = list(loads), [place for place, load in enumerate(loads) if load.situation.duration in LASTING]
    for place, (other, size) in opposition([(loads[at].tension - loads[at].compression, 0) for at in lasting]).items():
        load, gain = loads[lasting[place]], SHARE * size
        raised[lasting[place]] = (
            load._replace(tension=load.tension + gain)
            if load.tension
            else load._replace(compression=load.compression + gain)
        )
        text = N_("The axial force of {load} gains {gain:.4g} kN, since it alternates with that of {other}.")
        fastener.sheet.note(_(text, load=load.name, gain=gain / KILO, other=loads[lasting[other]].name))
        fastener.sheet.interpret(ALTERNATING)
    return raised


def _name_turned_spacings(joint: Joint, sheet: Sheet) -> None:
    """The pattern's a₁ runs across the grain of the member at an angle, and keeps its name there."""
    role = "middle" if joint.middle_member else "point"
    if joint.angle and not joint.members[role].end_grain:
        sheet.rename("a1", role, symbol="a_2" if joint.angle == 90 else "a_2,∥")
        sheet.rename("a2", role, symbol="a_1" if joint.angle == 90 else "a_1,⊥")
        sheet.interpret(TURNED_SPACINGS)


def _note_idle_shears(group: Group, loads: list[Load], fastener: Fastener) -> None:
    for seat in group.seats:
        role = seat.part.role
        for load in loads:
            if role not in load.member_shears or load.moment or (load.shear and seat.part.end_grain):
                continue
            across = seat.share * load.shear * abs(sin(seat.force_angle(load.heading)))
            if not across:
                text = _(
                    "{key} has no effect in a load case without a force across that member's grain.",
                    key=f"{role}_shear",
                )
                fastener.sheet.note(text)
            elif load.member_shears[role] < across / 2:
                text = _(
                    "{key} counts as half the force across that member's grain, the least it can be.",
                    key=f"{role}_shear",
                )
                fastener.sheet.note(text)
