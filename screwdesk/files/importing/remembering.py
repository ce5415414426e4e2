"""The user's placements, kept in the data folder for later tables with the same header."""

from contextlib import suppress
from pathlib import Path
from typing import Literal

from screwdesk.engine.inputs.fields import Model
from screwdesk.engine.inputs.schema import to_plain
from screwdesk.files.importing.header import Table
from screwdesk.files.importing.placing import LEFT_OUT, OPEN, Place, Placement, Sign
from screwdesk.files.importing.targets import targets_of
from screwdesk.files.places import user_folder
from screwdesk.files.problems import InputError, validate
from screwdesk.files.text import write_atomically
from screwdesk.files.units import force_units_in
from screwdesk.files.yaml_file import YamlFile, to_yaml

MOST_KEPT = 200


class _Column(Model):
    target: str = OPEN
    unit: str = ""
    sign: Sign = "as-given"


class _Entry(Model):
    header: str
    columns: tuple[_Column, ...]


class _Store(Model):
    screwdesk_placements: Literal["1"]
    tables: tuple[_Entry, ...]


def _path() -> Path:
    return user_folder() / "placements.yaml"


def _key(table: Table, purpose: str) -> str:
    """With every unit that the table states, since a chosen unit overrides those."""
    titles = (f"{column.title} [{column.unit}]" if column.unit else column.title for column in table.columns)
    return " | ".join((purpose, *titles, *(unit for text in table.captions for unit in force_units_in(text))))


def _entries() -> tuple[_Entry, ...]:
    """A damaged file remembers nothing, and the user is asked again."""
    with suppress(InputError):
        return validate(_Store, YamlFile.read(_path()).data).tables
    return ()


def recall(table: Table, model: type[Model], purpose: str) -> Placement | None:
    """`purpose` sets apart what one header means for different types of connection."""
    key, known = _key(table, purpose), (OPEN, LEFT_OUT, *targets_of(model))
    for entry in _entries() if table.header else ():
        if entry.header == key and len(entry.columns) == len(table.columns):
            places = [Place(each.target, each.unit, each.sign) for each in entry.columns]
            return Placement(tuple(each if each.target in known else Place() for each in places))
    return None


def remember(table: Table, purpose: str, placement: Placement) -> None:
    """Neither a value for all rows, which the header does not show, nor a column without a title is kept."""
    if not table.header:
        return
    places = (place if column.title else Place() for column, place in zip(table.columns, placement.places, strict=True))
    entry = _Entry(header=_key(table, purpose), columns=tuple(_Column(**each._asdict()) for each in places))
    others = [each for each in _entries() if each.header != entry.header]
    store = _Store(screwdesk_placements="1", tables=(entry, *others[: MOST_KEPT - 1]))
    write_atomically(_path(), to_yaml(to_plain(store)).encode(), make_folder=True)
