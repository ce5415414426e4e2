"""Forces that alternate under loads of long duration (EN 1995-1-1 8.1.5)."""

import math
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from screwdesk.engine.actions.forces import NOISE, Accompanying, Reversible, Vector, marks, vector
from screwdesk.engine.actions.pruning import corners
from screwdesk.engine.calculation.cases import DesignCase, Gain
from screwdesk.engine.calculation.results import Interpretation
from screwdesk.engine.inputs.fields import Model

LASTING = ("permanent", "long", "medium")
SHARE = 0.5
ALTERNATING = Interpretation(
    "Alternating forces",
    "Where load cases of medium or longer duration oppose each other, each force or moment is raised by half the "
    "strongest opposing component (EN 1995-1-1 8.1.5). Its k_mod does not change. All checks use the raised value, "
    "and a member's own force gains as much. Shorter cases neither give nor take.",
)


class Opposed(NamedTuple):
    by: int  # the place of the other force
    component: float


def opposition(forces: Sequence[Vector]) -> dict[int, Opposed]:
    """For the place of each force that another acts against, the largest such component."""
    hull = corners(forces)
    found = {}
    for place, (x, y) in enumerate(forces):
        if size := math.hypot(x, y):
            least, other = min([(x * other_x + y * other_y, other) for other_x, other_y, other in hull])
            if (component := -least / size) > NOISE:
                found[place] = Opposed(other, component)
    return found


def alternating_fields(load_case: type[Model]) -> dict[str, Reversible]:
    return {name: mark for name, mark in marks(load_case).items() if isinstance(mark, Reversible) and mark.alternates}


def with_alternation(loads: Sequence[Model]) -> tuple[DesignCase, ...]:
    """Design loads as they are checked."""
    values = [vars(load) for load in loads]
    lasting = [place for place, each in enumerate(values) if each["duration"] in LASTING]
    gains: dict[int, list[Gain]] = {}
    for name, mark in alternating_fields(type(loads[0])).items() if len(lasting) > 1 else ():
        for place, (other, component) in opposition([vector(loads[each], name, mark) for each in lasting]).items():
            gains.setdefault(lasting[place], []).append(Gain(name, SHARE * component, values[lasting[other]]["name"]))
    return tuple(
        DesignCase(raised(load, gains[place]), gains=tuple(gains[place])) if place in gains else DesignCase(load)
        for place, load in enumerate(loads)
    )


def raised(load: Model, gains: Iterable[Gain]) -> Model:
    changes = {}
    for gain in gains:
        own = getattr(load, gain.field)
        changes[gain.field] = own + math.copysign(gain.amount, own)
        for name, mark in marks(type(load)).items():
            if isinstance(mark, Accompanying) and mark.of == gain.field and (given := getattr(load, name)) is not None:
                changes[name] = given + math.copysign(gain.amount, given)
    return load.model_copy(update=changes)
