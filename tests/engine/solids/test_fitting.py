"""Whether screws can be put in: each rule from both sides, and arrays against their screws one by one."""

import math
import random

import pytest
from pytest import approx

from screwdesk.engine.calculation.display import causes
from screwdesk.engine.calculation.factors import Factors
from screwdesk.engine.calculation.sheet import Sheet
from screwdesk.engine.solids.fitting import in_members, require_fit
from screwdesk.engine.solids.members import ON, Hole, Member, Stuff, box
from screwdesk.engine.solids.model import Screws, Solids
from screwdesk.engine.solids.passage import ways
from screwdesk.engine.solids.space import DOWN, UPRIGHT, X, Y, Z, every, pitched, rising, shifted, turned
from tests.engine.bench import SDCF, SPLICE
from tests.support import project_of, result_of

WOOD, ENDLESS = Stuff("Wood", "solid"), (-ON, ON)
SWC = {"product": "simpson/SWC", "d": 8, "length": 200}
SCREW, WASHERED = (
    project_of({**SPLICE, "screw": each}).connections[0].screw for each in (SDCF, {**SWC, "washer": "countersunk"})
)
D, HEAD, WASHER = 8, 15, 28  # ETA-21/0670 Annex C; the screws are 200 long


def fit(*arrays, screw=SCREW):
    sheet = Sheet(Factors(), traced=False)
    require_fit(sheet, Solids(screw, (), arrays))
    return sheet.result()


def rooms(*arrays, screw=SCREW):
    return {(each.kind, each.member): (each.required, each.provided) for each in fit(*arrays, screw=screw).detailing}


def short(*arrays, screw=SCREW):
    return {(each.kind, each.member) for each in fit(*arrays, screw=screw).detailing if not each.ok}


def beam(x=ENDLESS, y=ENDLESS, z=(-300, 0), role="a", **more):
    return box(role, WOOD, x, y, z)._replace(**more)


def test_the_tip_keeps_inside_every_face_that_it_nears():
    leaning = Screws((0, 0, 0), rising(-30), (beam(z=(-110, 0)),))
    assert rooms(leaning) == {("tip-cover", "a"): approx((0, 110 - 100))}
    in_a_row = leaning._replace(through=(beam(x=(-ON, 270)),), steps=(every(3, 50, X),))
    assert rooms(in_a_row)["tip-cover", "a"] == approx((0, 270 - 100 - 200 * math.sqrt(3) / 2))


def test_a_washer_and_a_standoff_hold_the_tip_back():
    screws = Screws((0, 0, 0), DOWN, (beam(),), standoff=12, point_role="b")
    assert rooms(screws, screw=WASHERED) == {("tip-cover", "b"): (0, 100 + 12 + WASHERED.numbers["t_w"])}


def test_a_screw_may_go_through_aluminium():
    assert not rooms(Screws((0, 0, 0), DOWN, (beam(z=(-3, 0), material=Stuff("Profile", "aluminium")),)))


@pytest.mark.parametrize(
    ("screw", "angle", "needed"),
    [(WASHERED, 45, WASHER / math.sqrt(2)), (SCREW, 30, HEAD), (SCREW, 80, D)],
)
def test_a_head_lies_within_the_end_behind_it(screw, angle, needed):
    for room in (needed - 0.01, needed + 0.01):
        screws = Screws((0, 0, 0), rising(-angle), (beam(x=(-room, ON)),))
        assert rooms(screws, screw=screw)["head-cover", "a"] == approx((needed, room))


@pytest.mark.parametrize(("screw", "needed"), [(WASHERED, WASHER / 2), (SCREW, D)])
def test_a_head_lies_within_the_edge_beside_it(screw, needed):
    def rows(room):
        return Screws((0, 0, 0), rising(-45), (beam(y=(-50, 80 + room)),), (every(3, 40, Y),))

    assert rooms(rows(needed - 0.01), screw=screw)["side-cover", "a"] == approx((needed, needed - 0.01))
    assert ("side-cover", "a") not in rooms(rows(needed), screw=screw)


def test_a_screw_passes_the_joint_within_both_members():
    def lap(head_ends, point_starts):
        members = beam(x=(-ON, 50 + head_ends), z=(0, 50)), beam(x=(50 - point_starts, ON), role="b")
        return Screws((0, 0, 50), rising(-45), members)

    ellipse = D / math.sqrt(2)
    assert not short(lap(D + 0.01, ellipse + 0.01))
    assert short(lap(D - 0.01, ellipse - 0.01)) == {("head-cover", "a"), ("side-cover", "b")}
    assert rooms(lap(30, -20))["side-cover", "b"] == approx((ellipse, -20))


def test_a_screw_that_ends_before_a_member_is_not_beside_it():
    def lap(thickness):
        return Screws((0, 0, thickness), DOWN, (beam(z=(0, thickness)), beam(y=(10, 90), role="b")))

    assert (short(lap(199)), short(lap(201))) == ({("side-cover", "b")}, set())


def test_a_middle_member_holds_the_screw_at_both_its_faces():
    def through(room):
        middle = beam(x=(-ON, 100 + room), z=(-50, 0), role="b")
        return Screws((0, 0, 50), rising(-45), (beam(z=(0, 50)), middle, beam(z=(-200, -50), role="c")))

    assert (short(through(D + 0.01)), short(through(D - 0.01))) == (set(), {("side-cover", "b")})


def test_screws_down_a_sloping_top_pass_a_level_seat_closer_together():
    """A 30° rafter; its seat is z = 0 from x = 0 to 120, and the screws stand at x = 30 and 30 + 60 cos 30°."""
    slope, tan = pitched(30), math.tan(math.radians(30))
    heel, toe = (slope.local((x, 0, 0))[::2] for x in (0, 120))
    plumb = heel[0] + toe[1] * tan, toe[1]
    profile = (-ON, toe[1]), plumb, heel, toe, (ON, toe[1]), (ON, 100), (-ON, 100)
    rafter, start = Member("a", WOOD, profile, (-40, 40), slope), (30, 0, 100 / rising(30)[0] + 30 * tan)
    screws = Screws(start, DOWN, (rafter, beam(x=(0, 85), role="b")), (every(2, 60, slope.x),))
    assert rooms(screws) == {
        ("side-cover", "b"): approx((D / 2, 85 - 30 - 30 * math.sqrt(3))),
        ("tip-cover", "b"): approx((0, 100 + start[2])),
    }


def test_an_inclined_screw_in_a_half_lap_passes_the_lap_and_clears_the_shoulders():
    upper = Member("a", WOOD, ((-ON, -90), (0, -90), (0, 0), (120, 0), (120, 60), (-ON, 60)), ENDLESS)
    lower = Member("b", WOOD, ((0, -90), (ON, -90), (ON, 60), (120, 60), (120, 0), (0, 0)), ENDLESS)
    found = rooms(Screws((10, 0, 60), rising(-45), (upper, lower)))
    assert found == {("head-cover", "a"): approx((D, 50)), ("tip-cover", "b"): approx((0, 150 - 100 * math.sqrt(2)))}


def test_a_screw_keeps_its_thread_out_of_a_notch():
    notched = Member("a", WOOD, ((-ON, -150), (0, -150), (0, -300), (ON, -300), (ON, 0), (-ON, 0)), ENDLESS)
    found = [rooms(Screws((x, 0, 0), DOWN, (notched,))).get(("side-cover", "a")) for x in (4, 3.9, -50)]
    assert found == [None, approx((D / 2, 3.9)), approx((D / 2, 0))]


@pytest.mark.parametrize(
    ("hole", "clear"),
    [
        (Hole((50, -100), 60), 20),
        (Hole((30, -240), 60), 20),  # beyond the tip
        (Hole((50, -100), 60, 40), 20),
        (Hole((-50, -100), 60, 40), 20),
        (Hole((0, -240), 60, 40), 20),
        (Hole((0, 40), 60, 40), 20),
        (Hole((10, -100), 60, 40), 0),
        (Hole((-330, -280), 16, steps=(every(9, 80, X), every(2, 100, Z)), dowel=True), 2),
    ],
)
def test_a_screw_clears_holes_and_dowels(hole, clear):
    assert rooms(Screws((0, 0, 0), DOWN, (beam(holes=(hole,)),)))["clearance", "a"] == approx((D / 2, clear))


@pytest.mark.parametrize(("screw", "needed"), [(WASHERED, WASHER), (SCREW, HEAD)])
def test_heads_stand_their_own_width_apart(screw, needed):
    def rows(a2):
        return Screws((0, 0, 0), DOWN, (beam(),), (every(2, 100, X), every(2, a2, Y)))

    assert rooms(rows(needed - 0.01), screw=screw)["head-spacing", "a"] == approx((needed, needed - 0.01))
    assert not short(rows(needed), screw=screw)
    assert short(rows(1), screw=screw) == {("head-spacing", "a")}


def test_shanks_do_not_meet():
    def crossed(gap):
        return [Screws((-50 * side, gap * side / 2, 0), rising(-90 + 45 * side), (beam(),)) for side in (1, -1)]

    assert rooms(*crossed(7.9))["shank-spacing", "a"] == approx((D, 7.9))
    assert not short(*crossed(8))


def test_an_array_has_the_room_of_its_worst_screw():
    chance, seen = random.Random(3), set()
    for _ in range(150):
        frame = chance.choice((turned(chance.uniform(0, 360)), pitched(chance.uniform(0, 90)), UPRIGHT))
        sizes = [(-chance.uniform(5, 250), chance.uniform(20, 350)) for _ in range(4)]
        hole = Hole((chance.uniform(-200, 200), -90), 30, chance.choice((None, 20)), (every(2, 70, X),))
        head = box("a", WOOD, *sizes[:2], (0, 40), frame)
        point = box("b", WOOD, *sizes[2:], (-140, 0), frame)._replace(holes=(hole,))
        arrays = [
            Screws(
                frame.world((chance.uniform(-40, 40), chance.uniform(-20, 20), 40)),
                frame.outwards(rising(-chance.choice((30, 45, 90, 120)))),
                (head, point),
                tuple(every(chance.randint(1, 3), chance.uniform(10, 70), way) for way in (frame.x, frame.y)),
            )
            for _ in range(chance.randint(1, 2))
        ]
        singly = rooms(*(each._replace(start=start, steps=()) for each in arrays for start in each.starts))
        if ("head-spacing", "a") in singly:  # it stands for the shanks of the same two arrays
            singly.pop(("shank-spacing", "a"), None)
        together = rooms(*arrays)
        assert {key: together.get(key) for key in singly} == {key: approx(each) for key, each in singly.items()}
        assert together.keys() - singly.keys() <= {("shank-spacing", "a")}
        seen |= {kind for kind, _ in short(*arrays)}
    assert len(seen) == 6


def test_screws_that_fit_lie_in_their_members_all_along():
    chance, passed = random.Random(4), 0
    for _ in range(300):
        spans = [(-chance.uniform(0, 250), chance.uniform(0, 250)) for _ in range(4)]
        boxes = (*spans[:2], (0, 50)), (*spans[2:], (-chance.uniform(50, 200), 0))
        axis = turned(chance.uniform(0, 360)).outwards(rising(-chance.uniform(20, 90)))
        if not short(Screws((0, 0, 50), axis, (beam(*boxes[0]), beam(*boxes[1], role="b")))):
            passed += 1
            for point in (shifted((0, 0, 50), axis, depth) for depth in range(0, 201, 5)):
                assert any(all(low <= x <= high for x, (low, high) in zip(point, b, strict=True)) for b in boxes)
    assert 50 < passed < 250


def _inclined(screw, thickness, **pattern):
    members = (
        {"material": "GL24h", "thickness": thickness, "width": 140},
        {"material": "GL24h", "thickness": 120, "width": 140},
    )
    loads = [{"name": "Snow", "duration": "short", "shear": 6}]
    common = {"name": "Lap", "type": "inclined", "service_class": 1, "inclination": 45, "loads": loads}
    return {**common, "screw": screw, "head_member": members[0], "point_member": members[1], "pattern": pattern}


def test_the_heads_of_neighbouring_crossed_pairs_may_not_meet():
    """They start 2 t/tan α − a₁ apart along the joint, and 1.5 d across it."""
    met, clear = (
        result_of({**_inclined({**SDCF, "length": 280}, 100, per_row=3, rows=1, a1=a1), "crossed": True})
        for a1 in (195, 190)
    )
    assert met.requirement("head-spacing", "head").provided == approx(13)
    assert causes(met) == [
        "Room for the heads, head: a is 13 mm, needs 15 mm. Space the screws wider, or use a smaller head or washer."
    ]
    assert clear.verdict == "pass"


def test_washers_of_inclined_screws_may_not_overlap():
    screw = {"product": "sihga/MS-II", "d": 8, "length": 240, "thread_length": 100, "washer": "MS-II"}
    rule = result_of(_inclined(screw, 90, per_row=2, rows=2, a1=130, a2=20)).requirement("head-spacing", "head")
    assert (rule.required, rule.provided) == (27, 20)


@pytest.mark.parametrize(("level", "depth"), [(40, 0), (-100, 100), (-240, 200)])
def test_a_hole_is_marked_at_the_nearest_place_along_the_screw(level, depth):
    screws = Screws((0, 0, 0), DOWN, (beam(holes=(Hole((50, level), 60),)),))
    assert [each.depth for each in in_members(screws, SCREW) if each.limit.id == "clearance"] == approx([depth])


def test_a_leaning_screw_meets_the_joint_further_along():
    upper, lower = beam(z=(-60, 0)), beam(z=(-300, -60), role="b")
    passage, _, exit = next(ways(Screws((0, 0, 0), rising(-30), (upper, lower))))
    assert passage.to(exit) == approx(120)


def test_the_joint_is_a_pair_of_faces_that_lie_against_each_other():
    """The screw passes a corner, where it meets the planes of an end and an underside at the same place."""
    upper, lower = beam(x=(-ON, 100), z=(-100, 0)), beam(x=(100, ON), z=(-300, -100), role="b")
    for members in ((upper, lower), (upper._replace(profile=upper.profile[1:] + upper.profile[:1]), lower)):
        first, second = ways(Screws((0, 0, 0), rising(-45), members))
        assert (first.exit.name, second.entry.name) in (("underside", "top"), ("end", "end"))


def test_a_screw_keeps_its_thread_out_of_a_wedge_cut_from_the_underside():
    wedged = Member("a", WOOD, ((-400, -300), (0, -100), (400, -300), (400, 0), (-400, 0)), ENDLESS)
    assert short(Screws((0, 0, 0), DOWN, (wedged,))) == {("side-cover", "a")}
