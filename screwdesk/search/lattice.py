"""The grids of a space in their order, and sets of them as bits: bit i stands for the i-th grid."""

from collections.abc import Callable

from screwdesk.engine.kits.search.proofs import Grids
from screwdesk.engine.kits.search.space import Grid, Space


class Lattice:
    def __init__(self, space: Space) -> None:
        counts = {grid: space.count(grid) for grid in space.all_grids()}
        self.counts = {grid: counts[grid] for grid in sorted(counts, key=lambda grid: (counts[grid], grid))}
        self._masks: dict[tuple[Grids, Grid], int] = {}

    def mask(self, which: Grids, grid: Grid) -> int:
        if (which, grid) not in self._masks:
            (along, rows), count = grid, self.counts[grid]
            tests: dict[Grids, Callable[[Grid], bool]] = {
                Grids.THIS: lambda other: other == grid,
                Grids.FEWER: lambda other: self.counts[other] <= count,
                Grids.SPARSER: lambda other: other.along <= along and other.rows <= rows,
                Grids.SHORTER: lambda other: other.along <= along and other.rows == rows,
                Grids.DENSER: lambda other: other.along >= along and other.rows >= rows,
                Grids.LONGER: lambda other: other.along >= along and other.rows == rows,
                Grids.WIDER: lambda other: other.along == along and other.rows >= rows,
                Grids.ANY: lambda other: True,
            }
            holds = tests[which]
            self._masks[which, grid] = sum(1 << place for place, other in enumerate(self.counts) if holds(other))
        return self._masks[which, grid]
