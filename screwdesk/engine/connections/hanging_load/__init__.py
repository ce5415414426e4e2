"""Screws that carry a force across the grain up into the beam."""

from screwdesk.engine.connections.hanging_load.checks import calculate
from screwdesk.engine.connections.hanging_load.drawing import draw
from screwdesk.engine.connections.hanging_load.inputs import HangingLoad
from screwdesk.engine.connections.hanging_load.solids import forces, solids
from screwdesk.engine.kits.connection import ConnectionType, Job
from screwdesk.language import N_, _

_ANGLES = {
    "loaded-edge": N_("90° to the grain, from the loaded edge"),
    "unloaded-edge": N_("90° to the grain, from the unloaded edge"),
}

TYPE = ConnectionType(
    title=N_("Hanging load"),
    summary=N_("Screws across the crack above a connection that pulls across the grain"),
    job=Job.REINFORCEMENT,
    order=40,
    use="hanging-load",
    model=HangingLoad,
    calculate=calculate,
    draw=draw,
    solids=solids,
    forces=forces,
    count=lambda hanging: hanging.pattern.count,
    angles=lambda hanging: _(_ANGLES[hanging.driven_from]),
    not_checked=(
        N_("The connection that brings the load"),
        N_("The beam in bending, unless a load case gives its moment"),
    ),
)
