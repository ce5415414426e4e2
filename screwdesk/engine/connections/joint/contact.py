"""A force that presses the members of a joint together, and passes by contact."""

from collections.abc import Iterator
from itertools import pairwise

from screwdesk.engine.calculation.results import Check, Interpretation
from screwdesk.engine.calculation.sheet import Sheet, against
from screwdesk.engine.calculation.trace import cos, sin, step
from screwdesk.engine.ec5.bearing import BEARING
from screwdesk.engine.ec5.design_values import Situation, for_member
from screwdesk.engine.eta.fastener import Fastener
from screwdesk.engine.eta.scope import OWN_LIMIT
from screwdesk.engine.kits.lateral.detailing import room_in_end_face
from screwdesk.engine.kits.lateral.group import Group, Seat
from screwdesk.engine.kits.section import STRESS, Section
from screwdesk.engine.parts.materials import TIMBER, Material
from screwdesk.engine.views.drawing import Point, rectangle
from screwdesk.language import N_, _

CONTACT = Interpretation(
    "A joint in compression",
    "The members bear on each other, and the screws still take the whole shear, with no help from friction. The area "
    "is where the members overlap, each up to its own width beyond the outer screws, with k_c,90 = 1. Boards and "
    "plates count as rigid.",
)
LEAST_F_C90 = 0.8  # N/mm², of LVL 32 P
_FAR = 1e6  # mm; beyond any member


def check_contact(
    fastener: Fastener, group: Group, places: list[Point], load: str, situation: Situation, force: float
) -> None:
    """In the timber that it strains most."""
    sheet, checks = fastener.sheet, list[Check]()
    sheet.interpret(CONTACT)
    force = sheet.given(force, "F_c,Ed", "N", "Design compression")
    for pair in pairwise(group.seats):
        area = _overlap(fastener, pair, places)
        timbers = (seat for seat in pair if seat.part.material.kind in TIMBER)
        checks += (_in_member(sheet, seat, area, load, situation, force) for seat in timbers)
        text = N_("The members must bear on each other without a gap, and spread the compression over {area:.0f} cm².")
        sheet.condition(_(text, area=area / 100))
    if checks:
        sheet.check(max(checks, key=lambda check: check.utilisation))
    else:
        sheet.outside(_("Contact is checked only where a member is timber"), BEARING)


def _in_member(sheet: Sheet, seat: Seat, area: float, load: str, situation: Situation, force: float) -> Check:
    part = seat.part
    if part.end_grain or part.material.f_c90 or not _is_slight(sheet, part.material, situation, force, area):
        name = "f_c0" if part.end_grain else "f_c90"
        strength = Section(sheet, part, part.thickness, part.width).strength(name, situation)
    else:
        text = N_("{material} has a strength across the grain f_c,90,k of at least {least:g} N/mm².")
        sheet.condition(_(text, material=part.material.name, least=LEAST_F_C90))
        least = sheet.given(LEAST_F_C90, "f_c,90,min", STRESS, "Least of all classes", OWN_LIMIT)
        strength = for_member(sheet, situation, part.material).design(
            least, "f_c,90,d", "Compression across the grain", STRESS
        )
    area = sheet.given(area, "A_c", "mm²", "Area of contact")
    held = step(area * strength, "F_c,Rd", "N", "Contact", BEARING)
    remark, cure = _("{role} member", role=_(part.role)), _("Use wider members, or let the screws carry the force.")
    return against("contact", _("Contact"), load, force, held, BEARING, remark=remark, cure=cure, member=part.role)


def _is_slight(sheet: Sheet, material: Material, situation: Situation, force: float, area: float) -> bool:
    """Whether every class of timber bears it, so that a strength which was not entered cannot decide."""
    k_mod, gamma_m = for_member(sheet, situation, material)
    return force <= area * k_mod * LEAST_F_C90 / gamma_m


def _overlap(fastener: Fastener, seats: tuple[Seat, Seat], places: list[Point]) -> float:
    outline = list(rectangle(-_FAR, -_FAR, _FAR, _FAR))
    for seat in seats:
        (right, left), end = seat.layout.edges, seat.layout.end
        if seat.part.end_grain:
            end = back = room_in_end_face(fastener, seat)
        else:
            end, back = min(end or _FAR, seat.part.width), seat.part.width
        for turn, beyond in ((0, end), (90, left), (180, back), (270, right)):
            normal = cos(seat.to_end + turn), sin(seat.to_end + turn)
            outline = list(_clipped(outline, normal, max(_along(normal, place) for place in places) + beyond))
    return abs(sum(a[0] * b[1] - b[0] * a[1] for a, b in pairwise(outline + outline[:1]))) / 2


def _along(normal: Point, point: Point) -> float:
    return normal[0] * point[0] + normal[1] * point[1]


def _clipped(outline: list[Point], normal: Point, limit: float) -> Iterator[Point]:
    for start, end in pairwise(outline + outline[:1]):
        before, after = _along(normal, start) - limit, _along(normal, end) - limit
        if before <= 0:
            yield start
        if before * after < 0:
            share = before / (before - after)
            yield start[0] + share * (end[0] - start[0]), start[1] + share * (end[1] - start[1])
