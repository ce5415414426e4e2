"""The slip moduli of a whole group."""

from collections.abc import Callable

from screwdesk.engine.calculation.results import Interpretation
from screwdesk.engine.calculation.sheet import OutsideScope
from screwdesk.engine.calculation.trace import cite, step
from screwdesk.engine.ec5 import slip
from screwdesk.engine.eta.stiffness import screw_slip
from screwdesk.engine.kits.lateral.group import Seat
from screwdesk.engine.kits.lateral.moment import given_polar_moment
from screwdesk.engine.kits.lateral.resistance import Resistance
from screwdesk.engine.parts.materials import WOOD
from screwdesk.language import N_, _

AXIAL_SLIP = Interpretation(
    "Axial slip of a group",
    "All screws act. Two threads act in series; a head is taken as rigid, since no assessment gives its slip.",
)
_WORDS = {  # the index, both titles, and the note where it cannot be had
    "lateral": (
        "v",
        N_("Slip modulus K_ser of the group, lateral"),
        N_("Slip modulus K_u of the group, lateral"),
        N_("No lateral slip modulus is given. {reason}."),
    ),
    "axial": (
        "ax",
        N_("Slip modulus K_ser of the group, axial"),
        N_("Slip modulus K_u of the group, axial"),
        N_("No axial slip modulus is given. {reason}."),
    ),
    "rotation": (
        "φ",
        N_("Rotational stiffness K_ser of the group"),
        N_("Rotational stiffness K_u of the group"),
        N_("No rotational stiffness is given. {reason}."),
    ),
}


def report_stiffness(resistance: Resistance) -> None:
    """A modulus that cannot be had is left out with a note, because no check rests on it."""
    group, fastener, n = resistance.group, resistance.fastener, resistance.n
    if not group.point.thread or group.point.part.material.kind not in WOOD:
        return
    _report(resistance, "lateral", lambda: n * lateral_slip(resistance), "N/mm", slip.TABLE_7_1)
    _report(resistance, "axial", lambda: n * slip_along_axis(resistance), "N/mm", fastener.cite(fastener.rules.slip))
    if len(group.places) > 1:
        polar = given_polar_moment(resistance.sheet, group.places)
        _report(resistance, "rotation", lambda: lateral_slip(resistance) * polar / 1e6, "kNm/rad", slip.TABLE_7_1)


def _report(resistance: Resistance, name: str, modulus: Callable[[], float], unit: str, source: str) -> None:
    sheet, (index, serviceability, ultimate, missing) = resistance.sheet, _WORDS[name]
    try:
        k_ser = step(modulus(), f"K_ser,{index},group", unit, "All screws", source)
    except OutsideScope as stop:
        sheet.note(_(missing, reason=stop.exclusion.reason))
        return
    sheet.figure(f"k-ser-{name}", _(serviceability), k_ser, unit, source)
    k_u = step(slip.two_thirds(k_ser), f"K_u,{index},group", unit, "Slip modulus for strength", slip.ULTIMATE)
    sheet.figure(f"k-u-{name}", _(ultimate), k_u, unit, slip.ULTIMATE)


def lateral_slip(resistance: Resistance) -> float:
    """K_ser of one screw, in all its shear planes."""
    head, point, middle = resistance.group[:3]
    if middle is None:
        return _plane(resistance, head, point, "")
    return _plane(resistance, head, middle, head.part.tag) + _plane(resistance, middle, point, point.part.tag)


def _plane(resistance: Resistance, upper: Seat, lower: Seat, index: str) -> float:
    strength, steel = resistance.sheet.strength, upper.part.material.kind == "steel"
    rho_m = strength(lower.part.material, "rho_mean", lower.part.tag)
    if not steel:
        rho_m = cite(slip.mean_density(strength(upper.part.material, "rho_mean", upper.part.tag), rho_m), index=index)
    return cite(slip.lateral(rho_m, resistance.fastener.d, steel), index=index)


def slip_along_axis(resistance: Resistance) -> float:
    """K_ser of one screw."""
    fastener, group = resistance.fastener, resistance.group
    head, point = resistance.anchorage(group.head), resistance.anchorage(group.point)
    modulus = screw_slip(fastener, head, point)
    resistance.sheet.interpret(AXIAL_SLIP)
    return modulus
