"""What the search may vary in a bearing."""

from screwdesk.engine.calculation.trace import cos, sin
from screwdesk.engine.kits.reinforcing.search import CrackSpace
from screwdesk.engine.kits.search import steps
from screwdesk.engine.kits.search.proofs import CROWDED, NO_SCREW_HELPS, TOO_FEW, USUAL_PROOFS, Grids, Proof, Sizes
from screwdesk.engine.kits.search.space import Grid, Spacings, Unmet
from screwdesk.engine.parts.screws import Screw


class BearingSpace(CrackSpace):
    levers = {**CrackSpace.levers, **dict.fromkeys(("on-plate", "a3", "tip-cover"), "a1")}
    proofs = {
        **USUAL_PROOFS,
        "bearing-contact": TOO_FEW,
        "bearing-tips": Proof(Sizes.WEAKER, Grids.WIDER),  # it counts the length of a row, and not the rows
        "on-plate": CROWDED,
        "member-shear": NO_SCREW_HELPS,
    }

    def widest(self, d: float, grid: Grid) -> Spacings:
        spacings = super().widest(d, grid)
        if "a1" in spacings:
            on_support = max(steps.down(self.connection.support.length / (grid.along - 1)), steps.STEP)
            spacings["a1"] = min(spacings["a1"], on_support)
        return spacings

    def proof(self, failure: Unmet, grid: Grid, screw: Screw) -> Proof:
        usual = super().proof(failure, grid, screw)
        if self.angle < 90:  # the screws lean, so their length bears on how far a row may spread
            if failure.kind == "tip-cover":
                return Proof(Sizes.LONGER, Grids.DENSER)
            over_seat = self.connection.member.depth - self.connection.support.length * cos(self.angle)
            may_come_out = screw.length * sin(self.angle) > over_seat
            if failure.kind == "a1" or (failure.kind in ("a2", "bearing-tips") and may_come_out):
                return Proof(Sizes.THIS, usual.grids)
        return usual


SPACE = BearingSpace
