"""Least thickness and penetration, and what a screw takes from a member's section."""

from screwdesk.engine.calculation.results import Limit
from screwdesk.engine.calculation.trace import maximum, minimum, sin
from screwdesk.engine.ec5.spacing import least_thickness
from screwdesk.engine.eta.fastener import Fastener
from screwdesk.engine.parts.materials import PANELS, TIMBER
from screwdesk.engine.parts.members import Part

THICKNESS = Limit("thickness", "t", "Thickness")
WIDTH = Limit("width", "b", "Width")
PENETRATION = Limit("penetration", "l_ef", "Thread in the member")
TIP_COVER = Limit("tip-cover", "c", "Timber beyond the tip")


def require_thickness(fastener: Fastener, part: Part) -> None:
    sheet, rules, d, kind = fastener.sheet, fastener.rules, fastener.d, part.material.kind
    if kind in PANELS:
        rule = rules.panel_thickness
        least = maximum(rule.in_d * d, rule.least.get(kind, 0))
        sheet.limit(THICKNESS, part.role, least, part.thickness, fastener.cite(rule))
    elif kind in TIMBER:
        source = fastener.cite(rules.thickness)
        if table := rules.thickness.from_diameter:
            least = max((thickness for start, thickness in table.items() if d >= start), default=min(table.values()))
            sheet.limit(THICKNESS, part.role, least, part.thickness, source)
            if part.width < least:  # a member on edge is no thicker for it
                sheet.limit(WIDTH, part.role, least, part.width, source)
        elif not fastener.predrilled:
            least = least_thickness(d, sheet.strength(part.material, "rho_k", part.tag))
            sheet.limit(THICKNESS, part.role, least, part.thickness, source)


def require_penetration(fastener: Fastener, part: Part, l_ef: float, alpha: float) -> None:
    """`l_ef` is the thread in the member, and `alpha` the angle between screw axis and grain."""
    rule, d = fastener.rules.penetration, fastener.d
    if part.material.kind == "aluminium":
        least = fastener.value("pull_out_depth")
    elif not rule.grows_when_inclined or alpha == 90:
        least = 4 * d
    else:
        least = minimum(4 * d / sin(alpha), 20 * d) if alpha else 20 * d
    fastener.sheet.limit(PENETRATION, part.role, least, l_ef, fastener.cite(rule))


def require_tip_inside(fastener: Fastener, part: Part, cover: float) -> None:
    """`cover` is the timber left beyond the tip; it is negative where the screw comes out."""
    fastener.sheet.limit(TIP_COVER, part.role, 0, cover, "geometry")


def deducted_diameter(fastener: Fastener) -> float:
    """The diameter to take from a member's section for each screw."""
    if fastener.rules.net_section.variant == "core-from-10":
        return fastener.value("d_i") if fastener.predrilled or fastener.d >= 10 else 0.0
    return fastener.d if fastener.predrilled or fastener.d > 6 else 0.0


def report_drilling(fastener: Fastener) -> None:
    sheet, rules = fastener.sheet, fastener.rules
    title = "Diameter to deduct from a section"
    sheet.figure("deducted-diameter", title, deducted_diameter(fastener), "mm", fastener.cite(rules.net_section))
    if fastener.predrilled and "d_i" in fastener.screw.numbers:
        title = "Largest pre-drilling diameter"
        sheet.figure("predrilling", title, fastener.value("d_i"), "mm", fastener.cite(rules.predrilling))
