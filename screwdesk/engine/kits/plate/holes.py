"""The holes of a plate: their size, their distances and their countersinks."""

from typing import NamedTuple

from screwdesk.engine.calculation.results import Interpretation, Limit
from screwdesk.engine.calculation.sheet import Sheet
from screwdesk.engine.calculation.trace import maximum, sin, step
from screwdesk.engine.ec5 import plate as ec3
from screwdesk.engine.eta.fastener import Fastener
from screwdesk.engine.eta.spacing import A1, A2, A3, A4, Layout
from screwdesk.engine.parts.members import Part
from screwdesk.language import _

HOLE = Limit("hole", "d_0", "Hole in the plate", upper=True)
COUNTERSINK = Limit("countersink", "t", "Plate thickness for the countersunk heads")
SEAT = 0.2  # in d: the head covers its hole with a tenth of d all round
USUAL_CONE = 90

FLUSH = Interpretation(
    "Countersunk heads in steel",
    "The head lies flush, so the plate must hold its cone, less a washer's thickness. The cone has 90° unless "
    "the catalogue gives its angle. In bearing, the plate loses half the depth of the countersink.",
)
SLANTED = Interpretation(
    "Slanted holes in a plate",
    "For distances and bearing, a hole counts as round, and as wide as it is long in the plate's face.",
)


class Plate(NamedTuple):
    """Its rows run along it, and `layout` is measured between the centres of its holes."""

    part: Part
    layout: Layout
    rows: int
    per_row: int
    hole: float | None = None  # as drilled, if the user gives it
    stagger: float = 0
    inclination: float = 90  # from the screws' axes to the plate's face
    standoff: float = 0  # the screw's length above the plate, in a washer that the catalogue does not know

    def clamps(self, d: float) -> bool:
        return self.hole is None or round(self.hole / d, 9) < ec3.TIGHT_HOLE


def hole_width(fastener: Fastener, plate: Plate) -> float:
    return fastener.sheet.given(plate.hole or ec3.TIGHT_HOLE * fastener.screw.d, "d_0", "mm", "Hole in the plate")


def hole_length(fastener: Fastener, plate: Plate) -> float:
    if plate.inclination == 90:
        return hole_width(fastener, plate)
    fastener.sheet.interpret(SLANTED)
    alpha = fastener.sheet.given(plate.inclination, "α", "°", "Screw axis to joint face")
    return step(hole_width(fastener, plate) / sin(alpha), "l_0", "mm", "Length of a slanted hole", "geometry")


def seat_diameter(fastener: Fastener) -> float:
    """Of what rests on the plate."""
    return fastener.value("d_w" if "d_w" in fastener.screw.numbers else "d_h")


def countersink(fastener: Fastener, plate: Plate) -> float:
    """How deep the heads sink into the plate."""
    screw = fastener.screw
    if screw.head != "countersunk" or plate.standoff:
        return 0.0
    fastener.sheet.interpret(FLUSH)
    usual = fastener.sheet.given(USUAL_CONE, "ω", "°", "Angle of the countersunk head")
    cone = fastener.value("head_angle") if "head_angle" in screw.numbers else usual
    depth = ec3.countersink(fastener.value("d_h"), fastener.d, cone)
    if "t_w" in screw.numbers:
        return step(maximum(depth - fastener.value("t_w"), 0), "t_k,w", "mm", "Cone below the washer", "geometry")
    return depth


def require_holes(fastener: Fastener, plate: Plate) -> None:
    """All that a plate needs whatever its load."""
    sheet, role = fastener.sheet, plate.part.role
    require_distances(sheet, role, plate.layout, hole_length(fastener, plate))
    if plate.hole is None:
        size = ec3.TIGHT_HOLE * fastener.screw.d
        sheet.condition(_("The holes in the plate must be smaller than {size:g} mm (1.1 d).", size=size))
    else:
        sheet.condition(_("The holes in the plate must be no larger than {size:g} mm.", size=plate.hole))
        sheet.limit(HOLE, role, fastener.d + ec3.MOST_CLEARANCE, plate.hole, ec3.HOLES)
        sheet.limit(HOLE, role, seat_diameter(fastener) - SEAT * fastener.d, plate.hole, "geometry")
    if depth := countersink(fastener, plate):
        sheet.limit(COUNTERSINK, role, depth, plate.part.thickness, "geometry")
        sheet.condition(_("Countersink the holes in the plate, so that the heads lie flush."))
    if plate.inclination != 90:
        sheet.condition(_("Each head needs a seat square to its screw: a slanted countersink, or an angled washer."))


def require_distances(sheet: Sheet, role: str, layout: Layout, d_0: float) -> None:
    for limit, least, provided in (
        (A1, ec3.LEAST_ALONG, layout.a1),
        (A2, ec3.LEAST_ACROSS, layout.a2),
        (A3, ec3.LEAST_EDGE, layout.end),
        (A4, ec3.LEAST_EDGE, min(layout.edges)),
    ):
        if provided is not None:
            sheet.limit(limit, role, least * d_0, provided, ec3.DISTANCES)
