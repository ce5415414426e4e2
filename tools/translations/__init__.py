"""Keeps the catalogues in resources/languages in step with the program. See docs/languages.md."""

from functools import cache
from pathlib import Path

from babel.messages.catalog import Catalog
from babel.messages.pofile import read_po

from screwdesk.files.languages import AFTER_CONTEXT
from tools.translations.in_data import messages_in_data
from tools.translations.in_source import Message, messages_in_source

ROOT = Path(__file__).parents[2]


@cache
def messages() -> dict[Message, str]:
    """All that the program can say, each with the first place that says it."""
    found: dict[Message, str] = {}
    for message, place in (*messages_in_source(ROOT / "screwdesk"), *messages_in_data(ROOT)):
        found.setdefault(message, place)
    singulars = {message[0] for message in found if isinstance(message, tuple)}
    return {message: place for message, place in found.items() if message not in singulars}


def read(path: Path) -> Catalog:
    """A message's context stands before its id, as in `messages`."""
    with path.open("rb") as file:
        catalogue = read_po(file, abort_invalid=True)
    for each in [each for each in catalogue if each.context]:
        catalogue.delete(each.id, each.context)
        catalogue.add(each.context + AFTER_CONTEXT + each.id, each.string, flags=each.flags)
    return catalogue
