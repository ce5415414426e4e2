"""A timber member's rectangular section, in shear, bending, tension and compression.

Forces are magnitudes in N, and moments in Nmm. Each method returns its check, for the type to name and record.
"""

from collections.abc import Sequence
from typing import NamedTuple

from screwdesk.engine.calculation.results import Check, Interpretation, Limit, bounded
from screwdesk.engine.calculation.sheet import Sheet, against
from screwdesk.engine.calculation.trace import cite, indexed, step
from screwdesk.engine.ec5 import normal_stress, notch, size_effect
from screwdesk.engine.ec5.design_values import Situation, for_member
from screwdesk.engine.ec5.normal_stress import BENDING, BOTH, COMPRESSION, NET_SECTION, PRESSED_AND_BENT, TENSION
from screwdesk.engine.ec5.rectangle_shear import SHEAR, crack_factor, shear_stress
from screwdesk.engine.parts.materials import LVL
from screwdesk.engine.parts.members import Part
from screwdesk.language import N_, _

STRESS = "N/mm²"
TIMBER_LEFT = Limit("net-section", "b_net", "Timber left beside the holes")
LEAST_LEFT = 1  # mm; with less there is no section to check
CLT_SECTION = Interpretation(
    "The section of CLT",
    "In tension and bending in its plane, only the layers along the member count. Shear takes those along or those "
    "across, whichever are thinner in all. Every joint between boards is then open already, so k_cr is not applied.",
)
_LARGER = N_("Use a larger or stronger member.")
_FEWER_HOLES = N_("Use a larger or stronger member, or fewer screws side by side.")
_DESIGN_STRENGTHS = {
    "f_v": ("f_v,d", N_("Shear strength")),
    "f_m": ("f_m,d", N_("Bending strength")),
    "f_t0": ("f_t,0,d", N_("Tension along the grain")),
    "f_c0": ("f_c,0,d", N_("Compression along the grain")),
    "f_c90": ("f_c,90,d", N_("Compression across the grain")),
}


class Section(NamedTuple):
    """`h` lies in the plane of shear and bending. Holes run through `b`; they weaken tension and bending."""

    sheet: Sheet
    part: Part
    b: float
    h: float
    holes: Sequence[float] = ()  # from the member's axis
    diameter: float = 0
    length: float | None = None  # of the member, which lowers the tensile strength of LVL

    def strength(self, name: str, situation: Situation, along_h: bool = False) -> float:
        """The design value of a field of `Material`. The size effect only reduces. A pressure may act `along_h`."""
        sheet, part = self.sheet, self.part
        field = self._higher(name, situation, along_h) if part.material.kind in LVL else None
        strength = sheet.strength(part.material, field or name, part.tag)
        if name == "f_m":
            strength = size_effect.in_bending(sheet, part._replace(thickness=self.h), strength)
        elif name == "f_t0" and self.length is not None:
            strength = size_effect.in_tension(sheet, part, strength, self.length)
        elif name == "f_t0" and part.material.kind in LVL:
            sheet.condition(_("LVL in tension is at most 3 m long, or its f_t,0,k is entered with k_l."))
        symbol, title = _DESIGN_STRENGTHS[name]
        return for_member(sheet, situation, part.material).design(strength, indexed(symbol, part.tag), title, STRESS)

    def _higher(self, name: str, situation: Situation, along_h: bool) -> str | None:
        """LVL may be stronger on edge, or when dry. A section whose sizes do not tell how it lies gains nothing."""
        part, b, h = self.part, float(self.b), float(self.h)
        across_screws, along_screws = b == part.thickness or h == part.width, b == part.width or h == part.thickness
        edgewise = across_screws != along_screws and along_screws == part.lvl_edge and not part.end_grain
        fields = [f"{name}_edge"] if edgewise and (name == "f_v" or along_h) else []
        fields += [f"{name}_dry"] if situation.service_class == 1 else []
        return next((each for each in fields if getattr(part.material, each, None)), None)

    def shear_stress(self, shear: float) -> float:
        if self.part.layers:
            return self._shear_stress_in_layers(shear)
        k_cr = crack_factor(self.sheet, self.part.material, max(self.part.thickness, self.part.width))
        return cite(shear_stress(shear, k_cr, self.b, self.h), index=self.part.tag)

    def _shear_stress_in_layers(self, shear: float) -> float:
        given, part = self.sheet.given, self.part
        self.sheet.interpret(CLT_SECTION)
        net = min(sum(part.layers[::2]), sum(part.layers[1::2]))
        net = given(net, indexed("t_net", part.tag), "mm", "Layers of the thinner direction")
        depth = given(part.thickness if part.clt_edge else part.width, indexed("h_v", part.tag), "mm", "Depth in shear")
        return cite(shear_stress(shear, 1, net, depth), index=part.tag)

    def shear(self, load: str, situation: Situation, shear: float) -> Check:
        weakest = min(self.part.materials, key=lambda material: material.f_v or 0)
        f_v = self._replace(part=self.part._replace(material=weakest)).strength("f_v", situation)
        tau = self.shear_stress(shear)
        return against(
            "member-shear",
            _("Member in shear"),
            load,
            tau,
            f_v,
            SHEAR,
            unit=STRESS,
            cure=_(_LARGER),
            member=self.part.role,
        )

    def notched(self, load: str, situation: Situation, shear: float, depth: float, x: float) -> Check:
        """As what a notch leaves of `depth`, with its corner `x` from the support's force (6.5.2)."""
        k_n = self.sheet.given(notch.K_N[self.part.material.kind], "k_n", "", "Factor for the material", notch.FACTOR)
        k_v = notch.reduction(k_n, depth, step(self.h / depth, "α", "", "Share of the depth", notch.NOTCH), x)
        tau = self.shear_stress(shear)
        f_v = step(k_v * self.strength("f_v", situation), "f_v,d,0", STRESS, "At the notch", notch.NOTCH)
        cure = _("Make the notch shallower or shorter, or reinforce it.")
        return against("notch", _("Notch"), load, tau, f_v, notch.NOTCH, unit=STRESS, cure=cure)

    def bending(self, load: str, situation: Situation, moment: float) -> Check:
        sigma, f_m = self._bending_stress(moment), self.strength("f_m", situation)
        title = _("Member in bending")
        return against(
            "member-bending", title, load, sigma, f_m, BENDING, unit=STRESS, cure=self._cure, member=self.part.role
        )

    def tension(self, load: str, situation: Situation, force: float) -> Check:
        held = self.area * self.strength("f_t0", situation)
        held = step(held, indexed("F_t,0,Rd", self.part.tag), "N", "Section in tension", TENSION)
        return against(
            "member-tension", _("Member in tension"), load, force, held, TENSION, cure=self._cure, member=self.part.role
        )

    def tension_and_bending(self, load: str, situation: Situation, force: float, moment: float) -> Check:
        if not force:
            return self.bending(load, situation, moment)
        sigma_t = step(force / self.area, indexed("σ_t,0,d", self.part.tag), STRESS, "Tensile stress", TENSION)
        f_t0, f_m = self.strength("f_t0", situation), self.strength("f_m", situation)
        eta = normal_stress.tension_and_bending(sigma_t, f_t0, self._bending_stress(moment), f_m)
        return self._bent(_("Member in bending and tension"), load, eta, BOTH)

    def compression(self, load: str, situation: Situation, force: float) -> Check:
        """Without buckling."""
        held = self.area * self.strength("f_c0", situation)
        held = step(held, indexed("F_c,0,Rd", self.part.tag), "N", "Section in compression", COMPRESSION)
        title, role = _("Member in compression"), self.part.role
        return against("member-compression", title, load, force, held, COMPRESSION, cure=self._cure, member=role)

    def compression_and_bending(self, load: str, situation: Situation, force: float, moment: float) -> Check:
        sigma_c = step(force / self.area, indexed("σ_c,0,d", self.part.tag), STRESS, "Compressive stress", COMPRESSION)
        f_c0, f_m = self.strength("f_c0", situation), self.strength("f_m", situation)
        eta = normal_stress.compression_and_bending(sigma_c, f_c0, self._bending_stress(moment), f_m)
        return self._bent(_("Member in bending and compression"), load, eta, PRESSED_AND_BENT)

    def _bent(self, title: str, load: str, eta: float, source: str) -> Check:
        role = self.part.role
        return Check("member-bending", title, load, None, None, "", bounded(eta), source, cure=self._cure, member=role)

    @property
    def h_net(self) -> float:
        if not self._weakened:
            return self.h
        count = self.sheet.given(len(self.holes), indexed("n_holes", self.part.tag), "", "Holes in one section")
        return self.h - count * self.diameter

    @property
    def area(self) -> float:
        return step(self.b * self.h_net, indexed("A_net", self.part.tag), "mm²", "Net section", NET_SECTION)

    @property
    def modulus(self) -> float:
        tag = self.part.tag
        if not self._weakened:
            return cite(normal_stress.section_modulus(self.b, self.h), index=tag)
        given, d, h_net = self.sheet.given, float(self.diameter), self.h_net
        sum_y2 = given(sum(y**2 + d**2 / 12 for y in self.holes), indexed("Σy²", tag), "mm²", "Holes from the axis")
        shift = given(d * abs(sum(self.holes)) / float(h_net), indexed("e_net", tag), "mm", "Centroid from the axis")
        return cite(normal_stress.net_modulus(self.b, self.h, self.diameter, sum_y2, h_net, shift), index=tag)

    def stands(self) -> bool:
        """Whether there is a section to check. If there is none, the connection fails by a detailing rule."""
        left = min(float(self.b), float(self.h_net))
        if left >= LEAST_LEFT and self._weakened and self.modulus <= 0:  # holes that overlap, or lie past an edge
            left = 0
        if left < LEAST_LEFT:
            self.sheet.limit(TIMBER_LEFT, self.part.role, LEAST_LEFT, max(left, 0), "geometry")
        return left >= LEAST_LEFT

    def _bending_stress(self, moment: float) -> float:
        return cite(normal_stress.bending_stress(moment, self.modulus), index=self.part.tag)

    @property
    def _weakened(self) -> bool:
        return bool(self.holes and self.diameter)

    @property
    def _cure(self) -> str:
        return _(_FEWER_HOLES if self._weakened else _LARGER)


def lap_section(
    sheet: Sheet, part: Part, holes: Sequence[float], diameter: float, layers: Sequence[float] = ()
) -> Section:
    """A member that screws enter through its thickness, loaded in the joint's plane. CLT gives its `layers`."""
    thickness, width = part.thickness, part.width
    if layers:
        sheet.interpret(CLT_SECTION)
        along = sum(layers[::2])
        thickness, width = (thickness, along) if part.clt_edge else (along, width)
    b = sheet.given(thickness, indexed("t_0", part.tag), "mm", "Thickness of the section")
    h = sheet.given(width, indexed("h_0", part.tag), "mm", "Width of the section")
    return Section(sheet, part, b, h, holes, sheet.given(diameter, "d_net", "mm", "Diameter to deduct"))
