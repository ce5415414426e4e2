"""The six types that reinforce one member."""

from collections.abc import Iterable, Mapping

from screwdesk.catalogue.products import Span
from screwdesk.engine.calculation.results import Check, Requirement
from screwdesk.engine.calculation.trace import cos, sin
from screwdesk.engine.connections.shear_reinforcement.checks import LEAST_PER_ROW
from screwdesk.engine.connections.shear_reinforcement.geometry import ANGLE
from screwdesk.engine.parts.screws import Screw
from screwdesk.search import steps
from screwdesk.search.spaces.base import (
    CROWDED,
    CROWDED_AT_THIS_SIZE,
    HOPELESS,
    TOO_FEW,
    TOO_SHORT,
    USUAL_PROOFS,
    Grid,
    Grids,
    Lever,
    Proof,
    Sizes,
    Space,
    Spacings,
    centred,
    rule_id,
)

_HOLES_TAKE_TIMBER = Proof(Sizes.THIS, Grids.DENSER, early=True)


class CrackSpace(Space):
    """Screws across a crack carry by their number, wherever they stand."""

    proofs: Mapping[str, Proof] = {**USUAL_PROOFS, "reinforcement": TOO_FEW, "nearness": CROWDED, "clearance": CROWDED}

    @property
    def angle(self) -> float:
        return float(getattr(self.connection, "angle", 90))

    def lengths(self) -> Span:
        return Span(0, self.connection.member.depth / sin(self.angle))


class NotchSpace(CrackSpace):
    proofs: Mapping[str, Proof] = {**CrackSpace.proofs, "shear": _HOLES_TAKE_TIMBER}

    def widest(self, d: float, grid: Grid) -> Spacings:
        return {**super().widest(d, grid), "end": steps.up(max(self.connection.member.depth, 30 * d))}

    def lever(self, failure: Check | Requirement, grid: Grid) -> Lever | None:
        return Lever("end", 1) if rule_id(failure) == "nearness" else super().lever(failure, grid)


class HoleSpace(NotchSpace):
    """Far from its hole, a screw comes too near to the beam's end or to the next hole's screws."""

    proofs = {**NotchSpace.proofs, "bending": _HOLES_TAKE_TIMBER, "a1": CROWDED_AT_THIS_SIZE}

    def lever(self, failure: Check | Requirement, grid: Grid) -> Lever | None:
        if rule_id(failure) in ("a1", "a3"):
            return Lever("end", 0.5)
        return super().lever(failure, grid)


class HangingSpace(CrackSpace):
    def lever(self, failure: Check | Requirement, grid: Grid) -> Lever | None:
        if rule_id(failure) in ("nearness", "a3"):
            return centred("a1", grid.along)
        return super().lever(failure, grid)


class BearingSpace(CrackSpace):
    proofs = {
        **USUAL_PROOFS,
        "bearing-contact": TOO_FEW,
        "bearing-tips": Proof(Sizes.WEAKER, Grids.WIDER),  # it counts the length of a row, and not the rows
        "on-plate": CROWDED,
    }

    def widest(self, d: float, grid: Grid) -> Spacings:
        spacings = super().widest(d, grid)
        if "a1" in spacings:
            on_support = max(steps.down(self.connection.support.length / (grid.along - 1)), steps.STEP)
            spacings["a1"] = min(spacings["a1"], on_support)
        return spacings

    def lever(self, failure: Check | Requirement, grid: Grid) -> Lever | None:
        if rule_id(failure) in ("on-plate", "a3", "tip-cover"):
            return centred("a1", grid.along)
        return super().lever(failure, grid)

    def proof(self, failure: Check | Requirement, grid: Grid, screw: Screw) -> Proof:
        if self.angle < 90:  # the screws lean, so their length bears on how far a row may spread
            if rule_id(failure) == "tip-cover":
                return Proof(Sizes.LONGER, Grids.DENSER)
            over_seat = self.connection.member.depth - self.connection.support.length * cos(self.angle)
            may_come_out = screw.length * sin(self.angle) > over_seat
            if rule_id(failure) == "a1" or (rule_id(failure) in ("a2", "bearing-tips") and may_come_out):
                return Proof(Sizes.THIS, super().proof(failure, grid, screw).grids)
        return super().proof(failure, grid, screw)


class ShearSpace(CrackSpace):
    """The closest spacing that covers the zone is the strongest. It is opened only as far as the rules demand."""

    proofs = {
        **USUAL_PROOFS,
        "shear": Proof(Sizes.ANY, Grids.SPARSER, early=True),
        "reinforcement": Proof(Sizes.WEAKER, Grids.SPARSER, early=True),
        "shear-tips": TOO_SHORT,
        "a3": Proof(Sizes.THIS, Grids.WIDER),
        "head-cover": Proof(Sizes.ANY, Grids.WIDER),
        "zone": HOPELESS,
    }
    rooms = ("room_across",)
    angle = ANGLE

    def all_grids(self) -> Iterable[Grid]:
        return (grid for grid in super().all_grids() if grid.along >= LEAST_PER_ROW)

    def widest(self, d: float, grid: Grid) -> Spacings:
        return {**super().widest(d, grid), "a1": steps.up(self.connection.zone.length / grid.along)}

    def lever(self, failure: Check | Requirement, grid: Grid) -> Lever | None:
        return Lever("a1", -1 / sin(ANGLE)) if rule_id(failure) == "a1" else super().lever(failure, grid)
