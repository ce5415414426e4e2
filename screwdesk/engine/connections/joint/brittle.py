"""Splitting and block shear of a joint's members."""

from screwdesk.engine.calculation.results import Check, Interpretation
from screwdesk.engine.calculation.sheet import OutsideScope, against
from screwdesk.engine.calculation.trace import cite, cos, indexed, maximum, minimum, sin, step
from screwdesk.engine.connections.joint.geometry import Seat
from screwdesk.engine.connections.joint.inputs import JointLoad
from screwdesk.engine.connections.joint.resistance import OneScrew, Resistance
from screwdesk.engine.ec5 import brittle
from screwdesk.engine.ec5.design_values import Modification
from screwdesk.engine.kits.connection import KILO
from screwdesk.engine.parts.materials import GRAINED

SPLITTING = Interpretation(
    "Splitting",
    "The width b is the screw's length in the member. The whole force across the grain acts, unless the member's shear "
    "is given; that counts as no less than half of it. The softwood formula serves for every timber.",
)
BLOCK_SHEAR = Interpretation(
    "Block and plug shear",
    "The force along the grain acts, and holes are d wide. Between a thin and a thick plate, the smaller of the two "
    "shear areas is taken.",
)
BLOCK_IN_CLT = Interpretation(
    "Block and plug shear in CLT",
    "Only the layers that run along the member count in tension. The base of the plug may lie in a cross layer, and "
    "does not count in shear. In the edge of CLT the check is outside scope.",
)


def check_splitting(resistance: Resistance, load: JointLoad, shear: float, factors: Modification) -> None:
    """In the member that it strains most."""
    geometry = resistance.geometry
    checks = [
        _splitting(resistance, seat, load, shear, member_shear, factors)
        for seat, member_shear in ((geometry.head, load.head_shear), (geometry.point, load.point_shear))
        if seat.part.material.kind in GRAINED and sin(seat.force_angle(load.heading))
    ]
    if checks:
        resistance.sheet.interpret(SPLITTING)
        resistance.sheet.check(max(checks, key=lambda check: check.utilisation))


def _splitting(
    resistance: Resistance, seat: Seat, load: JointLoad, shear: float, member_shear: float | None, factors: Modification
) -> Check:
    given, part = resistance.sheet.given, seat.part
    action = shear * sin(resistance.force_angle(seat, load.heading))
    if member_shear is not None:
        action = maximum(given(member_shear * KILO, "V_Ed", "N", f"Shear in the {part.role} member"), action / 2)
    action = step(action, "F_90,Ed", "N", f"Across the grain, {part.role} member", "EN 1995-1-1 (8.3)")
    right, left = seat.layout.edges
    unloaded_edge = right if sin(seat.force_angle(load.heading)) > 0 else left
    capacity = 0.0
    if 0 < unloaded_edge < part.width:
        b = given(seat.reach, indexed("b", part.tag), "mm", f"Screw in the {part.role} member")
        h = given(part.width, indexed("h", part.tag), "mm", f"Width, {part.role} member")
        h_e = given(part.width - unloaded_edge, indexed("h_e", part.tag), "mm", "Loaded edge to the farthest screw")
        capacity = factors.design(cite(brittle.splitting(b, h_e, h), index=part.tag), "F_90,Rd", "Splitting")
    cure = "Move the screws away from the loaded edge, or reinforce the member."
    remark = f"{part.role} member"
    return against(
        "splitting",
        "Splitting",
        load.name,
        action,
        capacity,
        brittle.SPLITTING,
        remark=remark,
        cure=cure,
        member=part.role,
    )


def check_block_shear(
    resistance: Resistance, one: OneScrew, load: JointLoad, shear: float, factors: Modification
) -> None:
    """Under a steel plate, where the force points to the timber's end."""
    sheet, seat, d, t_2 = resistance.sheet, resistance.geometry.point, resistance.fastener.d, resistance.t_2
    layout, material = seat.layout, seat.part.material
    if layout.end is None or cos(seat.force_angle(load.heading)) <= 0:
        return
    if seat.part.clt_edge:
        sheet.interpret(BLOCK_IN_CLT)
        raise OutsideScope("There is no rule for block shear in the edge of CLT", brittle.BLOCK_SHEAR)
    sheet.interpret(BLOCK_SHEAR)
    side = sheet.given(layout.end, "a_3,2", "mm", "End distance, point member") - d / 2
    if layout.a1 is not None:
        per_row = sheet.given(seat.per_row, "n_2", "", "Screws per row, point member")
        side += (per_row - 1) * (sheet.given(layout.a1, "a_1,2", "mm", "Spacing along the grain, point member") - d)
    across = 0.0
    if layout.a2 is not None:
        rows = sheet.given(seat.rows, "m_2", "", "Rows, point member")
        across = (rows - 1) * (sheet.given(layout.a2, "a_2,2", "mm", "Spacing across the grain, point member") - d)
    l_net_v = step(2 * side if side > 0 else 0.0, "L_net,v", "mm", "Length in shear", "EN 1995-1-1 (A.4)")
    l_net_t = step(across if across > 0 else 0.0, "L_net,t", "mm", "Length in tension", "EN 1995-1-1 (A.5)")
    base, depth = l_net_t, t_2
    if layers := resistance.joint.point_member.layers:
        sheet.interpret(BLOCK_IN_CLT)
        base, depth = (
            0.0,
            sheet.given(_depth_along(layers, seat.reach), "t_0", "mm", "Screw in layers along the member"),
        )
    areas = [
        cite(brittle.net_shear_area(mode, l_net_v, base, t_2, resistance.m_y, one.f_h2, d), index=mode)
        for mode in one.shear.modes
    ]
    a_net_t = step(l_net_t * depth, "A_net,t", "mm²", "Area in tension", "EN 1995-1-1 (A.2)")
    block = brittle.block_shear(
        a_net_t, sheet.strength(material, "f_t0"), minimum(*areas), sheet.strength(material, "f_v")
    )
    action = step(shear * cos(resistance.force_angle(seat, load.heading)), "F_0,Ed", "N", "Along the grain")
    capacity = factors.design(block, "F_bs,Rd", "Block or plug shear")
    cure = "Spread the screws, or move them away from the end."
    sheet.check(against("block-shear", "Block shear", load.name, action, capacity, brittle.BLOCK_SHEAR, cure=cure))


def _depth_along(layers: tuple[float, ...], reach: float) -> float:
    """How much of the screw lies in the first layer, the third, and so on."""
    return sum(max(0.0, min(layers[index], reach - sum(layers[:index]))) for index in range(0, len(layers), 2))
