"""What holds the beam: its bearings, and what keeps its top from moving sideways."""

import math

from screwdesk.engine.calculation.results import Check, Interpretation
from screwdesk.engine.calculation.sheet import against
from screwdesk.engine.calculation.trace import cite, indexed, minimum, step
from screwdesk.engine.connections.jointed_beam.inputs import JointedBeam
from screwdesk.engine.connections.jointed_beam.strength import Strength
from screwdesk.engine.ec5 import bearing, stability
from screwdesk.engine.ec5.jointed_beam import total
from screwdesk.engine.kits.jointed.shear import State, worst
from screwdesk.engine.kits.section import STRESS
from screwdesk.language import _

TIPPING = Interpretation(
    "Lateral buckling of a jointed beam",
    "The parts bend sideways and twist each by itself, with G_0,05 = E_0,05/16. The effective length is that between "
    "the restraints, at most 0.9 of the span, plus twice the depth for a load on the top.",
)


def check_supports(beam: JointedBeam, strength: Strength) -> None:
    sheet = strength.sheet
    if beam.bearing is None:
        sheet.condition(_("The bearings are long enough for the pressure across the grain."))
    else:
        sheet.check(_bearing(beam, beam.bearing, strength))
    if beam.restraint_spacing is None:
        sheet.condition(_("The top part is held sideways along the whole span."))
        return
    with sheet.part():
        m_crit = _critical_moment(beam.restraint_spacing, strength)
        places = range(len(strength.beam.parts))
        checks = [_tipping(strength, state, place, m_crit) for state in strength.states for place in places]
        sheet.check(worst(checks))


def _bearing(beam: JointedBeam, length: float, strength: Strength) -> Check:
    """The load is spread along the beam, so k_c,90 stays 1."""
    given, section = strength.sheet.given, strength.sections[-1]
    contact = given(min(length, length / 2 + beam.overhang), "l_s", "mm", "Length of the bearing under the beam")
    beyond = given(max(beam.overhang - length / 2, 0), "a_s", "mm", "Beam beyond the bearing")
    area = section.b * bearing.effective_length(contact, beyond, 90)
    sigma = step(strength.shear / area, "σ_c,90,d", STRESS, "Pressure on the bearing", bearing.BEARING)
    f_c90, cure = (
        section.strength("f_c90", strength.situation, along_h=True),
        _("Take a longer bearing, or a wider lowest part."),
    )
    return against("bearing", _("Bearing"), strength.load, sigma, f_c90, bearing.BEARING, unit=STRESS, cure=cure)


def _critical_moment(restraint_spacing: float, strength: Strength) -> float:
    sheet, sideways, torsional = strength.sheet, [], []
    sheet.interpret(TIPPING)
    for section in strength.sections:
        e_05 = stability.fifth_percentile_modulus(sheet, section.part)
        sideways.append(e_05 * section.h * section.b**3 / 12)
        i_tor = cite(stability.torsion_constant(section.b, section.h), index=section.part.tag)
        torsional.append(e_05 / stability.E_OVER_G * i_tor)
    free = sheet.given(restraint_spacing, "l_r", "mm", "Between the restraints of the top")
    l_ef = minimum(free, 0.9 * strength.beam.span) + 2 * total([section.h for section in strength.sections])
    return stability.critical_moment(
        sheet.given(math.pi, "π"),
        step(total(sideways), "EI_z", "Nmm²", "Stiffness sideways", stability.TIPPING),
        step(total(torsional), "GI_tor", "Nmm²", "Stiffness in torsion", stability.TIPPING),
        step(l_ef, "l_ef,m", "mm", "Effective length", "EN 1995-1-1 Table 6.1"),
    )


def _tipping(strength: Strength, state: State, place: int, m_crit: float) -> Check:
    section, (layers, arms, stiffness) = strength.sections[place], state.section
    layer, index = layers[place], f"{section.part.tag},{state.suffix}"
    modulus = stiffness / (layer.e * (layer.gamma * abs(arms[place]) + layer.h / 2))
    modulus = step(modulus, indexed("W_ef", index), "mm³", "Section modulus at the part's face", stability.TIPPING)
    f_m = strength.sheet.strength(section.part.material, "f_m", section.part.tag)
    k_crit = stability.tipping_factor(cite(stability.bending_slenderness(f_m, modulus, m_crit), index=index))
    held = cite(k_crit, index=index) * section.strength("f_m", strength.situation) * modulus
    held = step(held, "M_b,Rd", "Nmm", "Moment against lateral buckling", "EN 1995-1-1 (6.33)")
    title, cure = _("Lateral buckling"), _("Hold the top sideways at shorter intervals, or take wider parts.")
    return against(
        "lateral-buckling", title, strength.load, state.moment, held, stability.TIPPING, unit="Nmm", cure=cure
    )
