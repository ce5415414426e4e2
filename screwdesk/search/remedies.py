"""The one input that cures a failure, and its value. It is found by calculating, so no type has to know it."""

import math
from bisect import bisect_left, bisect_right
from collections.abc import Callable, Generator, Iterator, Sequence
from functools import partial
from typing import NamedTuple, TypeVar

from screwdesk.engine.calculation.results import Exclusion, Failure, Result
from screwdesk.engine.inputs.fields import Model
from screwdesk.engine.inputs.schema import FieldSpec, Plain, describe, to_plain
from screwdesk.engine.kits.connection import Connection
from screwdesk.project.editing import value_at, with_value

ROUND, LENGTH_STEP = 5, 10  # mm: sizes that are easy to set out, and screws that have only a range
LONGEST_SCREW = 1500  # mm
FARTHEST, MOST_ADDED = 4, 20  # no size is advised that is so many times the present one, nor so many more screws

T = TypeVar("T")
Work = Generator[None, None, T]  # it pauses after each calculation, so that a window can go on


class Knob(NamedTuple):
    """An input, and the values that it may take on one side of its present one, the nearest first."""

    path: tuple[str, ...]
    present: float
    values: Sequence[float]
    turned: Callable[[float], Plain]  # the connection's draft with that value
    is_size: bool = False  # it may take any whole number of millimetres

    @property
    def kind(self) -> int:
        """The least is preferred: the screws are the engineer's to choose, where the members are often given."""
        return {"screw": 0, "pattern": 0, "predrilled": 1}.get(self.path[0], 2)


class Remedy(NamedTuple):
    knob: Knob
    value: float
    result: Result

    @property
    def draft(self) -> Plain:
        return self.knob.turned(self.value)

    @property
    def failing(self) -> set[object]:
        return set(map(_key, self.result.failures()))


def _key(failure: Failure) -> object:
    """What a failure keeps while its figures change."""
    return (failure.kind or failure.source,) if isinstance(failure, Exclusion) else (failure.kind, failure.member)


class Adviser:
    """`try_out` gives the result of a draft, or None if it is not valid."""

    def __init__(self, connection: Connection, result: Result, try_out: Callable[[Plain], Result | None]) -> None:
        self.result, self._try_out = result, try_out
        self._failing = set(map(_key, result.failures()))
        self._draft = draft = to_plain(connection)
        self._knobs = [*_screw_knobs(connection, draft), *_size_knobs(connection, draft, ())]
        self._tried: dict[object, Remedy | None] = {}

    def remedies(self, failure: Failure) -> Work[list[Remedy]]:
        """The best change, and the best of another kind unless it breaks something else."""
        found = []
        for knob in (*self._knobs, *self._named_by(failure)):
            if remedy := (yield from self._remedy(knob, _key(failure))):
                found.append(remedy)
        found.sort(key=self._rank)
        best = {each.knob.kind: each for each in reversed(found)}
        ranked = sorted(best.values(), key=self._rank)
        return ranked[:1] + [each for each in ranked[1:] if not self._broken_by(each)][:1]

    def _named_by(self, failure: Failure) -> Iterator[Knob]:
        """An input that is no size, where the failure knows its value."""
        if isinstance(failure, Exclusion) and failure.change:
            path, value = tuple(failure.change.path.split(".")), failure.change.value
            yield Knob(path, value_at(self._draft, path) or 0, (value,), partial(with_value, self._draft, path))

    def _broken_by(self, remedy: Remedy) -> set[object]:
        return remedy.failing - self._failing

    def _rank(self, remedy: Remedy) -> tuple[float, ...]:
        knob = remedy.knob
        change = abs(remedy.value - knob.present) / max(abs(knob.present), abs(remedy.value))
        fewer_screws = knob.path[0] == "pattern" and not knob.is_size and remedy.value < knob.present
        return len(self._broken_by(remedy)), len(remedy.failing), knob.kind, fewer_screws, change

    def _remedy(self, knob: Knob, key: object) -> Work[Remedy | None]:
        """The least change that cures this failure, or a larger one that cures them all."""
        remedy = yield from self._nearest(knob, lambda each: key not in each.failing)
        if remedy and remedy.failing:
            known = self._failing | remedy.failing
            whole = yield from self._nearest(knob, lambda each: not each.failing or not each.failing <= known, remedy)
            remedy = whole if whole and not whole.failing else remedy
        if remedy and remedy.value % ROUND and knob.is_size:
            value = ROUND * (math.ceil if remedy.value > knob.present else math.floor)(remedy.value / ROUND)
            if (rounded := (yield from self._tried_out(knob, value))) and rounded.failing <= remedy.failing:
                return rounded
        return remedy

    def _nearest(
        self, knob: Knob, enough: Callable[[Remedy], bool], since: Remedy | None = None
    ) -> Work[Remedy | None]:
        """In strides that double, and then by halving. A value that cannot be calculated is too far."""
        short, far, stride = (
            knob.values.index(since.value) if since else -1,
            len(knob.values),
            1 + len(knob.values) // 64,
        )
        found = None
        while far - short > 1:
            place = min(short + stride, far - 1) if far == len(knob.values) else (short + far) // 2
            remedy = yield from self._tried_out(knob, knob.values[place])
            if remedy is None or enough(remedy):
                far, found = place, remedy or found
            else:
                short, stride = place, 2 * stride
        return found

    def _tried_out(self, knob: Knob, value: float) -> Work[Remedy | None]:
        """Leaving the scope ends the checks, and so hides a failure without curing it."""
        if (knob.path, value) not in self._tried:
            result = self._try_out(knob.turned(value))
            inside = result and self._failing.issuperset(map(_key, result.exclusions))
            self._tried[knob.path, value] = Remedy(knob, value, result) if result and inside else None
            yield
        remedy = self._tried[knob.path, value]
        return remedy and remedy._replace(knob=knob)


def _screw_knobs(connection: Connection, draft: Plain) -> Iterator[Knob]:
    screw, choice = connection.screw, draft["screw"]
    if not connection.predrilled:
        yield Knob(("predrilled",), 0, (1,), lambda value: draft | {"predrilled": True})
    listed = {length for length, _threads in screw.listed}

    def with_length(length: float) -> Plain:
        changed = choice | {"length": length}
        if length in listed:
            changed = with_value(changed, ("thread_length",), None)
        elif screw.thread == "full":
            changed["thread_length"] = screw.numbers["thread_length"] + length - screw.length
        return draft | {"screw": changed}

    ranged = range(LENGTH_STEP, LONGEST_SCREW + 1, LENGTH_STEP) if screw.size_is_entered or not listed else ()
    lengths = sorted({*listed, *ranged})
    for values in _either_side(screw.length, lengths):
        yield Knob(("screw", "length"), screw.length, values, with_length)


def _size_knobs(group: Model, draft: Plain, place: tuple[str, ...]) -> Iterator[Knob]:
    """Lengths and counts. Loads and materials are never advised."""
    for spec in describe(type(group)):
        value, path = getattr(group, spec.name), (*place, spec.name)
        if spec.kind == "group" and value is not None:
            yield from _size_knobs(value, draft, path)
        elif spec.kind == "number" and value is not None:
            for values in _either_side(value, _sizes(spec, value)):
                yield Knob(path, value, values, partial(with_value, draft, path), spec.unit == "mm")


def _sizes(spec: FieldSpec, value: float) -> range:
    quantity = spec.quantity
    if quantity is None or not (quantity.whole or quantity.unit == "mm"):
        return range(0)
    if quantity.whole:
        least, most = quantity.least, value + MOST_ADDED
    else:
        reach = FARTHEST * abs(value) + 100
        least, most = -reach if quantity.least < 0 else value / FARTHEST, reach
    return range(math.ceil(max(least, quantity.least)), math.floor(min(most, quantity.most)) + 1)


def _either_side(present: float, ascending: Sequence[float]) -> tuple[Sequence[float], Sequence[float]]:
    return ascending[bisect_right(ascending, present) :], ascending[: bisect_left(ascending, present)][::-1]
