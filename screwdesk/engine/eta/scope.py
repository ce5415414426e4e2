"""The limits of an assessment: what puts a connection outside its scope."""

from screwdesk.engine.calculation.results import TOO_FEW_SCREWS, Interpretation
from screwdesk.engine.calculation.trace import sin
from screwdesk.engine.ec5.spacing import PREDRILL_ABOVE
from screwdesk.engine.eta.clt import check_gaps
from screwdesk.engine.eta.fastener import Fastener
from screwdesk.engine.inputs.fields import fold
from screwdesk.engine.parts.materials import BOARDS, GRAINED, HARDWOOD, PANELS, SOFTWOOD
from screwdesk.engine.parts.members import Part
from screwdesk.engine.parts.screws import Screw
from screwdesk.language import N_, _, source_text

STAINLESS_OUTDOORS = Interpretation(
    "Service class 3", "Only stainless screws are taken as fit for service class 3, and no washer is."
)
CYLINDER_HEAD = Interpretation("Cylinder heads", "A cylinder head holds neither a steel plate nor a panel.")
ALONG_CLT = Interpretation(
    "Shear in the edge of CLT",
    "The force must lie in the panel's plane, as ETA-21/0670 B.3 and ETA-20/0421 3.9 say, for every maker.",
)
OWN_LIMIT = N_("ScrewDesk's own limit")  # cited where no assessment sets one
WHITEWOOD = ("spruce", "pine", "fir")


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
        reason = _(
            "The assessment does not cover {product} {d:g} in a connection of type {use}",
            product=screw.product,
            d=screw.d,
            use=_(use),
        )
        sheet.outside(reason, fastener.cite(rule or rules.materials))
    elif rule.formulas:
        sheet.note(
            _(
                "{clause} allows this use and gives no formulas; those of {other} are used.",
                clause=source_text(fastener.cite(rule)),
                other=rule.formulas,
            )
        )
    if service_class == 3:
        _check_outdoors(fastener)


def _check_outdoors(fastener: Fastener) -> None:
    sheet, screw, rule = fastener.sheet, fastener.screw, fastener.rules.service_classes
    sheet.interpret(STAINLESS_OUTDOORS)
    if screw.steel == "carbon":
        sheet.outside(_("Service class 3 needs a stainless screw"), fastener.cite(rule))
    elif rule.stainless_up_to and screw.d > rule.stainless_up_to:
        reason = _("Stainless screws are covered in service class 3 up to d = {d:g} mm", d=rule.stainless_up_to)
        sheet.outside(reason, fastener.cite(rule))
    if "d_w" in screw.numbers:
        sheet.outside(_("The washer is not assessed for service class 3"), fastener.cite(rule))


def check_count(fastener: Fastener, count: int, on_beam: bool = False) -> None:
    """`on_beam`: the user states that a batten, rafter or purlin lies on a beam or plate, and has further screws."""
    rule = fastener.rules.least_screws
    if count < rule.count and on_beam and rule.one_on_beams:
        text = _(
            "One screw is enough here only for a batten, rafter, purlin or the like on a beam or plate, which must "
            "have at least two screws in all ({clause}).",
            clause=source_text(fastener.cite(rule)),
        )
        fastener.sheet.condition(text)
    elif count < rule.count:
        reason = _("A connection needs at least {count} screws", count=rule.count)
        fastener.sheet.outside(reason, fastener.cite(rule), TOO_FEW_SCREWS, rule.count, count)


def check_head_member(fastener: Fastener, part: Part, alpha: float) -> None:
    """`alpha` is the angle between screw axis and grain."""
    kind = part.material.kind
    if fastener.screw.head == "cylinder" and (kind == "steel" or kind in PANELS):
        fastener.sheet.interpret(CYLINDER_HEAD)
        fastener.sheet.outside(
            _("A cylinder head cannot hold {material}", material=part.material.name), fastener.cite(fastener.rules.head)
        )
    if kind not in fastener.rules.materials.under_head:
        _check_kind(fastener, part)
    _check_timber(fastener, part, alpha)


def check_middle_member(fastener: Fastener, part: Part, alpha: float) -> None:
    _check_kind(fastener, part)
    _check_timber(fastener, part, alpha)


def check_point_member(fastener: Fastener, part: Part, alpha: float) -> None:
    """Also for the one member that a reinforcing screw lies in."""
    sheet, rule, kind = fastener.sheet, fastener.rules.materials, part.material.kind
    only = rule.only.get(fastener.screw.product)
    if (kind == "steel" or kind in BOARDS or kind in rule.under_head) and not holds_point(fastener, part):
        sheet.outside(_("{material} may only lie under the head", material=part.material.name), fastener.cite(rule))
    elif only and kind not in only:
        sheet.outside(
            _("{product} is assessed only in {kinds}", product=fastener.screw.product, kinds=", ".join(map(_, only))),
            fastener.cite(rule),
        )
    elif not only:
        _check_kind(fastener, part)
    _check_timber(fastener, part, alpha)


def holds_point(fastener: Fastener, part: Part) -> bool:
    """Whether this is a board that the assessment names as a point member."""
    name = part.material.named_product
    return name is not None and fold(name) in map(fold, fastener.rules.materials.point_boards)


def check_shear_direction(fastener: Fastener, part: Part, force_angle: float) -> None:
    """`force_angle` runs from the force to the member's axis."""
    if part.clt_edge and sin(force_angle):
        fastener.sheet.interpret(ALONG_CLT)
        reason = _(
            "In the edge of CLT the shear must lie in the panel's plane, and in the {role} member it does not",
            role=_(part.role),
        )
        fastener.sheet.outside(reason, fastener.cite(fastener.rules.embedment))


def _check_kind(fastener: Fastener, part: Part) -> None:
    rule, material = fastener.rules.materials, part.material
    if material.kind not in rule.kinds:
        reason = _(
            "The assessment does not cover {product} in {material} ({kind})",
            product=fastener.screw.product,
            material=material.name,
            kind=_(material.kind),
        )
        fastener.sheet.outside(reason, fastener.cite(rule))
    elif (material.rho_k or 0) < (least := rule.least_densities.get(material.kind, 0)):
        reason = _("{material} needs a density of at least {least:g} kg/m³", material=material.name, least=least)
        fastener.sheet.outside(reason, fastener.cite(rule))


def _check_timber(fastener: Fastener, part: Part, alpha: float) -> None:
    sheet, rules, material = fastener.sheet, fastener.rules, part.material
    if material.kind not in GRAINED:
        return
    if not fastener.predrilled:
        _check_without_predrilling(fastener, part)
    if material.kind == "clt":
        check_gaps(fastener, part)
    least = max(rules.withdrawal.least_angle, fastener.screw.numbers.get("min_angle", 0))
    if part.clt_edge:
        if rules.clt.edge is None:
            sheet.outside(_("The assessment does not cover the edge of CLT"), fastener.cite(rules.withdrawal))
    elif alpha < least:
        reason = _(
            "The screw stands at {alpha:.4g}° to the grain of the {role} member, and needs {least:g}°",
            alpha=float(alpha),
            role=_(part.role),
            least=least,
        )
        sheet.outside(reason, fastener.cite(rules.withdrawal))
    elif part.end_grain:
        kinds = rules.materials.only.get(fastener.screw.product, rules.withdrawal.end_grain_kinds)
        if kinds and material.kind not in kinds:
            reason = _("The assessment does not cover the end grain of {material}", material=material.name)
            sheet.outside(reason, fastener.cite(rules.withdrawal))


def _check_without_predrilling(fastener: Fastener, part: Part) -> None:
    sheet, rules, material = fastener.sheet, fastener.rules, part.material
    own = rules.predrilling.carbon_above if fastener.screw.steel == "carbon" else None
    if material.kind in HARDWOOD or part.densest > (own or PREDRILL_ABOVE):
        source = fastener.cite(rules.predrilling) if own else "EN 1995-1-1 8.3.1.1(2)"
        sheet.outside(_("{material} must be pre-drilled", material=material.name), source)
    species = rules.species
    other_wood = material.kind in SOFTWOOD and part.species not in WHITEWOOD
    if species and other_wood and fastener.d >= species.from_diameter and not fastener.drills:
        reason = _("From d = {d:g} mm, only spruce, pine and fir may go without pre-drilling", d=species.from_diameter)
        sheet.outside(reason, fastener.cite(species))
