"""The members that a truss of screws joins: along their grain, across it, and where they press on each other."""

from collections.abc import Iterator

from screwdesk.engine.calculation.results import Check, Interpretation
from screwdesk.engine.calculation.sheet import Sheet, against
from screwdesk.engine.calculation.trace import indexed, maximum, step
from screwdesk.engine.ec5.bearing import BEARING
from screwdesk.engine.ec5.design_values import Situation
from screwdesk.engine.kits.connection import KILO
from screwdesk.engine.kits.section import Section
from screwdesk.engine.parts.members import Part
from screwdesk.language import _

CONTINUOUS_SUPPORT = {"solid": 1.25, "glulam": 1.5}  # k_c,90, by 6.1.5(3)
CONTACT = Interpretation(
    "Pressure in a joint with parallel screws",
    "The screws press the members together with their component square to the joint. It acts on the face that the "
    "members share near the screws, as on a continuous support.",
)


def along_grain(section: Section, load: str, situation: Situation, pull: float, push: float) -> Iterator[Check]:
    sheet, part = section.sheet, section.part
    if pull:
        yield section.tension(load, situation, pull)._replace(remark=_(part.role))
    if push and part.material.f_c0 is None:
        sheet.condition(_("{material} bears the force in compression along its grain.", material=part.material.name))
    elif push:
        yield section.compression(load, situation, push)._replace(remark=_(part.role))


def shear_beside(sheet: Sheet, part: Part, force: float, own: float | None, ends: bool) -> float:
    """In a member across the force. `own` is its larger shear beside the joint, in kN."""
    if own is not None:
        return maximum(sheet.given(own * KILO, indexed("V_Ed", part.tag), "N", "The member's own shear"), force / 2)
    if ends:
        sheet.note(_("Where a member ends and its own shear is not given, that is taken as the whole force."))
        return force
    sheet.note(_("Where a member's own shear is not given, it is taken as half the force, the least it can be."))
    return force / 2


def contact(section: Section, load: str, situation: Situation, pressure: float, area: float) -> Iterator[Check]:
    """`pressure` is the force square to the joint, on a face that runs along the member's grain."""
    sheet, part = section.sheet, section.part
    if part.material.f_c90 is None:
        sheet.condition(_("{material} bears the pressure in the joint face.", material=part.material.name))
        return
    sheet.interpret(CONTACT)
    k_c90 = CONTINUOUS_SUPPORT.get(part.material.kind, 1)
    k_c90 = sheet.given(k_c90, indexed("k_c,90", part.tag), "", "On a continuous support", BEARING)
    held = k_c90 * section.strength("f_c90", situation) * sheet.given(area, "A_c", "mm²", "Area in contact", "geometry")
    held = step(held, indexed("F_c,90,Rd", part.tag), "N", "Pressure that the face bears", BEARING)
    title, cure = _("Pressure in the joint face"), _("Set the screws flatter or further apart, or widen the members.")
    yield against("contact", title, load, pressure, held, BEARING, remark=_(part.role), cure=cure, member=part.role)
