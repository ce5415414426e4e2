import pytest
from fontTools.pens.boundsPen import BoundsPen
from fontTools.ttLib import TTFont

from screwdesk.typeset.ink import FACES, font_path
from screwdesk.typeset.scripts import is_simple
from screwdesk.typeset.shaping import missing, outline, shaped
from tests.fonts import write_font

pytestmark = pytest.mark.usefixtures("font_folder")
BEH = "\N{ARABIC LETTER BEH}"


def seen(text):
    return "".join(glyph.text for glyph in shaped(text, "regular"))


@pytest.mark.parametrize("face", FACES)
def test_the_programs_font_has_all_that_counts_as_simple(face):
    assert {code for code in range(0x3000) if is_simple(chr(code))} <= set(TTFont(font_path(face)).getBestCmap())


def test_arabic_letters_take_their_joined_forms():
    font = TTFont(font_path("regular"))
    forms = [font.getBestCmap()[code] for code in (0xFE90, 0xFE92, 0xFE91)]  # final, medial, initial
    for glyph, form in zip(shaped(BEH * 3, "regular"), forms, strict=True):
        font.getGlyphSet()[form].draw(pen := BoundsPen(font.getGlyphSet()))
        highest = max(y for contour in glyph.contours for x, y in contour)
        assert (glyph.advance, highest) == pytest.approx((font["hmtx"][form][0] / 2.048, pen.bounds[3] / 2.048), abs=2)


@pytest.mark.parametrize(
    ("typed", "from_the_left"),
    [
        ("אבג", "גבא"),
        ("אב B2 גד", "דג B2 בא"),
        ("1  אב 12", "1  12 בא"),
        ("אב: 7.5 kN", "בא: 7.5 kN"),
        ("1.35 אב + 1.5 גד", "1.35 בא + 1.5 דג"),
        ("C24 (אב).", "C24 (בא)."),
        ("a\N{RIGHT-TO-LEFT OVERRIDE}: 7.5 kN", "a: 7.5 kN"),
    ],
)
def test_a_name_runs_from_the_right_and_the_figures_beside_it_do_not(typed, from_the_left):
    assert seen(typed) == from_the_left


@pytest.mark.parametrize("file", ["tiny.ttf", "tiny.otf"])
def test_a_system_font_gives_only_what_the_programs_lacks(font_folder, file):
    write_font(font_folder / file, "木a")
    assert [glyph.simple for glyph in shaped("a木", "regular")] == [True, False]
    (square,), width = outline("木", "regular", 10)
    assert (set(square), width) == ({(1, 0), (1, 7), (8, 7), (8, 0)}, 10)
    assert (missing("a木屋"), seen("a木屋")) == (["屋"], "a木\N{REPLACEMENT CHARACTER}")


def test_the_nearest_weight_of_a_plain_family_is_chosen(font_folder):
    write_font(font_folder / "a.ttf", "木", "Fancy", advance=700)
    write_font(font_folder / "b.ttf", "木", "Noto Sans Tiny", 700, advance=800)
    write_font(font_folder / "c.ttf", "木", "Noto Sans Tiny", 400, advance=900)
    assert [round(shaped("木", face)[0].advance) for face in ("bold", "regular")] == [800, 900]


def test_damaged_fonts_and_those_that_forbid_embedding_are_passed_over(font_folder):
    (font_folder / "damaged.ttf").write_bytes(b"no font")
    write_font(font_folder / "restricted.ttf", "木", embedding=2)
    assert missing("木\N{ZERO WIDTH JOINER}") == ["木"]
