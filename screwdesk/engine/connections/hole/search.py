"""What the search may vary at a hole."""

from screwdesk.engine.kits.reinforcing.search import CornerSpace
from screwdesk.engine.kits.search.proofs import CROWDED_AT_THIS_SIZE, HOLES_TAKE_TIMBER
from screwdesk.engine.kits.search.space import Grid, Lever, Unmet


class HoleSpace(CornerSpace):
    """Far from its hole, a screw comes too near to the beam's end or to the next hole's screws."""

    proofs = {**CornerSpace.proofs, "bending": HOLES_TAKE_TIMBER, "a1": CROWDED_AT_THIS_SIZE}

    def lever(self, failure: Unmet, grid: Grid) -> Lever | None:
        return Lever("end", 0.5) if failure.kind in ("a1", "a3") else super().lever(failure, grid)


SPACE = HoleSpace
