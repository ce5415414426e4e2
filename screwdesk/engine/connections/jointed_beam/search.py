"""What the search may vary in a jointed beam."""

from collections.abc import Mapping

from screwdesk.engine.calculation.results import Check
from screwdesk.engine.connections.jointed_beam.geometry import PART_NAMES
from screwdesk.engine.connections.jointed_beam.inputs import JointedBeam
from screwdesk.engine.ec5.groups import ROW_ACTS_FROM
from screwdesk.engine.kits.jointed.search import JointedSpace
from screwdesk.engine.kits.search import steps
from screwdesk.engine.kits.search.proofs import Grids, Proof, Sizes
from screwdesk.engine.kits.search.space import Grid, Unmet
from screwdesk.engine.parts.screws import Screw


class JointedBeamSpace(JointedSpace):
    """A closer spacing is taken as no weaker, for screws and timber alike. The middle spacing keeps its ratio."""

    connection: JointedBeam
    member_names = PART_NAMES

    def widest_spacing(self) -> float:
        return min(self.connection.span / 6, super().widest_spacing())  # three screws to midspan

    def layout(self, grid: Grid) -> Mapping[str, object]:
        pattern = self.connection.pattern
        middle = pattern.a1_middle and float(steps.down(-grid.along * min(pattern.a1_middle / pattern.a1, 4)))
        return {**super().layout(grid), "a1_middle": middle}

    def proof(self, failure: Unmet, grid: Grid, screw: Screw) -> Proof:
        if not isinstance(failure, Check) or failure.id.startswith("deflection"):
            return super().proof(failure, grid, screw)
        if not failure.id.startswith("screw"):  # more rows take more from the section
            return Proof(Sizes.WEAKER, Grids.SHORTER, early=True)
        if self.connection.inclination == 90:
            whole_row = -grid.along >= ROW_ACTS_FROM * screw.d
            return Proof(Sizes.WEAKER, Grids.SPARSER if whole_row else Grids.THIS, early=True)
        # A longer thread is stiffer, and draws more force to a screw whose head or steel may govern.
        return Proof(Sizes.TWINS, Grids.SPARSER, early=True)


SPACE = JointedBeamSpace
