"""The messages that no call holds: the words of input models, catalogues, annexes and examples."""

from collections.abc import Iterator
from pathlib import Path

import yaml

from screwdesk.catalogue.size_lists import SizeRow
from screwdesk.engine.connections import TYPE_NAMES, connection_type
from screwdesk.engine.inputs.fields import Model
from screwdesk.engine.inputs.schema import describe
from screwdesk.engine.parts.screws import Thread
from screwdesk.project.header import Header
from screwdesk.search.build_up import BuildUp
from screwdesk.search.whole.planning import ProjectWishes
from tools.translations.in_source import has_words

# For each pattern of files, the keys whose values are shown.
_SHOWN = {
    "catalogues/*.yaml": {"description", "coating", "drive", "reading", "installation", "source", "formulas", "tips"},
    "resources/annexes/*.yaml": {"name", "source"},
    "resources/materials.yaml": {"source"},
    "resources/examples/*.yaml": {"name"},
}


def messages_in_data(root: Path) -> Iterator[tuple[str, str]]:
    """Each with where it comes from."""
    for name in TYPE_NAMES:
        yield from ((each, f"forms/{name}") for each in filter(has_words, _of_model(connection_type(name).model)))
    for model in (Header, BuildUp, ProjectWishes, SizeRow):
        yield from ((each, "forms") for each in filter(has_words, _of_model(model)))
    yield from ((each, "forms") for each in Thread.__origin__.__args__)
    for pattern, keys in _SHOWN.items():
        for path in sorted(root.glob(pattern)):
            data = yaml.load(path.read_text(encoding="utf-8"), yaml.BaseLoader)
            uses = data["assessment"]["rules"]["uses"] if "assessment" in data else ()
            texts = [*_values(data, keys), *uses]
            yield from ((each, path.relative_to(root).as_posix()) for each in filter(has_words, texts))


def _of_model(model: type[Model]) -> Iterator[str]:
    for spec in describe(model):
        if spec.name != "carried_annex":  # no form shows it
            yield from (spec.title, spec.help, *map(spec.worded, spec.choices))
            yield from _of_model(spec.model) if spec.model else ()


def _values(data: object, keys: set[str], shown: bool = False) -> Iterator[str]:
    if isinstance(data, dict):
        yield from (text for key, value in data.items() for text in _values(value, keys, key in keys))
    elif isinstance(data, list):
        yield from (text for value in data for text in _values(value, keys, shown))
    elif shown:
        yield " ".join(str(data).split())
