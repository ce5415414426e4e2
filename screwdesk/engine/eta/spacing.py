"""Spacings, end and edge distances in one member, by the sets that an assessment allows."""

import math
from typing import NamedTuple

from screwdesk.engine.calculation.results import Interpretation, Limit, Requirement
from screwdesk.engine.calculation.trace import cos, maximum, sin
from screwdesk.engine.ec5 import spacing as ec5
from screwdesk.engine.ec5.spacing import Distances
from screwdesk.engine.eta.fastener import Fastener
from screwdesk.engine.eta.sizes import THICKNESS, WIDTH
from screwdesk.engine.parts.assessment import AxialSpacing, CltSpacing
from screwdesk.engine.parts.materials import BOARDS
from screwdesk.engine.parts.members import Part

A1 = Limit("a1", "a_1", "Spacing along the grain")
A2 = Limit("a2", "a_2", "Spacing across the grain")
A3 = Limit("a3", "a_3", "End distance")
A4 = Limit("a4", "a_4", "Edge distance")
CLT_PENETRATION = Limit("edge-penetration", "t_pen", "Penetration in the edge of CLT")

AXIAL_SETS = Interpretation(
    "Distances under axial load alone",
    "The screws pass when they meet any one complete set that their assessment allows. Table 8.2 is then read with its "
    "largest spacings and its unloaded ends and edges.",
)
IN_BOARDS = Interpretation(
    "Distances in boards",
    "Boards other than plywood keep the end and edge distances of Table 8.2, from its column for light timber.",
)
OWN_SPACINGS = Interpretation(
    "An incomplete table of spacings",
    "The assessment's own a₁, a₂ and loaded end are used up to a density of 420 kg/m³, and Table 8.2 for the rest. "
    "Under a panel or a plate they shrink as those of Table 8.2 do.",
)
THIN_CLT = Interpretation(
    "Distances in CLT",
    "The set for CLT holds from a thickness of 10 d. In a thinner panel's face, Table 8.2 holds instead.",
)


class Layout(NamedTuple):
    """The distances that a pattern has in one member. None stands for no neighbour, or no end."""

    a1: float | None
    a2: float | None
    end: float | None
    edges: tuple[float, float]  # to the right and to the left, looking along the grain towards the end


def require_for_shear(
    fastener: Fastener, part: Part, layout: Layout, force_angle: float, load: str, cover_factor: float = 1
) -> None:
    """`force_angle` is that of the screws' push on the member, anticlockwise from the way to its end.

    `cover_factor` reduces a₁ and a₂ under a panel or a plate.
    """
    sheet = fastener.sheet
    alpha = sheet.given(acute(force_angle), "α", "°", "Angle from force to grain")
    least, source = _distances(fastener, part, layout, cos(alpha), sin(alpha), cover_factor)
    to_left = sin(force_angle)
    right, left = layout.edges
    if part.material.kind not in BOARDS:
        if layout.a1 is not None:
            sheet.require(Requirement(A1, part.role, least.a1, layout.a1, source, load))
        if layout.a2 is not None:
            sheet.require(Requirement(A2, part.role, least.a2, layout.a2, source, load))
    if layout.end is not None:
        a3 = least.a3_loaded if cos(force_angle) > 0 else least.a3
        sheet.require(Requirement(A3, part.role, a3, layout.end, source, load))
    sheet.require(Requirement(A4, part.role, least.a4_loaded if to_left < 0 else least.a4, right, source, load))
    sheet.require(Requirement(A4, part.role, least.a4_loaded if to_left > 0 else least.a4, left, source, load))


def require_for_axial_load(
    fastener: Fastener,
    part: Part,
    layout: Layout,
    load: str = "",
    cover_factor: float = 1,
    further_sets: tuple[AxialSpacing, ...] = (),
    thickness: Limit = THICKNESS,
) -> None:
    """Record the set that the layout meets, or else the one that it comes closest to.

    `thickness` names the size that a set demands along the screw.
    """
    fastener.sheet.interpret(AXIAL_SETS)
    least, source = _distances(fastener, part, layout, 1, 1, cover_factor)
    in_board = part.material.kind in BOARDS
    wanted = layout._replace(a1=None, a2=None) if in_board else layout
    sets = [_requirements(part, wanted, least.a1, least.a2, least.a3, least.a4, source, load)]
    if not in_board and not part.clt_edge:
        allowed, product = (*further_sets, *fastener.rules.axial_spacings), fastener.screw.product
        sets += [
            _axial_set(fastener, part, layout, each, load, thickness)
            for each in allowed
            if fastener.predrilled or not each.needs_drilling or (fastener.drills and product in each.tips_of)
        ]
    for requirement in min(sets, key=_shortfall):
        fastener.sheet.require(requirement if requirement.ok else requirement._replace(of_nearest_set=True))


def require_clt_edge(fastener: Fastener, part: Part, penetration: float) -> None:
    """The panel's thickness, which is the member's width here, and the screw's length in it."""
    if part.clt_edge and (rule := fastener.rules.clt.edge):
        fastener.sheet.limit(WIDTH, part.role, 10 * fastener.d, part.width, fastener.cite(rule))
        fastener.sheet.limit(CLT_PENETRATION, part.role, 10 * fastener.d, penetration, fastener.cite(rule))


def acute(angle: float) -> float:
    """The angle between two lines, from 0° to 90°."""
    angle %= 180
    return min(angle, 180 - angle)


def _shortfall(requirements: list[Requirement]) -> float:
    return sum(-each.margin / max(float(each.required), 1) for each in requirements if not each.ok)


def _requirements(
    part: Part, layout: Layout, a1: float, a2: float, end: float, edge: float, source: str, load: str
) -> list[Requirement]:
    wanted = ((A1, a1, layout.a1), (A2, a2, layout.a2), (A3, end, layout.end), (A4, edge, min(layout.edges)))
    return [Requirement(limit, part.role, least, has, source, load) for limit, least, has in wanted if has is not None]


def _axial_set(
    fastener: Fastener, part: Part, layout: Layout, rule: AxialSpacing, load: str, thickness: Limit
) -> list[Requirement]:
    d, source = fastener.d, fastener.cite(rule)
    a2 = rule.a2 * d
    if rule.a2_reduced is not None and layout.a1 is not None and layout.a1 > rule.a1 * d:
        a1 = fastener.sheet.given(layout.a1, "a_1", "mm", "Spacing along the grain")
        a2 = maximum(rule.a2_reduced * d, 25 * d**2 / a1)
    elif rule.a2_reduced is not None and layout.a1 is None:
        a2 = rule.a2_reduced * d
    a1, end = _along_grain(part, rule.a1 * d), _along_grain(part, rule.end * d)
    requirements = _requirements(part, layout, a1, a2, end, rule.edge * d, source, load)
    requirements.append(Requirement(thickness, part.role, rule.thickness * d, part.thickness, source, load))
    if rule.width:
        width = maximum(rule.width * d, rule.least_width) if rule.least_width else rule.width * d
        requirements.append(Requirement(WIDTH, part.role, width, part.width, source, load))
    return requirements


def _along_grain(part: Part, distance: float) -> float:
    return 1.5 * distance if part.species.startswith("douglas") else distance


def _distances(
    fastener: Fastener, part: Part, layout: Layout, along: float, across: float, cover_factor: float
) -> tuple[Distances, str]:
    if part.material.kind in BOARDS:
        least = ec5.nails(fastener.d, along, across, fastener.predrilled, dense=False)
        if part.material.kind == "plywood":
            return ec5.in_plywood(least, fastener.d, along, across), ec5.PLYWOOD
        fastener.sheet.interpret(IN_BOARDS)
        return least, ec5.TABLE_8_2
    if clt := _clt_set(fastener, part):
        multiples = (clt.a1, clt.a2, clt.a3_loaded, clt.a3, clt.a4_loaded, clt.a4)
        least, source = Distances(*(each * fastener.d for each in multiples)), fastener.cite(clt)
    else:
        least, source = _in_timber(fastener, part, layout, along, across)
        if cover_factor != 1:
            least = least._replace(a1=cover_factor * least.a1, a2=cover_factor * least.a2)
    if part.species.startswith("douglas"):
        a1, a3_loaded, a3 = (_along_grain(part, each) for each in (least.a1, least.a3_loaded, least.a3))
        least = least._replace(a1=a1, a3_loaded=a3_loaded, a3=a3)
    return least, source


def _clt_set(fastener: Fastener, part: Part) -> CltSpacing | None:
    if part.material.kind != "clt":
        return None
    fastener.sheet.interpret(THIN_CLT)
    if part.clt_edge:
        return fastener.rules.clt.edge
    return fastener.rules.clt.face if part.thickness >= 10 * fastener.d else None


def _in_timber(fastener: Fastener, part: Part, layout: Layout, along: float, across: float) -> tuple[Distances, str]:
    d, rule, predrilled = fastener.d, fastener.rules.spacing, fastener.predrilled
    dense = (part.material.rho_k or 0) > ec5.LIGHT_TIMBER
    least, source = ec5.nails(d, along, across, predrilled, dense), ec5.TABLE_8_2
    if (own := rule.own) and not predrilled and not dense:
        fastener.sheet.interpret(OWN_SPACINGS)
        least = least._replace(a1=own.a1 * d, a2=own.a2 * d, a3_loaded=own.a3_loaded * d)
        source = f"{fastener.cite(own)}; {ec5.TABLE_8_2}"
    if rule.thin_member_end and not predrilled and d >= 8 and part.thickness < 5 * d:
        end = rule.thin_member_end * d
        least = least._replace(a3_loaded=maximum(least.a3_loaded, end), a3=maximum(least.a3, end))
        source = f"{fastener.cite(rule)}; {ec5.TABLE_8_2}"
    room = min(math.inf if each is None else each for each in (layout.a1, layout.end))
    if rule.edge_3d and room >= _along_grain(part, 25 * d):
        least = least._replace(a4=3 * d)
        source = f"{fastener.cite(rule)}; {ec5.TABLE_8_2}"
    return least, source
