"""What the failure of one design says about the others."""

import math
from collections.abc import Mapping
from enum import Enum, auto
from typing import NamedTuple


class Sizes(Enum):
    """The sizes that must fail where one did."""

    THIS = auto()
    TWINS = auto()  # as long, with the same threads and no higher strength, of any product of its family
    WEAKER = auto()  # no longer, with no more thread and no higher strength, of any product of its family
    LONGER = auto()  # of its product
    ANY = auto()  # of its product
    FAMILY = auto()  # all of its maker, diameter, kind of thread and tip, under any washer
    MAKER = auto()
    ALL = auto()


class Grids(Enum):
    """The grids that must fail where one did."""

    THIS = auto()
    FEWER = auto()  # no more screws in all
    SPARSER = auto()  # no more along, and no more rows
    SHORTER = auto()  # no more along, in the same rows
    DENSER = auto()  # no fewer along, and no fewer rows
    LONGER = auto()  # no fewer along, in the same rows
    WIDER = auto()  # the same along, in no fewer rows
    ANY = auto()


class Proof(NamedTuple):
    """What a failed rule proves. An `early` one holds even while the spacings are still too wide for the member."""

    sizes: Sizes = Sizes.THIS
    grids: Grids = Grids.THIS
    early: bool = False
    least_count: float = 0  # grids with fewer screws fail too
    up_to: float = -math.inf  # so do those in its rows that have more along, up to this
    shortest: float = 0  # it says nothing of weaker screws below this length

    @property
    def more_screws_help(self) -> bool:
        return self.grids in (Grids.FEWER, Grids.SPARSER) or self.least_count > 0


CROWDED = Proof(Sizes.ANY, Grids.DENSER)
CROWDED_AT_THIS_SIZE = Proof(Sizes.THIS, Grids.DENSER)
TOO_SHORT = Proof(Sizes.WEAKER, Grids.ANY, early=True)
TOO_LONG = Proof(Sizes.LONGER, Grids.ANY, early=True)
TOO_FEW = Proof(Sizes.WEAKER, Grids.FEWER, early=True)  # and twice the screws carry no more than twice as much
TOO_SPARSE = Proof(Sizes.WEAKER, Grids.SPARSER, early=True)
HOLES_TAKE_TIMBER = Proof(Sizes.THIS, Grids.DENSER, early=True)
HOPELESS = Proof(Sizes.ANY, Grids.ANY, early=True)
NO_SCREW_HELPS = Proof(Sizes.ALL, Grids.ANY, early=True)  # for a check that is the same in every design

DISTANCES = ("a1", "a2", "a3", "a4", "thickness", "depth", "width")
SPACING_RULES = ("a1", "a2", "head-spacing", "shank-spacing", "crossing")  # only a wider spacing cures them
USUAL_PROOFS: Mapping[str, Proof] = {
    **dict.fromkeys((*SPACING_RULES, "a4", "thickness", "depth", "width"), CROWDED),
    "shank-spacing": CROWDED_AT_THIS_SIZE,  # short screws may not meet
    "a3": CROWDED_AT_THIS_SIZE,
    "member-tension": Proof(Sizes.ANY, Grids.THIS),
    "penetration": TOO_SHORT,
    "edge-penetration": TOO_SHORT,
    "tip-cover": TOO_LONG,
}
