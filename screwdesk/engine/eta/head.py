"""Pull-through of one screw's head or washer."""

from screwdesk.engine.calculation.results import Interpretation
from screwdesk.engine.calculation.sheet import OutsideScope
from screwdesk.engine.calculation.trace import cite, formula, minimum, power, step
from screwdesk.engine.eta.fastener import Fastener
from screwdesk.engine.parts.materials import PANELS
from screwdesk.engine.parts.members import Part

LEAST_ANGLE = 30  # between screw axis and grain; no assessment gives a value below it
PANEL_DENSITY = 380
THIN_PANEL_CAP = 400  # N

NO_HEAD_VALUE = Interpretation(
    "A head without a value",
    "A head carries nothing in timber if the assessment gives it no pull-through parameter, if it is a cylinder head, "
    "or if the screw stands at less than 30° to the grain or in the edge of CLT.",
)
IN_PANELS = Interpretation(
    "Head pull-through in panels", "The density is the assessment's value for panels, or the panel's own if lower."
)
WASHER_IN_TIMBER = Interpretation(
    "A washer without tested values", "Its assumed parameter is used with a density of at most 380 kg/m³."
)
NO_SHANK = Interpretation(
    "A full thread has no shank", "Where no shank diameter is given for it, its head is held against the core instead."
)
HEAD_WITH_THREAD = Interpretation(
    "A head value that includes the thread",
    "It counts only where the whole thread under the head is known, is at least 4 d long and lies in the head member.",
)


def pull_through(fastener: Fastener, part: Part, alpha: float, head_thread_inside: bool = False) -> float:
    """Characteristic; zero where the head holds nothing. `alpha` is the angle between screw axis and grain."""
    sheet, screw, rule = fastener.sheet, fastener.screw, fastener.rules.head
    own_value = "f_head" in screw.numbers
    if "f_head_needs_thread" in screw.flags:
        sheet.interpret(HEAD_WITH_THREAD)
        own_value = head_thread_inside
    in_panel = part.material.kind in PANELS
    has_value = own_value or "d_w" in screw.numbers or (in_panel and bool(rule.thick_panel or part.thickness <= 20))
    if not has_value or screw.head == "cylinder" or alpha < LEAST_ANGLE or part.clt_edge:
        sheet.interpret(NO_HEAD_VALUE)
        return 0.0
    d_h = _diameter(fastener)
    if rule.over_shank and d_h <= rule.over_shank * _shank(fastener):
        sheet.note(f"The head is not wider than {rule.over_shank:g} times the shank, so it carries nothing in wood.")
        return 0.0
    source = fastener.cite(rule)
    if not in_panel:
        return cite(_in_timber(fastener, part, d_h), source)
    value = cite(_in_panel(fastener, part, d_h), source)
    if part.thickness < 12:
        return step(minimum(value, THIN_PANEL_CAP), "F_head,Rk,cap", "N", "Panel below 12 mm", source)
    return value


def _shank(fastener: Fastener) -> float:
    if fastener.screw.thread == "full" and "d_s" not in fastener.screw.numbers:
        fastener.sheet.interpret(NO_SHANK)
        return fastener.value("d_i")
    return fastener.value("d_s")


def _diameter(fastener: Fastener) -> float:
    rule = fastener.rules.head
    d_h = fastener.value("d_w" if "d_w" in fastener.screw.numbers else "d_h")
    caps = [rule.largest_diameter, rule.largest_in_d and rule.largest_in_d * fastener.d]
    caps_that_bite = [cap for cap in caps if cap and cap < d_h]
    if not caps_that_bite:
        return d_h
    return step(minimum(d_h, *caps_that_bite), "d_h,ef", "mm", "Diameter that counts", fastener.cite(rule))


def _in_timber(fastener: Fastener, part: Part, d_h: float) -> float:
    numbers, rule, material = fastener.screw.numbers, fastener.rules.head, part.material
    if "f_ax_edge" in numbers:
        if material.kind != "beech-lvl" or part.lvl_edge:
            raise fastener.missing(f"head pull-through of {fastener.screw.product} outside the face of beech LVL")
        return step(fastener.value("f_head") * d_h**2, "F_head,Rk", "N", "Head pull-through")
    rho_k = fastener.density(part)
    if "d_w" not in numbers:
        return head_resistance(fastener.value("f_head"), d_h, rho_k)
    if rule.washer_from_f_m:
        if material.kind not in ("solid", "glulam") or (material.f_m or 0) < rule.washer_from_f_m:
            reason = f"A washer's pull-through is given for solid timber and glulam from class {rule.washer_from_f_m:g}"
            raise OutsideScope(reason, fastener.cite(rule))
        fastener.sheet.interpret(WASHER_IN_TIMBER)
        rho_k = minimum(rho_k, PANEL_DENSITY)
    return head_resistance(fastener.value("f_head_washer"), d_h, rho_k)


def _in_panel(fastener: Fastener, part: Part, d_h: float) -> float:
    sheet, numbers, rule = fastener.sheet, fastener.screw.numbers, fastener.rules.head
    plywood = part.material.kind == "plywood"
    sheet.interpret(IN_PANELS)
    if part.thickness <= 20:
        f_head = sheet.given(8, "f_head,k", "N/mm²", "Head parameter, panel up to 20 mm", fastener.cite(rule))
    elif plywood and "f_head_plywood" in numbers and "d_w" not in numbers:
        f_head = fastener.value("f_head_plywood")
    elif rule.thick_panel:
        f_head = sheet.given(rule.thick_panel, "f_head,k", "N/mm²", "Head parameter in a panel", fastener.cite(rule))
    else:
        f_head = fastener.value("f_head")
    rho_k = sheet.strength(part.material, "rho_k", part.tag)
    return head_resistance(f_head, d_h, minimum(rho_k, rule.plywood_density if plywood else PANEL_DENSITY))


@formula("F_head,Rk", "N", "Head pull-through")
def head_resistance(f_head: float, d_h: float, rho_k: float) -> float:
    return f_head * d_h**2 * power(rho_k / 350, 0.8)
