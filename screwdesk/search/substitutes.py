"""Screws that can stand in for the one that the drawing names."""

from collections.abc import Iterator
from typing import NamedTuple

from screwdesk.catalogue.library import Library
from screwdesk.engine.calculation.display import VERDICTS, causes, number_text, utilisation_text
from screwdesk.engine.calculation.factors import Factors
from screwdesk.engine.connections import connection_type, search_space
from screwdesk.engine.inputs.schema import Plain, to_plain
from screwdesk.engine.kits.connection import Connection
from screwdesk.engine.parts.screws import Screw
from screwdesk.language import _
from screwdesk.search.bits import places
from screwdesk.search.candidates import candidates
from screwdesk.search.designs import Design, finished
from screwdesk.search.families import Line, alone
from screwdesk.search.kept import KeptSpace
from screwdesk.search.sieve import Sieve
from screwdesk.search.stock import item_of
from screwdesk.search.trials import Bench, Progress
from screwdesk.search.wishes import Wishes


def substitutes(
    connection: Connection, factors: Factors, library: Library, progress: Progress = lambda done, total: None
) -> list[Design]:
    """Every other screw that passes in the same pattern. Those that change least come first."""
    bench = Bench(KeptSpace(search_space(connection)), Wishes(), factors, library)
    sieve, lines = Sieve(bench), candidates(bench)
    designs: list[Design] = []
    for done, line in enumerate(lines):
        progress(done, len(lines))
        designs += _shortest(sieve, line) if line.first.unlisted else _all_that_pass(sieve, line)
    present = connection.screw

    def change(design: Design) -> tuple[float, ...]:
        screw = design.connection.screw
        drilling = design.connection.predrilled != connection.predrilled
        return drilling, bool(screw.assessment.expired), abs(screw.d - present.d), abs(screw.length - present.length)

    return sorted((each for each in designs if each.connection.screw.choice != present.choice), key=change)


def _drillings(connection: Connection) -> tuple[bool, bool]:
    return connection.predrilled, not connection.predrilled


def _all_that_pass(sieve: Sieve, line: Line) -> Iterator[Design]:
    for size in sorted(places(line.sizes), reverse=True):
        for predrilled in _drillings(sieve.space.connection):
            if sieve.open(line.family, predrilled).grids(1 << size):
                trial = sieve.attempt(line.family, size, predrilled, 0)
                if not trial.failures:
                    yield Design(sieve.bench.design(trial), trial.result, line.family.items[size].price)
                    break


def _shortest(sieve: Sieve, line: Line) -> Iterator[Design]:
    """With the drilling as it is, if that passes."""
    for predrilled in _drillings(sieve.space.connection):
        if (found := sieve.best(line, predrilled)) and (design := finished(sieve, found)):
            yield design
            return


def with_screw(connection: Connection, screw: Screw, factors: Factors, library: Library) -> Design:
    """The least change that lets this screw pass: none, the drilling, or the pattern. Failing all, the bare swap.

    Raises `InputError` if the connection's input cannot take the screw at all.
    """
    swaps = [
        Design.checked(connection.model_copy(update={"screw": screw, "predrilled": each}), factors, library)
        for each in _drillings(connection)
    ]
    for swap in swaps:
        if swap.result.verdict == "pass":
            return swap
    sieve, item = Sieve(Bench(search_space(connection), Wishes(), factors, library)), item_of(screw, library)
    return next(_shortest(sieve, alone(item)), swaps[0]) if item else swaps[0]


class Row(NamedTuple):
    title: str
    specified: str
    substitute: str


def side_by_side(specified: Design, substitute: Design) -> list[Row]:
    first, second = _description(specified), _description(substitute)
    return [Row(title, first[title], second[title]) for title in first]


def _description(design: Design) -> dict[str, str]:
    screw, governing, drill = design.connection.screw, design.result.governing, _drill(design)
    drilled = _("yes, at most Ø {drill} mm", drill=drill) if drill else _("yes")
    return {
        _("Screw"): design.screw_text,
        _("Kind"): screw.variant,
        _("Assessment"): screw.assessment.edition,
        _("Thread"): " + ".join(f"{number_text(end - start)} mm" for start, end in reversed(screw.threads)),
        _("Drive"): screw.words.get("drive", "–"),
        _("Pre-drilled"): drilled if design.connection.predrilled else _("no"),
        _("Screws"): design.count_text,
        _("Pattern"): design.pattern_text,
        _("Utilisation"): utilisation_text(design.result.utilisation)
        + (f" ({_(governing.title)})" if governing else ""),
        _("Verdict"): _(VERDICTS[design.result.verdict]),
    }


def _drill(design: Design) -> str:
    return next((number_text(each.value) for each in design.result.figures if each.id == "predrilling"), "")


def changes(specified: Design, substitute: Design) -> list[str]:
    """What the site must do otherwise; or, if the substitute does not pass, why not."""
    if substitute.result.verdict != "pass":
        return causes(substitute.result)
    before, after, drill, found = specified.connection, substitute.connection, _drill(substitute), []
    if after.predrilled and (not before.predrilled or _drill(specified) != drill):
        found.append(_("Pre-drill, at most Ø {drill} mm.", drill=drill) if drill else _("Pre-drill."))
    elif before.predrilled and not after.predrilled:
        found.append(_("Do not pre-drill."))
    if substitute.count != specified.count and not connection_type(after.type).spacing:  # a line's pattern says it
        found.append(_("Use {new:.5g} screws in place of {old:.5g}.", new=substitute.count, old=specified.count))
    if _pattern(substitute) != _pattern(specified):
        found.append(_("Set them out anew: {pattern}.", pattern=substitute.pattern_text))
    angles = connection_type(after.type).angles
    if angles(after) != angles(before):
        found.append(f"{angles(after)}.")
    if (washer := after.screw.choice.washer) != before.screw.choice.washer:
        found.append(_("Use the washer {name}.", name=washer) if washer else _("Use no washer."))
    found += [each for each in substitute.result.conditions if each not in specified.result.conditions]
    return found or [_("Nothing but the screw.")]


def kept_conditions(specified: Design, substitute: Design) -> list[str]:
    """What a substitute's pass rests on, beside its `changes`."""
    result = substitute.result
    return [each for each in result.conditions if each in specified.result.conditions and result.verdict == "pass"]


def _pattern(design: Design) -> Plain:
    pattern: Plain = to_plain(design.connection)["pattern"]
    return pattern
