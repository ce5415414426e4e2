"""From a project to its plan: a design for each connection, with few different screws."""

from collections import defaultdict
from collections.abc import Collection, Iterator, Sequence
from dataclasses import replace
from typing import Annotated, NamedTuple

from pydantic import Field

from screwdesk.catalogue.library import Library
from screwdesk.catalogue.products import Series
from screwdesk.engine.calculation.factors import Factors
from screwdesk.engine.calculation.results import ROUNDING
from screwdesk.engine.connections import calculate, search_space
from screwdesk.engine.inputs.fields import Quantity
from screwdesk.engine.inputs.schema import Plain, to_plain
from screwdesk.engine.kits.connection import Connection
from screwdesk.engine.parts.screws import Screw
from screwdesk.language import _, ngettext
from screwdesk.project.schedule import Schedule, schedule
from screwdesk.search.candidates import candidates, left_out
from screwdesk.search.designs import Design, finished, screw_text
from screwdesk.search.families import Line, alone
from screwdesk.search.finding import find_screws
from screwdesk.search.sieve import Sieve
from screwdesk.search.stock import Item, item_of
from screwdesk.search.trials import Bench, Progress
from screwdesk.search.whole.cover import Cover
from screwdesk.search.whole.demands import Demand, fewest
from screwdesk.search.whole.effort import Effort
from screwdesk.search.whole.refining import Refiner
from screwdesk.search.whole.shelf import Shelf
from screwdesk.search.wishes import Wishes

_NOT_CALCULATED = ("name", "quantity", "remarks")


class ProjectWishes(Wishes):
    allowance: Annotated[float, Quantity("%", 0, 1000)] = Field(
        default=50, description="How many more screws than in its own best design a connection may need"
    )


class Plan(NamedTuple):
    connections: list[Connection]  # all of them, in their order; one that is locked or has no design is as it was
    designs: dict[str, Design]  # by name, of those that pass
    obstacles: dict[str, str]  # by name, for each of the others
    notes: list[str]
    proven: bool  # that no fewer different screws would do

    @property
    def drafts(self) -> tuple[Plain, ...]:
        return tuple(map(to_plain, self.connections))


def summary(order: Schedule) -> str:
    kinds = ngettext("{count} kind of screw", "{count} different screws", len(order.items))
    text = _("{kinds}, {screws} in all", kinds=kinds, screws=order.to_order)
    if order.cost is None:
        return text
    if order.unpriced:
        return _("{summary}; cost {cost:.2f} without those that have no price", summary=text, cost=order.cost)
    return _("{summary}; cost {cost:.2f}", summary=text, cost=order.cost)


def plan_project(
    connections: Sequence[Connection],
    factors: Factors,
    library: Library,
    wishes: ProjectWishes,
    locked: Collection[str] = (),
    progress: Progress = lambda done, total: None,
) -> Plan:
    """A `locked` connection stays as it is, and the others may use its screw. `library` is the project's."""
    free = [each for each in connections if each.name not in locked]
    kept = [Design(each, calculate(each, factors)) for each in connections if each.name in locked]
    alike = _alike(free)
    sieves = [Sieve(Bench(search_space(group[0], wishes.bounds), wishes, factors, library)) for group in alike]
    lent = {each.connection.screw.choice: each.connection.screw for each in kept}.values()
    fixed = [alone(item) for screw in lent if (item := _wished(screw, wishes, library))]
    lines = [[*candidates(sieve.bench), *_admitted(fixed, sieve)] for sieve in sieves]
    shelf = Shelf(line.family for each in (fixed, *lines) for line in each)
    effort = Effort([sieve.bench for sieve in sieves], progress)

    favourites: dict[str, set[Series]] = defaultdict(set)
    demands: dict[Demand, list[Connection]] = {}
    for group, sieve, own in zip(effort.each_connection(alike), sieves, lines, strict=True):
        if least := fewest(sieve, own, favourites[group[0].type], effort.tick):
            weight, most = sum(each.quantity for each in group), least * (1 + wishes.allowance / 100) + ROUNDING
            demands[Demand(sieve, shelf, own, weight, most, wishes.drillings)] = group
    screws, proven = _choose(list(demands), [shelf.screws(line.family, line.sizes) for line in fixed], effort)

    designs = {each.connection.name: each for each in kept if not each.result.failures(wishes.utilisation)}
    for demand, group in demands.items():
        effort.tick()
        if (best := demand.best(screws)) and (design := finished(demand.sieve, best[0], shorten_threads=False)):
            designs |= {each.name: _as(design, each) for each in group}
    for each in (each for each in free if each.name not in designs and _wished(each.screw, wishes, library)):
        as_it_is = Design(each, calculate(each, factors))  # it may have a pattern that no search makes
        if each.predrilled in wishes.drillings and not as_it_is.result.failures(wishes.utilisation):
            designs[each.name], proven = as_it_is, False
    obstacles = {
        each.name: _obstacle(each, each.name in locked, factors, library, wishes, effort)
        for each in connections
        if each.name not in designs
    }
    after = [designs[each.name].connection if each.name in designs else each for each in connections]
    notes = [*left_out(sieve.bench for sieve in sieves), *(_shortages(after, library) if wishes.in_stock else ())]
    proven &= not any(sieve.hurried for sieve in sieves)
    if not proven:
        notes.insert(0, _("Not proven best: the search ended at its limit, and fewer different screws may do."))
    in_order = {each.name: designs[each.name] for each in after if each.name in designs}
    return Plan(after, in_order, obstacles, notes, proven)


def _alike(connections: Sequence[Connection]) -> list[list[Connection]]:
    """Those that differ in nothing that is calculated are searched once."""
    groups: dict[str, list[Connection]] = {}
    for each in connections:
        groups.setdefault(repr(to_plain(each) | dict.fromkeys(_NOT_CALCULATED)), []).append(each)
    return list(groups.values())


def _as(design: Design, connection: Connection) -> Design:
    own = {key: getattr(connection, key) for key in _NOT_CALCULATED}
    return replace(design, connection=design.connection.model_copy(update=own))


def _wished(screw: Screw, wishes: Wishes, library: Library) -> Item | None:
    item, unlisted = item_of(screw, library), wishes.listed_only and screw.size_is_entered
    return item if item and wishes.admit(item.offer.series) and wishes.can_have(item) and not unlisted else None


def _admitted(lines: Sequence[Line], sieve: Sieve) -> list[Line]:
    space = sieve.space
    return [line for line in lines if space.admits(line.series.d) and (space.washers or not line.first.washer)]


def _choose(demands: list[Demand], fixed: list[int], effort: Effort) -> tuple[list[int], bool]:
    """The screws, with the fixed ones, and whether they are proven to be the fewest."""
    cover, proven = Cover([each for each in demands if not any(map(each.one_of, fixed))], effort.tick), False
    with effort.stage(1, 0.8, may_stop=lambda: cover.best is not None):
        cover.solve()
        proven = True
    refiner = Refiner(demands, fixed, cover.best or [], effort.tick)
    turns = [(way, place) for way in (refiner.use_fewer, refiner.use_plainer) for place in range(len(refiner.screws))]
    for done, (refine, place) in enumerate(turns, 1):
        with effort.stage(1 / len(turns), 0.8 + 0.19 * done / len(turns)):
            refine(place)
    return [*fixed, *refiner.screws], proven


def _obstacle(
    connection: Connection, locked: bool, factors: Factors, library: Library, wishes: Wishes, effort: Effort
) -> str:
    if locked:
        return _("“{name}” is locked, and does not pass as it is.", name=connection.name)
    findings = find_screws(connection, factors, library, wishes, lambda done, total: effort.tick())
    return _("Nothing passes for “{name}”. {why}", name=connection.name, why=" ".join(findings.obstacles)).strip()


def _shortages(connections: Sequence[Connection], library: Library) -> Iterator[str]:
    for entry in schedule(connections).items:
        item = item_of(entry.screw, library)
        if item and item.stock is not None and item.stock < entry.needed:
            figures = {"screw": screw_text(entry.screw), "needed": entry.needed, "stock": item.stock}
            yield _("{screw}: {needed} are needed, and only {stock} in stock.", **figures)
