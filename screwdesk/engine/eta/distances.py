"""The least distances of screws in shear: Table 8.2, and what an assessment changes in it."""

from screwdesk.engine.calculation.results import Interpretation
from screwdesk.engine.calculation.trace import maximum
from screwdesk.engine.ec5 import spacing as ec5
from screwdesk.engine.ec5.spacing import Distances
from screwdesk.engine.eta.fastener import Fastener
from screwdesk.engine.parts.assessment import CltSpacing
from screwdesk.engine.parts.materials import BOARDS
from screwdesk.engine.parts.members import Part

IN_BOARDS = Interpretation(
    "Distances in boards",
    "Boards other than plywood keep the end and edge distances of Table 8.2, from its column for light timber.",
)
OWN_SPACINGS = Interpretation(
    "An incomplete table of spacings",
    "The assessment's own a₁, a₂ and loaded end are used up to a density of 420 kg/m³, and Table 8.2 for the rest. "
    "Its own do not shrink under a panel or a plate.",
)
THIN_CLT = Interpretation(
    "Distances in CLT",
    "The set for CLT holds from a thickness of 10 d. In a thinner panel's face, Table 8.2 holds instead.",
)


def along_grain(part: Part, distance: float) -> float:
    return 1.5 * distance if part.species.startswith("douglas") else distance


def least_distances(
    fastener: Fastener, part: Part, along: float, across: float, cover_factor: float = 1
) -> tuple[Distances, str]:
    """With their source. `along` and `across` are |cos α| and |sin α| of the angle from force to grain."""
    if part.material.kind in BOARDS:
        least = ec5.nails(fastener.d, along, across, fastener.predrilled, dense=False)
        if part.material.kind == "plywood":
            return ec5.in_plywood(least, fastener.d, along, across), ec5.PLYWOOD
        fastener.sheet.interpret(IN_BOARDS)
        return least, ec5.TABLE_8_2
    if clt := clt_set(fastener, part):
        multiples = (clt.a1, clt.a2, clt.a3_loaded, clt.a3, clt.a4_loaded, clt.a4)
        least, source = Distances(*(each * fastener.d for each in multiples)), fastener.cite(clt)
    else:
        least, source = _in_timber(fastener, part, along, across, cover_factor)
    if part.species.startswith("douglas"):
        a1, a3_loaded, a3 = (along_grain(part, each) for each in (least.a1, least.a3_loaded, least.a3))
        least = least._replace(a1=a1, a3_loaded=a3_loaded, a3=a3)
    return least, source


def clt_set(fastener: Fastener, part: Part) -> CltSpacing | None:
    if part.material.kind != "clt":
        return None
    fastener.sheet.interpret(THIN_CLT)
    if part.clt_edge:
        return fastener.rules.clt.edge
    return fastener.rules.clt.face if part.thickness >= 10 * fastener.d else None


def _in_timber(
    fastener: Fastener, part: Part, along: float, across: float, cover_factor: float
) -> tuple[Distances, str]:
    d, rule, predrilled = fastener.d, fastener.rules.spacing, fastener.predrilled
    dense = part.densest > ec5.LIGHT_TIMBER
    least, source = ec5.nails(d, along, across, predrilled, dense), ec5.TABLE_8_2
    if cover_factor != 1:
        least = least._replace(a1=cover_factor * least.a1, a2=cover_factor * least.a2)
    if (own := rule.own) and not predrilled and not dense:
        fastener.sheet.interpret(OWN_SPACINGS)
        least = least._replace(a1=own.a1 * d, a2=own.a2 * d, a3_loaded=own.a3_loaded * d)
        source = f"{fastener.cite(own)}; {ec5.TABLE_8_2}"
    if rule.thin_member_end and not predrilled and d >= 8 and part.thickness < 5 * d:
        end = rule.thin_member_end * d
        least = least._replace(a3_loaded=maximum(least.a3_loaded, end), a3=maximum(least.a3, end))
        source = f"{fastener.cite(rule)}; {ec5.TABLE_8_2}"
    return least, source
