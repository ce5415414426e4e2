"""The beam itself at a hole, in shear and bending."""

from screwdesk.engine.calculation.results import UNBOUNDED, Interpretation
from screwdesk.engine.calculation.sheet import against
from screwdesk.engine.calculation.trace import cite, formula, maximum, power, step
from screwdesk.engine.connections.hole.geometry import Geometry
from screwdesk.engine.connections.hole.inputs import BeamWithHole, HoleLoad
from screwdesk.engine.eta.fastener import Fastener
from screwdesk.engine.eta.sizes import deducted_diameter
from screwdesk.engine.kits.reinforcing.member import Member

HANDBOOK = "LVL Handbook Europe 2025, (4.62), (4.63)"
BENDING = "EN 1995-1-1 6.1.6"
BEAM_AT_A_HOLE = Interpretation(
    "The beam at a hole",
    "The assessments check only the screws. Shear is checked with the peak stress of the LVL Handbook Europe, with "
    "k_cr added and a round hole's whole diameter. Bending is checked, with no gain from k_h, on the net sections "
    "through the hole and through the screws. At a rectangular hole each chord also bends under its share of "
    "the shear, by area.",
)
_CURE = "Use a smaller hole or a larger beam, or move the hole."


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
        rows = self.sheet.given(beam.pattern.rows, "n", "", "Screws across the crack")
        lost = rows * self.length(deducted_diameter(self.fastener), "d_net", "Diameter to deduct")
        self.b_net = step(self.b - lost, "b_net", "mm", "Width at the screws")

    def check_shear(self, load: HoleLoad, shear: float) -> None:
        peak = peak_factor(self.a, self.h_d, self.h) * self.shear_stress(shear, self.h_net)
        tau, f_v = step(peak, "τ_max,d", "N/mm²", "Peak shear stress", HANDBOOK), self.design_strength("f_v", load)
        self.sheet.check(against("shear", "Shear at the hole", load.name, tau, f_v, HANDBOOK, unit="N/mm²", cure=_CURE))

    def check_bending(self, load: HoleLoad, shear: float, moment: float) -> None:
        stresses = {
            "upper chord": cite(self._in_chord(shear, moment, self.h - self.z, self.h_ro), index="o"),
            "lower chord": cite(self._in_chord(shear, moment, self.z, self.h_ru), index="u"),
            "section through the screws": at_screws(moment, self.b_net, self.h) if self.b_net > 0 else UNBOUNDED,
        }
        sigma = step(maximum(*stresses.values()), "σ_m,d", "N/mm²", "Largest bending stress", BENDING)
        where, f_m = max(stresses, key=stresses.__getitem__), self.design_strength("f_m", load)
        title = "Bending at the hole"
        self.sheet.check(
            against("bending", title, load.name, sigma, f_m, BENDING, unit="N/mm²", remark=where, cure=_CURE)
        )

    def _in_chord(self, shear: float, moment: float, lever: float, chord: float) -> float:
        stress = moment * lever / self.inertia
        if self.rectangular:
            stress += shear * (chord / self.h_net) * (self.a / 2) / (self.b * chord**2 / 6)
        return step(stress, "σ_m", "N/mm²", "Outer fibre of a chord", BENDING)


@formula("κ_max", "", "Peak at the hole's corner", HANDBOOK)
def peak_factor(a: float, h_d: float, h: float) -> float:
    return maximum(1.85 * (1 + a / h) * power(h_d / h, 0.2), 1)


@formula("z_s", "mm", "Centroid, from the underside")
def centroid(h: float, h_ro: float, h_ru: float) -> float:
    return (h_ru**2 / 2 + h_ro * (h - h_ro / 2)) / (h_ro + h_ru)


@formula("I_net", "mm⁴", "Second moment of the net section")
def net_inertia(b: float, h: float, h_ro: float, h_ru: float, z: float) -> float:
    return b * ((h_ro**3 + h_ru**3) / 12 + h_ro * (h - h_ro / 2 - z) ** 2 + h_ru * (z - h_ru / 2) ** 2)


@formula("σ_m,s", "N/mm²", "Section through the screws", BENDING)
def at_screws(moment: float, b_net: float, h: float) -> float:
    return 6 * moment / (b_net * h**2)
