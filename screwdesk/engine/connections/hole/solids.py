"""A beam with a hole in space. The hole's centre is at x = 0, and the support lies towards −x."""

from collections.abc import Iterator

from screwdesk.engine.calculation.results import Result
from screwdesk.engine.connections.hole.geometry import geometry
from screwdesk.engine.connections.hole.inputs import BeamWithHole
from screwdesk.engine.kits.connection import governing_load
from screwdesk.engine.kits.reinforcing.inputs import ROLE
from screwdesk.engine.kits.reinforcing.solids import screws_along, timber
from screwdesk.engine.solids.members import Hole
from screwdesk.engine.solids.model import Force, Solids, kilonewtons
from screwdesk.engine.solids.space import DOWN, Z


def solids(beam: BeamWithHole) -> Solids:
    shape, hole, (length, depth) = geometry(beam), beam.hole, beam.hole.size
    opening = Hole((0, (shape.bottom + shape.top) / 2), length, None if hole.diameter else depth)
    member = timber(beam.member, -length / 2 - hole.to_end, holes=[opening])
    return Solids(beam.screw, (member,), tuple(screws_along([each.path], beam.pattern, member) for each in shape.usual))


def forces(beam: BeamWithHole, result: Result) -> Iterator[Force]:
    load, h = governing_load(beam.loads, result), beam.member.depth
    beside, up = (-beam.hole.size[0] / 2 - min(beam.hole.to_end, h / 2), 0, h / 2), load.shear >= 0
    yield Force(ROLE, beside, Z if up else DOWN, kilonewtons(load.name, load.shear), pushes=up)
