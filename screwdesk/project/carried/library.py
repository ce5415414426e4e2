"""The installed library, seen through the values that a project carries."""

from collections.abc import Iterable
from contextlib import suppress
from dataclasses import replace

from screwdesk.catalogue.choosing import find_series, make_screw
from screwdesk.catalogue.library import Library
from screwdesk.catalogue.products import Size
from screwdesk.engine.calculation.disputes import Valued
from screwdesk.engine.calculation.factors import Factors
from screwdesk.engine.inputs.fields import fold
from screwdesk.engine.inputs.schema import Plain
from screwdesk.engine.kits.connection import Connection
from screwdesk.engine.parts.materials import Material
from screwdesk.engine.parts.screws import Screw, ScrewChoice
from screwdesk.project.carried.completing import completed_material, completed_screw
from screwdesk.project.carried.essence import differences, essence
from screwdesk.project.carried.format import Carried, MaterialEntry, ScrewEntry
from screwdesk.project.carried.marked import Origin, as_stored, marked, origin_of
from screwdesk.project.carried.usage import settled


class ProjectLibrary(Library):
    """Carried values that equal the installed ones give way to those. Any others are marked with their origin."""

    def __init__(self, installed: Library, carried: Carried, own: Iterable[Material], factors: Factors) -> None:
        self._factors = factors
        self._carried_screws = [(entry, _screw(entry, carried, installed)) for entry in carried.screws]
        self._carried_materials = [_material(entry, installed) for entry in carried.materials]
        vars(self).update(vars(installed.with_materials((*self._carried_materials, *own))))
        self.differs = any(origin and origin.differences for origin in map(origin_of, self.carried))

    @property
    def carried(self) -> tuple[Valued, ...]:
        return (*self._carried_materials, *(screw for entry, screw in self._carried_screws))

    def screw(self, choice: ScrewChoice) -> Screw:
        answers = [(entry, screw) for entry, screw in self._carried_screws if entry.answers(choice)]
        if not answers:
            return super().screw(choice)
        return min(answers, key=lambda each: each[0].screw.thread_length != choice.thread_length)[1]

    def settled(self, connection: Connection) -> Connection:
        return settled(connection, self._factors) if self.differs else connection

    def decided(self, section: Plain | None, chosen: Iterable[Origin], keep: bool) -> Plain | None:
        """The section that this library was read from, with the entries of `chosen` kept or dropped."""
        if not section:
            return None
        originals, changed = {id(origin.original) for origin in chosen}, dict(section)
        screws = [screw for entry, screw in self._carried_screws]
        for key, values in (("materials", self._carried_materials), ("screws", screws)):
            entries = zip(section.get(key, ()), (id(as_stored(each)) in originals for each in values), strict=True)
            changed[key] = [{**entry, "keep": True} if hit else entry for entry, hit in entries if keep or not hit]
        return changed


def _screw(entry: ScrewEntry, carried: Carried, library: Library) -> Screw:
    original = entry.to_screw(carried.assessments[entry.assessment])
    try:
        installed, confirmed = library.screw(entry.screw), True
    except ValueError:
        installed, confirmed = _nearest_installed(original, library), False
    screw = _held_against(original, completed_screw(original, installed), installed, entry.keep, confirmed)
    assert isinstance(screw, Screw)
    return screw


def _nearest_installed(screw: Screw, library: Library) -> Screw:
    """A size may come from a list that is not here. Its series, or at least its assessment, may still be."""
    threads = tuple(screw.numbers[key] for key in ("thread_length", "head_thread_length") if key in screw.numbers)
    size = Size(screw.length, threads, screw.facts["length"], screw.words.get("article", ""))
    with suppress(ValueError):
        series, tip = find_series(library.product(screw.choice.product), screw.choice)
        return make_screw(replace(series, sizes=[size]), tip, screw.choice)
    return replace(screw, assessment=library.assessment(screw.assessment.maker) or screw.assessment)


def _material(entry: MaterialEntry, library: Library) -> Material:
    original = entry.to_material()
    installed = library.materials.get(fold(entry.name), original)
    completed = completed_material(original, installed)
    material = _held_against(original, completed, installed, entry.keep, confirmed=installed is not original)
    assert isinstance(material, Material)
    return material


def _held_against(original: Valued, completed: Valued, installed: Valued, keep: bool, confirmed: bool) -> Valued:
    if confirmed and essence(original) == essence(installed):
        return installed
    found = differences(completed, installed)
    keep = keep and bool(found)
    origin = Origin(original, completed, installed, found, keep, confirmed, disputed=bool(found) and not keep)
    return marked(origin, "carried" if keep else "installed")
