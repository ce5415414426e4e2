"""Puts a screw and a grid through the ordinary check."""

from collections.abc import Callable
from typing import NamedTuple

from screwdesk.catalogue.library import Library
from screwdesk.engine.actions.loading import ACTIONS, LOADS, load_case_of
from screwdesk.engine.calculation.factors import Factors
from screwdesk.engine.calculation.results import (
    TOO_FEW_SCREWS,
    UNBOUNDED,
    Check,
    Exclusion,
    Failure,
    Result,
)
from screwdesk.engine.connections import calculate
from screwdesk.engine.eta.fastener import NOT_COVERED
from screwdesk.engine.kits.connection import Connection
from screwdesk.engine.kits.search.proofs import DISTANCES, HOPELESS, TOO_FEW, Grids, Proof, Sizes
from screwdesk.engine.kits.search.space import Grid, Space, Spacings
from screwdesk.engine.parts.screws import Screw
from screwdesk.search.lattice import Lattice
from screwdesk.search.wishes import Wishes

Progress = Callable[[int, int], None]  # told what is done of how much; it may raise to cancel
_OF_EXCLUSIONS = {
    TOO_FEW_SCREWS: Proof(Sizes.MAKER, Grids.FEWER, early=True),
    NOT_COVERED: Proof(Sizes.FAMILY, Grids.ANY, early=True),
}


class Trial(NamedTuple):
    screw: Screw
    predrilled: bool
    grid: Grid
    spacings: Spacings
    result: Result
    failures: list[Failure]  # none if it passes, within the highest utilisation
    proofs: list[Proof]  # one for each failure

    @property
    def exclusions(self) -> list[Exclusion]:
        """Those that more screws would not lift."""
        return [each for each in self.result.exclusions if each.kind != TOO_FEW_SCREWS]

    def failing_by(self, chosen: Callable[[Failure, Proof], bool]) -> "Trial":
        kept = [each for each in zip(self.failures, self.proofs, strict=True) if chosen(*each)]
        return self._replace(failures=[each[0] for each in kept], proofs=[each[1] for each in kept])


class Bench:
    def __init__(self, space: Space, wishes: Wishes, factors: Factors, library: Library) -> None:
        self.space, self.wishes, self.factors, self.library = space, wishes, factors, library
        self.lattice, self.lengths = Lattice.of(space), space.lengths()
        self.trials = 0
        self.thorough = False  # whether each trial is to tell all its failures
        self._hardest: dict[str, object] = {}
        self._may_be_split = space.cases_stand_alone and load_case_of(type(space.connection)) is not None

    def run(self, screw: Screw, predrilled: bool, grid: Grid, spacings: Spacings) -> Trial:
        self.trials += 1
        result = self._result(self.space.design(screw, predrilled, grid, spacings))
        failures = _worst_of_each(result.failures(self.wishes.utilisation))
        proofs = [self.proof(each, grid, screw) for each in failures]
        return Trial(screw, predrilled, grid, spacings, result, failures, proofs)

    def _result(self, design: Connection) -> Result:
        """The load case that governs is tried alone first: what fails under it needs no other."""
        if self._hardest and not self.thorough:
            result = calculate(design.model_copy(update=self._hardest), self.factors)
            if result.failures(self.wishes.utilisation):
                return result
        result = calculate(design, self.factors)
        if len(result.cases) > 1 and (worst := result.governing):
            load = next((case.load for case in result.cases if case.load.name == worst.load), None)
            self._hardest = {LOADS: (load,), ACTIONS: ()} if load and self._may_be_split else {}
        return result

    def design(self, trial: Trial) -> Connection:
        return self.space.design(trial.screw, trial.predrilled, trial.grid, trial.spacings)

    def again(self, trial: Trial, **spacings: float) -> Trial:
        return self.run(trial.screw, trial.predrilled, trial.grid, {**trial.spacings, **spacings})

    def proof(self, failure: Failure, grid: Grid, screw: Screw) -> Proof:
        if isinstance(failure, Exclusion):
            return _OF_EXCLUSIONS.get(failure.kind, HOPELESS)
        proof = self.space.proof(failure, grid, screw)
        if proof.sizes is Sizes.ANY and failure.kind in DISTANCES:  # they follow neither head nor strength
            return proof._replace(sizes=Sizes.FAMILY)
        if proof == TOO_FEW and isinstance(failure, Check) and failure.utilisation < UNBOUNDED:
            excess = failure.utilisation / self.wishes.utilisation
            return proof._replace(least_count=self.space.count(grid) * excess)
        return proof


def _worst_of_each(failures: list[Failure]) -> list[Failure]:
    """A check proves no more in its other load cases than in its worst."""
    checks = sorted((each for each in failures if isinstance(each, Check)), key=lambda check: check.utilisation)
    worst = {(check.id, check.member): check for check in checks}
    return [*(each for each in failures if not isinstance(each, Check)), *worst.values()]
