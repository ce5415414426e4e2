"""The search for the best screws of all makers."""

from typing import NamedTuple

from screwdesk.catalogue.library import Library
from screwdesk.catalogue.products import Series, Span
from screwdesk.engine.calculation.factors import Factors
from screwdesk.engine.connections import connection_type, search_space
from screwdesk.engine.kits.connection import Connection
from screwdesk.search import ranking, stock
from screwdesk.search.designs import Design, finished
from screwdesk.search.obstacles import obstacles
from screwdesk.search.sieve import Found, Sieve
from screwdesk.search.stock import Line
from screwdesk.search.trials import Bench, Progress
from screwdesk.search.wishes import Wishes

PER_MAKER = 3


class Findings(NamedTuple):
    designs: list[Design]  # the best first
    obstacles: list[str]  # what stands in the way, if there are none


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
    lines = candidates(bench)
    if not lines or not bench.lattice.counts:
        return Findings([], [_why_none_to_try(bench)])
    sieve = Sieve(bench)
    designs = [(found, finished(bench, found)) for found in _best_of_each_maker(sieve, lines, progress)]

    def order(entry: tuple[Found, Design]) -> ranking.Key:
        found, design = entry
        return ranking.key(bench.wishes.rank, found.item, design.count, design.connection.predrilled)

    ranked = [design for _, design in sorted(designs, key=order)]
    return Findings(ranked, [] if ranked else obstacles(bench, sieve.nearest, progress))


def candidates(bench: Bench) -> list[Line]:
    space, wishes = bench.space, bench.wishes

    def admit(series: Series) -> bool:
        return wishes.admit(series) and space.admits(series.d)

    lines = stock.merged(
        stock.lines(bench.library, connection_type(space.connection.type).use, Span(*space.lengths()), admit)
    )
    if wishes.rank == "cost":
        lines = [priced for line in lines if (priced := [item for item in line if item.price is not None])]
    return lines


def _why_none_to_try(bench: Bench) -> str:
    space, library = bench.space, bench.library
    use, lengths = connection_type(space.connection.type).use, Span(*space.lengths())
    if not any(bench.wishes.admit(offer.series) for offer in library.offers()):
        return "No screw in the catalogues is within these limits."
    allowed = [item for line in stock.lines(library, use, stock.ANY_LENGTH, bench.wishes.admit) for item in line]
    if not allowed:
        return f"No assessment covers a screw within these limits in a connection of type {use}."
    if bench.wishes.rank == "cost":
        allowed = [item for item in allowed if item.price is not None]
        if not allowed:
            return "No screw within these limits has a price. Import a size list with prices."
    if not any(item.length in lengths for item in allowed):
        return f"The members need a screw of {lengths.least:.0f} to {lengths.most:.0f} mm, and there is none."
    return (
        "The members leave no room for any pattern."
        if not bench.lattice.counts
        else "Every screw is thicker than the holes."
    )


def _best_of_each_maker(sieve: Sieve, lines: list[Line], progress: Progress) -> list[Found]:
    """The likely winners go first, so that the others have the most to beat."""
    wishes = sieve.bench.wishes
    thick_first = -1 if wishes.rank == "screws" else 1
    lines = sorted(lines, key=lambda line: thick_first * line[0].offer.series.d)
    tasks = [(line, predrilled) for line in lines for predrilled in wishes.drillings]
    makers: dict[str, dict[object, Found]] = {}
    for done, (line, predrilled) in enumerate(tasks):
        progress(done, len(tasks))
        series = line[0].offer.series
        kinds, kind = makers.setdefault(series.assessment.maker, {}), stock.kind(series)
        last = max(kinds, key=lambda each: kinds[each].key) if len(kinds) == PER_MAKER else None
        rival = kind if kind in kinds else last
        if found := sieve.best(line, predrilled, kinds[rival].key if rival else None):
            kinds.pop(rival, None)
            kinds[kind] = found
    return [found for kinds in makers.values() for found in kinds.values()]
