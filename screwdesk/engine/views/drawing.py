"""What a sketch shows, in mm with y upwards. A connection type lists these; `screwdesk.sketch` puts them on a page."""

from typing import Literal, NamedTuple

from screwdesk.engine.calculation.results import Requirement
from screwdesk.engine.parts.materials import BOARDS, Material
from screwdesk.engine.parts.screws import Screw
from screwdesk.engine.solids.members import Stuff

Point = tuple[float, float]
TOUCHING = 1e-6  # a dimension's offset that only picks the side
Fill = Literal["timber", "second-timber", "board", "metal", "insulation", "void"]


class Body(NamedTuple):
    """A member. Later bodies lie on top of earlier ones."""

    outline: tuple[Point, ...]
    fill: Fill
    grain: float | None = None  # its direction in degrees; None where it is seen end on, or there is none
    cut: tuple[int, ...] = ()  # the edges, by their first corner, where the member runs on
    see_through: bool = False


class Line(NamedTuple):
    points: tuple[Point, ...]
    style: Literal["solid", "hidden", "centre", "crack"] = "solid"


class ScrewSide(NamedTuple):
    """A screw seen from the side. `head` is the top of its head, and `direction` points to its tip."""

    head: Point
    direction: float
    screw: Screw
    faulty: bool = False


class ScrewEnd(NamedTuple):
    """A screw seen along its axis."""

    at: Point
    screw: Screw
    faulty: bool = False


class Arrow(NamedTuple):
    """A force. It starts at `at`, or ends there if it `pushes`."""

    at: Point
    direction: float
    text: str
    pushes: bool = False
    size: float = 1  # of the usual length, for forces that are drawn to scale


class Turn(NamedTuple):
    """A moment about `at`."""

    at: Point
    anticlockwise: bool
    text: str


class Dimension(NamedTuple):
    """The distance from `start` to `end`, measured in the direction `along`.

    Its line lies `offset` mm to the left of `start`, or to the right if negative, and then `tier` text heights further
    out. With a `requirement` it reads provided/required. `field` is the dotted path of the input that sets it.
    """

    start: Point
    end: Point
    along: float
    symbol: str
    offset: float
    tier: int = 0
    field: str = ""
    requirement: Requirement | None = None
    owner: str = ""  # the member, where the place leaves doubt


class Caption(NamedTuple):
    """Text at a point, or near it with a leader. It is printed as it stands."""

    at: Point
    text: str
    warning: bool = False


Item = Body | Line | ScrewSide | ScrewEnd | Arrow | Turn | Dimension | Caption


class View(NamedTuple):
    title: str
    items: tuple[Item, ...]


class Curve(NamedTuple):
    name: str  # for the legend; may be empty
    points: tuple[Point, ...]


class Chart(NamedTuple):
    """A plot. `guides` are horizontal lines, such as a utilisation of 1."""

    title: str
    x_title: str
    y_title: str
    curves: tuple[Curve, ...]
    marks: tuple[Caption, ...] = ()
    guides: tuple[float, ...] = ()


Drawing = tuple[View | Chart, ...]


def rectangle(left: float, bottom: float, right: float, top: float) -> tuple[Point, ...]:
    """Its edges are 0 the bottom, 1 the right, 2 the top and 3 the left."""
    return ((left, bottom), (right, bottom), (right, top), (left, top))


def fill_of(material: Material | Stuff, second: bool = False) -> Fill:
    """`second` sets a timber member off from its neighbour."""
    if material.kind == "insulation":
        return "insulation"
    if material.kind in ("steel", "aluminium"):
        return "metal"
    return "board" if material.kind in BOARDS else "second-timber" if second else "timber"
