"""Least thickness and penetration, and what a screw takes from a member's section."""

from collections.abc import Mapping

from screwdesk.engine.calculation.results import Interpretation, Limit
from screwdesk.engine.calculation.trace import maximum, minimum, sin
from screwdesk.engine.ec5 import spacing as ec5
from screwdesk.engine.eta.fastener import Fastener
from screwdesk.engine.eta.scope import OWN_LIMIT
from screwdesk.engine.parts.materials import BEAMS, PANELS, SOFTWOOD, TIMBER
from screwdesk.engine.parts.members import Part
from screwdesk.language import _, source_text

THICKNESS = Limit("thickness", "t", "Thickness")
WIDTH = Limit("width", "b", "Width")
TIP_COVER = Limit(
    "tip-cover",
    "c",
    "Timber beyond the tip",
    cure="Use a shorter screw, or a larger member.",
    cause="The screw comes out.",
)
PENETRATION = Limit("penetration", "l_ef", "Thread in the member", cause="The screw is too short, or badly placed.")
OWN_THICKNESSES = {0.0: 24.0, 8.0: 30.0, 10.0: 40.0}  # from each diameter on
PREDRILLED_THICKNESS = Interpretation(
    "Thickness of pre-drilled timber",
    "Where neither the assessment nor the Eurocode sets one, ScrewDesk takes that of the other assessments: 24 mm "
    "below d = 8, 30 mm at 8 and 40 mm at 10.",
)
BRITTLE_SPECIES = Interpretation(
    "Timber that splits easily",
    "Where the assessment leaves the thickness to the Eurocode, (8.19) holds for fir and Douglas fir, and for "
    "spruce only where the annex says so.",
)


def require_thickness(fastener: Fastener, part: Part, edge: float = 0) -> None:
    """`edge` is the least distance from a screw to an edge, which may spare fir the greater thickness."""
    sheet, rules, d, kind = fastener.sheet, fastener.rules, fastener.d, part.material.kind
    if kind in PANELS:
        rule = rules.panel_thickness
        least = maximum(rule.in_d * d, rule.least.get(kind, 0))
        sheet.limit(THICKNESS, part.role, least, part.thickness, fastener.cite(rule))
    elif kind in TIMBER and rules.thickness.from_diameter:
        _require_tabled(fastener, part, rules.thickness.from_diameter, fastener.cite(rules.thickness))
    elif kind in TIMBER and fastener.predrilled:
        sheet.interpret(PREDRILLED_THICKNESS)
        _require_tabled(fastener, part, OWN_THICKNESSES, OWN_LIMIT)
    elif kind in TIMBER:
        rho_k = sheet.strength(part.material, "rho_k", part.tag)
        least, source = ec5.least_thickness(d, rho_k), fastener.cite(rules.thickness)
        brittle = ("fir", "douglas-fir", "douglas", *(["spruce"] if sheet.factors.value("spruce_splits") else []))
        if part.species in brittle and kind in SOFTWOOD and not ec5.is_far_from_edges(edge, d, rho_k):
            sheet.interpret(BRITTLE_SPECIES)
            least, source = ec5.least_thickness_if_brittle(d, rho_k), ec5.SPLITS_EASILY
        sheet.limit(THICKNESS, part.role, least, part.thickness, source)


def _require_tabled(fastener: Fastener, part: Part, table: Mapping[float, float], source: str) -> None:
    least = max((thickness for start, thickness in table.items() if fastener.d >= start), default=min(table.values()))
    fastener.sheet.limit(THICKNESS, part.role, least, part.thickness, source)
    if part.width < least:  # a member on edge is no thicker for it
        fastener.sheet.limit(WIDTH, part.role, least, part.width, source)


def least_thread(fastener: Fastener, alpha: float) -> float:
    """From which a thread holds. `alpha` is the angle between screw axis and grain."""
    d = fastener.d
    if not fastener.rules.penetration.grows_when_inclined or alpha == 90:
        return 4 * d
    return minimum(4 * d / sin(alpha), 20 * d) if alpha else 20 * d


def require_penetration(fastener: Fastener, part: Part, l_ef: float, alpha: float) -> None:
    """`l_ef` is the thread in the member, and `alpha` the angle between screw axis and grain."""
    least = fastener.value("pull_out_depth") if part.material.kind == "aluminium" else least_thread(fastener, alpha)
    fastener.sheet.limit(PENETRATION, part.role, least, l_ef, fastener.cite(fastener.rules.penetration))


def require_rafter_thread(fastener: Fastener, part: Part, l_ef: float) -> None:
    """`part` holds the point of a screw that fixes a rafter."""
    rule = fastener.rules.penetration
    if rule.for_rafters:
        fastener.sheet.limit(PENETRATION, part.role, rule.for_rafters, l_ef, fastener.cite(rule))


def rule_out_rafters(fastener: Fastener, head: Part, l_ef: float) -> None:
    """For a type that cannot show whether `head` is a rafter. `l_ef` is the thread in the point member."""
    rule = fastener.rules.penetration
    if rule.for_rafters and l_ef < rule.for_rafters and head.material.kind in BEAMS:
        text = _(
            "This joint may not fix a rafter, which needs {least:g} mm of thread in the point member ({clause}).",
            least=rule.for_rafters,
            clause=source_text(fastener.cite(rule)),
        )
        fastener.sheet.condition(text)


def require_tip_inside(fastener: Fastener, part: Part, cover: float) -> None:
    """`cover` is the timber left beyond the tip; it is negative where the screw comes out."""
    fastener.sheet.limit(TIP_COVER, part.role, 0, cover, "geometry")


def deducted_diameter(fastener: Fastener) -> float:
    """The diameter to take from a member's section for each screw."""
    if fastener.rules.net_section.variant == "core-from-10":
        return fastener.value("d_i") if fastener.predrilled or fastener.d >= 10 else 0.0
    return fastener.d if fastener.predrilled or fastener.d > 6 else 0.0


def deducted_in_compression(fastener: Fastener) -> bool:
    """The Eurocode lets a screw fill its hole there (5.2(3)); an assessment with a rule of its own does not."""
    return fastener.rules.net_section.variant != "eurocode"


def report_drilling(fastener: Fastener) -> None:
    sheet, rules = fastener.sheet, fastener.rules
    title = _("Diameter to deduct from a section")
    sheet.figure("deducted-diameter", title, deducted_diameter(fastener), "mm", fastener.cite(rules.net_section))
    if fastener.predrilled and "d_i" in fastener.screw.numbers:
        title = _("Largest pre-drilling diameter")
        sheet.figure("predrilling", title, fastener.value("d_i"), "mm", fastener.cite(rules.predrilling))
