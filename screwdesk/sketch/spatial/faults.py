"""Which screws cannot be put in, and where. The rules are those of the check, tried on each screw alone."""

import math
from collections.abc import Iterator, Sequence
from itertools import product
from typing import NamedTuple

from screwdesk.engine.calculation.results import Result
from screwdesk.engine.eta import sizes
from screwdesk.engine.solids import fitting
from screwdesk.engine.solids.fitting import Room
from screwdesk.engine.solids.model import Screws, Solids
from screwdesk.engine.solids.space import Vector, shifted
from screwdesk.language import N_, _

MOST_SINGLY = 300  # beyond so many screws, a whole array stands for its worst
_WORDS = {
    sizes.TIP_COVER: N_("Comes out by {short:.3g} mm"),
    fitting.HEAD_COVER: N_("{short:.3g} mm too near the edge or end"),
    fitting.SIDE_COVER: N_("{short:.3g} mm too near the edge or end"),
    fitting.CLEARANCE: N_("Runs into the hole"),
    fitting.HEAD_SPACING: N_("The heads collide"),
    fitting.SHANK_SPACING: N_("The screws collide"),
}


class Faults(NamedTuple):
    starts: frozenset[Vector] = frozenset()  # of the screws that fail
    places: tuple[Vector, ...] = ()
    captions: tuple[tuple[Vector, str], ...] = ()  # at the worst place of each kind


def faults(solids: Solids, result: Result) -> Faults:
    if all(each.ok for each in result.detailing if each.limit in _WORDS):
        return Faults()
    arrays: Sequence[Screws] = solids.screws
    if sum(each.number for each in arrays) <= MOST_SINGLY:
        arrays = [each._replace(start=start, steps=()) for each in arrays for start in each.starts]
    found = sorted(_failures(solids, arrays), key=lambda each: each[0].required - each[0].provided)
    worst = {_WORDS[room.limit]: (place, room.required - room.provided) for room, place, _screws in found}
    return Faults(
        frozenset(start for each in found for screws in each[2] for start in screws.starts),
        tuple(dict.fromkeys(each[1] for each in found)),
        tuple((place, _(words, short=short)) for words, (place, short) in worst.items()),
    )


def _failures(solids: Solids, arrays: Sequence[Screws]) -> Iterator[tuple[Room, Vector, tuple[Screws, ...]]]:
    for screws in arrays:
        for room in fitting.in_members(screws, solids.screw):
            if not room.ok:
                yield room, shifted(screws.start, screws.axis, room.depth), (screws,)
    for room, one, other in fitting.among(arrays, solids.screw):
        shares = [step / 16 for step in range(17)] if room.limit is fitting.SHANK_SPACING else [0.0]
        along = (
            [shifted(each.start, each.axis, s * each.reach(solids.screw)) for s in shares] for each in (one, other)
        )
        a, b = min(product(*along), key=lambda pair: round(math.dist(*pair), 3))
        yield room, shifted(a, shifted(b, a, -1), 0.5), (one, other)
