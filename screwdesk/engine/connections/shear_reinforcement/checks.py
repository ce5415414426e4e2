"""The reinforced timber in shear, its screws in tension, and the timber that they do not reach."""

import math

from screwdesk.engine.calculation.results import ROUNDING, Check, Interpretation, Limit, bounded
from screwdesk.engine.calculation.sheet import against
from screwdesk.engine.calculation.trace import cite, step
from screwdesk.engine.connections.shear_reinforcement import sharing
from screwdesk.engine.connections.shear_reinforcement.geometry import ANGLE, Geometry, geometry
from screwdesk.engine.connections.shear_reinforcement.inputs import ShearLoad, ShearReinforcement
from screwdesk.engine.ec5.rectangle_shear import SHEAR
from screwdesk.engine.eta.fastener import Fastener
from screwdesk.engine.eta.scope import OWN_LIMIT
from screwdesk.engine.kits.reinforcing.inputs import ROLE
from screwdesk.engine.kits.reinforcing.member import Member
from screwdesk.engine.kits.reinforcing.placing import require_place
from screwdesk.engine.kits.reinforcing.tension import one_screw
from screwdesk.engine.kits.section import STRESS
from screwdesk.language import _

LEAST_PER_ROW = 4
COVERED = Limit("zone", "l_r", "Length that the screws cover")
LARGEST_SPACING = Limit("largest-spacing", "a_1", "Largest spacing along the grain", upper=True)
SHEAR_SCREWS = Interpretation(
    "Shear reinforcement",
    "F_ax,d is already the force on one screw, and is not divided by the rows again. η_H is used as printed, and the "
    "shear stress includes k_cr. Each screw covers a₁ of the zone; its least spacing is measured square to its axis. "
    "Below the tips, the timber carries its shear stress alone. The formulas smear the screws along the beam, so a₁ is "
    "at most h, which is ScrewDesk's own limit.",
)
WEAKENED = Interpretation(
    "Shear reinforcement that weakens the timber",
    "Under a high stress across the grain, k_τ/η_H falls below 1, and from 1.8 N/mm² below zero. The shear is then "
    "held against f_v,d alone, and the same condition is checked as a sum: η_H τ_d/f_v,d + (1 − k_τ) ≤ 1.",
)


def calculate(beam: ShearReinforcement, fastener: Fastener) -> None:
    sheet, shape, pattern = fastener.sheet, geometry(beam), beam.pattern
    sheet.interpret(SHEAR_SCREWS)
    first = shape.paths[0]
    require_place(fastener, beam.member, pattern, first, shape.crossing.shorter, shape.spacing, shape.end)
    sheet.rename("a1", ROLE, symbol="a_1,⊥")
    sheet.limit(COVERED, ROLE, beam.zone.length, pattern.per_row * pattern.a1, "geometry")
    zone = _Zone(beam, shape, fastener)
    sheet.limit(LARGEST_SPACING, ROLE, zone.h, pattern.a1, OWN_LIMIT)
    if pattern.per_row < LEAST_PER_ROW:
        sheet.outside(_("A row needs at least {count} screws", count=LEAST_PER_ROW), zone.clause)
    for load in beam.loads:
        with sheet.part():
            zone.check(load)
        with sheet.part():
            zone.check_beam(load, pattern.rows)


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
        tau, f_v = self.whole.shear_stress(shear), self.design_strength("f_v", load)
        sheet.compare(against("shear", _("Shear without screws"), name, tau, f_v, SHEAR, unit=STRESS))

        eta_h = self._timber_share()
        force = cite(sharing.screw_force(shear, eta_h, self.a_1, self.n_90, self.h, self.root_2), clause)
        sigma_90 = cite(sharing.stress_across(force, self.n_90, self.b, self.a_1, self.root_2), clause)
        self._check_timber(name, tau, f_v, cite(sharing.strength_factor(sigma_90), clause), eta_h)

        if self.l_ef > ROUNDING:  # without thread it fails its least penetration
            held, mode = one_screw(self, self.l_ef, ANGLE, load)
            title, cure = _("One screw in tension"), _("Use more rows, a closer spacing, or longer or thicker screws.")
            sheet.check(against("reinforcement", title, name, force, held, clause, remark=_(mode), cure=cure))

        at_tips = cite(sharing.stress_at_tips(tau, self.z, self.h), SHEAR)
        title, cure = _("Shear below the tips"), _("Use longer screws.")
        sheet.check(against("shear-tips", title, name, at_tips, f_v, SHEAR, unit=STRESS, cure=cure))

    def check_beam(self, load: ShearLoad, rows: int) -> None:
        """What the screws do not help with."""
        if load.shear_outside is None:
            self.sheet.condition(_("Outside the zone, and where the shear is reversed, the timber carries it alone."))
        else:
            shear = self.force(load.shear_outside, "V_Ed,0", "Shear outside the zone")
            check = self.whole.shear(load.name, self.situation(load), shear)
            cure = _("Lengthen the zone, or use a larger beam.")
            self.sheet.check(check._replace(id="shear-outside", title=_("Shear outside the zone"), cure=cure))
        self.check_bending_at_screws(load, load.moment, rows, self.whole)

    def _check_timber(self, load: str, tau: float, f_v: float, k_tau: float, eta_h: float) -> None:
        sheet, clause, cure = self.sheet, self.clause, _("Use more rows, a closer spacing or a larger beam.")
        strength = cite(sharing.reinforced_strength(f_v, k_tau, eta_h), clause)
        if k_tau < eta_h:
            sheet.interpret(WEAKENED)
            strength, cure = f_v, _("Use a larger beam.")
            both = bounded(cite(sharing.shear_with_tension(tau, f_v, k_tau, eta_h), clause))
            title = _("Shear with tension across the grain")
            sheet.check(Check("shear-and-tension", title, load, None, None, "", both, clause, cure=cure))
        sheet.check(against("shear", _("Shear with screws"), load, tau, strength, clause, unit=STRESS, cure=cure))

    def _timber_share(self) -> float:
        fastener, given, clause = self.fastener, self.sheet.given, self.clause
        k_ax, ea_s = fastener.value("slip_per_area"), cite(sharing.axial_stiffness(fastener.value("d_i")), clause)
        c_s = cite(sharing.compliance(self.a_1, given(math.pi, "π"), fastener.d, self.h, k_ax, ea_s), clause)
        g = given(650, "G", STRESS, "Shear modulus", clause)
        return cite(sharing.timber_share(g, self.b, self.n_90, c_s, self.root_2), clause)
