"""What opening and saving do with the values that a project carries."""

from screwdesk.catalogue.library import Library
from screwdesk.engine.parts.materials import Material
from screwdesk.engine.parts.screws import Screw
from screwdesk.files.problems import InputError
from screwdesk.project.carried.format import KEY
from screwdesk.project.carried.library import CarryingLibrary, read_carried
from screwdesk.project.carried.marked import Origin, origins, used_by
from screwdesk.project.carried.section import section_of
from screwdesk.project.model import Draft, library_for, read_connection


def with_values(draft: Draft, installed: Library) -> Draft:
    """The draft as it is saved, carrying what it uses. While a connection is broken, no carried value is dropped."""
    library = library_for(draft.header, installed)
    used: list[Screw | Material] = []
    broken = False
    for connection in draft.connections:
        try:
            used += used_by(read_connection(connection, library))
        except InputError:
            broken = True
    return draft.with_header(carried=section_of([*used, *(_carried(draft, installed) if broken else ())]))


def differing(draft: Draft, installed: Library) -> list[Origin]:
    """The carried values that differ from the installed ones."""
    return [origin for origin in origins(_carried(draft, installed)) if origin.differences]


def decided(draft: Draft, installed: Library, keep: bool) -> Draft:
    """Keep all carried values that differ, or give them up for the installed ones."""
    if KEY not in draft.header:
        return draft
    library, section = CarryingLibrary(installed, read_carried(draft.header)), dict(draft.header[KEY] or {})
    for key, values in (("materials", library.carried_materials), ("screws", library.carried_screws)):
        differ = [any(origin.differences for origin in origins(value)) for value in values]
        entries = zip(section.get(key, ()), differ, strict=True)
        section[key] = [{**entry, "keep": True} if other else entry for entry, other in entries if keep or not other]
    return draft.with_header(carried=section)


def _carried(draft: Draft, installed: Library) -> tuple[Screw | Material, ...]:
    library = CarryingLibrary(installed, read_carried(draft.header))
    return (*library.carried_materials, *(screw for _, screw in library.carried_screws))
