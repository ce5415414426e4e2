"""The grids of a space, from the best to the worst."""

from collections.abc import Mapping

from screwdesk.engine.kits.search.proofs import Grids
from screwdesk.engine.kits.search.space import Grid, Space
from screwdesk.search.bits import Ladder

LONG_ROW = 4  # a pattern with more screws along than this for each of its rows is not compact
LONG_ROW_WEIGHT = 1.25


class Lattice:
    """A grid's weight is its number of screws. If `compact` patterns are wanted, a long one weighs more."""

    def __init__(self, counts: Mapping[Grid, float], compact: bool) -> None:
        weights = {
            grid: count * LONG_ROW_WEIGHT if compact and grid.along > LONG_ROW * grid.rows else count
            for grid, count in counts.items()
        }
        self.grids = sorted(counts, key=lambda grid: (weights[grid], grid.staggered, counts[grid], grid))
        self.counts = {grid: counts[grid] for grid in self.grids}
        self.weights = [weights[grid] for grid in self.grids]
        self.by_count = Ladder(self.counts.values())
        self._along, self._rows = (Ladder(grid[axis] for grid in self.grids) for axis in (0, 1))
        self.staggered = Ladder(grid.staggered for grid in self.grids).at_least(1)
        self.rows = sorted({grid.rows for grid in self.grids})
        self.all = self.by_count.all

    @classmethod
    def of(cls, space: Space) -> "Lattice":
        compact = "room_along" in space.rooms and space.bounds.room_along is None
        return cls({grid: space.count(grid) for grid in space.all_grids()}, compact)

    def in_rows(self, rows: int) -> int:
        return self._rows.between(rows, rows)

    def closer_than(self, spacing: float) -> int:
        """Only in a line of screws."""
        return self._along.between(1 - spacing, -1)

    def longer(self, grid: Grid, up_to: float) -> int:
        return self._along.between(grid.along, up_to) & self.in_rows(grid.rows)

    def like(self, which: Grids, grid: Grid) -> int:
        """The grids that stand to this one as `which` says, staggered or not."""
        if which is Grids.ANY:
            return self.all
        if which is Grids.FEWER:
            return self.by_count.at_most(self.counts[grid])
        along = self._along.at_most(grid.along) if which not in (Grids.DENSER, Grids.LONGER) else self.all
        if which not in (Grids.SPARSER, Grids.SHORTER):
            along &= self._along.at_least(grid.along)
        rows = self._rows.at_most(grid.rows) if which not in (Grids.DENSER, Grids.WIDER) else self.all
        return along & (rows if which is Grids.SPARSER else rows & self._rows.at_least(grid.rows))
