"""The actions on screws, batten and insulation at any spacing. No partial factor enters here."""

from functools import cached_property

from screwdesk.engine.calculation.results import Interpretation
from screwdesk.engine.calculation.trace import cite, cos, maximum, minimum, sin, step
from screwdesk.engine.connections.insulation.geometry import Geometry, Path
from screwdesk.engine.connections.insulation.inputs import Insulation
from screwdesk.engine.connections.insulation.loads import LineLoad
from screwdesk.engine.eta import insulation as eta
from screwdesk.engine.eta.fastener import Fastener
from screwdesk.engine.kits.panels.out_of_plane import Strip
from screwdesk.language import N_

Actions = dict[str, float]  # by check; which of them occur does not depend on the spacing
Section = tuple[float, float]  # a bending moment and a shear force in the batten
EQUILIBRIUM = "equilibrium"
_ANGLES = {
    "": N_("Screw to grain"),
    "compression": N_("Compression screw to grain"),
    "suction": N_("Suction screw to grain"),
}

THRUST = Interpretation(
    "Thrust of an inclined screw",
    "The screw presses the batten down with R · tan α, as equilibrium demands of a tension of R/cos α. Where an "
    "assessment prints R/tan α, the larger of the two is taken.",
)
SUCTION = Interpretation(
    "Anchorage against suction",
    "Suction screws take all of the uplift. Without them, a parallel screw takes it as a tension of U/sin α, and what "
    "the weight down the slope does not balance bends it across the free length. No friction acts. A screw carries "
    "the uplift on its own spacing, or on that of the tiling battens if this is larger.",
)
CONTINUOUS_BATTEN = Interpretation(
    "The batten as a continuous beam",
    "So that end spans are covered, a line load gives q l²/8 and 0.625 q l, or the effect of one tiling batten if that "
    "is larger. A tension screw adds F a b/l and all of F. The largest values are added, whatever their sign.",
)
MEAN_PRESSURE = Interpretation(
    "Least pressure on insulation",
    "The assessments' formula holds for a lone load. A peak cannot be below the mean, (q_⊥ + q_∥ tan α)/w, so the "
    "larger of the two is taken.",
)
WIDE_PURLINS = Interpretation(
    "Alternating screws under wide purlins",
    "A purlin may stand over one pair, which then carries q_⊥ on the purlins' spacing, and q_∥ on its own.",
)


class Statics:
    def __init__(self, roof: Insulation, shape: Geometry, fastener: Fastener) -> None:
        self.roof, self.shape, self.sheet = roof, shape, fastener.sheet
        self.rule = eta.insulation_rule(fastener)
        own = {"alternating": self.rule.alternating, "perpendicular": self.rule.perpendicular}
        self.source = fastener.cite(own.get(roof.pattern.arrangement) or self.rule)
        given = self.sheet.given
        self.alpha = self.angle(shape.main)
        self.e_b = given(roof.tiling_spacing, "e_b", "mm", "Spacing of the tiling battens")
        self.t_hi = given(roof.insulation.thickness, "t_HI", "mm", "Thickness of the insulation")
        self.b = given(shape.batten.width, "b", "mm", "Width of the batten")
        self.t = given(shape.batten.thickness, "t", "mm", "Thickness of the batten")

    def angle(self, path: Path) -> float:
        return self.sheet.given(path.angle, path.symbol, "°", _ANGLES[path.name])

    def actions(self, load: LineLoad, spacing: float) -> Actions:
        actions: Actions = {}
        sections, pattern = [], self.roof.pattern
        if not self.roof.batten.is_panel:
            if load.along:
                pull = load.along * maximum(spacing, self.e_b)
                actions["batten-tension"] = step(pull, "N_Ed", "N", "Along the batten", EQUILIBRIUM)
        elif load.normal < 0:
            actions["panel-bending"] = self._between_rafters(load)
        if pattern.suction_spacing and (load.normal < 0 or load.anchors):
            e_w = self.sheet.given(pattern.suction_spacing, "e_w", "mm", "Spacing of the suction screws")
            actions["suction"] = self._uplift(load, e_w)
            if load.normal < 0:
                sections.append(self._spanning(load.normal, e_w))
                load = load._replace(normal=0.0)
        arrangement = self._alternating if pattern.alternating else self._on_insulation
        sections += arrangement(load, spacing, actions)
        moment, shear = sections[0]
        for more_moment, more_shear in sections[1:]:
            moment, shear = moment + more_moment, shear + more_shear
        actions["batten-bending"] = step(moment, "M_Ed", "Nmm", "Moment in the batten", self.source)
        actions["batten-shear"] = step(shear, "V_Ed", "N", "Shear in the batten", self.source)
        return actions

    def _on_insulation(self, load: LineLoad, e_s: float, actions: Actions) -> list[Section]:
        """Parallel or perpendicular screws, with the batten as a beam on an elastic foundation."""
        r_s = step(load.along * e_s, "R_s", "N", "Down the slope, on one screw", self.source)
        f_s = 0.0
        if self.roof.pattern.arrangement == "perpendicular":
            actions["lateral"] = r_s
        elif r_s:
            actions["axial"] = step(r_s / cos(self.alpha), "T_s", "N", "Tension in one screw", self.source)
            f_s = self._thrust(r_s)
        if "suction" not in actions and (load.normal < 0 or load.anchors):
            self._anchor(load, e_s, actions)
        f_b = step(maximum(load.normal, 0) * self.e_b, "F_b", "N", "From one tiling batten", self.source)
        l_char, width = self._foundation
        if not load.relieved:
            self.sheet.interpret(MEAN_PRESSURE)
            peak = cite(eta.pressure(f_b, f_s, l_char, width), self.source)
            sigma = maximum(peak, eta.mean_pressure(load.normal, load.along, self.alpha, width))
            actions["insulation-pressure"] = step(sigma, "σ_Ed", "N/mm²", "Pressure on the insulation", self.source)
        bedded = ((f_b + f_s) * l_char / 4, (f_b + f_s) / 2)
        return [bedded, self._spanning(load.normal, e_s)] if load.normal < 0 else [bedded]

    def _between_rafters(self, load: LineLoad) -> float:
        """Suction lifts a panel off the insulation. The moment is that of a strip as wide as the one on the rafter."""
        e_r = self.sheet.given(self.roof.rafter.spacing, "e_r", "mm", "Spacing of the rafters")
        return step(-load.normal * self.b * e_r / 8, "M_Ed,r", "Nmm", "Moment between the rafters", EQUILIBRIUM)

    def _thrust(self, r_s: float) -> float:
        self.sheet.interpret(THRUST)
        thrust = r_s * sin(self.alpha) / cos(self.alpha)
        if self.rule.thrust_over_tangent:
            thrust = maximum(thrust, r_s * cos(self.alpha) / sin(self.alpha))
        return step(thrust, "F_s", "N", "Thrust of one screw", self.source)

    def _anchor(self, load: LineLoad, e_s: float, actions: Actions) -> None:
        """The uplift on screws that also hold the batten on the slope."""
        uplift = self._uplift(load, e_s)
        if self.alpha == 90:
            actions["suction"] = uplift
            return
        actions["suction"] = step(uplift / sin(self.alpha), "T_w", "N", "Tension from the uplift", EQUILIBRIUM)
        across = -load.normal * cos(self.alpha) - load.along * sin(self.alpha)
        if across > 0:
            actions["lateral"] = step(across * maximum(e_s, self.e_b), "F_v,Ed", "N", "Across the screw", EQUILIBRIUM)

    def _uplift(self, load: LineLoad, spacing: float) -> float:
        self.sheet.interpret(SUCTION)
        return step(maximum(-load.normal, 0) * maximum(spacing, self.e_b), "U", "N", "Uplift on one screw", EQUILIBRIUM)

    def _spanning(self, q: float, span: float) -> Section:
        self.sheet.interpret(CONTINUOUS_BATTEN)
        return abs(q) * span * maximum(span / 8, self.e_b / 4), abs(q) * maximum(0.625 * span, self.e_b)

    @cached_property
    def _foundation(self) -> tuple[float, float]:
        """The characteristic length, and the width that the pressure spreads over."""
        sheet, source = self.sheet, self.source
        b_r = sheet.given(self.shape.rafter.width, "b_r", "mm", "Width of the rafter")
        w = step(minimum(self.b, b_r), "w", "mm", "Narrower of batten and rafter", source)
        w_ef = cite(eta.effective_width(w, self.t_hi), source)
        e_hi = sheet.given(self.roof.insulation.modulus or 0, "E_HI", "N/mm²", "Modulus of the insulation")
        modulus = sheet.strength(self.shape.batten.material, "e_mean")
        if self.shape.batten.layers:
            stiffness = modulus * Strip(sheet, self.shape.batten, self.b).inertia
        else:
            stiffness = modulus * self.b * self.t**3 / 12
        stiffness = step(stiffness, "EI", "Nmm²", "Stiffness of the batten", source)
        l_char = cite(eta.characteristic_length(stiffness, w_ef, cite(eta.subgrade(e_hi, self.t_hi), source)), source)
        return l_char, w_ef if self.rule.pressure_on_effective_width else w

    def _alternating(self, load: LineLoad, span: float, actions: Actions) -> list[Section]:
        """The compression screws are the batten's supports, and the tension screws load it."""
        alpha_1, a = self._pair
        along = step(load.along * span, "R_∥", "N", "Down the slope, on one pair", self.source)
        normal = step(load.normal * maximum(span, self.e_b), "R_⊥", "N", "Onto the roof, on one pair", EQUILIBRIUM)
        if self.e_b > span:
            self.sheet.interpret(WIDE_PURLINS)
        loading = (along, normal, alpha_1, self.alpha)
        actions["compression-screw"] = cite(eta.in_compression_screw(*loading), self.source)
        actions["tension-screw"] = f_t = cite(eta.in_tension_screw(*loading), self.source)
        f_zs = step(f_t * sin(self.alpha), "F_ZS,Ed", "N", "From the tension screw onto the batten", self.source)
        return [self._spanning(load.normal, span), (abs(f_zs) * a * maximum(span - a, 0) / span, abs(f_zs))]

    @cached_property
    def _pair(self) -> tuple[float, float]:
        """The compression screw's angle, and its distance from the tension screw on the batten's axis."""
        alpha_1, alpha_2 = self.angle(self.shape.paths[1]), self.alpha
        offset = self.sheet.given(self.roof.pattern.offset or 0, "A", "mm", "Between the heads of a pair")
        a = offset + self.t / 2 * (cos(alpha_1) / sin(alpha_1) + cos(alpha_2) / sin(alpha_2))
        return alpha_1, step(a, "a", "mm", "The same on the batten's axis", "geometry")
