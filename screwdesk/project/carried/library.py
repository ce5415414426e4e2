"""The installed library, seen through the values that a project carries."""

from screwdesk.catalogue.library import Library
from screwdesk.engine.inputs.fields import FieldError, fold
from screwdesk.engine.inputs.schema import Plain
from screwdesk.engine.parts.materials import Material
from screwdesk.engine.parts.screws import Screw, ScrewChoice
from screwdesk.files.problems import InputError, validate, within
from screwdesk.project.carried.format import KEY, Carried, MaterialEntry, ScrewEntry
from screwdesk.project.carried.marked import CarriedMaterial, CarriedScrew, Origin, marked_material, marked_screw
from screwdesk.project.essence import differences


class CarryingLibrary(Library):
    """Carried values that equal the installed ones give way to those. Any others are marked as carried.

    Those that differ are refused until the user has chosen to keep them.
    """

    def __init__(self, installed: Library, carried: Carried) -> None:
        vars(self).update(vars(installed))
        self.carried_screws = [(entry, _screw(entry, carried, installed)) for entry in carried.screws]
        self.carried_materials = [_material(entry, installed) for entry in carried.materials]
        self.materials = installed.materials | {fold(each.name): each for each in self.carried_materials}

    def material(self, name: str) -> Material:
        material = super().material(name)
        if isinstance(material, CarriedMaterial) and material.origin.undecided:
            raise ValueError(_how_to_choose(material.origin))
        return material

    def screw(self, choice: ScrewChoice) -> Screw:
        answers = [(entry, screw) for entry, screw in self.carried_screws if entry.answers(choice)]
        if not answers:
            return super().screw(choice)
        _, screw = min(answers, key=lambda each: each[0].screw.thread_length != choice.thread_length)
        if isinstance(screw, CarriedScrew) and screw.origin.undecided:
            raise FieldError("product", _how_to_choose(screw.origin))
        return screw


def read_carried(header: Plain) -> Carried:
    """Raises `InputError`."""
    try:
        return validate(Carried, header.get(KEY) or {})
    except InputError as error:
        raise InputError(*within((KEY,), error.problems)) from None


def _screw(entry: ScrewEntry, carried: Carried, library: Library) -> Screw:
    screw = entry.to_screw(carried.assessments[entry.assessment])
    try:
        installed = library.screw(entry.screw)
    except ValueError:
        return marked_screw(screw, Origin(screw, (), False))
    found = differences(screw, installed)
    return marked_screw(screw, Origin(screw, found, entry.keep)) if found else installed


def _material(entry: MaterialEntry, library: Library) -> Material:
    installed = library.materials.get(fold(entry.name))
    if installed is None:
        return marked_material(entry, Origin(entry, (), False))
    found = differences(entry, installed)
    return marked_material(entry, Origin(entry, found, entry.keep)) if found else installed


def _how_to_choose(origin: Origin) -> str:
    return (
        f"the values that the project carries for {origin.name} differ from the installed ones: "
        f"{origin.comparison}. Open the project in the window to choose. Or, in the section “{KEY}”, add "
        "“keep: true” to its entry to use the carried values, or delete the entry to use the installed ones"
    )
