"""The screws at a notch, the section that is left, its bearing, and the notch without screws."""

from screwdesk.engine.calculation.results import Interpretation
from screwdesk.engine.calculation.trace import cite, formula, step
from screwdesk.engine.connections.notch.inputs import NotchedBeam, NotchLoad
from screwdesk.engine.connections.notch.support import check_bearing
from screwdesk.engine.eta.fastener import Fastener
from screwdesk.engine.kits.reinforcing.member import Member
from screwdesk.engine.kits.reinforcing.placing import require_near, require_place
from screwdesk.engine.kits.reinforcing.tension import check_crack
from screwdesk.engine.kits.screwed_beam import beside_screws
from screwdesk.engine.kits.section import Section
from screwdesk.language import _

REINFORCED_NOTCH = Interpretation(
    "A reinforced notch",
    "Only the first screw along the grain counts, so a row has one. The residual section is checked in shear, and in "
    "bending at the corner with no gain from k_h. The whole depth is checked in bending beside the screws.",
)


def calculate(beam: NotchedBeam, fastener: Fastener) -> None:
    sheet, member, crossing, pattern = fastener.sheet, Member(beam, fastener), beam.crossing, beam.pattern
    sheet.interpret(REINFORCED_NOTCH)
    sheet.condition(_("The saw cuts stop at the notch's corner."))
    require_place(fastener, beam.member, pattern, crossing.path, crossing.shorter, None, pattern.end)
    require_near(fastener, member.h, pattern.end)
    residual = member.whole._replace(h=member.length(beam.notch.remaining_depth, "h_ef", "Remaining depth"))
    alpha = step(residual.h / member.h, "α", "", "Share of the depth", member.clause)
    x = member.length(beam.notch.distance, "x", "Support force to the corner")
    for load in beam.loads:
        shear = member.force(load.shear, "V_Ed", "Design shear")
        check_crack(member, crossing, pattern.rows, load, cite(tension_at_notch(shear, alpha), member.clause))
        situation = member.situation(load)
        check = residual.shear(load.name, situation, shear)
        cure = _("Leave more depth over the support, or use a wider beam.")
        sheet.check(check._replace(id="shear", title=_("Residual section"), cure=cure))
        without = residual.notched(load.name, situation, shear, member.h, x)
        sheet.compare(without._replace(title=_("Notch without screws"), cure=""))
        with sheet.part():
            _check_bending(beam, member, residual, load, shear, x)
    with sheet.part():
        check_bearing(beam, member)


def _check_bending(
    beam: NotchedBeam, member: Member, residual: Section, load: NotchLoad, shear: float, x: float
) -> None:
    situation, net = member.situation(load), beside_screws(member.fastener, member.whole, beam.pattern.rows)
    corner = residual.bending(load.name, situation, step(shear * x, "M_Ed", "Nmm", "Moment at the corner"))
    checks = [corner._replace(remark=_("at the corner"), cure=_("Shorten the notch, or leave more depth."))]
    if net.stands():
        lever = x + member.length(beam.pattern.end, "a_3", "Corner to the screws")
        moment = step(shear * lever, "M_Ed,s", "Nmm", "Moment at the screws")
        checks.append(net.bending(load.name, situation, moment)._replace(remark=_("at the screws")))
    member.sheet.check(max(checks, key=lambda check: check.utilisation))


@formula("F_t,90,Ed", "N", "Tension across the grain")
def tension_at_notch(shear: float, alpha: float) -> float:
    return 1.3 * shear * (3 * (1 - alpha) ** 2 - 2 * (1 - alpha) ** 3)
