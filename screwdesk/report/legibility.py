"""Finds what the user typed that no font on this computer can print."""

from collections.abc import Iterator, Mapping

from screwdesk.files.problems import FieldPath, Problem
from screwdesk.language import _
from screwdesk.project.model import Draft
from screwdesk.report.office import Office
from screwdesk.typeset.scripts import is_simple

MOST_NAMED = 5  # characters of one field


def unprintable(draft: Draft, office: Office) -> list[Problem]:
    header, connections = draft
    typed = {**header, "connections": connections, "office": {"name": office.name, "address": office.address}}
    return [Problem(cause, path) for path, text in _texts(typed, ()) if (cause := why_unprintable(text))]


def why_unprintable(text: str) -> str:
    """Nothing, if it prints."""
    if is_simple(text):
        return ""
    from screwdesk.typeset.shaping import STAND_IN, missing

    if not (lacking := missing(text)):
        return ""
    named = [f"{each * each.isprintable()} U+{ord(each):04X}".strip() for each in lacking[:MOST_NAMED]]
    return _(
        "no font on this computer has {characters}, so {mark} is printed instead. Install a font, or change the text",
        characters=", ".join(named + ["…"] * (len(lacking) > MOST_NAMED)),
        mark=STAND_IN,
    )


def _texts(data: object, path: FieldPath) -> Iterator[tuple[FieldPath, str]]:
    if isinstance(data, str):
        yield path, data
    elif isinstance(data, Mapping | list | tuple):
        for key, value in data.items() if isinstance(data, Mapping) else enumerate(data):
            yield from _texts(value, (*path, key))
