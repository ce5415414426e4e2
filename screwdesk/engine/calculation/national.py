"""The values that a country sets, as a calculation reads them."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from screwdesk.language import _, source_text

RECOMMENDED_CODE = "EN"
USUAL_CLASS = 2


class National(NamedTuple):
    value: Any
    source: str
    second_hand: bool = False  # it rests on one source that is not the annex's own text


@dataclass(frozen=True)
class Annex:
    """For one consequence class. A value that it lacks is missing, and never the recommended one.

    The keys of `values` are the fields of `Factors`, and such as "psi0.snow" and "duration.wind".
    """

    code: str
    name: str
    values: Mapping[str, National] = field(hash=False)
    same_as: Mapping[str, str] = field(default_factory=dict, hash=False)  # factors that follow another one
    consequence_class: int | None = None  # none where no value depends on it
    crack_rules: tuple[National, ...] = field(default=(), hash=False)
    word_caution: Callable[[], str] = field(default=str, compare=False)

    @property
    def caution(self) -> str:
        """What must be said wherever its results are shown, in the language that they are shown in."""
        return self.word_caution()


def cited(national: National) -> str:
    source = source_text(national.source)
    return _("{source}; second-hand", source=source) if national.second_hand else source
