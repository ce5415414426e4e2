"""What the search may vary in a ledger."""

import math
from collections.abc import Iterable, Mapping

from screwdesk.engine.calculation.trace import sin
from screwdesk.engine.connections.ledger.geometry import LEDGER, SUPPORT
from screwdesk.engine.connections.ledger.inputs import Ledger
from screwdesk.engine.kits.lines import METRE
from screwdesk.engine.kits.search import steps
from screwdesk.engine.kits.search.line import LineSpace
from screwdesk.engine.kits.search.proofs import Grids, Proof, Sizes
from screwdesk.engine.kits.search.space import Grid, Lever, Spacings, Unmet, centred
from screwdesk.engine.parts.screws import Screw
from screwdesk.language import N_


class LedgerSpace(LineSpace):
    """The rows are centred, and the spacing of studs is kept."""

    connection: Ledger
    most_rows = most_leaning_rows = 6
    leans_along = False
    fixed = {"top": None}
    member_names = {LEDGER: N_("ledger"), SUPPORT: N_("support")}

    @property
    def leans(self) -> bool:
        return self.connection.inclination < 90

    def lengths(self) -> tuple[float, float]:
        job = self.connection
        return job.ledger.thickness / sin(job.inclination), (job.ledger.thickness + job.support.thickness) / sin(
            job.inclination
        )

    def all_grids(self) -> Iterable[Grid]:
        if self.connection.support.form != "studs":
            return super().all_grids()
        return (Grid(-round(self.connection.pattern.spacing), rows) for rows in range(1, self.most_rows + 1))

    def widest(self, d: float, grid: Grid) -> Spacings:
        depth = self.connection.ledger.depth
        return {key: min(most, steps.up(depth / (grid.rows - 1))) for key, most in super().widest(d, grid).items()}

    def layout(self, grid: Grid) -> Mapping[str, object]:
        kept = {"spacing": self.connection.pattern.spacing} if self.connection.support.form == "studs" else {}
        return {**super().layout(grid), **kept}

    def lever(self, failure: Unmet, grid: Grid) -> Lever | None:
        on_upright = failure.kind in ("a3", "a4") and failure.member == SUPPORT and self.connection.support.upright
        comes_out = self.leans and failure.kind in ("tip-cover", "head-cover")
        return centred("a2", grid.rows) if comes_out or failure.kind == ("a3" if on_upright else "a4") else None

    def proof(self, failure: Unmet, grid: Grid, screw: Screw) -> Proof:
        """The timber is no better off with a wider spacing. A leaning screw's length moves its thread in it."""
        if failure.kind == "splitting":
            by_the_metre = self.bay(-grid.along) <= min(self.connection.length, METRE)
            up_to = math.inf if by_the_metre else grid.along
            return Proof(Sizes.TWINS if self.leans else Sizes.WEAKER, Grids.SHORTER, up_to=up_to)
        if failure.kind in ("member-shear", "member-bending"):
            return Proof(Sizes.THIS if self.leans else Sizes.ANY, Grids.SHORTER)
        return super().proof(failure, grid, screw)


SPACE = LedgerSpace
