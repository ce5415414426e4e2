"""The course of a jointed beam's calculation."""

from screwdesk.engine.calculation.results import Interpretation
from screwdesk.engine.calculation.sheet import against
from screwdesk.engine.calculation.trace import cite, step
from screwdesk.engine.connections.jointed_beam.combinations import Loads
from screwdesk.engine.connections.jointed_beam.geometry import PART_NAMES, geometry
from screwdesk.engine.connections.jointed_beam.inputs import JointedBeam
from screwdesk.engine.connections.jointed_beam.strength import Strength
from screwdesk.engine.connections.jointed_beam.supports import check_supports
from screwdesk.engine.ec5.jointed_beam import ANNEX_B, deflection
from screwdesk.engine.eta.fastener import Fastener
from screwdesk.engine.eta.sizes import deducted_diameter
from screwdesk.engine.kits.jointed.detailing import require_details
from screwdesk.engine.kits.jointed.stiffness import AFTER_CREEP, AT_FIRST, Stiffness
from screwdesk.language import N_, _

CREEP = Interpretation(
    "Creep of a jointed beam",
    "The quasi-permanent load acts on the final moduli, with twice k_def for the joints, and the rest of the "
    "characteristic load on the first ones. For strength, ψ₂ is that of the combination's largest action. The "
    "permanent loads are one action, and so are line loads that agree in their own duration and ψ. "
    "Since a variable action may also be smaller, the beam is checked too "
    "with the larger actions cut down to each one that creeps more.",
)
STATE_IDS = {AT_FIRST: "instant", AFTER_CREEP: "final"}
_STRESS_TITLES = {
    "upper": N_("Stress {state}, {part}, upper face"),
    "lower": N_("Stress {state}, {part}, lower face"),
}


def calculate(beam: JointedBeam, fastener: Fastener) -> None:
    sheet, shape = fastener.sheet, geometry(beam)
    require_details(shape, fastener, least_in_a_row=3)
    sheet.note(_("The beam's own weight is not added to the loads."))
    sheet.condition(_("Each part runs through the whole span in one piece, and the loads act on the top part."))
    sheet.condition(_("The beam rests on its lowest part, and is held against twisting at both supports."))
    sheet.interpret(CREEP)
    stiffness, hole = Stiffness(shape, fastener), deducted_diameter(fastener)
    loads, strained = Loads(beam, sheet), []
    for combination in loads.for_strength():
        strength = Strength(stiffness, combination, hole)
        for check in strength.checks():
            sheet.check(check)
            if check.id.startswith("stress"):
                strained.append((check.utilisation, strength))
        check_supports(beam, strength)
    _check_deflection(beam, stiffness, loads)
    _report_stresses(max(strained, key=lambda each: each[0])[1])


def _check_deflection(beam: JointedBeam, stiffness: Stiffness, loads: Loads) -> None:
    sheet, span = stiffness.sheet, stiffness.span
    first, last = stiffness.section(False), stiffness.section(False, stiffness.k_def)
    whole, lasting = loads.characteristic(), loads.quasi_permanent()
    instant = cite(deflection(whole, span, first.stiffness), index="inst")
    crept = cite(deflection(lasting, span, last.stiffness), index="perm,fin")
    rest = cite(deflection(whole - lasting, span, first.stiffness), index="rest")
    final = step(crept + rest, "w_fin", "mm", "Deflection after creep", "EN 1995-1-1 2.2.3")
    limits, source = beam.deflection, "EN 1995-1-1 7.2"
    cure = _("Take deeper parts, or a stiffer joint.")
    for id, title, w, share in (
        ("deflection-instant", _("Deflection at first"), instant, limits.instant),
        ("deflection-final", _("Deflection after creep"), final, limits.final),
    ):
        limit = step(span / share, "w_lim", "mm", "The user's limit")
        sheet.check(against(id, title, _("Characteristic combination"), w, limit, source, unit="mm", cure=cure))
    sheet.figure("stiffness-instant", "Bending stiffness EI_ef at first", first.stiffness, "Nmm²", ANNEX_B)
    sheet.figure("stiffness-final", "Bending stiffness EI_ef after creep", last.stiffness, "Nmm²", ANNEX_B)
    stiffness.report_joints(first, N_("Efficiency γ with K_ser, {part}"))


def stress_id(role: str, face: str, state: str) -> str:
    return f"stress-{role}-{face}-{STATE_IDS[state]}"


def _report_stresses(strength: Strength) -> None:
    """At midspan, on the whole section. The sketch plots them."""
    for state in strength.states[: len(STATE_IDS)]:
        for place, part in enumerate(strength.beam.parts):
            for face, value in zip(_STRESS_TITLES, strength.stress(state, place).faces, strict=True):
                title = _(_STRESS_TITLES[face], state=_(state.name), part=_(PART_NAMES[part.role]))
                strength.sheet.figure(stress_id(part.role, face, state.name), title, value, "N/mm²", strength.load)
