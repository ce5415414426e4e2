"""The reinforced timber in shear, its screws in tension, and the timber that they do not reach."""

import math

from screwdesk.engine.calculation.results import Interpretation, Limit
from screwdesk.engine.calculation.sheet import against
from screwdesk.engine.calculation.trace import cite, step
from screwdesk.engine.connections.shear_reinforcement import sharing
from screwdesk.engine.connections.shear_reinforcement.geometry import ANGLE, Geometry, geometry
from screwdesk.engine.connections.shear_reinforcement.inputs import ShearLoad, ShearReinforcement
from screwdesk.engine.ec5.rectangle_shear import SHEAR
from screwdesk.engine.eta.fastener import Fastener
from screwdesk.engine.kits.reinforcing.inputs import ROLE
from screwdesk.engine.kits.reinforcing.member import Member
from screwdesk.engine.kits.reinforcing.placing import require_place
from screwdesk.engine.kits.reinforcing.tension import one_screw

LEAST_PER_ROW = 4
COVERED = Limit("zone", "l_r", "Length that the screws cover")
HEAD_COVER = Limit("head-cover", "c", "Beam's end to the first head")
SHEAR_SCREWS = Interpretation(
    "Shear reinforcement",
    "F_ax,d is already the force on one screw, and is not divided by the rows again. η_H is used as printed, and the "
    "shear stress includes k_cr. Each screw covers a₁ of the zone; its least spacing is measured square to its axis. "
    "Below the tips, the timber carries its shear stress alone.",
)
STRESS = "N/mm²"


def calculate(beam: ShearReinforcement, fastener: Fastener) -> None:
    sheet, shape, pattern = fastener.sheet, geometry(beam), beam.pattern
    sheet.interpret(SHEAR_SCREWS)
    first = shape.paths[0]
    require_place(fastener, beam.member, pattern, first, shape.crossing.shorter, shape.spacing, shape.end)
    sheet.limit(HEAD_COVER, ROLE, 2 * fastener.d, first.entry[0], "geometry")
    sheet.limit(COVERED, ROLE, beam.zone.length, pattern.per_row * pattern.a1, "geometry")
    zone = _Zone(beam, shape, fastener)
    if pattern.per_row < LEAST_PER_ROW:
        sheet.outside(f"A row needs at least {LEAST_PER_ROW} screws", zone.clause)
    for load in beam.loads:
        with sheet.part():
            zone.check(load)


class _Zone(Member):
    def __init__(self, beam: ShearReinforcement, shape: Geometry, fastener: Fastener) -> None:
        super().__init__(beam, fastener)
        self.a_1 = self.length(beam.pattern.a1, "a_1", "Spacing along the grain")
        self.n_90 = self.sheet.given(beam.pattern.rows, "n_90", "", "Rows")
        self.root_2 = self.sheet.given(math.sqrt(2), "√2")
        self.z = self.length(shape.past_axis, "z", "Beam's axis to the tips")
        thread = self.length(shape.paths[0].thread.length, "l_g", "Thread in the beam")
        self.l_ef = step(0.5 * thread, "l_ef", "mm", "Thread that counts", self.clause)

    def check(self, load: ShearLoad) -> None:
        sheet, clause, name = self.sheet, self.clause, load.name
        shear = self.force(load.shear, "V_Ed", "Design shear")
        tau, f_v = self.shear_stress(shear, self.h), self.design_strength("f_v", load)
        sheet.compare(against("shear", "Shear without screws", name, tau, f_v, SHEAR, unit=STRESS))

        eta_h = self._timber_share()
        force = cite(sharing.screw_force(shear, eta_h, self.a_1, self.n_90, self.h, self.root_2), clause)
        sigma_90 = cite(sharing.stress_across(force, self.n_90, self.b, self.a_1, self.root_2), clause)
        strength = cite(
            sharing.reinforced_strength(f_v, cite(sharing.strength_factor(sigma_90), clause), eta_h), clause
        )
        cure = "Use more rows, a closer spacing or a larger beam."
        sheet.check(against("shear", "Shear with screws", name, tau, strength, clause, unit=STRESS, cure=cure))

        held, mode = one_screw(self, self.l_ef, ANGLE, load)
        cure = "Use more rows, a closer spacing, or longer or thicker screws."
        sheet.check(against("reinforcement", "One screw in tension", name, force, held, clause, remark=mode, cure=cure))

        at_tips, cure = cite(sharing.stress_at_tips(tau, self.z, self.h), SHEAR), "Use longer screws."
        sheet.check(against("shear-tips", "Shear below the tips", name, at_tips, f_v, SHEAR, unit=STRESS, cure=cure))

    def _timber_share(self) -> float:
        fastener, given, clause = self.fastener, self.sheet.given, self.clause
        k_ax, ea_s = fastener.value("slip_per_area"), cite(sharing.axial_stiffness(fastener.value("d_i")), clause)
        c_s = cite(sharing.compliance(self.a_1, given(math.pi, "π"), fastener.d, self.h, k_ax, ea_s), clause)
        g = given(650, "G", STRESS, "Shear modulus", clause)
        return cite(sharing.timber_share(g, self.b, self.n_90, c_s, self.root_2), clause)
