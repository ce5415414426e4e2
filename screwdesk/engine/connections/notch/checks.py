"""The screws at a notch, and the section that is left."""

from screwdesk.engine.calculation.results import Interpretation
from screwdesk.engine.calculation.sheet import against
from screwdesk.engine.calculation.trace import cite, formula, step
from screwdesk.engine.connections.notch.inputs import NotchedBeam
from screwdesk.engine.ec5 import notch as ec5
from screwdesk.engine.ec5.rectangle_shear import SHEAR
from screwdesk.engine.eta.fastener import Fastener
from screwdesk.engine.kits.reinforcing.member import Member
from screwdesk.engine.kits.reinforcing.placing import require_near, require_place
from screwdesk.engine.kits.reinforcing.tension import check_crack

REINFORCED_NOTCH = Interpretation(
    "A reinforced notch",
    "Only the first screw along the grain counts, so a row has one. The residual section is checked in shear.",
)


def calculate(beam: NotchedBeam, fastener: Fastener) -> None:
    sheet, member, crossing, pattern = fastener.sheet, Member(beam, fastener), beam.crossing, beam.pattern
    sheet.interpret(REINFORCED_NOTCH)
    require_place(fastener, beam.member, pattern, crossing.path, crossing.shorter, None, pattern.end)
    require_near(fastener, member.h, pattern.end)
    h_ef = member.length(beam.notch.remaining_depth, "h_ef", "Remaining depth")
    alpha = step(h_ef / member.h, "α", "", "Share of the depth", member.clause)
    k_n = sheet.given(ec5.K_N[beam.member.material.kind], "k_n", "", "Factor for the material", "EN 1995-1-1 (6.63)")
    k_v = ec5.reduction(k_n, member.h, alpha, member.length(beam.notch.distance, "x", "Support force to the corner"))
    for load in beam.loads:
        shear = member.force(load.shear, "V_Ed", "Design shear")
        check_crack(member, crossing, pattern.rows, load, cite(tension_at_notch(shear, alpha), member.clause))
        tau, f_v = member.shear_stress(shear, h_ef), member.design_strength("f_v", load)
        cure = "Leave more depth over the support, or use a wider beam."
        sheet.check(against("shear", "Residual section", load.name, tau, f_v, SHEAR, unit="N/mm²", cure=cure))
        reduced = step(k_v * f_v, "f_v,d,0", "N/mm²", "Without screws", ec5.NOTCH)
        sheet.compare(against("notch", "Notch without screws", load.name, tau, reduced, ec5.NOTCH, unit="N/mm²"))


@formula("F_t,90,Ed", "N", "Tension across the grain")
def tension_at_notch(shear: float, alpha: float) -> float:
    return 1.3 * shear * (3 * (1 - alpha) ** 2 - 2 * (1 - alpha) ** 3)
