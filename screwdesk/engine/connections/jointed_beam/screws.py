"""One screw in a joint of the beam: how stiff it is, and what it carries along the joint."""

from functools import cached_property

from screwdesk.engine.calculation.results import Interpretation
from screwdesk.engine.calculation.trace import cite, cos, formula, indexed, power, step
from screwdesk.engine.connections.jointed_beam.geometry import Geometry
from screwdesk.engine.connections.jointed_beam.inputs import JointedBeam
from screwdesk.engine.ec5 import groups, lateral, slip
from screwdesk.engine.ec5.design_values import Situation, for_connection
from screwdesk.engine.eta import axial, inclined
from screwdesk.engine.eta.embedment import embedment
from screwdesk.engine.eta.fastener import Fastener
from screwdesk.engine.eta.yield_moment import yield_moment
from screwdesk.engine.kits.inclined_screws.course import Course
from screwdesk.engine.kits.inclined_screws.truss import pull

ROWS = Interpretation(
    "Rows in a jointed beam",
    "The screws from a support to midspan count as one group, and each carries n_ef/n of a single screw, unless the "
    "assessment lets all inclined screws act. Friction is not counted.",
)


@formula("K_ser", "N/mm", "One screw at 45°")
def slip_at_45(rho_m: float, d: float, l_1: float, l_2: float) -> float:
    return 234 * power(rho_m * d, 0.2) / (1 / power(l_1, 0.4) + 1 / power(l_2, 0.4))


class JointScrew:
    def __init__(self, beam: JointedBeam, shape: Geometry, course: Course, fastener: Fastener) -> None:
        self.beam, self.shape, self.course, self.fastener = beam, shape, course, fastener
        self.sheet = fastener.sheet
        self.outer, self.main = (run.host.part for run in course.runs)
        self.alpha = self.sheet.given(beam.inclination, "α", "°", "Screw axis to joint")
        self.holds = bool(course.in_point.length if beam.inclination == 90 else course.in_point.thread)

    @cached_property
    def k_ser(self) -> float:
        """Zero for a screw that does not hold in the main part."""
        if not self.holds:
            return 0.0
        fastener = self.fastener
        if self.beam.inclination == 90:
            return cite(slip.lateral(self._mean_density(), fastener.d), index=self.outer.tag)
        head, point = (run.anchorage(self.sheet) for run in self.course.runs)
        if not head.thread:
            raise fastener.missing(f"slip modulus for an inclined screw without thread in the {self.outer.role} member")
        if rule := fastener.rules.jointed_beam_slip:
            own = slip_at_45(self._mean_density(), fastener.d, head.thread, point.thread)
            return cite(own, fastener.cite(rule), self.outer.tag)
        return cite(inclined.slip_along_joint(fastener, head, point, self.alpha), index=self.outer.tag)

    def _mean_density(self) -> float:
        outer, main = (self.sheet.strength(part.material, "rho_mean", part.tag) for part in (self.outer, self.main))
        return slip.mean_density(outer, main)

    def resistance(self, situation: Situation) -> tuple[float, str]:
        """The design value as one of the row, with the name of its mode."""
        if not self.holds:
            return 0.0, "no hold in the main part"
        factors = for_connection(self.sheet, situation, self.outer.material, self.main.material)
        if self.beam.inclination == 90:
            one, mode = factors.design(self._shear.value, "F_v,Rd,1", "One screw"), f"mode ({self._shear.modes})"
        else:
            tension, mode = axial.design_tension(self.fastener, self._tension, factors)
            one = tension * cos(self.alpha)
        value = one if self._share is None else self._share * one
        return step(value, indexed("F_row,Rd", self.outer.tag), "N", "One screw of the row", self.source), mode

    @property
    def source(self) -> str:
        upright = self.beam.inclination == 90
        return lateral.TIMBER_TO_TIMBER if upright else self.fastener.cite(self.fastener.rules.withdrawal)

    @cached_property
    def _tension(self) -> axial.Tension:
        return pull(self.fastener, self.course)

    @cached_property
    def _shear(self) -> lateral.Shear:
        fastener, given, runs = self.fastener, self.sheet.given, self.course.runs
        along = given(0, "θ", "°", "Force to grain")
        f_h1, f_h2 = (embedment(fastener, run.host.part, self.alpha, along) for run in runs)
        t_1 = given(self.outer.thickness, indexed("t", self.outer.tag), "mm", f"Screw in the {self.outer.role} member")
        t_2 = given(self.course.in_point.length, "t_2", "mm", "Screw in the point member")
        rope = 0.0
        if self.beam.rope_effect:
            head, point = (run.anchorage(self.sheet) for run in runs)
            rope = lateral.rope_effect(axial.tension(fastener, head, point).characteristic)
        return lateral.timber_to_timber(f_h1, f_h2, t_1, t_2, fastener.d, yield_moment(fastener), rope)

    @cached_property
    def _share(self) -> float | None:
        """n_ef/n, or None where all screws act."""
        given, rule = self.sheet.given, self.fastener.rules.inclined_rows
        self.sheet.interpret(ROWS)
        if rule and self.beam.inclination == 45:  # the clause on inclined rows exempts jointed beams
            self.sheet.note(f"All inclined screws act, n_ef = n ({self.fastener.cite(rule)}).")
            return None
        rows = given(self.shape.rows.number, "m", "", "Rows")
        per_row = given(max(self.shape.per_half, 1), "n_row", "", "Screws in a row, up to midspan")
        if self.beam.inclination == 45:
            n_ef = groups.effective_in_tension(rows * per_row)
        else:
            k_ef = groups.row_exponent(
                given(self.beam.pattern.a1, "s", "mm", "Spacing at the supports"), self.fastener.d
            )
            n_ef = groups.effective_in_shear(rows, per_row, k_ef)
        return n_ef / (rows * per_row)
