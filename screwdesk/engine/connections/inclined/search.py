"""What the search may vary in inclined screws. The truss carries by their number, wherever they stand."""

from screwdesk.engine.calculation.results import Requirement
from screwdesk.engine.calculation.trace import sin
from screwdesk.engine.connections.inclined.inputs import Inclined
from screwdesk.engine.kits.search.proofs import (
    CROWDED_AT_THIS_SIZE,
    NO_SCREW_HELPS,
    SPACING_RULES,
    TOO_FEW,
    USUAL_PROOFS,
    Grids,
    Proof,
    Sizes,
)
from screwdesk.engine.kits.search.space import Grid, Lever, Space, Unmet, centred
from screwdesk.engine.parts.screws import Screw

_ACROSS_THE_GRAIN = {  # a row spreads over that member's width, and how far depends on the screw's length
    **dict.fromkeys((*SPACING_RULES, "a4", "head-cover"), CROWDED_AT_THIS_SIZE),
    "tip-cover": Proof(Sizes.LONGER, Grids.DENSER),
    "splitting": Proof(Sizes.THIS, Grids.WIDER),
}


class InclinedSpace(Space):
    connection: Inclined
    fixed = {"gap": None}
    levers = {**Space.levers, "plate-bearing": "a2"}
    proofs = {
        **USUAL_PROOFS,
        "shear": TOO_FEW,
        "member-shear": NO_SCREW_HELPS,
        "head-cover": Proof(Sizes.ANY, Grids.ANY),
        "plate-bearing": Proof(Sizes.ANY, Grids.THIS),
        "block-shear": Proof(Sizes.WEAKER, Grids.THIS),
    }

    @property
    def _across(self) -> list[str]:
        members = {"head": self.connection.head_member, "point": self.connection.point_member}
        return [role for role, member in members.items() if member.grain == "across"]

    def lengths(self) -> tuple[float, float]:
        head, point, steepness = self.connection.head_member, self.connection.point_member, self.connection.inclination
        lead = head.standoff + head.thickness / sin(steepness)
        return lead, lead + point.thickness / sin(steepness)

    def lever(self, failure: Unmet, grid: Grid) -> Lever | None:
        across = isinstance(failure, Requirement) and failure.member in self._across
        if across and failure.kind in ("a4", "head-cover", "tip-cover"):
            return centred("a1", grid.along)
        return super().lever(failure, grid)

    def proof(self, failure: Unmet, grid: Grid, screw: Screw) -> Proof:
        usual = super().proof(failure, grid, screw)
        return _ACROSS_THE_GRAIN.get(failure.kind, usual) if self._across else usual


SPACE = InclinedSpace
