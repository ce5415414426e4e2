"""Spacings, end and edge distances in one member, by the sets that an assessment allows."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from screwdesk.engine.calculation.results import Interpretation, Limit, Requirement
from screwdesk.engine.calculation.trace import cos, maximum, sin
from screwdesk.engine.ec5 import spacing as ec5
from screwdesk.engine.eta.distances import along_grain, clt_set, least_distances
from screwdesk.engine.eta.fastener import Fastener
from screwdesk.engine.eta.sizes import THICKNESS, WIDTH
from screwdesk.engine.parts.assessment import AxialSpacing
from screwdesk.engine.parts.materials import BOARDS
from screwdesk.engine.parts.members import Part
from screwdesk.language import _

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


class Layout(NamedTuple):
    """The distances that a pattern has in one member. None stands for no neighbour, or no end.

    An edge is infinitely far where a panel runs on.
    """

    a1: float | None
    a2: float | None
    end: float | None
    edges: tuple[float, float]  # to the right and to the left, looking along the grain towards the end


def require_for_shear(
    fastener: Fastener,
    part: Part,
    layout: Layout,
    force_angle: float | None,
    load: str,
    cover_factor: float = 1,
    holds_point: bool = False,
) -> None:
    """`force_angle` is that of the screws' push on the member, anticlockwise from the way to its end.

    None stands for every direction, as under a moment. `cover_factor` reduces a₁ and a₂ under a panel or a plate. A
    board has spacings of its own only if it `holds_point`.
    """
    sheet = fastener.sheet
    if force_angle is None:
        least, source = least_distances(fastener, part, 1, 1, cover_factor)
        end_loaded, edges_loaded = True, (True, True)
    else:
        alpha = sheet.given(acute(force_angle), "α", "°", "Angle from force to grain")
        least, source = least_distances(fastener, part, cos(alpha), sin(alpha), cover_factor)
        to_left = sin(force_angle)
        end_loaded, edges_loaded = cos(force_angle) > 0, (to_left < 0, to_left > 0)
    a4, source = _unloaded_edge(fastener, part, layout, least.a4, source)
    if holds_point or part.material.kind not in BOARDS:
        if layout.a1 is not None:
            sheet.require(Requirement(A1, part.role, least.a1, layout.a1, source, load))
        if layout.a2 is not None:
            sheet.require(Requirement(A2, part.role, least.a2, layout.a2, source, load))
    if layout.end is not None:
        a3 = least.a3_loaded if end_loaded else least.a3
        sheet.require(Requirement(A3, part.role, a3, layout.end, source, load))
    for edge, loaded in zip(layout.edges, edges_loaded, strict=True):
        if edge < math.inf:
            sheet.require(Requirement(A4, part.role, least.a4_loaded if loaded else a4, edge, source, load))
        if not loaded and a4 <= edge < least.a4:
            _demand_far_ends(fastener, part)


def require_in_end_grain(
    fastener: Fastener, part: Part, layout: Layout, force_angles: Sequence[float], load: str
) -> None:
    """Every distance runs across the grain. The layout's end is the nearer of the two faces that it has no edge for."""
    sheet = fastener.sheet
    least, source = least_distances(fastener, part, 0, 1)
    for spacing in (layout.a1, layout.a2):
        if spacing is not None:
            sheet.require(Requirement(A2, part.role, least.a2, spacing, source, load))
    sides = (
        (layout.edges[0], any(sin(angle) < 0 for angle in force_angles)),
        (layout.edges[1], any(sin(angle) > 0 for angle in force_angles)),
        (layout.end, any(map(cos, force_angles))),
    )
    for edge, loaded in sides:
        if edge is not None:
            sheet.require(Requirement(A4, part.role, least.a4_loaded if loaded else least.a4, edge, source, load))


def _unloaded_edge(fastener: Fastener, part: Part, layout: Layout, a4: float, source: str) -> tuple[float, str]:
    """3 d is enough where the assessment allows it, far from the next screw and the end."""
    rule = fastener.rules.spacing
    room = min(math.inf if each is None else each for each in (layout.a1, layout.end))
    far = rule.edge_3d and room >= along_grain(part, 25 * fastener.d)
    if far and part.material.kind not in BOARDS and not clt_set(fastener, part):
        return 3 * fastener.d, f"{fastener.cite(rule)}; {ec5.TABLE_8_2}"
    return a4, source


def _demand_far_ends(fastener: Fastener, part: Part) -> None:
    text = _(
        "In the {role} member, every screw must stand at least {least:g} mm from the ends and from the next screw "
        "along the grain, since its edge distance rests on that.",
        role=_(part.role),
        least=along_grain(part, 25 * fastener.screw.d),
    )
    fastener.sheet.condition(text)


def require_for_axial_load(
    fastener: Fastener,
    part: Part,
    layout: Layout,
    load: str = "",
    cover_factor: float = 1,
    further_sets: tuple[AxialSpacing, ...] = (),
    thickness: Limit = THICKNESS,
    holds_point: bool = False,
) -> None:
    """Record the set that the layout meets, or else the one that it comes closest to.

    `thickness` names the size that a set demands along the screw.
    """
    fastener.sheet.interpret(AXIAL_SETS)
    least, source = least_distances(fastener, part, 1, 1, cover_factor)
    a4, source = _unloaded_edge(fastener, part, layout, least.a4, source)
    in_board = part.material.kind in BOARDS
    wanted = layout._replace(a1=None, a2=None) if in_board and not holds_point else layout
    sets = [_requirements(part, wanted, least.a1, least.a2, least.a3, a4, source, load)]
    if not in_board and not part.clt_edge:
        allowed, product = (*further_sets, *fastener.rules.axial_spacings), fastener.screw.product
        sets += [
            _axial_set(fastener, part, layout, each, load, thickness)
            for each in allowed
            if fastener.predrilled or not each.needs_drilling or (fastener.drills and product in each.tips_of)
        ]
    nearest = min(sets, key=lambda each: (_shortfall(each), each is sets[0] and min(layout.edges) < least.a4))
    if nearest is sets[0] and a4 <= min(layout.edges) < least.a4:
        _demand_far_ends(fastener, part)
    for requirement in nearest:
        fastener.sheet.require(requirement if requirement.ok else _with_least_of(sets, requirement))


def _with_least_of(sets: list[list[Requirement]], unmet: Requirement) -> Requirement:
    asked = (next((float(each.required) for each in one if each.limit is unmet.limit), 0.0) for one in sets)
    return unmet._replace(in_any_set=min(asked))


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
    return sum(each.shortfall for each in requirements if not each.ok)


def _requirements(
    part: Part, layout: Layout, a1: float, a2: float, end: float, edge: float, source: str, load: str
) -> list[Requirement]:
    wanted = ((A1, a1, layout.a1), (A2, a2, layout.a2), (A3, end, layout.end), (A4, edge, min(layout.edges)))
    return [
        Requirement(limit, part.role, least, has, source, load)
        for limit, least, has in wanted
        if has is not None and has < math.inf
    ]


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
    a1, end = along_grain(part, rule.a1 * d), along_grain(part, rule.end * d)
    requirements = _requirements(part, layout, a1, a2, end, rule.edge * d, source, load)
    requirements.append(Requirement(thickness, part.role, rule.thickness * d, part.thickness, source, load))
    if rule.width:
        width = maximum(rule.width * d, rule.least_width) if rule.least_width else rule.width * d
        requirements.append(Requirement(WIDTH, part.role, width, part.width, source, load))
    return requirements
