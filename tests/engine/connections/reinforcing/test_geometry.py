"""Where the screws of the reinforcements stand, worked out from the inputs."""

import pytest
from pytest import approx

from screwdesk.engine.connections import connection_type
from screwdesk.engine.connections.hanging_load.geometry import geometry as at_a_hanging_load
from screwdesk.engine.connections.hole.geometry import geometry as at_a_hole
from screwdesk.engine.connections.shear_reinforcement.geometry import geometry as in_shear
from screwdesk.engine.solids.members import ON
from tests.engine.bench import operators
from tests.engine.connections.bearing.test_bearing import GIRDER as BEARING
from tests.engine.connections.dowel_splitting.test_dowel_splitting import SPLICE as DOWELS
from tests.engine.connections.hanging_load.test_hanging_load import GIRDER as HANGING
from tests.engine.connections.hole.test_hole import BEAM as HOLE
from tests.engine.connections.hole.test_hole import ROUND
from tests.engine.connections.lines import arrows_of, solids_of
from tests.engine.connections.notch.test_notch import JOIST as NOTCH
from tests.engine.connections.reinforcing.support import cos, sin
from tests.engine.connections.shear_reinforcement.test_shear_reinforcement import GIRDER as SHEAR
from tests.support import check_of, result_of

ROOT_2, ROOT_3 = 2**0.5, 3**0.5


def flat(points):
    return [each for point in points for each in point]


def test_a_level_bearing_has_no_seat_and_keeps_the_heads_on_its_plate():
    result = BEARING.result()
    assert result.requirement("seat-depth", "timber") is None
    on_plate = result.requirement("on-plate", "timber")
    assert on_plate.required == 15 / 2


@pytest.mark.parametrize(
    ("overhang", "outer"), [(120, [(0, 0), (120 - 120 / ROOT_3, 0)]), (30, [(0, 120 - 30 * ROOT_3)])]
)
def test_a_seat_is_cut_plumb_and_level(overhang, outer):
    changes = {"angle": 60, "support.overhang": overhang}
    beam, plate = solids_of(BEARING, changes).members
    heel, toe = (overhang, 120), (overhang + 120 * ROOT_3, 0)
    assert flat(beam.profile[:-3]) == approx(flat([*outer, heel, toe]))
    assert plate.frame.world((240, 0, 0)) == approx((toe[0], 0, 0))
    assert plate.profile == ((0, -15), (240, -15), (240, 0), (0, 0))
    ((at, direction, _),) = arrows_of(BEARING, changes)
    assert (*at, *direction) == approx((overhang + 60 * ROOT_3, 0, 60, 0.5, 0, ROOT_3 / 2))


def test_dowels_pull_towards_the_end_and_each_has_its_screws():
    assert arrows_of(DOWELS, {}) == [((120, 0, 120), (-1, 0, 0), False)]
    assert connection_type("dowel-splitting").count(DOWELS.job()) == 4 * 2


def test_a_dowel_hole_that_reaches_the_end_fails_without_block_shear():
    result = DOWELS.result({"dowels.per_row": 1, "dowels.end": 8.2, "dowels.bolts": True, "dowels.steel_plates": True})
    assert result.verdict == "fail"
    assert "block-shear" not in {each.id for each in result.checks}


@pytest.mark.parametrize(
    ("per_row", "a1", "length", "outside", "unheld"),
    [
        (2, 180, 100, 40, 90),
        (2, 60, 300, 0, 120),
        (3, 100, 100, 50, 50),
        (3, 100, 95, 52.5, 47.5),
        (3, 100, 180, 10, 50),
        (1, None, 100, 0, 50),
    ],
)
def test_the_screws_along_an_attachment(per_row, a1, length, outside, unheld):
    shape = at_a_hanging_load(HANGING.job({"pattern.per_row": per_row, "pattern.a1": a1, "attachment.length": length}))
    assert (shape.outside, shape.unheld) == approx((outside, unheld))


def test_short_screws_at_a_hanging_load_are_told_how_far_to_reach():
    assert "reach 280 mm" in check_of(HANGING.result({"screw.length": 240}), "splitting-tips").cure


def test_the_attachment_is_a_plate_on_the_side_with_the_force_in_it():
    _, plate = solids_of(HANGING, {}).members
    assert (plate.profile, plate.sides) == (((-53, -50), (53, -50), (53, 160), (-53, 160)), (-76, -70))
    assert arrows_of(HANGING, {}) == [((0, -73, 0), (0, 0, -1), False)]


def test_inclined_screws_pass_the_cracks_of_a_round_hole_at_their_distance():
    shape = at_a_hole(HOLE.job({**ROUND, "hole.offset": 30, "angle": 60, "hole.to_next_hole": 600}))
    assert (shape.bottom, shape.top, *shape.cracks) == approx((230, 330, 245, 315))
    left, right = (each.path for each in shape.usual)
    assert (*left.at(left.to_level(245)), *right.at(right.to_level(315))) == approx((-130, 245, 130, 315))
    farthest_tip = 130 - (500 - 315) / ROOT_3 + 350 * cos(60)
    assert shape.beyond == approx(600 - (farthest_tip - 50))


def test_a_hole_has_screws_on_both_sides_and_is_their_nearest_end():
    assert connection_type("hole").count(HOLE.job()) == 4
    assert HOLE.result().requirement("a3", "timber").provided == 80
    assert solids_of(HOLE, {}).members[0].profile[:2] == ((-800, 0), (ON, 0))


def test_under_reversed_shear_the_shorter_thread_counts():
    loads = [{"name": str(each), "duration": "medium", "shear": each, "moment": 0} for each in (30, -1)]
    result = HOLE.result({"loads": loads})
    assert (result.exclusions, result.requirement("penetration", "timber").provided) == ((), 350 - 300)


@pytest.mark.parametrize(("offset", "chord"), [(75, "upper chord"), (-75, "lower chord")])
def test_the_thinner_chord_governs_and_keeps_a_quarter_of_the_depth(offset, chord):
    result = HOLE.result({"hole.offset": offset, "loads.0.shear": 1})
    assert (result.exclusions, check_of(result, "bending").remark) == ((), chord)
    assert "from the nearer edge" in HOLE.exclusions({"hole.offset": offset * 1.01})


@pytest.mark.parametrize(("to_end", "x"), [(700, -350), (200, -300)])
def test_the_shear_is_drawn_beside_the_hole_and_within_the_beam(to_end, x):
    assert arrows_of(HOLE, {"hole.to_end": to_end, "hole.to_support": 150}) == [((x, 0, 250), (0, 0, 1), True)]


def test_square_screws_across_a_crack_print_no_sine():
    assert "sin" not in operators(check_of(result_of(NOTCH.connection, traced=True), "reinforcement").resistance)


def test_screws_in_shear_cross_the_axis_evenly_over_their_zone():
    shape = in_shear(SHEAR.job())
    assert [path.at(path.to_level(140))[0] for path in shape.paths] == approx([250, 350, 450, 550])
    assert (shape.crossing.head_side.length, shape.past_axis) == approx((140 * ROOT_2 - 10, 350 * sin(45) - 140))
    assert in_shear(SHEAR.job({"member.depth": 200})).past_axis == 100


@pytest.mark.parametrize(("start", "x"), [(200, 100), (500, 360)])
def test_the_shear_is_drawn_before_the_zone(start, x):
    assert arrows_of(SHEAR, {"zone.start": start}) == [((x, 0, 140), (0, 0, 1), True)]
