"""A strip of CLT that is loaded across its plane. Only the layers that run along the strip carry bending."""

from typing import NamedTuple

from screwdesk.engine.calculation.results import Check, Interpretation
from screwdesk.engine.calculation.sheet import OutsideScope, Sheet, against
from screwdesk.engine.calculation.trace import indexed, step
from screwdesk.engine.ec5.design_values import Situation, for_member
from screwdesk.engine.ec5.rectangle_shear import SHEAR
from screwdesk.engine.kits.panels.layers import bending_of
from screwdesk.engine.parts.members import Layer, Part
from screwdesk.language import _

ACROSS_ITS_PLANE = Interpretation(
    "CLT loaded across its plane",
    "The layers along the span act as one section. Shear is held against the declared rolling shear strength, on the "
    "depth from the first of those layers to the last.",
)


def layers_along_first(part: Part) -> tuple[float, ...]:
    """The thicknesses from the first layer that runs along the member, so that every second one does."""
    return part.layers[part.outer_across :]


class Strip(NamedTuple):
    sheet: Sheet
    part: Part
    b: float
    rolling_shear: float | None = None

    @property
    def _carrying(self) -> list[Layer]:
        self.sheet.interpret(ACROSS_ITS_PLANE)
        return [layer for layer in self.part.layup if layer.along]

    @property
    def inertia(self) -> float:
        per_mm = bending_of(self._carrying).inertia
        return self.b * self._given(per_mm, "i_net", "mm³", "Second moment of the layers along the span, per mm")

    @property
    def modulus(self) -> float:
        far = bending_of(self._carrying).farthest
        return self.inertia / self._given(far, "z_net", "mm", "Neutral axis to the farthest of those layers")

    def shear_resistance(self, situation: Situation) -> float:
        sheet, part, layers = self.sheet, self.part, self._carrying
        if self.rolling_shear is None:
            raise OutsideScope(_("Enter the rolling shear strength of {material}", material=part.material.name), SHEAR)
        f_r = sheet.given(self.rolling_shear, indexed("f_r,k", part.tag), "N/mm²", "Rolling shear", "user's value")
        f_r = for_member(sheet, situation, part.material).design(
            f_r, indexed("f_r,d", part.tag), "Rolling shear", "N/mm²"
        )
        depth = self._given(layers[-1].end - layers[0].start, "h_net", "mm", "Depth over the layers along the span")
        return step(f_r * self.b * depth / 1.5, indexed("V_Rd", part.tag), "N", "The strip in shear", SHEAR)

    def shear(self, load: str, situation: Situation, shear: float) -> Check:
        held, cure = self.shear_resistance(situation), _("Use a thicker panel, or a wider strip of it.")
        return against("member-shear", _("Member in shear"), load, shear, held, SHEAR, cure=cure)

    def _given(self, value: float, symbol: str, unit: str, title: str) -> float:
        return self.sheet.given(value, indexed(symbol, self.part.tag), unit, title, "geometry")
