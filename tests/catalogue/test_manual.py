"""The page on catalogues against the model: every key is there, and on the right side of required."""

import re
from typing import get_args

import pytest

from screwdesk.catalogue.format import CatalogueFile, Table
from screwdesk.engine.inputs.fields import Model
from screwdesk.engine.parts.assessment import Rule
from tests.support import ROOT

PAGE = (ROOT / "docs/catalogues.md").read_text(encoding="utf-8")
TABLES = PAGE[PAGE.index("## Tables") : PAGE.index("## Rules")]


def quoted(text):
    return set(re.findall(r"`([\w.]+)[`:]", text))


def models_in(annotation):
    if isinstance(annotation, type) and issubclass(annotation, Model):
        return [annotation]
    return [model for each in get_args(annotation) for model in models_in(each)]


def places(model, place=""):
    yield place.removeprefix("assessment.").removeprefix("rules."), model
    for key, info in model.model_fields.items():
        for inner in set(models_in(info.annotation)) - {Rule, Table}:
            yield from places(inner, f"{place}.{key}".lstrip("."))


ROWS = {
    place: (quoted(required), quoted(optional))
    for first, required, optional in re.findall(r"^\|(.*?)\|(.*?)\|(.*?)\|$", PAGE.replace(TABLES, ""), re.MULTILINE)
    for place in ({""} if first.strip() == "The file" else quoted(first))
}


@pytest.mark.parametrize(("place", "model"), list(places(CatalogueFile)))
def test_each_key_stands_as_required_or_optional(place, model):
    keys = set(model.model_fields) - ({"source"} if issubclass(model, Rule) else set())
    required = {key for key in keys if model.model_fields[key].is_required()}
    assert (ROWS[place][0] & keys, ROWS[place][1]) == (required, keys - required)


def test_each_key_of_a_table_is_explained():
    assert set(Table.model_fields) - quoted(TABLES) == set()
