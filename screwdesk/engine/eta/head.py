"""Pull-through of one screw's head or washer."""

from screwdesk.engine.calculation.results import Interpretation
from screwdesk.engine.calculation.sheet import OutsideScope
from screwdesk.engine.calculation.trace import cite, formula, minimum, power, step
from screwdesk.engine.eta.fastener import Fastener
from screwdesk.engine.parts.materials import LVL, PANELS
from screwdesk.engine.parts.members import Part
from screwdesk.language import _

LEAST_ANGLE = 30  # between screw axis and grain; no assessment gives a value below it
PANEL_DENSITY = 380
THIN_PANEL_CAP = 400  # N
ASSUMED_FROM = 1.8  # the head, in cores
LAYERED = ("clt", *LVL)

NO_HEAD_VALUE = Interpretation(
    "A head without a value",
    "A cylinder head carries nothing. Any other has no value if the assessment gives it no pull-through parameter, or "
    "if the screw stands at less than 30° to the grain or in the edge of CLT. Unless a thread holds the head side, "
    "tension is then outside scope, and shear takes no rope effect.",
)
ON_LVL_AND_CLT = Interpretation(
    "Heads on LVL and CLT", "The assessments list both among their panels, so the density counts up to 380 kg/m³."
)
PLAIN_WASHER = Interpretation(
    "A washer without a pull-through parameter", "The head's own parameter and diameter count."
)
IN_PANELS = Interpretation(
    "Head pull-through in panels", "The density is the assessment's value for panels, or the panel's own if lower."
)
ASSUMED = Interpretation(
    "A head or washer without tested values", "Its assumed parameter is used with a density of at most 380 kg/m³."
)
NO_SHANK = Interpretation(
    "A full thread has no shank", "Where no shank diameter is given for it, its head is held against the core instead."
)
HEAD_WITH_THREAD = Interpretation(
    "A head value that includes the thread",
    "It counts only where the whole thread under the head is known, is at least 4 d long and lies in the head member.",
)


def pull_through(
    fastener: Fastener, part: Part, alpha: float, head_thread_inside: bool = False, alone: bool = False
) -> float:
    """Characteristic; zero where the head holds nothing. `alpha` is the angle between screw axis and grain.

    A head without a value counts as zero too. If it acts `alone`, with no thread beside it, that is outside scope.
    """
    if fastener.screw.head == "cylinder":
        fastener.sheet.interpret(NO_HEAD_VALUE)
        return 0.0
    try:
        return _assessed(fastener, part, alpha, head_thread_inside)
    except OutsideScope:
        fastener.sheet.interpret(NO_HEAD_VALUE)
        if alone:
            raise
        return 0.0


def _assessed(fastener: Fastener, part: Part, alpha: float, head_thread_inside: bool) -> float:
    sheet, rule, source = fastener.sheet, fastener.rules.head, fastener.cite(fastener.rules.head)
    if alpha < LEAST_ANGLE or part.clt_edge:
        raise OutsideScope(_("A head has no value below 30° to the grain, or in the edge of CLT"), source)
    d_h = _diameter(fastener)
    if rule.over_shank and d_h <= rule.over_shank * _shank(fastener):
        note = _(
            "The head is not wider than {ratio:g} times the shank, so it carries nothing in wood.",
            ratio=rule.over_shank,
        )
        sheet.note(note)
        return 0.0
    if part.material.kind not in PANELS:
        return cite(_in_timber(fastener, part, d_h, head_thread_inside), source)
    value = cite(_in_panel(fastener, part, d_h), source)
    if part.thickness < 12:
        return step(minimum(value, THIN_PANEL_CAP), "F_head,Rk,cap", "N", "Panel below 12 mm", source)
    return value


def _on_washer(fastener: Fastener) -> bool:
    numbers = fastener.screw.numbers
    if "d_w" in numbers and "f_head_washer" not in numbers:
        fastener.sheet.interpret(PLAIN_WASHER)
    return "f_head_washer" in numbers


def _shank(fastener: Fastener) -> float:
    if fastener.screw.thread == "full" and "d_s" not in fastener.screw.numbers:
        fastener.sheet.interpret(NO_SHANK)
        return fastener.value("d_i")
    return fastener.value("d_s")


def _diameter(fastener: Fastener) -> float:
    rule = fastener.rules.head
    d_h = fastener.value("d_w" if _on_washer(fastener) else "d_h")
    caps = [rule.largest_diameter, rule.largest_in_d and rule.largest_in_d * fastener.d]
    caps_that_bite = [cap for cap in caps if cap and cap < d_h]
    if not caps_that_bite:
        return d_h
    return step(minimum(d_h, *caps_that_bite), "d_h,ef", "mm", "Diameter that counts", fastener.cite(rule))


def _in_timber(fastener: Fastener, part: Part, d_h: float, head_thread_inside: bool) -> float:
    sheet, screw, rule, material = fastener.sheet, fastener.screw, fastener.rules.head, part.material
    if "f_ax_edge" in screw.numbers:
        if material.kind != "beech-lvl" or part.lvl_edge:
            raise fastener.lacks(
                _("The head of {product} is assessed only in the face of beech LVL", product=screw.product)
            )
        return step(fastener.value("f_head") * d_h**2, "F_head,Rk", "N", "Head pull-through")
    rho_k, on_washer = fastener.density(part), _on_washer(fastener)
    if material.kind in LAYERED:
        sheet.interpret(ON_LVL_AND_CLT)
        rho_k = minimum(rho_k, PANEL_DENSITY)
        if rule.on_lvl_and_clt:
            return head_resistance(_general(fastener, rule.on_lvl_and_clt), d_h, rho_k)
    if on_washer:
        f_head = fastener.value("f_head_washer")
    elif rule.assumed and "f_head" not in screw.numbers and d_h >= ASSUMED_FROM * fastener.value("d_i"):
        f_head = _general(fastener, rule.assumed)
    else:
        return head_resistance(_own(fastener, head_thread_inside), d_h, rho_k)
    if rule.washer_from_f_m:
        if material.kind not in ("solid", "glulam") or (material.f_m or 0) < rule.washer_from_f_m:
            reason = _(
                "The pull-through of this head or washer is given for solid timber and glulam from class {least:g}",
                least=rule.washer_from_f_m,
            )
            raise OutsideScope(reason, fastener.cite(rule))
        sheet.interpret(ASSUMED)
        rho_k = minimum(rho_k, PANEL_DENSITY)
    return head_resistance(f_head, d_h, rho_k)


def _own(fastener: Fastener, head_thread_inside: bool) -> float:
    if "f_head_needs_thread" in fastener.screw.flags:
        fastener.sheet.interpret(HEAD_WITH_THREAD)
        if not head_thread_inside:
            raise fastener.lacks(_("This head has a value only with its whole thread in the head member"))
    return fastener.value("f_head")


def _general(fastener: Fastener, f_head: float) -> float:
    """A parameter that the assessment gives for all its heads."""
    source = fastener.cite(fastener.rules.head)
    return fastener.sheet.given(f_head, "f_head,k", "N/mm²", "Head pull-through parameter", source)


def _in_panel(fastener: Fastener, part: Part, d_h: float) -> float:
    sheet, numbers, rule = fastener.sheet, fastener.screw.numbers, fastener.rules.head
    plywood = part.material.kind == "plywood"
    sheet.interpret(IN_PANELS)
    if part.thickness <= 20:
        f_head = sheet.given(8, "f_head,k", "N/mm²", "Head parameter, panel up to 20 mm", fastener.cite(rule))
    elif plywood and "f_head_plywood" in numbers and not _on_washer(fastener):
        f_head = fastener.value("f_head_plywood")
    elif rule.thick_panel:
        f_head = _general(fastener, rule.thick_panel)
    else:
        f_head = fastener.value("f_head_washer" if _on_washer(fastener) else "f_head")
    rho_k = sheet.strength(part.material, "rho_k", part.tag)
    return head_resistance(f_head, d_h, minimum(rho_k, rule.plywood_density if plywood else PANEL_DENSITY))


@formula("F_head,Rk", "N", "Head pull-through")
def head_resistance(f_head: float, d_h: float, rho_k: float) -> float:
    return f_head * d_h**2 * power(rho_k / 350, 0.8)
