"""The timber that a group pulls on along its screws."""

from collections.abc import Iterator

from screwdesk.engine.calculation.results import Check, Interpretation
from screwdesk.engine.calculation.sheet import Sheet
from screwdesk.engine.calculation.trace import indexed, step
from screwdesk.engine.ec5.design_values import Modification
from screwdesk.engine.kits.lateral.group import Load, Seat
from screwdesk.engine.kits.lateral.members import end_face, in_each
from screwdesk.engine.kits.lateral.resistance import Resistance
from screwdesk.engine.kits.section import Section, lap_section
from screwdesk.engine.kits.splitting import Crack, splitting
from screwdesk.engine.parts.materials import BEAMS, TIMBER
from screwdesk.language import _

DEEP_ENOUGH = 0.7  # of the thickness: screws that reach so far leave nothing below them to split off
PULLED_APART = Interpretation(
    "The members under screws in tension",
    "A member's shear is half the force of the screws within twice its thickness. Screws that reach less than 0.7 of "
    "the point member's thickness are also held against (8.4), with its whole width. These limits are ScrewDesk's own.",
)


def check_pulled_members(resistance: Resistance, load: Load, factors: Modification) -> None:
    group = resistance.group
    sheet, seats = resistance.sheet, (group.head, group.point)
    sheet.check_worst(in_each(sheet, seats, lambda seat: _checks(resistance, seat, load, factors)))


def _checks(resistance: Resistance, seat: Seat, load: Load, factors: Modification) -> Iterator[Check]:
    sheet, part = resistance.sheet, seat.part
    if part.material.kind not in TIMBER or part.clt_edge:
        return
    tension = sheet.given(load.tension, "F_ax,Ed", "N", "Design tension")
    if part.end_grain:
        section = lap_section(sheet, end_face(resistance, seat)[0].part, (), 0)
        check = section.tension(load.name, load.situation, tension)
        yield check._replace(id="member-tension-axial", title=_("Member behind its end grain"))
        return
    if seat is resistance.group.point and 0 < seat.reach < DEEP_ENOUGH * part.thickness:
        crack = Crack(part._replace(tag=f"{part.tag},ax"), part.width, seat.reach, part.thickness)
        check = splitting(sheet, crack, load.name, _shear_beside(sheet, seat, tension), None, factors)
        cure = _("Use longer screws, which reach deeper into the member.")
        yield check._replace(id="splitting-axial", title=_("Splitting under tension"), cure=cure)
    if part.material.kind in BEAMS:
        b = sheet.given(part.width, indexed("h_0", part.tag), "mm", "Width of the section")
        h = sheet.given(part.thickness, indexed("t_0", part.tag), "mm", "Thickness of the section")
        check = Section(sheet, part, b, h).shear(load.name, load.situation, _shear_beside(sheet, seat, tension))
        yield check._replace(id="member-shear-axial", title=_("Member in shear under tension"))


def _shear_beside(sheet: Sheet, seat: Seat, tension: float) -> float:
    sheet.interpret(PULLED_APART)
    part, a1, force = seat.part, seat.layout.a1, tension / 2
    if a1 and (near := (1 + 2 * part.thickness / a1) / seat.per_row) < 1:
        force *= sheet.given(near, indexed("k_near", part.tag), "", "Share of the screws within twice the thickness")
    return step(force, indexed("V_ax,Ed", part.tag), "N", "Shear beside the screws")
