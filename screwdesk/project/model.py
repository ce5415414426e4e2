"""A project, as the user's draft and as validated input."""

from contextlib import suppress
from dataclasses import dataclass
from typing import Any, NamedTuple

from screwdesk.catalogue.library import Library
from screwdesk.engine.calculation.disputes import valued_in
from screwdesk.engine.calculation.factors import Factors
from screwdesk.engine.connections import TYPE_NAMES, connection_type
from screwdesk.engine.inputs.fields import fold, unknown
from screwdesk.engine.inputs.schema import Plain, to_plain
from screwdesk.engine.kits.connection import Connection
from screwdesk.files.problems import InputError, Problem, validate, within
from screwdesk.language import _
from screwdesk.project.carried.format import KEY as CARRIED
from screwdesk.project.carried.format import read_carried
from screwdesk.project.carried.library import ProjectLibrary
from screwdesk.project.carried.marked import Origin, origins
from screwdesk.project.carried.section import section_of
from screwdesk.project.header import Details as Details
from screwdesk.project.header import Header as Header
from screwdesk.project.migration import FORMAT_VERSION as FORMAT_VERSION

MOST_CONNECTIONS = 5000


@dataclass(frozen=True)
class Project:
    header: Header
    connections: tuple[Connection, ...]

    @property
    def name(self) -> str:
        return self.header.project.name or _("Untitled project")

    @property
    def factors(self) -> Factors:
        return self.header.factors

    def to_draft(self) -> "Draft":
        """It carries the values that the connections use."""
        draft = Draft(to_plain(self.header), tuple(map(to_plain, self.connections)))
        return draft.with_header(carried=section_of(valued_in(self.connections)))


class Draft(NamedTuple):
    """A project as plain data, which may be half typed or wrong. Its dictionaries are never changed in place."""

    header: Plain  # all but the connections
    connections: tuple[Plain, ...]

    def with_header(self, **sections: Any) -> "Draft":
        """An empty section is removed."""
        merged = self.header | sections
        return self._replace(header={key: value for key, value in merged.items() if value or key not in sections})

    def to_project(self, library: Library) -> Project:
        """Raises `InputError` with all that is wrong."""
        header, library = resolve(self.header, library)
        connections, problems, names = [], [], set()
        for index, draft in enumerate(self.connections):
            try:
                connection = read_connection(draft, library)
            except InputError as error:
                problems += within(("connections", index), error.problems)
                continue
            if connection.name in names:
                problems.append(
                    Problem(_("“{name}” names two connections", name=connection.name), ("connections", index, "name"))
                )
            names.add(connection.name)
            connections.append(connection)
        if problems:
            raise InputError(*problems)
        return Project(header, tuple(connections))

    def with_values(self, installed: Library) -> "Draft":
        """As it is saved, carrying what it uses. While a connection is broken, no carried value is dropped."""
        library = library_for(self.header, installed)
        sound = self._sound(library)
        spared = library.carried if len(sound) < len(self.connections) else ()
        return self.with_header(carried=section_of([*valued_in(sound), *spared]))

    def differing(self, installed: Library) -> list[Origin]:
        """The carried values that a connection uses, and that differ from the installed ones."""
        return self._differing(library_for(self.header, installed))

    def decided(self, installed: Library, keep: bool) -> "Draft":
        """Keep those, or give them up for the installed ones."""
        library = library_for(self.header, installed)
        return self.with_header(carried=library.decided(self.header.get(CARRIED), self._differing(library), keep))

    def _differing(self, library: ProjectLibrary) -> list[Origin]:
        return [each for each in origins(self._sound(library)) if each.differences] if library.differs else []

    def _sound(self, library: Library) -> tuple[Connection, ...]:
        connections = []
        for draft in self.connections:
            with suppress(InputError):
                connections.append(read_connection(draft, library))
        return tuple(connections)


def read_header(draft: Plain) -> Header:
    return validate(Header, {key: value for key, value in draft.items() if key != CARRIED})


def resolve(draft: Plain, installed: Library) -> tuple[Header, ProjectLibrary]:
    """A header, and what the connections under it are read with. Raises `InputError`."""
    header = read_header(draft)
    return header, ProjectLibrary(installed, read_carried(draft), header.materials, header.factors)


def library_for(header: Plain, installed: Library) -> ProjectLibrary:
    return resolve(header, installed)[1]


def type_name(draft: Plain) -> str | None:
    """The type that a connection's draft names, if there is such a type."""
    return next((name for name in TYPE_NAMES if fold(name) == fold(draft.get("type"))), None)


def read_connection(draft: Plain, library: Library) -> Connection:
    name = type_name(draft)
    if name is None:
        cause = unknown("type", draft["type"], list(TYPE_NAMES)) if draft.get("type") else _("is missing")
        raise InputError(Problem(cause, ("type",)))
    connection: Connection = validate(connection_type(name).model, {**draft, "type": name}, library)
    return library.settled(connection) if isinstance(library, ProjectLibrary) else connection
