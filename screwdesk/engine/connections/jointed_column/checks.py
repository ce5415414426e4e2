"""The course of a jointed column's calculation."""

from collections.abc import Iterator

from screwdesk.engine.calculation.results import UNBOUNDED, Check, Interpretation
from screwdesk.engine.calculation.sheet import against
from screwdesk.engine.calculation.trace import cite, indexed, step
from screwdesk.engine.connections.jointed_column import annex_c
from screwdesk.engine.connections.jointed_column.buckling import Buckling, Factors
from screwdesk.engine.connections.jointed_column.geometry import PART_NAMES, geometry, widest_gap
from screwdesk.engine.connections.jointed_column.inputs import ColumnLoad, JointedColumn
from screwdesk.engine.ec5.jointed_beam import ANNEX_B
from screwdesk.engine.ec5.stability import BUCKLING
from screwdesk.engine.eta.fastener import Fastener
from screwdesk.engine.eta.sizes import deducted_diameter
from screwdesk.engine.kits.connection import KILO
from screwdesk.engine.kits.jointed.detailing import require_details
from screwdesk.engine.kits.jointed.shear import State, screw_checks, shear_check, worst
from screwdesk.engine.kits.jointed.stiffness import AFTER_CREEP, AT_FIRST, Stiffness
from screwdesk.engine.kits.section import STRESS, Section
from screwdesk.language import N_, _

COLUMN = Interpretation(
    "A jointed column",
    "The parts share the force by their stiffness, and each has its own k_c; the shear takes the least of them. "
    "Stresses are raised by the width that the screws take from the part. Between two screws, a part may buckle alone.",
)
CREEP = Interpretation(
    "Creep of a jointed column",
    "The joints creep twice as much as the timber (EN 1995-1-1 2.3.2.2), which makes the column more slender. Each "
    "check takes the worse of the column at first and after creep. E_0,05 is not lowered.",
)
_MODES = {  # title, source and cure
    "buckling": (
        N_("Buckling across the joints"),
        "EN 1995-1-1 (C.1)",
        N_("Take deeper parts or a shorter length, or stiffen the joint with more screws or crossed pairs."),
    ),
    "buckling-sideways": (N_("Buckling sideways"), BUCKLING, N_("Take wider parts, or hold the column sideways.")),
    "buckling-between": (
        N_("Buckling between the screws"),
        BUCKLING,
        N_("Set the screws closer, or take deeper parts."),
    ),
}


def calculate(column: JointedColumn, fastener: Fastener) -> None:
    sheet, shape = fastener.sheet, geometry(column)
    require_details(shape, fastener, least_in_a_row=4)
    _state_conditions(column, fastener)
    stiffness = Stiffness(shape, fastener)
    buckling = Buckling(stiffness, column.length_sideways, min(widest_gap(shape), column.length))
    for load in column.loads:
        with sheet.part():
            for check in _Case(column, buckling, load, deducted_diameter(fastener)).checks():
                sheet.check(check)
    first, last = buckling.bow(None), buckling.bow(max(_psi2(column, load) for load in column.loads))
    sheet.figure("slenderness", "Slenderness λ_ef at first", first.slenderness, "", annex_c.ANNEX_C)
    sheet.figure("slenderness-final", "Slenderness λ_ef after creep", last.slenderness, "", annex_c.ANNEX_C)
    sheet.figure("slenderness-sideways", "Slenderness λ_z sideways", buckling.slenderness_sideways, "", BUCKLING)
    sheet.figure("stiffness-instant", "Bending stiffness EI_ef at first", first.section.stiffness, "Nmm²", ANNEX_B)
    stiffness.report_joints(first.section, N_("Efficiency γ with K_u, {part}"))


def _state_conditions(column: JointedColumn, fastener: Fastener) -> None:
    sheet = fastener.sheet
    sheet.interpret(COLUMN)
    sheet.interpret(CREEP)
    sheet.condition(_("Each part runs the whole length in one piece, and bears fully at both ends."))
    sheet.condition(_("The force acts on the column's axis, and no load or moment bends the column."))
    sheet.condition(_("Both ends are held in both directions, and against twisting."))
    if column.length_sideways and column.length_sideways < column.length:
        text = _(
            "In the plane of its joints, the column is held at least every {length:g} mm.",
            length=column.length_sideways,
        )
        sheet.condition(text)
    if column.psi2 < 1:
        text = _("Unless a load case is permanent, its largest action has a ψ₂ of {psi2:g} at most.", psi2=column.psi2)
        sheet.condition(text)


def _psi2(column: JointedColumn, load: ColumnLoad) -> float:
    return 1 if load.duration == "permanent" else column.psi2


class _Case:
    def __init__(self, column: JointedColumn, buckling: Buckling, load: ColumnLoad, hole: float) -> None:
        """`hole` is the diameter that a screw takes from a section."""
        self.buckling, self.member, self.name, self.hole = buckling, buckling.column, load.name, hole
        self.situation = load.situation(column.service_class)
        self.force = buckling.sheet.given(load.compression * KILO, "F_c,d", "N", "Design compression")
        self.bows = ((AT_FIRST, "u", buckling.bow(None)), (AFTER_CREEP, "u,fin", buckling.bow(_psi2(column, load))))
        self.sections = [
            Section(buckling.sheet, part, layer.b, layer.h)
            for part, layer in zip(self.member.parts, buckling.layers, strict=True)
        ]

    def checks(self) -> Iterator[Check]:
        yield worst(self._buckling("buckling", bow.factors, index, name) for name, index, bow in self.bows)
        yield self._buckling("buckling-sideways", self.buckling.sideways, "z")
        yield self._buckling("buckling-between", self.buckling.between_screws, "s")
        states = [
            State(
                name,
                index,
                bow.section,
                cite(annex_c.shear(self.force, bow.slenderness, bow.least_factor), index=index),
            )
            for name, index, bow in self.bows
        ]
        yield from screw_checks(self.member, self.name, self.situation, states)
        yield shear_check(self.member, self.sections, self.name, self.situation, states)

    def _buckling(self, id: str, factors: Factors, index: str, state: str = "") -> Check:
        (title, source, cure), checks = _MODES[id], []
        for place, section in enumerate(self.sections):
            part, gain = section.part, self.member.net_gain(section.part, section.b, self.hole)
            sigma = annex_c.stress(self.force, self.buckling.layers[place].e, self.buckling.axial_stiffness)
            sigma = cite(sigma, index=part.tag)
            if self.hole and gain:
                sigma = step(gain * sigma, indexed("σ_net", part.tag), STRESS, "On the net width", "EN 1995-1-1 5.2")
            held = factors[place] * section.strength("f_c0", self.situation)
            held = step(held, f"σ_Rd,{part.tag},{index}", STRESS, "Stress against buckling", source)
            remark = ", ".join(_(each) for each in (PART_NAMES[part.role], state) if each)
            check = against(id, _(title), self.name, sigma, held, source, unit=STRESS, remark=remark, cure=_(cure))
            checks.append(check if gain else check._replace(utilisation=UNBOUNDED))
        return worst(checks)
