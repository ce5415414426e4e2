"""Parallel inclined screws or crossed pairs that carry shear between two members."""

from screwdesk.engine.connections.inclined.checks import calculate
from screwdesk.engine.connections.inclined.drawing import draw
from screwdesk.engine.connections.inclined.inputs import Inclined
from screwdesk.engine.connections.inclined.solids import forces, solids
from screwdesk.engine.kits.connection import ConnectionType, Job
from screwdesk.engine.parts.assessment import INCLINED_SCREWS
from screwdesk.language import N_

TYPE = ConnectionType(
    title="Inclined screws",
    summary="Parallel inclined screws or crossed pairs in shear, through timber or a steel plate",
    job=Job.GENERAL,
    order=20,
    use=INCLINED_SCREWS,
    model=Inclined,
    calculate=calculate,
    draw=draw,
    solids=solids,
    forces=forces,
    count=lambda connection: connection.screw_count,
    angles=lambda connection: connection.setting,
    not_checked=(
        N_("Bending from the eccentricity of the lap, and the members' buckling"),
        N_("The members away from the joint, and their bending where the grain is across the force"),
    ),
)
