"""The notched end on its support."""

from screwdesk.engine.calculation.results import Interpretation
from screwdesk.engine.calculation.trace import step
from screwdesk.engine.connections.notch.inputs import NotchedBeam
from screwdesk.engine.ec5 import bearing as ec5
from screwdesk.engine.kits.contact import contact, require_k_c90
from screwdesk.engine.kits.reinforcing.member import Member
from screwdesk.language import _

NO_SUPPORT_GIVEN = Interpretation(
    "A notch without its support",
    "A contact that is centred on the support's force is at most 2 x long. Without a given length, the bearing is "
    "checked on that one, with the largest k_c,90: it shows only that some support can carry the force.",
)


def check_bearing(beam: NotchedBeam, member: Member) -> None:
    sheet, notch, material = member.sheet, beam.notch, beam.member.material
    x, remark = member.length(notch.distance, "x", "Support force to the corner"), ""
    if notch.support_length is None:
        sheet.condition(_("The bearing on the real support is checked separately, unless its length is entered."))
        if material.f_c90 is None:
            return
        sheet.interpret(NO_SUPPORT_GIVEN)
        k_c90 = ec5.largest_k_c90(material.kind, 0)  # the most that any support could have
        length, remark = step(2 * x, "l_c", "mm", "Longest contact"), _("on the longest support that fits")
    else:
        require_k_c90(sheet, material, notch.support_length, notch.k_c90, "notch.k_c90")
        k_c90, length = notch.k_c90, member.length(notch.support_length, "l_c", "Contact length")
    # The beam may end with its support, so the stress spreads only towards the span.
    area = member.b * ec5.effective_length(length, 0, 90)
    factor = sheet.given(k_c90, "k_c,90", "", "Factor for the support")
    for load in beam.loads:
        force = member.force(load.shear, "V_Ed", "Design shear")
        check = contact(member.whole, load.name, member.situation(load), force, area, factor)
        sheet.check(check._replace(id="bearing-support", title=_("Bearing on the support"), remark=remark))
