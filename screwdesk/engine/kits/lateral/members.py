"""The timber that a group joins: splitting, and its section in shear, tension, compression and bending."""

from collections.abc import Iterator, Sequence

from screwdesk.engine.calculation.results import Check, Interpretation
from screwdesk.engine.calculation.sheet import against
from screwdesk.engine.calculation.trace import cos, indexed, maximum, sin, step
from screwdesk.engine.ec5.design_values import Modification
from screwdesk.engine.eta.sizes import deducted_diameter
from screwdesk.engine.eta.spacing import Layout
from screwdesk.engine.kits.connection import KILO
from screwdesk.engine.kits.lateral.detailing import room_in_end_face
from screwdesk.engine.kits.lateral.group import Load, Seat
from screwdesk.engine.kits.lateral.moment import ScrewForce, cuts
from screwdesk.engine.kits.lateral.resistance import Resistance
from screwdesk.engine.kits.section import Section, lap_section
from screwdesk.engine.kits.splitting import Crack, splitting
from screwdesk.engine.parts.materials import BEAMS, GRAINED, TIMBER
from screwdesk.language import _

COMPRESSION = "EN 1995-1-1 6.1.4"
DEEP_ENOUGH = 0.7  # of the thickness: screws that reach so far leave nothing below them to split off
SPLITTING = Interpretation(
    "Splitting",
    "The width b is the screw's length in the member. The whole force across the grain acts, unless the member's shear "
    "is given; that counts as no less than half of it. The softwood formula serves for every timber.",
)
MEMBERS = Interpretation(
    "The members at a group of screws",
    "A member takes the whole force along its grain, unless the load case gives its own; screws that stand off its "
    "axis also bend one that ends. Unless its shear is given, that is the whole force across the grain where it ends, "
    "and else half of it, the least it can be.",
)
PULLED_APART = Interpretation(
    "Splitting under screws in tension",
    "Screws that reach less than 0.7 of the point member's thickness are held against (8.4), with the member's whole "
    "width. Half the force of the screws within twice that thickness acts. These limits are ScrewDesk's own.",
)


def check_members(resistance: Resistance, load: Load, factors: Modification, forces: Sequence[ScrewForce]) -> None:
    """Of each check, the member that it strains most. `forces` are those on the screws, under a moment."""
    sheet, worst = resistance.sheet, dict[str, Check]()
    for seat in resistance.group.seats:
        if seat.part.material.kind not in GRAINED:
            continue
        with sheet.part():
            for check in _checks(resistance, seat, load, factors, forces):
                if check.id not in worst or check.utilisation > worst[check.id].utilisation:
                    worst[check.id] = check._replace(member=seat.part.role)
    for check in worst.values():
        sheet.check(check._replace(remark=_("{role} member", role=_(check.member))))


def _checks(
    resistance: Resistance, seat: Seat, load: Load, factors: Modification, forces: Sequence[ScrewForce]
) -> Iterator[Check]:
    if seat.part.end_grain:
        for side in _end_face(resistance, seat):
            yield from _across(resistance, side, load, factors, forces)
        return
    yield from _across(resistance, seat, load, factors, forces)
    if seat.part.material.kind in TIMBER:
        yield from _along(resistance, seat, load, forces)


def _end_face(resistance: Resistance, seat: Seat) -> tuple[Seat, Seat]:
    """A member that ends at the screws is loaded across its grain both ways: as a beam of each depth."""
    part, layout, room = seat.part, seat.layout, room_in_end_face(resistance.fastener, seat)
    other = 2 * room + (seat.per_row - 1) * (layout.a1 or 0)
    return (
        seat._replace(
            part=part._replace(thickness=other), layout=layout._replace(end=room), reach=min(seat.reach, other)
        ),
        seat._replace(
            part=part._replace(thickness=part.width, width=other),
            to_end=seat.to_end + 90,
            layout=Layout(layout.a2, layout.a1, min(layout.edges), (room, room)),
            rows=seat.per_row,
            per_row=seat.rows,
            reach=min(seat.reach, part.width),
        ),
    )


def _share(resistance: Resistance, seat: Seat, load: Load) -> float:
    shear = resistance.sheet.given(load.shear, "F_v,Ed", "N", "Design shear")
    return shear if seat.share == 1 else seat.share * shear


def _across(
    resistance: Resistance, seat: Seat, load: Load, factors: Modification, forces: Sequence[ScrewForce]
) -> Iterator[Check]:
    sheet, part, (right, left) = resistance.sheet, seat.part, seat.layout.edges
    own, to_left = load.member_shears.get(part.role), sin(seat.force_angle(load.heading))
    if forces:
        force = cuts(seat, forces, own).shear
        shear = force = sheet.given(force, indexed("V_Ed", part.tag), "N", "Largest shear at a cut through the group")
        unloaded_edge, own = max(right, left), None
    elif to_left:
        force = _share(resistance, seat, load) * sin(resistance.force_angle(seat, load.heading))
        force = step(force, indexed("F_90", part.tag), "N", "Force across the grain")
        shear, unloaded_edge = force / 2 if seat.layout.end is None else force, right if to_left > 0 else left
        if own is not None:
            shear = maximum(
                sheet.given(own, indexed("V_Ed", part.tag), "N", f"Shear in the {part.role} member"), force / 2
            )
    else:
        return
    sheet.interpret(SPLITTING)
    crack = Crack(part, seat.reach, part.width - unloaded_edge, part.width)
    yield splitting(sheet, crack, load.name, force, None if own is None else own / KILO, factors)
    if part.material.kind in BEAMS:
        sheet.interpret(MEMBERS)
        yield lap_section(sheet, part, (), 0).shear(load.name, load.situation, shear)


def _along(resistance: Resistance, seat: Seat, load: Load, forces: Sequence[ScrewForce]) -> Iterator[Check]:
    sheet, part, layout = resistance.sheet, seat.part, seat.layout
    to_end = cos(seat.force_angle(load.heading)) if load.shear else 0.0
    own = load.member_tensions.get(part.role)
    if not (to_end or forces or own):
        return
    section = _section(resistance, seat)
    if not section.stands():
        return
    sheet.interpret(MEMBERS)
    force = _share(resistance, seat, load) * cos(resistance.force_angle(seat, load.heading))
    force = step(force, indexed("F_0,Ed", part.tag), "N", "Force along the grain")
    tension, compression = (force, 0.0) if to_end > 0 or layout.end is None else (0.0, force)
    if own is not None:
        tension = sheet.given(own, indexed("N_Ed", part.tag), "N", f"Tension in the {part.role} member")
        compression = force - tension
    if tension:
        yield section.tension(load.name, load.situation, tension)
    if compression > 0:
        yield _compression(section, load, compression)
    if forces:
        moment = cuts(seat, forces, load.member_shears.get(part.role)).moment
        moment = sheet.given(moment, indexed("M_Ed", part.tag), "Nmm", "Largest moment at the group")
        yield section.tension_and_bending(load.name, load.situation, tension, moment)
    elif (
        tension and layout.end is not None and not part.clt_edge and (off := abs(layout.edges[1] - layout.edges[0]) / 2)
    ):
        moment = tension * sheet.given(off, indexed("e", part.tag), "mm", "Screws from the member's axis")
        yield section.tension_and_bending(load.name, load.situation, tension, moment)


def _section(resistance: Resistance, seat: Seat) -> Section:
    part = seat.part
    holes = [line - part.width / 2 for line in seat.lines]
    layers = (0.0, *part.layers) if part.outer_across else part.layers
    if len(part.materials) > 1:
        along = (layer.material for layer in part.layup if layer.along)
        part = part._replace(material=min(along, key=lambda material: material.f_t0 or 0))
    return lap_section(resistance.sheet, part, holes, deducted_diameter(resistance.fastener), layers)


def _compression(section: Section, load: Load, force: float) -> Check:
    held = section.b * section.h * section.strength("f_c0", load.situation)
    held = step(held, indexed("F_c,0,Rd", section.part.tag), "N", "Section in compression", COMPRESSION)
    cure = _("Use a larger or stronger member.")
    return against("member-compression", _("Member in compression"), load.name, force, held, COMPRESSION, cure=cure)


def check_pulling_apart(resistance: Resistance, load: Load, factors: Modification) -> None:
    """The screws' tension hangs on the point member, across its grain at the level of their tips."""
    sheet, seat = resistance.sheet, resistance.group.point
    part, a1 = seat.part, seat.layout.a1
    across = part.material.kind in TIMBER and not part.clt_edge and not part.end_grain
    if not across or not 0 < seat.reach < DEEP_ENOUGH * part.thickness:
        return
    sheet.interpret(PULLED_APART)
    near = min(1.0, (1 + 2 * part.thickness / a1) / seat.per_row) if a1 else 1.0
    force = sheet.given(load.tension, "F_ax,Ed", "N", "Design tension") / 2
    if near < 1:
        force = force * sheet.given(near, "k_near", "", "Share of the screws within twice the thickness")
    crack = Crack(part._replace(tag=f"{part.tag},ax"), part.width, seat.reach, part.thickness)
    check = splitting(sheet, crack, load.name, step(force, "V_ax,Ed", "N", "Shear beside the screws"), None, factors)
    title, remark = _("Splitting under tension"), _("{role} member", role=_(part.role))
    cure = _("Use longer screws, which reach deeper into the member.")
    sheet.check(check._replace(id="splitting-axial", title=title, remark=remark, cure=cure, member=part.role))
