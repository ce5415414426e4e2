"""The languages that ship: one gettext catalogue each, read as it stands, so that nothing compiled can go stale."""

import json
import re
from collections.abc import Iterator
from functools import cache
from gettext import NullTranslations, c2py
from pathlib import Path

from screwdesk.files.places import shipped
from screwdesk.language import ENGLISH, Language

AFTER_CONTEXT = "\x04"  # as gettext joins it to its message
_ENTRY = re.compile(r"\n\s*\n")
_KEYWORD = re.compile(r'^(msgctxt|msgid|msgstr)\S* (".*"(?:\n".*")*)', re.MULTILINE)
_FUZZY = re.compile(r"^#,.*\bfuzzy\b", re.MULTILINE)


def catalogue_paths() -> dict[str, Path]:
    return {path.stem: path for path in sorted((shipped("resources") / "languages").glob("*.po"))}


def codes() -> list[str]:
    return [ENGLISH.code, *catalogue_paths()]


def name_of(code: str) -> str:
    """In the language itself. It reads no further than the catalogue's header."""
    return "English" if code == ENGLISH.code else _header(next(_entries(catalogue_paths()[code]))[1][0])["X-Name"]


@cache
def language(code: str) -> Language:
    if code == ENGLISH.code:
        return ENGLISH
    catalogue = _Catalogue(catalogue_paths()[code])
    return Language(code, catalogue, catalogue.header["X-Decimal-Mark"])


class _Catalogue(NullTranslations):
    """A message without a translation stays English."""

    def __init__(self, path: Path) -> None:
        super().__init__()
        self._forms = dict(_entries(path))
        self.header = _header(self._forms.pop("")[0])
        self._form_for = c2py(self.header["Plural-Forms"].split("plural=")[1].rstrip(";"))

    def gettext(self, message: str) -> str:
        return self._forms[message][0] if message in self._forms else message

    def pgettext(self, context: str, message: str) -> str:
        return self._forms.get(context + AFTER_CONTEXT + message, [message])[0]

    def ngettext(self, singular: str, plural: str, count: int) -> str:
        forms = self._forms.get(singular)
        return forms[self._form_for(count)] if forms else super().ngettext(singular, plural, count)


def _entries(path: Path) -> Iterator[tuple[str, list[str]]]:
    """Each message with its translated forms. Babel would do, but takes ten times as long and 30 MB of the bundle."""
    for entry in _ENTRY.split(path.read_text(encoding="utf-8")):
        texts = [(key, json.loads(quoted.replace('"\n"', ""))) for key, quoted in _KEYWORD.findall(entry)]
        forms = [text for key, text in texts if key == "msgstr"]
        message = AFTER_CONTEXT.join(text for key, text in texts[: 1 + ("msgctxt" in dict(texts))])
        if forms and all(forms) and not (message and _FUZZY.search(entry)):
            yield message, forms


def _header(text: str) -> dict[str, str]:
    return {key: value.strip() for key, _colon, value in (line.partition(":") for line in text.splitlines())}
