"""The course of a joint's calculation."""

from screwdesk.engine.calculation.results import UNBOUNDED, Check, Interpretation, bounded
from screwdesk.engine.calculation.sheet import against
from screwdesk.engine.connections.joint.brittle import check_block_shear, check_splitting
from screwdesk.engine.connections.joint.geometry import Geometry, geometry
from screwdesk.engine.connections.joint.inputs import Joint, JointLoad
from screwdesk.engine.connections.joint.plate import (
    check_plate_bearing,
    require_plate_distances,
    require_profile_distances,
)
from screwdesk.engine.connections.joint.resistance import Resistance
from screwdesk.engine.connections.joint.stiffness import report_stiffness
from screwdesk.engine.ec5 import groups, lateral
from screwdesk.engine.ec5.design_values import Modification, for_connection
from screwdesk.engine.ec5.spacing import UNDER_PANEL, UNDER_STEEL
from screwdesk.engine.eta import scope, sizes, spacing
from screwdesk.engine.eta.fastener import Fastener
from screwdesk.engine.kits.connection import KILO
from screwdesk.engine.parts.materials import BOARDS, GRAINED, WOOD

THREAD_AT_POINT = Interpretation(
    "Thread in the point member",
    "It is the smaller of the thread length and the penetration. A washer shortens the penetration by its thickness.",
)
MORE_SCREWS = "Use more or thicker screws, or space them wider along the grain."
_CURES = {
    "withdrawal": "Use more screws, or a longer thread in the point member.",
    "head pull-through": "Use more screws, a wider head, a washer or a full thread.",
    "thread on the head side": "Use more screws, or a thicker head member.",
    "steel tension": "Use more or thicker screws.",
}


def calculate(joint: Joint, fastener: Fastener) -> None:
    shape = geometry(joint)
    scope.check_count(fastener, joint.pattern.count)
    scope.check_head_member(fastener, shape.head.part, 90)
    scope.check_point_member(fastener, shape.point.part, 90)
    if shape.point.part.material.kind not in (*GRAINED, "aluminium"):
        return
    resistance = Resistance(joint, shape, fastener)
    _require_distances(joint, shape, fastener)
    if resistance.under_steel:
        require_plate_distances(resistance)
    if shape.point.part.material.kind == "aluminium":
        require_profile_distances(resistance)
    _require_sizes(shape, fastener)
    if not any(seat.part.material.kind in WOOD for seat in (shape.head, shape.point)):
        raise fastener.missing("resistance for a joint without timber")
    for load in joint.loads:
        with fastener.sheet.part():
            _check_load_case(resistance, load)
    report_stiffness(resistance)


def _require_sizes(shape: Geometry, fastener: Fastener) -> None:
    fastener.sheet.interpret(THREAD_AT_POINT)
    for seat in (shape.head, shape.point):
        sizes.require_thickness(fastener, seat.part)
        spacing.require_clt_edge(fastener, seat.part, seat.reach)
    sizes.require_penetration(fastener, shape.point.part, shape.point.thread, 90)


def _require_distances(joint: Joint, shape: Geometry, fastener: Fastener) -> None:
    cover = shape.head.part.material.kind
    cover_factor = UNDER_STEEL if cover == "steel" else UNDER_PANEL if cover in BOARDS else 1
    acting = [load for load in joint.loads if load.shear or load.tension] or joint.loads
    # Only the direction matters here, so one load case stands for all that share it.
    headings = {load.heading if load.shear else None: load.name for load in reversed(acting)}
    for seat in (shape.head, shape.point):
        if seat.part.material.kind not in WOOD:
            continue
        for heading, name in headings.items():
            if heading is None:
                spacing.require_for_axial_load(fastener, seat.part, seat.layout, name, cover_factor)
            else:
                force_angle = seat.force_angle(heading)
                scope.check_shear_direction(fastener, seat.part, force_angle)
                spacing.require_for_shear(fastener, seat.part, seat.layout, force_angle, name, cover_factor)


def _check_load_case(resistance: Resistance, load: JointLoad) -> None:
    joint, sheet = resistance.joint, resistance.sheet
    situation = load.situation(joint.service_class)
    factors = for_connection(sheet, situation, joint.head_member.material, joint.point_member.material)
    if not load.shear:
        sheet.check(_axial(resistance, load, factors))
        return
    shear = sheet.given(abs(load.shear) * KILO, "F_v,Ed", "N", "Design shear")
    one = resistance.one_screw(load.heading) if resistance.t_2 else None
    if one is None:
        capacity, source, remark = 0.0, lateral.TIMBER_TO_TIMBER, "the screw misses the point member"
    else:
        capacity, source = resistance.group_in_shear(one.shear, load.heading, factors), one.shear.source
        remark = "mode " + " to ".join(f"({mode})" for mode in one.shear.modes)
    cure = MORE_SCREWS if one else "Use a screw that reaches the point member."
    sheet.check(against("lateral", "Shear", load.name, shear, capacity, source, remark=remark, cure=cure))
    if load.tension:
        tension = _axial(resistance, load, factors)
        sheet.check(tension)
        sheet.check(_combined(tension, shear, capacity))
    check_splitting(resistance, load, shear, factors)
    if resistance.under_steel:
        check_plate_bearing(resistance, load.name, shear)
        if one is not None:
            check_block_shear(resistance, one, load, shear, factors)


def _axial(resistance: Resistance, load: JointLoad, factors: Modification) -> Check:
    fastener = resistance.fastener
    action = fastener.sheet.given(load.tension * KILO, "F_ax,Ed", "N", "Design tension")
    capacity, mode = resistance.group_in_tension(factors)
    rule = fastener.rules.head if mode == "head pull-through" else fastener.rules.withdrawal
    source = fastener.screw.facts["f_tens"].source if mode == "steel tension" else fastener.cite(rule)
    return against("axial", "Tension", load.name, action, capacity, source, remark=mode, cure=_CURES[mode])


def _combined(tension: Check, shear: float, shear_resistance: float) -> Check:
    utilisation = UNBOUNDED
    if tension.action and tension.resistance and shear_resistance:
        utilisation = bounded(groups.combined(tension.action, tension.resistance, shear, shear_resistance))
    title = "Shear and tension"
    return Check("combined", title, tension.load, None, None, "", utilisation, groups.COMBINED, cure=MORE_SCREWS)
