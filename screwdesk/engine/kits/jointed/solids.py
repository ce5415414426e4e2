"""A jointed member in space. In its own axes it lies along x, and its first screw passes the upper joint at 0."""

from screwdesk.engine.kits.inclined_screws.solids import screws_on
from screwdesk.engine.kits.jointed.geometry import Geometry
from screwdesk.engine.solids.members import about, box
from screwdesk.engine.solids.model import Screws, Solids
from screwdesk.engine.solids.space import WORLD, Frame, Step, X, every, shifted

SHOWN = 3  # depths of the section, from its first screw


def jointed_solids(shape: Geometry, frame: Frame = WORLD) -> Solids:
    stack = shape.stack
    midspan, wide = stack.span / 2 - shape.start, stack.a1_middle or 0
    length = -shape.end, 2 * midspan + shape.end
    members = {
        part.role: box(part.role, part.material, length, about(0, part.width), (block.bottom, block.top), frame)
        for part, block in ((host.part, host.block) for host in shape.hosts)
    }
    zones = (0, every(shape.close, stack.a1, X)), ((shape.close - 1) * stack.a1 + wide, every(shape.wide, wide, X))
    half = [
        screws._replace(start=shifted(screws.start, X, first))
        for joint in shape.joints
        for which, course in enumerate(joint)
        for first, step in zones
        if step.number and (screws := screws_on(course, members, stack.rows, which, step))
    ]
    whole = *half, *(_mirrored(each, midspan) for each in half)
    shown_to = SHOWN * max(sum(host.part.thickness for host in shape.hosts), stack.a1)
    placed = tuple(_placed(each, frame) for each in whole)
    return Solids(stack.connection.screw, tuple(members.values()), placed, shown_to=shown_to)


def _mirrored(screws: Screws, midspan: float) -> Screws:
    (x, y, z), (along, across, up), (row, *others) = screws.start, screws.axis, screws.steps
    steps = Step(row.number, (-row.by[0], 0, 0)), *others
    return screws._replace(start=(2 * midspan - x, y, z), axis=(-along, across, up), steps=steps)


def _placed(screws: Screws, frame: Frame) -> Screws:
    steps = tuple(Step(number, frame.outwards(by)) for number, by in screws.steps)
    return screws._replace(start=frame.world(screws.start), axis=frame.outwards(screws.axis), steps=steps)
