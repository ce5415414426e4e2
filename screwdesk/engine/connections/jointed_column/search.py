"""What the search may vary in a jointed column."""

import math

from screwdesk.engine.calculation.results import ROUNDING, Check
from screwdesk.engine.connections.jointed_column.geometry import PART_NAMES
from screwdesk.engine.connections.jointed_column.inputs import JointedColumn
from screwdesk.engine.ec5.groups import ROW_ACTS_FROM
from screwdesk.engine.eta.axial import washer_thickness
from screwdesk.engine.kits.jointed.search import JointedSpace
from screwdesk.engine.kits.search.proofs import Grids, Proof, Sizes
from screwdesk.engine.kits.search.space import Grid, Unmet
from screwdesk.engine.parts.screws import Screw


class JointedColumnSpace(JointedSpace):
    """A closer spacing in the same rows is taken as no weaker. More rows take timber away, and may be."""

    connection: JointedColumn
    fixed = {"start": None, "gap": None}
    member_names = PART_NAMES

    def widest_spacing(self) -> float:
        return min(self.connection.length / 8, super().widest_spacing())  # four screws to mid-height

    def proof(self, failure: Unmet, grid: Grid, screw: Screw) -> Proof:
        upright, staggered_from = self.connection.inclination == 90, self._meeting_length(screw)
        if not isinstance(failure, Check):
            usual = super().proof(failure, grid, screw)
            return usual._replace(sizes=Sizes.LONGER) if staggered_from < math.inf and failure.kind == "a1" else usual
        if failure.id == "buckling-sideways":
            return Proof(Sizes.ANY, Grids.DENSER, early=True)
        if failure.id in ("buckling-between", "shear"):
            return Proof(early=True)
        staggers = screw.length >= staggered_from
        crowded = upright and failure.id.startswith("screws") and -grid.along < (1 + staggers) * ROW_ACTS_FROM * screw.d
        sizes = Sizes.WEAKER if upright or failure.id == "buckling" else Sizes.TWINS
        shortest = staggered_from + ROUNDING if staggers else 0
        return Proof(sizes, Grids.THIS if crowded else Grids.SHORTER, early=True, shortest=shortest)

    def _meeting_length(self, screw: Screw) -> float:
        """The length at which upright screws from both sides would meet, and beyond which they are staggered."""
        column = self.connection
        if column.bottom_member is None or column.inclination < 90:
            return math.inf
        depth = column.head_member.depth + column.point_member.depth + column.bottom_member.depth
        return depth / 2 + washer_thickness(screw)


SPACE = JointedColumnSpace
