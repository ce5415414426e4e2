"""The timber members around inclined screws."""

from collections.abc import Iterator
from statistics import fmean

from screwdesk.engine.calculation.results import Check
from screwdesk.engine.calculation.trace import indexed, sin
from screwdesk.engine.connections.inclined.geometry import Geometry, Seat
from screwdesk.engine.connections.inclined.inputs import Inclined, InclinedLoad, Member
from screwdesk.engine.ec5.design_values import Modification
from screwdesk.engine.kits.connection import KILO
from screwdesk.engine.kits.inclined_screws import members
from screwdesk.engine.kits.inclined_screws.truss import SPLITTING, Truss, design_shear
from screwdesk.engine.kits.panels.out_of_plane import layers_along_first
from screwdesk.engine.kits.section import Section, lap_section
from screwdesk.engine.kits.splitting import Crack, Rows, splitting
from screwdesk.language import _


class Members:
    def __init__(self, connection: Inclined, shape: Geometry, truss: Truss) -> None:
        self.connection, self.shape, self.truss, self.sheet = connection, shape, truss, truss.sheet
        sides = ((connection.head_member, shape.head), (connection.point_member, shape.point))
        timbers = [(member, seat, self._section(member, seat)) for member, seat in sides[connection.under_steel :]]
        self.timbers = [(member, seat, section) for member, seat, section in timbers if section.stands()]

    def _section(self, member: Member, seat: Seat) -> Section:
        rows, crossed = self.shape.rows, self.connection.crossed
        holes = [] if seat.across else [y + member.offset for which in range(1 + crossed) for y in rows.planes(which)]
        part = seat.host.part
        return lap_section(self.sheet, part, holes, self.connection.screw.d, layers_along_first(part))

    def check(self, load: InclinedLoad, factors: Modification) -> None:
        checks: list[Check] = []
        for member, seat, section in self.timbers:
            with self.sheet.part():
                checks += self._checks(member, seat, section, load, factors)
        self.sheet.check_worst(checks)

    def _checks(
        self, member: Member, seat: Seat, section: Section, load: InclinedLoad, factors: Modification
    ) -> Iterator[Check]:
        sheet, under_head = self.sheet, seat is self.shape.head
        situation, force = load.situation(self.connection.service_class), design_shear(sheet, load.shear)
        if seat.across:
            # The screws push the point member the way of the force, and the head member against it.
            own, to_right = load.head_shear if under_head else load.point_shear, (load.shear >= 0) != under_head
            sheet.interpret(SPLITTING)
            yield splitting(sheet, self._crack(seat, load, to_right), load.name, force, own, factors)
            shear = members.shear_beside(sheet, section.part, force, own, ends=member.end is not None)
            yield section.shear(load.name, situation, shear)._replace(remark=_(section.part.role))
        else:
            pull = self.tension(member, seat, load)
            yield from members.along_grain(section, load.name, situation, pull, force - pull if pull < force else 0)
        if load.shear > 0 and not self.connection.crossed:
            yield from members.contact(section, load.name, situation, self.truss.pressure(force), self.shape.contact)

    def tension(self, member: Member, seat: Seat, load: InclinedLoad) -> float:
        """In a member along the force. A negative force pushes one that ends at the joint."""
        own = load.head_tension if seat is self.shape.head else load.point_tension
        if own is not None:
            return self.sheet.given(own * KILO, indexed("N_Ed", seat.host.part.tag), "N", "The member's own tension")
        return design_shear(self.sheet, load.shear) if member.end is None or load.shear > 0 else 0.0

    def _crack(self, seat: Seat, load: InclinedLoad, to_right: bool) -> Crack:
        part, block = seat.host.part, seat.host.block
        first = fmean(run.centroid[0] for run in seat.runs)
        h_e = block.right - first if to_right else first + self.shape.row_length - block.left
        connection, pattern = self.connection, self.connection.pattern
        along_grain = pattern.per_row, pattern.a1 or 0, (pattern.rows - 1) * (pattern.a2 or 0)
        rows = Rows(self.truss.fastener.d, load.duration, *along_grain, connection.under_steel)
        return Crack(part, min(run.length for run in seat.runs) * sin(connection.inclination), h_e, part.width, rows)
