"""A plate in bearing, tension, shear and block tearing, and under its heads. Forces are in N, and not negative."""

import math

from screwdesk.engine.calculation.results import Check, Interpretation
from screwdesk.engine.calculation.sheet import Sheet, against
from screwdesk.engine.calculation.trace import cite, maximum, minimum, step
from screwdesk.engine.ec5 import plate as ec3
from screwdesk.engine.ec5.normal_stress import net_modulus
from screwdesk.engine.eta.fastener import Fastener
from screwdesk.engine.kits.plate.holes import Plate, countersink, hole_length, hole_width, seat_diameter
from screwdesk.language import _

BEARING = Interpretation(
    "The plate in bearing",
    "The screw bears with its core. The smallest edge distance and spacing count for every screw and every direction. "
    "Holes are taken as 1.1 d unless their diameter is given.",
)
WITHOUT_YIELD = Interpretation(
    "A steel without a yield strength", "It is checked for fracture alone, in shear with f_u/(√3 γ_M2)."
)
BLOCKS = Interpretation(
    "Block tearing of a plate",
    "The weakest of three blocks counts: between the outer rows, outside them, and from one outer row to the edge "
    "beyond the other. A single row tears out hole by hole, which the check in bearing covers.",
)


def bearing(fastener: Fastener, plate: Plate, load: str, force: float) -> Check:
    """`force` may act in any direction in the plate's plane, and all screws share it."""
    sheet, layout, d_0 = fastener.sheet, plate.layout, hole_length(fastener, plate)
    sheet.interpret(BEARING)
    edges = [each for each in (*layout.edges, layout.end) if each is not None]
    spacings = [each for each in (layout.a1, layout.a2 and layout.a2 - plate.stagger) if each is not None]
    edge = sheet.given(min(edges), "e", "mm", "Least edge distance in the plate")
    spacing = sheet.given(min(spacings), "p", "mm", "Least spacing in the plate") if spacings else None
    k_1, alpha_b = ec3.across_factor(edge, spacing, d_0), ec3.along_factor(edge, spacing, d_0)
    t, capacity = _thickness(sheet, plate), 0.0
    if depth := countersink(fastener, plate):
        t = step(t - minimum(depth, t) / 2, "t_b", "mm", "Thickness in bearing", ec3.BEARING)
    if k_1 > 0:
        if min(plate.rows, plate.per_row) == 1:
            alpha_b = ec3.in_single_row(alpha_b, k_1)
        f_u, d_i = sheet.strength(plate.part.material, "f_u"), fastener.value("d_i")
        capacity = ec3.bearing(_count(sheet, plate), k_1, alpha_b, f_u, d_i, t, sheet.factor("gamma_m2"))
    cure = _("Take a thicker plate, or give the holes more room.")
    return against("plate-bearing", _("Plate in bearing"), load, force, capacity, ec3.BEARING, cure=cure)


def tension(fastener: Fastener, plate: Plate, load: str, force: float) -> Check:
    """`force` acts along the plate."""
    sheet, material = fastener.sheet, plate.part.material
    t, f_u = _thickness(sheet, plate), sheet.strength(material, "f_u")
    limits = [ec3.net_tension(_net_width(fastener, plate), t, f_u, sheet.factor("gamma_m2"))]
    if material.f_y:
        f_y = sheet.strength(material, "f_y")
        limits.append(ec3.gross_tension(_width(sheet, plate), t, f_y, sheet.factor("gamma_m0")))
    else:
        sheet.interpret(WITHOUT_YIELD)
    capacity = step(minimum(*limits), "N_t,Rd", "N", "The plate in tension", ec3.TENSION)
    return against("plate-tension", _("Plate in tension"), load, force, capacity, ec3.TENSION, cure=_more_steel())


def shear(fastener: Fastener, plate: Plate, load: str, force: float) -> Check:
    """`force` acts across the plate, in its plane."""
    sheet = fastener.sheet
    capacity = _net_width(fastener, plate) * _thickness(sheet, plate) * _shear_strength(sheet, plate)
    capacity = step(capacity, "V_Rd", "N", "The plate in shear", ec3.SHEAR)
    return against("plate-shear", _("Plate in shear"), load, force, capacity, ec3.SHEAR, cure=_more_steel())


def compression(fastener: Fastener, plate: Plate, load: str, force: float) -> Check:
    """Of its whole section, without buckling."""
    sheet = fastener.sheet
    capacity = _width(sheet, plate) * _thickness(sheet, plate) * _limit_stress(sheet, plate)
    capacity, title = (
        step(capacity, "N_c,Rd", "N", "The plate in compression", ec3.COMPRESSION),
        _("Plate in compression"),
    )
    return against("plate-compression", title, load, force, capacity, ec3.COMPRESSION, cure=_more_steel())


def bending(fastener: Fastener, plate: Plate, load: str, moment: float, force: float) -> Check:
    """In its plane, with `force` along it. Elastic, on the net section."""
    sheet, width, d_0 = fastener.sheet, plate.part.width, float(hole_width(fastener, plate))
    holes = [plate.layout.edges[0] + row * (plate.layout.a2 or 0) - width / 2 for row in range(plate.rows)]
    t, net, modulus = _thickness(sheet, plate), _net_width(fastener, plate), 0.0
    if net:
        sum_y2 = sheet.given(sum(y**2 + d_0**2 / 12 for y in holes), "Σy²", "mm²", "Holes from the axis")
        shift = sheet.given(d_0 * abs(sum(holes)) / float(net), "e_net", "mm", "Centroid from the axis")
        modulus = net_modulus(t, _width(sheet, plate), hole_width(fastener, plate), sum_y2, net, shift)
    title, cure = _("Plate in bending"), _more_steel()
    if modulus <= 0:
        return against("plate-bending", title, load, moment, 0, ec3.BENDING, unit="Nmm", cure=cure)
    stress = step(moment / modulus + force / (net * t), "σ_Ed", "N/mm²", "At the plate's edge", ec3.BENDING)
    return against(
        "plate-bending", title, load, stress, _limit_stress(sheet, plate), ec3.BENDING, unit="N/mm²", cure=cure
    )


def block_tearing(fastener: Fastener, plate: Plate, load: str, force: float) -> Check | None:
    """`force` pushes the screws towards the plate's end. Nothing where no block can tear out."""
    sheet, (a1, a2, end, edges) = fastener.sheet, plate.layout
    if end is None or a2 is None:
        return None
    sheet.interpret(BLOCKS)
    given, d_0, l_0 = sheet.given, hole_width(fastener, plate), hole_length(fastener, plate)
    side = given(end, "e_1", "mm", "End distance in the plate") - l_0 / 2
    if a1 is not None:
        per_row = given(plate.per_row, "n_1", "", "Holes per row")
        side += (per_row - 1) * (given(a1, "p_1", "mm", "Spacing along the plate") - l_0)
    side = step(maximum(side, 0), "L_nv", "mm", "Net length of one side", ec3.BLOCK_TEARING)
    between = (_rows(sheet, plate) - 1) * (given(a2, "p_2", "mm", "Spacing across the plate") - d_0)
    near = given(min(edges), "e_2,min", "mm", "Smaller edge distance in the plate") - d_0 / 2
    far = given(max(edges), "e_2,max", "mm", "Larger edge distance in the plate") - d_0 / 2
    t, f_u = _thickness(sheet, plate), sheet.strength(plate.part.material, "f_u")
    steel = (t, f_u, sheet.factor("gamma_m2"), _shear_strength(sheet, plate))
    blocks = (
        cite(ec3.block_tearing(maximum(across, 0), along, *steel), index=index)
        for index, across, along in (("1", between, 2 * side), ("2", near + far, 2 * side), ("3", between + near, side))
    )
    capacity = step(minimum(*blocks), "V_eff,Rd", "N", "The weakest block", ec3.BLOCK_TEARING)
    cure = _("Take a thicker plate, or move the holes from its end and edges.")
    return against("plate-tearing", _("Plate in block tearing"), load, force, capacity, ec3.BLOCK_TEARING, cure=cure)


def punching(fastener: Fastener, plate: Plate, load: str, force: float) -> Check:
    """`force` acts along the screws, and all share it."""
    sheet = fastener.sheet
    n, pi, t = _count(sheet, plate), sheet.given(math.pi, "π"), _thickness(sheet, plate)
    f_u = sheet.strength(plate.part.material, "f_u")
    capacity = ec3.punching(n, pi, seat_diameter(fastener), t, f_u, sheet.factor("gamma_m2"))
    cure = _("Take a thicker plate, wider heads or washers.")
    return against("plate-punching", _("Heads through the plate"), load, force, capacity, ec3.BEARING, cure=cure)


def _more_steel() -> str:
    return _("Take a thicker or wider plate, or a stronger steel.")


def _thickness(sheet: Sheet, plate: Plate) -> float:
    return sheet.given(plate.part.thickness, "t", "mm", "Thickness of the plate")


def _width(sheet: Sheet, plate: Plate) -> float:
    return sheet.given(plate.part.width, "b", "mm", "Width of the plate")


def _rows(sheet: Sheet, plate: Plate) -> float:
    return sheet.given(plate.rows, "m_1", "", "Rows of holes")


def _count(sheet: Sheet, plate: Plate) -> float:
    return sheet.given(plate.rows * plate.per_row, "n", "", "Number of screws")


def _net_width(fastener: Fastener, plate: Plate) -> float:
    net = _width(fastener.sheet, plate) - _rows(fastener.sheet, plate) * hole_width(fastener, plate)
    return step(net if net > 0 else 0.0, "b_net", "mm", "Net width of the plate", ec3.TENSION)


def _strength_and_factor(sheet: Sheet, plate: Plate) -> tuple[float, float]:
    material = plate.part.material
    if material.f_y:
        return sheet.strength(material, "f_y"), sheet.factor("gamma_m0")
    sheet.interpret(WITHOUT_YIELD)
    return sheet.strength(material, "f_u"), sheet.factor("gamma_m2")


def _shear_strength(sheet: Sheet, plate: Plate) -> float:
    return ec3.shear_strength(*_strength_and_factor(sheet, plate), sheet.given(math.sqrt(3), "√3"))


def _limit_stress(sheet: Sheet, plate: Plate) -> float:
    strength, gamma_m = _strength_and_factor(sheet, plate)
    return step(strength / gamma_m, "f_d", "N/mm²", "Design strength of the plate")
