"""The sizes and places of holes that are covered."""

from screwdesk.engine.calculation.results import ROUNDING, Interpretation
from screwdesk.engine.calculation.sheet import Sheet
from screwdesk.engine.connections.hole.geometry import Geometry
from screwdesk.engine.connections.hole.inputs import BeamWithHole
from screwdesk.engine.eta.scope import OWN_LIMIT
from screwdesk.language import N_, _

SIZE_AND_PLACE = Interpretation(
    "Size and place of a hole",
    "No assessment limits them. ScrewDesk's own limits follow German practice. The hole is at most 0.3 h deep, and at "
    "most h and 2.5 times its depth long. Each chord keeps 0.25 h. The least clear distances are h/2 to a support, h "
    "to the end of the beam, and the larger of h and 300 mm between holes.",
)


def check_size_and_place(beam: BeamWithHole, shape: Geometry, sheet: Sheet) -> None:
    sheet.interpret(SIZE_AND_PLACE)
    hole, h = beam.hole, beam.member.depth
    length, depth = hole.size
    for reason, size, most in (
        (N_("The hole's depth is {size:g} mm, and may be at most {most:g} mm"), depth, 0.3 * h),
        (N_("The hole's length is {size:g} mm, and may be at most {most:g} mm"), length, min(h, 2.5 * depth)),
    ):
        if size > most + ROUNDING:
            sheet.outside(_(reason, size=size, most=most), OWN_LIMIT)
    chord = min(shape.bottom, h - shape.top)
    for reason, distance, least in (
        (N_("The hole is {distance:g} mm from the nearer edge of the beam, and needs {least:g} mm"), chord, 0.25 * h),
        (N_("The hole is {distance:g} mm from the support, and needs {least:g} mm"), hole.to_support, h / 2),
        (N_("The hole is {distance:g} mm from the beam's end, and needs {least:g} mm"), hole.to_end, h),
        (N_("The hole is {distance:g} mm from the next hole, and needs {least:g} mm"), hole.to_next_hole, max(h, 300)),
    ):
        if distance is not None and distance < least - ROUNDING:
            sheet.outside(_(reason, distance=distance, least=least), OWN_LIMIT)
