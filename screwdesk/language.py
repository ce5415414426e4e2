"""The language that text is written in. Outside `speaking` it is English, as JSON and fingerprints always are.

A sentence is one whole message with named places: `_("{material} has no k_mod", material=name)`.
"""

import re
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from contextvars import ContextVar
from gettext import NullTranslations
from string import Formatter
from typing import NamedTuple


class Language(NamedTuple):
    code: str
    translations: NullTranslations
    decimal_mark: str


ENGLISH = Language("en", NullTranslations(), ".")
_current = ContextVar("language", default=ENGLISH)


@contextmanager
def speaking(language: Language) -> Iterator[None]:
    token = _current.set(language)
    try:
        yield
    finally:
        _current.reset(token)


def current() -> Language:
    return _current.get()


def _(message: str, /, **figures: object) -> str:
    """Translate a message, and fill its places."""
    language = _current.get()
    if language is ENGLISH:
        return message.format_map(figures) if figures else message
    return _filled(message and language.translations.gettext(message), figures)


def ngettext(singular: str, plural: str, count: int, /, **figures: object) -> str:
    """The same, in the form that suits `count`, which also fills the place {count}."""
    return _filled(_current.get().translations.ngettext(singular, plural, count), {"count": count, **figures})


def pgettext(context: str, message: str, /) -> str:
    """For a word that has two meanings, which another language may tell apart."""
    return _current.get().translations.pgettext(context, message)


def N_(message: str) -> str:
    """Mark a constant for translation. It goes through `_` where it is shown."""
    return message


def capitalised(text: str) -> str:
    """Unlike `str.capitalize`, it leaves the other letters alone."""
    return text[:1].upper() + text[1:]


def decimal(number: str) -> str:
    """A written number with the language's decimal mark."""
    return number.replace(".", _current.get().decimal_mark)


_DIVISIONS = (N_("Table"), N_("Annex"), N_("Figure"), N_("Eq"))  # of a document
_ORIGINS = (N_("user's catalogue,"), N_("carried,"))  # they stand before a citation
CITATION_WORD = re.compile(rf"\b({'|'.join((*_DIVISIONS, *_ORIGINS))})(?= [A-Z\d])|(?<=\d ){N_('to')}(?= \d)")


def source_text(source: str) -> str:
    """A source in words is a message. Of a citation, only such as "Table" and "Annex" are."""
    return CITATION_WORD.sub(lambda word: _(word[0]), _(source))


class _Filler(Formatter):
    def format_field(self, value: object, format_spec: str) -> str:
        text = format(value, format_spec)
        return decimal(text) if isinstance(value, float) else text


def _filled(template: str, figures: Mapping[str, object]) -> str:
    return _Filler().vformat(template, (), figures) if figures else template


def some(items: Sequence[str], most: int = 5) -> str:
    """The first few, and how many more there are."""
    shown, more = "; ".join(items[:most]), len(items) - most
    return _("{some}; and {count} more", some=shown, count=more) if more > 0 else shown
