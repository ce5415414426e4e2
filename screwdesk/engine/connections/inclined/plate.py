"""Inclined screws through a steel plate: the plate's distances and bearing, and block shear of the timber."""

from screwdesk.engine.calculation.results import Interpretation
from screwdesk.engine.calculation.sheet import against
from screwdesk.engine.calculation.trace import sin, step
from screwdesk.engine.connections.inclined.geometry import Geometry
from screwdesk.engine.connections.inclined.inputs import Inclined
from screwdesk.engine.ec5 import brittle, plate
from screwdesk.engine.ec5.design_values import Modification
from screwdesk.engine.eta.fastener import Fastener
from screwdesk.engine.eta.spacing import A1, A2, A3, A4
from screwdesk.engine.kits.inclined_screws.truss import Truss

SLANTED_HOLES = Interpretation(
    "Slanted holes in a plate",
    "A hole counts as round, and as wide as a hole of 1.1 d is long in the plate's face. The screw bears with its "
    "core, and the smallest edge distance and spacing count for every screw.",
)
BLOCK_SHEAR = Interpretation(
    "Block shear at inclined screws",
    "The block is as deep as the screws reach, and ends where they pass the joint. Holes are d wide and d/sin α long.",
)


def _hole(connection: Inclined, fastener: Fastener) -> float:
    alpha = fastener.sheet.given(connection.inclination, "α", "°", "Screw axis to joint face")
    return step(1.1 * fastener.d / sin(alpha), "d_0", "mm", "Length of a slanted hole", "geometry")


def require_plate_distances(connection: Inclined, shape: Geometry, fastener: Fastener) -> None:
    sheet, d_0, (a1, a2, end, edges) = fastener.sheet, _hole(connection, fastener), shape.head.layout
    sheet.interpret(SLANTED_HOLES)
    sheet.note("Each head needs a seat square to its screw: a slanted countersink, or an angled washer.")
    multiples = (plate.LEAST_ALONG, plate.LEAST_ACROSS, plate.LEAST_EDGE, plate.LEAST_EDGE)
    for limit, multiple, provided in zip((A1, A2, A3, A4), multiples, (a1, a2, end, min(edges)), strict=True):
        if provided is not None:
            sheet.limit(limit, "head", multiple * d_0, provided, plate.DISTANCES)


def check_plate_bearing(connection: Inclined, shape: Geometry, truss: Truss, load: str, force: float) -> None:
    sheet, member, (a1, a2, end, edges) = truss.sheet, connection.head_member, shape.head.layout
    d_0 = _hole(connection, truss.fastener)
    e = sheet.given(min(*edges, edges[0] if end is None else end), "e", "mm", "Least edge distance in the plate")
    spacings = [each for each in (a1, a2) if each is not None]
    p = sheet.given(min(spacings), "p", "mm", "Least spacing in the plate") if spacings else None
    k_1, capacity = plate.across_factor(e, p, d_0), 0.0
    if k_1 > 0:
        t, f_u = sheet.given(member.thickness, "t_1", "mm", "The plate"), sheet.strength(member.material, "f_u")
        alpha_b, d_i = plate.along_factor(e, p, d_0), truss.fastener.value("d_i")
        capacity = plate.bearing(truss.n, k_1, alpha_b, f_u, d_i, t, sheet.factor("gamma_m2"))
    cure = "Take a thicker plate, or move the holes apart and from the edges."
    sheet.check(against("plate-bearing", "Plate in bearing", load, force, capacity, plate.BEARING, cure=cure))


def check_block_shear(
    connection: Inclined, shape: Geometry, fastener: Fastener, load: str, force: float, factors: Modification
) -> None:
    """For a force towards the timber's end, if it has one."""
    sheet, member, pattern, d = fastener.sheet, connection.point_member, connection.pattern, fastener.d
    if member.end is None:
        return
    sheet.interpret(BLOCK_SHEAR)
    given = sheet.given
    sine = sin(given(connection.inclination, "α", "°", "Screw axis to joint face"))
    depth = given(shape.point.runs[0].length, "l_2", "mm", "Screw in the point member") * sine
    along = given(shape.row_length + member.end, "L_v", "mm", "Farthest screw to the end")
    along = along - (given(pattern.per_row, "n_row", "", "Screws per row") - 0.5) * d / sine
    across = given(shape.rows.spread, "L_t", "mm", "Between the outer rows")
    across = across - (given(pattern.rows, "m", "", "Rows") - 1) * d
    a_net_t = step(across * depth if across > 0 else 0.0, "A_net,t", "mm²", "Area in tension", "EN 1995-1-1 (A.2)")
    a_net_v = step(2 * along * depth if along > 0 else 0.0, "A_net,v", "mm²", "Area in shear", "EN 1995-1-1 (A.3)")
    f_t0, f_v = sheet.strength(member.material, "f_t0"), sheet.strength(member.material, "f_v")
    capacity = factors.design(brittle.block_shear(a_net_t, f_t0, a_net_v, f_v), "F_bs,Rd", "Block shear")
    cure = "Spread the screws, or move them away from the end."
    sheet.check(against("block-shear", "Block shear", load, force, capacity, brittle.BLOCK_SHEAR, cure=cure))
