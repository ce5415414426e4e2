"""Inclined screws, and a joist on a header. The truss carries by the number of its screws, wherever they stand."""

from screwdesk.catalogue.products import Span
from screwdesk.engine.calculation.results import Check, Requirement
from screwdesk.engine.calculation.trace import sin
from screwdesk.engine.connections.inclined.inputs import Inclined
from screwdesk.engine.connections.joist_header.geometry import geometry
from screwdesk.engine.connections.joist_header.inputs import JoistOnHeader
from screwdesk.engine.parts.screws import Screw
from screwdesk.search.spaces.base import (
    CROWDED_AT_THIS_SIZE,
    SPACING_RULES,
    TOO_FEW,
    TOO_LONG,
    USUAL_PROOFS,
    Grid,
    Grids,
    Lever,
    Proof,
    Sizes,
    Space,
    centred,
    rule_id,
)

_ACROSS_THE_GRAIN = {  # a row spreads over that member's width, and how far depends on the screw's length
    **dict.fromkeys((*SPACING_RULES, "a4", "head-cover"), CROWDED_AT_THIS_SIZE),
    "tip-cover": Proof(Sizes.LONGER, Grids.DENSER),
    "splitting": Proof(Sizes.THIS, Grids.WIDER),
}


class InclinedSpace(Space):
    connection: Inclined
    fixed = {"gap": None}
    proofs = {
        **USUAL_PROOFS,
        "shear": TOO_FEW,
        "head-cover": Proof(Sizes.ANY, Grids.ANY),
        "plate-bearing": Proof(Sizes.ANY, Grids.THIS),
        "block-shear": Proof(Sizes.WEAKER, Grids.THIS),
    }

    @property
    def _across(self) -> list[str]:
        members = {"head": self.connection.head_member, "point": self.connection.point_member}
        return [role for role, member in members.items() if member.grain == "across"]

    def lengths(self) -> Span:
        head, point, steepness = self.connection.head_member, self.connection.point_member, self.connection.inclination
        lead = head.standoff + head.thickness / sin(steepness)
        return Span(lead, lead + point.thickness / sin(steepness))

    def count(self, grid: Grid) -> int:
        return grid.along * grid.rows * (2 if self.connection.crossed else 1)

    def lever(self, failure: Check | Requirement, grid: Grid) -> Lever | None:
        if isinstance(failure, Check):
            return centred("a2", grid.rows) if failure.id == "plate-bearing" else None
        if failure.member in self._across and rule_id(failure) in ("a4", "head-cover", "tip-cover"):
            return centred("a1", grid.along)
        return super().lever(failure, grid)

    def proof(self, failure: Check | Requirement, grid: Grid, screw: Screw) -> Proof:
        usual = super().proof(failure, grid, screw)
        return _ACROSS_THE_GRAIN.get(rule_id(failure), usual) if self._across else usual


class JoistSpace(Space):
    """The thread is centred on the joint, so a longer screw starts further from it."""

    connection: JoistOnHeader
    fixed = {"gap": None, "start": None}
    proofs = {
        **USUAL_PROOFS,
        **dict.fromkeys(("splitting", "joist-splitting"), Proof(Sizes.THIS, Grids.ANY, early=True)),
        "shear": TOO_FEW,
        "head-cover": TOO_LONG,
        "a4": CROWDED_AT_THIS_SIZE,
    }

    def lever(self, failure: Check | Requirement, grid: Grid) -> Lever | None:
        in_joist = isinstance(failure, Requirement) and failure.member == "joist"
        return super().lever(failure, grid) if in_joist else None

    def lacks_width(self, edge: Requirement, design: JoistOnHeader) -> bool:
        return edge.member == "joist" and edge.provided < geometry(design).joist.edge.size
