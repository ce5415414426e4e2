"""What the screws carry: one of them, and then the group."""

from collections.abc import Iterator
from functools import cached_property
from typing import NamedTuple

from screwdesk.engine.calculation.results import Interpretation
from screwdesk.engine.calculation.sheet import OutsideScope
from screwdesk.engine.calculation.trace import cos, indexed, minimum, sin, step
from screwdesk.engine.ec5 import groups, lateral
from screwdesk.engine.ec5.design_values import Modification, Situation, for_connection
from screwdesk.engine.eta import axial, clt
from screwdesk.engine.eta.embedment import depends_on_force_angle, embedment
from screwdesk.engine.eta.fastener import Fastener
from screwdesk.engine.eta.inclined import design_compression, effective_number
from screwdesk.engine.eta.rows import effective_in_rows
from screwdesk.engine.eta.spacing import acute
from screwdesk.engine.eta.yield_moment import yield_moment
from screwdesk.engine.kits.lateral.group import Group, Seat
from screwdesk.engine.parts.materials import GRAINED
from screwdesk.language import _

DOUBLE_SHEAR = Interpretation(
    "Double shear",
    "Both planes take the lesser of the head member's thickness and the penetration, and the lower embedment strength "
    "of the outer members. The thread in the middle member adds nothing in tension or to the rope effect.",
)


class OneScrew(NamedTuple):
    shear: lateral.Shear
    f_h2: float  # in the point member


class Resistance:
    """Holds what does not change from one load case to the next."""

    def __init__(self, fastener: Fastener, group: Group) -> None:
        self.group, self.fastener, self.plate = group, fastener, group.plate
        self.sheet = sheet = fastener.sheet
        if group.line:
            at_one_place = sheet.given(group.screws, "n_p", "", "Screws at one place")
            self.n = step(at_one_place * group.line.together, "n", "", "Screws in one group")
        else:
            self.n = sheet.given(group.screws, "n", "", "Number of screws")
        self._known: dict[tuple[float, bool], OneScrew] = {}
        self._factors: dict[Situation, Modification] = {}

    def factors(self, situation: Situation) -> Modification:
        if situation not in self._factors:
            materials = [seat.part.material for seat in self.group.seats]
            self._factors[situation] = for_connection(self.sheet, situation, *materials)
        return self._factors[situation]

    def force(self, size: float, index: str, title: str) -> float:
        """One of a load's forces as a given, and for a line what that puts on one group."""
        line, symbol = self.group.line, f"F_{index},Ed"
        if line is None:
            return self.sheet.given(size, symbol, "N", title)
        return line.on_group(line.force(size, f"q_{index},Ed", title), symbol, title)

    def reach(self, seat: Seat) -> float:
        return self.sheet.given_in(seat.part, seat.reach, "t", "mm", "Screw in the {role} member")

    def axis_angle(self, seat: Seat) -> float:
        if seat.axis_angle == 90:
            return self.sheet.given(90, "α", "°", "Angle from screw axis to grain")
        return self.sheet.given(seat.axis_angle, indexed("α", seat.part.tag), "°", "Angle from screw axis to grain")

    def anchorage(self, seat: Seat) -> axial.Anchorage:
        if seat.held:
            return seat.held(self.sheet)
        part = seat.part
        thread = self.sheet.given_in(part, seat.thread, "l_ef", "mm", "Thread in the {role} member")
        return axial.Anchorage(part, thread, self.axis_angle(seat), seat.depth if seat.axis_angle == 90 else None)

    def force_angle(self, seat: Seat, heading: float) -> float:
        angle = acute(seat.force_angle(heading))
        return self.sheet.given_in(seat.part, angle, "θ", "°", "Force to grain, {role} member")

    @cached_property
    def tension(self) -> axial.Tension:
        return axial.tension(self.fastener, *self._anchorages())

    def _anchorages(self) -> tuple[axial.Anchorage, axial.Anchorage]:
        """Under the head and at the point, for a force along the screws."""
        head, point = self.group.head, self.group.point
        for seat in (head, point):
            if seat.part.clt_edge and seat.thread and not seat.held:
                places = (line + aside for line in seat.lines for aside in (0, seat.stagger))
                clt.demand_crossed_grain(self.fastener, seat.part, places)
        return self.anchorage(head), self.anchorage(point)

    @cached_property
    def m_y(self) -> float:
        return yield_moment(self.fastener)

    @cached_property
    def rope(self) -> float:
        if not self.group.rope_effect or self.group.point.part.end_grain:
            return 0.0
        try:
            return lateral.rope_effect(self.tension.characteristic)
        except OutsideScope as stop:
            self.sheet.note(_("No rope effect is taken. {reason}.", reason=stop.exclusion.reason))
            return 0.0

    def one_screw(self, heading: float, pushed: bool = False) -> OneScrew:
        """In shear, in all its planes. It must reach the point member. A `pushed` screw has no rope effect."""
        key = (heading if depends_on_force_angle(self.fastener) else 0, pushed)
        if key not in self._known:
            self._known[key] = self._one_screw(heading, pushed)
        return self._known[key]

    def _one_screw(self, heading: float, pushed: bool) -> OneScrew:
        fastener, d, (head, point, middle) = self.fastener, self.fastener.d, self.group[:3]
        if point.part.material.kind == "aluminium" or "f_ax_edge" in fastener.screw.numbers:
            names = {"product": fastener.screw.product, "material": point.part.material.name}
            raise fastener.lacks(_("The assessment gives no embedment strength for {product} in {material}", **names))
        f_h2, t_1, t_2 = self._embedment(point, heading), self.reach(head), self.reach(point)
        rope = 0.0 if pushed else self.rope
        if self.plate:
            shear = lateral.steel_to_timber(f_h2, t_2, d, self.m_y, rope, t_1, self.plate.clamps(fastener.screw.d))
        elif middle is None:
            shear = lateral.timber_to_timber(self._embedment(head, heading), f_h2, t_1, t_2, d, self.m_y, rope)
        else:
            self.sheet.interpret(DOUBLE_SHEAR)
            f_h = step(minimum(self._embedment(head, heading), f_h2), "f_h,k,o", "N/mm²", "Embedment, outer members")
            t = step(minimum(t_1, t_2), "t_o", "mm", "Screw in the outer members")
            shear = lateral.double_shear(
                f_h, self._embedment(middle, heading), t, self.reach(middle), d, self.m_y, rope
            )
        return OneScrew(shear, f_h2)

    def _embedment(self, seat: Seat, heading: float) -> float:
        return embedment(self.fastener, seat.part, self.axis_angle(seat), self.force_angle(seat, heading))

    def group_in_shear(self, one: lateral.Shear, heading: float, factors: Modification) -> float:
        """The largest force in this direction: against all screws, and along each grain against the effective ones."""
        f_v_rd = factors.design(one.value, "F_v,Rd,1", "One screw")
        limits = [self.n * f_v_rd]
        for seat, n_ef in self._effective_numbers:
            if along := cos(self.force_angle(seat, heading)):
                limits.append(n_ef * f_v_rd / along)
        return step(minimum(*limits), "F_v,Rd", "N", "The group in shear", "EN 1995-1-1 8.1.2")

    @cached_property
    def _effective_numbers(self) -> list[tuple[Seat, float]]:
        """For each member that has rows along its grain."""
        sheet, numbers = self.sheet, []
        for seat in self._seats_with_rows():
            part, a1 = seat.part, seat.layout.a1
            if part.material.kind not in GRAINED or part.end_grain or a1 is None:
                continue
            rows = sheet.given_in(part, seat.rows, "m", "", "Rows, {role} member")
            per_row = sheet.given_in(part, seat.per_row, "n", "", "Screws per row, {role} member")
            a1 = sheet.given_in(part, a1, "a_1", "mm", "Spacing along the grain, {role} member")
            n_ef = effective_in_rows(self.fastener, rows, per_row, a1, part.tag, seat.stagger >= self.fastener.d)
            if self.group.line:
                n_ef = n_ef / (rows * per_row) * self.n
                n_ef = step(n_ef, indexed("n_ef,g", part.tag), "", "Effective number of one group")
            numbers.append((seat, n_ef))
        return numbers

    def _seats_with_rows(self) -> Iterator[Seat]:
        """Where a line crosses the outer layers of CLT, it follows the grain of the others."""
        for seat in self.group.seats:
            yield seat
            if self.group.line and seat.part.material.kind == "clt" and sin(seat.to_end):
                part, layout = seat.part._replace(tag=f"{seat.part.tag},x"), seat.layout._replace(a1=seat.layout.a2)
                yield seat._replace(part=part, to_end=0, layout=layout, rows=seat.per_row, per_row=seat.rows)

    def group_in_tension(self, factors: Modification) -> tuple[float, str]:
        """With the name of its mode."""
        one, mode = axial.design_tension(self.fastener, self.tension, factors)
        n, line = self.n, self.group.line
        if line and line.ways > 1:
            n = step(n / line.ways, "n_t", "", "Screws that lean one way")
        return step(
            effective_number(self.fastener, n, self.group.inclination) * one,
            "F_ax,Rd",
            "N",
            "The group in tension",
            "EN 1995-1-1 8.7.2",
        ), mode

    def group_in_compression(self, factors: Modification) -> tuple[float, str]:
        if self.group.middle:
            raise self.fastener.lacks(_("Screws in compression are assessed between two members only"))
        one, mode = design_compression(self.fastener, self._anchorages(), factors)
        return step(
            groups.effective_in_tension(self.n) * one, "F_c,Rd", "N", "The group in compression", "EN 1995-1-1 8.7.2"
        ), mode
