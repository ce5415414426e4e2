"""The screws, the stresses in each part and the shear, for one combination."""

from collections.abc import Iterator
from typing import NamedTuple

from screwdesk.engine.calculation.results import UNBOUNDED, Check, Interpretation, bounded
from screwdesk.engine.calculation.trace import cite, indexed, step
from screwdesk.engine.connections.jointed_beam.combinations import Combination
from screwdesk.engine.connections.jointed_beam.geometry import PART_NAMES
from screwdesk.engine.ec5 import jointed_beam as annex_b
from screwdesk.engine.ec5.normal_stress import tension_and_bending
from screwdesk.engine.kits.jointed.shear import State, screw_checks, shear_check, worst
from screwdesk.engine.kits.jointed.stiffness import AFTER_CREEP, AT_FIRST, Stiffness
from screwdesk.engine.kits.section import Section
from screwdesk.engine.parts.members import Part
from screwdesk.language import N_, _

UNDER_LESS = N_("with more creep under less load")
PARTS = Interpretation(
    "Parts of a jointed beam",
    "Each check takes the worse of the beam at first and after creep. Stresses are raised by the width that the screws "
    "take from the part, in compression too, and k_h only reduces. Shear is checked in every part, with k_cr.",
)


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
    def __init__(self, beam: Stiffness, combination: Combination, hole: float) -> None:
        """`hole` is the diameter that a screw takes from a section."""
        self.beam, self.load, self.situation, self.hole = beam, combination.name, combination.situation, hole
        self.sheet = beam.sheet
        self.states = [
            self._state(AT_FIRST, "u", combination.q, 0),
            self._state(AFTER_CREEP, "u,fin", combination.q, combination.psi2),
            *(self._state(UNDER_LESS, "u,less", q, psi2) for q, psi2 in combination.lighter if q),
        ]
        self.shear, layers = self.states[0].shear, self.states[0].section.layers
        self.sections = [
            Section(self.sheet, part, layer.b, layer.h, length=beam.span)
            for part, layer in zip(beam.parts, layers, strict=True)
        ]

    def _state(self, name: str, suffix: str, q: float, psi2: float | None) -> State:
        """Without ψ₂, the load is permanent."""
        beam, index = self.beam, "less" if name == UNDER_LESS else ""
        creep = None if name == AT_FIRST else beam.k_def if psi2 is None else psi2 * beam.k_def
        shear = step(q * beam.span / 2, indexed("V_d", index), "N", "Shear at a support")
        moment = step(q * beam.span**2 / 8, indexed("M_d", index), "Nmm", "Moment at midspan")
        return State(name, suffix, beam.section(True, creep), shear, moment)

    def checks(self) -> Iterator[Check]:
        self.sheet.interpret(PARTS)
        yield from screw_checks(self.beam, self.load, self.situation, self.states)
        for place, part in enumerate(self.beam.parts):
            yield worst(self._normal_stress(place, part))
        yield shear_check(self.beam, self.sections, self.load, self.situation, self.states)

    def stress(self, state: State, place: int) -> Stress:
        layers, arms, stiffness = state.section
        index, arm = f"{place + 1},{state.suffix}", arms[place]
        axial = annex_b.axial_stress(layers[place], arm if arm >= 0 else -arm, state.moment, stiffness)
        bending = annex_b.bending_stress(layers[place], state.moment, stiffness)
        return Stress(cite(axial, index=index), cite(bending, index=index), place > 0 and arm >= 0)

    def _normal_stress(self, place: int, part: Part) -> Iterator[Check]:
        section = self.sections[place]
        f_m, gain = section.strength("f_m", self.situation), self.beam.net_gain(part, section.b, self.hole)
        id, title = f"stress-{part.role}", _("Stress in the {part}", part=_(PART_NAMES[part.role]))
        for state in self.states:
            axial, bending, pulled = self.stress(state, place)
            if self.hole and gain:
                axial, bending = gain * axial, gain * bending
            if pulled:
                eta = tension_and_bending(axial, section.strength("f_t0", self.situation), bending, f_m)
            else:
                eta = annex_b.compression_and_bending(axial, section.strength("f_c0", self.situation), bending, f_m)
            source = f"EN 1995-1-1 ({'6.17' if pulled else '6.19'})"
            cure = _("Take a larger or stronger part, or a stiffer joint.")
            utilisation = bounded(eta) if gain else UNBOUNDED
            yield Check(id, title, self.load, None, None, "", utilisation, source, _(state.name), cure)
