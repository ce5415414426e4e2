"""A cut through CLT beside a line of screws. Forces and resistances are per length of the line."""

from collections.abc import Iterator

from screwdesk.engine.calculation.results import Check, Interpretation
from screwdesk.engine.calculation.sheet import against
from screwdesk.engine.calculation.trace import indexed, maximum, step
from screwdesk.engine.ec5.design_values import Situation
from screwdesk.engine.ec5.normal_stress import BOTH, COMPRESSION, NET_SECTION, TENSION
from screwdesk.engine.ec5.rectangle_shear import SHEAR
from screwdesk.engine.eta.fastener import Fastener
from screwdesk.engine.eta.sizes import deducted_diameter
from screwdesk.engine.kits.lines import PER_METRE, Line
from screwdesk.engine.kits.panels.layers import bending_of
from screwdesk.engine.kits.section import Section
from screwdesk.engine.parts.members import Part
from screwdesk.language import _

BESIDE_A_LINE = Interpretation(
    "CLT beside a line of screws",
    "Only the layers that run across the joint carry its forces, in shear too, with the weakest class among them. "
    "Where a rebate leaves part of the panel, a pull acts in the rebate's face and also bends what is left.",
)


def between_holes(fastener: Fastener, line: Line) -> float:
    """The share of a cut along the line that the screws leave."""
    if not (diameter := deducted_diameter(fastener)):
        return 1.0
    diameter = fastener.sheet.given(diameter, "d_net", "mm", "Diameter to deduct")
    return step(maximum(1 - diameter / line.spacing, 0), "k_net", "", "Share left between the screws", NET_SECTION)


class Cut:
    def __init__(self, fastener: Fastener, line: Line, part: Part, span: tuple[float, float] | None = None) -> None:
        """`part` has the joint for its axis. `span` is what a rebate leaves of its layers, from its face on."""
        self.sheet, self.part, self.face = fastener.sheet, part, span and span[0]
        self.sheet.interpret(BESIDE_A_LINE)
        top, bottom = sorted(span or (0, sum(part.layers)))
        self.layers = [
            layer._replace(start=max(layer.start, top), end=min(layer.end, bottom))
            for layer in part.layup
            if not layer.along and layer.overlap(top, bottom)
        ]
        thickness = sum(layer.end - layer.start for layer in self.layers)
        self.thickness = self._given(thickness, "t_x", "mm", "Layers across the joint")
        self.net = between_holes(fastener, line)

    def checks(self, load: str, situation: Situation, shear: float, pull: float, push: float) -> Iterator[Check]:
        """The forces are sizes: along the joint, away from it, and towards it."""
        if shear:
            held = self._resistance(self.thickness * self._strength("f_v", situation), "v", SHEAR)
            yield self._check("member-shear", _("Panel in shear"), load, shear, held, SHEAR)
        if pull:
            held, source = self._in_tension(situation)
            yield self._check("member-tension", _("Panel in tension"), load, pull, held, source)
        if push:
            held = self._resistance(self.thickness * self._strength("f_c0", situation), "c", COMPRESSION)
            yield self._check("member-compression", _("Panel in compression"), load, push, held, COMPRESSION)

    def _in_tension(self, situation: Situation) -> tuple[float, str]:
        held = self.thickness * self._strength("f_t0", situation)
        if self.face is None or not self.layers:
            return self._resistance(self.net * held, "t", TENSION), TENSION
        axis, inertia, farthest = bending_of(self.layers)
        modulus = self._given(inertia / farthest, "w_x", "mm²", "Section modulus of those layers, per mm")
        e = self._given(abs(axis - self.face), "e", "mm", "Their axis from the rebate's face")
        held = self.net / (1 / held + e / (modulus * self._strength("f_m", situation)))
        return self._resistance(held, "t", BOTH), BOTH

    def _strength(self, name: str, situation: Situation) -> float:
        materials = (layer.material for layer in self.layers)
        weakest = min(materials, key=lambda material: getattr(material, name) or 0, default=self.part.material)
        return Section(self.sheet, self.part._replace(material=weakest), 1, self.thickness).strength(name, situation)

    def _given(self, value: float, symbol: str, unit: str, title: str) -> float:
        return self.sheet.given(value, indexed(symbol, self.part.tag), unit, title, "geometry")

    def _resistance(self, value: float, index: str, source: str) -> float:
        return step(value, indexed(f"q_{index},Rd", self.part.tag), PER_METRE, "The layers across the joint", source)

    def _check(self, id: str, title: str, load: str, force: float, held: float, source: str) -> Check:
        role, cure = self.part.role, _("Use a panel that has more timber across the joint here.")
        return against(id, title, load, force, held, source, unit=PER_METRE, remark=_(role), cure=cure, member=role)
