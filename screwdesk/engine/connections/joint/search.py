"""What the search may vary in a joint."""

import math
from functools import cached_property

from screwdesk.engine.calculation.results import UNBOUNDED, Check
from screwdesk.engine.calculation.trace import sin
from screwdesk.engine.connections.joint.inputs import Joint
from screwdesk.engine.kits.search.proofs import CROWDED, HOPELESS, USUAL_PROOFS, Grids, Proof, Sizes
from screwdesk.engine.kits.search.space import Grid, Lever, Space, Spacings, Unmet, centred
from screwdesk.engine.parts.screws import Screw

_WEAK = Proof(Sizes.WEAKER, Grids.THIS, least_count=1)  # fewer screws may stand wider apart, and carry more


class JointSpace(Space):
    """No resistance falls as the spacings widen, so a grid is judged at the widest that its edges allow."""

    connection: Joint
    stagger_cures = ("lateral", "combined")
    fixed = {"stagger": 0.0}
    levers = {**Space.levers, "plate-bearing": "a2"}
    proofs = {
        **USUAL_PROOFS,
        **dict.fromkeys(("lateral", "axial", "combined"), _WEAK),
        "a3": CROWDED,
        "hole": HOPELESS,
        "plate-bearing": Proof(Sizes.ANY, Grids.THIS),
    }

    @property
    def _turned(self) -> str:
        """The member that `angle` turns."""
        return "middle" if self.connection.middle_member else "point"

    @cached_property
    def one_screw_tells(self) -> bool:  # type: ignore[override]
        return not any(each.moment for each in self.connection.loads or getattr(self.connection, "actions", ()))

    def lengths(self) -> tuple[float, float]:
        head, point = self.connection.head_member, self.connection.point_member
        before = head.thickness + (middle.thickness if (middle := self.connection.middle_member) else 0)
        return before, math.inf if point.material.kind == "aluminium" else before + point.thickness

    def admits(self, d: float) -> bool:
        return d <= (self.connection.head_member.hole or d)

    def can_stagger(self, stagger: float, spacings: Spacings) -> bool:
        return super().can_stagger(stagger, spacings) and spacings["a1"] > abs(stagger * self.connection.slant)

    def lever(self, failure: Unmet, grid: Grid) -> Lever | None:
        if failure.kind == "a4" and failure.member == self._turned and self.connection.angle:
            return centred("a1", grid.along, sin(self.connection.angle))
        return super().lever(failure, grid)

    def grows_with(self, check: Check) -> str | None:
        if check.id not in ("member-bending", "plate-bending"):
            return None
        return "a2" if check.member == self._turned and self.connection.angle else "a1"

    def proof(self, failure: Unmet, grid: Grid, screw: Screw) -> Proof:
        if not isinstance(failure, Check):
            return super().proof(failure, grid, screw)
        count, excess = self.count(grid), failure.utilisation / self.bounds.utilisation
        if failure.id == "splitting":  # it depends only on how far the screws spread across that member
            across_rows = failure.member != self._turned or not self.connection.angle
            return Proof(Sizes.WEAKER, Grids.LONGER if across_rows else Grids.WIDER)
        if failure.id in ("member-tension", "plate-tension") and not self.connection.angle % 90:
            return Proof(Sizes.ANY, Grids.DENSER)  # further screws leave no fewer holes in a section
        if failure.id == "axial":
            return _WEAK._replace(least_count=count * excess ** (1 / 0.9))
        if count == 1 and failure.id in ("lateral", "combined") and failure.utilisation < UNBOUNDED:
            # n screws carry no more than n times one. Of a moment, one says nothing.
            return _WEAK._replace(least_count=excess if failure.id == "lateral" else math.sqrt(excess))
        return super().proof(failure, grid, screw)


SPACE = JointSpace
