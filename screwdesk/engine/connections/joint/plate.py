"""The metal of a joint: its distances, and the screws bearing on a steel plate."""

from screwdesk.engine.calculation.results import Interpretation, Limit
from screwdesk.engine.calculation.sheet import Sheet, against
from screwdesk.engine.connections.joint.geometry import Seat
from screwdesk.engine.connections.joint.resistance import TIGHT_HOLE, Resistance
from screwdesk.engine.ec5 import plate
from screwdesk.engine.eta.spacing import A1, A2, A3, A4

HEAD_OVER_HOLE = Limit("hole", "d_0", "Hole under the head", upper=True)
BEARING = Interpretation(
    "The plate in bearing",
    "The screw bears with its core. The smallest edge distance and spacing count for every screw and every direction. "
    "Holes are taken as 1.1 d unless their diameter is given.",
)
IN_ALUMINIUM = Interpretation(
    "Distances in aluminium", "The assessment gives none, so those of a steel plate are taken, with holes d wide."
)


def _hole(resistance: Resistance) -> float:
    hole = resistance.joint.head_member.hole or TIGHT_HOLE * resistance.fastener.screw.d
    return resistance.sheet.given(hole, "d_0", "mm", "Hole in the plate")


def _require_distances(sheet: Sheet, seat: Seat, d_0: float) -> None:
    layout = seat.layout
    for limit, least, provided in (
        (A1, plate.LEAST_ALONG, layout.a1),
        (A2, plate.LEAST_ACROSS, layout.a2),
        (A3, plate.LEAST_EDGE, layout.end),
        (A4, plate.LEAST_EDGE, min(layout.edges)),
    ):
        if provided is not None:
            sheet.limit(limit, seat.part.role, least * d_0, provided, plate.DISTANCES)


def require_profile_distances(resistance: Resistance) -> None:
    resistance.sheet.interpret(IN_ALUMINIUM)
    _require_distances(resistance.sheet, resistance.geometry.point, resistance.fastener.d)


def require_plate_distances(resistance: Resistance) -> None:
    sheet, screw, d_0 = resistance.sheet, resistance.fastener.screw, _hole(resistance)
    _require_distances(sheet, resistance.geometry.head, d_0)
    if resistance.joint.head_member.hole is None:
        sheet.note(f"The holes in the plate must be smaller than {float(d_0):g} mm (1.1 d).")
    else:
        # Any overlap at all is no seat: the head must cover the hole with a tenth of d all round.
        seat = resistance.fastener.value("d_w" if "d_w" in screw.numbers else "d_h") - 0.2 * resistance.fastener.d
        sheet.limit(HEAD_OVER_HOLE, "head", seat, float(d_0), "geometry")


def check_plate_bearing(resistance: Resistance, load: str, shear: float) -> None:
    sheet, seat = resistance.sheet, resistance.geometry.head
    layout, d_0 = seat.layout, _hole(resistance)
    sheet.interpret(BEARING)
    edges = [each for each in (*layout.edges, layout.end) if each is not None]
    spacings = [each for each in (layout.a1, layout.a2 and layout.a2 - seat.stagger) if each is not None]
    edge = sheet.given(min(edges), "e", "mm", "Least edge distance in the plate")
    spacing = sheet.given(min(spacings), "p", "mm", "Least spacing in the plate") if spacings else None
    k_1, alpha_b = plate.across_factor(edge, spacing, d_0), plate.along_factor(edge, spacing, d_0)
    capacity = 0.0
    if k_1 > 0:
        f_u, d_i = sheet.strength(seat.part.material, "f_u"), resistance.fastener.value("d_i")
        if min(seat.rows, seat.per_row) == 1:
            alpha_b = plate.in_single_row(alpha_b, k_1)
        capacity = plate.bearing(resistance.n, k_1, alpha_b, f_u, d_i, resistance.t_1, sheet.factor("gamma_m2"))
    cure = "Take a thicker plate, or give the holes more room."
    sheet.check(against("plate-bearing", "Plate in bearing", load, shear, capacity, plate.BEARING, cure=cure))
