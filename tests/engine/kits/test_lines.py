import pytest
from pytest import approx

from screwdesk.engine.calculation.sheet import against
from screwdesk.engine.inputs.fields import FieldError
from screwdesk.engine.kits.leaning_force import OnScrews, heavier
from screwdesk.engine.kits.lines import Line, LinePattern
from screwdesk.engine.kits.panels.solids import bays
from tests.engine.bench import sheet, working


def line(spacing, end, length, ways=1):
    return Line(sheet(), LinePattern(spacing=spacing, end=end), length, ways)


@pytest.mark.parametrize(
    ("given", "places", "bay", "stretch"),
    [
        ((150, 75, 6000), 40, 150, 1000),
        ((100, 50, 400), 4, 100, 400),
        ((1250, 100, 5200), 5, 1250, 1250),
        ((400, 100, 1300), 3, 1300 / 3, 1000),  # only whole spacings count
        ((100, 250, 10_000), 96, 100 + 200 / 10, 1000),  # ten places share what lies beyond them
        ((100, 250, 1500), 11, 1500 / 11, 1000),
        ((800, 500, 5000), 6, 800 + 100 / 1.25, 1000),
        ((600, 450, 1500), 2, 750, 1000),
        ((1200, 900, 13_800), 11, 1500, 1500),
        ((200, 100, 1000, 2), 4, 250, 1000),  # the fifth screw has no partner
        ((600, 300, 4800, 2), 8, 600, 1200),
    ],
)
def test_a_group_is_a_metre_of_the_line_and_at_least_one_place(given, places, bay, stretch):
    found = line(*given)
    assert (found.count, found.bay, found.stretch, found.together) == approx((places, bay, stretch, stretch / bay))
    assert found.on_group(found.force(-3, "q", ""), "F", "") == approx(3 * stretch)


@pytest.mark.parametrize(
    ("given", "unmet"),
    [
        ((600, 200, 1000), []),
        ((601, 200, 1000), ["largest-spacing"]),
        ((200, 200, 1000, 2), []),
        ((201, 200, 1000, 2), ["largest-spacing"]),
        ((200, 500, 4000), []),
        ((200, 501, 4000), ["largest-end"]),
    ],
)
def test_a_line_has_two_screws_that_act_each_way_and_no_long_end(given, unmet):
    assert [each.kind for each in line(*given).sheet.result().failures()] == unmet


def test_a_force_is_stated_per_metre_and_a_stress_as_it_is():
    short = line(100, 50, 400)
    check = short.spread(against("", "", "", 800, 2000, ""))
    assert (check.action, check.resistance, check.unit, check.utilisation) == (2, 5, "kN/m", 0.4)
    stress = against("", "", "", 1, 2, "", unit="N/mm²")
    assert short.spread(stress) == stress


def test_screws_per_metre():
    pattern = LinePattern(spacing=250, end=100, rows=3, a2=40)
    assert (pattern.per_metre, pattern.spread, pattern.between) == (12, 80, 40)
    assert LinePattern(spacing=0.1, end=0.1).places(0.5) == 4


def test_the_ends_leave_room_for_screws():
    LinePattern(spacing=100, end=499).require_room(1000)
    with pytest.raises(FieldError, match="half the length, 500 mm"):
        LinePattern(spacing=100, end=500).require_room(1000)


@pytest.mark.parametrize(("length", "end", "sharing"), [(1500, 60, 7.5), (4000, 60, 10), (4000, 48, None)])
def test_the_places_up_to_the_middle_share_a_long_end(length, end, sharing):
    found = Line(sheet(traced=True), LinePattern(spacing=100, end=end), length)
    assert working(found.bay).get("n_end") == sharing


@pytest.mark.parametrize(
    ("length", "ways", "overlap", "laid"),
    [(5000, 1, 0, 4), (300, 1, 0, 3), (5000, 2, 0, 2), (5000, 2, 550, 5), (50_000, 2, 20_000, 30)],
)
def test_enough_bays_are_laid_for_leaning_screws_to_meet(length, ways, overlap, laid):
    assert bays(LinePattern(spacing=100, end=50), length, ways, overlap=overlap) == (laid, (100 * ways, 0, 0))


def test_one_line_has_its_metres_and_its_screws():
    assert LinePattern(spacing=250, end=100, rows=3, a2=40).one_line(2500, sides=2) == (2.5, 10 * 3 * 2)


def test_raised_forces_relieve_no_part_of_those_that_act():
    one, other = OnScrews(5, 1, -3), OnScrews(4, 2, 1)
    assert heavier(one, other) == heavier(other, one) == (5, 2, -3)
