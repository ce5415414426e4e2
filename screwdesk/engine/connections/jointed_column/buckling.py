"""How far buckling lowers the strength of each part. No force enters here."""

import math
from collections.abc import Sequence
from functools import cached_property
from typing import NamedTuple

from screwdesk.engine.calculation.trace import cite, indexed, minimum, sqrt, step
from screwdesk.engine.connections.jointed_column import annex_c
from screwdesk.engine.ec5 import jointed_beam as annex_b
from screwdesk.engine.ec5.stability import BUCKLING, buckling_factor
from screwdesk.engine.kits.jointed.stiffness import Stiffness

Factors = Sequence[float]  # k_c of each part


class Bow(NamedTuple):
    """The column as it bends across its joints."""

    section: annex_b.Section
    slenderness: float
    factors: Factors
    least_factor: float


class Buckling:
    def __init__(self, column: Stiffness, length_sideways: float | None, widest_gap: float) -> None:
        self.column, self.sheet = column, column.sheet
        self._length_sideways, self._widest_gap = length_sideways, widest_gap
        self._bows: dict[float | None, Bow] = {}
        self.layers = self.bow(None).section.layers
        self.axial_stiffness = _axial_stiffness(self.bow(None).section, "u")

    def bow(self, psi2: float | None) -> Bow:
        """At first, or after creep with this ψ₂."""
        if psi2 not in self._bows:
            index, creep = "u", None
            if psi2 is not None:
                index, creep = "u,fin", self.sheet.given(psi2, "ψ_2", "", "Of the largest action") * self.column.k_def
            section = self.column.section(True, creep)
            slender = annex_c.slenderness(self.column.span, _axial_stiffness(section, index), section.stiffness)
            slender = cite(slender, index=f"ef,{index}")
            factors = [self._factor(place, slender, index) for place in range(len(section.layers))]
            least = step(minimum(*factors), f"k_c,{index}", "", "The least of the parts", BUCKLING)
            self._bows[psi2] = Bow(section, slender, factors, least)
        return self._bows[psi2]

    @cached_property
    def slenderness_sideways(self) -> float:
        """The parts are centred on each other, so nothing slips in their joints."""
        length = self.column.span
        if self._length_sideways:
            length = self.sheet.given(self._length_sideways, "L_z", "mm", "Buckling length sideways")
        stiffness = annex_b.total([layer.e * layer.h * layer.b**3 / 12 for layer in self.layers])
        stiffness = step(stiffness, "EI_z", "Nmm²", "Stiffness sideways", BUCKLING)
        return cite(annex_c.slenderness(length, self.axial_stiffness, stiffness), BUCKLING, "z")

    @cached_property
    def sideways(self) -> Factors:
        return [self._factor(place, self.slenderness_sideways, "z") for place in range(len(self.layers))]

    @cached_property
    def between_screws(self) -> Factors:
        """Each part by itself."""
        length, factors = self.sheet.given(self._widest_gap, "l_1", "mm", "Widest gap between screws", "geometry"), []
        for place, layer in enumerate(self.layers):
            slender = step(length * sqrt(12) / layer.h, f"λ_{place + 1},s", "", "Of one part", BUCKLING)
            factors.append(self._factor(place, slender, "s"))
        return factors

    def _factor(self, place: int, slenderness: float, index: str) -> float:
        part, pi = self.column.parts[place], self.sheet.given(math.pi, "π")
        return buckling_factor(self.sheet, part, pi, slenderness, f"{part.tag},{index}")


def _axial_stiffness(section: annex_b.Section, index: str) -> float:
    whole = annex_b.total([layer.e * layer.b * layer.h for layer in section.layers])
    return step(whole, indexed("EA", index), "N", "Axial stiffness of all parts", annex_c.ANNEX_C)
