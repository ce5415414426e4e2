"""YAML read as plain text, lists and dictionaries, so that a field's type decides what a value means.

YAML 1.1 would read `NO` as false, `010` as 8 and `1:30` as 90.
"""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from functools import cached_property
from pathlib import Path
from typing import Any

import yaml

from screwdesk.files.problems import MOST_SHOWN, FieldPath, InputError, Problem
from screwdesk.files.text import decode, read_bytes

DEEPEST = 20
MOST_VALUES = 600_000  # with aliases expanded

_Loader = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_Dumper = getattr(yaml, "CSafeDumper", yaml.SafeDumper)
_NULLS = ("", "~", "null", "Null", "NULL")


class YamlFile:
    def __init__(self, text: str, name: str) -> None:
        self.text, self.name = text, name
        self.data = _Parser(text, name).parse()

    @classmethod
    def read(cls, path: Path) -> "YamlFile":
        return cls(decode(read_bytes(path), str(path)), str(path))

    @cached_property
    def _lines(self) -> dict[FieldPath, int]:
        """Found in a second pass, which a sound file never pays for."""
        parser = _Parser(self.text, self.name, record_lines=True)
        parser.parse()
        return parser.lines

    def locate(self, problems: Iterable[Problem]) -> list[Problem]:
        """Add the file, and the line of the field or of the nearest thing around it."""
        located = []
        for problem in problems:
            path = problem.path
            while path and path not in self._lines:
                path = path[:-1]
            located.append(problem if problem.file else problem._replace(file=self.name, line=self._lines.get(path, 1)))
            if len(located) > 100 * MOST_SHOWN:
                break
        return located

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

    return yaml.dump(data, Dumper=Dumper, sort_keys=False, allow_unicode=True, default_flow_style=None, width=100_000)


class _Parser:
    def __init__(self, text: str, name: str, record_lines: bool = False) -> None:
        self.text, self.name, self.record_lines = text, name, record_lines
        self.lines: dict[FieldPath, int] = {}
        self.anchors: dict[str, tuple[Any, int]] = {}
        self.count = 0
        self.loader: Any = _Loader(text)

    def parse(self) -> Any:
        next_event = self.loader.get_event
        try:
            next_event()
            if isinstance(next_event(), yaml.StreamEndEvent):
                raise InputError(Problem("is empty", file=self.name, line=1))
            data = self._value(next_event(), ())
            next_event()
            if not isinstance(event := next_event(), yaml.StreamEndEvent):
                raise self._error(event, "holds more than one YAML document", ())
        except yaml.MarkedYAMLError as error:
            line = error.problem_mark.line + 1 if error.problem_mark else 1
            raise InputError(Problem(f"is not valid YAML: {error.problem}", file=self.name, line=line)) from None
        except yaml.reader.ReaderError as error:
            line = self.text.encode()[: error.position].count(b"\n") + 1
            raise InputError(Problem(f"is not valid YAML: {error.reason}", file=self.name, line=line)) from None
        return data

    def _record(self, path: FieldPath, event: Any) -> None:
        self.lines[path] = event.start_mark.line + 1

    def _error(self, event: Any, cause: str, path: FieldPath) -> InputError:
        return InputError(Problem(cause, path, self.name, event.start_mark.line + 1))

    def _value(self, event: Any, path: FieldPath) -> Any:
        kind, before = type(event), self.count
        self.count += 1
        if kind is yaml.ScalarEvent:
            value = None if not event.style and event.value in _NULLS else event.value
        elif kind is yaml.AliasEvent:
            if event.anchor not in self.anchors:
                raise self._error(event, f"the alias *{event.anchor} has no anchor before it", path)
            value, size = self.anchors[event.anchor]
            self.count += size
        elif len(path) >= DEEPEST:
            raise self._error(event, f"is nested deeper than the limit of {DEEPEST}", path[:3])
        else:
            value = self._mapping(event, path) if kind is yaml.MappingStartEvent else self._sequence(path)
        if self.count > MOST_VALUES:
            raise self._error(event, f"holds more than the limit of {MOST_VALUES:,} values, aliases expanded", ())
        if event.anchor and kind is not yaml.AliasEvent:
            self.anchors[event.anchor] = (value, self.count - before)
        return value

    def _sequence(self, path: FieldPath) -> list[Any]:
        items: list[Any] = []
        while type(event := self.loader.get_event()) is not yaml.SequenceEndEvent:
            if self.record_lines:
                self._record((*path, len(items)), event)
            items.append(self._value(event, (*path, len(items))))
        return items

    def _mapping(self, start: Any, path: FieldPath) -> dict[str, Any]:
        mapping: dict[str, Any] = {}
        next_event = self.loader.get_event
        last_event: Any
        last_key, last_event = "", None
        while type(event := next_event()) is not yaml.MappingEndEvent:
            if type(event) is not yaml.ScalarEvent:
                raise self._error(event, "a key must be plain text", path)
            key, value_event = event.value, next_event()
            value = self._value(value_event, (*path, key))
            if value is None and start.flow_style and _is_decimal_part(last_event, event):
                mapping[last_key] += f",{key}"
                last_event = None
                continue
            if key in mapping:
                raise self._error(event, "the key is repeated", (*path, key))
            if self.record_lines:
                self._record((*path, key), event)
            mapping[key], last_key, last_event = value, key, value_event
        return _merged(mapping) if "<<" in mapping else mapping


def _is_decimal_part(before: Any, key: Any) -> bool:
    """YAML reads `{shear: 7,5}` as shear 7 and a key 5. This is that 5."""
    return bool(
        key.value.isdigit()
        and getattr(before, "value", "").lstrip("+-").isdigit()
        and not before.style
        and key.start_mark.index == before.end_mark.index + 1
    )


def _merged(mapping: dict[str, Any]) -> dict[str, Any]:
    """Resolve the merge key. One that merges no dictionaries stays, to be refused as an unknown key."""
    bases = mapping["<<"] if isinstance(mapping["<<"], list) else [mapping["<<"]]
    if not all(isinstance(base, dict) for base in bases):
        return mapping
    own = {key: value for key, value in mapping.items() if key != "<<"}
    return {key: value for base in (*reversed(bases), own) for key, value in base.items()}
