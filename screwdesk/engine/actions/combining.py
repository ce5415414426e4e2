"""Adds up the actions of each combination, and makes design cases of those that can govern."""

import math
from collections.abc import Iterable, Sequence
from functools import reduce
from itertools import repeat
from operator import add
from typing import NamedTuple

from screwdesk.engine.actions import rules
from screwdesk.engine.actions.alternating import LASTING, SHARE, Opposed, alternating_fields, opposition, raised
from screwdesk.engine.actions.forces import (
    NOISE,
    Accompanying,
    OneWay,
    Reversible,
    Slope,
    direction_of,
    heading,
    marks,
    vector,
)
from screwdesk.engine.actions.inputs import Action, netted
from screwdesk.engine.actions.pruning import Forces, Point, can_govern, nearest_to_axes
from screwdesk.engine.calculation.cases import DesignCase, Gain, Term, name_of
from screwdesk.engine.calculation.factors import DURATIONS
from screwdesk.engine.calculation.sheet import Sheet
from screwdesk.engine.calculation.trace import cos, sin
from screwdesk.engine.inputs.fields import Model
from screwdesk.engine.inputs.schema import describe
from screwdesk.language import _

_LASTING_RANKS = len(LASTING)


class Sum(NamedTuple):
    equation: str
    terms: tuple[Term, ...]
    rank: int  # of its shortest action, in `DURATIONS`
    forces: Point

    @property
    def situation(self) -> tuple[bool, int]:
        """Sums that share it have the same k_mod and γ_M."""
        return self.equation == rules.IN_AN_ACCIDENT, self.rank


class _Table(NamedTuple):
    """Sums by columns, since adding a term to a whole column is quick."""

    terms: list[tuple[Term, ...]]
    ranks: list[int]
    components: list[list[float]]

    def plus(self, term: Term, rank: int, forces: Point) -> "_Table":
        shares, one = [term.factor * each for each in forces], (term,)
        return _Table(
            [terms + one for terms in self.terms],
            [each if each > rank else rank for each in self.ranks],
            [[each + share for each in column] for column, share in zip(self.components, shares, strict=True)],
        )

    def followed_by(self, other: "_Table") -> "_Table":
        return _Table(
            self.terms + other.terms, self.ranks + other.ranks, list(map(add, self.components, other.components))
        )


def sums(sheet: Sheet, actions: Sequence[Action], forces: Sequence[Point]) -> list[Sum]:
    """Every combination. `forces` holds the components of each action."""
    known = {
        action.name: (DURATIONS.index(rules.duration(sheet, action)), own)
        for action, own in zip(actions, forces, strict=True)
    }
    found: list[Sum] = []
    for equation, fixed, free, *_roles in rules.families(sheet, actions):
        table = _Table([()], [0], [[0.0]] * len(forces[0]))
        for term in fixed:
            table = table.plus(term, *known[term.action])
        for group in free:
            table = reduce(_Table.followed_by, [table.plus(term, *known[term.action]) for term in group], table)
        found += map(Sum, repeat(equation), table.terms, table.ranks, zip(*table.components, strict=True))
    return [each for each in found if each.terms]


class Combiner:
    """A sum's components are x and y of the force that has a direction, and then the `others` by their names."""

    def __init__(self, sheet: Sheet, actions: Sequence[Action], load_case: type[Model]) -> None:
        actions = netted(actions)
        self.load_case, self.marks = load_case, marks(load_case)
        self.directed = next((name for name, mark in self.marks.items() if direction_of(mark)), None)
        self.others = [name for name in self.marks if name != self.directed and getattr(actions[0], name) is not None]
        self.sums = sums(sheet, actions, [self._components(action) for action in actions])
        forces = [each.forces for each in self.sums]
        self.columns = {
            name: self._column(sheet, name, _clean([each[index] for each in forces]))
            for index, name in enumerate(self.others, 2)
        }
        self.sizes = self.headings = [0.0] * len(self.sums)
        if self.directed:
            self.sizes = _clean([math.hypot(each[0], each[1]) for each in forces])
            self.headings = [
                heading(each[0], each[1]) if size else 0.0 for each, size in zip(forces, self.sizes, strict=True)
            ]
            self.columns[self.directed] = self.sizes
        self.opposed = {name: self._opposed(name) for name in alternating_fields(load_case) if name in self.columns}

    def _components(self, action: Action) -> Point:
        x_and_y = vector(action, self.directed, self.marks[self.directed]) if self.directed else (0.0, 0.0)
        return (*x_and_y, *(getattr(action, name) for name in self.others))

    def _column(self, sheet: Sheet, name: str, column: list[float]) -> list[float]:
        mark = self.marks[name]
        if not isinstance(mark, OneWay) or (least := min(column)) >= 0:
            return column
        if not mark.harmless:
            spec = next(each for each in describe(self.load_case) if each.name == name)
            reason = _(
                "{force} is reversed under {combination}, to {size:.3g} {unit}. This type has no rule for that: see "
                "to it by other means, and leave out the action that reverses it",
                force=_(spec.title),
                combination=name_of(self.sums[column.index(least)].terms),
                size=least,
                unit=spec.unit,
            )
            sheet.outside(reason, "EN 1990 6.4.3")
        return [max(each, 0.0) for each in column]

    def _opposed(self, name: str) -> dict[int, Opposed]:
        column = self.columns[name]
        lasting = [place for place, each in enumerate(self.sums) if each.rank < _LASTING_RANKS and column[place]]
        if name == self.directed:
            vectors = [(self.sums[place].forces[0], self.sums[place].forces[1]) for place in lasting]
        else:
            vectors = [(column[place], 0.0) for place in lasting]
        return {lasting[place]: Opposed(lasting[by], size) for place, (by, size) in opposition(vectors).items()}

    def governing(self, turns: Sequence[float], slope: Slope | None) -> list[int]:
        """The places of the sums that can govern, once they are raised for alternating."""
        columns = {name: list(column) for name, column in self.columns.items()}
        for name, column in columns.items():
            mark = self.marks[name]
            for place, (_by, size) in self.opposed.get(
                mark.of or "" if isinstance(mark, Accompanying) else name, {}
            ).items():
                column[place] += math.copysign(SHARE * size, column[place])
        sizes = columns[self.directed] if self.directed else self.sizes
        acting = [name for name in self.others if any(columns[name])]
        others = zip(*(columns[name] for name in acting), strict=True) if acting else repeat(())
        situations = [each.situation for each in self.sums]
        signed = [index for index, name in enumerate(acting) if isinstance(self.marks[name], Reversible)]
        relieving = [index for index, name in enumerate(acting) if getattr(self.marks[name], "relieves", False)]
        kept = set(can_govern(list(map(Forces, situations, sizes, self.headings, others)), turns, signed, relieving))
        if slope and slope.leaning:
            kept.update(place for place, along in enumerate(columns[slope.along]) if along)
        elif slope:
            kept |= nearest_to_axes(
                situations, list(zip(self._slides(slope, columns), columns[slope.along], strict=True))
            )
        return sorted(kept)

    def _slides(self, slope: Slope, columns: dict[str, list[float]]) -> list[float]:
        """Along the face and up its slope, raised for alternating as the type will raise them."""
        rise, run = sin(slope.pitch), cos(slope.pitch)
        slides = _clean(up * rise - out * run for up, out in zip(columns[slope.up], columns[slope.out], strict=True))
        lasting = [place for place, each in enumerate(self.sums) if each.rank < _LASTING_RANKS]
        for place, (_by, size) in opposition([(slides[each], 0.0) for each in lasting]).items():
            slides[lasting[place]] += math.copysign(SHARE * size, slides[lasting[place]])
        return slides

    def case(self, place: int) -> DesignCase:
        equation, terms, rank, _forces = self.sums[place]
        values = {"name": name_of(terms), "duration": DURATIONS[rank], "accidental": equation == rules.IN_AN_ACCIDENT}
        values |= {name: column[place] for name, column in self.columns.items()}
        if self.directed and (direction := direction_of(self.marks[self.directed])):
            values[direction] = self.headings[place]
        gains = tuple(
            Gain(name, SHARE * opposed[place].component, name_of(self.sums[opposed[place].by].terms))
            for name, opposed in self.opposed.items()
            if place in opposed
        )
        return DesignCase(raised(self.load_case.model_construct(None, **values), gains), gains, terms, equation)

    def cases(self, places: Sequence[int]) -> tuple[DesignCase, ...]:
        """The lasting ones first, and accidents last."""
        return tuple(map(self.case, sorted(places, key=lambda place: self.sums[place].situation)))


def _clean(forces: Iterable[float]) -> list[float]:
    """Forces that cancel leave nothing."""
    return [force if abs(force) > NOISE else 0.0 for force in forces]
