import pytest
from pytest import approx

from screwdesk.engine.calculation.sheet import against
from screwdesk.engine.kits.lines import Line, per_metre, whole_places
from tests.engine.bench import sheet


@pytest.mark.parametrize(
    ("spacing", "length", "places", "stretch", "together"),
    [(150, 6000, 40, 1000, 20 / 3), (100, 400, 4, 400, 4), (1250, 5000, 4, 1250, 1), (600, 300, 1, 600, 1)],
)
def test_a_group_is_a_metre_of_the_line_and_at_least_one_place(spacing, length, places, stretch, together):
    line = Line(sheet(), spacing, length)
    assert (line.places, line.stretch, line.together) == approx((places, stretch, together))
    assert line.on_group(line.force(-3, "q", ""), "F", "") == 3 * stretch


@pytest.mark.parametrize(("places", "together"), [(8, 2), (41, 10)])
def test_a_line_with_long_ends_counts_only_the_screws_that_it_has(places, together):
    assert Line(sheet(), 100, 4000, places).together == together


def test_a_force_is_stated_per_metre_and_a_stress_as_it_is():
    line = Line(sheet(), 100, 400)
    check = line.spread(against("", "", "", 800, 2000, ""))
    assert (check.action, check.resistance, check.unit, check.utilisation) == (2, 5, "kN/m", 0.4)
    stress = against("", "", "", 1, 2, "", unit="N/mm²")
    assert line.spread(stress) == stress


def test_screws_and_slip_per_metre():
    line = Line(sheet(), 250, 4000)
    line.report_count(2)
    line.report_slip("along", "along the line", 3000, "")
    figures = {each.id: each.value for each in line.sheet.result().figures}
    assert figures == {"screws-per-metre": 8, "k-ser-along": 12_000, "k-u-along": 8000}
    assert per_metre(1, 400) == 2.5
    assert [whole_places(length, 0.1) for length in (0.05, 0.3, 0.39)] == [1, 3, 3]
