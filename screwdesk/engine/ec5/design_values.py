"""From characteristic to design values (2.3.2, 2.4)."""

from typing import NamedTuple

from screwdesk.engine.calculation.factors import (
    BY_THE_PROJECT,
    MEAN_OF_TWO,
    DurationName,
    member_factor_name,
    tabled_k_mod,
)
from screwdesk.engine.calculation.sheet import OutsideScope, Sheet
from screwdesk.engine.calculation.trace import cite, formula, indexed, sqrt, step
from screwdesk.engine.parts.materials import WOOD, Material, origin
from screwdesk.language import _, capitalised

TABLE_3_1 = "EN 1995-1-1 Table 3.1"


class Situation(NamedTuple):
    """All that decides the factors on a resistance."""

    service_class: int
    duration: DurationName
    accidental: bool = False


class Modification(NamedTuple):
    k_mod: float
    gamma_m: float

    def design(self, characteristic: float, symbol: str, title: str, unit: str = "N") -> float:
        return step(self.k_mod * characteristic / self.gamma_m, symbol, unit, title, "EN 1995-1-1 2.4")


def for_connection(sheet: Sheet, situation: Situation, *materials: Material) -> Modification:
    """The factors on a screw that joins these materials. Of three woods, the two lowest k_mod count."""
    woods = [material for material in materials if material.kind in WOOD]
    values = [k_mod(sheet, wood, situation) for wood in woods]
    if min(values) == max(values):
        value = values[0]
    else:
        named = sorted(k_mod(sheet, wood, situation, str(number)) for number, wood in enumerate(woods, 1))
        value = k_mod_of_two(named[0], named[1])
    return Modification(value, sheet.factor("gamma_m_accidental" if situation.accidental else "gamma_m_connection"))


def for_member(sheet: Sheet, situation: Situation, material: Material) -> Modification:
    name = "gamma_m_accidental" if situation.accidental else member_factor_name(material.kind)
    return Modification(k_mod(sheet, material, situation), sheet.factor(name))


def k_mod(sheet: Sheet, material: Material, situation: Situation, index: str = "") -> float:
    service_class, duration = situation.service_class, situation.duration
    if duration == MEAN_OF_TWO:
        short = k_mod(sheet, material, Situation(service_class, "short"), f"{index}s")
        instantaneous = k_mod(sheet, material, Situation(service_class, "instantaneous"), f"{index}i")
        return cite(k_mod_between(short, instantaneous), index=index)
    value = tabled_k_mod(material, service_class, duration)
    if value is None:
        reason = _("{material} has no k_mod in service class {number}", material=material.name, number=service_class)
        raise OutsideScope(reason, TABLE_3_1)
    source = origin(material) if material.k_mod_1 or material.k_mod_2 else TABLE_3_1
    if sheet.factors.k_mod and (own := sheet.factors.k_mod_override(material, service_class, duration)):
        value, source = own, BY_THE_PROJECT
    if not sheet.traced:
        return value
    title = _("{duration}, class {number}", duration=capitalised(_(duration)), number=service_class)
    return sheet.given(value, indexed("k_mod", index), "", title, source)


@formula("k_mod", "", "Two materials", "EN 1995-1-1 (2.6)")
def k_mod_of_two(k_mod_1: float, k_mod_2: float) -> float:
    return sqrt(k_mod_1 * k_mod_2)


@formula("k_mod", "", "Mean of short and instantaneous", "national annex")
def k_mod_between(short: float, instantaneous: float) -> float:
    return (short + instantaneous) / 2
