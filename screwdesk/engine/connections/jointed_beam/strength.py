"""The screws, the stresses in each part and the shear, for one combination."""

from collections.abc import Iterator
from typing import NamedTuple

from screwdesk.engine.calculation.results import UNBOUNDED, Check, Interpretation, bounded
from screwdesk.engine.calculation.sheet import against
from screwdesk.engine.calculation.trace import cite, indexed, step
from screwdesk.engine.connections.jointed_beam.combinations import Combination
from screwdesk.engine.connections.jointed_beam.geometry import PART_NAMES
from screwdesk.engine.connections.jointed_beam.stiffness import Stiffness
from screwdesk.engine.ec5 import jointed_beam as annex_b
from screwdesk.engine.ec5 import size_effect
from screwdesk.engine.ec5.design_values import Situation, for_member
from screwdesk.engine.ec5.rectangle_shear import crack_factor
from screwdesk.engine.parts.members import Part

PARTS = Interpretation(
    "Parts of a jointed beam",
    "Each check takes the worse of the beam at first and after creep. Stresses are raised by the width that the screws "
    "take from the part, in compression too, and k_h only reduces. Shear is checked in every part, with k_cr.",
)


class State(NamedTuple):
    name: str
    suffix: str  # marks its symbols
    section: annex_b.Section


class Stress(NamedTuple):
    """In one part's whole section. `axial` is a magnitude."""

    axial: float
    bending: float
    pulled: bool

    @property
    def faces(self) -> tuple[float, float]:
        """At the top and at the underside; tension is positive."""
        axial = float(self.axial if self.pulled else -self.axial)
        return axial - float(self.bending), axial + float(self.bending)


class Strength:
    def __init__(self, beam: Stiffness, combination: Combination, situation: Situation, hole: float) -> None:
        """`hole` is the diameter that a screw takes from a section."""
        self.beam, self.load, self.situation, self.hole = beam, combination.name, situation, hole
        self.sheet = beam.sheet
        self.shear = step(combination.q * beam.span / 2, "V_d", "N", "Shear at a support")
        self.moment = step(combination.q * beam.span**2 / 8, "M_d", "Nmm", "Moment at midspan")
        creep = beam.k_def if combination.psi2 is None else combination.psi2 * beam.k_def
        self.states = (
            State("at first", "u", beam.section(True)),
            State("after creep", "u,fin", beam.section(True, creep)),
        )

    def checks(self) -> Iterator[Check]:
        self.sheet.interpret(PARTS)
        parts = list(enumerate(self.beam.parts))
        for place, part in parts:
            if part.role in self.beam.screws:
                yield _worst(self._screw(place, part))
        for place, part in parts:
            yield _worst(self._normal_stress(place, part))
        yield _worst(check for place, part in parts for check in self._shear_stress(place, part))

    def stress(self, state: State, place: int) -> Stress:
        layers, arms, stiffness = state.section
        index, arm = f"{place + 1},{state.suffix}", arms[place]
        axial = annex_b.axial_stress(layers[place], arm if arm >= 0 else -arm, self.moment, stiffness)
        bending = annex_b.bending_stress(layers[place], self.moment, stiffness)
        return Stress(cite(axial, index=index), cite(bending, index=index), place > 0 and arm >= 0)

    def _screw(self, place: int, part: Part) -> Iterator[Check]:
        screw = self.beam.screws[part.role]
        capacity, mode = screw.resistance(self.situation)
        id, title = f"screws-{part.role}", f"Screws of the {PART_NAMES[part.role]}"
        cure = "Set the screws closer or in more rows, or take stronger ones."
        for name, index, (layers, arms, stiffness) in self.states:
            force = annex_b.fastener_force(layers[place], arms[place], self.beam.loaded_spacing, self.shear, stiffness)
            force = cite(force, index=f"{part.tag},{index}")
            check = against(id, title, self.load, force, capacity, screw.source, remark=f"{mode}, {name}", cure=cure)
            yield check if screw.holds else check._replace(utilisation=UNBOUNDED)

    def _design(self, part: Part, name: str, symbol: str) -> float:
        strength = self.sheet.strength(part.material, name, part.tag)
        if name == "f_m":
            strength = size_effect.in_bending(self.sheet, part, strength)
        elif name == "f_t0":
            span = self.sheet.given(self.beam.span, "L", "mm", "Span")
            strength = size_effect.in_tension(self.sheet, part, strength, span)
        factors = for_member(self.sheet, self.situation, part.material)
        return factors.design(strength, indexed(symbol, part.tag), "Design strength", "N/mm²")

    def _normal_stress(self, place: int, part: Part) -> Iterator[Check]:
        f_m, b = self._design(part, "f_m", "f_m,d"), self.states[0].section.layers[place].b
        net = b - self.beam.rows * self.hole
        id, title = f"stress-{part.role}", f"Stress in the {PART_NAMES[part.role]}"
        for state in self.states:
            axial, bending, pulled = self.stress(state, place)
            if self.hole and net > 0:
                gain = step(b / net, indexed("k_net", part.tag), "", "Whole over net width", "EN 1995-1-1 5.2")
                axial, bending = gain * axial, gain * bending
            if pulled:
                eta = annex_b.tension_and_bending(axial, self._design(part, "f_t0", "f_t,0,d"), bending, f_m)
            else:
                eta = annex_b.compression_and_bending(axial, self._design(part, "f_c0", "f_c,0,d"), bending, f_m)
            source = f"EN 1995-1-1 ({'6.17' if pulled else '6.19'})"
            cure = "Take a larger or stronger part, or a stiffer joint."
            utilisation = bounded(eta) if net > 0 else UNBOUNDED
            yield Check(id, title, self.load, None, None, "", utilisation, source, state.name, cure)

    def _shear_stress(self, place: int, part: Part) -> Iterator[Check]:
        cracked = crack_factor(self.sheet, part.material) * self._design(part, "f_v", "f_v,d")
        strength = step(cracked, indexed("f_v,ef", part.tag), "N/mm²", "With cracks", "EN 1995-1-1 (6.13a)")
        for state in self.states:
            index = f"{part.tag},{state.suffix}"
            tau = cite(annex_b.shear_stress(state.section, place, self.shear, index), index=index)
            remark, cure = f"{PART_NAMES[part.role]}, {state.name}", "Take a wider or deeper part."
            source = "EN 1995-1-1 (B.9)"
            yield against("shear", "Shear", self.load, tau, strength, source, unit="N/mm²", remark=remark, cure=cure)


def _worst(checks: Iterator[Check]) -> Check:
    return max(checks, key=lambda check: check.utilisation)
