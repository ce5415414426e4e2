"""Screws in tension across a crack along the grain."""

from screwdesk.engine.calculation.results import ROUNDING, Interpretation
from screwdesk.engine.calculation.sheet import against
from screwdesk.engine.calculation.trace import minimum, sin, step
from screwdesk.engine.ec5.groups import effective_in_tension
from screwdesk.engine.eta import axial
from screwdesk.engine.eta.withdrawal import withdrawal
from screwdesk.engine.kits.connection import LoadCase
from screwdesk.engine.kits.reinforcing.geometry import Crossing
from screwdesk.engine.kits.reinforcing.member import Member
from screwdesk.language import N_, _

ACROSS_A_CRACK = Interpretation(
    "Reinforcement in tension",
    "Of n screws, n^0.9 act. The crack divides the thread, and only the shorter part counts, with nothing for the "
    "head. An inclined screw counts with its component across the grain.",
)
CURES = {
    axial.WITHDRAWAL: N_("Use more or thicker screws, or more thread on the shorter side of the crack."),
    axial.STEEL: N_("Use more or thicker screws."),
}


def one_screw(member: Member, l_ef: float, angle: float, load: LoadCase) -> tuple[float, str]:
    """The lower design value of withdrawal and steel, with the name of its mode."""
    fastener = member.fastener
    held = axial.Tension(withdrawal(fastener, member.part, l_ef, angle), None, "", fastener.value("f_tens"))
    return axial.design_tension(fastener, held, member.screw_factors(load))


def check_crack(member: Member, crossing: Crossing, count: int, load: LoadCase, force: float) -> None:
    """Hold `force`, the tension across the grain, against `count` screws.

    Without thread on both sides there is no resistance to state: such a screw fails its least penetration.
    """
    if crossing.shorter <= ROUNDING:
        return
    sheet, clause = member.sheet, member.clause
    sheet.interpret(ACROSS_A_CRACK)
    if member.fastener.screw.thread == "double":
        sheet.interpret(axial.DOUBLE_THREAD)
    head_side = member.length(crossing.head_side.length, "l_ad,h", "Thread on the head side of the crack")
    point_side = member.length(crossing.point_side.length, "l_ad,p", "Thread on the point side of the crack")
    l_ef = step(minimum(head_side, point_side), "l_ef", "mm", "Thread that counts", clause)
    angle = sheet.given(crossing.path.angle, "β", "°", "Screw axis to grain")
    one, mode = one_screw(member, l_ef, angle, load)
    together = effective_in_tension(sheet.given(count, "n", "", "Screws across the crack")) * one
    resistance = step(together if angle == 90 else together * sin(angle), "F_t,90,Rd", "N", "All screws", clause)
    title, cure = _("Screws across the crack"), _(CURES[mode])
    sheet.check(against("reinforcement", title, load.name, force, resistance, clause, remark=_(mode), cure=cure))
