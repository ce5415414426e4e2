"""Embedment strength, by the variant that an assessment names."""

from screwdesk.engine.calculation.results import Interpretation
from screwdesk.engine.calculation.sheet import OutsideScope
from screwdesk.engine.calculation.trace import cite, cos, formula, indexed, minimum, power, sin, step
from screwdesk.engine.ec5 import embedment as ec5
from screwdesk.engine.eta.fastener import Fastener
from screwdesk.engine.eta.lvl import for_veneers
from screwdesk.engine.parts.materials import BOARDS, origin
from screwdesk.engine.parts.members import Part
from screwdesk.language import _

NAIL_AND_BOLT = Interpretation(
    "Embedment left to the Eurocode",
    "The nail rule is taken, and above d = 6 mm the lower of the nail rule and the bolt rule. An inclined axis divides "
    "both by 2.5 cos²α + sin²α.",
)
NAIL_AND_K90 = Interpretation(
    "Pre-drilled embedment with k₉₀",
    "The assessment does not define k₉₀ and swaps the angle terms against its own formula without pre-drilling. The "
    "lower is taken of the formula as printed, with the Eurocode's k₉₀, and the usual pre-drilled formula.",
)
BOARD_AND_TIMBER = Interpretation(
    "Embedment in boards", "The lower is taken of the assessment's formula and the Eurocode's rule for the board."
)
END_GRAIN = Interpretation(
    "Screws in end grain",
    "End grain has 40 % of the usual embedment strength, and gives no rope effect. In the end face, all distances "
    "count as across the grain.",
)
HARDBOARD_FROM = 800  # kg/m³
MEDIUM_BOARD = Interpretation(
    "Embedment in fibreboard",
    "The Eurocode's rule is for hardboard. A fibreboard below 800 kg/m³ is not taken to be one, and "
    "needs a declared embedment strength.",
)


def embedment(fastener: Fastener, part: Part, axis_angle: float, force_angle: float) -> float:
    """`axis_angle` runs from the screw's axis to the grain, and `force_angle` from the force to the grain."""
    if part.clt_edge:
        rule = fastener.rules.clt.edge_embedment
        if rule is None:
            raise fastener.uncovered(_("The assessment gives no embedment strength in the edge of CLT"))
        return cite(clt_edge(fastener.d), fastener.cite(rule), part.tag)
    if part.material.kind in BOARDS:
        candidates = _in_board(fastener, part, axis_angle)
    elif part.end_grain:
        fastener.sheet.interpret(END_GRAIN)
        candidates = [each / 2.5 for each in _in_timber(fastener, part, 90, 90)]
    else:
        candidates = _in_timber(fastener, part, axis_angle, force_angle)
    source = fastener.cite(fastener.rules.embedment)
    lowest = for_veneers(fastener, part, axis_angle, minimum(*candidates))
    return step(lowest, indexed("f_h,k", part.tag), "N/mm²", _("Embedment, {role} member", role=_(part.role)), source)


def depends_on_force_angle(fastener: Fastener) -> bool:
    return _variant(fastener) == "lower-of-nail-and-bolt" and fastener.d > 6


def _variant(fastener: Fastener) -> str:
    rule = fastener.rules.embedment
    return rule.predrilled if fastener.predrilled else rule.plain


def _in_timber(fastener: Fastener, part: Part, axis_angle: float, force_angle: float) -> list[float]:
    d, rho_k, variant = fastener.d, fastener.density(part), _variant(fastener)
    candidates = [nail(rho_k, d, axis_angle, fastener.predrilled)]
    if variant == "lower-of-nail-and-k90":
        fastener.sheet.interpret(NAIL_AND_K90)
        candidates.append(_bolt(part, rho_k, d, axis_angle))
    elif variant == "lower-of-nail-and-bolt":
        fastener.sheet.interpret(NAIL_AND_BOLT)
        if d > 6:
            candidates.append(_inclined(_bolt(part, rho_k, d, force_angle), axis_angle))
    return candidates


def _bolt(part: Part, rho_k: float, d: float, alpha: float) -> float:
    k_90 = cite(ec5.k_90(part.material.kind, d), index=part.tag)
    return cite(ec5.bolt(rho_k, d, k_90, alpha), index=part.tag)


def _in_board(fastener: Fastener, part: Part, axis_angle: float) -> list[float]:
    sheet, d, material = fastener.sheet, fastener.d, part.material
    t = sheet.given(part.thickness, indexed("t", part.tag), "mm", _("Thickness, {role} member", role=_(part.role)))
    if material.kind == "plywood":
        candidates = [ec5.plywood(sheet.strength(material, "rho_k", part.tag), d)]
    elif material.kind == "fibreboard":
        sheet.interpret(MEDIUM_BOARD)
        candidates = [ec5.hardboard(d, t)] if material.f_h or (material.rho_k or 0) >= HARDBOARD_FROM else []
    else:
        candidates = [] if material.kind == "cement-board" else [ec5.particleboard(d, t)]
    if not candidates and not material.f_h:
        raise OutsideScope(
            _("{material} needs a declared embedment strength f_h", material=material.name), origin(material)
        )
    if material.f_h:
        candidates.append(sheet.strength(material, "f_h", "declared"))
    if fastener.rules.embedment.in_boards:
        sheet.interpret(BOARD_AND_TIMBER)
        candidates.append(nail(fastener.density(part), d, axis_angle, fastener.predrilled))
    return candidates


def nail(rho_k: float, d: float, alpha: float, predrilled: bool) -> float:
    """Softwood; alpha is the angle between screw axis and grain."""
    return _inclined(0.082 * rho_k * (1 - 0.01 * d) if predrilled else 0.082 * rho_k * power(d, -0.3), alpha)


def _inclined(f_h: float, alpha: float) -> float:
    return f_h / (2.5 * cos(alpha) ** 2 + sin(alpha) ** 2)


@formula("f_h,k", "N/mm²", "Embedment in the edge of CLT")
def clt_edge(d: float) -> float:
    return 20 * power(d, -0.5)
