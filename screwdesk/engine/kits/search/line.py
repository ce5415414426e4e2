"""A line of lateral or leaning screws, with a `LinePattern`."""

import math

from screwdesk.engine.calculation.results import Check
from screwdesk.engine.kits.search.proofs import HOPELESS, USUAL_PROOFS, Grids, Proof, Sizes
from screwdesk.engine.kits.search.space import Grid, Unmet
from screwdesk.engine.kits.search.spaced import SpacedSpace
from screwdesk.engine.parts.screws import Screw

ROW_ACTS_FROM = 14  # in d; closer than this, k_ef falls


class LineSpace(SpacedSpace):
    """The end distance and the inclination are kept."""

    proofs = {**USUAL_PROOFS, "largest-spacing": Proof(Sizes.ANY, Grids.SHORTER, early=True), "largest-end": HOPELESS}

    @property
    def leans(self) -> bool:
        return False

    def proof(self, failure: Unmet, grid: Grid, screw: Screw) -> Proof:
        if isinstance(failure, Check) and failure.id in ("lateral", "axial", "combined"):
            if -grid.along < ROW_ACTS_FROM * screw.d:
                return Proof(Sizes.WEAKER, Grids.THIS)
            excess = failure.utilisation / self.bounds.utilisation  # twice the screws carry no more than twice
            least = self.count(grid) * (math.sqrt(excess) if failure.id == "combined" else excess)
            return Proof(Sizes.WEAKER, Grids.SHORTER, least_count=least if grid.rows == 1 else 0)
        proof = self.proofs.get(failure.kind, Proof())
        if self.leans and failure.kind in ("a1", "a2", "a4"):  # the threads of longer screws lie elsewhere
            return proof._replace(sizes=Sizes.THIS)
        return proof
