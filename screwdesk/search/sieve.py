"""The best design of one line of screws. Each trial strikes out all that its failure proves, or that its pass beats."""

from bisect import bisect_left
from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple

from screwdesk.engine.calculation.results import Failure, Requirement
from screwdesk.engine.kits.search.proofs import SPACING_RULES, Grids, Sizes
from screwdesk.search import ranking
from screwdesk.search.ranking import Key
from screwdesk.search.stock import Item, Line
from screwdesk.search.trials import Bench, Trial


class Found(NamedTuple):
    key: Key
    item: Item
    trial: Trial


class Sieve:
    def __init__(self, bench: Bench) -> None:
        self.bench, self.space, self.lattice = bench, bench.space, bench.lattice
        self.grids, self.counts = list(self.lattice.counts), list(self.lattice.counts.values())
        self._nearest: dict[object, Trial] = {}
        self._crowded: defaultdict[object, int] = defaultdict(int)  # the grids without room, by `same_distances`

    def best(self, line: Line, predrilled: bool, to_beat: Key | None = None) -> Found | None:
        """None if nothing passes that is better than `to_beat`."""
        roomy = ~self._crowded[self.space.same_distances(line[-1].screw(self.bench.library)), predrilled]
        left = [self._better(item, predrilled, to_beat) & roomy for item in line]  # for each size, the grids still open
        found, passed, halve_sizes, halve_grids = None, set(), False, False
        while sizes := [place for place, grids in enumerate(left) if grids]:
            size = sizes[-1]
            grid = self._pick(left[size], halve_grids)
            if halve_sizes or grid in passed:
                sizes = [place for place in sizes if left[place] >> grid & 1]
                size = sizes[(len(sizes) - 1) // 2]
            item = line[size]
            trial = self.bench.fit(item.screw(self.bench.library), predrilled, self.grids[grid])
            left[size] &= ~(1 << grid)
            if not trial.failures:
                found = Found(ranking.key(self.bench.wishes.rank, item, self.counts[grid], predrilled), item, trial)
                left = [
                    grids and grids & self._better(each, predrilled, found.key)
                    for each, grids in zip(line, left, strict=True)
                ]
                passed.add(grid)
            else:
                self._remember(trial)
            proofs = [self.bench.proof(failure, trial) for failure in trial.failures]
            for failure in trial.failures:
                self._strike(left, line, item, failure, trial)
            halve_sizes = any(proof.sizes is Sizes.LONGER for proof in proofs)
            halve_grids = not proofs or any(proof.grids is Grids.DENSER for proof in proofs)
        return found

    def every(self, line: Line, predrilled: bool) -> Iterator[tuple[Item, Trial]]:
        """All sizes that pass in the space's first grid."""
        left = [1] * len(line)
        for size, item in reversed(list(enumerate(line))):
            if left[size]:
                trial = self.bench.fit(item.screw(self.bench.library), predrilled, self.grids[0])
                if not trial.failures:
                    yield item, trial
                for failure in trial.failures:
                    self._strike(left, line, item, failure, trial)

    @property
    def nearest(self) -> list[Trial]:
        """The most promising failure of each maker, diameter and way of drilling, the best first."""
        return sorted(self._nearest.values(), key=self._hopelessness)

    def _remember(self, trial: Trial) -> None:
        kin = trial.screw.assessment.maker, trial.screw.d, trial.predrilled
        self._nearest[kin] = min(self._nearest.get(kin, trial), trial, key=self._hopelessness)
        alike = self.space.same_distances(trial.screw)
        rules = {each.limit.id for each in trial.failures if isinstance(each, Requirement)}
        if alike is not None and rules & {"a1", "a2", "a4"}:
            self._crowded[alike, trial.predrilled] |= self.lattice.mask(Grids.DENSER, trial.grid)

    def _hopelessness(self, trial: Trial) -> tuple[bool, bool, int, float]:
        unmet = [each for each in trial.result.detailing if not each.ok and each.limit.id not in (*SPACING_RULES, "a4")]
        in_any_grid = any(self.bench.proof(each, trial).grids is Grids.ANY for each in unmet)
        return (
            bool(trial.exclusions),
            in_any_grid,
            len(unmet),
            trial.result.utilisation * self.lattice.counts[trial.grid],
        )

    def _better(self, item: Item, predrilled: bool, to_beat: Key | None) -> int:
        if to_beat is None:
            return (1 << len(self.grids)) - 1
        rank = self.bench.wishes.rank
        return (
            1 << bisect_left(self.counts, to_beat, key=lambda count: ranking.key(rank, item, count, predrilled))
        ) - 1

    def _pick(self, grids: int, halve: bool) -> int:
        """The strongest grid strikes out most when it is too weak. Once it is not, halving finds the edge."""
        if self.space.fewest_first:
            return (grids & -grids).bit_length() - 1
        if not halve:
            return grids.bit_length() - 1
        places = [place for place in range(grids.bit_length()) if grids >> place & 1]
        return places[(len(places) - 1) // 2]

    def _strike(self, left: list[int], line: Line, item: Item, failure: Failure, trial: Trial) -> None:
        proof = self.bench.proof(failure, trial)
        too_few = (1 << bisect_left(self.counts, proof.least_count * (1 - 1e-9))) - 1
        kept = ~(self.lattice.mask(proof.grids, trial.grid) | too_few)
        for place, other in enumerate(line):
            if left[place] and (
                other is item
                or proof.sizes is Sizes.ANY
                or (proof.sizes is Sizes.WEAKER and item.holds_like(other))
                or (proof.sizes is Sizes.LONGER and other.length >= item.length)
            ):
                left[place] &= kept
