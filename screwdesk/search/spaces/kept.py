"""A pattern that stays as it is, while the screw changes."""

from collections.abc import Iterable, Mapping

from screwdesk.catalogue.products import Span
from screwdesk.engine.calculation.results import Check, Requirement
from screwdesk.engine.parts.screws import Screw
from screwdesk.search.spaces.base import Grid, Proof, Space, Spacings, rule_id

KEPT = Grid(1, 1)


class KeptSpace(Space):
    def __init__(self, free: Space) -> None:
        super().__init__(free.connection, free.wishes)
        self.free = free

    def lengths(self) -> Span:
        return self.free.lengths()

    def admits(self, d: float) -> bool:
        return self.free.admits(d)

    def all_grids(self) -> Iterable[Grid]:
        return (KEPT,)

    def widest(self, d: float, grid: Grid) -> Spacings:
        return {}

    def layout(self, grid: Grid) -> Mapping[str, object]:
        return {}

    def proof(self, failure: Check | Requirement, grid: Grid, screw: Screw) -> Proof:
        """A proof about other grids has no place here, and one about a check is trusted only from a table."""
        if isinstance(failure, Check):
            return Proof(self.free.proofs.get(rule_id(failure), Proof()).sizes)
        return Proof(self.free.proof(failure, grid, screw).sizes)
