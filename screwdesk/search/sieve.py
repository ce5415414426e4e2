"""The one way of pruning: each trial strikes out all that its failure proves, in its whole family of screws."""

import math
from bisect import bisect_left
from collections import defaultdict
from collections.abc import Iterator
from operator import attrgetter
from typing import NamedTuple

from screwdesk.engine.calculation.results import TOO_FEW_SCREWS, Check, Exclusion, Failure, Requirement
from screwdesk.engine.ec5.groups import ROW_ACTS_FROM
from screwdesk.engine.kits.search.proofs import USUAL_PROOFS, Grids, Proof, Sizes
from screwdesk.engine.kits.search.space import Grid, Spacings
from screwdesk.search import ranking
from screwdesk.search.bits import Pairs, highest, lowest
from screwdesk.search.course import Course
from screwdesk.search.families import Family, Line
from screwdesk.search.ranking import Key
from screwdesk.search.spacings import Fitter
from screwdesk.search.stock import Item
from screwdesk.search.trials import Bench, Trial

_SLACK = 1e-5  # more than a key's rounding
MOST_TRIALS, HURRIED_ATTEMPTS = 8000, 4
_KEY = attrgetter("key")
_TIPS = ("tip-cover", "between-tips")
# So start the ids of checks that holes do not bear on.
_OF_THE_SCREWS = ("lateral", "axial", "combined", "screw", "reinforcement", "shear", "bearing-", "deflection")


class Found(NamedTuple):
    """A design that passes, before its spacings are closed."""

    key: Key
    family: Family
    size: int
    predrilled: bool
    grid: Grid
    spacings: Spacings

    @property
    def item(self) -> Item:
        return self.family.items[self.size]


class Sieve:
    """What is known of one connection. It grows with each question."""

    def __init__(self, bench: Bench) -> None:
        self.bench, self.space, self.lattice = bench, bench.space, bench.lattice
        self.fitter = Fitter(bench)
        self.failed: list[Trial] | None = None  # kept while this is a list
        self._open: dict[tuple[Family, bool], Pairs] = {}
        self._passed: dict[tuple[Family, bool], dict[tuple[int, int], Found]] = defaultdict(dict)  # by size and grid
        self._barred: dict[tuple[object, bool], int] = defaultdict(int)  # grids, for a whole maker or kin
        self._useless = 0  # grids, for every screw
        self._crowded: dict[tuple[float, bool], int] = defaultdict(int)  # grids, for some screw of a diameter
        self._missed: dict[object, int] = {}  # sizes, by the very way in which they missed a rule
        self._crowded_in: dict[object, Grid] = {}  # the first grid, by the very way in which it had no room
        self._tried: set[tuple[Family, int, bool, int]] = set()
        self._met_undrilled: set[Exclusion] = set()

    def open(self, family: Family, predrilled: bool) -> Pairs:
        if (family, predrilled) not in self._open:
            barred = self._barred[family.maker, predrilled] | self._barred[family.kin, predrilled] | self._useless
            self._open[family, predrilled] = Pairs(family.all, self.lattice.all & ~barred)
        return self._open[family, predrilled]

    @property
    def hurried(self) -> bool:
        """Where a type's failures prove too little, only a few sizes of each further line are tried."""
        return self.bench.trials > MOST_TRIALS

    def key(self, item: Item, predrilled: bool, place: int) -> Key:
        lattice, grid = self.lattice, self.lattice.grids[place]
        weight, count = lattice.weights[place], lattice.counts[grid]
        return ranking.key(self.bench.wishes.rank, item, predrilled, weight, grid.staggered, count)

    def best(self, line: Line, predrilled: bool, to_beat: Key | None = None, grids: int = -1) -> Found | None:
        """None if nothing passes, in these grids, that is better than `to_beat`."""
        passed = self._passed[line.family, predrilled].items()
        known = (found for (size, place), found in passed if line.sizes >> size & grids >> place & 1)
        best = min((each for each in known if to_beat is None or each.key < to_beat), key=_KEY, default=None)
        return [best, *self._passing(line, predrilled, best.key if best else to_beat, grids)][-1]

    def some(self, line: Line, predrilled: bool, grids: int) -> Found | None:
        """Any size that passes in any of these grids."""
        return next(self._passing(line, predrilled, None, grids), None)

    def fewest(self, line: Line, predrilled: bool, below: float) -> float:
        """The least number of screws that passes, if that is less."""
        fewer = self._passing(line, predrilled, None, self.lattice.by_count.below(below), by_count=True)
        return min((self.lattice.counts[found.grid] for found in fewer), default=below)

    def scout(self, line: Line, to_beat: Key | None) -> None:
        """Try pre-drilled what would be better undrilled. Where that fails, it fails for both."""
        next(self._passing(line, True, to_beat, -1, ranked_as=False), None)

    def _passing(
        self,
        line: Line,
        predrilled: bool,
        to_beat: Key | None,
        allowed: int,
        ranked_as: bool | None = None,
        by_count: bool = False,
    ) -> Iterator[Found]:
        """Each is better than the one before; or `by_count`, it has fewer screws."""
        family, sizes, ranked = line.family, line.sizes, predrilled if ranked_as is None else ranked_as
        pairs, alike = self.open(family, predrilled), (line.series.d, predrilled)
        course = Course(self.bench, self._crowded[alike] | self.lattice.closer_than(ROW_ACTS_FROM * line.series.d))
        hopeful, wanted = self._hopeful(line, ranked, to_beat) & allowed, self.open(family, ranked)
        while sizes := sizes & pairs.sizes(hopeful) & wanted.sizes(hopeful):
            if course.attempts >= HURRIED_ATTEMPTS and self.hurried:
                pairs.strike(sizes, hopeful & ~course.passed)
                return
            size = highest(sizes)
            grids = pairs.grids(1 << size) & wanted.grids(1 << size) & allowed
            grids &= self._better(family.items[size], ranked, to_beat)
            if not grids:
                sizes ^= 1 << size
                continue
            place = course.pick(size, grids)
            shorter = course.size(sizes & pairs.sizes(1 << place), place)
            if to_beat is None or self.key(family.items[shorter], ranked, place) < to_beat:
                size = shorter
            if grids.bit_count() > 1 and self.space.one_screw_tells and self._probe(family, size, predrilled, rows=1):
                continue
            passed = self._passed[family, predrilled]
            trial = None if (size, place) in passed else self.attempt(family, size, predrilled, place)
            course.note(size, place, trial)
            for probed in self._rows_alike(family, trial) if trial else ():
                self._probe(family, size, predrilled, probed)
            self._crowded[alike] = course.crowded
            if found := passed.get((size, place)):
                yield found
                if by_count:
                    allowed &= self.lattice.by_count.below(self.lattice.counts[found.grid])
                else:
                    to_beat = found.key
                hopeful = self._hopeful(line, ranked, to_beat) & allowed
            elif not grids & pairs.grids(1 << size) & (rows := self.lattice.in_rows(self.lattice.grids[place].rows)):
                # This size is done with in these rows. It may fail in stronger grids too, and so for all weaker sizes.
                weaker = sizes & family.weaker(size)
                while stronger := course.too_weak_in(place, pairs.grids(weaker) & hopeful & rows):
                    place = highest(stronger)
                    course.note(size, place, self.attempt(family, size, predrilled, place))

    def _probe(self, family: Family, size: int, predrilled: bool, rows: int) -> bool:
        """Try the sparsest grid of so many rows, once, for what it tells of the others. It need not be allowed."""
        grids = self.lattice.in_rows(rows)
        if not grids or (probe := (family, size, predrilled, lowest(grids))) in self._tried:
            return False
        self.attempt(*probe)
        return True

    def _rows_alike(self, family: Family, trial: Trial) -> Iterator[int]:
        """Where two grids lack room in just the same way, the sparsest may lack it too, and would speak for all."""
        for failure, proof in zip(trial.failures, trial.proofs, strict=True):
            if proof.grids is Grids.DENSER:
                other = self._crowded_in.setdefault((family, trial.predrilled, failure), trial.grid)
                if other != trial.grid:
                    yield other.rows if other.rows == trial.grid.rows else 1

    def attempt(self, family: Family, size: int, predrilled: bool, place: int) -> Trial:
        """One size in one grid. What its failures prove is struck out."""
        item, grid, pairs = family.items[size], self.lattice.grids[place], self.open(family, predrilled)
        self._tried.add((family, size, predrilled, place))
        trial = self.fitter.fit(item.screw(self.bench.library), predrilled, grid)
        if not trial.failures:
            key = self.key(item, predrilled, place)
            self._passed[family, predrilled][size, place] = Found(key, family, size, predrilled, grid, trial.spacings)
            return trial
        if self.failed is not None:
            self.failed.append(trial)
        if not predrilled:
            self._met_undrilled.update(trial.exclusions)
        pairs.strike(1 << size, 1 << place)
        for failure, proof in zip(trial.failures, trial.proofs, strict=True):
            if proof.sizes is Sizes.ALL:
                self._useless = self.lattice.all
                for each in self._open.values():
                    each.strike(-1, self._useless)
            sizes, grids = self._sizes(family, size, failure, proof, trial), self._grids(failure, proof, grid)
            for drilling in (True, False) if predrilled and self._holds_undrilled(failure, proof) else (predrilled,):
                self.open(family, drilling).strike(sizes, grids)
                if proof.sizes in (Sizes.FAMILY, Sizes.MAKER):
                    self._bar(family.kin if proof.sizes is Sizes.FAMILY else family.maker, drilling, grids)
        return trial

    def _bar(self, scope: object, predrilled: bool, grids: int) -> None:
        self._barred[scope, predrilled] |= grids
        for (family, drilling), pairs in self._open.items():
            if drilling == predrilled and (family.kin == scope or family.maker == scope):
                pairs.strike(family.all, grids)

    def _sizes(self, family: Family, size: int, failure: Failure, proof: Proof, trial: Trial) -> int:
        line = family.line_of(size).sizes
        alike = family.shaped_alike(size) if isinstance(failure, Requirement) else line  # no rule follows a strength
        match proof.sizes:
            case Sizes.WEAKER:  # a calculation outside scope says nothing of other products
                weaker = family.weaker(size) & family.lengths.at_least(proof.shortest)
                return weaker & (line if trial.exclusions else family.all)
            case Sizes.LONGER:
                # A tip moves no further than the screw grows, and two tips that meet twice as far.
                beyond = -failure.margin / 2 if isinstance(failure, Requirement) and failure.kind in _TIPS else 0
                return family.lengths.at_least(family.items[size].length - max(beyond - _SLACK, 0)) & alike
            case Sizes.TWINS:
                return family.twins(1 << size) & family.weaker(size) & (line if trial.exclusions else family.all)
            case Sizes.ANY:
                return alike
            case Sizes.FAMILY | Sizes.MAKER | Sizes.ALL:
                return family.all
        if isinstance(failure, Requirement):  # one that two sizes miss in just the same way, those between miss too
            way = family, line, trial.predrilled, trial.grid, *trial.spacings.values(), failure
            missed = self._missed[way] = self._missed.get(way, 0) | 1 << size
            return family.twins((1 << missed.bit_length()) - (missed & -missed)) & alike
        return 1 << size

    def _grids(self, failure: Failure, proof: Proof, grid: Grid) -> int:
        lattice = self.lattice
        grids = lattice.like(proof.grids, grid) | lattice.longer(grid, proof.up_to)
        if grid.staggered and proof.grids is not Grids.ANY:
            grids &= lattice.staggered
        elif failure.kind in self.space.stagger_cures:
            grids &= ~lattice.staggered
        return grids | lattice.by_count.below(proof.least_count * (1 - 1e-9))

    def _hopeful(self, line: Line, predrilled: bool, to_beat: Key | None) -> int:
        """No other grid can be better, with any size of this line."""
        if to_beat is None or self.bench.wishes.rank == "cost":
            return self.lattice.all
        return self._better(line.first, predrilled, (*to_beat[:-1], math.inf, math.inf))

    def _better(self, item: Item, predrilled: bool, to_beat: Key | None) -> int:
        if to_beat is None:
            return self.lattice.all
        weights, unit = self.lattice.weights, ranking.unit(self.bench.wishes.rank, item)
        low, high = 0, len(weights)
        if unit:  # only near a tie does the rest of the key matter
            low, high = (bisect_left(weights, (to_beat[0] + slack) / unit) for slack in (-_SLACK, _SLACK))
        better = bisect_left(range(high), to_beat, low, key=lambda place: self.key(item, predrilled, place))
        return (1 << better) - 1

    def _holds_undrilled(self, failure: Failure, proof: Proof) -> bool:
        """Pre-drilling asks for no larger distance and weakens no screw, but its holes may weaken the timber."""
        if isinstance(failure, Check):
            return proof.sizes in (Sizes.WEAKER, Sizes.TWINS) and failure.id.startswith(_OF_THE_SCREWS)
        if isinstance(failure, Exclusion):
            return failure.kind == TOO_FEW_SCREWS or failure in self._met_undrilled
        return failure.kind in USUAL_PROOFS
