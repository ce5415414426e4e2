"""Jointed beams and insulation, where a spacing sets the number of screws. `Grid.along` is that spacing, negated."""

from collections.abc import Iterable, Mapping

from screwdesk.catalogue.products import Span
from screwdesk.engine.calculation.results import Check, Requirement
from screwdesk.engine.calculation.trace import sin
from screwdesk.engine.connections.insulation.geometry import build_up
from screwdesk.engine.connections.insulation.inputs import Insulation
from screwdesk.engine.connections.insulation.limits import OWN_WIDEST_SPACING
from screwdesk.engine.connections.jointed_beam.geometry import PART_NAMES
from screwdesk.engine.connections.jointed_beam.inputs import JointedBeam
from screwdesk.engine.parts.screws import Screw
from screwdesk.search import steps
from screwdesk.search.spaces.base import (
    CROWDED_AT_THIS_SIZE,
    HOPELESS,
    USUAL_PROOFS,
    Grid,
    Grids,
    Proof,
    Sizes,
    Space,
)

CLOSEST, MOST_ROWS = 20, 6
ROW_ACTS_FROM = 14  # in d; closer than this, k_ef falls


class _Spaced(Space):
    def preference(self, grid: Grid) -> tuple[float, ...]:
        return grid.rows, -grid.along


class InsulationSpace(_Spaced):
    """No action falls as the spacing grows. The arrangement, its angles and any suction screws are kept."""

    connection: Insulation
    proofs = {
        **USUAL_PROOFS,
        "a1": CROWDED_AT_THIS_SIZE,  # alternating screws near each other at their tips
        "spacing": Proof(Sizes.ANY, Grids.SPARSER),
        "suction-spacing": HOPELESS,
    }

    def lengths(self) -> Span:
        roof = self.connection
        angles = (roof.pattern.angle, roof.pattern.compression_angle, roof.pattern.suction_spacing and 90)
        slopes = [sin(angle) for angle in angles if angle] or [1]
        return Span(build_up(roof) / min(slopes), (build_up(roof) + roof.rafter.depth) / max(slopes))

    def all_grids(self) -> Iterable[Grid]:
        return (Grid(-spacing, 1) for spacing in steps.between(CLOSEST, OWN_WIDEST_SPACING))

    def layout(self, grid: Grid) -> Mapping[str, object]:
        return {"spacing": float(-grid.along)}

    def proof(self, failure: Check | Requirement, grid: Grid, screw: Screw) -> Proof:
        if isinstance(failure, Check):
            return Proof(Sizes.WEAKER, Grids.SPARSER, early=True)
        return super().proof(failure, grid, screw)


class JointedBeamSpace(_Spaced):
    """A closer spacing is taken as no weaker, for screws and timber alike. The middle spacing keeps its ratio."""

    connection: JointedBeam
    fixed = {"start": None}
    member_names = PART_NAMES
    proofs = {
        **USUAL_PROOFS,
        "between-tips": USUAL_PROOFS["tip-cover"],
        "row": Proof(Sizes.LONGER, Grids.SPARSER, early=True),
        "first-screw": Proof(Sizes.THIS, Grids.DENSER, early=True),
    }

    def lengths(self) -> Span:
        beam = self.connection
        outer = [part.depth for part in (beam.head_member, beam.bottom_member) if part]
        return Span(max(outer) / sin(beam.inclination), (min(outer) + beam.point_member.depth) / sin(beam.inclination))

    def all_grids(self) -> Iterable[Grid]:
        widest = min(self.connection.span / 6, 1000)  # three screws to midspan
        return (Grid(-a1, rows) for a1 in steps.between(CLOSEST, widest) for rows in range(1, MOST_ROWS + 1))

    def layout(self, grid: Grid) -> Mapping[str, object]:
        a1, pattern = -grid.along, self.connection.pattern
        middle = pattern.a1_middle and float(steps.down(a1 * min(pattern.a1_middle / pattern.a1, 4)))
        return {"rows": grid.rows, "a1": float(a1), "a1_middle": middle, "a2": None}

    def proof(self, failure: Check | Requirement, grid: Grid, screw: Screw) -> Proof:
        if not isinstance(failure, Check):
            return super().proof(failure, grid, screw)
        upright = self.connection.inclination == 90
        if failure.id.startswith("deflection"):
            return Proof(Sizes.WEAKER, Grids.SPARSER, early=True)
        if not failure.id.startswith("screw"):  # more rows take more from the section
            return Proof(Sizes.WEAKER, Grids.SHORTER, early=True)
        if upright:
            whole_row = -grid.along >= ROW_ACTS_FROM * screw.d
            return Proof(Sizes.WEAKER, Grids.SPARSER if whole_row else Grids.THIS, early=True)
        # A longer thread is stiffer, and draws more force to a screw whose head or steel may govern.
        return Proof(Sizes.THIS, Grids.SPARSER, early=True)
