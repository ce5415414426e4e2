"""Screws at right angles to the joint face, in shear and tension."""

from screwdesk.engine.connections.joint.checks import calculate
from screwdesk.engine.connections.joint.drawing import draw
from screwdesk.engine.connections.joint.inputs import Joint
from screwdesk.engine.connections.joint.solids import forces, solids
from screwdesk.engine.kits.connection import ConnectionType, Job
from screwdesk.engine.parts.assessment import LATERAL_SCREWS

TYPE = ConnectionType(
    title="Joint",
    summary="Timber, a panel or a steel plate screwed to timber, in shear and tension",
    job=Job.GENERAL,
    order=10,
    use=LATERAL_SCREWS,
    model=Joint,
    calculate=calculate,
    draw=draw,
    solids=solids,
    forces=forces,
    count=lambda joint: joint.pattern.count,
    angles=lambda joint: "90° to the joint face",
    not_checked=(
        "The members themselves, on their net sections, and a steel plate in tension, bending or block tearing",
        "Moments on the group, from eccentric forces or from restraint",
        "Tension across the grain from the screws' axial force, and block failure around a group in tension",
        "Gaps between the boards of CLT, which must be narrower than the screw's core",
    ),
)
