"""Withdrawal of one screw's thread from one member."""

from functools import reduce
from operator import add

from screwdesk.engine.calculation.results import Interpretation
from screwdesk.engine.calculation.sheet import OutsideScope
from screwdesk.engine.calculation.trace import cite, cos, formula, indexed, minimum, power, sin, step
from screwdesk.engine.eta.fastener import Fastener
from screwdesk.engine.eta.lvl import for_veneers
from screwdesk.engine.parts.materials import BOARDS, LVL
from screwdesk.engine.parts.members import Part
from screwdesk.language import _

AS_THEY_STAND = Interpretation(
    "Values for beech LVL",
    "A screw assessed in beech LVL alone keeps its values as they stand, with no density factor. Away from 90° to the "
    "grain its lowest withdrawal parameter is taken.",
)
BOARD_DENSITY = 380  # kg/m³
IN_A_BOARD = Interpretation(
    "The point in a board", "The board has no withdrawal value of its own: that of timber of 380 kg/m³ is taken."
)
SEVERAL_CLASSES = Interpretation(
    "CLT of several classes",
    "Embedment and pull-through take the outer layer. Withdrawal is summed over the layers where the assessment "
    "allows it, and else takes the lightest.",
)


def withdrawal(fastener: Fastener, part: Part, l_ef: float, alpha: float, depth: float | None = None) -> float:
    """Characteristic. `l_ef` is the thread in the member, and `alpha` the angle between screw axis and grain.

    `depth` is where the thread starts, if the screw stands square to the layers of CLT.
    """
    if part.clt_edge:
        rule = fastener.rules.clt.edge_withdrawal
        if rule is None:
            raise fastener.uncovered(_("The assessment gives no withdrawal resistance in the edge of CLT"))
        return cite(clt_edge(fastener.d, l_ef), fastener.cite(rule), part.tag)
    if part.material.kind == "aluminium":
        return fastener.value("pull_out") if l_ef >= fastener.value("pull_out_depth") else 0.0
    if "f_ax_edge" in fastener.screw.numbers:
        value = _in_beech_lvl(fastener, part, l_ef, alpha)
    elif part.cross_material or part.inner_material:
        value = _in_several_classes(fastener, part, l_ef, alpha, depth)
    else:
        value = _in_timber(fastener, part, l_ef, alpha)
    title = _("Withdrawal, {role} member", role=_(part.role))
    return step(value, indexed("F_w,Rk", part.tag), "N", title, fastener.cite(fastener.rules.withdrawal))


def _in_timber(fastener: Fastener, part: Part, l_ef: float, alpha: float) -> float:
    rule = fastener.rules.withdrawal
    f_ax, d, rho_k = fastener.value("f_ax"), fastener.d, _density(fastener, part)
    if rule.angle_rule == "hankinson":
        value = f_ax * d * l_ef / (1.2 * cos(alpha) ** 2 + sin(alpha) ** 2) * power(rho_k / 350, 0.8)
    elif alpha < 45:
        k_ax = angle_factor(alpha, lvl=rule.lvl_k_ax and part.material.kind in LVL)
        value = cite(k_ax, fastener.cite(rule), part.tag) * f_ax * d * l_ef * power(rho_k / 350, 0.8)
    else:
        value = f_ax * d * l_ef * power(rho_k / 350, 0.8)
    return for_veneers(fastener, part, alpha, value)


def _in_several_classes(fastener: Fastener, part: Part, l_ef: float, alpha: float, depth: float | None) -> float:
    fastener.sheet.interpret(SEVERAL_CLASSES)
    if depth is None or not l_ef or fastener.rules.clt.by_layers is None:
        return _in_timber(fastener, part._replace(material=part.lightest, tag=f"{part.tag},min"), l_ef, alpha)
    shares = []
    for number, layer in enumerate(part.layup, 1):
        if length := layer.overlap(depth, depth + float(l_ef)):
            tag = f"{part.tag},{number}"
            length = fastener.sheet.given(length, indexed("l_ef", tag), "mm", "Thread in one layer")
            shares.append(_in_timber(fastener, part._replace(material=layer.material, tag=tag), length, alpha))
    return reduce(add, shares) if shares else 0.0


def _density(fastener: Fastener, part: Part) -> float:
    if part.material.kind in BOARDS:
        fastener.sheet.interpret(IN_A_BOARD)
        return minimum(fastener.density(part), BOARD_DENSITY)
    rho_k, clt = fastener.density(part), fastener.rules.clt
    if part.material.kind != "clt":
        return rho_k
    source = fastener.cite(fastener.rules.withdrawal)
    if fastener.d < clt.face_from_diameter:
        reason = _("Withdrawal from the face of CLT is given from d = {d:g} mm", d=clt.face_from_diameter)
        raise OutsideScope(reason, source)
    if clt.face_density_factor == 1:
        return rho_k
    return step(clt.face_density_factor * rho_k, indexed("ρ_CLT", part.tag), "kg/m³", "Density of CLT", source)


def _in_beech_lvl(fastener: Fastener, part: Part, l_ef: float, alpha: float) -> float:
    fastener.sheet.interpret(AS_THEY_STAND)
    key = "f_ax_end" if alpha < 90 else "f_ax_edge" if part.lvl_edge else "f_ax"
    return fastener.value(key) * fastener.d * l_ef


@formula("k_ax", "", "Below 45° to the grain")
def angle_factor(alpha: float, lvl: bool) -> float:
    return 0.5 + 0.5 * alpha / 45 if lvl else 0.3 + 0.7 * alpha / 45


@formula("F_w,Rk", "N", "Withdrawal from the edge of CLT")
def clt_edge(d: float, l_ef: float) -> float:
    return 20 * power(d, 0.8) * power(l_ef, 0.9)
