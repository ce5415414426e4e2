"""The yield moment, tabled or by formula."""

from screwdesk.engine.calculation.trace import cite, formula, power
from screwdesk.engine.eta.fastener import Fastener


def yield_moment(fastener: Fastener) -> float:
    value = fastener.value
    match fastener.screw.words.get("m_y_rule"):
        case "outer":
            moment = from_tensile_strength(value("f_u"), fastener.d)
        case "core":
            moment = from_tensile_strength(value("f_u"), value("d_i"))
        case "core-yield":
            moment = from_yield_strength(value("f_y"), value("d_i"))
        case _:
            return value("m_y")
    return cite(moment, fastener.screw.facts["m_y_rule"].source)


@formula("M_y,k", "Nmm", "Yield moment")
def from_tensile_strength(f_u: float, diameter: float) -> float:
    return 0.15 * f_u * power(diameter, 2.6)


@formula("M_y,k", "Nmm", "Yield moment")
def from_yield_strength(f_y: float, d_i: float) -> float:
    return 0.3 * f_y * power(d_i, 2.65)
