"""The name of a number."""

from typing import NamedTuple


class Label(NamedTuple):
    """How a number is printed. In `symbol`, all that follows the first underscore is a subscript."""

    symbol: str
    unit: str = ""
    title: str = ""
    source: str = ""
