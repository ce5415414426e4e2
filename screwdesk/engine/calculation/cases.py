"""The design cases that a connection was checked for, and how each came about. Forces are in the file's units."""

from typing import Any, NamedTuple


class Gain(NamedTuple):
    """What a force gains because another case acts against it."""

    field: str
    amount: float
    against: str  # that case's name


class DesignCase(NamedTuple):
    load: Any  # the type's load case, as it is checked
    gains: tuple[Gain, ...] = ()
