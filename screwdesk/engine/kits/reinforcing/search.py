"""What the search may vary in screws that reinforce one member."""

from collections.abc import Mapping

from screwdesk.engine.calculation.trace import sin
from screwdesk.engine.kits.search import steps
from screwdesk.engine.kits.search.proofs import CROWDED, HOLES_TAKE_TIMBER, TOO_FEW, USUAL_PROOFS, Proof
from screwdesk.engine.kits.search.space import Grid, Lever, Space, Spacings, Unmet


class CrackSpace(Space):
    """Screws across a crack carry by their number, wherever they stand."""

    proofs: Mapping[str, Proof] = {**USUAL_PROOFS, "reinforcement": TOO_FEW, "nearness": CROWDED, "clearance": CROWDED}
    washers = False

    @property
    def angle(self) -> float:
        return float(getattr(self.connection, "angle", 90))

    def lengths(self) -> tuple[float, float]:
        return 0, self.connection.member.depth / sin(self.angle)


class CornerSpace(CrackSpace):
    """One screw a row, at the distance `end` from the corner where the crack starts."""

    proofs: Mapping[str, Proof] = {**CrackSpace.proofs, "shear": HOLES_TAKE_TIMBER}

    def widest(self, d: float, grid: Grid) -> Spacings:
        return {**super().widest(d, grid), "end": steps.up(max(self.connection.member.depth, 30 * d))}

    def lever(self, failure: Unmet, grid: Grid) -> Lever | None:
        return Lever("end", 1) if failure.kind == "nearness" else super().lever(failure, grid)
