"""Slip of a thread along its axis."""

from screwdesk.engine.calculation.trace import cite, formula, power
from screwdesk.engine.eta.axial import Anchorage, holding_thread
from screwdesk.engine.eta.fastener import Fastener
from screwdesk.engine.parts.materials import HARDWOOD
from screwdesk.engine.parts.members import Part
from screwdesk.language import _


def screw_slip(fastener: Fastener, head: Anchorage, point: Anchorage) -> float:
    """K_ser of one screw along its axis. A head is rigid."""
    modulus = axial_slip(fastener, point.part, point.thread)
    if holding_thread(fastener, head):
        return in_series(axial_slip(fastener, head.part, head.thread), modulus)
    return modulus


def axial_slip(fastener: Fastener, part: Part, l_ef: float) -> float:
    """K_ser of one thread in one member."""
    rule = fastener.rules.slip
    if rule.variant == "power":
        if fastener.screw.thread != "full":
            reason = _("The assessment gives no axial slip modulus for screws without a full thread")
            raise fastener.uncovered(reason)
        value = with_powers(fastener.d, l_ef)
    else:
        factor = rule.hardwood_factor if part.material.kind in HARDWOOD else None
        value = linear(factor or 25, fastener.d, l_ef)
    return cite(value, fastener.cite(rule), part.tag)


@formula("K_ser,ax", "N/mm", "One thread along its axis")
def linear(factor: float, d: float, l_ef: float) -> float:
    return factor * d * l_ef


@formula("K_ser,ax", "N/mm", "One thread along its axis")
def with_powers(d: float, l_ef: float) -> float:
    return 780 * power(d, 0.2) * power(l_ef, 0.4)


@formula("K_ser,ax", "N/mm", "Both threads in series")
def in_series(first: float, second: float) -> float:
    return first * second / (first + second)
