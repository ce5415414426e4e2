"""The screws at a hanging load, the beam beside it, and the beam without screws."""

from screwdesk.engine.calculation.results import ROUNDING, Check, Interpretation, Limit
from screwdesk.engine.calculation.trace import cite, formula, step
from screwdesk.engine.connections.hanging_load.geometry import Geometry, geometry
from screwdesk.engine.connections.hanging_load.inputs import HangingForce, HangingLoad
from screwdesk.engine.eta.fastener import Fastener
from screwdesk.engine.kits.reinforcing.member import Member
from screwdesk.engine.kits.reinforcing.placing import require_near, require_place
from screwdesk.engine.kits.reinforcing.tension import check_crack
from screwdesk.engine.kits.splitting import Crack, splitting
from screwdesk.language import _

COVERAGE = Limit("coverage", "e", "Attachment to the nearest screw", upper=True)
WITHOUT_SCREWS = Interpretation(
    "A hanging load without screws",
    "The attachment's fasteners are taken to reach through the beam's width. The whole force acts, unless the member's "
    "shear is given; that counts as no less than half of it.",
)
FAR_ENOUGH = 0.7  # of the depth
BEYOND_THE_TIPS = Interpretation(
    "Short screws at a hanging load",
    "The assessments check only the crack at the attachment, but the screws pass their force on where they end. Unless "
    "they reach 0.7 h from the loaded edge, which is ScrewDesk's own limit, the beam is checked there "
    "by (8.4).",
)


def calculate(hanging: HangingLoad, fastener: Fastener) -> None:
    member, shape, pattern = Member(hanging, fastener), geometry(hanging), hanging.pattern
    crossing = shape.crossing
    require_place(fastener, hanging.member, pattern, crossing.path, crossing.shorter, pattern.pitch, shape.end)
    require_near(fastener, member.h, shape.outside)
    require_near(fastener, member.h, shape.unheld, COVERAGE)
    fastener.sheet.condition(_("The attachment's fasteners miss the screws."))
    a = member.length(hanging.attachment.height, "a", "Loaded edge to the farthest fastener")
    alpha = step(a / member.h, "α", "", "Share of the depth", member.clause)
    for load in hanging.loads:
        force = member.force(load.force, "F_90,Ed", "Design force")
        check_crack(member, crossing, pattern.count, load, cite(tension_above_load(force, alpha), member.clause))
        _check_splitting(hanging, shape, member, load, force)
        with fastener.sheet.part():
            fastener.sheet.check(member.shear_beside(member.whole, load, force, load.member_shear))
            member.check_bending_at_screws(load, load.moment, pattern.rows, member.whole)


def _check_splitting(hanging: HangingLoad, shape: Geometry, member: Member, load: HangingForce, force: float) -> None:
    """At the attachment if there were no screws, and again where short screws end."""
    sheet, beam, factors = member.sheet, hanging.member, member.screw_factors(load)

    def at(level: float, tag: str) -> Check:
        crack = Crack(member.part._replace(tag=tag), beam.width, level, beam.depth)
        return splitting(sheet, crack, load.name, force, load.member_shear, factors)

    sheet.interpret(WITHOUT_SCREWS)
    sheet.compare(at(hanging.attachment.height, "0")._replace(title=_("Splitting without screws"), remark="", cure=""))
    if shape.reach < FAR_ENOUGH * beam.depth - ROUNDING:
        sheet.interpret(BEYOND_THE_TIPS)
        cure = _("Use screws that reach {reach:g} mm from the loaded edge.", reach=FAR_ENOUGH * beam.depth)
        check = at(shape.reach, "tips")
        sheet.check(check._replace(id="splitting-tips", title=_("Splitting at the tips"), remark="", cure=cure))


@formula("F_t,90,Ed", "N", "Tension across the grain")
def tension_above_load(force: float, alpha: float) -> float:
    """The assessments' 1 − 3α² + 2α³, factorised so that rounding cannot take it below zero."""
    return (1 - alpha) ** 2 * (1 + 2 * alpha) * force
