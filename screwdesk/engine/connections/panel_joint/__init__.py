"""Two panels of CLT in one plane, joined by a half-lap, a spline or crossed screws."""

from screwdesk.engine.connections.panel_joint.checks import calculate
from screwdesk.engine.connections.panel_joint.drawing import draw
from screwdesk.engine.connections.panel_joint.inputs import PanelJoint
from screwdesk.engine.connections.panel_joint.solids import forces, solids
from screwdesk.engine.kits.connection import ConnectionType, Job
from screwdesk.engine.parts.assessment import LATERAL_SCREWS
from screwdesk.language import N_, _


def _angles(job: PanelJoint) -> str:
    if job.form == "butt":
        text = N_("{angle:g}° to the joint face, from each panel in turn, through the joint at half the thickness")
        return _(text, angle=job.inclination)
    return _("Square to the face, on both sides of the joint") if job.spline else _("Square to the face")


TYPE = ConnectionType(
    title=N_("Joint between CLT panels"),
    summary=N_("A half-lap, a spline or a butt joint with crossed screws, in a floor, roof or wall"),
    job=Job.FLOORS_AND_WALLS,
    order=6,
    use=LATERAL_SCREWS,
    model=PanelJoint,
    calculate=calculate,
    draw=draw,
    solids=solids,
    forces=forces,
    count=lambda job: job.per_metre,
    spacing=lambda job: job.pattern.spacing,
    one_line=lambda job: job.pattern.one_line(job.length, job.ways, 2 if job.spline else 1),
    angles=_angles,
    not_checked=(
        N_("Shear and bending out of the panels' plane, as where they deflect unequally"),
        N_("The panels away from the joint, and the chords and ties of a diaphragm"),
    ),
)
