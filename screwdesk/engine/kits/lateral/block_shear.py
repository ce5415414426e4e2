"""Block and plug shear of the timber under a steel plate."""

from screwdesk.engine.calculation.results import Interpretation
from screwdesk.engine.calculation.sheet import OutsideScope, against
from screwdesk.engine.calculation.trace import cite, cos, indexed, minimum, step
from screwdesk.engine.ec5 import brittle
from screwdesk.engine.ec5.design_values import Modification
from screwdesk.engine.kits.lateral.group import Load
from screwdesk.engine.kits.lateral.resistance import Resistance
from screwdesk.engine.parts.materials import GRAINED
from screwdesk.language import _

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


def check_block_shear(resistance: Resistance, load: Load, factors: Modification) -> None:
    """Where the force points to the timber's end."""
    sheet, seat, d = resistance.sheet, resistance.group.point, resistance.fastener.d
    layout, material, t_2 = seat.layout, seat.part.material, resistance.reach(seat)
    to_end = load.shear and cos(seat.force_angle(load.heading)) > 0
    if layout.end is None or not (to_end and seat.reach) or seat.part.end_grain or material.kind not in GRAINED:
        return
    if seat.part.clt_edge:
        sheet.interpret(BLOCK_IN_CLT)
        raise OutsideScope(_("There is no rule for block shear in the edge of CLT"), brittle.BLOCK_SHEAR)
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
    if seat.part.layers:
        sheet.interpret(BLOCK_IN_CLT)
        along = [layer for layer in seat.part.layup if layer.along and layer.overlap(0, seat.reach)]
        material = min((layer.material for layer in along), key=lambda each: each.f_t0 or 0, default=material)
        depth = sum(layer.overlap(0, seat.reach) for layer in along)
        base, depth = 0.0, sheet.given(depth, "t_0", "mm", "Screw in layers along the member")
    one = resistance.one_screw(load.heading, bool(load.compression))
    areas = [
        cite(brittle.net_shear_area(mode, l_net_v, base, t_2, resistance.m_y, one.f_h2, d), index=mode)
        for mode in one.shear.modes
    ]
    a_net_t = step(l_net_t * depth, "A_net,t", "mm²", "Area in tension", "EN 1995-1-1 (A.2)")
    block = brittle.block_shear(
        a_net_t, sheet.strength(material, "f_t0"), minimum(*areas), sheet.strength(material, "f_v")
    )
    action = sheet.given(load.shear, "F_v,Ed", "N", "Design shear") * cos(resistance.force_angle(seat, load.heading))
    action = step(action, indexed("F_0,Ed", seat.part.tag), "N", "Force along the grain")
    capacity = factors.design(block, "F_bs,Rd", "Block or plug shear")
    cure = _("Spread the screws, or move them away from the end.")
    sheet.check(against("block-shear", _("Block shear"), load.name, action, capacity, brittle.BLOCK_SHEAR, cure=cure))
