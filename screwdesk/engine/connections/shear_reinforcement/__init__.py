"""Screws at 45° that take a share of a beam's shear."""

from screwdesk.engine.connections.shear_reinforcement.checks import calculate
from screwdesk.engine.connections.shear_reinforcement.drawing import draw
from screwdesk.engine.connections.shear_reinforcement.inputs import ShearReinforcement
from screwdesk.engine.connections.shear_reinforcement.solids import forces, solids
from screwdesk.engine.kits.connection import ConnectionType, Job
from screwdesk.language import N_, _

TYPE = ConnectionType(
    title=N_("Shear reinforcement"),
    summary=N_("Rows of screws at 45° that raise a beam's resistance in shear"),
    job=Job.REINFORCEMENT,
    order=60,
    use="shear-reinforcement",
    model=ShearReinforcement,
    calculate=calculate,
    draw=draw,
    solids=solids,
    forces=forces,
    count=lambda beam: beam.pattern.count,
    angles=lambda beam: _("45° to the grain, from above, pointing away from the support"),
    not_checked=(
        N_("The beam's bearing"),
        N_("The beam in bending, unless a load case gives its moment"),
    ),
)
