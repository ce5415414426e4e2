"""Screws that keep a notched support from splitting."""

from screwdesk.engine.connections.notch.checks import calculate
from screwdesk.engine.connections.notch.drawing import draw
from screwdesk.engine.connections.notch.inputs import NotchedBeam
from screwdesk.engine.connections.notch.solids import forces, solids
from screwdesk.engine.kits.connection import ConnectionType, Job
from screwdesk.language import N_, _

TYPE = ConnectionType(
    title=N_("Notched support"),
    summary=N_("Screws across the crack that starts at a notch in the underside"),
    job=Job.REINFORCEMENT,
    order=20,
    use="notch",
    model=NotchedBeam,
    calculate=calculate,
    draw=draw,
    solids=solids,
    forces=forces,
    count=lambda beam: beam.pattern.rows,
    angles=lambda beam: _("90° to the grain, from below"),
    not_checked=(
        N_("The support itself, and forces along the beam"),
        N_("The beam away from the notch"),
    ),
)
