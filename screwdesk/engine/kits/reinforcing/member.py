"""A reinforced member on the sheet: its sizes, its design strengths and the clause that covers it."""

from screwdesk.engine.ec5 import size_effect
from screwdesk.engine.ec5.design_values import Modification, for_connection, for_member
from screwdesk.engine.ec5.rectangle_shear import crack_factor, shear_stress
from screwdesk.engine.eta.fastener import Fastener
from screwdesk.engine.kits.connection import KILO, LoadCase
from screwdesk.engine.kits.reinforcing.inputs import Reinforcement

_DESIGN_STRENGTHS = {
    "f_v": ("f_v,d", "Shear strength"),
    "f_m": ("f_m,d", "Bending strength"),
    "f_c0": ("f_c,0,d", "Compression along the grain"),
    "f_c90": ("f_c,90,d", "Compression across the grain"),
}


class Member:
    def __init__(self, connection: Reinforcement, fastener: Fastener) -> None:
        self.fastener, self.sheet = fastener, fastener.sheet
        self.service_class, self.part = connection.service_class, connection.member.part
        self.b = self.length(connection.member.width, "b", "Width")
        self.h = self.length(connection.member.depth, "h", "Depth")
        use = fastener.rules.uses.get(connection.type)
        self.clause = (use.formulas or fastener.cite(use)) if use else fastener.screw.assessment.number

    def length(self, value: float, symbol: str, title: str) -> float:
        return self.sheet.given(value, symbol, "mm", title)

    def force(self, kilonewtons: float, symbol: str, title: str) -> float:
        return self.sheet.given(abs(kilonewtons) * KILO, symbol, "N", title)

    def screw_factors(self, load: LoadCase) -> Modification:
        return for_connection(self.sheet, load.situation(self.service_class), self.part.material)

    def design_strength(self, name: str, load: LoadCase) -> float:
        """`name` is a field of `Material`."""
        material = self.part.material
        factors = for_member(self.sheet, load.situation(self.service_class), material)
        strength = self.sheet.strength(material, name)
        if name == "f_m":
            strength = size_effect.in_bending(self.sheet, self.part, strength)
        return factors.design(strength, *_DESIGN_STRENGTHS[name], "N/mm²")

    def shear_stress(self, shear: float, depth: float) -> float:
        return shear_stress(shear, crack_factor(self.sheet, self.part.material), self.b, depth)
