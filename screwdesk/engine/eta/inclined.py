"""Inclined screws that carry shear along their axes, as the bars of a truss. α runs from the axis to the joint."""

from screwdesk.engine.calculation.results import Interpretation
from screwdesk.engine.calculation.sheet import OutsideScope
from screwdesk.engine.calculation.trace import cite, cos, formula, maximum, minimum, power, sin, step
from screwdesk.engine.ec5.design_values import Modification
from screwdesk.engine.ec5.groups import effective_in_tension
from screwdesk.engine.eta.axial import Anchorage, holding_thread, thread_resistance
from screwdesk.engine.eta.buckling import buckling
from screwdesk.engine.eta.fastener import Fastener
from screwdesk.engine.eta.stiffness import screw_slip
from screwdesk.language import N_, _

TRUSS = N_("truss model")
FRICTION = 0.25

TRUSS_MODEL = Interpretation(
    "Inclined screws",
    "They carry shear by axial force alone. Friction counts only where the user allows it, and never for crossed "
    "pairs. In n_ef, n is the number of all parallel screws, or of all pairs.",
)
BEDDED_IN_SOFTWOOD = Interpretation(
    "A pushed screw",
    "Its head carries nothing, so each of its two threads must hold the whole force. It is taken as assessed in solid "
    "softwood and glulam, and in CLT unless the assessment names other timbers only. In CLT it buckles as at its "
    "smaller angle to a grain.",
)
TRUSS_SLIP = Interpretation(
    "Slip of inclined screws",
    "The two threads act in series, and cos²α of that acts along the joint. Bending of the screw and friction add "
    "nothing. A head is taken as rigid, since no assessment gives its slip.",
)


def effective_number(fastener: Fastener, n: float, alpha: float) -> float:
    """`n` counts parallel screws, or crossed pairs."""
    rule = fastener.rules.inclined_rows
    if rule is None or not 30 <= alpha <= 60:
        return effective_in_tension(n)
    return step(maximum(power(n, 0.9), 0.9 * n), "n_ef,ax", "", "Effective number", fastener.cite(rule))


def design_compression(
    fastener: Fastener, anchorages: tuple[Anchorage, Anchorage], factors: Modification
) -> tuple[float, str]:
    """One pushed screw's lowest design value, with the name of its mode."""
    rule = fastener.rules.compression
    if rule is None:
        raise fastener.uncovered(_("The assessment gives no resistance in compression"))
    source, modes = fastener.cite(rule), {}
    fastener.sheet.interpret(BEDDED_IN_SOFTWOOD)
    for anchorage in anchorages:
        part, angle = anchorage.part, anchorage.angle
        if part.material.kind not in ("solid", "glulam", "clt"):
            reason = _("A screw in compression is not assessed in {material}", material=part.material.name)
            raise OutsideScope(reason, source)
        holding = anchorage if holding_thread(fastener, anchorage) else anchorage._replace(thread=0.0, layers=())
        held = cite(thread_resistance(fastener, holding), index="c")
        modes[_("pushing in, {role}", role=_(part.role))] = factors.design(
            held, f"F_p,Rd,{part.tag}", _("Pushing in, {role}", role=_(part.role))
        )
        modes[_("buckling, {role}", role=_(part.role))] = buckling(fastener, part, angle)
    mode = min(modes, key=modes.__getitem__)
    return step(minimum(*modes.values()), "F_c,Rd,1", "N", _("One pushed screw: {mode}", mode=mode), source), mode


def slip_along_joint(fastener: Fastener, head: Anchorage, point: Anchorage, alpha: float) -> float:
    """K_ser of one screw."""
    fastener.sheet.interpret(TRUSS_SLIP)
    return projected_slip(screw_slip(fastener, head, point), alpha)


@formula("F_v,Rd", "N", "Parallel screws in tension", TRUSS)
def parallel(n_ef: float, f_ax_rd: float, alpha: float, mu: float) -> float:
    return n_ef * f_ax_rd * (cos(alpha) + mu * sin(alpha) if mu else cos(alpha))


@formula("F_v,Rd", "N", "Crossed pairs", TRUSS)
def crossed(n_ef: float, tension: float, compression: float, alpha: float) -> float:
    return n_ef * 2 * cos(alpha) * minimum(tension, compression)


@formula("K_ser", "N/mm", "One screw along the joint", TRUSS)
def projected_slip(k_ax: float, alpha: float) -> float:
    return k_ax * cos(alpha) ** 2
