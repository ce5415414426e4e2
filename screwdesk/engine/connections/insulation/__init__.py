"""Counter battens or a panel, screwed through insulation into rafters or studs."""

from screwdesk.engine.connections.insulation.checks import calculate
from screwdesk.engine.connections.insulation.drawing import draw
from screwdesk.engine.connections.insulation.inputs import Insulation
from screwdesk.engine.connections.insulation.quantities import angles, in_all
from screwdesk.engine.connections.insulation.solids import forces, solids
from screwdesk.engine.kits.connection import ConnectionType, Job
from screwdesk.language import N_

TYPE = ConnectionType(
    title="Insulation",
    summary="Counter battens or a panel screwed through the insulation of a roof or facade",
    job=Job.ROOFS,
    order=20,
    use="insulation",
    model=Insulation,
    calculate=calculate,
    draw=draw,
    solids=solids,
    forces=forces,
    count=in_all,
    angles=angles,
    not_checked=(
        N_("The rafters, the sheathing, the tiling battens and their fixing"),
        N_("Loads across the slope, imposed point loads, and snow guards"),
        N_("Deformation and creep, beyond what k_1 and k_2 allow for"),
    ),
)
