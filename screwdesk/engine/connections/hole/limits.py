"""The sizes and places of holes that are covered."""

from screwdesk.engine.calculation.results import ROUNDING, Interpretation
from screwdesk.engine.calculation.sheet import Sheet
from screwdesk.engine.connections.hole.geometry import Geometry
from screwdesk.engine.connections.hole.inputs import BeamWithHole
from screwdesk.engine.eta.scope import OWN_LIMIT

SIZE_AND_PLACE = Interpretation(
    "Size and place of a hole",
    "The assessments set no limit, so these are ScrewDesk's own. The hole is at most 0.3 h deep, and at most h and 2.5 "
    "times its depth long. Each chord keeps 0.25 h. The hole stands h/2 from a support, h from the beam's end, and h "
    "but at least 300 mm from the next hole.",
)


def check_size_and_place(beam: BeamWithHole, shape: Geometry, sheet: Sheet) -> None:
    sheet.interpret(SIZE_AND_PLACE)
    hole, h = beam.hole, beam.member.depth
    length, depth = hole.size
    for what, value, most in (("depth", depth, 0.3 * h), ("length", length, min(h, 2.5 * depth))):
        if value > most + ROUNDING:
            sheet.outside(f"The hole's {what} is {value:g} mm, and may be at most {most:g} mm", OWN_LIMIT)
    for what, distance, least in (
        ("the nearer edge of the beam", min(shape.bottom, h - shape.top), 0.25 * h),
        ("the support", hole.to_support, h / 2),
        ("the beam's end", hole.to_end, h),
        ("the next hole", hole.to_next_hole, max(h, 300)),
    ):
        if distance is not None and distance < least - ROUNDING:
            sheet.outside(f"The hole is {distance:g} mm from {what}, and needs {least:g} mm", OWN_LIMIT)
