"""The course of a group's calculation."""

from collections.abc import Sequence

from screwdesk.engine.calculation.results import UNBOUNDED, Check, bounded
from screwdesk.engine.calculation.sheet import against
from screwdesk.engine.calculation.trace import step
from screwdesk.engine.ec5 import groups, lateral
from screwdesk.engine.ec5.design_values import Modification
from screwdesk.engine.eta.axial import HEAD_THREAD, PULL_THROUGH, STEEL, WITHDRAWAL
from screwdesk.engine.eta.fastener import Fastener
from screwdesk.engine.kits.lateral import detailing, moment
from screwdesk.engine.kits.lateral.block_shear import check_block_shear
from screwdesk.engine.kits.lateral.group import Group, Load
from screwdesk.engine.kits.lateral.members import check_members
from screwdesk.engine.kits.lateral.moment import ScrewForce
from screwdesk.engine.kits.lateral.pulled import check_pulled_members
from screwdesk.engine.kits.lateral.resistance import Resistance
from screwdesk.engine.kits.lateral.steel import check_plate
from screwdesk.engine.kits.plate.strength import punching
from screwdesk.engine.parts.materials import WOOD
from screwdesk.language import N_, _, pgettext

MORE_SCREWS = N_("Use more or thicker screws, or space them wider along the grain.")
_CURES = {
    WITHDRAWAL: N_("Use more screws, or a longer thread in the point member."),
    PULL_THROUGH: N_("Use more screws, a wider head, a washer or a full thread."),
    HEAD_THREAD: N_("Use more screws, or a thicker head member."),
    STEEL: N_("Use more or thicker screws."),
}


def check_group(fastener: Fastener, group: Group, loads: Sequence[Load]) -> Resistance | None:
    """Scope, detailing and every load case. Nothing is returned where the point member cannot hold a screw."""
    if not detailing.check_scope(fastener, group):
        return None
    detailing.require_distances(fastener, group, loads)
    detailing.require_sizes(fastener, group)
    if not any(seat.part.material.kind in WOOD for seat in group.seats):
        raise fastener.lacks(_("The assessment gives no resistance for a joint without timber"))
    resistance = Resistance(fastener, group)
    if group.line:  # a case that only presses on it must not ask for a withdrawal that the assessment may lack
        loads = [load for load in loads if load.lateral or load.tension] or loads
    for load in loads:
        with fastener.sheet.part():
            _check_load(resistance, load)
    return resistance


def _check_load(resistance: Resistance, load: Load) -> None:
    sheet, group, factors = resistance.sheet, resistance.group, resistance.factors(load.situation)
    stated = group.line.spread if group.line else lambda check: check
    turns = bool(load.moment) and len(group.places) > 1
    forces = moment.screw_forces(group.places, load.shear, load.heading, load.moment) if turns else ()
    shear = _lateral(resistance, load, factors, forces) if load.lateral else None
    if shear:
        sheet.check(stated(shear))
    if load.tension or load.compression or not shear:
        with sheet.part():
            axial = (_compression if load.compression else _tension)(resistance, load, factors)
            sheet.check(stated(axial))
            if shear:
                sheet.check(_combined(axial, shear, bool(load.compression)))
    if group.line or not group.with_members:
        return
    if shear or load.member_tensions:
        check_members(resistance, load, factors, forces)
    if load.tension:
        check_pulled_members(resistance, load, factors)
    if plate := resistance.plate:
        if load.tension:
            tension = sheet.given(load.tension, "F_ax,Ed", "N", "Design tension")
            sheet.check(punching(resistance.fastener, plate, load.name, tension))
        if shear or load.member_tensions:
            check_plate(resistance, plate, load, forces)
            check_block_shear(resistance, load, factors)


def _lateral(resistance: Resistance, load: Load, factors: Modification, forces: Sequence[ScrewForce]) -> Check:
    """Under a moment it is the worst screw's check, and its `also` holds that screw's place from the centroid."""
    sheet, group, title = resistance.sheet, resistance.group, pgettext("screws", "Shear")
    if load.moment and not forces:
        action = sheet.given(abs(load.moment), "M_Ed", "Nmm", "Design moment")
        cure = _("One screw carries no moment: use more.")
        return against("lateral", title, load.name, action, 0, moment.ELASTIC, unit="Nmm", cure=cure)
    arm: tuple[float, ...] = ()
    action, heading = resistance.force(load.shear, "v", N_("Design shear")), load.heading
    if forces:
        sheet.interpret(moment.TURNING)
        worst = _worst_screw(resistance, load, forces) if group.point.reach else max(forces, key=lambda each: each.size)
        arm = moment.given_arm(sheet, worst.arm)
        action, heading = moment.worked(sheet, group.places, load, arm), worst.heading
    if not group.point.reach:
        remark, cure = _("the screw misses the point member"), _("Use a screw that reaches the point member.")
        source = lateral.TIMBER_TO_TIMBER
        return against("lateral", title, load.name, action, 0, source, remark=remark, cure=cure)
    one = resistance.one_screw(heading, bool(load.compression)).shear
    capacity = resistance.group_in_shear(one, heading, factors)
    if len(one.modes) == 1:
        remark = _("mode ({mode})", mode=one.modes)
    else:
        remark = _("mode ({thin}) to ({thick})", thin=one.modes[0], thick=one.modes[1])
    if forces:
        capacity = step(capacity / resistance.n, "F_v,Rd,i", "N", "The worst screw's share", moment.ELASTIC)
        remark = _("worst screw, {mode}", mode=remark)
    cure = _("Spread the screws further from their centroid, or use more.") if forces else _(MORE_SCREWS)
    return against("lateral", title, load.name, action, capacity, one.source, remark=remark, cure=cure, also=arm)


def _worst_screw(resistance: Resistance, load: Load, forces: Sequence[ScrewForce]) -> ScrewForce:
    """The screws must reach the point member."""
    unfactored = Modification(1, 1)

    def utilisation(force: ScrewForce) -> float:
        heading = force.heading
        one = resistance.one_screw(heading, bool(load.compression)).shear
        return force.size / float(resistance.group_in_shear(one, heading, unfactored))

    return max(forces, key=utilisation)


def _tension(resistance: Resistance, load: Load, factors: Modification) -> Check:
    fastener = resistance.fastener
    action = resistance.force(load.tension, "ax", N_("Design tension"))
    capacity, mode = resistance.group_in_tension(factors)
    rule = fastener.rules.head if mode == PULL_THROUGH else fastener.rules.withdrawal
    source = fastener.screw.facts["f_tens"].source if mode == STEEL else fastener.cite(rule)
    cure = _(_CURES[mode])
    return against("axial", _("Tension"), load.name, action, capacity, source, remark=_(mode), cure=cure)


def _compression(resistance: Resistance, load: Load, factors: Modification) -> Check:
    fastener = resistance.fastener
    action = resistance.force(load.compression, "c", N_("Design compression"))
    capacity, mode = resistance.group_in_compression(factors)
    source = fastener.cite(fastener.rules.compression or fastener.rules.withdrawal)
    title, cure = _("Screws in compression"), _("Use more or thicker screws, or more thread in both members.")
    return against("compression", title, load.name, action, capacity, source, remark=mode, cure=cure)


def _combined(axial: Check, shear: Check, pushed: bool) -> Check:
    utilisation = UNBOUNDED
    if axial.action and axial.resistance and shear.action is not None and shear.resistance:
        utilisation = bounded(groups.combined(axial.action, axial.resistance, shear.action, shear.resistance))
    title = _("Shear and compression") if pushed else _("Shear and tension")
    return Check("combined", title, axial.load, None, None, "", utilisation, groups.COMBINED, cure=_(MORE_SCREWS))
