"""The timber that a group joins: splitting, and its section in shear, tension, compression and bending."""

from collections.abc import Callable, Iterable, Iterator, Sequence

from screwdesk.engine.calculation.results import Check, Interpretation
from screwdesk.engine.calculation.sheet import Sheet
from screwdesk.engine.calculation.trace import cos, indexed, maximum, sin, step
from screwdesk.engine.ec5.design_values import Modification
from screwdesk.engine.eta.sizes import deducted_diameter, deducted_in_compression
from screwdesk.engine.eta.spacing import Layout
from screwdesk.engine.kits.connection import KILO
from screwdesk.engine.kits.lateral.detailing import room_in_end_face
from screwdesk.engine.kits.lateral.group import Load, Seat
from screwdesk.engine.kits.lateral.moment import Cuts, ScrewForce, cuts, eccentric_moment
from screwdesk.engine.kits.lateral.resistance import Resistance
from screwdesk.engine.kits.section import Section, lap_section
from screwdesk.engine.kits.splitting import Crack, Rows, by_the_annex, splitting
from screwdesk.engine.parts.materials import GRAINED, TIMBER, Material
from screwdesk.language import _

SPLITTING = Interpretation(
    "Splitting",
    "The width b is the screw's length in the member. The whole force across the grain acts, unless the member's shear "
    "is given; that counts as no less than half of it. The softwood formula serves for every timber.",
)
MEMBERS = Interpretation(
    "The members at a group of screws",
    "A member takes the whole force along its grain, unless the load case gives its own. One that ends is bent by "
    "screws off its axis, and by the force across its grain up to the innermost screw. Unless its shear is given, that "
    "is the whole force across the grain where it ends, and else half of it, the least it can be. A panel is checked "
    "in tension only, where its f_t,0,k is declared.",
)


def check_members(resistance: Resistance, load: Load, factors: Modification, forces: Sequence[ScrewForce]) -> None:
    """`forces` are those on the screws, under a moment."""
    sheet, seats = resistance.sheet, resistance.group.seats
    sheet.check_worst(in_each(sheet, seats, lambda seat: _checks(resistance, seat, load, factors, forces)))


def in_each(sheet: Sheet, seats: Iterable[Seat], checks: Callable[[Seat], Iterable[Check]]) -> Iterator[Check]:
    """Each check names its member. One member that is outside scope does not stop the others."""
    for seat in seats:
        role = seat.part.role
        with sheet.part():
            for check in checks(seat):
                yield check._replace(member=role, remark=_in_words(role))


def _in_words(role: str) -> str:
    """A rafter is a rafter, but a head is no member."""
    return _("{role} member", role=_(role)) if role in ("head", "middle", "point") else _(role)


def _checks(
    resistance: Resistance, seat: Seat, load: Load, factors: Modification, forces: Sequence[ScrewForce]
) -> Iterator[Check]:
    own_shear = load.member_shears.get(seat.part.role)
    if seat.part.end_grain:
        for side in end_face(resistance, seat):
            yield from _across(resistance, side, load, factors, cuts(side, forces, own_shear) if forces else None)
        return
    turning = cuts(seat, forces, own_shear) if forces else None
    if seat.part.material.kind in GRAINED:
        yield from _across(resistance, seat, load, factors, turning)
    if has_section(seat.part.material):
        yield from _along(resistance, seat, load, turning)


def has_section(material: Material) -> bool:
    """Whether a member of it is checked along its axis."""
    return material.kind in TIMBER or material.f_t0 is not None


def end_face(resistance: Resistance, seat: Seat) -> tuple[Seat, Seat]:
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
            layout=Layout(layout.a2, layout.a1, room, (room, room)),
            rows=seat.per_row,
            per_row=seat.rows,
            reach=min(seat.reach, part.width),
        ),
    )


def _share(resistance: Resistance, seat: Seat, load: Load) -> float:
    shear = resistance.sheet.given(load.shear, "F_v,Ed", "N", "Design shear")
    return shear if seat.share == 1 else seat.share * shear


def _across(
    resistance: Resistance, seat: Seat, load: Load, factors: Modification, turning: Cuts | None
) -> Iterator[Check]:
    sheet, part, (right, left) = resistance.sheet, seat.part, seat.layout.edges
    own, to_left = load.member_shears.get(part.role), sin(seat.force_angle(load.heading))
    if turning:
        force = turning.shear
        shear = force = sheet.given(force, indexed("V_Ed", part.tag), "N", "Largest shear at a cut through the group")
        own = None
        crack = Crack(part, seat.reach, part.width - max(right, left), part.width)
        if load.shear and to_left and by_the_annex(sheet, part) and not part.end_grain:
            whole = _force_across(resistance, seat, load)
            yield splitting(sheet, _crack(resistance, seat, load), load.name, whole, None, factors)
    elif to_left:
        force, crack = _force_across(resistance, seat, load), _crack(resistance, seat, load)
        shear = force / 2 if seat.layout.end is None else force
        if own is not None:
            shear = maximum(sheet.given_in(part, own, "V_Ed", "N", "Shear in the {role} member"), force / 2)
    else:
        return
    sheet.interpret(SPLITTING)
    yield splitting(sheet, crack, load.name, force, None if own is None else own / KILO, factors)
    if part.material.kind in TIMBER:
        sheet.interpret(MEMBERS)
        yield lap_section(sheet, part, (), 0).shear(load.name, load.situation, shear)


def _force_across(resistance: Resistance, seat: Seat, load: Load) -> float:
    force = _share(resistance, seat, load) * sin(resistance.force_angle(seat, load.heading))
    return step(force, indexed("F_90", seat.part.tag), "N", "Force across the grain")


def _crack(resistance: Resistance, seat: Seat, load: Load) -> Crack:
    part, layout, group = seat.part, seat.layout, resistance.group
    unloaded_edge = layout.edges[0 if sin(seat.force_angle(load.heading)) > 0 else 1]
    pattern = round(seat.rows), layout.a2 or 0, (seat.per_row - 1) * (layout.a1 or 0)
    rows = Rows(resistance.fastener.d, load.situation.duration, *pattern, bool(group.plate), seat is group.middle)
    return Crack(part, seat.reach, part.width - unloaded_edge, part.width, None if part.end_grain else rows)


def _along(resistance: Resistance, seat: Seat, load: Load, turning: Cuts | None) -> Iterator[Check]:
    sheet, part, case = resistance.sheet, seat.part, (load.name, load.situation)
    shear, angle = _share(resistance, seat, load), resistance.force_angle(seat, load.heading)
    force = step(shear * cos(angle), indexed("F_0,Ed", part.tag), "N", "Force along the grain")
    pulls = seat.layout.end is None or cos(seat.force_angle(load.heading)) > 0
    tension, compression = (force, 0.0) if pulls else (0.0, force)
    if (own := load.member_tensions.get(part.role)) is not None:
        tension = sheet.given_in(part, own, "N_Ed", "N", "Tension in the {role} member")
        compression = force - tension if force > tension else 0.0
    moment = 0.0
    if part.material.kind not in TIMBER:
        compression = 0.0
    elif turning:
        moment = sheet.given(turning.moment, indexed("M_Ed", part.tag), "Nmm", "Largest moment at the group")
    elif not part.clt_edge:
        across = step(shear * sin(angle), indexed("F_90", part.tag), "N", "Force across the grain")
        moment = eccentric_moment(sheet, seat, load.heading, force, 0 if part.role in load.member_shears else across)
    if not (tension or compression or moment) or not (section := _section(resistance, seat)).stands():
        return
    sheet.interpret(MEMBERS)
    if tension:
        yield section.tension(*case, tension)
    if moment:
        yield section.tension_and_bending(*case, tension, moment)
    if compression:
        pressed = section if deducted_in_compression(resistance.fastener) else section._replace(holes=())
        yield pressed.compression(*case, compression)
        if moment:
            yield section.compression_and_bending(*case, compression, moment)


def _section(resistance: Resistance, seat: Seat) -> Section:
    part = seat.part
    holes = [line - part.width / 2 for line in seat.lines]
    layers = (0.0, *part.layers) if part.outer_across else part.layers
    if len(part.materials) > 1:
        along = (layer.material for layer in part.layup if layer.along)
        part = part._replace(material=min(along, key=lambda material: material.f_t0 or 0))
    return lap_section(resistance.sheet, part, holes, deducted_diameter(resistance.fastener), layers)
