"""Screws at right angles to the joint face, through two or three members."""

from screwdesk.engine.connections.joint.checks import calculate
from screwdesk.engine.connections.joint.drawing import draw
from screwdesk.engine.connections.joint.inputs import Joint
from screwdesk.engine.connections.joint.solids import forces, solids
from screwdesk.engine.kits.connection import ConnectionType, Job
from screwdesk.engine.parts.assessment import LATERAL_SCREWS
from screwdesk.language import N_, _

TYPE = ConnectionType(
    title=N_("Joint"),
    summary=N_("Timber, a panel or a steel plate screwed to timber, under shear, moment and axial force"),
    job=Job.GENERAL,
    order=10,
    use=LATERAL_SCREWS,
    model=Joint,
    calculate=calculate,
    draw=draw,
    solids=solids,
    forces=forces,
    count=lambda joint: joint.pattern.count,
    angles=lambda joint: _("90° to the joint face"),
    not_checked=(
        N_("The members away from the screws, their stability, and a panel's section but for a declared f_t,0,k"),
        N_("Moments that no load case gives, such as from restraint or from the eccentricity of a single lap"),
        N_("Bending of the head member or plate under the screws' tension, and the prying that it causes"),
        N_("Block failure around a group in tension, and cracks from shrinkage between rows far apart"),
    ),
)
