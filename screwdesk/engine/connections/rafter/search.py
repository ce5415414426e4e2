"""What the search may vary in a rafter's screws."""

import math
from collections.abc import Callable, Iterable

from screwdesk.engine.calculation.results import Check, Requirement
from screwdesk.engine.connections.rafter.geometry import RAFTER, SUPPORT, geometry
from screwdesk.engine.connections.rafter.inputs import Rafter
from screwdesk.engine.kits.search import steps
from screwdesk.engine.kits.search.proofs import HOPELESS, NO_SCREW_HELPS, USUAL_PROOFS, Grids, Proof, Sizes
from screwdesk.engine.kits.search.space import Bounds, Grid, Lever, Space, Spacings, Unmet, centred
from screwdesk.engine.parts.screws import Screw
from screwdesk.language import N_

MOST_IN_A_ROW = 4
FURTHEST_IN = 0.75  # of a seat, from its heel
_ALONG_THE_ROW = ("penetration", "tip-cover", "head-cover", "side-cover")


class RafterSpace(Space):
    """The screws keep their direction, and the middle of a row keeps a place that the user gave it."""

    connection: Rafter
    member_names = {RAFTER: N_("rafter"), SUPPORT: N_("support")}
    proofs = {**USUAL_PROOFS, "seat-depth": HOPELESS, "rafter-shear": NO_SCREW_HELPS, "member-shear": NO_SCREW_HELPS}

    def __init__(self, connection: Rafter, bounds: Bounds, screws_in: Callable[[Rafter], float]) -> None:
        super().__init__(connection, bounds, screws_in)
        seat, middle = connection.seat, connection.support.width / 2
        if seat and seat / 2 < middle and connection.pattern.position is None:  # it would crowd the outer edge
            self.fixed = {"position": max(min(middle, steps.down(FURTHEST_IN * seat)), seat / 2)}

    def lacks_width(self, edge: Requirement, design: Rafter) -> bool:
        """Off the support's middle, a screw lacks a better place."""
        inner, outer = (each.size for each in geometry(design).edges)
        return edge.member == RAFTER or math.isclose(inner, outer)

    def lengths(self) -> tuple[float, float]:
        job = self.connection
        return job.rafter.depth - geometry(job).cut, (job.rafter.depth + job.support.depth + job.support.width) * 2

    def all_grids(self) -> Iterable[Grid]:
        return (grid for grid in super().all_grids() if max(grid.along, grid.rows) <= MOST_IN_A_ROW)

    def widest(self, d: float, grid: Grid) -> Spacings:
        """A row is no longer than the support is wide, measured in the steepest slope."""
        spacings = super().widest(d, grid)
        if "a1" in spacings:
            spacings["a1"] = min(spacings["a1"], steps.up(2 * self.connection.support.width / (grid.along - 1)))
        return spacings

    def lever(self, failure: Unmet, grid: Grid) -> Lever | None:
        if failure.kind in ("a3", "a4"):
            along = (failure.kind == "a3") == (failure.member == RAFTER)
            return centred("a1", grid.along) if along else centred("a2", grid.rows)
        if failure.kind in _ALONG_THE_ROW and self._varies:
            return centred("a1", grid.along, 2)  # a tip moves by at most twice what its head does
        return None

    def proof(self, failure: Unmet, grid: Grid, screw: Screw) -> Proof:
        if isinstance(failure, Check) and failure.id in ("lateral", "axial", "combined"):
            return Proof(Sizes.WEAKER, Grids.THIS, least_count=1)  # fewer screws may stand wider apart, and carry more
        proof = super().proof(failure, grid, screw)
        leans = self.connection.direction != "plumb"  # a longer screw's thread may then lie nearer to an edge
        if self._varies and (failure.kind in ("a1", "head-spacing") or (leans and failure.kind in ("a2", "a4"))):
            return proof._replace(sizes=Sizes.THIS)
        if self._varies and grid.along > 1 and failure.kind in _ALONG_THE_ROW:  # a shorter row may cure it
            return Proof(proof.sizes, Grids.DENSER)
        return proof

    @property
    def _varies(self) -> bool:
        """Whether the screws lean in the support, or the screws of a row differ in how deep they reach."""
        job = self.connection
        return bool(job.pitch and (job.seat or job.bevelled or job.direction == "plumb"))


SPACE = RafterSpace
