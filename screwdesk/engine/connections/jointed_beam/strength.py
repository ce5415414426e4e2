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
from screwdesk.engine.ec5.design_values import Situation
from screwdesk.engine.ec5.normal_stress import tension_and_bending
from screwdesk.engine.ec5.rectangle_shear import crack_factor
from screwdesk.engine.kits.section import Section
from screwdesk.engine.parts.members import Part
from screwdesk.language import N_, _

AT_FIRST, AFTER_CREEP, UNDER_LESS = N_("at first"), N_("after creep"), N_("with more creep under less load")
PARTS = Interpretation(
    "Parts of a jointed beam",
    "Each check takes the worse of the beam at first and after creep. Stresses are raised by the width that the screws "
    "take from the part, in compression too, and k_h only reduces. Shear is checked in every part, with k_cr.",
)


class State(NamedTuple):
    name: str
    suffix: str  # marks its symbols
    section: annex_b.Section
    shear: float
    moment: float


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
        axial = annex_b.axial_stress(layers[place], arm if arm >= 0 else -arm, state.moment, stiffness)
        bending = annex_b.bending_stress(layers[place], state.moment, stiffness)
        return Stress(cite(axial, index=index), cite(bending, index=index), place > 0 and arm >= 0)

    def _screw(self, place: int, part: Part) -> Iterator[Check]:
        screw = self.beam.screws[part.role]
        capacity, mode = screw.resistance(self.situation)
        id, title = f"screws-{part.role}", _("Screws of the {part}", part=_(PART_NAMES[part.role]))
        cure = _("Set the screws closer, in more rows or from nearer the support, or take stronger ones.")
        for name, index, (layers, arms, stiffness), shear, _moment in self.states:
            force = annex_b.fastener_force(layers[place], arms[place], self.beam.loaded_spacing, shear, stiffness)
            force = cite(force, index=f"{part.tag},{index}")
            check = against(id, title, self.load, force, capacity, screw.source, remark=f"{mode}, {_(name)}", cure=cure)
            yield check if self.beam.joins(part) else check._replace(utilisation=UNBOUNDED)

    def _normal_stress(self, place: int, part: Part) -> Iterator[Check]:
        section = self.sections[place]
        f_m, b = section.strength("f_m", self.situation), section.b
        net = b - self.beam.rows * self.hole
        id, title = f"stress-{part.role}", _("Stress in the {part}", part=_(PART_NAMES[part.role]))
        for state in self.states:
            axial, bending, pulled = self.stress(state, place)
            if self.hole and net > 0:
                gain = step(b / net, indexed("k_net", part.tag), "", "Whole over net width", "EN 1995-1-1 5.2")
                axial, bending = gain * axial, gain * bending
            if pulled:
                eta = tension_and_bending(axial, section.strength("f_t0", self.situation), bending, f_m)
            else:
                eta = annex_b.compression_and_bending(axial, section.strength("f_c0", self.situation), bending, f_m)
            source = f"EN 1995-1-1 ({'6.17' if pulled else '6.19'})"
            cure = _("Take a larger or stronger part, or a stiffer joint.")
            utilisation = bounded(eta) if net > 0 else UNBOUNDED
            yield Check(id, title, self.load, None, None, "", utilisation, source, _(state.name), cure)

    def _shear_stress(self, place: int, part: Part) -> Iterator[Check]:
        k_cr = crack_factor(self.sheet, part.material, max(part.thickness, part.width))
        cracked = k_cr * self.sections[place].strength("f_v", self.situation)
        strength = step(cracked, indexed("f_v,ef", part.tag), "N/mm²", "With cracks", "EN 1995-1-1 (6.13a)")
        for state in self.states:
            index = f"{part.tag},{state.suffix}"
            tau = cite(annex_b.shear_stress(state.section, place, state.shear, index), index=index)
            remark, cure = f"{_(PART_NAMES[part.role])}, {_(state.name)}", _("Take a wider or deeper part.")
            source = "EN 1995-1-1 (B.9)"
            yield against("shear", _("Shear"), self.load, tau, strength, source, unit="N/mm²", remark=remark, cure=cure)


def _worst(checks: Iterator[Check]) -> Check:
    return max(checks, key=lambda check: check.utilisation)
