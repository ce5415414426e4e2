"""The hole, its cracks and its screws. The hole's centre is at x = 0, and the support lies on the left.

Shear opens the lower corner on the support's side and the upper corner on the other. Reversed, it opens the other two.
"""

from typing import NamedTuple

from screwdesk.engine.calculation.trace import cos, sin
from screwdesk.engine.connections.hole.inputs import BeamWithHole
from screwdesk.engine.kits.reinforcing.geometry import Crossing, Path

CRACK_IN_CIRCLE = 0.15  # of the diameter, from the top or the bottom: where the 45° radius meets the edge


class Geometry(NamedTuple):
    bottom: float
    top: float
    cracks: tuple[float, float]  # the lower and the upper level
    usual: tuple[Crossing, Crossing]  # the left and the right screw, each at the crack nearer to its head
    reverse: tuple[Crossing, Crossing]  # the same screws at the other two corners
    spacing: float  # the least between two screws' axes, at this hole or the next
    beyond: float  # the least from a screw to the beam's end or the next hole


def geometry(beam: BeamWithHole) -> Geometry:
    hole, h, angle, end = beam.hole, beam.member.depth, beam.angle, beam.pattern.end
    length, depth = hole.size
    bottom = (h - depth) / 2 + hole.offset
    inset = CRACK_IN_CIRCLE * depth if hole.diameter else 0
    lower, upper = bottom + inset, bottom + depth - inset
    x, lean = length / 2 + end, cos(angle) / sin(angle)
    left = Path(beam.screw, (lower * lean - x, 0), 180 - angle, h)
    right = Path(beam.screw, (x - (h - upper) * lean, h), -angle, h)
    between = 2 * x * sin(angle) + (upper - lower) * cos(angle)
    spacings, ends = [between], [hole.to_end]
    if hole.to_next_hole is not None:
        spacings.append(abs((hole.to_next_hole + length) * sin(angle) - between))
        ends.append(hole.to_next_hole)
    return Geometry(
        bottom=bottom,
        top=bottom + depth,
        cracks=(lower, upper),
        usual=(left.across(lower), right.across(upper)),
        reverse=(left.across(upper), right.across(lower)),
        spacing=min(spacings),
        beyond=min(ends) - (max(-left.tip[0], right.tip[0]) - length / 2),
    )
