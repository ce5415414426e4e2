"""The faces by which an array of screws enters and leaves each of its members."""

import math
from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from screwdesk.engine.solids.members import Face, Member
from screwdesk.engine.solids.model import Screws
from screwdesk.engine.solids.space import TINY, WORLD, Step, Vector, dot, shifted


class Passage(NamedTuple):
    """The screws in one member's own axes."""

    member: Member
    start: Vector
    axis: Vector
    steps: list[Step]

    def to(self, face: Face) -> float:
        """Along the first screw, from its start to the face's plane."""
        return (face.offset - dot(face.normal, self.start)) / dot(face.normal, self.axis)

    def room(self, normal: Vector, offset: float) -> float:
        """The least that the start of any screw has to a plane; negative beyond it."""
        (x, y, z), start = normal, self.start
        room = offset - x * start[0] - y * start[1] - z * start[2]
        for number, (dx, dy, dz) in self.steps:
            if (towards := x * dx + y * dy + z * dz) > 0:
                room -= (number - 1) * towards
        return room

    def margins(self, face: Face) -> Iterator[tuple[float, float]]:
        """For each edge of a face, how far the screws lean towards it per mm of depth, and their least distance."""
        steepness = dot(face.normal, self.axis)
        for normal, offset in face.rims:
            if lean := dot(normal, self.axis) / steepness:
                # The plane through that edge that runs along the screws.
                normal, offset = shifted(normal, face.normal, -lean), offset - lean * face.offset
            yield lean, self.room(normal, offset)

    def faces(self, sign: int) -> list[Face]:
        """Those that the screws run out of (1), or into (−1)."""
        return [face for face in self.member.faces if sign * dot(face.normal, self.axis) > TINY]

    def miss(self, face: Face) -> float:
        """By how much the screws pass beside a face."""
        return -min([0, *(margin for _lean, margin in self.margins(face))])


class Way(NamedTuple):
    passage: Passage
    entry: Face
    exit: Face | None  # none in the last member


def ways(screws: Screws) -> Iterator[Way]:
    """One for each member. Screws that pass beside a face still have it as theirs, so that the fault has a size."""
    steps = [step for step in screws.steps if step.number > 1]
    passages = [
        Passage(
            member,
            member.frame.local(screws.start),
            member.frame.inwards(screws.axis),
            steps if member.frame is WORLD else [Step(number, member.frame.inwards(by)) for number, by in steps],
        )
        for member in screws.through
    ]
    first = passages[0]
    faces = first.faces(-1)
    entry = faces[0] if len(faces) == 1 else min(faces, key=lambda face: (_gap(first.to(face), 0), first.miss(face)))
    for before, after in pairwise(passages):
        exit, next_entry = _joint(before, after)
        yield Way(before, entry, exit)
        entry = next_entry
    yield Way(passages[-1], entry, None)


def _joint(before: Passage, after: Passage) -> tuple[Face, Face]:
    """The two faces that lie against each other. Of several such pairs, the one that the screws pass."""
    pairs = [(out, into) for out in before.faces(1) for into in after.faces(-1)]
    if len(pairs) > 1:
        gaps = [
            _gap(before.to(out), after.to(into)) if _opposed(before, out, after, into) else math.inf
            for out, into in pairs
        ]
        least = min(gaps)
        pairs = [pair for pair, gap in zip(pairs, gaps, strict=True) if gap == least]
    return pairs[0] if len(pairs) == 1 else min(pairs, key=lambda pair: before.miss(pair[0]) + after.miss(pair[1]))


def _opposed(before: Passage, out: Face, after: Passage, into: Face) -> bool:
    return dot(before.member.frame.outwards(out.normal), after.member.frame.outwards(into.normal)) < TINY - 1


def _gap(one: float, other: float) -> int:
    return round(abs(one - other) / TINY)
