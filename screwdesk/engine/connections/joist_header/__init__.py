"""A joist hung on a header with inclined screws or crossed pairs."""

from screwdesk.engine.connections.joist_header.checks import calculate
from screwdesk.engine.connections.joist_header.drawing import draw
from screwdesk.engine.connections.joist_header.geometry import setting_out
from screwdesk.engine.connections.joist_header.inputs import JoistOnHeader
from screwdesk.engine.connections.joist_header.solids import forces, solids
from screwdesk.engine.kits.connection import ConnectionType, Job
from screwdesk.language import N_

TYPE = ConnectionType(
    title="Joist on a header",
    summary="A joist hung on a header with inclined screws or crossed pairs",
    job=Job.FLOORS_AND_WALLS,
    order=10,
    use="joist-header",
    model=JoistOnHeader,
    calculate=calculate,
    draw=draw,
    solids=solids,
    forces=forces,
    count=lambda connection: connection.screw_count,
    angles=setting_out,
    not_checked=(
        N_("The members in bending, and the header's torsion from a joist on one side"),
        N_("Screws of another joist on the header's far side, and the load of neighbouring joists in splitting"),
        N_("Forces along the joist or sideways"),
    ),
)
