import math
import random

import pytest
from pytest import approx

from screwdesk.engine.connections.rafter.geometry import geometry, rafter_outline
from screwdesk.engine.connections.rafter.statics import resolve
from tests.engine.bench import sheet
from tests.engine.connections.reinforcing.support import Variants, cos, sin
from tests.support import changed, check_of, project_of, result_of

ROOF = Variants(
    {
        "name": "Rafter",
        "type": "rafter",
        "service_class": 1,
        "screw": {"product": "simpson/SWW", "d": 8, "length": 280},
        "pitch": 30,
        "seat": 120,
        "direction": "plumb",
        "blocked": True,
        "on_beam": True,
        "rafter": {"material": "C24", "width": 100, "depth": 200, "overhang": 400},
        "support": {"material": "C24", "width": 160, "depth": 120},
        "pattern": {"per_row": 1, "rows": 1, "position": 90},
        "loads": [{"name": "Wind", "duration": "short", "uplift": 2, "thrust": 1}],
    }
)
NO_SEAT = {"seat": None, "direction": "square"}
PURLIN = {**NO_SEAT, "runs": "across-slope", "blocked": False}
LEAD = (200 - 30 * sin(30)) / cos(30)
DESIGN = 0.9 / 1.3


def job(changes):
    return project_of(changed(ROOF.connection, changes)).connections[0]


def forces(changes):
    rafter = job(changes)
    return resolve(rafter, geometry(rafter), rafter.loads[0], sheet())


def provided(changes, id, member):
    return ROOF.result(changes).requirement(id, member).provided


def test_a_plumb_screw_through_a_seat_by_the_clauses():
    result, numbers = ROOF.result(), ROOF.screw().numbers
    t_2, m_y = 280 - LEAD, numbers["m_y"]
    f_ax = min(numbers["f_ax"] * 8 * t_2, numbers["f_head"] * numbers["d_h"] ** 2)
    f_h2 = 0.082 * 350 * 8**-0.3
    f_h1 = f_h2 / (2.5 * cos(60) ** 2 + sin(60) ** 2)
    beta = f_h2 / f_h1
    mode_f = 1.15 * math.sqrt(2 * beta / (1 + beta)) * math.sqrt(2 * m_y * f_h1 * 8) + f_ax / 4
    tension, shear = check_of(result, "axial"), check_of(result, "lateral")
    assert (tension.action, tension.resistance) == approx((2000, DESIGN * f_ax))
    assert (shear.action, shear.resistance) == approx((1000, DESIGN * mode_f))
    assert check_of(result, "combined").utilisation == approx(tension.utilisation**2 + shear.utilisation**2)
    assert check_of(result, "rafter-shear").action == approx(1.5 * (2000 * cos(30) + 500) / (0.67 * 100 * 140))
    assert result.verdict == "pass"


@pytest.mark.parametrize("purlin", [False, True])
def test_square_screws_without_a_seat_are_a_joint_at_right_angles(purlin):
    pattern = {"per_row": 2, "rows": 2, "a1": 70, "a2": 60}
    sizes = {"rafter.width": 180, "support.width": 200, "support.end": 300, "pattern": pattern, "loads.0.along": 1.5}
    ours = ROOF.result({**(PURLIN if purlin else NO_SEAT), "blocked": True, **sizes})
    up_slope = 2 * sin(30) - cos(30)
    x, y = (1.5, -up_slope) if purlin else (up_slope, 1.5)
    load = {"shear": math.hypot(x, y), "direction": math.degrees(math.atan2(y, x)), "tension": 2 * cos(30) + sin(30)}
    theirs = result_of(
        {
            **{key: ROOF.connection[key] for key in ("name", "service_class", "screw")},
            "type": "joint",
            "angle": 90,
            "head_member": {"material": "C24", "thickness": 200, "width": 180, "end": 400 + 65},
            "point_member": {"material": "C24", "thickness": 120, "width": 200, "end": 270},
            "pattern": pattern,
            "loads": [{"name": "Wind", "duration": "short", **load}],
        }
    )
    for check in theirs.checks:
        assert check_of(ours, check.id).utilisation == approx(check.utilisation), check.id
    for rule in theirs.detailing:
        if rule.limit.id in ("a1", "a2", "a3", "a4"):
            same = ours.requirement(rule.limit.id, {"head": "rafter", "point": "support"}[rule.member])
            assert (same.required, same.provided) == approx((rule.required, rule.provided)), rule


@pytest.mark.parametrize("seed", range(40))
def test_screws_and_contact_hold_the_rafter_in_equilibrium(seed):
    chance = random.Random(seed)
    pitch, up, out = chance.uniform(5, 50), chance.uniform(-5, 5), chance.uniform(-5, 5)
    seat, direction = chance.choice((None, 60)), chance.choice(("plumb", "square"))
    found = forces({"pitch": pitch, "seat": seat, "direction": direction, "loads.0.uplift": up, "loads.0.thrust": out})
    face, square, screws = 0 if seat else pitch, 0 if direction == "plumb" else pitch, found.on_screws
    shear = screws.shear * cos(screws.heading)
    x = -screws.tension * sin(square) + shear * cos(square) + found.contact * sin(face)
    z = screws.tension * cos(square) + shear * sin(square) - found.contact * cos(face)
    assert (x, z) == approx((-1000 * out, 1000 * up))
    assert min(screws.tension, found.contact) >= 0


def test_plumb_screws_on_a_bevel_are_not_pushed_and_carry_the_slope_in_shear():
    found = forces({"seat": None, "bevelled": True, "loads.0.uplift": -6, "loads.0.thrust": 0})
    assert (found.on_screws.tension, found.on_screws.shear, found.contact) == approx(
        (0, 6000 * sin(30) / cos(30), 6000 / cos(30))
    )


@pytest.mark.parametrize(
    ("uplift", "contact", "width"), [(0, 1, 100 / 3), (-30, 30_000, 100 - 2 * 200_000 / cos(30) / 30_000)]
)
def test_a_rafter_that_is_not_blocked_rolls_over(uplift, contact, width):
    found = forces({"blocked": False, "loads.0.along": 1, "loads.0.uplift": uplift})
    holding = 3 * 1000 * 200 / cos(30) / 100
    assert found.on_screws.tension == approx(max(holding + 1000 * uplift, 0))
    assert (found.contact, found.width) == approx((max(contact, holding), width))


@pytest.mark.parametrize(("a2", "lever"), [(40, (20**2 + 60**2) / (2 * 60)), (100, 40)])
def test_the_outer_row_of_a_purlin_holds_it_down_most(a2, lever):
    found = forces({**PURLIN, "rafter.width": 120, "pattern.rows": 2, "pattern.a2": a2, "loads.0.uplift": 0})
    assert found.on_screws.tension == approx(1000 * sin(30) + 1000 * cos(30) * 200 / lever)


def test_blocking_is_a_condition_where_it_is_needed():
    assert [any("Blocking" in each for each in ROOF.result({"loads.0.along": a}).conditions) for a in (0, 1)] == [
        False,
        True,
    ]


F_C90, F_C0 = DESIGN * 2.5, DESIGN * 21
AT_60 = F_C0 / (F_C0 / F_C90 * sin(60) ** 2 + cos(60) ** 2)


@pytest.mark.parametrize(
    ("changes", "member", "resistance"),
    [
        ({}, "support", F_C90 * 120 * 160),
        ({"support.end": 60}, "support", F_C90 * 120 * 140),
        ({"support.k_c90": 1.5}, "rafter", AT_60 * 100 * (120 + 60 * sin(60))),
        ({"support.k_c90": 1.5, "rafter.overhang": 10}, "rafter", AT_60 * 100 * (130 + 30 * sin(60))),
        (
            {"support.k_c90": 1.5, "rafter.overhang": None, "rafter.upper_end": 120 * cos(30) + 10},
            "rafter",
            AT_60 * 100 * (130 + 30 * sin(60)),
        ),
        ({**NO_SEAT, "bevelled": True}, "rafter", F_C90 * 100 * (160 / cos(30) + 60)),
        ({**NO_SEAT, "rafter.overhang": None, "rafter.upper_end": 110}, "rafter", F_C90 * 100 * 140),
    ],
)
def test_the_weaker_member_governs_the_bearing(changes, member, resistance):
    check = check_of(ROOF.result({**changes, "loads.0.uplift": -20}), "bearing")
    assert (check.member, check.resistance) == (member, approx(resistance))


@pytest.mark.parametrize(("given", "counted"), [(8, 8000), (1, 5000 * cos(30))])
def test_a_given_shear_counts_as_no_less_than_half(given, counted):
    result = ROOF.result(
        {"loads.0": {"name": "Snow", "duration": "short", "uplift": -10, "member_shear": given, "moment": -3}}
    )
    assert check_of(result, "rafter-shear").action == approx(1.5 * counted / (0.67 * 100 * 140))
    assert check_of(result, "rafter-bending").action == approx(6 * 3e6 / (100 * 140**2))


def test_the_seat_of_an_upper_end_is_a_notch():
    result = ROOF.result({"rafter.overhang": None, "rafter.upper_end": 300, "loads.0.uplift": -10})
    k_v = 5 / (math.sqrt(200) * (math.sqrt(0.7 * 0.3) + 0.8 * 60 / 200 * math.sqrt(1 / 0.7 - 0.49)))
    assert check_of(result, "notch").resistance == approx(k_v * DESIGN * 4)
    assert result.requirement("a3", "rafter").provided == approx(300 - 90 * cos(30) - LEAD * sin(30))


@pytest.mark.parametrize(("seat", "too_deep"), [(133, False), (134, True)])
def test_a_seat_takes_at_most_a_third_of_the_depth(seat, too_deep):
    assert ("seat-depth" in ROOF.shortfalls({"seat": seat})) == too_deep


def test_a_thin_screw_needs_40_mm_of_thread():
    thin = {"screw.d": 6, "screw.length": 240, "rafter.depth": 190}
    assert ROOF.result(thin).requirement("penetration", "support").required == 40
    assert ROOF.shortfalls(thin) == {"penetration"}


def test_one_screw_needs_the_assessment_and_further_screws():
    assert any("at least two screws in all" in each for each in ROOF.result().conditions)
    assert "at least 2" in ROOF.exclusions({"on_beam": False})
    assert "at least 2" in ROOF.exclusions(
        {"screw": {"product": "tenz/CSK90", "d": 8, "length": 280, "thread_length": 75}}
    )


def test_thrust_loads_the_outer_edge_and_a_pull_inwards_the_inner():
    outer, inner = (ROOF.result({"loads.0.thrust": thrust}).requirement("a4", "support") for thrust in (1, -1))
    assert [(rule.required, rule.provided) for rule in (outer, inner)] == [(80, 90), (80, 70)]
    assert provided({}, "a3", "rafter") == approx(400 + 90 * cos(30))


def test_a_screw_that_leans_has_its_thread_nearer_to_the_inner_edge():
    thread = 280 - (200 - 30 * sin(30))
    centroid = thread - ROOF.screw().numbers["thread_length"] / 2
    assert provided({"direction": "square", "loads.0.thrust": -3}, "a4", "support") == approx(70 - centroid * sin(30))


def test_a_row_over_a_seat_takes_the_least_penetration_and_the_deepest_tip():
    row = {"pattern": {"per_row": 2, "rows": 1, "a1": 60, "position": 60}}
    half = 30 * cos(30)
    assert provided(row, "a1", "rafter") == provided(row, "a2", "support") == approx(2 * half)
    assert provided(row, "penetration", "support") == approx(280 - (200 - (60 - half) * sin(30)) / cos(30))
    assert provided(row, "tip-cover", "support") == approx(120 - 280 + (200 - (60 + half) * sin(30)) / cos(30))


@pytest.mark.parametrize(
    "changes",
    [
        {"pattern.position": 125, "support.width": 240},
        {"pattern.position": 300},
        {"screw.length": 200},
        {"support.depth": 60},
        {"support.end": 50, "loads.0.along": 1},
        {**NO_SEAT, "rafter.overhang": None, "rafter.upper_end": 80},
        {**NO_SEAT, "bevelled": True, "pattern.position": 150},
    ],
)
def test_screws_that_leave_the_timber_do_not_pass(changes):
    assert ROOF.result(changes).verdict == "fail"


@pytest.mark.parametrize(
    ("overhang", "heel"),
    [(400, [(-400, -60), (-60 * sin(30) / cos(30), -60)]), (10, [(-10, -10 * cos(30) / sin(30))]), (0, [])],
)
def test_a_short_overhang_cuts_the_heel(overhang, heel):
    rafter = job({"rafter.overhang": overhang})
    wanted = [(500, -60), (500, 140), (-overhang, 140), *heel, (0, 0), (120 * cos(30), -60)]
    assert rafter_outline(rafter, geometry(rafter), -500, 500) == [approx(corner) for corner in wanted]


@pytest.mark.parametrize(
    ("changes", "field"),
    [
        ({"pitch": 61}, "pitch"),
        ({"pitch": 0}, "seat"),
        ({"seat": 161}, "seat"),
        ({"rafter.depth": 59}, "seat"),
        ({"bevelled": True}, "bevelled"),
        ({"runs": "across-slope"}, "seat"),
        ({"support.end": 49}, "support.end"),
        ({"rafter.upper_end": 300}, "rafter.upper_end"),
        ({"rafter.overhang": None, "rafter.upper_end": 103}, "rafter.upper_end"),
        ({"pattern.rows": 2}, "pattern.a2"),
    ],
)
def test_impossible_input(changes, field):
    ROOF.assert_refused(changes, field)


@pytest.mark.parametrize(
    ("other", "gain"),
    [
        ({"duration": "medium", "uplift": 2}, 2 * sin(30) / 2),
        ({"duration": "short", "uplift": 2}, 0),
        ({"duration": "long", "uplift": -1}, 0),
        ({"duration": "long", "uplift": -1, "thrust": -3}, (3 * cos(30) - sin(30)) / 2),
    ],
)
def test_the_share_along_the_slope_alternates(other, gain):
    loads = [{"name": "Snow", "duration": "medium", "uplift": -6}, {"name": "Other", **other}]
    assert check_of(ROOF.result({**NO_SEAT, "loads": loads}), "lateral", "Snow").action == approx(1000 * (3 + gain))


def test_opposed_thrusts_alternate_once():
    loads = [{"name": "Out", "duration": "medium", "thrust": 2}, {"name": "In", "duration": "long", "thrust": -1}]
    assert check_of(ROOF.result({**NO_SEAT, "loads": loads}), "lateral", "Out").action == approx(2500 * cos(30))


def test_an_opposed_thrust_does_not_relieve_the_weights_share_along_the_slope():
    loads = [
        {"name": "Roof", "duration": "permanent", "uplift": -20, "thrust": -1},
        {"name": "Out", "duration": "medium", "thrust": 5},
    ]
    result = ROOF.result({**NO_SEAT, "loads": loads})
    assert check_of(result, "lateral", "Roof").action == approx(1000 * (20 * sin(30) - cos(30)))


def test_on_a_seat_the_thrust_alone_alternates():
    loads = [
        {"name": "Out", "duration": "medium", "thrust": 2},
        {"name": "In", "duration": "long", "thrust": -1, "uplift": -9},
    ]
    assert check_of(ROOF.result({"loads": loads}), "lateral", "Out").action == approx(2500)


def test_a_raised_thrust_does_not_relieve_leaning_screws_in_shear():
    loads = [
        {"name": "Lift", "duration": "medium", "uplift": 4, "thrust": 1},
        {"name": "In", "duration": "long", "thrust": -2},
    ]
    result = ROOF.result({"direction": "square", "loads": loads})
    assert check_of(result, "lateral", "Lift").action == approx(4000 * sin(30) - 1000 * cos(30))
    assert check_of(result, "axial", "Lift").action == approx(4000 * cos(30) + 2000 * sin(30))


def test_a_flat_screw_keeps_its_thread_from_the_supports_faces():
    steep = {"pitch": 60, "seat": 60, "direction": "square", "support.width": 240, "pattern.position": 50}
    steep |= {"screw.length": 240, "loads.0": {"name": "Wind", "duration": "short", "uplift": 0.8}}
    depth = (240 - (200 - 10 * sin(60))) / 2 * sin(30)
    cover = ROOF.result(steep).requirement("face-cover", "support")
    assert (cover.required, cover.provided, cover.ok) == (32, approx(depth), False)
    thin = steep | {"support.depth": 60, "screw.length": 300}
    assert provided(thin, "face-cover", "support") == approx(60 - (300 - 40 - (200 - 10 * sin(60))) * sin(30))
    assert ROOF.result(steep | {"pitch": 46}).requirement("face-cover", "support")
    assert not ROOF.result(steep | {"pitch": 45}).requirement("face-cover", "support")
