"""Inclined screws in space. The joint is z = 0, the force runs along x, and the rows are centred on y = 0."""

from collections.abc import Iterator

from screwdesk.engine.calculation.results import Result
from screwdesk.engine.connections.inclined.inputs import Inclined, Member
from screwdesk.engine.kits.connection import governing_load
from screwdesk.engine.kits.inclined_screws.rows import Rows
from screwdesk.engine.solids import members
from screwdesk.engine.solids.members import ON, about, box
from screwdesk.engine.solids.model import Force, Screws, Solids, kilonewtons
from screwdesk.engine.solids.space import X, Y, Z, every, level, rising, shifted, turned

ACROSS = turned(90)


def solids(connection: Inclined) -> Solids:
    pattern, top, alpha = connection.pattern, connection.head_member, connection.inclination
    rows = Rows.of(pattern.rows, pattern.a2, connection.crossed, pattern.gap, connection.screw.d)
    length = (pattern.per_row - 1) * (pattern.a1 or 0)
    pair = _member("head", top, length, rows.spread), _member("point", connection.point_member, length, rows.spread)
    steps = every(pattern.per_row, pattern.a1, X), every(pattern.rows, pattern.a2, Y)
    screws = []
    for which, direction in enumerate((180 + alpha, -alpha) if connection.crossed else (180 + alpha,)):
        axis = rising(direction)
        start = shifted((0, which * rows.gap - rows.spread / 2, 0), axis, top.thickness / axis[2])
        screws.append(Screws(start, axis, pair, steps, top.standoff))
    return Solids(connection.screw, pair, tuple(screws))


def _member(role: str, member: Member, length: float, spread: float) -> members.Member:
    """The screws pass the joint over this `length` along x, and this `spread` across."""
    across, end = member.grain == "across", member.end or ON
    first, last = about(0, spread) if across else (0, length)
    x, z = ((first - end, ON), (0, member.thickness)) if role == "head" else ((-ON, last + end), (-member.thickness, 0))
    if across:
        solid = box(role, member.material, x, about(member.offset - length / 2, member.width), z, ACROSS)
    else:
        solid = box(role, member.material, x, about(-member.offset, member.width), z)
    return solid.glued(member.layers, Z if member.side == "face" else (0, -1, 0))._replace(
        bore=getattr(member, "hole", None)
    )


def forces(connection: Inclined, result: Result) -> Iterator[Force]:
    load, middle = governing_load(connection.loads, result), (0, 0, connection.head_member.thickness / 2)
    pushes = load.shear < 0
    yield Force("head", middle, level(180 * pushes), kilonewtons(load.name, load.shear), pushes)
