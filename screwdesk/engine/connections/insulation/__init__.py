"""Counter battens or a panel, screwed through insulation into rafters or studs."""

from screwdesk.engine.connections.insulation.checks import calculate
from screwdesk.engine.connections.insulation.drawing import draw
from screwdesk.engine.connections.insulation.inputs import Insulation
from screwdesk.engine.connections.insulation.quantities import angles, in_all
from screwdesk.engine.kits.connection import ConnectionType, Job

TYPE = ConnectionType(
    title="Insulation",
    summary="Counter battens or a panel screwed through the insulation of a roof or facade",
    job=Job.ROOFS,
    order=20,
    use="insulation",
    model=Insulation,
    calculate=calculate,
    draw=draw,
    count=in_all,
    angles=angles,
    not_checked=(
        "The rafters, the sheathing, the tiling battens and their fixing, and a panel's span between the rafters",
        "The batten's axial force, its joints and overhangs, and the end distances of its first and last screws",
        "The distance from a suction screw to its inclined neighbours",
        "Loads across the slope, imposed point loads, snow guards and accidental snow",
        "Deformation and creep, beyond what k_1 and k_2 allow for",
    ),
)
