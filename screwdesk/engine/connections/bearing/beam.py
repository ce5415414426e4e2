"""The beam over its support, in shear and bending."""

from screwdesk.engine.calculation.results import Check, Interpretation
from screwdesk.engine.calculation.trace import cos, sin, step
from screwdesk.engine.connections.bearing.inputs import Bearing, BearingLoad
from screwdesk.engine.ec5.rectangle_shear import SHEAR
from screwdesk.engine.kits.contact import beside_seat
from screwdesk.engine.kits.reinforcing.member import Member
from screwdesk.engine.kits.section import Section
from screwdesk.language import _

SHEAR_AT_A_SUPPORT = Interpretation(
    "The beam's shear at a bearing",
    "Unless it is given, an end support takes all that acts across the grain for it, and a middle support half. A "
    "given shear counts as at least half the force where k_c,90 is above 1, since no load then stands over the "
    "support. At a seat, the depth that remains carries it.",
)


def check_beam(bearing: Bearing, member: Member) -> None:
    sheet, section, alpha = member.sheet, member.whole, None
    sheet.interpret(SHEAR_AT_A_SUPPORT)
    if bearing.angle < 90:
        alpha = sheet.given(bearing.angle, "α", "°", "Force and screws to grain")
        cut = member.length(bearing.support.length, "l_c", "Contact length") * cos(alpha)
        section = beside_seat(section, step(cut, "t_s", "mm", "Depth of the seat"))
    if not section.stands():
        return
    for load in bearing.loads:
        force = member.force(load.force, "F_c,Ed", "Design force")
        with sheet.part():
            sheet.check(_shear(bearing, member, section, load, force if alpha is None else force * sin(alpha)))
            member.check_bending_at_screws(load, load.moment, bearing.pattern.rows, section)


def _shear(bearing: Bearing, member: Member, section: Section, load: BearingLoad, across: float) -> Check:
    support = bearing.support
    if load.member_shear is None:
        if support.position == "middle":
            return member.shear_beside(section, load, across, None)
        shear, remark = across, _("the whole force")
    else:
        if support.k_c90 > 1:
            return member.shear_beside(section, load, across, load.member_shear)
        shear, remark = member.force(load.member_shear, "V_Ed,0", "Shear in the beam, as given"), _("as given")
        if shear < across / 2:
            member.sheet.condition(
                _("The force that the beam's shear does not carry enters straight above, on a contact of its own.")
            )
    shear = step(shear, "V_Ed", "N", "Shear in the beam", SHEAR)
    return section.shear(load.name, member.situation(load), shear)._replace(remark=remark)
