"""A row of screws at 45°. The beam's end is at x = 0, and the screws point down and away from it."""

from typing import NamedTuple

from screwdesk.engine.calculation.trace import sin
from screwdesk.engine.connections.shear_reinforcement.inputs import ShearReinforcement
from screwdesk.engine.kits.reinforcing.geometry import Crossing, Path

ANGLE = 45


class Geometry(NamedTuple):
    paths: list[Path]
    crossing: Crossing  # of the last screw with the beam's axis; all are alike
    spacing: float  # square to the screws
    end: float  # from the middle of the first screw's thread
    past_axis: float  # how far the tips lie below the beam's axis


def geometry(beam: ShearReinforcement) -> Geometry:
    h = beam.member.depth
    middle_head = beam.zone.start + beam.zone.length / 2 - h / 2
    paths = [Path(beam.screw, (middle_head + x, h), -ANGLE, h) for x in beam.pattern.along]
    first = paths[0]
    past_axis = min(max(h / 2 - first.tip[1], 0), h / 2)
    end = first.at(first.thread.middle)[0]
    return Geometry(paths, paths[-1].across(h / 2), beam.pattern.a1 * sin(ANGLE), end, past_axis)
