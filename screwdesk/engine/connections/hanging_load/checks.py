"""The screws at a hanging load, and the beam without them."""

from screwdesk.engine.connections.hanging_load.geometry import geometry
from screwdesk.engine.connections.hanging_load.inputs import HangingForce, HangingLoad
from screwdesk.engine.connections.reinforcing.member import Member
from screwdesk.engine.connections.reinforcing.placing import require_near, require_place
from screwdesk.engine.connections.reinforcing.tension import check_crack
from screwdesk.engine.ec5.brittle import SPLITTING, splitting
from screwdesk.engine.eta.fastener import Fastener
from screwdesk.engine.results import Interpretation
from screwdesk.engine.sheet import against
from screwdesk.engine.trace import cite, formula, maximum, step

WITHOUT_SCREWS = Interpretation(
    "A hanging load without screws",
    "The attachment's fasteners are taken to reach through the beam's width. The whole force acts, unless the member's "
    "shear is given; that counts as no less than half of it.",
)


def calculate(hanging: HangingLoad, fastener: Fastener) -> None:
    member, shape, pattern = Member(hanging, fastener), geometry(hanging), hanging.pattern
    crossing = shape.crossing
    require_place(fastener, hanging.member, pattern, crossing.path, crossing.shorter, pattern.pitch, shape.end)
    require_near(fastener, member.h, shape.outside)
    a = member.length(hanging.attachment.height, "a", "Loaded edge to the farthest fastener")
    alpha = step(a / member.h, "α", "", "Share of the depth", member.clause)
    for load in hanging.loads:
        force = member.force(load.force, "F_90,Ed", "Design force")
        check_crack(member, crossing, pattern.count, load, cite(tension_above_load(force, alpha), member.clause))
        _compare(member, load, force, a)


def _compare(member: Member, load: HangingForce, force: float, a: float) -> None:
    member.sheet.interpret(WITHOUT_SCREWS)
    if load.member_shear is not None:
        shear = member.force(load.member_shear, "V_Ed", "Shear in the beam")
        force = step(maximum(shear, force / 2), "F_v,Ed", "N", "Shear that counts", "EN 1995-1-1 (8.3)")
    resistance = member.screw_factors(load).design(splitting(member.b, a, member.h), "F_90,Rd", "Splitting")
    member.sheet.compare(against("splitting", "Splitting without screws", load.name, force, resistance, SPLITTING))


@formula("F_t,90,Ed", "N", "Tension across the grain")
def tension_above_load(force: float, alpha: float) -> float:
    """The assessments' 1 − 3α² + 2α³, factorised so that rounding cannot take it below zero."""
    return (1 - alpha) ** 2 * (1 + 2 * alpha) * force
