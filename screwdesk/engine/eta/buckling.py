"""One screw in compression, bedded in timber."""

import math

from screwdesk.engine.calculation.results import Interpretation
from screwdesk.engine.calculation.sheet import OutsideScope
from screwdesk.engine.calculation.trace import cite, formula, minimum, sqrt
from screwdesk.engine.eta.fastener import Fastener
from screwdesk.engine.parts.members import Part
from screwdesk.language import _

PUSHING_IN = Interpretation(
    "Pushing in", "A thread resists being pushed in as it resists withdrawal, with the same density factor."
)


def buckling(fastener: Fastener, part: Part, alpha: float) -> float:
    """The design resistance κ_c · N_pl,d. `alpha` is the angle between screw axis and grain."""
    sheet, screw, rule = fastener.sheet, fastener.screw, fastener.rules.compression
    if rule is None:
        raise fastener.uncovered(_("The assessment gives no resistance in compression"))
    source = fastener.cite(rule)
    if screw.product not in rule.products:
        reason = _("Only {products} may be loaded in compression", products=", ".join(rule.products))
        raise fastener.uncovered(reason, rule)
    if rule.kinds and part.material.kind not in rule.kinds:
        kinds = ", ".join(map(_, rule.kinds))
        raise OutsideScope(_("Screws in compression are covered only in timber of kind {kinds}", kinds=kinds), source)
    if alpha < rule.least_angle:
        reason = _("A screw in compression needs {least:g}° to the grain or more", least=rule.least_angle)
        raise OutsideScope(reason, source)
    sheet.interpret(PUSHING_IN)
    d_i, pi = fastener.value("d_i"), sheet.given(math.pi, "π")
    modulus = sheet.given(rule.modulus, "E_s", "N/mm²", "Modulus of the screw", source)
    n_pl = cite(plastic_load(pi, d_i, fastener.value("f_y")), source)
    c_h = cite(bedding(fastener.d, fastener.density(part._replace(material=part.lightest)), alpha), source, part.tag)
    n_ki = cite(ideal_load(c_h, modulus, pi, d_i), source, part.tag)
    slender = cite(slenderness(n_pl, n_ki), source, part.tag)
    kappa = cite(reduction(cite(curve(slender), source, part.tag), slender), source, part.tag)
    return cite(design_load(kappa, n_pl, sheet.factor("gamma_m1")), source, part.tag)


@formula("N_pl,k", "N", "Plastic load of the core")
def plastic_load(pi: float, d_i: float, f_y: float) -> float:
    return pi * d_i**2 / 4 * f_y


@formula("c_h", "N/mm²", "Elastic foundation")
def bedding(d: float, rho_k: float, alpha: float) -> float:
    return (0.19 + 0.012 * d) * rho_k * ((90 + alpha) / 180)


@formula("N_ki,k", "N", "Ideal buckling load")
def ideal_load(c_h: float, modulus: float, pi: float, d_i: float) -> float:
    return sqrt(c_h * modulus * (pi * d_i**4 / 64))


@formula("λ_k", "", "Relative slenderness")
def slenderness(n_pl: float, n_ki: float) -> float:
    return sqrt(n_pl / n_ki)


@formula("k", "", "Buckling curve")
def curve(slenderness: float) -> float:
    return 0.5 * (1 + 0.49 * (slenderness - 0.2) + slenderness**2)


@formula("κ_c", "", "Reduction for buckling")
def reduction(k: float, slenderness: float) -> float:
    return minimum(1 / (k + sqrt(k**2 - slenderness**2)), 1)


@formula("F_ki,Rd", "N", "Buckling")
def design_load(kappa: float, n_pl: float, gamma_m1: float) -> float:
    return kappa * n_pl / gamma_m1
