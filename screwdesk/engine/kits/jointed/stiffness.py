"""The member's section with each set of moduli: for strength or for deflection, at first or after creep."""

import math

from screwdesk.engine.calculation.factors import K_DEF
from screwdesk.engine.calculation.results import Interpretation
from screwdesk.engine.calculation.trace import cite, indexed, step
from screwdesk.engine.ec5 import jointed_beam as annex_b
from screwdesk.engine.ec5 import slip
from screwdesk.engine.eta.fastener import Fastener
from screwdesk.engine.kits.jointed.geometry import Geometry
from screwdesk.engine.kits.jointed.screws import JointScrew
from screwdesk.engine.parts.members import Part
from screwdesk.language import N_, _

AT_FIRST, AFTER_CREEP = N_("at first"), N_("after creep")
CREEP = "EN 1995-1-1 2.3.2.2"
OWN_CORRECTION = "ScrewDesk's own correction"
LATE_START = Interpretation(
    "The first screw of a jointed member",
    "Annex B assumes screws from the support on. Where the first stands e further in than half a spacing, ScrewDesk "
    "divides the spacing in γ by 1 − 4 e/L, and multiplies the force on a screw at the support by 1 + 12 e/L. This "
    "covers a model with a spring at each screw.",
)


class Stiffness:
    """Holds what does not change from one combination to the next."""

    def __init__(self, shape: Geometry, fastener: Fastener) -> None:
        self.sheet, self.parts = fastener.sheet, [host.part for host in shape.hosts]
        screws = (JointScrew(shape, joint, fastener) for joint in shape.joints)
        self.screws, self.names = {screw.outer.role: screw for screw in screws}, shape.stack.names
        given, stack, first = self.sheet.given, shape.stack, shape.start + shape.stagger
        self.span = given(stack.span, "L", "mm", "Span")
        self.k_def = given(K_DEF[stack.connection.service_class], "k_def", "", "Creep", "EN 1995-1-1 Table 3.2")
        self.rows = given(stack.rows.number, "m", "", "Rows")
        self.holes = 2 * self.rows if stack.rows.gap else self.rows  # in one section
        spacing = close = given(stack.a1, "s", "mm", "Spacing at the supports")
        # The spacing that takes the whole shear: at the quarter point, the wider one takes half of it.
        self.loaded_spacing, joined = close / self.rows, None
        if first > stack.a1 / 2:
            self.sheet.interpret(LATE_START)
            bare = given(first, "x_1", "mm", "Support to the first screw") - close / 2
            bare = step(bare, "e", "mm", "Length without screws", OWN_CORRECTION)
            joined = step(1 - 4 * bare / self.span, "k_e", "", "Softer joint", OWN_CORRECTION)
            gain = step(1 + 12 * bare / self.span, "k_F", "", "More force on the first screw", OWN_CORRECTION)
            self.loaded_spacing = gain * self.loaded_spacing
        if stack.a1_middle:
            wide = given(stack.a1_middle, "s_max", "mm", "Spacing in the middle")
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

    def net_gain(self, part: Part, b: float, hole: float) -> float | None:
        """What the screws' holes add to a stress; None where they leave no timber."""
        net = b - self.holes * hole
        if net <= 0:
            return None
        return step(b / net, indexed("k_net", part.tag), "", "Whole over net width", "EN 1995-1-1 5.2")

    def section(self, ultimate: bool, creep: float | None = None) -> annex_b.Section:
        """`creep` is k_def, with any ψ₂ on it. The joints creep twice as much as the timber."""
        index = ("u" if ultimate else "ser") + ("" if creep is None else ",fin")
        return annex_b.section([self._layer(part, ultimate, creep, index) for part in self.parts], index)

    def report_joints(self, section: annex_b.Section, gamma_title: str) -> None:
        for part, layer in zip(self.parts, section.layers, strict=True):
            if screw := self.screws.get(part.role):
                name = _(self.names[part.role])
                if len(screw.joint) == 1:
                    title = _("Slip modulus K_ser of one screw, {part}", part=name)
                else:
                    title = _("Slip modulus K_ser of one pair, {part}", part=name)
                self.sheet.figure(f"k-ser-{part.role}", title, screw.k_ser if screw.holds else 0.0, "N/mm")
                self.sheet.figure(f"gamma-{part.role}", _(gamma_title, part=name), layer.gamma, "", annex_b.ANNEX_B)

    def _layer(self, part: Part, ultimate: bool, creep: float | None, index: str) -> annex_b.Layer:
        sheet, tag = self.sheet, part.tag
        b = sheet.given(part.width, indexed("b", tag), "mm", "Width of the part")
        h = sheet.given(part.thickness, indexed("h", tag), "mm", "Depth of the part")
        e = sheet.strength(part.material, "e_mean", tag)
        if creep is not None:
            e = step(e / (1 + creep), f"E_{tag},{index}", "N/mm²", "Modulus after creep", CREEP)
        screw = self.screws.get(part.role)
        if screw is None or not self.joins(part):
            return annex_b.Layer(e, b, h, 1 if screw is None else 0)
        k = cite(slip.ultimate(screw.k_ser), index=tag) if ultimate else screw.k_ser
        if creep is not None:
            k = step(k / (1 + 2 * creep), f"K_{tag},{index}", "N/mm", "Slip modulus after creep", CREEP)
        gamma = annex_b.efficiency(sheet.given(math.pi, "π"), e, b, h, self.spacing, k, self.span)
        return annex_b.Layer(e, b, h, cite(gamma, index=f"{tag},{index}"))
