"""3 × 2 screws at 96 and 60 mm: they stand at x = 0 and ±96, and y = ±30, from their centroid."""

from math import hypot, sqrt

import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from screwdesk.engine.calculation.results import UNBOUNDED
from screwdesk.engine.calculation.trace import cos, sin
from screwdesk.engine.eta.spacing import Layout
from screwdesk.engine.kits.lateral.group import Seat
from screwdesk.engine.kits.lateral.moment import eccentric_moment, screw_forces
from tests.engine.bench import STRAP, THREE, clt, joint, part, reasons, sheet, shortfalls
from tests.support import check_of

DESIGN = 0.8 / 1.3
ONE_SCREW = DESIGN * (1.15 * sqrt(2 * 25_900 * 0.082 * 350 * 8**-0.3 * 8) + 10.5 * 22**2 / 4)
POLAR = 4 * 96**2 + 6 * 30**2
TURNED = {"head_member.thickness": 70, "screw.length": 160, "loads.0.shear": 0, "loads.0.moment": 0.5}
TWIST = 500_000 / POLAR  # N for each mm from the centroid
THROUGH = {"head_member.end": None, "point_member.end": None}
places = st.lists(st.tuples(st.integers(-500, 500), st.integers(-500, 500)), min_size=2, max_size=12, unique=True)


@given(places, st.floats(0, 1e4), st.floats(0, 360), st.floats(-1e6, 1e6))
def test_the_forces_on_the_screws_are_in_equilibrium_with_the_load(places, shear, heading, moment):
    forces = screw_forces(places, shear, heading, moment)
    sums = sum(each.x for each in forces), sum(each.y for each in forces)
    assert sums == approx((shear * cos(heading), shear * sin(heading)), abs=1e-4)
    assert sum(each.arm[0] * each.y - each.arm[1] * each.x for each in forces) == approx(moment, abs=1e-3)


@pytest.mark.parametrize(
    ("direction", "moment", "arm", "force"),
    [
        (60, 0.5, (96, -30), hypot(500 + 30 * TWIST, 500 * sqrt(3) + 96 * TWIST)),
        (60, -0.5, (-96, 30), hypot(500 + 30 * TWIST, 500 * sqrt(3) + 96 * TWIST)),
        (120, 0.5, (96, 30), hypot(500 + 30 * TWIST, 500 * sqrt(3) + 96 * TWIST)),
    ],
)
def test_the_worst_screw(direction, moment, arm, force):
    load = {"loads.0.shear": 6, "loads.0.direction": direction, "loads.0.moment": moment}
    check = check_of(joint(TURNED, load), "lateral")
    assert (*check.also, check.action, check.resistance) == approx((*arm, force, ONE_SCREW))
    assert check.remark == "worst screw, mode (f)"


def test_a_force_along_the_grain_meets_the_rule_for_rows():
    check = check_of(joint(TURNED, {"loads.0.shear": 60, "loads.0.moment": 0.01}), "lateral")
    along = 10_000 + 30 * 10_000 / POLAR
    assert check.utilisation == approx(along / (3**0.925 / 3 * ONE_SCREW))


def test_one_screw_carries_no_moment():
    result = joint(TURNED, {"pattern": {"per_row": 1, "rows": 1}, "on_beam": True})
    assert (result.verdict, check_of(result, "lateral").utilisation) == ("fail", UNBOUNDED)


def test_every_end_and_edge_is_loaded_at_its_worst_angle():
    result = joint(TURNED, {"predrilled": True})
    for role in ("head", "point"):
        assert [result.requirement(id, role).required / 8 for id in ("a1", "a2", "a3", "a4")] == approx([5, 4, 12, 7])
    assert shortfalls(joint(TURNED)) == {("a4", "head"), ("a4", "point")}


COLUMN = 2 * 96 * TWIST  # across the grain, of the two screws at x = ±96


@pytest.mark.parametrize(
    ("changes", "shear", "moment"),
    [
        ({}, COLUMN, 500_000),
        # The head member ends at −x, so its first two columns add up, and its moment is M − 96 V at the third.
        ({"loads.0.shear": 3, "loads.0.direction": 270}, COLUMN + 2000, 500_000 + 96 * 3000),
        ({"loads.0.shear": 3, "loads.0.direction": 90}, 3000, 500_000),
        ({"loads.0.shear": 1.5, "loads.0.direction": 90}, COLUMN - 500, 500_000),
        (THROUGH | {"loads.0.shear": 3, "loads.0.direction": 90}, COLUMN + 2000, 500_000),
        (THROUGH | {"loads.0.head_shear": 2}, COLUMN + 2000, 500_000),
        (THROUGH | {"loads.0.shear": 3, "loads.0.direction": 90, "loads.0.head_shear": 0}, COLUMN + 500, 500_000),
        (THROUGH | {"loads.0.shear": 3, "loads.0.direction": 90, "loads.0.head_shear": 4}, COLUMN + 3000, 500_000),
        (
            THREE | {"middle_member.thickness": 400, "screw.length": 400, "point_member.thickness": 400},
            COLUMN / 2,
            25e4,
        ),
    ],
)
def test_the_member_inside_the_group(changes, shear, moment):
    result = joint(TURNED, {"point_member.thickness": 400}, changes)
    assert check_of(result, "member-shear").action == approx(1.5 * shear / (0.67 * 70 * 200))
    assert check_of(result, "member-bending").action == approx(moment / (70 * 200**2 / 6))


def test_splitting_takes_the_less_favourable_edge():
    check = check_of(joint(TURNED, {"head_member.offset": 20}), "splitting")
    assert (check.action, check.resistance) == approx((COLUMN, DESIGN * 14 * 70 * sqrt(110 / (1 - 110 / 200))))


def test_a_force_off_the_members_axis_adds_its_moment():
    def utilisation(offset):
        return check_of(joint(TURNED, {"loads.0.shear": 6, "head_member.offset": offset}), "member-bending").utilisation

    tension, per_moment = 6000 / (70 * 200) / (DESIGN * 14.5), 6 / (70 * 200**2) / (DESIGN * 24)
    assert utilisation(-20) == approx(tension + (500_000 + 120_000) * per_moment)
    assert utilisation(20) == approx(tension + (500_000 - 120_000) * per_moment)


@pytest.mark.parametrize(("offset", "moment"), [(20, 500_000 - 120_000), (-20, 500_000 + 120_000)])
def test_so_it_does_in_a_turned_member(offset, moment):
    """Its axis lies `offset` along x from the screws, and the force on them acts along y."""
    turned = {"angle": 90, "loads.0.direction": 90, "loads.0.shear": 6, "point_member.offset": offset}
    check = check_of(joint(TURNED, turned, {"head_member.width": 600}), "member-bending")
    expected = 6000 / (100 * 200) / (DESIGN * 14.5) + moment / (100 * 200**2 / 6) / (DESIGN * 24)
    assert (check.member, check.utilisation) == ("point", approx(expected))


def test_a_plate_bears_on_its_worst_screw_and_shears_inside_the_group():
    result = joint(STRAP, {"loads.0.shear": 0, "loads.0.moment": 0.5})
    assert check_of(result, "plate-bearing").action == approx(6 * hypot(96, 30) * TWIST)
    assert check_of(result, "plate-shear").action == approx(COLUMN)


@pytest.mark.parametrize(("changes", "planes"), [({}, 1), (THREE, 2)])
def test_the_rotational_stiffness(changes, planes):
    figures = {each.id: (each.value, each.unit) for each in joint(TURNED, changes).figures}
    k_ser = planes * 420**1.5 * 8 / 23 * POLAR / 1e6
    assert figures["k-ser-rotation"] == (approx(k_ser), "kNm/rad")
    assert figures["k-u-rotation"] == (approx(k_ser * 2 / 3), "kNm/rad")


def test_the_edge_of_clt_takes_no_moment():
    assert "panel's plane" in reasons(joint(TURNED, clt("point", "edge")))


def test_screws_that_miss_the_point_member_state_the_largest_force():
    load = {"loads.0.shear": 6, "loads.0.direction": 60, "head_member.thickness": 170}
    check = check_of(joint(TURNED, load), "lateral")
    assert (check.action, check.resistance) == approx((hypot(500 + 30 * TWIST, 500 * sqrt(3) + 96 * TWIST), 0))


def test_the_worst_screw_is_the_one_that_the_rule_for_rows_weakens():
    """Rows at 4 d keep 2 of their 4 screws, so the largest force along the grain governs."""
    load = {"pattern": {"per_row": 4, "rows": 2, "a1": 32, "a2": 80}, "loads.0.shear": 0.8}
    twist = 500_000 / (4 * (48**2 + 16**2) + 8 * 40**2)
    assert check_of(joint(TURNED, load), "lateral").utilisation == approx((100 + 40 * twist) / (ONE_SCREW / 2))


@pytest.mark.parametrize(
    ("edges", "heading", "moment"),
    [((40, 100), 30, 8000), ((40, 100), 95, 5000), ((40, 100), 185, 8000), ((100, 40), -30, 8000)],
)
def test_a_force_off_the_axis_and_one_across_it_add_up_but_never_relieve(edges, heading, moment):
    """100 N stand 30 mm off the axis, and 50 N across it 100 mm from the innermost screw."""
    seat = Seat(part(), 0, Layout(100, None, 100, edges), 1, 3)
    assert eccentric_moment(sheet(), seat, heading, 100, 50) == approx(moment)
