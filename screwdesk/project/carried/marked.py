"""Screws and materials whose values are the project's and not the installed ones. They say so wherever they go."""

from collections.abc import Iterator
from dataclasses import dataclass, field, fields
from typing import NamedTuple

from screwdesk.engine.inputs.fields import Model
from screwdesk.engine.parts.materials import Material
from screwdesk.engine.parts.screws import ENTERED, SIZE_LIST, Screw
from screwdesk.project.essence import Difference

MOST_SHOWN = 6


class Origin(NamedTuple):
    """Carried values, as the file holds them. Without `differences`, there are no installed ones to compare."""

    original: Screw | Material
    differences: tuple[Difference, ...]
    keep: bool

    @property
    def name(self) -> str:
        return self.original.name

    @property
    def undecided(self) -> bool:
        return bool(self.differences) and not self.keep

    @property
    def comparison(self) -> str:
        shown = [
            f"{each.value} is {value_text(each.carried)}, installed {value_text(each.installed)}"
            for each in self.differences[:MOST_SHOWN]
        ]
        more = len(self.differences) - MOST_SHOWN
        return "; ".join(shown) + (f"; and {more} more" if more > 0 else "")

    @property
    def caution(self) -> str:
        start = f"The values of {self.name} are carried in the project"
        if self.differences:
            return f"{start} and differ from the installed ones: {self.comparison}."
        return f"{start}. They are not built in, and no installed catalogue confirms them."


def value_text(value: object) -> str:
    """One side of a `Difference`."""
    if isinstance(value, dict):
        return ", ".join(f"{key} {value_text(each)}" for key, each in value.items()) or "given"
    if isinstance(value, list):
        return ", ".join(map(value_text, value))
    return "not set" if value is None else f"{value:.12g}" if isinstance(value, float) else str(value)


@dataclass(frozen=True, kw_only=True)
class CarriedScrew(Screw):
    origin: Origin = field(repr=False, compare=False)

    @property
    def cautions(self) -> list[str]:
        return [self.origin.caution, *super().cautions]


class CarriedMaterial(Material):
    origin: Origin


def marked_screw(screw: Screw, origin: Origin) -> CarriedScrew:
    facts = {
        key: fact if fact.source in (ENTERED, SIZE_LIST) else fact._replace(source=_marked(fact.source))
        for key, fact in screw.facts.items()
    }
    values = {each.name: getattr(screw, each.name) for each in fields(Screw)}
    return CarriedScrew(**{**values, "facts": facts}, origin=origin)


def marked_material(material: Material, origin: Origin) -> CarriedMaterial:
    values = {name: getattr(material, name) for name in Material.model_fields}
    return CarriedMaterial.model_construct(**{**values, "source": _marked(material.source)}, origin=origin)


def _marked(source: str) -> str:
    return f"carried, {source}"


def used_by(value: object) -> Iterator[Screw | Material]:
    """Each screw and material in an input, as often as it stands there."""
    if isinstance(value, Screw | Material):
        yield value
    elif isinstance(value, Model | tuple):
        for each in vars(value).values() if isinstance(value, Model) else value:
            yield from used_by(each)


def origins(value: object) -> list[Origin]:
    """The carried values that an input uses in place of installed ones, each once."""
    found = (each.origin for each in used_by(value) if isinstance(each, CarriedScrew | CarriedMaterial))
    return list({id(origin): origin for origin in found}.values())
