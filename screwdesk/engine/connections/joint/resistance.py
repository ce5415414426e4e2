"""What the screws of a joint carry: one of them, and then the group."""

from functools import cached_property
from typing import NamedTuple

from screwdesk.engine.calculation.sheet import OutsideScope
from screwdesk.engine.calculation.trace import cite, cos, indexed, minimum, step
from screwdesk.engine.connections.joint.geometry import Geometry, Seat
from screwdesk.engine.connections.joint.inputs import Joint
from screwdesk.engine.ec5 import groups, lateral
from screwdesk.engine.ec5.design_values import Modification
from screwdesk.engine.eta import axial
from screwdesk.engine.eta.embedment import depends_on_force_angle, embedment
from screwdesk.engine.eta.fastener import Fastener
from screwdesk.engine.eta.spacing import acute
from screwdesk.engine.eta.yield_moment import yield_moment
from screwdesk.engine.parts.materials import GRAINED

TIGHT_HOLE = 1.1  # in d; a larger hole does not clamp the screw (8.2.3)


class OneScrew(NamedTuple):
    shear: lateral.Shear
    f_h2: float


class Resistance:
    """Holds what does not change from one load case to the next."""

    def __init__(self, joint: Joint, geometry: Geometry, fastener: Fastener) -> None:
        self.joint, self.geometry, self.fastener = joint, geometry, fastener
        self.sheet = sheet = fastener.sheet
        self.n = sheet.given(joint.pattern.count, "n", "", "Number of screws")
        self.axis_angle = sheet.given(90, "α", "°", "Angle from screw axis to grain")
        self.t_1 = sheet.given(geometry.head.part.thickness, "t_1", "mm", "Thickness, head member")
        self.t_2 = sheet.given(geometry.point.reach, "t_2", "mm", "Penetration, point member")
        self.under_steel = geometry.head.part.material.kind == "steel"
        self._by_heading: dict[float, OneScrew] = {}

    def anchorage(self, seat: Seat) -> axial.Anchorage:
        part = seat.part
        thread = self.sheet.given(seat.thread, indexed("l_ef", part.tag), "mm", f"Thread in the {part.role} member")
        return axial.Anchorage(part, thread, self.axis_angle)

    def force_angle(self, seat: Seat, heading: float) -> float:
        title = f"Force to grain, {seat.part.role} member"
        return self.sheet.given(acute(seat.force_angle(heading)), indexed("θ", seat.part.tag), "°", title)

    @cached_property
    def tension(self) -> axial.Tension:
        return axial.tension(self.fastener, self.anchorage(self.geometry.head), self.anchorage(self.geometry.point))

    @cached_property
    def m_y(self) -> float:
        return yield_moment(self.fastener)

    @cached_property
    def rope(self) -> float:
        if not self.joint.rope_effect:
            return 0.0
        try:
            return lateral.rope_effect(self.tension.characteristic)
        except OutsideScope as stop:
            self.sheet.note(f"No rope effect is taken. {stop.exclusion.reason}.")
            return 0.0

    def one_screw(self, heading: float) -> OneScrew:
        """In shear. The screw must reach the point member."""
        key = heading if depends_on_force_angle(self.fastener) else 0
        if key not in self._by_heading:
            self._by_heading[key] = self._one_screw(heading)
        return self._by_heading[key]

    def _one_screw(self, heading: float) -> OneScrew:
        fastener, head, point = self.fastener, self.geometry.head, self.geometry.point
        if point.part.material.kind == "aluminium" or "f_ax_edge" in fastener.screw.numbers:
            raise fastener.missing(f"embedment strength for {fastener.screw.product} in {point.part.material.name}")
        f_h2 = embedment(fastener, point.part, self.axis_angle, self.force_angle(point, heading))
        if self.under_steel:
            hole = self.joint.head_member.hole
            tight = hole is None or round(hole / fastener.screw.d, 9) < TIGHT_HOLE
            shear = lateral.steel_to_timber(f_h2, self.t_2, fastener.d, self.m_y, self.rope, self.t_1, tight)
        else:
            f_h1 = embedment(fastener, head.part, self.axis_angle, self.force_angle(head, heading))
            shear = lateral.timber_to_timber(f_h1, f_h2, self.t_1, self.t_2, fastener.d, self.m_y, self.rope)
        return OneScrew(shear, f_h2)

    def group_in_shear(self, one: lateral.Shear, heading: float, factors: Modification) -> float:
        """The largest force in this direction: against all screws, and along each grain against the effective ones."""
        self.sheet.interpret(groups.ROWS)
        f_v_rd = factors.design(one.value, "F_v,Rd,1", "One screw")
        limits = [self.n * f_v_rd]
        for seat, n_ef in self._effective_numbers:
            if along := cos(self.force_angle(seat, heading)):
                limits.append(n_ef * f_v_rd / along)
        return step(minimum(*limits), "F_v,Rd", "N", "The group in shear", "EN 1995-1-1 8.1.2")

    @cached_property
    def _effective_numbers(self) -> list[tuple[Seat, float]]:
        """For each member in which a row carries less than its number of screws could."""
        given, numbers = self.sheet.given, []
        for seat in (self.geometry.head, self.geometry.point):
            part, a1 = seat.part, seat.layout.a1
            if part.material.kind not in GRAINED or a1 is None or seat.stagger >= self.fastener.d:
                continue
            rows = given(seat.rows, indexed("m", part.tag), "", f"Rows, {part.role} member")
            per_row = given(seat.per_row, indexed("n", part.tag), "", f"Screws per row, {part.role} member")
            a1 = given(a1, indexed("a_1", part.tag), "mm", f"Spacing along the grain, {part.role} member")
            k_ef = cite(groups.row_exponent(a1, self.fastener.d), index=part.tag)
            numbers.append((seat, cite(groups.effective_in_shear(rows, per_row, k_ef), index=part.tag)))
        return numbers

    def group_in_tension(self, factors: Modification) -> tuple[float, str]:
        one, mode = axial.design_tension(self.fastener, self.tension, factors)
        total = groups.effective_in_tension(self.n) * one
        return step(total, "F_ax,Rd", "N", "The group in tension", "EN 1995-1-1 8.7.2"), mode
