"""The slip moduli of a joint's whole group."""

from collections.abc import Callable

from screwdesk.engine.calculation.results import Interpretation
from screwdesk.engine.calculation.sheet import OutsideScope
from screwdesk.engine.calculation.trace import cite, step
from screwdesk.engine.connections.joint.resistance import Resistance
from screwdesk.engine.ec5 import slip
from screwdesk.engine.eta.stiffness import axial_slip, in_series
from screwdesk.engine.parts.materials import GRAINED

AXIAL_SLIP = Interpretation(
    "Axial slip of a group",
    "All screws act. Two threads act in series; a head is taken as rigid, since no assessment gives its slip.",
)


def report_stiffness(resistance: Resistance) -> None:
    """A modulus that cannot be had is left out with a note, because no check rests on it."""
    if resistance.geometry.point.thread and resistance.geometry.point.part.material.kind in GRAINED:
        _report(resistance, "lateral", "v", _lateral, slip.TABLE_7_1)
        _report(resistance, "axial", "ax", _axial, resistance.fastener.cite(resistance.fastener.rules.slip))


def _report(
    resistance: Resistance, name: str, index: str, one_screw: Callable[[Resistance], float], source: str
) -> None:
    sheet = resistance.sheet
    try:
        k_ser = step(resistance.n * one_screw(resistance), f"K_ser,{index},group", "N/mm", "All screws", source)
    except OutsideScope as stop:
        sheet.note(f"No {name} slip modulus is given. {stop.exclusion.reason}.")
        return
    sheet.figure(f"k-ser-{name}", f"Slip modulus K_ser of the group, {name}", k_ser, "N/mm", source)
    k_u = cite(slip.ultimate(k_ser), index=f"{index},group")
    sheet.figure(f"k-u-{name}", f"Slip modulus K_u of the group, {name}", k_u, "N/mm", "EN 1995-1-1 (2.1)")


def _lateral(resistance: Resistance) -> float:
    sheet, head, point = resistance.sheet, resistance.geometry.head.part, resistance.geometry.point.part
    rho_m = sheet.strength(point.material, "rho_mean", point.tag)
    if not resistance.under_steel:
        rho_m = slip.mean_density(sheet.strength(head.material, "rho_mean", head.tag), rho_m)
    return slip.lateral(rho_m, resistance.fastener.d, resistance.under_steel)


def _axial(resistance: Resistance) -> float:
    head, point = resistance.anchorage(resistance.geometry.head), resistance.anchorage(resistance.geometry.point)
    modulus = axial_slip(resistance.fastener, point.part, point.thread)
    resistance.sheet.interpret(AXIAL_SLIP)
    if head.thread and head.part.material.kind in GRAINED:
        return in_series(axial_slip(resistance.fastener, head.part, head.thread), modulus)
    return modulus
