"""One screw or crossed pair in a joint of the member: how stiff it is, and what it carries along the joint."""

from contextlib import suppress
from functools import cached_property

from screwdesk.engine.calculation.results import Interpretation
from screwdesk.engine.calculation.sheet import OutsideScope
from screwdesk.engine.calculation.trace import cite, formula, indexed, power, step
from screwdesk.engine.ec5 import groups, lateral, slip
from screwdesk.engine.ec5.design_values import Situation, for_connection
from screwdesk.engine.eta import axial, inclined
from screwdesk.engine.eta.embedment import embedment
from screwdesk.engine.eta.fastener import Fastener
from screwdesk.engine.eta.rows import effective_in_rows
from screwdesk.engine.eta.yield_moment import yield_moment
from screwdesk.engine.kits.inclined_screws.truss import Truss
from screwdesk.engine.kits.jointed.geometry import Geometry, Joint
from screwdesk.language import _

ROWS = Interpretation(
    "Rows in a jointed member",
    "The screws from a support to midspan count as one group, and each carries n_ef/n of a single screw, unless the "
    "assessment lets all inclined screws act. Friction is not counted.",
)


@formula("K_ser", "N/mm", "One screw at 45°")
def slip_at_45(rho_m: float, d: float, l_1: float, l_2: float) -> float:
    return 234 * power(rho_m * d, 0.2) / (1 / power(l_1, 0.4) + 1 / power(l_2, 0.4))


class JointScrew:
    def __init__(self, shape: Geometry, joint: Joint, fastener: Fastener) -> None:
        self.shape, self.joint, self.fastener, self.sheet = shape, joint, fastener, fastener.sheet
        self.course, self.upright = joint[0], shape.stack.inclination == 90
        self.outer, self.main = (run.host.part for run in self.course.runs)
        self.alpha = self.sheet.given(shape.stack.inclination, "α", "°", "Screw axis to joint")
        self.holds = bool(self.course.in_point.length if self.upright else self.course.in_point.thread)

    @cached_property
    def k_ser(self) -> float:
        """Only of a screw that `holds`."""
        if len(self.joint) == 1:
            return self._slip()
        return step(2 * self._slip(), indexed("K_ser,pair", self.outer.tag), "N/mm", "A crossed pair", inclined.TRUSS)

    def _slip(self) -> float:
        fastener = self.fastener
        if self.upright:
            return cite(slip.lateral(self._mean_density(), fastener.d), index=self.outer.tag)
        head, point = (run.anchorage(self.sheet) for run in self.course.runs)
        if not axial.holding_thread(fastener, head):
            reason = _(
                "The assessment gives no slip modulus for an inclined screw without thread in the {part}",
                part=_(self.shape.stack.names[self.outer.role]),
            )
            raise fastener.lacks(reason)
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
            return 0.0, _("no hold in the main part")
        factors = for_connection(self.sheet, situation, self.outer.material, self.main.material)
        if self.upright:
            one = factors.design(self._shear.value, "F_v,Rd,1", "One screw")
            mode = _("mode ({letters})", letters=self._shear.modes)
        else:
            one, mode = self._truss.resistance(False, factors)  # the screws of a pair mirror each other
        value = one if self._share is None else self._share * one
        return step(value, indexed("F_row,Rd", self.outer.tag), "N", "One of the row", self.source), mode

    @property
    def source(self) -> str:
        return lateral.TIMBER_TO_TIMBER if self.upright else self.fastener.cite(self.fastener.rules.withdrawal)

    @cached_property
    def _truss(self) -> Truss:
        return Truss(self.fastener, self.joint, 1, self.shape.stack.inclination)

    @cached_property
    def _shear(self) -> lateral.Shear:
        fastener, given, runs = self.fastener, self.sheet.given, self.course.runs
        along = given(0, "θ", "°", "Force to grain")
        f_h1, f_h2 = (embedment(fastener, run.host.part, self.alpha, along) for run in runs)
        t_1 = given(self.outer.thickness, indexed("t", self.outer.tag), "mm", "Screw in the outer part")
        t_2 = given(self.course.in_point.length, "t_2", "mm", "Screw in the main part")
        rope = 0.0
        if self.shape.stack.rope_effect:
            head, point = (run.anchorage(self.sheet) for run in runs)
            with suppress(OutsideScope):  # a head without a value gives no rope effect
                rope = lateral.rope_effect(axial.tension(fastener, head, point).characteristic)
        return lateral.timber_to_timber(f_h1, f_h2, t_1, t_2, fastener.d, yield_moment(fastener), rope)

    @cached_property
    def _share(self) -> float | None:
        """n_ef/n, or None where all screws act."""
        given, rule, stack = self.sheet.given, self.fastener.rules.inclined_rows, self.shape.stack
        self.sheet.interpret(ROWS)
        if rule and not self.upright:  # the clause on inclined rows exempts jointed members
            self.sheet.note(_("All inclined screws act, n_ef = n ({clause}).", clause=self.fastener.cite(rule)))
            return None
        rows = given(stack.rows.number, "m", "", "Rows")
        per_row = given(max(self.shape.per_half, 1), "n_row", "", "Screws in a row, up to midspan")
        if not self.upright:
            return groups.effective_in_tension(rows * per_row) / (rows * per_row)
        a1 = given(self.shape.stagger or stack.a1, "a_1", "mm", "Closest spacing along the grain")
        return effective_in_rows(self.fastener, rows, per_row, a1) / (rows * per_row)
