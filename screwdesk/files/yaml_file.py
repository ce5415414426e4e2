"""YAML files, whose problems are told with their line."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from itertools import islice
from pathlib import Path

import yaml

from screwdesk.engine.inputs.fields import encodable
from screwdesk.files.problems import MOST_GATHERED, InputError, Problem
from screwdesk.files.text import decode, read_bytes
from screwdesk.files.yaml_parser import LineFinder, Parser

_Dumper = getattr(yaml, "CSafeDumper", yaml.SafeDumper)


class YamlFile:
    def __init__(self, text: str, name: str) -> None:
        self.text, self.name = text, name
        self.data = Parser(text, name).parse()

    @classmethod
    def read(cls, path: Path) -> "YamlFile":
        return cls(decode(read_bytes(path), str(path)), str(path))

    def locate(self, problems: Iterable[Problem]) -> list[Problem]:
        """Add the file, and the line of the field or of the nearest thing around it."""
        problems = list(islice(problems, MOST_GATHERED))
        lines = LineFinder(self.text, self.name).find({each.path for each in problems if not each.file})
        return [each if each.file else each._replace(file=self.name, line=lines[each.path]) for each in problems]

    @contextmanager
    def blamed(self) -> Iterator[None]:
        """Locate the problems that are raised inside."""
        try:
            yield
        except InputError as error:
            raise InputError(*self.locate(error.problems)) from None


def to_yaml(data: object) -> str:
    """Innermost lists and dictionaries go on one line each."""

    class Dumper(_Dumper):  # type: ignore[misc, valid-type]
        def ignore_aliases(self, data: object) -> bool:
            return True

    Dumper.add_representer(str, lambda dumper, text: dumper.represent_str(encodable(text)))
    return yaml.dump(data, Dumper=Dumper, sort_keys=False, allow_unicode=True, default_flow_style=None, width=100_000)
