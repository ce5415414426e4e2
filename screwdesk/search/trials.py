"""Puts a screw and a grid through the ordinary check, and finds their spacings."""

from bisect import bisect_left
from collections.abc import Callable
from typing import NamedTuple

from screwdesk.catalogue.library import Library
from screwdesk.engine.calculation.factors import Factors
from screwdesk.engine.calculation.results import (
    ROUNDING,
    TOO_FEW_SCREWS,
    Check,
    Exclusion,
    Failure,
    Requirement,
    Result,
)
from screwdesk.engine.connections import calculate
from screwdesk.engine.kits.connection import Connection
from screwdesk.engine.kits.search import steps
from screwdesk.engine.kits.search.proofs import HOPELESS, SPACING_RULES, Grids, Proof, Sizes
from screwdesk.engine.kits.search.space import Grid, Space, Spacings
from screwdesk.engine.parts.screws import Screw
from screwdesk.search.lattice import Lattice
from screwdesk.search.wishes import Wishes

Progress = Callable[[int, int], None]  # told what is done of how much; it may raise to cancel
CLOSEST = 2.5  # in d; no set of distances for axial load has rows or edges closer than this


class Trial(NamedTuple):
    screw: Screw
    predrilled: bool
    grid: Grid
    spacings: Spacings
    result: Result
    failures: list[Failure]  # none if it passes, within the highest utilisation

    @property
    def exclusions(self) -> list[Exclusion]:
        """Those that more screws would not lift."""
        return [each for each in self.result.exclusions if each.kind != TOO_FEW_SCREWS]


class Bench:
    def __init__(self, space: Space, wishes: Wishes, factors: Factors, library: Library) -> None:
        self.space, self.wishes, self.factors, self.library = space, wishes, factors, library
        self.lattice = Lattice(space)
        self._within_edges: dict[object, Spacings] = {}

    def run(self, screw: Screw, predrilled: bool, grid: Grid, spacings: Spacings) -> Trial:
        result = calculate(self.space.design(screw, predrilled, grid, spacings), self.factors)
        return Trial(screw, predrilled, grid, spacings, result, result.failures(self.wishes.utilisation))

    def design(self, trial: Trial) -> Connection:
        return self.space.design(trial.screw, trial.predrilled, trial.grid, trial.spacings)

    def again(self, trial: Trial, **spacings: float) -> Trial:
        return self.run(trial.screw, trial.predrilled, trial.grid, {**trial.spacings, **spacings})

    def proof(self, failure: Failure, trial: Trial) -> Proof:
        if isinstance(failure, Exclusion):
            return Proof(Sizes.ANY, Grids.FEWER) if failure.kind == TOO_FEW_SCREWS else HOPELESS
        return self.space.proof(failure, trial.grid, trial.screw)

    def fit(self, screw: Screw, predrilled: bool, grid: Grid, to_the_end: bool = False) -> Trial:
        """A trial that passes, at the widest spacings that do; or else one whose failures no spacing cures.

        It ends at the first failure that is known to be final, unless it is to go on `to_the_end`.
        """
        kin = self.space.same_distances(screw)
        start = self._within_edges.get((kin, predrilled, grid)) or self.space.widest(screw.d, grid)
        trial = self.run(screw, predrilled, grid, start)
        while trial.failures:
            if not to_the_end and (final := self._final(trial, early=True)):
                return trial._replace(failures=final)
            pulled = [each for each in trial.failures if isinstance(each, Requirement) and self._cure(each, trial)]
            if not pulled:
                break
            worst = min(pulled, key=lambda each: each.margin)
            closer = self.again(trial, **self._cure(worst, trial))
            now = closer.result.requirement(worst.limit.id, worst.member)
            if now and now.required == worst.required and now.margin <= worst.margin + ROUNDING:
                return trial._replace(failures=[worst])  # another face or end governs it
            trial = closer
        if kin is not None:
            self._within_edges[kin, predrilled, grid] = trial.spacings
        return self._with_closer_rows(trial) or trial._replace(failures=self._final(trial))

    def _final(self, trial: Trial, early: bool = False) -> list[Failure]:
        proofs = [(failure, self.proof(failure, trial)) for failure in trial.failures]
        comes_out = any(isinstance(each, Requirement) and each.limit.id == "tip-cover" for each in trial.failures)
        # A screw that comes out loses thread, so its weakness says nothing of shorter ones.
        return [
            failure
            for failure, proof in proofs
            if (proof.early or not early) and not (comes_out and proof.sizes is Sizes.WEAKER)
        ]

    def _cure(self, requirement: Requirement, trial: Trial) -> Spacings:
        """The change of spacing that it asks for; none where no spacing bears on it, or that has no room left."""
        lever = self.space.lever(requirement, trial.grid)
        if lever is None or lever.field not in trial.spacings:
            return {}
        short = -requirement.margin
        if requirement.provided <= 0 and requirement.of_nearest_set:
            # Outside the member, the set that is reported need not be the most lenient one.
            short = min(short, CLOSEST * trial.screw.d - requirement.provided)
        present, change = trial.spacings[lever.field], steps.up(short * abs(lever.rate)) or steps.STEP
        wanted = max(present - change, steps.STEP) if lever.rate > 0 else present + change
        return {} if wanted == present else {lever.field: wanted}

    def _with_closer_rows(self, trial: Trial) -> Trial | None:
        """Rows further from the edges may pass after all: in a plate, or by a set of distances with a closer a₂."""

        def curable(failure: Failure) -> bool:
            if isinstance(failure, Check):
                return self.space.lever(failure, trial.grid) is not None
            return (
                isinstance(failure, Requirement) and failure.of_nearest_set and failure.kind in (*SPACING_RULES, "a4")
            )

        while trial.failures and all(map(curable, trial.failures)):
            a2 = trial.spacings.get("a2", 0) - steps.STEP
            if a2 < CLOSEST * trial.screw.d:
                break
            trial = self.again(trial, a2=a2)
        return None if trial.failures else trial

    def tightened(self, trial: Trial) -> Trial:
        """A passing trial with each spacing as close as still passes."""
        for field, present in trial.spacings.items():
            trial = self._closest(trial, field, steps.between(2 * trial.screw.d, present - steps.STEP))
        return trial

    def _closest(self, trial: Trial, field: str, values: range) -> Trial:
        return first_passing(values, lambda value: self.again(trial, **{field: value})) or trial


def first_passing(values: range, attempt: Callable[[float], Trial]) -> Trial | None:
    """By halving, for attempts that pass from some value on."""
    passed: dict[int, Trial] = {}

    def passes(value: int) -> bool:
        if not (trial := attempt(float(value))).failures:
            passed[value] = trial
        return value in passed

    bisect_left(values, True, key=passes)
    return passed[min(passed)] if passed else None
