"""What to try next in one line of screws. It bears on how long a search takes, and never on what it finds."""

from screwdesk.engine.calculation.results import Requirement
from screwdesk.engine.kits.search.proofs import Grids, Sizes
from screwdesk.engine.kits.search.space import Space
from screwdesk.search.bits import middle, places
from screwdesk.search.lattice import Lattice
from screwdesk.search.trials import Trial

FEW = 5  # grids, of which the strongest is tried first in any space


class Course:
    def __init__(self, space: Space, lattice: Lattice, crowded: int) -> None:
        """`crowded` are the grids in which other screws of this diameter had no room."""
        self.space, self.lattice, self.crowded = space, lattice, crowded
        self.attempts, self.passed = 0, 0  # the latter holds grids
        self._halves_grids = self._halves_sizes = False
        self._crowded_rows: list[int] = []
        self._sparsest_of = 0

    def note(self, place: int, trial: Trial | None) -> None:
        """None stands for a pass that was known."""
        self.attempts += 1
        self._sparsest_of, self._halves_sizes = 0, False
        if trial is None or not trial.failures:
            self.passed, self._halves_grids = self.passed | 1 << place, True
            return
        sizes = {proof.sizes for proof in trial.proofs}
        by_rules = all(isinstance(each, Requirement) for each in trial.failures)
        self._halves_sizes = Sizes.LONGER in sizes or (by_rules and sizes == {Sizes.THIS})
        self._halves_grids = any(proof.grids is Grids.DENSER for proof in trial.proofs)
        self.crowded |= self._halves_grids << place
        if self._halves_grids and trial.grid.rows > 1 and trial.grid.rows not in self._crowded_rows:
            self._crowded_rows.append(trial.grid.rows)
            self._sparsest_of = self.lattice.in_rows(trial.grid.rows)  # so many rows may have no room at any spacing

    def pick(self, grids: int) -> int:
        """The strongest grid strikes out most when it is too weak. Once it is not, halving finds the edge.

        Where a failure tells how many screws are needed, or more need not be stronger, it is quicker from below.
        """
        if self.space.fewest_first and (self.attempts or self.space.one_screw_tells or grids.bit_count() > FEW):
            return next(places(grids))
        if likely_crowded := grids & (self._sparsest_of | self.crowded):
            return next(places(likely_crowded))
        return middle(grids) if self._halves_grids else grids.bit_length() - 1

    def halves_sizes(self, place: int) -> bool:
        """Else the longest is tried, which strikes out most when it is too weak."""
        return self._halves_sizes or bool(self.passed >> place & 1)
