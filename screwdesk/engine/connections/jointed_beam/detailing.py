"""Scope, spacings and distances of a jointed beam's screws."""

from screwdesk.engine.calculation.results import Interpretation, Limit
from screwdesk.engine.calculation.trace import sin
from screwdesk.engine.connections.jointed_beam.geometry import Geometry
from screwdesk.engine.connections.jointed_beam.inputs import JointedBeam
from screwdesk.engine.eta import sizes, spacing
from screwdesk.engine.eta.fastener import Fastener
from screwdesk.engine.eta.scope import OWN_LIMIT
from screwdesk.engine.kits.inclined_screws.course import Run
from screwdesk.engine.kits.inclined_screws.detailing import DISTANCES, check_course
from screwdesk.engine.kits.inclined_screws.rows import SCREWS

FIRST_SCREW = Limit("first-screw", "x_1", "Support to the first screw", upper=True)
IN_A_ROW = Limit("row", "n_row", "Screws in a row, up to midspan", unit="")
WIDEST = Limit("a1-middle", "s_max", "Spacing in the middle", upper=True)
ACTING_WIDTH = Limit("acting-width", "b_ef", "Width that acts with the beam", upper=True)
BETWEEN_TIPS = Limit("between-tips", "c_t", "Depth between the tips from above and below")

WHOLE_LENGTH = Interpretation(
    "Screws along a jointed beam",
    "Annex B needs a joint along the whole span. ScrewDesk's own limits are a first screw within one spacing or a "
    "twentieth of the span from the support, and three screws in a row up to midspan. Screws from above and from below "
    "may not reach past each other. At 90°, the beam's end counts as loaded in every part.",
)
SHEAR_LAG = Interpretation(
    "A wide part of a jointed beam",
    "Annex B lets the whole width act. ScrewDesk's own limit is a part wider than its neighbour by a tenth of the "
    "span, as EN 1995-1-1 Table 9.1 has it for plywood. Of a wider part, enter the width that acts.",
)


def require_details(beam: JointedBeam, shape: Geometry, fastener: Fastener) -> None:
    sheet, pattern = fastener.sheet, beam.pattern
    sheet.interpret(WHOLE_LENGTH)
    for course in shape.courses:
        check_course(fastener, course)
        for run in course.runs:
            _require_distances(beam, shape, fastener, run)
        narrow, wide = sorted((run.host.part for run in course.runs), key=lambda part: part.width)
        if wide.width > narrow.width:
            sheet.interpret(SHEAR_LAG)
            sheet.limit(ACTING_WIDTH, wide.role, narrow.width + beam.span / 10, wide.width, OWN_LIMIT)
    if beam.bottom_member:
        upper, lower = (course.tip[1] for course in shape.courses)
        sheet.limit(BETWEEN_TIPS, "point", 0, upper - lower, "geometry")
    sheet.limit(FIRST_SCREW, SCREWS, max(pattern.a1, beam.span / 20), shape.start, OWN_LIMIT)
    sheet.limit(IN_A_ROW, SCREWS, 3, shape.per_half, OWN_LIMIT)
    if pattern.a1_middle:
        sheet.limit(WIDEST, SCREWS, 4 * sheet.given(pattern.a1, "s", "mm"), pattern.a1_middle, "EN 1995-1-1 9.1.3")


def _require_distances(beam: JointedBeam, shape: Geometry, fastener: Fastener, run: Run) -> None:
    part, a1 = run.host.part, beam.pattern.a1 * sin(beam.inclination)
    layout = spacing.Layout(a1, shape.rows.a2, shape.end + run.centroid[0], shape.rows.edges(part.width))
    if beam.inclination == 90:
        spacing.require_for_shear(fastener, part, layout, 0, "")
    else:
        fastener.sheet.interpret(DISTANCES)
        spacing.require_for_axial_load(fastener, part, layout)
    sizes.require_thickness(fastener, part)
