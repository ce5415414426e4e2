"""How many screws of the rows along the grain act in shear."""

from screwdesk.engine.calculation.results import Interpretation
from screwdesk.engine.calculation.trace import cite, indexed, minimum, step
from screwdesk.engine.ec5 import groups
from screwdesk.engine.ec5.dowel_rows import effective_dowels
from screwdesk.engine.eta.fastener import Fastener

NAILS_UP_TO = 6  # mm
NAIL_AND_BOLT_ROWS = Interpretation(
    "Rows of screws above d = 6 mm",
    "The lower is taken of the rule for nails (8.17) and the rule for bolts (8.34). Stagger lifts only the first.",
)


def effective_in_rows(
    fastener: Fastener, rows: float, per_row: float, a1: float, tag: str = "", staggered: bool = False
) -> float:
    """`staggered` screws stand at least 1 d aside of each other."""
    rule, d = fastener.rules.rows_in_shear, fastener.d
    fastener.sheet.interpret(groups.ROWS)
    if staggered:
        as_nails = rows * per_row
    else:
        as_nails = cite(
            groups.effective_in_shear(rows, per_row, cite(groups.row_exponent(a1, d), index=tag)), index=tag
        )
    if d <= NAILS_UP_TO or (rule and rule.variant == "nail"):
        return as_nails
    fastener.sheet.interpret(NAIL_AND_BOLT_ROWS)
    lower = minimum(as_nails, rows * cite(effective_dowels(per_row, a1, d), index=tag))
    return step(lower, indexed("n_ef,min", tag), "", "Effective number that counts", "EN 1995-1-1 8.7.1(4)")
