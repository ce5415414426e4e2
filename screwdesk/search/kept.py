"""A pattern that stays as it is, while the screw changes."""

from collections.abc import Iterable, Mapping

from screwdesk.engine.calculation.results import Check, Requirement
from screwdesk.engine.kits.search.proofs import Proof
from screwdesk.engine.kits.search.space import Grid, Space, Spacings
from screwdesk.engine.parts.screws import Screw

KEPT = Grid(1, 1)


class KeptSpace(Space):
    rooms, washers = (), False

    def __init__(self, free: Space) -> None:
        super().__init__(free.connection, free.bounds, free.screws_in)
        self.free = free

    def lengths(self) -> tuple[float, float]:
        return self.free.lengths()

    def admits(self, d: float) -> bool:
        return self.free.admits(d)

    def all_grids(self) -> Iterable[Grid]:
        return (KEPT,)

    def count(self, grid: Grid) -> float:
        return self.screws_in(self.connection)

    def widest(self, d: float, grid: Grid) -> Spacings:
        return {}

    def layout(self, grid: Grid) -> Mapping[str, object]:
        return {}

    def proof(self, failure: Check | Requirement, grid: Grid, screw: Screw) -> Proof:
        """A proof about other grids has no place here, and one about a check is trusted only from a table."""
        if isinstance(failure, Check):
            return Proof(self.free.proofs.get(failure.kind, Proof()).sizes)
        return Proof(self.free.proof(failure, grid, screw).sizes)
