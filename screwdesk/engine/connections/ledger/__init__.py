"""A ledger that carries a floor or roof on a beam, on studs or on a wall of CLT."""

from screwdesk.engine.connections.ledger.checks import calculate
from screwdesk.engine.connections.ledger.drawing import draw
from screwdesk.engine.connections.ledger.inputs import Ledger
from screwdesk.engine.connections.ledger.solids import forces, solids
from screwdesk.engine.kits.connection import ConnectionType, Job
from screwdesk.engine.parts.assessment import LATERAL_SCREWS
from screwdesk.language import N_, _


def _angles(job: Ledger) -> str:
    if job.inclination == 90:
        return _("Square to the ledger's face")
    return _("{angle:g}° to the ledger's face, rising towards the tip", angle=job.inclination)


TYPE = ConnectionType(
    title=N_("Ledger"),
    summary=N_("A ledger on a beam, on studs or on a CLT wall, under a load per metre"),
    job=Job.FLOORS_AND_WALLS,
    order=5,
    use=LATERAL_SCREWS,
    model=Ledger,
    calculate=calculate,
    draw=draw,
    solids=solids,
    forces=forces,
    count=lambda job: job.pattern.per_metre,
    spacing=lambda job: job.pattern.spacing,
    one_line=lambda job: job.pattern.one_line(job.length),
    angles=_angles,
    not_checked=(
        N_("The beam, studs or wall as a whole: bending, shear, torsion and buckling"),
        N_("What rests on the ledger and its fixing, and single loads, such as of joists far apart"),
    ),
)
