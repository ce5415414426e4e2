"""The patterns that a type of connection can take, and what the failure of one says about the others."""

from collections.abc import Callable, Iterable, Mapping
from enum import Enum, auto
from functools import cached_property
from typing import Any, NamedTuple

from screwdesk.catalogue.products import Span
from screwdesk.engine.calculation.results import Check, Exclusion, Requirement
from screwdesk.engine.connections import connection_type
from screwdesk.engine.kits.connection import Connection
from screwdesk.engine.parts.screws import Screw
from screwdesk.search import steps
from screwdesk.search.stock import ANY_LENGTH
from screwdesk.search.wishes import Wishes

MOST_SCREWS, MOST_ALONG, MOST_ROWS = 100, 50, 20
WIDEST = 40  # in d; beyond the 25 d from which an edge may be nearer, and half as much again for Douglas fir

Spacings = dict[str, float]  # by field of the pattern
Failure = Check | Requirement | Exclusion


class Grid(NamedTuple):
    along: int  # the screws of a row, or any number that grows with them
    rows: int


class Sizes(Enum):
    """The sizes of a line that must fail where one did."""

    THIS = auto()
    WEAKER = auto()
    LONGER = auto()
    ANY = auto()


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


class Lever(NamedTuple):
    """A failure may be cured by closing a spacing: by no less than `rate` mm for each mm that is short."""

    field: str
    rate: float


CROWDED = Proof(Sizes.ANY, Grids.DENSER)
CROWDED_AT_THIS_SIZE = Proof(Sizes.THIS, Grids.DENSER)
TOO_SHORT = Proof(Sizes.WEAKER, Grids.ANY, early=True)
TOO_LONG = Proof(Sizes.LONGER, Grids.ANY, early=True)
TOO_FEW = Proof(Sizes.WEAKER, Grids.FEWER, early=True)
HOPELESS = Proof(Sizes.ANY, Grids.ANY, early=True)
SPACING_RULES = ("a1", "a2", "head-spacing", "crossing")  # only a wider spacing cures them
USUAL_PROOFS: Mapping[str, Proof] = {
    **dict.fromkeys((*SPACING_RULES, "a4", "thickness", "depth", "width"), CROWDED),
    "a3": CROWDED_AT_THIS_SIZE,
    "penetration": TOO_SHORT,
    "tip-cover": TOO_LONG,
}


def rule_id(failure: Check | Requirement) -> str:
    return failure.id if isinstance(failure, Check) else failure.limit.id


class Space:
    """Serves any type: it varies `per_row`, `rows`, `a1` and `a2` where the pattern has them, and proves nothing.

    A type's own class makes the search quick, by saying what each failure proves.
    """

    proofs: Mapping[str, Proof] = {}
    member_names: Mapping[str, str] = {"head": "head member", "point": "point member", "timber": "member"}
    fewest_first = False  # try grids from the smallest, where more screws need not be stronger
    fixed: Mapping[str, object] = {}  # fields of the pattern that were set for the present screw

    def __init__(self, connection: Any, wishes: Wishes) -> None:
        self.connection, self.wishes = connection, wishes
        self._fields = type(connection.pattern).model_fields
        self._masks: dict[tuple[Grids, Grid], int] = {}

    @property
    def rooms(self) -> tuple[str, ...]:
        """The limits on room that have a meaning here."""
        return tuple(room for room, key in (("room_along", "per_row"), ("room_across", "rows")) if key in self._fields)

    def lengths(self) -> Span:
        """No screw of another length can pass."""
        return ANY_LENGTH

    def admits(self, d: float) -> bool:
        """Whether the connection's input is still valid with this diameter."""
        return True

    def all_grids(self) -> Iterable[Grid]:
        along, rows = (MOST_ALONG if "per_row" in self._fields else 1), (MOST_ROWS if "rows" in self._fields else 1)
        return (Grid(n, m) for n in range(1, along + 1) for m in range(1, rows + 1) if n * m <= MOST_SCREWS)

    def widest(self, d: float, grid: Grid) -> Spacings:
        """Where the search for spacings starts. Levers close them from here."""
        spacings: Spacings = {}
        for key, number, room in (
            ("a1", grid.along if "per_row" in self._fields else 1, self.wishes.room_along),
            ("a2", grid.rows, self.wishes.room_across),
        ):
            if number > 1 and key in self._fields:
                most = steps.up(WIDEST * d)
                spacings[key] = most if room is None else max(min(most, steps.down(room / (number - 1))), steps.STEP)
        return spacings

    def layout(self, grid: Grid) -> Mapping[str, object]:
        """The fields of the pattern that the grid sets."""
        values = {"per_row": grid.along, "rows": grid.rows, "a1": None, "a2": None}
        return {key: value for key, value in values.items() if key in self._fields}

    def lever(self, failure: Check | Requirement, grid: Grid) -> Lever | None:
        return centred("a2", grid.rows) if rule_id(failure) == "a4" else None

    def proof(self, failure: Check | Requirement, grid: Grid, screw: Screw) -> Proof:
        return self.proofs.get(rule_id(failure), Proof())

    def lacks_width(self, edge: Requirement, design: Any) -> bool:
        """Whether a wider member would cure this edge distance."""
        return True

    def same_distances(self, screw: Screw) -> object:
        """Equal for screws whose spacings and edge distances are ruled alike; None where that is not known."""
        return None

    def preference(self, grid: Grid) -> tuple[float, ...]:
        """Among grids of as many screws, the least is offered."""
        return abs(grid.along - grid.rows), grid.rows

    def design(self, screw: Screw, predrilled: bool, grid: Grid, spacings: Spacings) -> Connection:
        pattern = self.connection.pattern.model_copy(update={**self.fixed, **self.layout(grid), **spacings})
        found: Connection = self.connection.model_copy(
            update={"screw": screw, "predrilled": predrilled, "pattern": pattern}
        )
        return found

    def count(self, grid: Grid) -> int:
        screw = self.connection.screw
        return connection_type(self.connection.type).count(self.design(screw, False, grid, self.widest(screw.d, grid)))

    @cached_property
    def counts(self) -> dict[Grid, int]:
        """All grids with their screws, fewest first. In a set of grids, bit i stands for the i-th of them."""
        counts = {grid: self.count(grid) for grid in self.all_grids()}
        return {grid: counts[grid] for grid in sorted(counts, key=lambda grid: (counts[grid], grid))}

    def mask(self, which: Grids, grid: Grid) -> int:
        if (which, grid) not in self._masks:
            (along, rows), count = grid, self.counts[grid]
            tests: dict[Grids, Callable[[Grid], bool]] = {
                Grids.THIS: lambda other: other == grid,
                Grids.FEWER: lambda other: self.counts[other] <= count,
                Grids.SPARSER: lambda other: other.along <= along and other.rows <= rows,
                Grids.SHORTER: lambda other: other.along <= along and other.rows == rows,
                Grids.DENSER: lambda other: other.along >= along and other.rows >= rows,
                Grids.LONGER: lambda other: other.along >= along and other.rows == rows,
                Grids.WIDER: lambda other: other.along == along and other.rows >= rows,
                Grids.ANY: lambda other: True,
            }
            holds = tests[which]
            self._masks[which, grid] = sum(1 << place for place, other in enumerate(self.counts) if holds(other))
        return self._masks[which, grid]


def centred(field: str, number: int, slant: float = 1) -> Lever | None:
    """For a distance beside `number` screws that are centred in the room they have."""
    return Lever(field, 2 / ((number - 1) * slant)) if number > 1 else None
