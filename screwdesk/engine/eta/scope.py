"""The limits of an assessment: what puts a connection outside its scope."""

from screwdesk.engine.calculation.results import TOO_FEW_SCREWS, Change, Interpretation
from screwdesk.engine.calculation.trace import sin
from screwdesk.engine.ec5.spacing import PREDRILL_ABOVE
from screwdesk.engine.eta.fastener import Fastener
from screwdesk.engine.parts.materials import BOARDS, GRAINED, HARDWOOD, PANELS, SOFTWOOD
from screwdesk.engine.parts.members import Part
from screwdesk.engine.parts.screws import Screw
from screwdesk.language import _

STAINLESS_OUTDOORS = Interpretation("Service class 3", "Only stainless screws are taken as fit for service class 3.")
CYLINDER_HEAD = Interpretation("Cylinder heads", "A cylinder head holds neither a steel plate nor a panel.")
ALONG_CLT = Interpretation(
    "Shear in the edge of CLT",
    "The force must lie in the panel's plane, as ETA-21/0670 B.3 and ETA-20/0421 3.9 say, for every maker.",
)
OWN_LIMIT = "ScrewDesk's own limit"  # cited where no assessment sets one
WHITEWOOD = ("spruce", "pine", "fir")
_PREDRILL = Change("predrilled", True)


def allows(screw: Screw, use: str) -> bool:
    """Whether the assessment covers this screw for `use`, a key of its `uses`."""
    rule = screw.assessment.rules.uses.get(use)
    return rule is not None and rule.covers(screw.product, screw.d)


def check_use(fastener: Fastener, use: str, service_class: int) -> None:
    """What holds for every type of connection."""
    sheet, screw, rules = fastener.sheet, fastener.screw, fastener.rules
    for caution in screw.cautions:
        sheet.note(caution)
    rule = rules.uses.get(use)
    if rule is None or not allows(screw, use):
        reason = f"The assessment does not cover {screw.product} {screw.d:g} in a connection of type {use}"
        sheet.outside(reason, fastener.cite(rule or rules.materials))
    elif rule.formulas:
        sheet.note(f"{fastener.cite(rule)} allows this use and gives no formulas; those of {rule.formulas} are used.")
    if service_class == 3 and screw.steel == "carbon":
        sheet.interpret(STAINLESS_OUTDOORS)
        sheet.outside("Service class 3 needs a stainless screw", fastener.cite(rules.service_classes))


def check_count(fastener: Fastener, count: int) -> None:
    rule = fastener.rules.least_screws
    if count < rule.count:
        reason = _("A connection needs at least {count} screws", count=rule.count)
        fastener.sheet.outside(reason, fastener.cite(rule), TOO_FEW_SCREWS, rule.count, count)


def check_head_member(fastener: Fastener, part: Part, alpha: float) -> None:
    """`alpha` is the angle between screw axis and grain."""
    kind = part.material.kind
    if fastener.screw.head == "cylinder" and (kind == "steel" or kind in PANELS):
        fastener.sheet.interpret(CYLINDER_HEAD)
        fastener.sheet.outside(f"A cylinder head cannot hold {part.material.name}", fastener.cite(fastener.rules.head))
    _check_kind(fastener, part)
    _check_timber(fastener, part, alpha)


def check_point_member(fastener: Fastener, part: Part, alpha: float) -> None:
    """Also for the one member that a reinforcing screw lies in."""
    sheet, rule, kind = fastener.sheet, fastener.rules.materials, part.material.kind
    only = rule.only.get(fastener.screw.product)
    if kind == "steel" or kind in BOARDS:
        sheet.outside(f"{part.material.name} may only lie under the head", fastener.cite(rule))
    elif only and kind not in only:
        sheet.outside(f"{fastener.screw.product} is assessed only in {', '.join(only)}", fastener.cite(rule))
    elif not only:
        _check_kind(fastener, part)
    _check_timber(fastener, part, alpha)


def check_shear_direction(fastener: Fastener, part: Part, force_angle: float) -> None:
    """`force_angle` runs from the force to the member's axis."""
    if part.clt_edge and sin(force_angle):
        fastener.sheet.interpret(ALONG_CLT)
        reason = (
            f"In the edge of CLT the shear must lie in the panel's plane, and in the {part.role} member it does not"
        )
        fastener.sheet.outside(reason, fastener.cite(fastener.rules.embedment))


def _check_kind(fastener: Fastener, part: Part) -> None:
    rule, material = fastener.rules.materials, part.material
    if material.kind not in rule.kinds:
        reason = f"The assessment does not cover {fastener.screw.product} in {material.name} ({material.kind})"
        fastener.sheet.outside(reason, fastener.cite(rule))
    elif (material.rho_k or 0) < (least := rule.least_densities.get(material.kind, 0)):
        fastener.sheet.outside(f"{material.name} needs a density of at least {least:g} kg/m³", fastener.cite(rule))


def _check_timber(fastener: Fastener, part: Part, alpha: float) -> None:
    sheet, rules, material = fastener.sheet, fastener.rules, part.material
    if material.kind not in GRAINED:
        return
    if not fastener.predrilled and (material.kind in HARDWOOD or (material.rho_k or 0) > PREDRILL_ABOVE):
        sheet.outside(f"{material.name} must be pre-drilled", "EN 1995-1-1 8.3.1.1(2)", change=_PREDRILL)
    species = rules.species
    other_wood = material.kind in SOFTWOOD and part.species not in WHITEWOOD
    if species and other_wood and fastener.d >= species.from_diameter and not fastener.drills:
        reason = f"From d = {species.from_diameter:g} mm, only spruce, pine and fir may go without pre-drilling"
        sheet.outside(reason, fastener.cite(species), change=_PREDRILL)
    least = max(rules.withdrawal.least_angle, fastener.screw.numbers.get("min_angle", 0))
    if part.clt_edge:
        if rules.clt.edge is None:
            sheet.outside("The assessment does not cover the edge of CLT", fastener.cite(rules.withdrawal))
    elif alpha < least:
        reason = f"The screw stands at {alpha:.4g}° to the grain of the {part.role} member, and needs {least:g}°"
        sheet.outside(reason, fastener.cite(rules.withdrawal))
