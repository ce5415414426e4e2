"""The patterns that a type of connection can take."""

import math
from collections.abc import Callable, Iterable, Mapping
from functools import cached_property
from typing import Any, NamedTuple

from screwdesk.engine.calculation.results import Check, Requirement
from screwdesk.engine.kits.connection import Connection
from screwdesk.engine.kits.search import steps
from screwdesk.engine.kits.search.proofs import Proof
from screwdesk.engine.parts.screws import Screw
from screwdesk.language import N_

MOST_SCREWS, MOST_ALONG, MOST_ROWS = 100, 50, 20
WIDEST = 40  # in d; beyond the 25 d from which an edge may be nearer, and half as much again for Douglas fir

Spacings = dict[str, float]  # by field of the pattern
Unmet = Check | Requirement


class Bounds(NamedTuple):
    """What the user allows. Room runs from the first screw to the last."""

    room_along: float | None = None
    room_across: float | None = None
    utilisation: float = 1


class Grid(NamedTuple):
    along: int  # the screws of a row, or any number that grows with them
    rows: int
    staggered: bool = False


class Lever(NamedTuple):
    """A failure may be cured by closing a spacing: by no less than `rate` mm for each mm that is short."""

    field: str
    rate: float


def centred(field: str, number: int, slant: float = 1) -> Lever | None:
    """For a distance beside `number` screws that are centred in the room they have."""
    return Lever(field, 2 / ((number - 1) * slant)) if number > 1 else None


class Space:
    """Varies `per_row`, `rows`, `a1` and `a2` where the pattern has them, and proves nothing.

    A grid is tried at its widest spacings, which `levers` then close as far as the members demand. A type's own
    class, `SPACE` in its `search.py`, makes the search quick by saying what each kind of failure proves.
    """

    proofs: Mapping[str, Proof] = {}  # by kind of failure
    levers: Mapping[str, str] = {"a4": "a2"}  # by kind of failure, the spacing of centred screws that may cure it
    fixed: Mapping[str, object] = {}  # fields of the pattern that were set for the present screw, and are reset
    member_names: Mapping[str, str] = {
        "head": N_("head member"),
        "middle": N_("middle member"),
        "point": N_("point member"),
        "timber": N_("member"),
    }
    fewest_first = True  # else the grids are halved, which suits many that grow ever stronger
    one_screw_tells = False  # whether the proofs of a single screw give a `least_count`
    cases_stand_alone = True  # whether what fails under one design case also fails beside the others
    washers = True  # whether a washer may help
    stagger_cures: tuple[str, ...] = ()  # the kinds of failure for which rows are tried with a `stagger` of 1 d too

    def __init__(self, connection: Any, bounds: Bounds, screws_in: Callable[[Any], float]) -> None:
        self.connection, self.bounds, self.screws_in = connection, bounds, screws_in
        self.fields = type(connection.pattern).model_fields

    @property
    def rooms(self) -> tuple[str, ...]:
        """The limits on room that have a meaning here."""
        return tuple(room for room, key in (("room_along", "per_row"), ("room_across", "rows")) if key in self.fields)

    def lengths(self) -> tuple[float, float]:
        """No screw that is shorter or longer can pass."""
        return 0, math.inf

    def admits(self, d: float) -> bool:
        """Whether the connection's input is still valid with this diameter."""
        return True

    def all_grids(self) -> Iterable[Grid]:
        along, rows = (MOST_ALONG if "per_row" in self.fields else 1), (MOST_ROWS if "rows" in self.fields else 1)
        plain = [Grid(n, m) for n in range(1, along + 1) for m in range(1, min(rows, MOST_SCREWS // n) + 1)]
        return plain + [Grid(n, m, True) for n, m, _staggered in plain if n > 1 and self.stagger_cures]

    def widest(self, d: float, grid: Grid) -> Spacings:
        """Where the search for spacings starts. Levers close them from here."""
        spacings: Spacings = {}
        for key, number, room in (
            ("a1", grid.along if "per_row" in self.fields else 1, self.bounds.room_along),
            ("a2", grid.rows, self.bounds.room_across),
        ):
            if number > 1 and key in self.fields:
                most = steps.up(WIDEST * d)
                spacings[key] = most if room is None else max(min(most, steps.down(room / (number - 1))), steps.STEP)
        return spacings

    def layout(self, grid: Grid) -> Mapping[str, object]:
        """The fields of the pattern that the grid sets."""
        values = {"per_row": grid.along, "rows": grid.rows, "a1": None, "a2": None}
        return {key: value for key, value in values.items() if key in self.fields}

    def lever(self, failure: Unmet, grid: Grid) -> Lever | None:
        field = self.levers.get(failure.kind)
        return centred(field, grid.rows if field == "a2" else grid.along) if field else None

    def grows_with(self, check: Check) -> str | None:
        """The spacing that is closed until this check passes, where a longer pattern loads a member more."""
        return None

    def proof(self, failure: Unmet, grid: Grid, screw: Screw) -> Proof:
        return self.proofs.get(failure.kind, Proof())

    def lacks_width(self, edge: Requirement, design: Any) -> bool:
        """Whether a wider member would cure this edge distance."""
        return True

    def preference(self, grid: Grid) -> tuple[float, ...]:
        """Among grids of as many screws, the least is offered."""
        return grid.staggered, abs(grid.along - grid.rows), grid.rows

    def can_stagger(self, stagger: float, spacings: Spacings) -> bool:
        """Whether the connection's input is still valid with it."""
        return stagger <= spacings.get("a2", math.inf) / 2

    def design(self, screw: Screw, predrilled: bool, grid: Grid, spacings: Spacings) -> Connection:
        values = {**self.fixed, **self.layout(grid), **spacings}
        if grid.staggered and self.can_stagger(stagger := float(math.ceil(screw.d)), spacings):
            values["stagger"] = stagger
        pattern = self.connection.pattern.model_copy(update=values)
        found: Connection = self.connection.model_copy(
            update={"screw": screw, "predrilled": predrilled, "pattern": pattern}
        )
        return found

    def count(self, grid: Grid) -> float:
        return grid.along * grid.rows * self._screws_at_each_place

    @cached_property
    def _screws_at_each_place(self) -> float:
        return self.screws_with(Grid(1, 1))

    def screws_with(self, grid: Grid) -> float:
        """As the type counts them, with the present screw."""
        screw = self.connection.screw
        return self.screws_in(self.design(screw, False, grid, self.widest(screw.d, grid)))
