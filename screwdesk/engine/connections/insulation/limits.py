"""What the assessment covers, and the sizes and distances that it demands."""

from screwdesk.engine.calculation.results import Interpretation, Limit
from screwdesk.engine.calculation.sheet import OutsideScope
from screwdesk.engine.connections.insulation.distances import require_distances
from screwdesk.engine.connections.insulation.geometry import Geometry
from screwdesk.engine.connections.insulation.inputs import Insulation
from screwdesk.engine.eta import scope, sizes
from screwdesk.engine.eta.fastener import NOT_COVERED, Fastener
from screwdesk.engine.eta.insulation import buckling_table, insulation_rule
from screwdesk.engine.parts.assessment import InsulationRule
from screwdesk.language import _

SPACING = Limit("spacing", "e_s", "Spacing of the screws", upper=True)
SUCTION_SPACING = Limit("suction-spacing", "e_w", "Spacing of the suction screws", upper=True)
OWN_WIDEST_SPACING = 1750

WIDEST_SPACING = Interpretation(
    "Widest spacing through insulation",
    "Where an assessment sets none, ScrewDesk keeps the 1.75 m that the others set.",
)
SHEATHING = Interpretation(
    "Sheathing under insulation", "It holds no thread and does not brace the screw: it adds to the free length."
)


def check_scope(roof: Insulation, shape: Geometry, fastener: Fastener) -> None:
    """Raises `OutsideScope` where there is nothing that could be computed."""
    sheet, rule, layer = fastener.sheet, insulation_rule(fastener), roof.insulation
    source = fastener.cite(rule)
    if rule.reading:
        sheet.interpret(Interpretation(source, rule.reading))
    if rule.named_products and roof.screw.product not in rule.named_products:
        text = _(
            "{assessment} names only {products} for fixing insulation. Confirm {product} with its maker.",
            assessment=roof.screw.assessment.number,
            products=", ".join(rule.named_products),
            product=roof.screw.product,
        )
        sheet.note(text)
    if roof.sheathing:
        sheet.interpret(SHEATHING)
    if rule.without_predrilling and roof.predrilled:
        sheet.outside(_("Screws through insulation must be driven without pre-drilling"), source, NOT_COVERED)
    if rule.thickest and layer.thickness > rule.thickest:
        sheet.outside(_("The insulation may be at most {most:g} mm thick", most=rule.thickest), source)
    if rule.battens and fastener.d > (thickest := max(size.up_to_d for size in rule.battens)):
        sheet.outside(_("Screws through insulation may be at most {most:g} mm thick", most=thickest), source)
    flattest = min(path.angle for path in shape.paths)
    if flattest < rule.least_angle:
        sheet.outside(_("The screws need at least {least:g}° to the rafter's grain", least=rule.least_angle), source)
    scope.check_head_member(fastener, shape.batten, flattest)
    scope.check_point_member(fastener, shape.rafter, flattest)
    if roof.pattern.alternating:
        _check_alternating(roof, fastener, rule)
        return
    if rule.least_stress and (layer.sigma_10 or 0) < rule.least_stress:
        reason = _("Insulation that bears needs a stress σ_10% of at least {least:g} N/mm²", least=rule.least_stress)
        sheet.outside(reason, source)
    if roof.pattern.arrangement == "perpendicular" and rule.perpendicular is None:
        raise fastener.uncovered(
            _("The assessment does not cover perpendicular screws in shear across insulation"), rule
        )
    if roof.pattern.angle == 90 and roof.pitch:
        raise OutsideScope(_("The tension of a screw at 90° holds nothing on a slope: incline the screws"), source)


def _check_alternating(roof: Insulation, fastener: Fastener, rule: InsulationRule) -> None:
    if rule.alternating is None:
        raise fastener.uncovered(_("The assessment does not cover alternating screws"), rule)
    source = fastener.cite(rule.alternating)
    buckling_table(fastener, rule.alternating)
    if roof.batten.is_panel:
        raise OutsideScope(_("Alternating screws need a counter batten, not a panel"), source)
    if roof.pattern.angle == roof.pattern.compression_angle == 90:
        raise OutsideScope(_("Two screws at 90° form no truss: incline at least one of them"), source)
    if roof.screw.thread == "double" and "head_thread_length" not in roof.screw.numbers:
        raise OutsideScope(_("Alternating screws hold by the thread under the head: enter its length"), source)
    if roof.insulation.sigma_10 or roof.insulation.modulus:
        fastener.sheet.note(
            _("Under alternating screws the insulation bears nothing, whatever its stress and modulus.")
        )


def widest_spacing(fastener: Fastener) -> tuple[float, str]:
    rule = insulation_rule(fastener)
    if rule.widest_spacing:
        return rule.widest_spacing, fastener.cite(rule)
    fastener.sheet.interpret(WIDEST_SPACING)
    return OWN_WIDEST_SPACING, scope.OWN_LIMIT


def require_sizes(roof: Insulation, shape: Geometry, fastener: Fastener, spacing: float) -> None:
    sheet, rule, batten, rafter = fastener.sheet, insulation_rule(fastener), shape.batten, shape.rafter
    source = fastener.cite(rule)
    widest, widest_source = widest_spacing(fastener)
    sheet.limit(SPACING, batten.role, widest, spacing, widest_source)
    if roof.pattern.suction_spacing:
        sheet.limit(SUCTION_SPACING, batten.role, widest, roof.pattern.suction_spacing, widest_source)
    if roof.batten.is_panel:
        sheet.limit(sizes.THICKNESS, batten.role, rule.panel_thickness, batten.thickness, source)
    elif fitting := [size for size in rule.battens if size.up_to_d >= fastener.d]:
        least = min(fitting, key=lambda size: size.up_to_d)
        sheet.limit(sizes.THICKNESS, batten.role, least.thickness, batten.thickness, source)
        sheet.limit(sizes.WIDTH, batten.role, least.width, batten.width, source)
    if rule.rafter_width:
        sheet.limit(sizes.WIDTH, rafter.role, rule.rafter_width * fastener.d, rafter.width, source)
    sizes.require_thickness(fastener, batten)
    sizes.require_thickness(fastener, rafter)
    require_distances(roof, shape, fastener, spacing)
    for path in shape.paths:
        hold = rafter._replace(role=path.member)
        sheet.limit(sizes.PENETRATION, hold.role, rule.least_thread, path.rafter_thread, source)
        angle = sheet.given(path.angle, path.symbol, "°")
        sizes.require_penetration(fastener, hold, path.rafter_thread, angle)
        if roof.pattern.alternating and path is not shape.suction:  # these hold by their thread alone
            sizes.require_penetration(fastener, batten, path.batten_thread, angle)
