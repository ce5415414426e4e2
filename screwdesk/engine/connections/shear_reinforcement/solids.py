"""Shear reinforcement in space. The beam's end is at x = 0."""

from collections.abc import Iterator

from screwdesk.engine.calculation.results import Result
from screwdesk.engine.connections.shear_reinforcement.geometry import geometry
from screwdesk.engine.connections.shear_reinforcement.inputs import ShearReinforcement
from screwdesk.engine.kits.connection import governing_load
from screwdesk.engine.kits.reinforcing.inputs import ROLE
from screwdesk.engine.kits.reinforcing.solids import screws_along, timber
from screwdesk.engine.solids.model import Force, Solids, kilonewtons
from screwdesk.engine.solids.space import Z


def solids(beam: ShearReinforcement) -> Solids:
    member = timber(beam.member, 0)
    return Solids(beam.screw, (member,), (screws_along(geometry(beam).paths, beam.pattern, member),))


def forces(beam: ShearReinforcement, result: Result) -> Iterator[Force]:
    load, h = governing_load(beam.loads, result), beam.member.depth
    before = max(beam.zone.start - h / 2, beam.zone.start / 2), 0, h / 2
    yield Force(ROLE, before, Z, kilonewtons(load.name, load.shear), pushes=True)
