"""The user's catalogues and size lists, starting from the examples in the manual."""

import re
from math import sqrt

import pytest
from pytest import approx

from screwdesk.catalogue.library import Library
from screwdesk.catalogue.size_lists import SizeList, SizeRow, add_sizes
from screwdesk.engine.calculation.factors import Factors
from screwdesk.engine.connections import calculate
from screwdesk.engine.inputs.fields import FieldError
from screwdesk.engine.parts.screws import ScrewChoice
from screwdesk.project.model import read_connection
from tests.engine.bench import draft, reasons
from tests.support import LIBRARY, ROOT, check_of

CATALOGUE, SIZES = re.findall(r"```yaml\n(.*?)```", (ROOT / "docs/catalogues.md").read_text("utf-8"), re.DOTALL)
DECK = {"product": "example/Deck", "d": 8, "length": 160}


@pytest.fixture
def library_with(user_folder):
    def load(files):
        for name, text in files.items():
            (user_folder / name).parent.mkdir(parents=True, exist_ok=True)
            (user_folder / name).write_text(text, "utf-8")
        return Library()

    return load


def test_a_maker_added_by_file_alone_designs_a_joint(library_with):
    library = library_with({"catalogues/example.yaml": CATALOGUE})
    joint = read_connection(draft({"screw": DECK, "head_member.thickness": 70, "loads.0.tension": 2}), library)
    result = calculate(joint, Factors())
    head, mode_f = 10 * 14.5**2, 1.15 * sqrt(2 * 20_000 * 0.082 * 350 * 8**-0.3 * 8)
    assert check_of(result, "lateral").resistance == approx(
        2 * 3**0.9 * (12 / 13) ** 0.25 * 0.8 / 1.3 * (mode_f + head / 4)
    )
    assert check_of(result, "axial").resistance == approx(6**0.9 * 0.8 / 1.3 * head)
    assert (result.verdict, library.problems) == ("pass", [])
    assert "The screw's values come from the user's own catalogue." in result.notes
    assert joint.screw.facts["f_ax"].source == "user's catalogue, ETA-00/0000 Table A.2"
    assert joint.screw.name == "Example Screws Deck 8 × 160"
    assert joint.screw.variant == "countersunk head, partial thread, carbon steel, plain tip"


def test_a_value_that_is_left_out_is_outside_scope(library_with):
    library = library_with({"catalogues/example.yaml": CATALOGUE.replace("[9500, 20000]", "[9500, null]")})
    result = calculate(read_connection(draft({"screw": DECK}), library), Factors())
    assert (result.verdict, reasons(result)) == ("outside-scope", "Yield moment: the assessment gives none for Deck")


@pytest.mark.parametrize(
    ("sound", "broken", "blamed", "cause"),
    [
        ("f_ax: [12, 11]", "f_ax: [12]", "f_ax:", "has 1 values for 2 diameters"),
        ("f_ax: [12, 11]", "f_axe: [12, 11]", "f_axe:", "the nearest is “f_ax”"),
        ("f_tens: [11, 20]", "f_tens: [11000, 20000]", "f_tens:", "must be from 0.1 to 500"),
        ("f_tens: [11, 20]", "f_tens: [11, 200]", "tables: [", "f_tens is more than any steel"),
        ("[9500, 20000]", "[95000, 20000]", "tables: [", "m_y is more than any steel"),
        ("[3.9, 5.3]", "[3.9, 8.3]", "tables: [", "d_i must be less than d"),
        ("[11.5, 14.5]", "[11.5, 4.5]", "tables: [", "d_h must be more than d"),
        ("length_max: 300", "length_max: 30", "tables: [", "a range ends before it starts"),
        ("f_head: 10", "d_h: 10", "tables: [", "gives d_h a second time"),
        ("f_head: 10", "m_y_rule: outer", "tables: [", "has both m_y and m_y_rule"),
        ("f_head: 10", "when: {tip: [plane]}", "when:", "no product has the tip “plane”"),
        ("160: 80", "160: [60, 60]", "tables: [", "only a double thread has two"),
        ("160: 80", "160: 180", "    sizes:", "is longer than the screw"),
        ("source: Table A.3", "source: Table A.3\n    d: [6]", "    sizes:", "which d does not list"),
        ("[geometry, strength, sizes]", "[geometry, sizes]", "  strength:", "no product names this table"),
        ("[geometry, strength, sizes]", "[geometry, strong, sizes]", "tables: [", "no table “strong”"),
        ('joint: {source: "2"', 'joint: {products: [Dock], source: "2"', "joint:", "no product “Dock”"),
        ("angle_rule: k-ax", "angle_rule: other", "angle_rule:", "must be one of k-ax, hankinson"),
        ("maker: example", "maker: SIMPSON", "maker:", "there is a catalogue “SIMPSON” already"),
        ("maker: example", "maker: other", "maker:", "there is a catalogue “other” already"),
    ],
)
def test_a_broken_catalogue_is_named_with_its_line_and_the_rest_load(library_with, sound, broken, blamed, cause):
    text = CATALOGUE.replace(sound, broken)
    other = CATALOGUE.replace("maker: example", "maker: other")
    library = library_with({"catalogues/a.yaml": other, "catalogues/broken.yaml": text})
    (problem,) = library.problems
    assert problem.file.endswith("broken.yaml")
    assert blamed in text.splitlines()[problem.line - 1]
    assert cause in problem.cause
    assert library.catalogues()[:4] == LIBRARY.catalogues()
    assert [each.assessment.maker for each in library.catalogues()[4:]] == ["other"]
    with pytest.raises(FieldError, match=r"did not load: .*broken\.yaml, line"):
        library.product("example/Deck")


def test_a_size_list_adds_a_size_that_is_marked_as_the_users(library_with):
    library = library_with({"catalogues/example.yaml": CATALOGUE, "sizes/one.yaml": SIZES, "sizes/again.yaml": SIZES})
    screw = library.screw(ScrewChoice(**DECK | {"length": 200}))
    assert (screw.numbers["thread_length"], screw.words["article"]) == (80, "D-8200")
    assert "The screw's size comes from the user's own size list." in screw.cautions
    offers = [offer.size for offer in library.offers() if offer.series.from_user and offer.series.d == 8]
    assert [(size.length, size.price) for size in offers] == [(120, None), (160, None), (200, 0.42)]


@pytest.mark.parametrize(
    ("sound", "broken", "line", "field"),
    [("length: 200", "length: 400", 4, "sizes[1].length"), ("example/Deck", "example/Dock", 2, "product")],
)
def test_a_broken_size_list_is_named_with_its_line(library_with, sound, broken, line, field):
    library = library_with({"catalogues/example.yaml": CATALOGUE, "sizes/deck.yaml": SIZES.replace(sound, broken)})
    assert [(problem.line, problem.field) for problem in library.problems] == [(line, field)]


def size_list(product):
    return SizeList(screwdesk_sizes=1, product=product, sizes=())


def row(d=8, length=200, thread_length=80, **more):
    return SizeRow(d=d, length=length, thread_length=thread_length, **more)


@pytest.mark.parametrize(
    ("outside", "field"),
    [
        (row(d=7), "d"),
        (row(length=601), "length"),
        (row(thread_length=151), "thread_length"),
        (row(length=60), "thread_length"),
    ],
)
def test_a_row_outside_the_assessment_is_not_taken(outside, field):
    with pytest.raises(FieldError) as refusal:
        size_list("tenz/WAF").place(LIBRARY.product("tenz/WAF"), outside)
    assert refusal.value.field == field


def test_importing_again_adds_sizes_and_replaces_prices(user_folder):
    add_sizes(user_folder, size_list("tenz/WAF"), [row(price=0.5), row(length=220, price=0.6)])
    add_sizes(user_folder, size_list("TENZ/waf"), [row(price=0.55)])
    sizes = [offer.size for offer in Library().offers() if offer.series.name == "tenz/WAF" and offer.size]
    assert [(size.length, size.price) for size in sizes] == [(200, 0.55), (220, 0.6)]


def test_a_list_does_not_change_the_thread_of_a_listed_size(user_folder):
    add_sizes(user_folder, size_list("simpson/SWW"), [row(thread_length=150)])
    assert Library().screw(ScrewChoice(product="simpson/SWW", d=8, length=200)).numbers["thread_length"] == 80


def test_no_two_products_share_a_file(user_folder):
    paths = {add_sizes(user_folder, size_list(name), [row()]) for name in ("own/Ä", "own/Ö", "own/../Ä")}
    assert [path.parent for path in paths] == [user_folder / "sizes"] * 3


def test_a_size_list_keeps_the_unthreaded_length_that_the_assessment_asks():
    """ETA-21/0670 Table C.4.2: the thread of a TT screw is at most its length less 5 mm."""
    of_product = Library().product("simpson/TTUFS")
    size_list("simpson/TTUFS").place(of_product, row(d=6, length=200, thread_length=195))
    with pytest.raises(ValueError, match="195 mm"):
        size_list("simpson/TTUFS").place(of_product, row(d=6, length=200, thread_length=196))
