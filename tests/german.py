"""Finds what is left of English in text that should be German."""

import re
from functools import cache

from screwdesk.files.languages import catalogue_paths, language
from screwdesk.files.yaml_file import YamlFile
from screwdesk.project.file import example_path, in_language, to_draft

GERMAN = language("de")
_WORD = re.compile(r"(?<![\w,/-])[A-Za-z][a-z]{2,}(?![\w/])")
_DECIMAL_POINT = re.compile(r"(?<![\w.])\d+\.\d+ ?(?:mm|kN|N/|N\b|°|m\b|%|×)|[=≤>] \d+\.\d+|\d\.\d+ · \d+,")
_MARKUP = re.compile(r"</?[a-z]+[^<>]*>")
_NAMES = {"max", "min", "mean", "across"}  # functions, and symbols with their subscripts, such as a_cross


@cache
def _english_words():
    """Those that stand in a message, and in no translation."""
    text = catalogue_paths()["de"].read_text(encoding="utf-8")

    def words(keyword):
        lines = " ".join(re.findall(rf"^{keyword}\S* (.*)", text, re.MULTILINE))
        return set(_WORD.findall(re.sub(r"\{.*?\}|&", "", lines).lower()))

    return words("msgid") - words("msgstr") - _NAMES


def leaks(*texts):
    """Each English word and decimal point, with what stands around it."""
    found = {}
    for text in (_MARKUP.sub(" ", each) for each in texts):
        english = (each for each in _WORD.finditer(text) if each[0].lower() in _english_words())
        for each in (*english, *_DECIMAL_POINT.finditer(text)):
            found[each[0]] = text[max(each.start() - 30, 0) : each.end() + 30]
    return found


def example(name, library, connections=slice(1)):
    """A type's example, with its names in the current language."""
    draft = to_draft(YamlFile.read(example_path(name)))
    header = draft.header | {"project": in_language(draft.header["project"])}
    return draft._replace(
        header=header, connections=tuple(map(in_language, draft.connections[connections]))
    ).to_project(library)
