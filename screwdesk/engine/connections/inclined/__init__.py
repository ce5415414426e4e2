"""Parallel inclined screws or crossed pairs that carry shear between two members."""

from screwdesk.engine.connections.inclined.checks import calculate
from screwdesk.engine.connections.inclined.drawing import draw
from screwdesk.engine.connections.inclined.inputs import Inclined
from screwdesk.engine.connections.inclined.solids import forces, solids
from screwdesk.engine.kits.connection import ConnectionType, Job
from screwdesk.engine.parts.assessment import INCLINED_SCREWS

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
        "The members themselves, on their net sections, and a steel plate in tension, bending or block tearing",
        "The seat of an inclined head in a steel plate: its countersink or angled washer",
        "Pressure across the grain in the joint face, and moments from eccentric forces",
    ),
)
