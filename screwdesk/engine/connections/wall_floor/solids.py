"""A few bays of a floor on a wall in space. Between two walls the joint stands upright."""

from collections.abc import Iterator

from screwdesk.engine.calculation.results import Result
from screwdesk.engine.calculation.trace import cos, sin
from screwdesk.engine.connections.wall_floor.geometry import WALL, geometry
from screwdesk.engine.connections.wall_floor.inputs import WallFloor
from screwdesk.engine.kits.connection import governing_load
from screwdesk.engine.kits.lines import kilonewtons_per_metre
from screwdesk.engine.kits.panels.solids import bays
from screwdesk.engine.solids.members import ON, box
from screwdesk.engine.solids.model import Force, Screws, Solids
from screwdesk.engine.solids.space import WORLD, Frame, X, Y, Z, every, scaled

STANDING = Frame(Z, (-1, 0, 0), (0, -1, 0))


def frame_of(job: WallFloor) -> Frame:
    """The axes of the geometry."""
    return WORLD if job.floor else STANDING


def solids(job: WallFloor) -> Solids:
    shape, frame, pattern, t = geometry(job), frame_of(job), job.pattern, job.cover.thickness
    cover = box(shape.cover.role, job.cover.material, (0, ON), (max(shape.edge, -ON), ON), (0, t), frame)
    cover = cover._replace(along=Y if job.runs_across(job.cover) else X).glued(job.cover.layers, Z)
    wall = box(WALL, job.wall.material, (0, ON), (0, job.wall.thickness), (-(job.wall.depth or ON), 0), frame)
    wall = wall._replace(along=Z if job.runs_across(job.wall) else X).glued(job.wall.layers, scaled(Y, -1))
    overlap = 2 * t * cos(job.angle) / sin(job.angle) if job.leaning == "along" else 0
    steps = bays(pattern, job.length, job.ways, frame.x, overlap), every(pattern.rows, pattern.a2, frame.y)
    arrays = []
    for way in range(job.ways):
        lean, down = -cos(job.angle) if way else cos(job.angle), sin(job.angle)
        dx, dy = (lean, 0.0) if job.leaning == "along" else (0.0, lean)
        x, y = pattern.end + way * pattern.spacing, shape.position + shape.rows.planes(way)[0]
        start = x - dx * t / down, y - dy * t / down, t
        arrays.append(Screws(frame.world(start), frame.outwards((dx, dy, -down)), (cover, wall), steps))
    return Solids(job.screw, (cover, wall), tuple(arrays), stretch=True)


def forces(job: WallFloor, result: Result) -> Iterator[Force]:
    """The force out of plane acts on the wall, and the others on what lies on it."""
    shape, frame, load = geometry(job), frame_of(job), governing_load(job.loads, result)
    x, t = job.pattern.end + job.pattern.spacing / 2, job.cover.thickness
    for size, role, z, way, pushes in (
        (load.shear, shape.cover.role, t / 2, X, load.shear > 0),
        (load.uplift, shape.cover.role, t / 2, Z, load.uplift < 0),
        (load.out_of_plane, WALL, -(job.wall.depth or 2 * t) / 2, scaled(Y, -1), load.out_of_plane < 0),
    ):
        if size:
            at, direction = frame.world((x, shape.position, z)), frame.outwards(scaled(way, 1 if size > 0 else -1))
            yield Force(role, at, direction, kilonewtons_per_metre(load.name, size), pushes)
