"""What screws, batten and insulation resist. Nothing here depends on the spacing."""

from functools import cached_property
from typing import NamedTuple

from screwdesk.engine.calculation.results import Interpretation
from screwdesk.engine.calculation.trace import cite, indexed, maximum, minimum, sin, step
from screwdesk.engine.connections.insulation.geometry import Path
from screwdesk.engine.connections.insulation.statics import Statics
from screwdesk.engine.ec5 import lateral
from screwdesk.engine.ec5.design_values import Modification, Situation, for_connection, for_member
from screwdesk.engine.ec5.normal_stress import BENDING
from screwdesk.engine.ec5.rectangle_shear import crack_factor
from screwdesk.engine.eta import axial, interlayer
from screwdesk.engine.eta import insulation as eta
from screwdesk.engine.eta.embedment import embedment
from screwdesk.engine.eta.fastener import Fastener
from screwdesk.engine.eta.head import pull_through
from screwdesk.engine.eta.leaning import Lean, by_layers, shares
from screwdesk.engine.eta.yield_moment import yield_moment
from screwdesk.engine.kits.panels.out_of_plane import Strip
from screwdesk.engine.parts.members import Part
from screwdesk.language import N_, _

NET_BATTEN = Interpretation(
    "Net section of a counter batten",
    "The outer thread diameter is deducted for every screw size, and shear in solid timber takes k_cr. A panel counts "
    "as a strip as wide as the rafter. In CLT, embedment takes the lower value of both directions.",
)
ON_BEARING_INSULATION = Interpretation(
    "Reach of k₁ and k₂",
    "Wherever the insulation bears, they reduce the withdrawal of every thread: also against suction, and in the rope "
    "effect. Under perpendicular screws, batten and insulation are checked as under parallel ones.",
)
BENT_BY_SUCTION = Interpretation(
    "An inclined screw bent by suction",
    "The assessments give no rule. The yield model for a screw across a gap is used, without rope effect.",
)


class Capacity(NamedTuple):
    value: float
    remark: str = ""
    also: tuple[float, ...] = ()


class Resistance:
    def __init__(self, statics: Statics, fastener: Fastener) -> None:
        self.statics, self.fastener, self.sheet = statics, fastener, fastener.sheet
        self.roof, self.shape, self.source = statics.roof, statics.shape, statics.source
        self._known: dict[tuple[str, Situation, bool], Capacity] = {}
        self._tensions: dict[Path, axial.Tension] = {}
        self._factors: dict[Situation, Modification] = {}

    def of(self, check: str, situation: Situation, pushed: bool) -> Capacity:
        """The design resistance. `pushed` says that a screw's force is a compression."""
        key = (check, situation, pushed)
        if key not in self._known:
            self._known[key] = self._design(check, situation, pushed)
        return self._known[key]

    def _design(self, check: str, situation: Situation, pushed: bool) -> Capacity:
        shape = self.shape
        if check == "insulation-pressure":
            return Capacity(step(1.1 * self._sigma_10, "σ_Rd", "N/mm²", "Pressure allowed", self.source))
        if check.startswith(("batten", "panel")):
            return self._batten(check, situation)
        if situation not in self._factors:
            materials = (shape.batten.material, shape.rafter.material)
            self._factors[situation] = for_connection(self.sheet, situation, *materials)
        factors = self._factors[situation]
        if check == "lateral":
            return Capacity(
                factors.design(self._shear.value, "F_v,Rd", "One screw"),
                _("mode ({letters})", letters=self._shear.modes),
            )
        path = {"compression-screw": shape.compression, "suction": shape.suction}.get(check) or shape.main
        if pushed:
            return self._compression(path, factors)
        value, mode = axial.design_tension(self.fastener, self._tension(path), factors)
        return Capacity(value, _("in tension: {mode}", mode=_(mode)) if check.endswith("screw") else _(mode))

    def _batten(self, check: str, situation: Situation) -> Capacity:
        sheet, material, t = self.sheet, self.shape.batten.material, self.statics.t
        factors = for_member(sheet, situation, material)
        sheet.interpret(NET_BATTEN)
        width = step(maximum(self.statics.b - self.fastener.d, 0), "b_net", "mm", "Net width", self.source)
        if check == "batten-tension":
            f_td = factors.design(sheet.strength(material, "f_t0"), "f_t,0,d", "Tensile strength", "N/mm²")
            return Capacity(step(f_td * width * t, "N_Rd", "N", "Net section in tension", "EN 1995-1-1 6.1.2"))
        if check.endswith("bending"):
            f_md = factors.design(sheet.strength(material, "f_m"), "f_m,d", "Bending strength", "N/mm²")
            if self.shape.batten.layers:
                return self._layers_in_bending(f_md, width, across=check == "panel-bending")
            if check == "panel-bending":
                sheet.condition(_("The panel has its declared bending strength both along and across the rafters."))
                return Capacity(step(f_md * self.statics.b * t**2 / 6, "M_Rd,r", "Nmm", "Panel in bending", BENDING))
            return Capacity(step(f_md * width * t**2 / 6, "M_Rd", "Nmm", "Net section in bending", self.source))
        if self.shape.batten.layers:
            return Capacity(
                Strip(sheet, self.shape.batten, width, self.roof.batten.rolling_shear).shear_resistance(situation)
            )
        f_vd = factors.design(sheet.strength(material, "f_v"), "f_v,d", "Shear strength", "N/mm²")
        width = crack_factor(sheet, material, max(self.statics.b, t)) * width if material.kind == "solid" else width
        return Capacity(step(f_vd * width * t / 1.5, "V_Rd", "N", "Net section in shear", self.source))

    def _layers_in_bending(self, f_md: float, net_width: float, across: bool) -> Capacity:
        """`across` the rafters, the other layers carry, and no screw weakens them at midspan."""
        part = self.shape.batten
        if across:
            strip = Strip(self.sheet, part._replace(tag="b,r", outer_across=not part.outer_across), self.statics.b)
            return Capacity(step(f_md * strip.modulus, "M_Rd,r", "Nmm", "Panel in bending", BENDING))
        strip = Strip(self.sheet, part, net_width)
        return Capacity(step(f_md * strip.modulus, "M_Rd", "Nmm", "Net section in bending", self.source))

    @cached_property
    def _sigma_10(self) -> float:
        return self.sheet.given(self.roof.insulation.sigma_10 or 0, "σ_10%", "N/mm²", "Stress at 10 % compression")

    def _withdrawal(self, path: Path, part: Part) -> float:
        thread = path.batten_thread if part is self.shape.batten else path.rafter_thread
        part = part._replace(tag=f"{part.tag},{path.symbol[2:]}".rstrip(","))
        l_ef = self.sheet.given(thread, indexed("l_ef", part.tag), "mm", "Thread in the member", "geometry")
        held = axial.Anchorage(part, l_ef, self.statics.angle(path))
        if part.layers:
            screw = self.fastener.screw
            lead_in = max(screw.threads[0][0] - axial.washer_thickness(screw), 0)
            held = held._replace(
                layers=by_layers(self.sheet, shares(screw, part, Lean(path.angle, 90), lead_in, thread))
            )
        value = axial.thread_resistance(self.fastener, held)
        if self.roof.pattern.alternating:
            return value
        self.sheet.interpret(ON_BEARING_INSULATION)
        k_1 = cite(eta.thickness_factor(self.statics.rule.k1_thickness, self.statics.t_hi), self.source)
        k_2 = cite(eta.stiffness_factor(self._sigma_10), self.source)
        return step(k_1 * k_2 * value, indexed("F_w,red", part.tag), "N", "Reduced for the insulation", self.source)

    def _tension(self, path: Path) -> axial.Tension:
        if path not in self._tensions:
            point = self._withdrawal(path, self.shape.rafter)
            self._tensions[path] = axial.Tension(point, *self._head_side(path), self.fastener.value("f_tens"))
        return self._tensions[path]

    def _head_side(self, path: Path) -> tuple[float, str]:
        screw, batten = self.fastener.screw, self.shape.batten
        if screw.thread == "double":
            self.sheet.interpret(axial.DOUBLE_THREAD)
        if self.roof.pattern.alternating and path is not self.shape.suction:
            return self._withdrawal(path, batten), axial.HEAD_THREAD
        holds = axial.holding_thread(self.fastener, axial.Anchorage(batten, path.batten_thread, path.angle))
        inside = axial.holds_head_thread(screw, path.batten_thread)
        head = pull_through(self.fastener, batten, path.angle, inside, alone=not holds)
        if screw.thread != "partial":
            self.sheet.interpret(axial.HEAD_SIDE)
        if not holds:
            return head, axial.PULL_THROUGH
        thread = self._withdrawal(path, batten)
        mode = axial.HEAD_THREAD if thread > head else axial.PULL_THROUGH
        return step(maximum(head, thread), "F_h,Rk", "N", "Head side", self.source), mode

    def _free_length(self, path: Path) -> float:
        sheathing = self.sheet.given(self.roof.sheathing, "t_sh", "mm", "Thickness of the sheathing")
        return cite(eta.free_length(self.statics.t_hi, sheathing, self.statics.angle(path)), index=path.symbol[2:])

    def _compression(self, path: Path, factors: Modification) -> Capacity:
        rule, threads, free = self.statics.rule.alternating, self._tension(path), self._free_length(path)
        assert rule is not None and threads.head_side is not None  # only alternating screws are pushed
        modes = {
            N_("thread in the rafter"): factors.design(threads.point, "F_w,Rd", "Thread in the rafter"),
            N_("thread in the batten"): factors.design(threads.head_side, "F_h,Rd", "Thread in the batten"),
            N_("buckling"): eta.free_buckling(self.fastener, rule, free),
        }
        mode = min(modes, key=modes.__getitem__)
        value = step(minimum(*modes.values()), "F_c,Rd", "N", _("One screw: {mode} governs", mode=_(mode)), self.source)
        return Capacity(value, _("in compression: {mode}", mode=_(mode)), (free,))

    @cached_property
    def _shear(self) -> lateral.Shear:
        fastener, path, alpha, rope = self.fastener, self.shape.main, self.statics.alpha, 0.0
        if self.roof.pattern.arrangement == "perpendicular":
            rope, source = lateral.rope_effect(self._tension(path).characteristic), self.source
        else:
            self.sheet.interpret(BENT_BY_SUCTION)
            source = N_("yield model")
        self.sheet.interpret(interlayer.ACROSS_A_GAP)
        theta = self.sheet.given(90 - path.angle, "θ", "°", "Force to grain")
        across = self.sheet.given(90, "θ_b", "°", "Force to the grain of the outer layers")
        f_hb = embedment(fastener, self.shape.batten, alpha, across if self.shape.batten.layers else theta)
        f_hr = embedment(fastener, self.shape.rafter, alpha, theta)
        t_b = step(self.statics.t / sin(alpha), "t_b", "mm", "Screw in the batten", "geometry")
        t_r = self.sheet.given(path.penetration, "t_r", "mm", "Screw in the rafter", "geometry")
        gap, m_y = self._free_length(path), yield_moment(fastener)
        return interlayer.across_gap(f_hb, f_hr, t_b, t_r, gap, fastener.d, m_y, rope, source)
