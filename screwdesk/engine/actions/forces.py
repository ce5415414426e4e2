"""The marks by which a load case declares its forces. Each of its numbers has one, or is the direction of one.

A type's checks may not get lighter as a marked force grows: combinations are pruned on that promise.
"""

import math
from dataclasses import dataclass
from functools import cache
from typing import NamedTuple

from screwdesk.engine.calculation.trace import cos, sin
from screwdesk.engine.inputs.fields import Model

Vector = tuple[float, float]
NOISE = 1e-9  # kN; what rounding leaves of forces that cancel, or of one at right angles


@dataclass(frozen=True)
class Reversible:
    """A signed force or moment, which the type checks in both senses.

    With `direction`, the name of a field in degrees, it is a vector; a load case has one at most. `axes` then names
    the connection's fields by which a member's grain is turned from the direction 0. It `alternates` by 8.1.5.
    """

    direction: str | None = None
    axes: tuple[str, ...] = ()
    alternates: bool = True


class Slope(NamedTuple):
    """A joint face that is pitched against the load case's forces. A connection that has one offers it as `slope`."""

    pitch: float
    up: str  # the fields: vertical, horizontal towards the lower side, and horizontal within the face
    out: str
    along: str
    leaning: bool  # the screws are not square to the face, so the forces alone do not tell their shear's direction


@dataclass(frozen=True)
class OneWay:
    """A force of zero or more. An action may oppose it, and a sum below zero is outside scope unless `harmless`."""

    harmless: bool = False
    opposite: str | None = None  # the field that it offsets, as compression does tension


@dataclass(frozen=True)
class Accompanying:
    """An optional force in a member, beside the one that the screws pass on. It gains what the field `of` gains."""

    of: str | None = None
    relieves: bool = False  # it also lightens a check, as tension on one side of a joint does compression on the other


Mark = Reversible | OneWay | Accompanying


@cache
def marks(load_case: type[Model]) -> dict[str, Mark]:
    fields = load_case.model_fields.items()
    return {name: mark for name, info in fields for mark in info.metadata if isinstance(mark, Mark)}


def direction_of(mark: Mark) -> str | None:
    return mark.direction if isinstance(mark, Reversible) else None


def vector(load: Model, name: str, mark: Mark) -> Vector:
    """A force without a direction lies along x."""
    size, direction = getattr(load, name) or 0.0, direction_of(mark)
    angle = getattr(load, direction) if direction else 0
    return size * cos(angle), size * sin(angle)


def heading(x: float, y: float) -> float:
    """From 0 to 360°, without the last bits that would turn a force along the grain into one against an edge."""
    return round(math.degrees(math.atan2(y, x)), 9) % 360


def oppose(one: Model, other: Model) -> bool:
    """Whether any force of the one has a component against the same force of the other."""
    for name, mark in marks(type(one)).items():
        (x, y), (other_x, other_y) = vector(one, name, mark), vector(other, name, mark)
        if x * other_x + y * other_y < -NOISE:
            return True
    return False
