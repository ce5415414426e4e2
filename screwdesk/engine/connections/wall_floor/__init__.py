"""A floor of CLT on a wall, or two walls at a corner or a tee."""

from screwdesk.engine.connections.wall_floor.checks import calculate
from screwdesk.engine.connections.wall_floor.drawing import draw
from screwdesk.engine.connections.wall_floor.inputs import WallFloor
from screwdesk.engine.connections.wall_floor.solids import forces, solids
from screwdesk.engine.kits.connection import ConnectionType, Job
from screwdesk.engine.parts.assessment import LATERAL_SCREWS
from screwdesk.language import N_, _

_ANGLES = {
    "straight": N_("Square to the face"),
    "along": N_("{angle:g}° to the face, leaning along the wall one way and the other in turn"),
    "across": N_("{angle:g}° to the face, leaning across the wall one way and the other in turn"),
}

TYPE = ConnectionType(
    title=N_("Floor on a wall, or wall to wall"),
    summary=N_("A CLT floor on a wall, or CLT walls at a corner or a tee, with straight or inclined screws"),
    job=Job.FLOORS_AND_WALLS,
    order=7,
    use=LATERAL_SCREWS,
    model=WallFloor,
    calculate=calculate,
    draw=draw,
    solids=solids,
    forces=forces,
    count=lambda job: job.pattern.per_metre,
    spacing=lambda job: job.pattern.spacing,
    one_line=lambda job: job.pattern.one_line(job.length, job.ways),
    angles=lambda job: _(_ANGLES[job.leaning], angle=job.inclination),
    not_checked=(
        N_("The floor and the walls as a whole: bending, rolling shear and buckling, and what holds a top plate down"),
        N_("A moment about the joint, and single forces, such as at the ends of a shear wall"),
    ),
)
