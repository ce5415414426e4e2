"""A rafter, purlin or batten, screwed down on a plate or beam."""

from screwdesk.engine.connections.rafter.checks import calculate
from screwdesk.engine.connections.rafter.drawing import draw
from screwdesk.engine.connections.rafter.inputs import Rafter
from screwdesk.engine.connections.rafter.solids import forces, solids
from screwdesk.engine.kits.connection import ConnectionType, Job
from screwdesk.engine.parts.assessment import LATERAL_SCREWS
from screwdesk.language import N_, _

TYPE = ConnectionType(
    title=N_("Rafter or purlin"),
    summary=N_("A rafter, purlin or batten on a plate or beam, against uplift and thrust"),
    job=Job.ROOFS,
    order=10,
    use=LATERAL_SCREWS,
    model=Rafter,
    calculate=calculate,
    draw=draw,
    solids=solids,
    forces=forces,
    count=lambda job: job.pattern.count,
    angles=lambda job: _("Plumb, from above") if job.direction == "plumb" else _("Square to the slope, from above"),
    not_checked=(
        N_("The rafter in its span, and in bending over the support unless a load case gives its moment"),
        N_("The plate or beam in its span and in torsion, and what holds it down"),
    ),
)
