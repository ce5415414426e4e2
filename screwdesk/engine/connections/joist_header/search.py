"""What the search may vary in a joist on a header."""

from screwdesk.engine.calculation.results import Requirement
from screwdesk.engine.connections.joist_header.geometry import geometry
from screwdesk.engine.connections.joist_header.inputs import JoistOnHeader
from screwdesk.engine.kits.search.proofs import (
    CROWDED_AT_THIS_SIZE,
    NO_SCREW_HELPS,
    TOO_FEW,
    TOO_LONG,
    USUAL_PROOFS,
    Grids,
    Proof,
    Sizes,
)
from screwdesk.engine.kits.search.space import Grid, Lever, Space, Unmet


class JoistSpace(Space):
    """The thread is centred on the joint, so a longer screw starts further from it."""

    connection: JoistOnHeader
    washers = False
    fixed = {"gap": None, "start": None}
    proofs = {
        **USUAL_PROOFS,
        **dict.fromkeys(("splitting", "joist-splitting"), Proof(Sizes.THIS, Grids.ANY, early=True)),
        **dict.fromkeys(("joist-shear", "header-shear"), NO_SCREW_HELPS),
        "shear": TOO_FEW,
        "head-cover": TOO_LONG,
        "a4": CROWDED_AT_THIS_SIZE,
    }

    def lever(self, failure: Unmet, grid: Grid) -> Lever | None:
        return super().lever(failure, grid) if failure.member == "joist" else None

    def lacks_width(self, edge: Requirement, design: JoistOnHeader) -> bool:
        return edge.member == "joist" and edge.provided < geometry(design).joist.edge.size


SPACE = JoistSpace
