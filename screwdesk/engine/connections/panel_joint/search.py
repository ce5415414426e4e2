"""What the search may vary in a joint between panels."""

from screwdesk.engine.calculation.trace import cos
from screwdesk.engine.connections.panel_joint.geometry import LEFT, RIGHT, SPLINE, overlap
from screwdesk.engine.connections.panel_joint.inputs import PanelJoint
from screwdesk.engine.kits.search.line import LineSpace
from screwdesk.engine.kits.search.proofs import HOPELESS, NO_SCREW_HELPS
from screwdesk.language import N_


class PanelJointSpace(LineSpace):
    """The rows are centred on the lap, or on each half of the spline."""

    connection: PanelJoint
    fixed = {"edge": None}
    member_names = {LEFT: N_("left panel"), RIGHT: N_("right panel"), SPLINE: N_("spline")}
    proofs = {
        **LineSpace.proofs,
        "member-shear": NO_SCREW_HELPS,
        "member-compression": HOPELESS,
        "spline-shear": HOPELESS,
    }

    @property
    def leans(self) -> bool:
        return self.connection.form == "butt"

    def lengths(self) -> tuple[float, float]:
        job, t = self.connection, self.connection.panel.thickness
        if self.leans:
            return t / 2 / cos(job.inclination), t / cos(job.inclination)
        shape = overlap(job)
        return shape.top - shape.level, shape.top + t


SPACE = PanelJointSpace
