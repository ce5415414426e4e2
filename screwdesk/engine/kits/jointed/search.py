"""What the search may vary in a jointed member."""

from collections.abc import Mapping

from screwdesk.engine.calculation.trace import sin
from screwdesk.engine.kits.search.proofs import TOO_LONG, USUAL_PROOFS, Grids, Proof, Sizes
from screwdesk.engine.kits.search.spaced import SpacedSpace


class JointedSpace(SpacedSpace):
    spacing, most_rows = "a1", 6
    fixed: Mapping[str, object] = {"start": None}
    proofs: Mapping[str, Proof] = {
        **USUAL_PROOFS,
        "between-tips": TOO_LONG,
        "row": Proof(Sizes.LONGER, Grids.SPARSER, early=True),
        "first-screw": Proof(Sizes.THIS, Grids.DENSER, early=True),
    }

    def lengths(self) -> tuple[float, float]:
        member = self.connection
        outer = [part.depth for part in (member.head_member, member.bottom_member) if part]
        steepness = sin(member.inclination)
        return max(outer) / steepness, (min(outer) + member.point_member.depth) / steepness
