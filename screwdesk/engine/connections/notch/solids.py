"""A notched support in space. The notch's corner is at x = 0."""

from collections.abc import Iterator

from screwdesk.engine.calculation.results import Result
from screwdesk.engine.connections.notch.inputs import NotchedBeam
from screwdesk.engine.kits.connection import governing_load
from screwdesk.engine.kits.reinforcing.inputs import ROLE
from screwdesk.engine.kits.reinforcing.solids import screws_along, timber
from screwdesk.engine.solids.members import ON
from screwdesk.engine.solids.model import Force, Solids, kilonewtons
from screwdesk.engine.solids.space import Z


def solids(beam: NotchedBeam) -> Solids:
    member = timber(beam.member, underside=((-ON, beam.crack), (0, beam.crack), (0, 0)))
    return Solids(beam.screw, (member,), (screws_along([beam.crossing.path], beam.pattern, member),))


def forces(beam: NotchedBeam, result: Result) -> Iterator[Force]:
    load, support = governing_load(beam.loads, result), (-beam.notch.distance, 0, beam.crack)
    yield Force(ROLE, support, Z, kilonewtons(load.name, load.shear), pushes=True)
