"""The beam itself at a hole, in shear, bending and tension."""

from screwdesk.engine.calculation.results import Check, Interpretation, bounded
from screwdesk.engine.calculation.sheet import against
from screwdesk.engine.calculation.trace import cite, formula, maximum, minimum, power, step
from screwdesk.engine.connections.hole.geometry import Geometry
from screwdesk.engine.connections.hole.inputs import BeamWithHole, HoleLoad
from screwdesk.engine.ec5.normal_stress import (
    BENDING,
    BOTH,
    TENSION,
    bending_stress,
    section_modulus,
    tension_and_bending,
)
from screwdesk.engine.eta.fastener import Fastener
from screwdesk.engine.kits.reinforcing.member import Member
from screwdesk.engine.kits.screwed_beam import beside_screws
from screwdesk.engine.kits.section import STRESS
from screwdesk.language import N_, _

HANDBOOK = "LVL Handbook Europe 2025, (4.62), (4.63)"
BEAM_AT_A_HOLE = Interpretation(
    "The beam at a hole",
    "The assessments check only the screws. Shear is checked with the peak stress of the LVL Handbook Europe, with "
    "k_cr added and a round hole's whole diameter. Bending is checked, with no gain from k_h, on the net sections "
    "through the hole and through the screws. At a rectangular hole each chord also bends under its share of "
    "the shear, by area.",
)
_CURE = N_("Use a smaller hole or a larger beam, or move the hole.")


class NetSection(Member):
    """The two chords that the hole leaves."""

    def __init__(self, beam: BeamWithHole, shape: Geometry, fastener: Fastener) -> None:
        super().__init__(beam, fastener)
        self.sheet.interpret(BEAM_AT_A_HOLE)
        self.rectangular = beam.hole.shape == "rectangular"
        self.a = self.length(beam.hole.size[0], "a", "Length of the hole")
        self.h_d = self.length(beam.hole.size[1], "h_d", "Depth of the hole")
        self.h_ro = self.length(beam.member.depth - shape.top, "h_ro", "Chord above the hole")
        self.h_ru = self.length(shape.bottom, "h_ru", "Chord below the hole")
        self.h_net = step(self.h - self.h_d, "h_net", "mm", "Depth of both chords")
        self.z = centroid(self.h, self.h_ro, self.h_ru)
        self.inertia = net_inertia(self.b, self.h, self.h_ro, self.h_ru, self.z)
        self.at_screws = beside_screws(fastener, self.whole, beam.pattern.rows)

    def check_shear(self, load: HoleLoad, shear: float) -> None:
        peak = peak_factor(self.a, self.h_d, self.h) * self.whole._replace(h=self.h_net).shear_stress(shear)
        tau, f_v = step(peak, "τ_max,d", STRESS, "Peak shear stress", HANDBOOK), self.design_strength("f_v", load)
        title = _("Shear at the hole")
        self.sheet.check(against("shear", title, load.name, tau, f_v, HANDBOOK, unit=STRESS, cure=_(_CURE)))

    def check_bending(self, load: HoleLoad, shear: float, moment: float) -> None:
        tension = self.force(load.tension, "N_Ed", "Design tension") if load.tension else 0.0
        # The hole moves the centroid away from the axis, on which the tension acts.
        at_hole = moment + tension * abs(self.z - self.h / 2) if tension else moment
        stresses = {
            N_("upper chord"): cite(self._in_chord(shear, at_hole, self.h - self.z, self.h_ro), index="o"),
            N_("lower chord"): cite(self._in_chord(shear, at_hole, self.z, self.h_ru), index="u"),
        }
        areas = [self.b * self.h_net]
        if self.at_screws.stands():
            stresses[N_("section through the screws")] = cite(bending_stress(moment, self.at_screws.modulus), index="s")
            areas.append(self.at_screws.area)
        sigma = step(maximum(*stresses.values()), "σ_m,d", STRESS, "Largest bending stress", BENDING)
        where, f_m = _(max(stresses, key=stresses.__getitem__)), self.design_strength("f_m", load)
        title, cure = _("Bending at the hole"), _(_CURE)
        self.sheet.check(
            against("bending", title, load.name, sigma, f_m, BENDING, unit=STRESS, remark=where, cure=cure)
        )
        if tension:
            sigma_t = step(tension / minimum(*areas), "σ_t,0,d", STRESS, "Tensile stress", TENSION)
            both = bounded(tension_and_bending(sigma_t, self.design_strength("f_t0", load), sigma, f_m))
            title = _("Bending and tension at the hole")
            self.sheet.check(Check("member-tension", title, load.name, None, None, "", both, BOTH, where, cure))

    def _in_chord(self, shear: float, moment: float, lever: float, chord: float) -> float:
        stress = moment * lever / self.inertia
        if self.rectangular:
            stress += shear * (chord / self.h_net) * (self.a / 2) / section_modulus(self.b, chord)
        return step(stress, "σ_m", STRESS, "Outer fibre of a chord", BENDING)


@formula("κ_max", "", "Peak at the hole's corner", HANDBOOK)
def peak_factor(a: float, h_d: float, h: float) -> float:
    return maximum(1.85 * (1 + a / h) * power(h_d / h, 0.2), 1)


@formula("z_s", "mm", "Centroid, from the underside")
def centroid(h: float, h_ro: float, h_ru: float) -> float:
    return (h_ru**2 / 2 + h_ro * (h - h_ro / 2)) / (h_ro + h_ru)


@formula("I_net", "mm⁴", "Second moment of the net section")
def net_inertia(b: float, h: float, h_ro: float, h_ru: float, z: float) -> float:
    return b * ((h_ro**3 + h_ru**3) / 12 + h_ro * (h - h_ro / 2 - z) ** 2 + h_ru * (z - h_ru / 2) ** 2)
