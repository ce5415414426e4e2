"""A jointed beam in space. Its first screw passes the upper joint at the origin."""

from collections.abc import Iterator

from screwdesk.engine.calculation.results import Result
from screwdesk.engine.connections.jointed_beam.geometry import geometry
from screwdesk.engine.connections.jointed_beam.inputs import JointedBeam
from screwdesk.engine.kits.inclined_screws.solids import screws_on
from screwdesk.engine.solids.members import about, box
from screwdesk.engine.solids.model import Force, Screws, Solids
from screwdesk.engine.solids.space import Step, X, Z, every, shifted
from screwdesk.language import _

SHOWN = 3  # depths of the beam, from its first screw


def solids(beam: JointedBeam) -> Solids:
    shape, pattern = geometry(beam), beam.pattern
    midspan = beam.span / 2 - shape.start
    length = -shape.end, 2 * midspan + shape.end
    members = {
        part.role: box(part.role, part.material, length, about(0, part.width), (block.bottom, block.top))
        for part, block in ((host.part, host.block) for host in shape.hosts)
    }
    wide = pattern.a1_middle or 0
    zones = (0, every(shape.close, pattern.a1, X)), ((shape.close - 1) * pattern.a1 + wide, every(shape.wide, wide, X))
    left = [
        screws._replace(start=shifted(screws.start, X, first))
        for course in shape.courses
        for first, step in zones
        if step.number and (screws := screws_on(course, members, shape.rows, 0, step))
    ]
    screws_in_all = *left, *(_mirrored(each, midspan) for each in left)
    shown_to = max(SHOWN * sum(host.part.thickness for host in shape.hosts), SHOWN * pattern.a1)
    return Solids(beam.screw, tuple(members.values()), screws_in_all, shown_to=shown_to)


def _mirrored(screws: Screws, midspan: float) -> Screws:
    (x, y, z), (along, across, up), (row, *others) = screws.start, screws.axis, screws.steps
    steps = Step(row.number, (-row.by[0], 0, 0)), *others
    return screws._replace(start=(2 * midspan - x, y, z), axis=(-along, across, up), steps=steps)


def forces(beam: JointedBeam, result: Result) -> Iterator[Force]:
    shape = geometry(beam)
    lowest = shape.hosts[-1]
    yield Force(lowest.part.role, (-shape.start, 0, lowest.block.top), Z, _("Support"), pushes=True)
