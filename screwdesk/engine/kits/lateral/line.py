"""A group that is a line of screws along the direction 0: its seats, screws that lean, and slip per metre."""

import math
from typing import NamedTuple

from screwdesk.engine.calculation.sheet import OutsideScope, Sheet
from screwdesk.engine.calculation.trace import sin, step
from screwdesk.engine.ec5 import slip
from screwdesk.engine.eta import scope
from screwdesk.engine.eta.axial import thread_resistance
from screwdesk.engine.eta.fastener import Fastener
from screwdesk.engine.eta.inclined import slip_along_joint
from screwdesk.engine.eta.spacing import Layout, require_clt_edge
from screwdesk.engine.kits.inclined_screws.course import Course, Run
from screwdesk.engine.kits.inclined_screws.detailing import DISTANCES, check_course
from screwdesk.engine.kits.lateral.group import Group, Seat
from screwdesk.engine.kits.lateral.resistance import Resistance
from screwdesk.engine.kits.lateral.stiffness import lateral_slip, slip_along_axis
from screwdesk.engine.kits.lines import METRE, Line
from screwdesk.engine.parts.assessment import INCLINED_SCREWS
from screwdesk.engine.parts.members import Part
from screwdesk.language import N_, _


class Seating(NamedTuple):
    """The line as its members see it. A shear of the direction 0 loads their ends, so it is always given that way."""

    spacing: float
    end: float
    places: int
    rows: int
    between: float | None

    @classmethod
    def of(cls, line: Line) -> "Seating":
        pattern = line.pattern
        return cls(pattern.spacing, pattern.end, line.count, pattern.rows, pattern.between)

    def along(self, part: Part, rooms: tuple[float, float], head: bool = False) -> Seat:
        """Its grain follows the line. `rooms` run from the outer rows to its sides at −90° and at 90°."""
        layout = Layout(self.spacing, self.between, self.end, (rooms[1], rooms[0]) if head else rooms)
        return Seat(part, 180 if head else 0, layout, self.rows, self.places)

    def in_face(self, part: Part, across: bool, room: float, side: float, head: bool = False) -> Seat:
        """In a panel whose edge lies `room` away in the direction `side`. Its outer layers may run `across`."""
        if not across:
            return self.along(part, (room, math.inf) if side < 0 else (math.inf, room), head)
        layout = Layout(self.between, self.spacing, room if room < math.inf else None, (self.end, self.end))
        return Seat(part, side, layout, self.places, self.rows)


def leaning_group(fastener: Fastener, course: Course, head: Seat, point: Seat, count: int, inclination: float) -> Group:
    """As `group_of`, for screws at this angle to the joint. It checks that the assessment covers them."""
    sheet, in_point = fastener.sheet, course.in_point
    sheet.interpret(DISTANCES)
    scope.check_use(fastener, INCLINED_SCREWS, sheet.service_class)
    check_course(fastener, course)
    if point.part.clt_edge:
        require_clt_edge(fastener, point.part, in_point.length * sin(inclination))
        with sheet.part():  # an assessment without withdrawal from the edge does not let screws lean there
            thread_resistance(fastener, in_point.anchorage(sheet))
    return Group(_on(course.in_head, head)._replace(loaded=True), _on(in_point, point), None, count)


def _on(run: Run, seat: Seat) -> Seat:
    return seat._replace(axis_angle=run.angle, held=run.anchorage, reach=run.length, thread=run.thread)


def name_distances(sheet: Sheet, group: Group) -> None:
    """As the form has them, whichever way the grain runs."""
    for seat in group.seats:
        role, across = seat.part.role, bool(sin(seat.to_end))
        along_line = seat.layout.a2 if across else seat.layout.a1
        if group.line and along_line == group.line.pattern.spacing:
            sheet.rename("a2" if across else "a1", role, symbol="s", title=N_("Spacing along the line"))
        if across:
            sheet.rename("a1", role, symbol="a_2", title=N_("Spacing of the rows"))
        if across and seat.part.layers:
            sheet.rename("a3", role, title=N_("To the end grain of the outer layers"))
            sheet.rename("a4", role, title=N_("To the line's end"))
        if seat.part.clt_edge:
            sheet.rename("width", role, symbol="t", title=N_("Thickness for screws in the edge"))


def report_slip(resistance: Resistance, name: str, way: str, angle: float = 90, share: float = 1) -> None:
    """Per metre, for a force at this angle to the screws: at 90° they bend, and else they act along their axes.

    `name` ends the ids, `way` is the direction in words, and `share` that of the screws which act.
    """
    sheet, group, fastener = resistance.sheet, resistance.group, resistance.fastener
    if group.line is None or not group.point.thread:
        return
    source = slip.TABLE_7_1 if angle == 90 else fastener.cite(fastener.rules.slip)
    try:
        one = _one_screw(resistance, angle)
    except OutsideScope as stop:
        sheet.note(_("A slip modulus is left out. {reason}.", reason=stop.exclusion.reason))
        return
    screws = sheet.given(group.screws, "n_p", "", "Screws at one place") * METRE / group.line.bay
    k_ser = step((screws if share == 1 else share * screws) * one, f"K_ser,{name}", "N/mm", "One metre", source)
    sheet.figure(f"k-ser-{name}", _("Slip modulus K_ser per metre, {way}", way=way), k_ser, "N/mm", source)
    k_u = step(slip.two_thirds(k_ser), f"K_u,{name}", "N/mm", "Slip modulus for strength", slip.ULTIMATE)
    sheet.figure(f"k-u-{name}", _("Slip modulus K_u per metre, {way}", way=way), k_u, "N/mm", slip.ULTIMATE)


def _one_screw(resistance: Resistance, angle: float) -> float:
    if angle == 90:
        return lateral_slip(resistance)
    if not angle:
        return slip_along_axis(resistance)
    head, point = map(resistance.anchorage, resistance.group.seats)
    angle = resistance.sheet.given(angle, "α_K", "°", "Screw axis to the force")
    return slip_along_joint(resistance.fastener, head, point, angle)
