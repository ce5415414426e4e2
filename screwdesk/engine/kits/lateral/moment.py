"""A group that turns about its centroid: the force on each screw, and what that does to a member inside the group."""

import math
from collections.abc import Sequence
from itertools import accumulate, groupby
from typing import NamedTuple

from screwdesk.engine.calculation.results import Interpretation
from screwdesk.engine.calculation.sheet import Sheet
from screwdesk.engine.calculation.trace import cos, indexed, maximum, sin, sqrt, step
from screwdesk.engine.kits.lateral.group import Load, Seat
from screwdesk.engine.views.drawing import Point
from screwdesk.language import N_

ELASTIC = N_("elastic distribution")
TURNING = Interpretation(
    "A moment on the group",
    "The group turns about its centroid. A screw's force is the vector sum of its share of the shear and a tangential "
    "M r/Σr². The group is then checked as though every screw bore that force. Every end and edge counts as loaded, "
    "and each distance takes its largest value at any angle.",
)


class ScrewForce(NamedTuple):
    arm: Point  # from the centroid
    x: float
    y: float

    @property
    def size(self) -> float:
        return math.hypot(self.x, self.y)

    @property
    def heading(self) -> float:
        return round(math.degrees(math.atan2(self.y, self.x)), 9) % 360


class Cuts(NamedTuple):
    """The largest forces in a member, at any cut through the group or beside it."""

    shear: float
    moment: float


def arms(places: Sequence[Point]) -> list[Point]:
    centre_x, centre_y = (sum(each) / len(places) for each in zip(*places, strict=True))
    return [(x - centre_x, y - centre_y) for x, y in places]


def polar_moment(places: Sequence[Point]) -> float:
    return sum(x * x + y * y for x, y in arms(places))


def _even_share(shear: float, heading: float, n: float) -> Point:
    return shear * cos(heading) / n, shear * sin(heading) / n


def _components(share: Point, moment: float, arm: Point, polar: float) -> Point:
    return share[0] - moment * arm[1] / polar, share[1] + moment * arm[0] / polar


def screw_forces(places: Sequence[Point], shear: float, heading: float, moment: float) -> list[ScrewForce]:
    """In the order of `places`, of which there are at least two."""
    share, polar = _even_share(shear, heading, len(places)), polar_moment(places)
    return [ScrewForce(arm, *_components(share, moment, arm, polar)) for arm in arms(places)]


def given_polar_moment(sheet: Sheet, places: Sequence[Point]) -> float:
    return sheet.given(polar_moment(places), "Σr²", "mm²", "Screws from their centroid")


def given_arm(sheet: Sheet, arm: Point) -> Point:
    title = N_("Worst screw from the centroid")
    return sheet.given(arm[0], "x", "mm", title), sheet.given(arm[1], "y", "mm", title)


def worked(sheet: Sheet, places: Sequence[Point], load: Load, arm: Point) -> float:
    """The force on the screw at `arm`, with its working."""
    given = sheet.given
    share = _even_share(
        given(load.shear, "F_v,Ed", "N", "Design shear"),
        given(load.heading, "φ", "°", "Direction of the shear"),
        given(len(places), "n", "", "Number of screws"),
    )
    x, y = _components(
        share, given(load.moment, "M_Ed", "Nmm", "Design moment"), arm, given_polar_moment(sheet, places)
    )
    x, y = step(x, "F_x", "N", "On the worst screw", ELASTIC), step(y, "F_y", "N", "On the worst screw", ELASTIC)
    return step(sqrt(x**2 + y**2), "F_Ed,1", "N", "On the worst screw", ELASTIC)


def eccentric_moment(sheet: Sheet, seat: Seat, heading: float, along: float, across: float) -> float:
    """What a force through the centroid does to a member that ends, up to the innermost screw. Its parts are sizes."""
    if seat.layout.end is None:
        return 0.0
    tag, (right, left), angle = seat.part.tag, seat.layout.edges, seat.force_angle(heading)
    off_axis = overhang = 0.0
    if along and left != right:
        off_axis = along * sheet.given(abs(left - right) / 2, indexed("e", tag), "mm", "Screws from the member's axis")
    if across and seat.length:
        overhang = across * sheet.given(seat.length / 2, indexed("l_c", tag), "mm", "Centroid to the innermost screw")
    if not (off_axis and overhang):
        moment = off_axis or overhang
    elif (left > right) == (angle % 180 < 90):  # both turn the same way
        moment = off_axis + overhang
    else:
        moment = maximum(off_axis, overhang)  # the one is not trusted to relieve the other
    return step(moment, indexed("M_Ed", tag), "Nmm", "Largest moment at the group")


def cuts(seat: Seat, forces: Sequence[ScrewForce], member_shear: float | None) -> Cuts:
    """From the member's end on. Where it runs through, all may come from either side, unless its shear is given."""
    along, across = cos(seat.to_end), sin(seat.to_end)
    pushes = [
        (
            round(x * along + y * across, 6),
            y * along - x * across,
            f_x * along + f_y * across,
            f_y * along - f_x * across,
        )
        for (x, y), f_x, f_y in forces
    ]
    pushes.sort(reverse=True)
    running = list(
        accumulate(
            (sum(each[3] for each in column) for _u, column in groupby(pushes, lambda each: each[0])), initial=0.0
        )
    )
    running, total = [seat.share * each for each in running], seat.share * running[-1]
    starts, sections = [0.0], [pushes[-1][0]]
    if seat.layout.end is None or seat.part.end_grain:
        starts, sections = [0.0, -total], [0.0]
    if member_shear is not None:
        larger = math.copysign(max(member_shear, abs(total) / 2), total)
        starts, sections = [-larger, larger - total], [0.0]
    axis = (seat.layout.edges[1] - seat.layout.edges[0]) / 2  # of the member, from the group's centroid
    moments = (sum((u - at) * f_v - (v - axis) * f_u for u, v, f_u, f_v in pushes) for at in (0.0, *sections))
    return Cuts(max(abs(start + each) for start in starts for each in running), seat.share * max(map(abs, moments)))
