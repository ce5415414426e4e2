"""Screws that carry a support's force into the beam."""

from screwdesk.engine.connections.bearing.checks import calculate
from screwdesk.engine.connections.bearing.drawing import draw
from screwdesk.engine.connections.bearing.inputs import Bearing
from screwdesk.engine.connections.bearing.solids import forces, solids
from screwdesk.engine.kits.connection import ConnectionType, Job
from screwdesk.language import N_, _

TYPE = ConnectionType(
    title=N_("Reinforced bearing"),
    summary=N_("Screws in compression over an end or middle support, on a steel plate"),
    job=Job.REINFORCEMENT,
    order=10,
    use="bearing",
    model=Bearing,
    calculate=calculate,
    draw=draw,
    solids=solids,
    forces=forces,
    count=lambda bearing: bearing.pattern.count,
    angles=lambda bearing: _("{angle:g}° to the grain, square to the steel plate, heads flush", angle=bearing.angle),
    not_checked=(
        N_("The steel plate, and the support under it"),
        N_("The beam in bending, unless a load case gives its moment"),
        N_("Uplift, and how far the bearing settles"),
    ),
)
