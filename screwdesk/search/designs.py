"""From a trial that passed to a design that can be shown and used."""

from collections.abc import Iterable
from dataclasses import dataclass

from screwdesk.catalogue.library import Library
from screwdesk.engine.calculation.display import number_text, with_unit
from screwdesk.engine.calculation.factors import Factors
from screwdesk.engine.calculation.results import Result
from screwdesk.engine.connections import calculate, connection_type
from screwdesk.engine.inputs.fields import Model
from screwdesk.engine.inputs.schema import Plain, describe, to_plain
from screwdesk.engine.kits.connection import Connection
from screwdesk.engine.kits.search import steps
from screwdesk.engine.parts.screws import Screw
from screwdesk.files.problems import InputError
from screwdesk.language import N_, _, decimal, ngettext
from screwdesk.project.model import read_connection
from screwdesk.search.bits import places
from screwdesk.search.sieve import Found, Sieve
from screwdesk.search.spacings import first
from screwdesk.search.stock import THREADS, Item, steel_of
from screwdesk.search.trials import Trial

CONFIRM = N_("confirm this size with the supplier")
_FIELD_NAMES = {"a1": "a₁", "a2": "a₂", "a1_middle": N_("a₁ middle")}


def threads_text(screw: Screw) -> str:
    """At the point, and under the head."""
    return decimal("+".join(f"{screw.numbers[key]:g}" for key in THREADS if key in screw.numbers))


def variant_words(screw: Screw) -> list[str]:
    """What sets it apart from its product's usual variant."""
    choice = screw.choice
    words = (
        choice.head and _("{shape} head", shape=_(choice.head)),
        choice.steel and _(choice.steel),
        choice.tip and _("{shape} tip", shape=_(choice.tip)),
        choice.washer and _("washer {name}", name=choice.washer),
    )
    return [each for each in words if each]


def screw_text(screw: Screw) -> str:
    """With all that an order needs beyond the name."""
    thread = [_("thread {length}", length=threads_text(screw))] if screw.choice.thread_length else []
    return ", ".join([screw.name, *thread, *variant_words(screw)])


def cautions_of(screws: Iterable[Screw]) -> list[str]:
    """Each once, and without that of an unlisted size, which a list of screws words in its own way."""
    return list({each: None for screw in screws for each in screw.cautions if _(CONFIRM) not in each})


@dataclass(frozen=True)
class Design:
    connection: Connection
    result: Result
    price: float | None = None  # of one screw

    @classmethod
    def checked(
        cls, connection: Connection, factors: Factors, library: Library, price: float | None = None
    ) -> "Design":
        """Read back and calculated anew, just as if it stood in a project file."""
        connection = read_connection(to_plain(connection), library)
        return cls(connection, calculate(connection, factors), price)

    @property
    def draft(self) -> Plain:
        return to_plain(self.connection)

    @property
    def count(self) -> float:
        return connection_type(self.connection.type).count(self.connection)

    @property
    def count_text(self) -> str:
        return connection_type(self.connection.type).count_text(self.connection)

    @property
    def screws_text(self) -> str:
        return connection_type(self.connection.type).screws_text(self.connection, self.screw_text)

    @property
    def steel(self) -> float:
        return self.count * steel_of(self.connection.screw)

    @property
    def cost(self) -> float | None:
        return None if self.price is None else round(self.count * self.price, 6)

    @property
    def screw_text(self) -> str:
        return screw_text(self.connection.screw)

    @property
    def grid_text(self) -> str:
        """Empty for a pattern without rows."""
        values = self.draft["pattern"]
        if not (rows := values.get("rows")):
            return ""
        if per_row := values.get("per_row"):
            return ngettext("{count} row of {screws}", "{count} rows of {screws}", rows, screws=per_row)
        return ngettext("{count} row", "{count} rows", rows)

    @property
    def pattern_text(self) -> str:
        pattern: Model = dict(self.connection)["pattern"]
        values, parts = to_plain(pattern), [self.grid_text]
        for spec in describe(type(pattern)):
            if (value := values.get(spec.name)) is None or spec.name in ("rows", "per_row"):
                continue
            name = _(_FIELD_NAMES.get(spec.name, spec.name.replace("_", " ")))
            if spec.kind == "number":
                parts.append(f"{name} {with_unit(number_text(value), spec.unit.replace('mm', ''))}")
            elif value:
                parts.append(name if value is True else _(str(value)))
        return ", ".join(filter(None, parts))

    @property
    def marks(self) -> list[str]:
        """What must be said wherever it is listed. An expired assessment comes first, where nothing can hide it."""
        screw = self.connection.screw
        marks = {
            _("ETA expired"): screw.assessment.expired,
            _("pre-drilled"): self.connection.predrilled,
            _(CONFIRM): screw.size_is_entered,
            _("your own catalogue"): screw.from_user_catalogue,
        }
        return [mark for mark, holds in marks.items() if holds]


def finished(sieve: Sieve, found: Found, shorten_threads: bool = True) -> Design | None:
    """In the best-shaped grid of as many screws, with the shortest threads and the closest spacings that pass.

    None if the ordinary check, which also validates the input, does not pass it.
    """
    bench, lattice, item = sieve.bench, sieve.lattice, found.item
    trial, count = (
        bench.run(item.screw(bench.library), found.predrilled, found.grid, found.spacings),
        lattice.counts[found.grid],
    )
    equals = lattice.by_count.between(count, count) & sieve.open(found.family, found.predrilled).grids(1 << found.size)

    def preference(place: int) -> tuple[float, ...]:
        """How many fit into a member's length may depend on the screw."""
        grid = lattice.grids[place]
        design = bench.space.design(trial.screw, found.predrilled, grid, bench.space.widest(trial.screw.d, grid))
        return bench.space.screws_in(design), *bench.space.preference(grid)

    for place in sorted(places(equals), key=preference):
        if lattice.grids[place] == found.grid:
            break
        if not (other := sieve.attempt(found.family, found.size, found.predrilled, place)).failures:
            trial = other
            break
    for place in range(len(item.threads) if item.unlisted and shorten_threads else 0):
        trial = _with_shortest_thread(sieve, item, trial, place)
    try:
        design = Design.checked(bench.design(sieve.fitter.tightened(trial)), bench.factors, bench.library, item.price)
    except InputError:
        return None
    return None if design.result.failures(bench.wishes.utilisation) else design


def _with_shortest_thread(sieve: Sieve, item: Item, trial: Trial, place: int) -> Trial:
    threads = [trial.screw.numbers[key] for key in THREADS[: len(item.threads)]]

    def attempt(thread: float) -> Trial:
        shorter = item._replace(threads=(*threads[:place], thread, *threads[place + 1 :]))
        return sieve.fitter.fit(shorter.screw(sieve.bench.library), trial.predrilled, trial.grid)

    least = item.offer.series.thread_lengths.least
    return first(steps.between(least, threads[place] - steps.STEP), attempt) or trial
