"""The search for the best screws of all makers."""

from collections.abc import Iterator
from typing import NamedTuple

from screwdesk.catalogue.library import Library
from screwdesk.engine.calculation.factors import Factors
from screwdesk.engine.connections import search_space
from screwdesk.engine.kits.connection import Connection
from screwdesk.language import N_, _
from screwdesk.search import ranking, stock
from screwdesk.search.candidates import candidates, left_out, why_none
from screwdesk.search.designs import Design, finished
from screwdesk.search.families import Line
from screwdesk.search.obstacles import obstacles
from screwdesk.search.sieve import Found, Sieve
from screwdesk.search.trials import Bench, Progress, Trial
from screwdesk.search.wishes import Wishes

PER_MAKER = 3
CUT_SHORT = N_("The search was cut short, and may have missed a better design. Narrow it to a maker or diameter.")


class Findings(NamedTuple):
    designs: list[Design]  # the best first
    obstacles: list[str]  # what stands in the way, if there are none
    notes: list[str]  # what was not searched


def find_screws(
    connection: Connection,
    factors: Factors,
    library: Library,
    wishes: Wishes | None = None,
    progress: Progress = lambda done, total: None,
) -> Findings:
    """Keeps members and loads, and gives each maker's best few designs. `library` holds the project's materials."""
    wishes = wishes or Wishes()
    bench = Bench(search_space(connection, wishes.bounds), wishes, factors, library)
    lines, notes = candidates(bench), left_out([bench])
    if not lines or not bench.lattice.grids:
        return Findings([], [why_none(bench)], notes)
    sieve, failed = Sieve(bench), list[Trial]()
    sieve.failed = failed
    designs = sorted(_ranked(sieve, _best_of_each_maker(sieve, lines, progress)), key=lambda each: each[0])
    notes += [_(CUT_SHORT)] * sieve.hurried
    return Findings([design for _key, design in designs], [] if designs else obstacles(bench, failed, progress), notes)


def _ranked(sieve: Sieve, best: list[Found]) -> Iterator[tuple[ranking.Key, Design]]:
    for found in best:
        if design := finished(sieve, found):
            predrilled, staggered, count = found.predrilled, found.grid.staggered, design.count
            yield ranking.key(sieve.bench.wishes.rank, found.item, predrilled, count, staggered, count), design


def _best_of_each_maker(sieve: Sieve, lines: list[Line], progress: Progress) -> list[Found]:
    makers: dict[str, dict[object, Found]] = {}
    drillings = sorted(sieve.bench.wishes.drillings)
    for done, line in enumerate(lines):
        progress(done, len(lines))
        kinds, kind = makers.setdefault(line.series.assessment.maker, {}), stock.kind(line.series)
        for predrilled in drillings:
            last = max(kinds, key=lambda each: kinds[each].key) if len(kinds) == PER_MAKER else None
            rival = kind if kind in kinds else last
            to_beat = kinds[rival].key if rival else None
            if len(drillings) > 1 and not predrilled:
                sieve.scout(line, to_beat)
            if found := sieve.best(line, predrilled, to_beat):
                kinds.pop(rival, None)
                kinds[kind], sieve.failed = found, None
    return [found for kinds in makers.values() for found in kinds.values()]
