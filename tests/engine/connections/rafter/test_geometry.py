"""A rafter 200 mm deep at 30°, on a support 160 mm wide."""

import pytest
from pytest import approx

from screwdesk.engine.connections.rafter.checks import FLAT_SCREWS
from screwdesk.engine.connections.rafter.geometry import geometry, rafter_outline, support_outline
from tests.engine.bench import working
from tests.engine.connections.lines import solids_of
from tests.engine.connections.rafter.test_rafter import PURLIN, ROOF
from tests.engine.connections.reinforcing.support import cos, sin
from tests.support import changed, check_of, result_of

BEVELLED = {"seat": None, "bevelled": True}
TWO = {"pattern": {"per_row": 2, "rows": 1, "a1": 60, "position": 70}}


def test_a_point_on_the_rafter():
    assert geometry(ROOF.job()).on_rafter(100, 10) == approx((100 * cos(30) - 5, 50 + 10 * cos(30)))


@pytest.mark.parametrize(
    ("direction", "to_grain", "apart"), [("plumb", 60, 60 * cos(30)), ("square", 90, 60 / cos(30))]
)
def test_a_row_on_a_level_seat(direction, to_grain, apart):
    first, second = geometry(ROOF.job(TWO | {"direction": direction})).courses
    assert (first.in_head.angle, first.in_point.angle) == (to_grain, 90)
    assert (first.crossing[0], second.crossing[0]) == approx((70 - apart / 2, 70 + apart / 2))


def test_an_outline_ends_where_the_rafter_does():
    job = ROOF.job(BEVELLED | {"rafter.overhang": None, "rafter.upper_end": 280})
    assert [rafter_outline(job, geometry(job), -100, end)[0][0] for end in (200, 1000)] == [200, 280]
    assert support_outline(job, geometry(job))[2] == approx((160, 160 * sin(30) / cos(30)))


def test_a_short_tail_ends_within_the_plumb_cut():
    """The plumb cut of the seat reaches 60 · tan 30° = 34.6 mm along the tail."""
    for overhang, heel in ((30, [(-30, -30 * cos(30) / sin(30))]), (40, [(-40, -60), (-60 * sin(30) / cos(30), -60)])):
        job = ROOF.job({"rafter.overhang": overhang})
        assert rafter_outline(job, geometry(job), -1000, 1000)[3:-2] == [approx(each) for each in heel]


def test_a_purlin_runs_along_the_eaves_and_stands_square_on_the_slope():
    frame = solids_of(ROOF, PURLIN).members[0].frame
    assert (*frame.x, *frame.y, *frame.z) == approx((0, 1, 0, -cos(30), 0, -sin(30), -sin(30), 0, cos(30)))


def test_a_bevelled_support_presses_square_to_the_rafter_up_to_its_end():
    changes = BEVELLED | {
        "rafter.overhang": None,
        "rafter.upper_end": 200,
        "support.material": "D60",
        "loads.0.uplift": -9,
    }
    printed = working(check_of(result_of(changed(ROOF.connection, changes), traced=True), "bearing").resistance)
    assert printed["a_c,1"] == approx(200 - 160 / cos(30))


def test_a_level_seat_presses_at_an_angle_to_the_rafter():
    changes = {"support.material": "D60", "loads.0.uplift": -9}
    assert (
        working(check_of(result_of(changed(ROOF.connection, changes), traced=True), "bearing").resistance)["α_c"] == 60
    )


def test_screws_square_to_a_steep_bevel_are_not_flat():
    assert FLAT_SCREWS not in ROOF.result(BEVELLED | {"direction": "square", "pitch": 40}).interpretations
