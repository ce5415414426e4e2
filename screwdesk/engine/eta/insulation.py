"""Battens screwed to rafters through insulation. Every α runs from the screw's axis to the rafter's grain."""

from screwdesk.engine.calculation.results import ROUNDING, Interpretation
from screwdesk.engine.calculation.sheet import OutsideScope
from screwdesk.engine.calculation.trace import cos, formula, minimum, power, sin, step
from screwdesk.engine.eta.fastener import Fastener
from screwdesk.engine.parts.assessment import AlternatingScrews, InsulationRule
from screwdesk.language import N_, _

BUCKLING_TABLE = Interpretation(
    "Buckling over the free length",
    "The maker's table is read at its next longer row, with no interpolation, and divided by γ_M1. A table that was "
    "computed without the 10 mm by which each hinge lies inside the timber is entered with 20 mm more.",
)


def insulation_rule(fastener: Fastener) -> InsulationRule:
    if fastener.rules.insulation is None:
        raise fastener.uncovered(_("The assessment gives no rules for fixing insulation"))
    return fastener.rules.insulation


@formula("l_free", "mm", "Free length of the screw", "geometry")
def free_length(t_hi: float, t_sheathing: float, alpha: float) -> float:
    return (t_hi + t_sheathing) / sin(alpha)


@formula("k_1", "", "Thick insulation")
def thickness_factor(full_up_to: float, t_hi: float) -> float:
    return minimum(1, full_up_to / t_hi)


@formula("k_2", "", "Soft insulation")
def stiffness_factor(sigma_10: float) -> float:
    return minimum(1, sigma_10 / 0.12)


@formula("w_ef", "mm", "Effective width of the insulation")
def effective_width(w: float, t_hi: float) -> float:
    return w + t_hi / 2


@formula("K", "N/mm³", "Bedding of the batten")
def subgrade(e_hi: float, t_hi: float) -> float:
    return e_hi / t_hi


@formula("l_char", "mm", "Characteristic length")
def characteristic_length(stiffness: float, w_ef: float, k: float) -> float:
    return power(4 * stiffness / (w_ef * k), 0.25)


@formula("σ_peak", "N/mm²", "Pressure under a lone load")
def pressure(f_b: float, f_s: float, l_char: float, width: float) -> float:
    return (1.5 * f_b + f_s) / (2 * l_char * width)


@formula("σ_mean", "N/mm²", "Mean pressure under the batten", "equilibrium")
def mean_pressure(q_normal: float, q_along: float, alpha: float, width: float) -> float:
    return (q_normal if alpha == 90 else q_normal + q_along * sin(alpha) / cos(alpha)) / width


# The assessments print these two with tangents. Multiplied out, they also hold where one angle is 90°.
# `along` and `normal` are the forces on one pair.


@formula("F_c,Ed", "N", "Compression screw; tension is positive")
def in_compression_screw(along: float, normal: float, alpha_1: float, alpha_2: float) -> float:
    return -((along * sin(alpha_2) + normal * cos(alpha_2)) / sin(alpha_1 + alpha_2))


@formula("F_t,Ed", "N", "Tension screw; tension is positive")
def in_tension_screw(along: float, normal: float, alpha_1: float, alpha_2: float) -> float:
    return (along * sin(alpha_1) - normal * cos(alpha_1)) / sin(alpha_1 + alpha_2)


def buckling_table(fastener: Fastener, rule: AlternatingScrews) -> dict[float, float]:
    """Characteristic loads in kN, by free length."""
    screw = fastener.screw
    for column in rule.buckling:
        if screw.product in column.products and screw.d == column.d and column.loads:
            return column.loads
    offered = ", ".join(dict.fromkeys(product for column in rule.buckling for product in column.products))
    reason = _("Alternating screws need a buckling load, which is tabled only for {screws}", screws=offered)
    raise fastener.uncovered(reason, rule)


def free_buckling(fastener: Fastener, rule: AlternatingScrews, free: float) -> float:
    """The design resistance of a screw that stands free over this length."""
    sheet, source, table = fastener.sheet, fastener.cite(rule), buckling_table(fastener, rule)
    sheet.interpret(BUCKLING_TABLE)
    row = min((length for length in table if length >= free + rule.added_length - ROUNDING), default=None)
    if row is None:
        longest = max(table) - rule.added_length
        reason = N_("The free length is {free:.1f} mm, and the buckling table ends at {longest:g} mm")
        raise OutsideScope(_(reason, free=free, longest=longest), source)
    tabled = sheet.given(table[row] * 1000, "F_ki,Rk", "N", _("Buckling load, row {row:g} mm", row=row), source)
    return step(tabled / sheet.factor("gamma_m1"), "F_ki,Rd", "N", "Buckling", source)
