"""A line of screws, where a spacing sets their number. `Grid.along` is that spacing, negated."""

from collections.abc import Iterable, Mapping
from functools import cached_property

from screwdesk.engine.calculation.results import Check
from screwdesk.engine.kits.search import steps
from screwdesk.engine.kits.search.proofs import TOO_SPARSE, USUAL_PROOFS, Proof
from screwdesk.engine.kits.search.space import Grid, Space, Unmet
from screwdesk.engine.parts.screws import Screw

CLOSEST = 20  # mm


class SpacedSpace(Space):
    """A check that `proofs` does not name fails with any weaker screw, wider spacing and fewer rows too."""

    proofs: Mapping[str, Proof] = USUAL_PROOFS
    fewest_first = False
    spacing = "spacing"  # the field of the pattern
    most_rows = 1  # more than one needs `rows` and `a2` in the pattern

    def widest_spacing(self) -> float:
        return 1000

    def all_grids(self) -> Iterable[Grid]:
        spacings = steps.between(CLOSEST, self.widest_spacing())
        return (Grid(-spacing, rows) for spacing in spacings for rows in range(1, self.most_rows + 1))

    def layout(self, grid: Grid) -> Mapping[str, object]:
        return {**super().layout(grid), self.spacing: float(-grid.along)}

    def count(self, grid: Grid) -> float:
        if grid.along not in self._in_one_row:
            self._in_one_row[grid.along] = self.screws_with(Grid(grid.along, 1))
        return self._in_one_row[grid.along] * grid.rows

    @cached_property
    def _in_one_row(self) -> dict[int, float]:
        """By spacing, as far as they were asked for."""
        return {}

    def proof(self, failure: Unmet, grid: Grid, screw: Screw) -> Proof:
        return self.proofs.get(failure.kind, TOO_SPARSE if isinstance(failure, Check) else Proof())

    def preference(self, grid: Grid) -> tuple[float, ...]:
        return grid.rows, -grid.along
