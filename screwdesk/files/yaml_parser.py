"""YAML read as plain text, lists and dictionaries, so that a field's type decides what a value means.

YAML 1.1 would read `NO` as false, `010` as 8 and `1:30` as 90.
"""

import re
from contextlib import suppress
from itertools import islice, pairwise
from typing import Any

import yaml
from yaml import AliasEvent, MappingEndEvent, MappingStartEvent, ScalarEvent, SequenceEndEvent, StreamEndEvent

from screwdesk.files.problems import FieldPath, InputError, Problem
from screwdesk.language import N_, _

DEEPEST = 20
MOST_VALUES = 250_000  # with aliases expanded
MOST_ITEMS, MOST_KEYS = 20_000, 5000  # of one list, and of one dictionary

_CHARACTERS_A_VALUE = 20  # so that an alias of a long text counts for what it is
_Loader = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_NULLS = frozenset(("", "~", "null", "Null", "NULL"))
_TWO_READINGS = re.compile(r"(?<=[\[\s])([-+−]?\d+),(\d+)(?=,\s|\s*\])")
_HINTS = (
    (r"^ *\t", N_("indent with spaces, not tabs")),
    (r"^ *\xa0|[-:]\xa0", N_("a no-break space stands where a plain one is needed")),
    (r"^[^{]*: [^{\"']*: |(^|[-:,] ) *[`@%]", N_("put text that holds “: ” or starts with a symbol in quotes")),
)


class Parser:
    def __init__(self, text: str, name: str) -> None:
        self.text, self.name = text, name
        self.anchors: dict[str, tuple[Any, int, int]] = {}  # each with its size and its depth
        self.count = self.deepest = 0
        self.next_event: Any = _Loader(text).get_event

    def parse(self) -> Any:
        try:
            self.next_event()
            if isinstance(self.next_event(), StreamEndEvent):
                raise InputError(Problem(_("is empty"), file=self.name, line=1))
            data = self._value(self.next_event(), ())
            self.next_event()
            if not isinstance(event := self.next_event(), StreamEndEvent):
                raise self._error(event, _("holds more than one YAML document"), ())
        except yaml.MarkedYAMLError as error:
            raise self._invalid(error.problem, error.problem_mark.line + 1 if error.problem_mark else 1) from None
        except yaml.reader.ReaderError as error:
            raise self._invalid(error.reason, self.text.encode()[: error.position].count(b"\n") + 1) from None
        return data

    def _invalid(self, reason: object, line: int) -> InputError:
        around = [each[:200] for each in self.text.split("\n", line)[max(line - 2, 0) : line]]
        hints = (_(hint) for sign, hint in _HINTS if any(re.search(sign, each) for each in around))
        cause = "; ".join([_("is not valid YAML: {reason}", reason=reason), *islice(hints, 1)])
        return InputError(Problem(cause, file=self.name, line=line))

    def _error(self, event: Any, cause: str, path: FieldPath) -> InputError:
        return InputError(Problem(cause, path, self.name, event.start_mark.line + 1))

    def _entry(self, start: Any, event: Any, path: FieldPath) -> Any:
        """An item of a list, or the value of the key `start`."""
        return _scalar(event) if type(event) is ScalarEvent and not event.anchor else self._value(event, path)

    def _value(self, event: Any, path: FieldPath) -> Any:
        kind = type(event)
        if kind is AliasEvent:
            return self._alias(event, path)
        count, deepest, self.deepest = self.count, self.deepest, len(path)
        if kind is ScalarEvent:
            value, end = _scalar(event), event
        else:
            self._grow(event, path, depth=1)
            value, end = (self._mapping if kind is MappingStartEvent else self._sequence)(event, path)
            self._grow(event, path, values=len(value))
        if event.anchor:
            written = (end.end_mark.index - event.start_mark.index) // _CHARACTERS_A_VALUE
            self.anchors[event.anchor] = (value, self.count - count + written, self.deepest - len(path))
        self.deepest = max(self.deepest, deepest)
        return value

    def _alias(self, event: Any, path: FieldPath) -> Any:
        if event.anchor not in self.anchors:
            raise self._error(event, _("the alias *{anchor} has no anchor before it", anchor=event.anchor), path)
        value, size, depth = self.anchors[event.anchor]
        self._grow(event, path, size, depth)
        return value

    def _grow(self, event: Any, path: FieldPath, values: int = 0, depth: int = 0) -> None:
        self.count += values
        self.deepest = max(self.deepest, len(path) + depth)
        if self.deepest > DEEPEST:
            raise self._error(event, _("is nested deeper than the limit of {deepest}", deepest=DEEPEST), path[:3])
        if self.count > MOST_VALUES:
            raise self._error(
                event,
                _("holds more than the limit of {most:,} values, aliases expanded", most=MOST_VALUES),
                (),
            )

    def _sequence(self, start: Any, path: FieldPath) -> tuple[list[Any], Any]:
        items: list[Any] = []
        before = self.count
        while not isinstance(event := self.next_event(), SequenceEndEvent):
            if len(items) == MOST_ITEMS:
                raise self._error(start, _("has more than the limit of {most:,} entries", most=MOST_ITEMS), path)
            items.append(self._entry(event, event, (*path, len(items))))
        if start.flow_style and self.count == before:
            self._refuse_two_readings(start, event, items, path)
        return items, event

    def _refuse_two_readings(self, start: Any, end: Any, items: list[Any], path: FieldPath) -> None:
        """`[6,5, 8]` may be two numbers or three."""
        pair = _TWO_READINGS.search(self.text, start.start_mark.index, end.end_mark.index)
        if pair and pair.groups() in list(pairwise(items)):
            cause = _("“{a},{b}” has two readings: write “{a}.{b}” or “{a}, {b}”", a=pair[1], b=pair[2])
            raise self._error(start, cause, path)

    def _mapping(self, start: Any, path: FieldPath) -> tuple[dict[str, Any], Any]:
        mapping: dict[str, Any] = {}
        last_key, last_event = "", None
        while type(event := self.next_event()) is not MappingEndEvent:
            if type(event) is not ScalarEvent:
                raise self._error(event, _("a key must be plain text"), path)
            key, value_event = event.value, self.next_event()
            value = self._entry(event, value_event, (*path, key))
            if value is None and start.flow_style and self._is_decimal_part(last_event, event):
                mapping[last_key] += f",{key}"
                last_event = None
                continue
            if key in mapping:
                raise self._error(event, _("the key is repeated"), (*path, key))
            if len(mapping) == MOST_KEYS:
                raise self._error(start, _("has more than the limit of {most:,} keys", most=MOST_KEYS), path)
            mapping[key], last_key, last_event = value, key, value_event
        return _merged(mapping) if "<<" in mapping else mapping, event

    def _is_decimal_part(self, before: Any, key: Any) -> bool:
        """YAML reads `{shear: 7,5}` as shear 7 and a key 5. This is that 5."""
        return bool(
            getattr(before, "value", "")[-1:].isdigit()
            and not (before.style or before.anchor or key.style)
            and key.value[:1].isdigit()
            and key.start_mark.index == before.end_mark.index + 1
            and not self.text.startswith((":", " :"), key.end_mark.index)
        )


def _scalar(event: Any) -> Any:
    return None if event.value in _NULLS and not event.style else event.value


def _merged(mapping: dict[str, Any]) -> dict[str, Any]:
    """Resolve the merge key. One that merges no dictionaries stays, to be refused as an unknown key."""
    bases = mapping["<<"] if isinstance(mapping["<<"], list) else [mapping["<<"]]
    if not all(isinstance(base, dict) for base in bases):
        return mapping
    own = {key: value for key, value in mapping.items() if key != "<<"}
    return {key: value for base in (*reversed(bases), own) for key, value in base.items()}


class _AllFound(Exception):
    """The rest of the file need not be read."""


class LineFinder(Parser):
    """A second pass, which a sound file never pays for."""

    def find(self, paths: set[FieldPath]) -> dict[FieldPath, int]:
        """The line of each path, or of the nearest thing around it that is written out."""
        self._wanted = paths - {()}
        self._lines: dict[FieldPath, int] = {path[:end]: 0 for path in paths for end in range(len(path) + 1)}
        if self._wanted:
            with suppress(_AllFound):
                self.parse()
        return {path: max(1, *(self._lines[path[:end]] for end in range(len(path) + 1))) for path in paths}

    def _entry(self, start: Any, event: Any, path: FieldPath) -> Any:
        if path in self._lines:
            self._lines[path] = start.start_mark.line + 1
            self._wanted.discard(path)
            if not self._wanted:
                raise _AllFound
        return super()._entry(start, event, path)
