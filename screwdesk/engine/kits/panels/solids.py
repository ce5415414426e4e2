"""A few bays of a line between panels, in space."""

import math

from screwdesk.engine.kits.lines import BAYS_SHOWN, LinePattern
from screwdesk.engine.solids.space import Step, Vector, X, every

MOST_LAID = 60  # screws that stand closer than this allows fail by their spacing


def bays(pattern: LinePattern, length: float, ways: int = 1, along: Vector = X, overlap: float = 0) -> Step:
    """Of the screws that lean one of these `ways`. Screws that are up to `overlap` apart may meet, so more are laid."""
    wanted = max(BAYS_SHOWN + 1, min(math.ceil(overlap / pattern.spacing) + 4, MOST_LAID) if overlap else 0)
    return every(min(pattern.places(length, ways), wanted) // ways, ways * pattern.spacing, along)
