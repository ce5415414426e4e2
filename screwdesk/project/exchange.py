"""Connections on their way between projects, on the clipboard or as an office's templates.

They travel as a small project of their own, with the user's materials that they name.
"""

from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Any

from screwdesk.engine.connections import connection_type
from screwdesk.engine.inputs.fields import Model, fold
from screwdesk.engine.inputs.schema import Plain, describe, to_plain
from screwdesk.files.names import file_stem
from screwdesk.files.places import user_folder
from screwdesk.files.problems import FieldPath, InputError, Problem
from screwdesk.language import _
from screwdesk.project.editing import unused_name, value_at, with_value
from screwdesk.project.model import FORMAT_VERSION, MOST_CONNECTIONS, Draft, read_header, type_name


def _material_paths(connection: Plain) -> Iterator[FieldPath]:
    def inside(model: type[Model], group: Any, path: FieldPath) -> Iterator[FieldPath]:
        for spec in describe(model):
            value, here = value_at(group, (spec.name,)), (*path, spec.name)
            if spec.kind == "material" and value is not None:
                yield here
            elif spec.kind == "group" and spec.model:
                yield from inside(spec.model, value, here)
            elif spec.kind == "table" and spec.model and isinstance(value, list):
                for place, row in enumerate(value):
                    yield from inside(spec.model, row, (*here, place))

    if name := type_name(connection):
        yield from inside(connection_type(name).model, connection, ())


def _materials(draft: Draft, connections: Iterable[Plain]) -> list[Plain]:
    """The project's own that these connections name, in their standard spelling."""
    named = {fold(value_at(each, path)) for each in connections for path in _material_paths(each)}
    return [to_plain(material) for material in read_header(draft.header).materials if fold(material.name) in named]


def excerpt(draft: Draft, indices: Iterable[int]) -> Draft:
    connections = tuple(draft.connections[index] for index in indices)
    return Draft({"screwdesk": FORMAT_VERSION}, connections).with_header(materials=_materials(draft, connections))


def inserted(draft: Draft, at: int, added: Draft) -> Draft:
    """Under names that are free. A material that the project has with other values comes in under a new name."""
    if len(draft.connections) + len(added.connections) > MOST_CONNECTIONS:
        raise InputError(Problem(_("A project holds at most {limit} connections.", limit=MOST_CONNECTIONS)))
    own = {fold(each.name): to_plain(each) for each in read_header(draft.header).materials}
    count, renamed = len(own), {}
    for material in _materials(added, added.connections):
        name, number = material["name"], 1
        while own.setdefault(fold(name), material | {"name": name}) != material | {"name": own[fold(name)]["name"]}:
            name = f"{material['name']} {(number := number + 1)}"
        renamed[fold(material["name"])] = name
    taken, connections = {str(each.get("name")).strip() for each in draft.connections}, []
    for connection in added.connections:
        for path in list(_material_paths(connection)):
            name = value_at(connection, path)
            connection = with_value(connection, path, renamed.get(fold(name), name))
        taken.add(name := unused_name(str(connection.get("name") or _("Connection")), taken))
        connections.append(connection | {"name": name})
    draft = draft.with_header(materials=list(own.values())) if len(own) > count else draft
    return draft._replace(connections=(*draft.connections[:at], *connections, *draft.connections[at:]))


def template_path(name: str) -> Path:
    return user_folder() / "templates" / f"{file_stem(name)}.yaml"


def template_paths() -> list[Path]:
    return sorted((user_folder() / "templates").glob("*.yaml"), key=lambda path: path.stem.casefold())
