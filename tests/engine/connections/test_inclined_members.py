"""The members and the plate around inclined screws, written out from EN 1995-1-1 6.1 and EN 1993-1-1 6.2.3."""

from math import pi, sqrt

import pytest
from pytest import approx

from screwdesk.engine.connections import connection_type
from screwdesk.engine.connections.inclined.geometry import geometry
from screwdesk.engine.connections.inclined.members import Members
from screwdesk.engine.connections.inclined.solids import solids
from screwdesk.engine.kits.inclined_screws.truss import Truss
from screwdesk.files.problems import InputError
from tests.engine.bench import OWN_MATERIALS, SDCF, fastener, shortfalls, working
from tests.engine.connections.test_inclined import HEAD_THREAD, POINT_THREAD, ROOT_2, SPLICE, STRAP
from tests.engine.connections.test_joist_header import PAIR, PARALLEL
from tests.support import changed, check_of, project_of, result_of

SOLID, GLULAM = 0.9 / 1.3, 0.9 / 1.25
PURLIN = changed(SPLICE, {"point_member": {"material": "GL24h", "thickness": 120, "width": 600, "grain": "across"}})


def run(base, changes, **header):
    return result_of(changed(base, changes), **header)


def ids(result):
    return {check.id for check in result.checks}


@pytest.mark.parametrize(("crossed", "holes"), [(False, 2), (True, 4)])
def test_a_tie_carries_the_whole_force_on_its_net_section(crossed, holes):
    check = check_of(run(SPLICE, {"crossed": crossed}), "member-tension")
    assert (check.action, check.resistance) == approx((20e3, SOLID * 14.5 * 100 * (140 - holes * 8)))
    assert check.member == "head"


def test_a_member_that_is_pushed_from_its_end_is_in_compression():
    result = run(SPLICE, {"crossed": True, "loads.0.shear": -20})
    check = check_of(result, "member-compression")
    assert (check.action, check.resistance) == approx((20e3, SOLID * 21 * 100 * (140 - 32)))
    assert "member-tension" not in ids(result)


@pytest.mark.parametrize(("own", "pull", "push"), [(None, 20e3, None), (90, 90e3, None), (18, 18e3, 2e3)])
def test_a_member_that_runs_through_may_give_its_own_tension(own, pull, push):
    result = run(SPLICE, {"head_member.end": None, "loads.0.head_tension": own})
    assert check_of(result, "member-tension").action == approx(pull)
    assert [check.action for check in result.checks if check.id == "member-compression"] == ([push] if push else [])


def test_a_members_tension_is_refused_where_it_ends():
    with pytest.raises(InputError, match="point_tension"):
        run(SPLICE, {"loads.0.point_tension": 5})


@pytest.mark.parametrize(
    ("changes", "shear"),
    [
        ({}, 10e3),
        ({"point_member.end": 300}, 20e3),
        ({"loads.0.point_shear": 33}, 33e3),
        ({"loads.0.point_shear": 1}, 10e3),
    ],
)
def test_a_member_across_the_force_is_in_shear(changes, shear):
    check = check_of(run(PURLIN, changes), "member-shear")
    assert (check.action, check.resistance) == approx((1.5 * shear / (0.67 * 120 * 600), GLULAM * 3.5))


@pytest.mark.parametrize(
    ("base", "changes", "area"),
    [
        (SPLICE, {}, (200 + 200 + 200) * 140),
        (SPLICE, {"head_member.end": None, "point_member.end": 500}, (220 + 200 + 220) * 140),
        (SPLICE, {"point_member.offset": 10}, 600 * 130),
        (SPLICE, {"point_member.width": 900, "head_member.width": 900}, 600 * (220 + 50 + 220)),
        (PURLIN, {"point_member.offset": 30}, (200 + 370) * 140),
    ],
)
def test_parallel_screws_press_the_members_together(base, changes, area):
    check = check_of(run(base, changes), "contact")
    assert (check.action, check.resistance) == approx((20e3, 1.25 * SOLID * 2.5 * area))


def test_friction_lowers_the_pressure_and_pairs_have_none():
    assert check_of(run(SPLICE, {"friction": True}), "contact").action == approx(20e3 / 1.25)
    assert check_of(run(SPLICE, {"inclination": 60}), "contact").action == approx(20e3 * sqrt(3))
    assert "contact" not in ids(run(SPLICE, {"crossed": True}))


def test_what_a_material_does_not_declare_is_a_condition():
    result = run(SPLICE, {"head_member.material": "LVL"}, materials=OWN_MATERIALS)
    assert "LVL bears the pressure in the joint face." in result.conditions


def test_a_strap_in_tension_and_its_heads():
    result = run(STRAP, {})
    net = 0.9 * (100 - 2 * 8.8) * 10 * 360 / 1.25
    assert check_of(result, "plate-tension").resistance == approx(min(net, 100 * 10 * 235))
    (punching,) = [check for check in result.checks if check.action == approx(20e3 * ROOT_2)]
    assert punching.resistance == approx(6 * 0.6 * pi * 15 * 10 * 360 / 1.25)


def test_block_shear_of_one_row_is_shear_alone():
    check = check_of(run(STRAP, {"pattern": {"per_row": 3, "rows": 1, "a1": 100}}), "block-shear")
    assert check.resistance == approx(SOLID * 0.7 * 2 * (400 - 2.5 * 8 * ROOT_2) * (280 / ROOT_2 - 10) * 3.5)


def test_block_shear_of_rows_far_apart_is_tension():
    check = check_of(run(STRAP, {"pattern.a2": 120, "point_member.width": 240}), "block-shear")
    assert check.resistance == approx(SOLID * 1.5 * (120 - 8) * (280 / ROOT_2 - 10) * 19.2)


@pytest.mark.parametrize(("alpha", "flat"), [(44.9, True), (45, False)])
def test_a_flat_thread_across_the_grain_keeps_its_distance_from_the_faces(alpha, flat):
    edge = run(PURLIN, {"inclination": alpha}).requirement("a4", "point").provided
    assert edge == approx(POINT_THREAD / 2 / ROOT_2 if flat else 200 - POINT_THREAD / 2 / ROOT_2, abs=0.3)


def test_a_member_across_the_force_sees_the_pattern_turned():
    result = run(PURLIN, {"point_member.offset": 40, "point_member.end": 170, "pattern.a2": 60})
    provided = [result.requirement(id, "point").provided for id in ("a1", "a2", "a3", "a4")]
    assert provided == approx([60, 100 / ROOT_2, 170, 240 - POINT_THREAD / 2 / ROOT_2])


@pytest.mark.parametrize(("gap", "short"), [(22.6, True), (22.7, False)])
def test_eurotecs_pairs_in_a_row_need_an_area_of_25_d_squared(gap, short):
    screw = {"product": "eurotec/KonstruX", "d": 8, "length": 245}
    result = run(SPLICE, {"screw": screw, "crossed": True, "pattern.gap": gap, "pattern.a2": 70})
    assert (("crossing", "screws") in shortfalls(result)) == short


def test_the_solids_of_a_strap_on_a_purlin():
    draft = changed(
        PURLIN, {"crossed": True, "point_member.end": 150, "point_member.offset": 40, "head_member.offset": 5}
    )
    solids = connection_type("inclined").solids(project_of(draft).connections[0])
    pulled, pushed = solids.screws
    assert sorted(pulled.starts) == [approx((x, y, 100)) for x in (100, 200, 300) for y in (-31, 19)]
    assert sorted(pushed.starts) == [approx((x, y, 100)) for x in (-100, 0, 100) for y in (-19, 31)]
    assert (*pulled.axis, *pushed.axis) == approx([each / ROOT_2 for each in (-1, 0, -1, 1, 0, -1)])
    head, point = solids.members
    assert (head.profile[0], head.sides) == ((-200, 0), (-75, 65))
    assert (point.profile[1], point.sides) == ((181, -120), (-360, 240))


def test_the_heads_thread_ends_the_tie():
    assert run(SPLICE, {"head_member.end": 60}).requirement("a3", "head").provided == approx(
        60 + HEAD_THREAD / 2 / ROOT_2
    )


def test_the_joist_in_shear():
    check = check_of(run(PAIR, {}), "joist-shear")
    assert (check.action, check.resistance) == approx((1.5 * 7e3 / (0.67 * 120 * 220), 0.8 * 4 / 1.3))


@pytest.mark.parametrize(
    ("changes", "shear"), [({}, 3.5e3), ({"header.end": 200}, 7e3), ({"loads.0.header_shear": 60}, 60e3)]
)
def test_the_header_in_shear(changes, shear):
    check = check_of(run(PAIR, changes), "header-shear")
    assert (check.action, check.resistance) == approx((1.5 * shear / (0.67 * 140 * 280), 0.8 * 3.5 / 1.25))


@pytest.mark.parametrize(
    ("changes", "area"),
    [
        ({}, 220 * 180),
        ({"header.end": 200}, 220 * 150),
        ({"joist.drop": 80}, 200 * 180),
        ({"joist.drop": -30}, 190 * 180),
    ],
)
def test_the_joists_end_presses_on_the_header(changes, area):
    check = check_of(run(PARALLEL, changes), "contact")
    assert (check.action, check.resistance) == approx((7e3, 1.5 * 0.8 * 2.5 / 1.25 * area))


@pytest.mark.parametrize(("a2", "short"), [(55, True), (56, False)])
def test_screws_side_by_side_follow_the_headers_grain(a2, short):
    assert shortfalls(run(PARALLEL, {"pattern.a2": a2})) == ({("a1", "header")} if short else set())


def test_the_solids_of_a_lower_joist_near_the_headers_end():
    draft = changed(PAIR, {"joist.drop": 20, "header.end": 100, "pattern.start": 100})
    solids = connection_type("joist-header").solids(project_of(draft).connections[0])
    assert [each.start for each in solids.screws] == [approx((-100, -6, 0)), approx((80, 6, -20))]
    header, joist = solids.members
    assert (header.profile[2], header.sides) == ((106, 0), (0, 140))
    assert (joist.profile[0], joist.profile[3], joist.sides) == ((0, -240), (0, -20), (-60, 60))


ON_A_BEAM = {"point_member": {"material": "GL24h", "thickness": 200, "width": 1000, "grain": "across"}}


def test_the_holes_move_with_the_screws_offset():
    (job,) = project_of(changed(SPLICE, {"head_member.offset": 10})).connections
    shape = geometry(job)
    (_, _, head), _ = Members(job, shape, Truss(fastener(SDCF), shape.courses, 6, 45)).timbers
    assert head.holes == [-15, 35]


def test_a_member_across_the_force_has_its_grain_square_to_the_screws():
    (job,) = project_of(changed(SPLICE, ON_A_BEAM)).connections
    assert (geometry(job).point.host.angle, solids(job).members[1].frame.x) == (90, (0, 1, 0))


def test_germanys_formula_takes_the_screws_side_by_side_along_that_grain():
    result = result_of(changed(SPLICE, ON_A_BEAM | {"pattern.rows": 3}), traced=True, annex="DE")
    assert working(check_of(result, "splitting").resistance)["a_r,2"] == 2 * 50


def test_of_a_pair_the_screw_that_reaches_less_sets_the_width_that_splits():
    """The pair passes the joint 60 mm from one side."""
    off_centre = {"point_member.width": 400, "point_member.offset": 140, "pattern": {"per_row": 1, "rows": 1}}
    result = result_of(changed(SPLICE, ON_A_BEAM | off_centre | {"crossed": True}), traced=True)
    assert working(check_of(result, "splitting").resistance)["b_2"] == approx(60)
