"""What a setting-out drawing holds, full size in mm. Paper, template and DXF all draw these."""

import math
from collections.abc import Callable, Iterator
from itertools import groupby, pairwise
from typing import NamedTuple

from screwdesk.engine.parts.screws import Screw
from screwdesk.engine.views.drawing import Body, Caption, Line, Point, ScrewSide
from screwdesk.language import decimal
from screwdesk.sketch.plane import Rect, component, towards

SAME = 0.02  # mm; no tape tells such places apart
RUN_ON = 0.12  # of the connection's size: how far a member is shown beyond what matters
SHORTEST_RUN = 3  # equal gaps that are written as one


class Start(NamedTuple):
    """Where a screw enters its face, and what lies straight over its tip."""

    at: Point
    tip: Point
    angle: float  # to the face
    bore: float | None = None

    @property
    def heading(self) -> float:
        return math.degrees(math.atan2(self.tip[1] - self.at[1], self.tip[0] - self.at[0]))


class Opening(NamedTuple):
    centre: Point
    width: float
    height: float | None = None  # a round one has none


class Run(NamedTuple):
    """Equal gaps of a chain, between two of its feet by their places."""

    first: int
    last: int
    gap: float

    @property
    def text(self) -> str:
        number = self.last - self.first
        return length_text(self.gap) if number == 1 else f"{number} × {length_text(self.gap)} = {self.whole}"

    @property
    def whole(self) -> str:
        return length_text((self.last - self.first) * self.gap)


class Chain(NamedTuple):
    """From foot to foot, in the direction `along`. Its line lies `tier` steps beyond `rim`, to its `side`."""

    feet: tuple[Point, ...]
    gaps: tuple[float, ...]
    along: float
    side: float
    rim: Point
    screws: frozenset[int]  # the places of the feet that are no edges
    tier: int = 0

    def on_line(self, foot: Point, beyond: float) -> Point:
        return towards(foot, self.side, component(foot, self.rim, self.side) + beyond)

    def runs(self, shortest: int = SHORTEST_RUN) -> Iterator[Run]:
        """Only gaps between screws make one, so that its count is that of the screws less one."""

        def kind(place: int) -> object:
            return round(self.gaps[place], 2) if {place, place + 1} <= self.screws else (place,)

        for _kind, equal in groupby(range(len(self.gaps)), kind):
            places = list(equal)
            stops = (*(places[:1] if len(places) >= shortest else places), places[-1] + 1)
            yield from (Run(first, last, self.gaps[first]) for first, last in pairwise(stops))


class Angle(NamedTuple):
    """Between a face and a screw's axis, by their directions from `at`."""

    at: Point
    face: float
    axis: float

    @property
    def sweep(self) -> float:
        """Anticlockwise."""
        return (self.axis - self.face + 180) % 360 - 180


class Figure(NamedTuple):
    """A plan of a face that screws enter, or a section along the screws."""

    title: str
    screw: Screw
    bodies: tuple[Body, ...]
    lines: tuple[Line, ...]
    openings: tuple[Opening, ...]
    chains: tuple[Chain, ...]
    captions: tuple[Caption, ...]
    starts: tuple[Start, ...] = ()
    sides: tuple[ScrewSide, ...] = ()
    angles: tuple[Angle, ...] = ()
    notes: tuple[str, ...] = ()
    datum: Point = (0, 0)  # where the chains of a plan count from

    @property
    def extent(self) -> Rect:
        points = [point for body in self.bodies for point in body.outline]
        points += [point for line in self.lines for point in line.points]
        points += [start.at for start in self.starts]
        points += [towards(each.head, each.direction, far) for each in self.sides for far in (0, self.screw.length)]
        return Rect.around(points)

    def mapped(self, to: Callable[[Point], Point]) -> "Figure":
        """With each point in another place. The chains keep their true gaps."""
        return self._replace(
            bodies=tuple(each._replace(outline=tuple(map(to, each.outline))) for each in self.bodies),
            lines=tuple(each._replace(points=tuple(map(to, each.points))) for each in self.lines),
            openings=tuple(each._replace(centre=to(each.centre)) for each in self.openings),
            chains=tuple(each._replace(feet=tuple(map(to, each.feet)), rim=to(each.rim)) for each in self.chains),
            captions=tuple(each._replace(at=to(each.at)) for each in self.captions),
            starts=tuple(each._replace(at=to(each.at), tip=to(each.tip)) for each in self.starts),
            sides=tuple(each._replace(head=to(each.head)) for each in self.sides),
            angles=tuple(each._replace(at=to(each.at)) for each in self.angles),
            datum=to(self.datum),
        )


def chain(edges: list[Point], screws: list[Point], along: float, side: float, clear_of: list[Point]) -> Chain:
    """Of several feet at one place, it takes the one nearest to its line."""
    kept: list[Point] = []
    for foot in sorted((*edges, *screws), key=lambda foot: component((0, 0), foot, along)):
        if not kept or component(kept[-1], foot, along) > SAME:
            kept.append(foot)
        elif component(kept[-1], foot, side) > 0:
            kept[-1] = foot
    rim = max(clear_of, key=lambda point: component((0, 0), point, side))
    gaps, at_screws = tuple(component(a, b, along) for a, b in pairwise(kept)), set(screws)
    return Chain(tuple(kept), gaps, along, side, rim, frozenset(i for i, foot in enumerate(kept) if foot in at_screws))


def length_text(length: float) -> str:
    return decimal(f"{round(length, 1) + 0.0:.1f}".removesuffix(".0"))
