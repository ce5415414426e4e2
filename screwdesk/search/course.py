"""What to try next in one line of screws. It bears on how long a search takes, and never on what it finds."""

import math
from collections import Counter, defaultdict

from screwdesk.engine.calculation.results import Requirement
from screwdesk.engine.kits.search.proofs import Grids, Sizes
from screwdesk.search.bits import highest, lowest, middle
from screwdesk.search.trials import Bench, Trial

FEW = 5  # grids, of which the strongest is tried first in any space
GUESSES = 4  # for one size in one number of rows; after them, its grids are halved
SURELY = 0.97  # of the screws that are guessed to be needed
_SPARSER = (Grids.SHORTER, Grids.SPARSER)

Strain = tuple[float, float]  # a number of screws, and their utilisation over the highest allowed


class Course:
    def __init__(self, bench: Bench, crowded: int) -> None:
        """`crowded` are the grids in which screws of this diameter are likely to have no room."""
        self.bench, self.lattice, self.crowded = bench, bench.lattice, crowded
        self.attempts, self.passed = 0, 0  # the latter holds grids
        self._too_long = self._too_weak = False  # the last size
        self._misfit: int | None = None  # the last size, if it missed a rule that says nothing of others
        self._strains: dict[tuple[int, int], list[Strain]] = defaultdict(list)  # by size and rows
        self._latest: list[Strain] = []  # those that were last added to
        self._failures = Counter[int]()  # by rows
        self._jams = Counter[int]()  # by rows, the latest trials that all had no room

    def note(self, size: int, place: int, trial: Trial | None) -> None:
        """None stands for a pass that was known."""
        grid, failures, proofs = self.lattice.grids[place], *((trial.failures, trial.proofs) if trial else ([], []))
        sizes, by_rules = {proof.sizes for proof in proofs}, all(isinstance(each, Requirement) for each in failures)
        self._too_long, self._misfit = Sizes.LONGER in sizes, size if by_rules and sizes == {Sizes.THIS} else None
        self.attempts += 1
        self.passed |= (not failures) << place
        self._failures[grid.rows] += bool(failures)
        jammed = {proof.sizes for proof in proofs if proof.grids is Grids.DENSER}
        self._jams[grid.rows] = self._jams[grid.rows] + 1 if jammed else 0
        if jammed & {Sizes.ANY, Sizes.FAMILY}:
            self.crowded |= self.lattice.like(Grids.DENSER, grid)
        self._too_weak = any(each.sizes is Sizes.WEAKER and each.grids in _SPARSER for each in proofs)
        if trial and (self._too_weak or not failures or not (jammed or by_rules)):
            excess = trial.result.utilisation / self.bench.wishes.utilisation
            self._latest = self._strains[size, grid.rows]
            self._latest.append((self.lattice.counts[grid], excess))

    def pick(self, size: int, grids: int) -> int:
        """Where a failure tells how many screws are needed, or more need not be stronger, it is quickest from below."""
        space = self.bench.space
        if not space.fewest_first:
            if self._too_weak and _needed(self._latest) > self.lattice.weights[-1]:
                return highest(grids)
            by_rows = {rows: some for rows in self.lattice.rows if (some := grids & self.lattice.in_rows(rows))}
            rows = min(by_rows, key=lambda rows: self._failures[rows] // 2)
            return self._in_rows(by_rows[rows], self._strains[size, rows], self._jams[rows], rows)
        if self.attempts or space.one_screw_tells or grids.bit_count() > FEW:
            return lowest(grids)
        return lowest(grids & self.crowded) if grids & self.crowded else highest(grids)

    def _in_rows(self, grids: int, strains: list[Strain], jams: int, rows: int) -> int:
        """The strongest grid strikes out most when it is too weak, and the sparsest when it has no room."""
        roomy = grids & ~self.crowded
        if (jams == 1 and rows > 1) or not (strains or roomy):
            return lowest(grids)
        if jams or len(strains) > GUESSES:
            return middle(grids)
        enough = strains and grids & self.lattice.by_count.at_least(_needed(strains))
        return lowest(enough) if enough else highest(grids if strains else roomy or grids)

    def too_weak_in(self, place: int, grids: int) -> int:
        """Those beyond the one just tried in which its size is likely to be too weak as well."""
        if self.bench.space.fewest_first or not self._too_weak:
            return 0
        needed = _needed(self._latest, power=2)
        return grids & ~((2 << place) - 1) & self.lattice.by_count.below(SURELY * needed)

    def size(self, sizes: int, place: int) -> int:
        """The longest strikes out most when it is too weak. Once it is not, halving finds the edge."""
        if self._misfit is not None:  # far from it, since two that miss alike speak for all between them
            shorter = sizes & (1 << self._misfit) - 1
            return middle(max(shorter, sizes ^ shorter, key=int.bit_count))
        return middle(sizes) if self._too_long or self.passed >> place & 1 else highest(sizes)


def _needed(strains: list[Strain], power: float = 1) -> float:
    """The screws that would just do, if the utilisation falls by a `power` of their number. Two trials tell which."""
    count, excess = strains[-1]
    other, its_excess = max(strains, key=lambda strain: abs(math.log(strain[0] / count)))
    if other != count and excess and its_excess:
        power = max(math.log(its_excess / excess) / math.log(count / other), 0.2)
    return float(count * excess ** (1 / power))
