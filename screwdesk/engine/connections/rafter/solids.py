"""A rafter on its support in space. The roof rises along x, and the eaves run along y."""

from collections.abc import Iterator

from screwdesk.engine.calculation.results import Result
from screwdesk.engine.connections.rafter.geometry import (
    RAFTER,
    SUPPORT,
    Geometry,
    geometry,
    rafter_outline,
    support_outline,
)
from screwdesk.engine.connections.rafter.inputs import Rafter
from screwdesk.engine.kits.connection import governing_load
from screwdesk.engine.solids.members import ON, Member, about
from screwdesk.engine.solids.model import Force, Screws, Solids, kilonewtons
from screwdesk.engine.solids.space import Frame, X, Y, Z, every, pitched, rising, scaled
from screwdesk.language import N_


def solids(job: Rafter) -> Solids:
    shape, pattern = geometry(job), job.pattern
    plane, lengthwise = _frames(job, shape)
    profile = tuple(rafter_outline(job, shape, -ON, ON))
    name = N_("Purlin or batten") if job.is_purlin else N_("Rafter")
    rafter = Member(RAFTER, job.rafter.material, profile, about(0, job.rafter.width), lengthwise, name=name)
    support = Member(SUPPORT, job.support.material, support_outline(job, shape), (-ON, job.support.end or ON), plane, Y)
    (x, z), axis = shape.courses[0].entry, plane.outwards(rising(shape.square - 90))
    steps = every(pattern.per_row, pattern.a1, lengthwise.x), every(pattern.rows, pattern.a2, plane.y)
    screws = Screws(plane.world((x, shape.rows.planes()[0], z)), axis, (rafter, support), steps)
    return Solids(job.screw, (rafter, support), (screws,))


def _frames(job: Rafter, shape: Geometry) -> tuple[Frame, Frame]:
    """Of the geometry's plane, and of the rafter."""
    slope = pitched(job.pitch)
    if job.is_purlin:
        across = Frame(Y, scaled(slope.x, -1), slope.z)
        return across, across
    return pitched(shape.tilt), slope


def forces(job: Rafter, result: Result) -> Iterator[Force]:
    shape, load = geometry(job), governing_load(job.loads, result)
    x, z = shape.courses[len(shape.courses) // 2].in_head.centroid
    at = _frames(job, shape)[0].world((x, 0, z))
    for size, way in ((load.uplift, Z), (load.thrust, scaled(X, -1)), (load.along, Y)):
        if size:
            yield Force(RAFTER, at, scaled(way, 1 if size > 0 else -1), kilonewtons(load.name, size), size < 0)
