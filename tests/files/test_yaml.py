"""Projects and catalogues as people save and type them."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from screwdesk.catalogue.products import Catalogue
from screwdesk.files.problems import InputError, Problem
from screwdesk.files.yaml_file import YamlFile, to_yaml
from screwdesk.project.file import read_project
from tests.files.samples import CATALOGUE, PROJECT, SAVED, replaced, written
from tests.support import LIBRARY


def project(folder, content):
    return read_project(written(folder, content), LIBRARY)


@pytest.mark.parametrize("way", SAVED)
def test_the_way_of_saving_changes_nothing(tmp_path, way):
    assert project(tmp_path, SAVED[way](PROJECT)) == project(tmp_path, PROJECT)
    assert Catalogue(written(tmp_path, SAVED[way](CATALOGUE))).file == Catalogue(written(tmp_path, CATALOGUE)).file


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("shear: 7.5", "shear: 7,5"),
        ("shear: 7.5", "shear: +7,50 "),
        ("shear: 7.5", "shear: 0,75e1"),
        ("shear: 7.5", "shear: '7,5'"),
        ("duration: short, shear: 7.5", "shear: 7,5,duration: Short"),
        ("angle: 45.0", "angle: 45,0  # degrees"),
        ("thickness: 60", "thickness: 060"),
        ("GL24h", "gl24H"),
        ("GL24h", "GL 24h"),
        ("simpson/SWW", "Simpson/sww"),
        ("type: joint", "type: Joint\n    predrilled: NO"),
        ("screwdesk: 1", "# A comment\n---\nscrewdesk: 1"),
        ("{material: C24,", "{<<: [{material: C24}, {material: C30, end: 1}],"),
    ],
)
def test_the_spelling_changes_nothing(tmp_path, old, new):
    assert project(tmp_path, replaced(PROJECT, old, new)) == project(tmp_path, PROJECT)


@pytest.mark.parametrize(
    ("text", "data"),
    [
        ("[NO, 010, 1:30, 2026-01-02, ~, 'null']", ["NO", "010", "1:30", "2026-01-02", None, "null"]),
        ("{ü: é, a: −7,5, b: LC 1,2}", {"ü": "é", "a": "−7,5", "b": "LC 1,2"}),
        ("{ü: é, 40: 30,50: null, 60: 40,70: }", {"ü": "é", "40": "30", "50": None, "60": "40", "70": None}),
        ("[20,30,20]", ["20", "30", "20"]),
        ("['6,5', 'a 1,2, b']", ["6,5", "a 1,2, b"]),
        ("[&a {b: 1}, *a, &c 2, *c]", [{"b": "1"}, {"b": "1"}, "2", "2"]),
    ],
)
def test_values_stay_text(text, data):
    assert YamlFile(text, "file").data == data


@pytest.mark.parametrize(
    ("content", "line", "cause"),
    [
        ("a: é\nd: [6,5, 8]", 2, "“6,5” has two readings"),
        ("a:\n\tb: 1", 2, "indent with spaces, not tabs"),
        ("a:\xa01\nb: 2", 2, "no-break space"),
        ("a: 1\nname: Roof: east", 2, "in quotes"),
        ("```yaml\na: 1", 1, "in quotes"),
        ("a: é\nb: \0", 2, "control characters"),
        ("a: *b", 1, "has no anchor"),
        ("a: &a [*a]", 1, "has no anchor"),
        ("[1]: 2", 1, "a key must be plain text"),
        ("a: 1\n---\na: 2", 2, "more than one YAML document"),
        ("a: é\n".encode() + "b: é".encode("cp1252"), 2, "save it as UTF-8"),
        ("a: 1\nb: Стропило".encode("cp1251"), 2, "save it as UTF-8"),
        ("a: Łódź".encode("cp1250"), 1, "save it as UTF-8"),
        ("a: 1\nb: 2".encode("utf-16")[:-1], 2, "save it as UTF-8"),
    ],
)
def test_what_cannot_be_read_with_certainty_is_refused(tmp_path, content, line, cause):
    with pytest.raises(InputError) as refusal:
        YamlFile.read(written(tmp_path, content))
    assert refusal.value.problems[0].line == line
    assert cause in refusal.value.problems[0].cause


def test_a_date_in_another_order_is_not_guessed(tmp_path):
    with pytest.raises(InputError, match=r"line 6: assessment.issued: needs a date as year, month and day"):
        Catalogue(written(tmp_path, replaced(CATALOGUE, "2020-05-18", "05/06/2020")))


def test_a_problem_gets_the_line_of_its_field_or_of_what_is_around_it():
    source = YamlFile("a: &a\n  b:\n    - 1\n    - c: 2\nd: *a\n", "file")
    lines = {(): 1, ("a", "b"): 2, ("a", "b", 1, "c"): 4, ("a", "b", 0, "absent"): 3, ("d", "b"): 5}
    assert [each.line for each in source.locate(Problem("wrong", path) for path in lines)] == list(lines.values())


TEXT = st.text() | st.sampled_from(["7,5", "null", "~", "", "1", "a: b", " 1,2, "])
KEYS = TEXT.filter(lambda key: key != "<<")


@given(st.recursive(TEXT, lambda inner: st.lists(inner, max_size=4) | st.dictionaries(KEYS, inner, max_size=4)))
def test_what_is_written_is_read_back(data):
    assert YamlFile(to_yaml({"data": data}), "file").data == {"data": data}
