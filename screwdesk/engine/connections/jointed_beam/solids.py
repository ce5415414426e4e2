"""A jointed beam in space. Its first screw passes the upper joint at the origin."""

from collections.abc import Iterator

from screwdesk.engine.calculation.results import Result
from screwdesk.engine.connections.jointed_beam.geometry import geometry
from screwdesk.engine.connections.jointed_beam.inputs import JointedBeam
from screwdesk.engine.kits.jointed.solids import jointed_solids
from screwdesk.engine.solids.model import Force, Solids
from screwdesk.engine.solids.space import Z
from screwdesk.language import _


def solids(beam: JointedBeam) -> Solids:
    return jointed_solids(geometry(beam))


def forces(beam: JointedBeam, result: Result) -> Iterator[Force]:
    shape = geometry(beam)
    lowest = shape.hosts[-1]
    yield Force(lowest.part.role, (-shape.start, 0, lowest.block.top), Z, _("Support"), pushes=True)
