"""Reading and writing the project file."""

from pathlib import Path

from screwdesk.catalogue.library import Library
from screwdesk.engine.fields import unknown
from screwdesk.engine.schema import Plain
from screwdesk.files.places import shipped
from screwdesk.files.problems import InputError, Problem
from screwdesk.files.text import write_atomically
from screwdesk.files.yaml_file import YamlFile, to_yaml
from screwdesk.project.model import FORMAT_VERSION, MOST_CONNECTIONS, Draft, Header, Project, read_header


def read_project(path: Path, library: Library) -> Project:
    """Raises `InputError`, with file, line, field and cause."""
    source = YamlFile.read(path)
    with source.blamed():
        draft = to_draft(source)
        if not draft.connections:
            raise InputError(Problem("is empty, so there is nothing to check", ("connections",)))
        return draft.to_project(library)


def to_draft(source: YamlFile) -> Draft:
    """Checks all but the connections, which may each be broken."""
    with source.blamed():
        data = source.data
        if not isinstance(data, dict) or "screwdesk" not in data:
            raise InputError(Problem("is missing: a project starts with its format version", ("screwdesk",)))
        _check_version(data["screwdesk"])
        keys = [*Header.model_fields, "connections"]
        if strays := [key for key in data if key not in keys]:
            raise InputError(*(Problem(unknown("key", key, keys), (key,)) for key in strays))
        header = {key: value for key, value in data.items() if key != "connections"}
        read_header(header)
        return Draft(header, _connections(data))


def _check_version(version: object) -> None:
    if isinstance(version, str) and version.isascii() and version.isdigit() and float(version) > FORMAT_VERSION:
        cause = f"format version {version} is newer than this ScrewDesk reads ({FORMAT_VERSION}); update the program"
        raise InputError(Problem(cause, ("screwdesk",)))


def _connections(data: Plain) -> tuple[Plain, ...]:
    connections = data.get("connections")
    if not isinstance(connections, list):
        raise InputError(Problem("needs a list" if "connections" in data else "is missing", ("connections",)))
    if len(connections) > MOST_CONNECTIONS:
        raise InputError(Problem(f"are more than the limit of {MOST_CONNECTIONS}", ("connections",)))
    for index, connection in enumerate(connections):
        if not isinstance(connection, dict):
            raise InputError(Problem("needs keys with values", ("connections", index)))
    return tuple(connections)


def to_text(draft: Draft) -> str:
    return to_yaml({**draft.header, "connections": list(draft.connections)})


def write_project(path: Path, draft: Draft) -> None:
    write_atomically(path, to_text(draft).encode())


def example_path(name: str) -> Path:
    """Each type of connection has an example of its name. Its first connection is what a new one starts as."""
    return shipped("resources") / "examples" / f"{name}.yaml"


def starter(type_name: str) -> Plain:
    return to_draft(YamlFile.read(example_path(type_name))).connections[0]
