"""A line of lateral or leaning screws, with a `LinePattern`."""

import math
from bisect import bisect_right
from collections.abc import Iterable
from functools import cached_property

from screwdesk.engine.calculation.factors import Factors
from screwdesk.engine.calculation.results import ROUNDING, Check, Requirement
from screwdesk.engine.calculation.sheet import Sheet
from screwdesk.engine.ec5.groups import ROW_ACTS_FROM
from screwdesk.engine.kits.lines import Line
from screwdesk.engine.kits.search import steps
from screwdesk.engine.kits.search.proofs import (
    CROWDED,
    CROWDED_AT_THIS_SIZE,
    HOPELESS,
    USUAL_PROOFS,
    Grids,
    Proof,
    Sizes,
)
from screwdesk.engine.kits.search.space import Grid, Lever, Unmet, centred
from screwdesk.engine.kits.search.spaced import CLOSEST, SpacedSpace
from screwdesk.engine.parts.screws import Screw


class LineSpace(SpacedSpace):
    """The end distance and the inclination are kept."""

    most_rows, most_leaning_rows = 2, 1
    leans_along = True  # else leaning screws lean across the line
    proofs = {
        **USUAL_PROOFS,
        "largest-end": HOPELESS,
        "a3": CROWDED,
        "largest-spacing": Proof(Sizes.FAMILY, Grids.SHORTER, early=True),
    }

    @property
    def leans(self) -> bool:
        return False

    def all_grids(self) -> Iterable[Grid]:
        return (grid for grid in super().all_grids() if grid.rows <= self.most_leaning_rows or not self.leans)

    def bay(self, spacing: int) -> float:
        """The length of the line that one place carries."""
        if spacing not in self._bays:
            job, sheet = self.connection, Sheet(Factors.model_construct(), traced=False)
            pattern = job.pattern.model_copy(update=self.layout(Grid(-spacing, 1)))
            self._bays[spacing] = Line(sheet, pattern, job.length, getattr(job, "ways", 1)).bay
        return self._bays[spacing]

    @cached_property
    def _bays(self) -> dict[int, float]:
        return {}

    def _closest_too_weak(self, check: Check, spacing: int) -> int:
        """Closer screws act together no better, so their utilisation falls no faster than the length they carry."""
        excess = check.utilisation / self.bounds.utilisation
        carried = self.bay(spacing) / (math.sqrt(excess) if check.id == "combined" else excess) + ROUNDING
        closer = steps.between(CLOSEST, spacing)
        return min(closer[bisect_right(closer, carried, key=self.bay) :], default=spacing)

    def lever(self, failure: Unmet, grid: Grid) -> Lever | None:
        return centred("a2", grid.rows) if failure.kind in ("a3", "a4") else None

    def proof(self, failure: Unmet, grid: Grid, screw: Screw) -> Proof:
        if isinstance(failure, Check) and failure.id in ("lateral", "axial", "combined"):
            closer_is_stronger = failure.id == "axial" or -grid.along >= ROW_ACTS_FROM * screw.d
            grids = Grids.SHORTER if closer_is_stronger else Grids.THIS
            return Proof(Sizes.WEAKER, grids, up_to=-self._closest_too_weak(failure, -grid.along))
        proof = self.proofs.get(failure.kind, Proof())
        if not self.leans:
            return HOPELESS if failure.kind == "a3" and grid.rows == 1 else proof
        along_the_line = isinstance(failure, Requirement) and math.isclose(failure.provided, -grid.along)
        if failure.kind in ("a3", "a4") or (failure.kind in ("a1", "a2") and grid.rows > 1 and not along_the_line):
            # The threads of longer screws lie nearer to an edge, which closes the rows.
            return CROWDED_AT_THIS_SIZE
        if failure.kind in ("penetration", "tip-cover") and grid.rows > 1:  # an outer row may leave the timber
            return Proof()
        if (
            failure.kind == "tip-cover" and self.leans_along
        ):  # a closer spacing brings an opposed screw nearer to the end
            return Proof(Sizes.LONGER, Grids.DENSER)
        return Proof() if failure.kind == "head-spacing" else proof  # opposed heads meet at some spacings only
