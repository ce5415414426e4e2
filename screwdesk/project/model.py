"""A project, as the user's draft and as validated input."""

from dataclasses import dataclass
from typing import Annotated, Literal, NamedTuple, Self

from pydantic import Field, model_validator

from screwdesk.catalogue.library import Library
from screwdesk.catalogue.materials import built_in_materials
from screwdesk.engine.connections import TYPE_NAMES, connection_type
from screwdesk.engine.connections.base import Connection
from screwdesk.engine.ec5.factors import Factors
from screwdesk.engine.fields import Choice, FieldError, Model, Text, fold, unknown
from screwdesk.engine.materials import UserMaterial
from screwdesk.engine.schema import Plain, to_plain
from screwdesk.files.problems import InputError, Problem, validate, within

FORMAT_VERSION = 1
MOST_CONNECTIONS = 5000


class Details(Model):
    name: Text | None = None
    number: Text | None = None
    client: Text | None = None
    site: Text | None = None
    revision: Text | None = None


class Header(Model):
    """All of a project file but its connections."""

    screwdesk: Annotated[Literal[1], Choice()] = Field(title="Format version")
    project: Details = Details.model_construct()
    factors: Factors = Factors.model_construct()
    materials: tuple[UserMaterial, ...] = Field((), title="Own materials")

    @model_validator(mode="after")
    def _materials_have_names_of_their_own(self) -> Self:
        taken = set(built_in_materials())
        for index, material in enumerate(self.materials):
            if fold(material.name) in taken:
                raise FieldError(f"materials.{index}.name", f"there is a material “{material.name}” already")
            taken.add(fold(material.name))
        return self


@dataclass(frozen=True)
class Project:
    header: Header
    connections: tuple[Connection, ...]

    @property
    def name(self) -> str:
        return self.header.project.name or "Untitled project"

    @property
    def factors(self) -> Factors:
        return self.header.factors

    def to_draft(self) -> "Draft":
        return Draft(to_plain(self.header), tuple(map(to_plain, self.connections)))


class Draft(NamedTuple):
    """A project as plain data, which may be half typed or wrong. Its dictionaries are never changed in place."""

    header: Plain
    connections: tuple[Plain, ...]

    def to_project(self, library: Library) -> Project:
        """Raises `InputError` with all that is wrong."""
        header = read_header(self.header)
        library = library.with_materials(header.materials)
        connections, problems, names = [], [], set()
        for index, draft in enumerate(self.connections):
            try:
                connection = read_connection(draft, library)
            except InputError as error:
                problems += within(("connections", index), error.problems)
                continue
            if connection.name in names:
                problems.append(Problem(f"“{connection.name}” names two connections", ("connections", index, "name")))
            names.add(connection.name)
            connections.append(connection)
        if problems:
            raise InputError(*problems)
        return Project(header, tuple(connections))


def read_header(draft: Plain) -> Header:
    return validate(Header, draft)


def type_name(draft: Plain) -> str | None:
    """The type that a connection's draft names, if there is such a type."""
    return next((name for name in TYPE_NAMES if fold(name) == fold(draft.get("type"))), None)


def read_connection(draft: Plain, library: Library) -> Connection:
    name = type_name(draft)
    if name is None:
        cause = unknown("type", draft["type"], list(TYPE_NAMES)) if draft.get("type") else "is missing"
        raise InputError(Problem(cause, ("type",)))
    connection: Connection = validate(connection_type(name).model, draft, library)
    return connection
