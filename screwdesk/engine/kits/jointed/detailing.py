"""Scope, spacings and distances of a jointed member's screws."""

from screwdesk.engine.calculation.results import Interpretation, Limit
from screwdesk.engine.calculation.trace import sin
from screwdesk.engine.eta import sizes, spacing
from screwdesk.engine.eta.fastener import Fastener
from screwdesk.engine.eta.scope import OWN_LIMIT
from screwdesk.engine.kits.inclined_screws.course import Run
from screwdesk.engine.kits.inclined_screws.detailing import DISTANCES, check_course
from screwdesk.engine.kits.inclined_screws.rows import SCREWS, require_crossing
from screwdesk.engine.kits.jointed.geometry import Geometry
from screwdesk.language import N_

FIRST_SCREW = Limit("first-screw", "x_1", "Support to the first screw", upper=True)
IN_A_ROW = Limit("row", "n_row", "Screws in a row, up to midspan", unit="")
WIDEST = Limit("a1-middle", "s_max", "Spacing in the middle", upper=True)
ACTING_WIDTH = Limit("acting-width", "b_ef", "Width that acts with the other parts", upper=True)
BETWEEN_TIPS = Limit("between-tips", "c_t", "Depth between the tips from both sides")

WHOLE_LENGTH = Interpretation(
    "Screws along a jointed member",
    "Annex B needs a joint along the whole span. ScrewDesk's own limits are a first screw within one spacing or a "
    "twentieth of the span from the support, and three screws in a row up to midspan, or four in a column. Screws "
    "from both sides may not reach past each other, unless those of a column stand at 90° and half a spacing apart. "
    "At 90°, the end counts as loaded in every part.",
)
SHEAR_LAG = Interpretation(
    "A wide part of a jointed member",
    "Annex B lets the whole width act. ScrewDesk's own limit is a part wider than its neighbour by a tenth of the "
    "span, as EN 1995-1-1 Table 9.1 has it for plywood. Of a wider part, enter the width that acts.",
)


def require_details(shape: Geometry, fastener: Fastener, least_in_a_row: int) -> None:
    sheet, stack = fastener.sheet, shape.stack
    sheet.interpret(WHOLE_LENGTH)
    for course in shape.courses:
        check_course(fastener, course)
        for run in course.runs:
            _require_distances(shape, fastener, run)
        narrow, wide = sorted((run.host.part for run in course.runs), key=lambda part: part.width)
        if wide.width > narrow.width:
            sheet.interpret(SHEAR_LAG)
            sheet.limit(ACTING_WIDTH, wide.role, narrow.width + stack.span / 10, wide.width, OWN_LIMIT)
    require_crossing(fastener, stack.rows, stack.a1 * sin(stack.inclination))
    if len(shape.joints) > 1 and not shape.stagger:
        upper, lower = (joint[0].tip[1] for joint in shape.joints)
        sheet.limit(BETWEEN_TIPS, "point", 0, upper - lower, "geometry")
    sheet.limit(FIRST_SCREW, SCREWS, max(stack.a1, stack.span / 20), shape.start, OWN_LIMIT)
    sheet.limit(IN_A_ROW, SCREWS, least_in_a_row, shape.per_half, OWN_LIMIT)
    if stack.a1_middle:
        sheet.limit(WIDEST, SCREWS, 4 * sheet.given(stack.a1, "s", "mm"), stack.a1_middle, "EN 1995-1-1 9.1.3")
    sheet.figure("first-screw", "From the support to the first screw, at the joint", shape.start, "mm", "geometry")


def _require_distances(shape: Geometry, fastener: Fastener, run: Run) -> None:
    part, stack = run.host.part, shape.stack
    a1 = shape.stagger if shape.stagger and part.role == "point" else stack.a1 * sin(stack.inclination)
    layout = spacing.Layout(a1, stack.rows.a2, shape.end + run.centroid[0], stack.rows.edges(part.width))
    if stack.inclination == 90:
        spacing.require_for_shear(fastener, part, layout, 0, "")
    else:
        fastener.sheet.interpret(DISTANCES)
        fastener.sheet.rename("a1", part.role, symbol="a_1,⊥")
        spacing.require_for_axial_load(fastener, part, layout)
    sizes.require_thickness(fastener, part, layout.edges[0])
    fastener.sheet.rename("thickness", part.role, symbol="h", title=N_("Depth"))
