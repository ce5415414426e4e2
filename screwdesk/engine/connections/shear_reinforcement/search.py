"""What the search may vary in shear reinforcement."""

from collections.abc import Iterable

from screwdesk.engine.calculation.trace import sin
from screwdesk.engine.connections.shear_reinforcement.checks import LEAST_PER_ROW
from screwdesk.engine.connections.shear_reinforcement.geometry import ANGLE
from screwdesk.engine.kits.reinforcing.search import CrackSpace
from screwdesk.engine.kits.search import steps
from screwdesk.engine.kits.search.proofs import (
    HOPELESS,
    NO_SCREW_HELPS,
    TOO_SHORT,
    TOO_SPARSE,
    USUAL_PROOFS,
    Grids,
    Proof,
    Sizes,
)
from screwdesk.engine.kits.search.space import Grid, Lever, Spacings, Unmet


class ShearSpace(CrackSpace):
    """The closest spacing that covers the zone is the strongest. It is opened only as far as the rules demand."""

    proofs = {
        **USUAL_PROOFS,
        "shear": Proof(Sizes.ANY, Grids.THIS, early=True),  # under a high stress, more screws weaken the timber
        "reinforcement": TOO_SPARSE,
        "shear-tips": TOO_SHORT,
        "a3": Proof(Sizes.THIS, Grids.WIDER),
        "head-cover": Proof(Sizes.ANY, Grids.WIDER),
        "shear-outside": NO_SCREW_HELPS,
        "zone": HOPELESS,
    }
    rooms = ("room_across",)
    angle = ANGLE

    def all_grids(self) -> Iterable[Grid]:
        return (grid for grid in super().all_grids() if grid.along >= LEAST_PER_ROW)

    def widest(self, d: float, grid: Grid) -> Spacings:
        return {**super().widest(d, grid), "a1": steps.up(self.connection.zone.length / grid.along)}

    def lever(self, failure: Unmet, grid: Grid) -> Lever | None:
        return Lever("a1", -1 / sin(ANGLE)) if failure.kind == "a1" else super().lever(failure, grid)


SPACE = ShearSpace
