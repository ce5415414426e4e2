"""Inclined screws through a steel plate: the plate itself, and block shear of the timber."""

from screwdesk.engine.calculation.results import Interpretation
from screwdesk.engine.calculation.sheet import OutsideScope, against
from screwdesk.engine.calculation.trace import sin, step
from screwdesk.engine.connections.inclined.geometry import Geometry
from screwdesk.engine.connections.inclined.inputs import Inclined, InclinedLoad
from screwdesk.engine.connections.inclined.members import Members
from screwdesk.engine.ec5 import brittle
from screwdesk.engine.ec5.design_values import Modification
from screwdesk.engine.eta.fastener import Fastener
from screwdesk.engine.kits.inclined_screws.truss import design_shear
from screwdesk.engine.kits.plate import strength
from screwdesk.engine.kits.plate.holes import Plate
from screwdesk.language import _

BLOCK_SHEAR = Interpretation(
    "Block shear at inclined screws",
    "The block is as deep as the screws reach, and ends where they pass the joint. Holes are d wide and d/sin α long. "
    "In CLT, only the layers along the member count.",
)


def plate_of(connection: Inclined, shape: Geometry) -> Plate:
    member, pattern = connection.head_member, connection.pattern
    return Plate(
        shape.head.host.part,
        shape.head.layout,
        pattern.rows,
        pattern.per_row,
        member.hole,
        inclination=connection.inclination,
        standoff=member.standoff,
    )


def check_plate(members: Members, load: InclinedLoad, factors: Modification) -> None:
    connection, shape, truss = members.connection, members.shape, members.truss
    sheet, fastener, plate = truss.sheet, truss.fastener, plate_of(connection, shape)
    force = design_shear(sheet, load.shear)
    sheet.check(strength.bearing(fastener, plate, load.name, force))
    if pull := members.tension(connection.head_member, shape.head, load):
        sheet.check(strength.tension(fastener, plate, load.name, pull))
    if load.shear < 0:
        return
    if tearing := strength.block_tearing(fastener, plate, load.name, force):
        sheet.check(tearing)
    sheet.check(strength.punching(fastener, plate, load.name, truss.axial_force(force)))
    if not shape.point.across:
        _check_block_shear(connection, shape, fastener, load.name, force, factors)


def _check_block_shear(
    connection: Inclined, shape: Geometry, fastener: Fastener, load: str, force: float, factors: Modification
) -> None:
    """For a force towards the timber's end, if it has one."""
    sheet, member, pattern, d = fastener.sheet, connection.point_member, connection.pattern, fastener.d
    if member.end is None:
        return
    if shape.point.host.part.clt_edge:
        raise OutsideScope(_("There is no rule for block shear in the edge of CLT"), brittle.BLOCK_SHEAR)
    sheet.interpret(BLOCK_SHEAR)
    given = sheet.given
    sine = sin(given(connection.inclination, "α", "°", "Screw axis to joint face"))
    depth = given(shape.point.runs[0].length, "l_2", "mm", "Screw in the point member") * sine
    if layup := shape.point.host.part.layup:
        within = sum(layer.overlap(0, float(depth)) for layer in layup if layer.along)
        depth = given(within, "t_0", "mm", "Screw in layers along the member")
    along = given(shape.row_length + member.end, "L_v", "mm", "Farthest screw to the end")
    along = along - (given(pattern.per_row, "n_row", "", "Screws per row") - 0.5) * d / sine
    across = given(shape.rows.spread, "L_t", "mm", "Between the outer rows")
    across = across - (given(pattern.rows, "m", "", "Rows") - 1) * d
    a_net_t = step(across * depth if across > 0 else 0.0, "A_net,t", "mm²", "Area in tension", "EN 1995-1-1 (A.2)")
    a_net_v = step(2 * along * depth if along > 0 else 0.0, "A_net,v", "mm²", "Area in shear", "EN 1995-1-1 (A.3)")
    f_t0, f_v = sheet.strength(member.material, "f_t0"), sheet.strength(member.material, "f_v")
    capacity = factors.design(brittle.block_shear(a_net_t, f_t0, a_net_v, f_v), "F_bs,Rd", "Block shear")
    cure = _("Spread the screws, or move them away from the end.")
    sheet.check(against("block-shear", _("Block shear"), load, force, capacity, brittle.BLOCK_SHEAR, cure=cure))
