"""The beam's section with each set of moduli: for strength or for deflection, at first or after creep."""

import math

from screwdesk.engine.calculation.factors import K_DEF
from screwdesk.engine.calculation.results import Interpretation
from screwdesk.engine.calculation.trace import cite, indexed, step
from screwdesk.engine.connections.jointed_beam.geometry import PART_NAMES, Geometry
from screwdesk.engine.connections.jointed_beam.inputs import JointedBeam
from screwdesk.engine.connections.jointed_beam.screws import JointScrew
from screwdesk.engine.ec5 import jointed_beam as annex_b
from screwdesk.engine.ec5 import slip
from screwdesk.engine.eta.fastener import Fastener
from screwdesk.engine.parts.members import Part

CREEP = "EN 1995-1-1 2.3.2.2"
OWN_CORRECTION = "ScrewDesk's own correction"
LATE_START = Interpretation(
    "The first screw of a jointed beam",
    "Annex B assumes screws from the support on. Where the first stands e further in than half a spacing, ScrewDesk "
    "divides the spacing in γ by 1 − 4 e/L, and multiplies the force on a screw at the support by 1 + 12 e/L. This "
    "covers a model with a spring at each screw.",
)


class Stiffness:
    """Holds what does not change from one combination to the next."""

    def __init__(self, beam: JointedBeam, shape: Geometry, fastener: Fastener) -> None:
        self.sheet, self.parts = fastener.sheet, [host.part for host in shape.hosts]
        self.screws = {
            course.in_head.host.part.role: JointScrew(beam, shape, course, fastener) for course in shape.courses
        }
        given, pattern = self.sheet.given, beam.pattern
        self.span = given(beam.span, "L", "mm", "Span")
        self.k_def = given(
            K_DEF[beam.service_class], "k_def", "", f"Class {beam.service_class}", "EN 1995-1-1 Table 3.2"
        )
        self.rows = given(pattern.rows, "m", "", "Rows")
        spacing = close = given(pattern.a1, "s", "mm", "Spacing at the supports")
        # The spacing that takes the whole shear: at the quarter point, the wider one takes half of it.
        self.loaded_spacing, joined = close / self.rows, None
        if shape.start > pattern.a1 / 2:
            self.sheet.interpret(LATE_START)
            bare = given(shape.start, "x_1", "mm", "Support to the first screw") - close / 2
            bare = step(bare, "e", "mm", "Length without screws", OWN_CORRECTION)
            joined = step(1 - 4 * bare / self.span, "k_e", "", "Softer joint", OWN_CORRECTION)
            gain = step(1 + 12 * bare / self.span, "k_F", "", "More force on the first screw", OWN_CORRECTION)
            self.loaded_spacing = gain * self.loaded_spacing
        if pattern.a1_middle:
            wide = given(pattern.a1_middle, "s_max", "mm", "Spacing in the middle")
            spacing = 0.75 * close + 0.25 * wide
            if wide / (2 * self.rows) > self.loaded_spacing:
                self.loaded_spacing = wide / (2 * self.rows)
        self._reaches = joined is None or joined > 0
        if joined is not None and self._reaches:
            spacing = spacing / joined
        self.spacing = step(spacing / self.rows, "s_ef", "mm", "Length of joint to a screw", "EN 1995-1-1 9.1.3")

    def joins(self, part: Part) -> bool:
        """Whether the screws make this outer part act with the main one."""
        return self._reaches and self.screws[part.role].holds

    def section(self, ultimate: bool, creep: float | None = None) -> annex_b.Section:
        """`creep` is k_def, with any ψ₂ on it. The joints creep twice as much as the timber."""
        index = ("u" if ultimate else "ser") + ("" if creep is None else ",fin")
        return annex_b.section([self._layer(part, ultimate, creep, index) for part in self.parts], index)

    def _layer(self, part: Part, ultimate: bool, creep: float | None, index: str) -> annex_b.Layer:
        sheet, tag, name = self.sheet, part.tag, PART_NAMES[part.role]
        b = sheet.given(part.width, indexed("b", tag), "mm", f"Width, {name}")
        h = sheet.given(part.thickness, indexed("h", tag), "mm", f"Depth, {name}")
        e = sheet.strength(part.material, "e_mean", tag)
        if creep is not None:
            e = step(e / (1 + creep), f"E_{tag},{index}", "N/mm²", f"After creep, {name}", CREEP)
        screw = self.screws.get(part.role)
        if screw is None or not self.joins(part):
            return annex_b.Layer(e, b, h, 1 if screw is None else 0)
        k = cite(slip.ultimate(screw.k_ser), index=tag) if ultimate else screw.k_ser
        if creep is not None:
            k = step(k / (1 + 2 * creep), f"K_{tag},{index}", "N/mm", "Slip modulus after creep", CREEP)
        gamma = annex_b.efficiency(sheet.given(math.pi, "π"), e, b, h, self.spacing, k, self.span)
        return annex_b.Layer(e, b, h, cite(gamma, index=f"{tag},{index}"))
