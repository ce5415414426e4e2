"""Reading and writing the project file. Reading goes one way: text, document, resolved inputs."""

from pathlib import Path

from screwdesk.catalogue.library import Library
from screwdesk.engine.inputs.fields import unknown
from screwdesk.engine.inputs.schema import Plain
from screwdesk.files.names import reachable
from screwdesk.files.places import shipped
from screwdesk.files.problems import InputError, Problem
from screwdesk.files.text import LARGEST_FILE, write_atomically
from screwdesk.files.yaml_file import YamlFile, to_yaml
from screwdesk.language import _
from screwdesk.project.annex import CARRIED_ANNEX
from screwdesk.project.carried.format import KEY as CARRIED
from screwdesk.project.carried.format import read_carried
from screwdesk.project.earlier import with_signed_values
from screwdesk.project.migration import migrated
from screwdesk.project.model import MOST_CONNECTIONS, Draft, Header, Project, read_header

_AFTER_CONNECTIONS = {
    "sign_off": "",
    CARRIED_ANNEX: "# The values of the annex. Delete this section to take the installed ones.\n",
    CARRIED: "# The product and material values that the connections use. ScrewDesk rewrites them when it saves.\n",
}


def read_project(path: Path, library: Library) -> Project:
    """Raises `InputError`, with file, line, field and cause."""
    if is_pdf(path):
        raise InputError(Problem(_("is a PDF; to get a report's project, open it in the window"), file=str(path)))
    source = YamlFile.read(path)
    with source.blamed():
        draft = _document(source)
        project = draft.to_project(library)
        if not project.connections:
            raise InputError(Problem(_("is empty, so there is nothing to check"), ("connections",)))
        signed = with_signed_values(draft, project, library)
        return signed.to_project(library) if signed else project


def is_pdf(path: Path) -> bool:
    """By its content. A file that cannot be read is none."""
    try:
        with reachable(path).open("rb") as file:
            return file.read(5) == b"%PDF-"
    except OSError:
        return False


def to_draft(source: YamlFile) -> Draft:
    """For editing: checks all but the connections, which may each be broken."""
    with source.blamed():
        draft = _document(source)
        read_header(draft.header)
        read_carried(draft.header)
        return draft


def _document(source: YamlFile) -> Draft:
    """In the newest format, and with the shape of a project. No value is looked at yet."""
    data = source.data
    if not isinstance(data, dict) or "screwdesk" not in data:
        raise InputError(Problem(_("is missing: a project starts with its format version"), ("screwdesk",)))
    data = migrated(data)
    keys = [*Header.model_fields, "connections", CARRIED]
    if strays := [key for key in data if key not in keys]:
        raise InputError(*(Problem(unknown("key", key, keys), (key,)) for key in strays))
    return Draft({key: value for key, value in data.items() if key != "connections"}, _connections(data))


def _connections(data: Plain) -> tuple[Plain, ...]:
    connections = data.get("connections")
    if not isinstance(connections, list):
        raise InputError(Problem(_("needs a list") if "connections" in data else _("is missing"), ("connections",)))
    if len(connections) > MOST_CONNECTIONS:
        raise InputError(Problem(_("are more than the limit of {most}", most=MOST_CONNECTIONS), ("connections",)))
    for index, connection in enumerate(connections):
        if not isinstance(connection, dict):
            raise InputError(Problem(_("needs keys with values"), ("connections", index)))
    return tuple(connections)


def to_text(draft: Draft) -> str:
    """What people type comes first, and what the program keeps for them comes last."""
    header = draft.header
    first = {key: value for key, value in header.items() if key not in _AFTER_CONNECTIONS}
    last = [remark + to_yaml({key: header[key]}) for key, remark in _AFTER_CONNECTIONS.items() if header.get(key)]
    return "\n".join([to_yaml({**first, "connections": list(draft.connections)}), *last])


def write_project(path: Path, draft: Draft) -> None:
    """Refuses a project that has grown past the limits, since it could not be opened again."""
    text = to_text(draft)
    if len(data := text.encode()) > LARGEST_FILE:
        raise InputError(
            Problem(_("would be larger than the limit of {most:g} MB", most=LARGEST_FILE / 1e6), file=str(path))
        )
    to_draft(YamlFile(text, str(path)))
    write_atomically(path, data)


def example_path(name: str) -> Path:
    """Each type of connection has an example of its name. Its first connection is what a new one starts as."""
    return shipped("resources") / "examples" / f"{name}.yaml"


def in_language(example: Plain) -> Plain:
    """An example's connection, with its own name and those of its loads translated."""
    tables = {key: rows for key, rows in example.items() if isinstance(rows, list) and isinstance(rows[0], dict)}
    named = {"name": _(example["name"])} if "name" in example else {}
    return example | named | {key: list(map(in_language, rows)) for key, rows in tables.items()}


def starter(type_name: str) -> Plain:
    return to_draft(YamlFile.read(example_path(type_name))).connections[0]
