"""The screws of a rafter, the contact under it, and the section over its support."""

import math

from screwdesk.engine.calculation.results import Check, Interpretation, Limit
from screwdesk.engine.calculation.sheet import Sheet
from screwdesk.engine.calculation.trace import cos, maximum, sin, step
from screwdesk.engine.connections.rafter.geometry import SUPPORT, Geometry, geometry
from screwdesk.engine.connections.rafter.inputs import Rafter, RafterLoad
from screwdesk.engine.connections.rafter.statics import Forces, resolve
from screwdesk.engine.ec5.bearing import effective_length
from screwdesk.engine.eta import sizes
from screwdesk.engine.eta.fastener import Fastener
from screwdesk.engine.kits.connection import KILO
from screwdesk.engine.kits.contact import beside_seat, contact, require_k_c90
from screwdesk.engine.kits.inclined_screws.detailing import FLAT, FLAT_SCREWS
from screwdesk.engine.kits.lateral.checks import check_group
from screwdesk.engine.kits.lateral.group import Group, Seat, group_of
from screwdesk.engine.kits.lateral.stiffness import report_stiffness
from screwdesk.engine.kits.screwed_beam import beside_screws, design_moment
from screwdesk.engine.kits.section import Section
from screwdesk.language import N_, _

IN_A_RAFTER = Interpretation(
    "Screws through a rafter",
    "Spacings are measured square to the screws. The support's edges count from where a screw enters it and from the "
    "centroid of its thread. Over a seat, all screws take the shortest way through the rafter and the least "
    "penetration. The seat of a rafter's upper end is a notch (6.5.2).",
)
FACE_COVER = Limit(
    "face-cover", "a_4,f", "Thread to the support's top or underside", cure="Use longer screws, or set them steeper."
)
FLAT_COVER = 4  # in d


def calculate(job: Rafter, fastener: Fastener) -> None:
    sheet, shape = fastener.sheet, geometry(job)
    sheet.interpret(IN_A_RAFTER)
    group, forces = _group(job, shape), [resolve(job, shape, load, sheet) for load in job.loads]
    for seat in group.seats:
        sheet.rename("thickness", seat.part.role, symbol="h", title=N_("Depth"))
    sizes.require_rafter_thread(fastener, group.point.part, group.point.thread)
    _require_depth_of_thread(job, shape, fastener)
    resistance = check_group(fastener, group, [each.on_screws for each in forces])
    require_k_c90(sheet, job.rafter.material, shape.contact, job.rafter.k_c90, "rafter.k_c90")
    require_k_c90(sheet, job.support.material, job.rafter.width, job.support.k_c90, "support.k_c90")
    section = _section(job, shape, group, sheet)
    for load, acting in zip(job.loads, forces, strict=True):
        if acting.contact:
            with sheet.part():
                sheet.check(_bearing(job, shape, section, group, acting))
        with sheet.part():
            _check_section(job, fastener, section, load, acting)
    if resistance:
        report_stiffness(resistance)


def _require_depth_of_thread(job: Rafter, shape: Geometry, fastener: Fastener) -> None:
    """A flat screw lies along the support's top, which is then an edge too."""
    inclination = 90 - abs(shape.square - shape.face)
    for course in shape.courses if inclination < FLAT else ():
        centroid = course.in_point.centroid
        cover = min(math.dist(course.crossing, centroid) * sin(inclination), job.support.depth + centroid[1])
        fastener.sheet.interpret(FLAT_SCREWS)
        fastener.sheet.limit(FACE_COVER, SUPPORT, FLAT_COVER * fastener.d, cover, "EN 1995-1-1 Table 8.6")


def _group(job: Rafter, shape: Geometry) -> Group:
    pattern, (outer, inner) = job.pattern, (shape.courses[0], shape.courses[-1])
    host = outer.in_head.host
    head = Seat(
        host.part,
        0 if job.rafter.upper_end else 180,
        shape.in_rafter,
        pattern.rows,
        pattern.per_row,
        axis_angle=host.angle,
    )
    point = Seat(outer.in_point.host.part, 90, shape.in_support, pattern.per_row, pattern.rows)
    at_heel, at_toe = (
        group_of(job.screw, head._replace(path=lead), point._replace(path=course.in_point.length), pattern.count)
        for course, lead in zip((outer, inner), shape.leads, strict=True)
    )
    least = min(at_heel.point, at_toe.point, key=lambda seat: seat.reach)
    return at_heel._replace(point=least, rope_effect=job.rope_effect, on_beam=job.on_beam)


def _section(job: Rafter, shape: Geometry, group: Group, sheet: Sheet) -> Section:
    b, h = (
        sheet.given(job.rafter.width, "b_1", "mm", "Width of the rafter"),
        sheet.given(job.rafter.depth, "h_1", "mm", "Depth of the rafter"),
    )
    whole = Section(sheet, group.head.part, b, h)
    return beside_seat(whole, sheet.given(shape.cut, "t_s", "mm", "Depth of the seat")) if job.seat else whole


def _bearing(job: Rafter, shape: Geometry, rafter: Section, group: Group, forces: Forces) -> Check:
    """In the member that it strains most."""
    given, (name, situation) = rafter.sheet.given, forces.on_screws[:2]
    length = given(shape.contact, "l_c", "mm", "Contact, along the rafter")
    alpha = given(90 - (shape.grain - shape.face), "α_c", "°", "Contact force to the rafter's grain")
    beyond = None if job.support.end is None else job.support.end - job.rafter.width / 2
    past = job.rafter.overhang
    if job.rafter.upper_end:
        past = max(job.rafter.upper_end - shape.contact * cos(shape.grain - shape.face), 0)
    checks = []
    for member, timber, along, room, angle, across in (
        (rafter, job.rafter, length, past, alpha, forces.width),
        (rafter._replace(part=group.point.part), job.support, forces.width, beyond, 90, length),
    ):
        tag = member.part.tag
        overhang = None if room is None else given(room, f"a_c,{tag}", "mm", "Contact to the end")
        k_c90 = given(timber.k_c90, f"k_c,90,{tag}", "", "Factor for the support")
        area = across * effective_length(along, overhang, angle)
        check = contact(member, name, situation, forces.contact, area, k_c90, angle)
        checks.append(check._replace(remark=_(member.part.role)))
    return max(checks, key=lambda check: check.utilisation)


def _check_section(job: Rafter, fastener: Fastener, section: Section, load: RafterLoad, forces: Forces) -> None:
    sheet, situation, shear = section.sheet, forces.on_screws.situation, abs(forces.across)
    if load.member_shear is not None:
        shear = maximum(sheet.given(load.member_shear * KILO, "V_Ed,0", "N", "Shear, as given"), shear / 2)
    if shear and section.stands():
        shear = step(shear, "V_Ed", "N", "Shear in the rafter")
        check = section.shear(load.name, situation, shear)
        sheet.check(check._replace(id="rafter-shear", title=_("Shear over the support")))
        if job.seat and job.rafter.upper_end and forces.contact:  # the heel is then a notch that faces the span
            depth = sheet.given(job.rafter.depth, "h_1", "mm", "Depth of the rafter")
            x = sheet.given(job.seat / 2, "x", "mm", "Support force to the heel")
            sheet.check(section.notched(load.name, situation, shear, depth, x))
    if load.moment and (net := beside_screws(fastener, section, job.pattern.rows)).stands():
        check = net.bending(load.name, situation, design_moment(sheet, load.moment))
        sheet.check(check._replace(id="rafter-bending", title=_("Bending over the support")))
