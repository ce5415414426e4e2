"""What stands in the way when nothing passes."""

import math
from bisect import bisect_left
from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import takewhile
from typing import NamedTuple

from screwdesk.engine.calculation.display import shortfall, utilisation_text
from screwdesk.engine.calculation.results import ROUNDING, Check, Exclusion, Requirement
from screwdesk.engine.kits.search import steps
from screwdesk.engine.kits.search.proofs import SPACING_RULES, Grids, Sizes
from screwdesk.engine.kits.search.space import WIDEST, Grid
from screwdesk.language import N_, _, ngettext, source_text
from screwdesk.search.designs import Design, screw_text
from screwdesk.search.spacings import Fitter
from screwdesk.search.trials import Bench, Progress, Trial

_WORDS = (N_("one"), N_("two"), N_("three"), N_("four"), N_("five"), N_("six"), N_("seven"), N_("eight"), N_("nine"))
_ROOM_ALONG = N_("The room along is {missing} mm too small for {what}.")
_ROOM_ACROSS = N_("The room across is {missing} mm too small for {what}.")
_WIDTH = N_("The {member} is {missing} mm too narrow for {what}.")


class Lack(NamedTuple):
    """So many mm are missing for a grid."""

    missing: float
    words: str
    member: str = ""

    def sentence(self, what: str) -> str:
        return _(
            self.words, missing=math.ceil(self.missing - ROUNDING), member=self.member and _(self.member), what=what
        )


def obstacles(bench: Bench, failed: Sequence[Trial], progress: Progress) -> list[str]:
    for trial in failed:
        for failure, proof in zip(trial.failures, trial.proofs, strict=True):
            if proof.sizes is Sizes.ALL and isinstance(failure, Check):
                return list(filter(None, [_beyond_screws(failure), failure.cure]))
    nearest, bench.thorough = _nearest(bench, failed), True
    if not nearest:
        return []
    covered = [trial for trial in nearest if not trial.exclusions]
    if not covered:
        reasons = Counter(trial.exclusions[0] for trial in nearest).most_common(3)
        return [
            _("Every screw is outside scope."),
            *(f"{each.reason} ({source_text(each.source)})." for each, _count in reasons),
        ]
    sizes = {(trial.screw.d, trial.predrilled): trial for trial in reversed(covered)}  # the best of any maker
    fullest: list[Trial] = []
    for done, trial in enumerate(sizes.values()):
        progress(done, len(sizes))
        fullest += _fullest(bench, trial)
    thinnest_first = sorted(covered, key=lambda trial: trial.screw.d)
    if fitting := [trial for trial in fullest if {type(each) for each in trial.failures} == {Check}]:
        return list(_too_weak(bench, min(fitting, key=lambda trial: trial.result.utilisation), thinnest_first))
    smallest = [Fitter(bench).fit(each.screw, each.predrilled, _first(bench, 1), to_the_end=True) for each in covered]
    return [*_no_fit(bench, min(smallest, key=_misfit)), *_for_any_screw(bench, thinnest_first, 1)]


def _beyond_screws(check: Check) -> str:
    return _(
        "No screw can help. The timber itself has utilisation {utilisation}: {check}, {load}.",
        utilisation=utilisation_text(check.utilisation),
        check=_(check.title),
        load=check.load,
    )


def _nearest(bench: Bench, failed: Sequence[Trial]) -> list[Trial]:
    """The most promising trial of each maker, diameter and way of drilling, the best first."""

    def hopelessness(trial: Trial) -> tuple[bool, bool, int, float]:
        unmet = [each for each in trial.result.detailing if not each.ok and each.kind not in (*SPACING_RULES, "a4")]
        in_any_grid = any(bench.proof(each, trial.grid, trial.screw).grids is Grids.ANY for each in unmet)
        weakness = trial.result.utilisation * bench.lattice.counts[trial.grid]
        return bool(trial.exclusions), in_any_grid, len(unmet), weakness

    best: dict[object, Trial] = {}
    for trial in sorted(failed, key=hopelessness):
        best.setdefault((trial.screw.assessment.maker, trial.screw.d, trial.predrilled), trial)
    return list(best.values())


def _for_any_screw(bench: Bench, thinnest_first: Sequence[Trial], rows: int) -> list[str]:
    """The least that is missing for so many rows, if no screw has room for them."""
    tried = (_lack(bench, trial, _first(bench, rows), "a2") for trial in thinnest_first)
    lacks = [lack for lack in takewhile(bool, tried) if lack]
    what = ngettext("{number} row of any screw", "{number} rows of any screw", rows, number=_number(rows))
    return [min(lacks).sentence(what)] if len(lacks) == len(thinnest_first) else []


def _first(bench: Bench, rows: int) -> Grid:
    return Grid(min(grid.along for grid in bench.lattice.counts), rows)


def _fullest(bench: Bench, like: Trial) -> Iterator[Trial]:
    """For each number of rows that has room, the grid with the most screws."""
    tried: dict[Grid, Trial] = {}

    def crowded(grid: Grid) -> bool:
        tried[grid] = trial = Fitter(bench).fit(like.screw, like.predrilled, grid, to_the_end=True)
        rules = (each for each in trial.failures if isinstance(each, Requirement))
        return any(bench.proof(each, grid, like.screw).grids in (Grids.DENSER, Grids.WIDER) for each in rules)

    most = math.inf  # further rows leave no more room along
    for rows in bench.lattice.rows:
        grids = sorted(
            grid for grid in bench.lattice.counts if not grid.staggered and grid.rows == rows and grid.along <= most
        )
        fitting = bisect_left(grids, True, key=crowded) if grids and crowded(grids[-1]) else len(grids)
        if not fitting:
            return
        most = grids[fitting - 1].along
        yield tried[grids[fitting - 1]]


def _lack(bench: Bench, like: Trial, grid: Grid, field: str) -> Lack | None:
    """What the members or the room lack for this grid, at the closest spacing in `field` that the rules allow."""
    if grid not in bench.lattice.counts:
        return None
    screw, wishes = like.screw, bench.wishes
    trial = bench.run(screw, like.predrilled, grid, bench.space.widest(screw.d, grid))
    if field in trial.spacings:

        def spaced(value: int) -> bool:
            detailing = bench.again(trial, **{field: value}).result.detailing
            return all(each.ok for each in detailing if each.limit.id in SPACING_RULES)

        values = steps.between(2 * screw.d, WIDEST * screw.d)
        closest = next(filter(spaced, values), None)
        if closest is None:
            return None
        trial = bench.again(trial, **{field: closest})
        words, room, number = (_ROOM_ACROSS, wishes.room_across, grid.rows)
        if field == "a1":
            words, room, number = (_ROOM_ALONG, wishes.room_along, grid.along)
        if room is not None and closest * (number - 1) > room:
            return Lack(closest * (number - 1) - room, words)
    edges = [each for each in trial.result.detailing if each.limit.id == "a4" and not each.ok]
    edges = [each for each in edges if bench.space.lacks_width(each, bench.design(trial))]
    if not edges:
        return None
    edge = min(edges, key=lambda each: each.margin)
    return Lack(-2 * edge.margin, _WIDTH, bench.space.member_names.get(edge.member, edge.member))


def _too_weak(bench: Bench, trial: Trial, thinnest_first: Sequence[Trial]) -> Iterator[str]:
    worst, (along, rows) = max(trial.result.checks, key=lambda check: check.utilisation), trial.grid[:2]
    yield _(
        "What fits is too weak. The nearest found is {design}, with utilisation {utilisation}: {check}, {load}.",
        design=_named(bench, trial),
        utilisation=utilisation_text(worst.utilisation),
        check=_(worst.title),
        load=worst.load,
    )
    proof = bench.proof(worst, trial.grid, trial.screw)
    if worst.cure and not proof.more_screws_help:  # else the search has tried that cure
        yield worst.cure
    if proof.grids in (Grids.DENSER, Grids.WIDER, Grids.ANY):  # further rows would not help
        return
    if for_any := _for_any_screw(bench, thinnest_first, rows + 1):
        yield from for_any
    elif lack := _lack(bench, trial, _first(bench, rows + 1), "a2"):
        yield lack.sentence(_("{number} rows of that screw", number=_number(rows + 1)))
    if along > 0 and (lack := _lack(bench, trial, Grid(along + 1, 1), "a1")):
        yield lack.sentence(_("{number} of that screw in a row", number=_number(along + 1)))


def _no_fit(bench: Bench, trial: Trial) -> Iterator[str]:
    yield _("No screw was found to fit. The nearest is {screw}.", screw=screw_text(trial.screw))
    for failure in trial.failures:
        if isinstance(failure, Requirement):
            yield f"{shortfall(failure)}."
        elif isinstance(failure, Exclusion) and len(trial.failures) == 1:
            yield f"{failure.reason} ({source_text(failure.source)})."


def _misfit(trial: Trial) -> tuple[bool, float]:
    unmet = [each for each in trial.failures if isinstance(each, Requirement)]
    return not unmet, sum(each.shortfall for each in unmet)


def _named(bench: Bench, trial: Trial) -> str:
    design = Design(bench.design(trial), trial.result)
    return f"{design.screw_text} ({', '.join([design.pattern_text, *design.marks])})"


def _number(number: int) -> str:
    return _(_WORDS[number - 1]) if number <= len(_WORDS) else str(number)
