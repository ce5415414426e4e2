from functools import cache
from io import BytesIO

from pypdf import PdfReader

from screwdesk.engine.connections import calculate
from screwdesk.engine.parts.screws import ScrewChoice
from screwdesk.report.substitute import comparison_sheet, list_sheet
from screwdesk.search.designs import CONFIRM, Design
from screwdesk.search.substitutes import changes, side_by_side, substitutes, with_screw
from tests.search.cases import FACTORS, example
from tests.support import LIBRARY, pdf_text, result_of

JOINT = example("joint")
SPECIFIED = Design(JOINT, calculate(JOINT, FACTORS))


@cache
def passing():
    return substitutes(JOINT, FACTORS, LIBRARY)


def named(product, d, length):
    return with_screw(JOINT, LIBRARY.screw(ScrewChoice(product=product, d=d, length=length)), FACTORS, LIBRARY)


def test_the_list_has_every_listed_screw_that_passes_and_no_other():
    expected = {}
    for offer in LIBRARY.offers():
        if offer.series.assessment.maker == "simpson" and offer.size.length <= 200:
            screw = LIBRARY.screw(offer.choice())
            for predrilled in (True, False):
                swap = JOINT.model_copy(update={"screw": screw, "predrilled": predrilled})
                if calculate(swap, FACTORS).verdict == "pass" and screw.choice != JOINT.screw.choice:
                    expected[screw.choice] = predrilled
    listed = [each.connection for each in passing() if each.connection.screw.assessment.maker == "simpson"]
    assert {each.screw.choice: each.predrilled for each in listed} == expected
    assert len(listed) == len(expected) and set(expected.values()) == {True, False}


def test_the_pattern_is_kept_and_the_least_change_comes_first():
    assert all(each.connection.pattern == JOINT.pattern for each in passing())
    assert all(result_of(each.draft).verdict == "pass" for each in passing()[::20])
    assert changes(SPECIFIED, passing()[0]) == ["Nothing but the screw."]
    assert passing()[-1].connection.predrilled
    assert any(CONFIRM in each.marks and each.connection.screw.product == "WAF" for each in passing())


def test_a_thicker_screw_needs_pre_drilling():
    substitute = named("simpson/SWW", 10, 140)
    assert substitute.connection.pattern == JOINT.pattern
    (change,) = changes(SPECIFIED, substitute)
    assert change.startswith("Pre-drill, at most Ø 6")


def test_a_thinner_screw_needs_more_of_them():
    substitute = named("simpson/TTUFS", 5, 100)
    assert result_of(substitute.draft).verdict == "pass" and substitute.count > 4
    assert f"Use {substitute.count} screws in place of 4." in changes(SPECIFIED, substitute)
    assert ("Screws", "4", str(substitute.count)) in side_by_side(SPECIFIED, substitute)


def test_a_screw_that_cannot_do_says_why_on_its_sheet():
    substitute = named("simpson/SWW", 8, 200)
    text = pdf_text(comparison_sheet("Barn", SPECIFIED, substitute))
    assert "Fail, do not use" in text and "Timber beyond the tip" in text


def test_each_sheet_is_one_page():
    comparison, listing = comparison_sheet("Barn", SPECIFIED, passing()[-1]), list_sheet("Barn", SPECIFIED, passing())
    assert [len(PdfReader(BytesIO(pdf)).pages) for pdf in (comparison, listing)] == [1, 1]
    assert all(words in pdf_text(comparison) for words in ("SWW 8 × 140", "Pre-drill", "expired on 2016-03-22"))
    # The specified 8 × 140 is no substitute, and breaks the range.
    assert all(words in pdf_text(listing) for words in ("8 × 100–120, 160–180", "Only with pre-drilling", "expired"))


def test_both_sheets_say_what_a_pass_rests_on():
    strap = example("joint", 1)
    specified, others = Design(strap, calculate(strap, FACTORS)), []
    for d, length in ((8, 120), (10, 120)):
        screw = LIBRARY.screw(ScrewChoice(product="simpson/SSH", d=d, length=length))
        others.append(with_screw(strap, screw, FACTORS, LIBRARY))
    same, thicker = others
    assert "The holes in the plate must be smaller than 11 mm (1.1 d)." in changes(specified, thicker)
    assert "As before: The holes in the plate must be smaller than 8.8" in pdf_text(
        comparison_sheet("", specified, same)
    )
    listing = " ".join(pdf_text(list_sheet("Barn", specified, others)).split())
    assert all(condition in listing for each in others for condition in each.result.conditions)
