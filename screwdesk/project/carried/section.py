"""Writing the section: the values in use, and the user's choice where the installed ones differ."""

from collections.abc import Iterable

from screwdesk.engine.inputs.fields import fold
from screwdesk.engine.inputs.schema import Plain
from screwdesk.engine.parts.materials import Material, UserMaterial
from screwdesk.engine.parts.screws import Screw
from screwdesk.project.carried.format import to_section
from screwdesk.project.carried.marked import origin_of


def section_of(used: Iterable[Screw | Material]) -> Plain:
    """The project's own materials are left out, since the file holds them anyway."""
    materials: dict[str, tuple[Material, bool]] = {}
    screws: dict[object, tuple[Screw, bool]] = {}
    for each in used:
        origin = origin_of(each)
        original, keep = (origin.original, origin.keep) if origin else (each, False)
        if isinstance(original, Screw):
            screws.setdefault(original.choice, (original, keep))
        elif not isinstance(original, UserMaterial):
            materials.setdefault(fold(original.name), (original, keep))
    return to_section(materials.values(), screws.values())
