"""Turns the names in a project into materials and screws while the project is validated."""

from dataclasses import dataclass
from typing import Annotated, Any, Protocol

from pydantic import GetCoreSchemaHandler
from pydantic_core import CoreSchema, core_schema

from screwdesk.engine.inputs.schema import Lookup
from screwdesk.engine.parts.materials import KindName, Material
from screwdesk.engine.parts.screws import Screw, ScrewChoice
from screwdesk.language import _


class Library(Protocol):
    """Passed to pydantic as the validation context. Both methods raise `ValueError` for what they do not know."""

    def material(self, name: str) -> Material: ...

    def screw(self, choice: ScrewChoice) -> Screw: ...


@dataclass(frozen=True)
class Named(Lookup):
    """Marks a material that is given by its name, and must be of one of these kinds."""

    kind = "material"
    kinds: tuple[KindName, ...]

    def __get_pydantic_core_schema__(self, source: Any, handler: GetCoreSchemaHandler) -> CoreSchema:
        def read(name: object, info: core_schema.ValidationInfo[Library]) -> Material:
            if not isinstance(name, str):
                raise ValueError(_("needs the name of a material"))
            material = info.context.material(name)
            if material.kind not in self.kinds:
                names = {"material": material.name, "kinds": ", ".join(map(_, self.kinds))}
                raise ValueError(_("{material} cannot stand here; the kinds that can are {kinds}", **names))
            return material

        return core_schema.with_info_plain_validator_function(read)


class _Chosen(Lookup):
    kind, model = "screw", ScrewChoice

    def __get_pydantic_core_schema__(self, source: Any, handler: GetCoreSchemaHandler) -> CoreSchema:
        def read(choice: ScrewChoice, info: core_schema.ValidationInfo[Library]) -> Screw:
            return info.context.screw(choice)

        return core_schema.with_info_after_validator_function(read, handler.generate_schema(ScrewChoice))


ChosenScrew = Annotated[Screw, _Chosen()]
