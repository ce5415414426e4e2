"""Frames, faces, and how far a view shows each member."""

import pytest
from pytest import approx

from screwdesk.engine.solids.members import ON, Hole, Member, Stuff, about, box
from screwdesk.engine.solids.model import Screws, Solids, head_diameter
from screwdesk.engine.solids.pieces import pieces, shown
from screwdesk.engine.solids.space import DOWN, UPRIGHT, X, Y, Z, centred, cross, every, extent, pitched, turned, unit
from tests.engine.solids.test_fitting import ENDLESS, SCREW, WOOD, beam

RUN_ON, NEAR = 0.35 * 300, 1.25 * 300  # the beam is 300 deep


def bounds(piece):
    return [each for way in (X, Y, Z) for each in extent(piece.corners, way)]


def one_screw_in(*members, **more):
    return Solids(SCREW, members, (Screws((0, 0, 0), DOWN, members[:1]),), **more)


@pytest.mark.parametrize(
    ("frame", "there"),
    [(turned(90, (10, 20, 30)), (8, 21, 33)), (pitched(90, (10, 20, 30)), (7, 22, 31)), (UPRIGHT, (-3, 2, 1))],
)
def test_frames(frame, there):
    assert frame.world((1, 2, 3)) == approx(there)
    assert frame.local(there) == approx((1, 2, 3))


def test_an_array_about_its_middle():
    assert centred((100, 0, 5), every(3, 40, X), every(2, 30, Y), every(1, None, Z)) == (60, -15, 5)


def test_a_member_has_no_face_where_it_runs_on():
    faces = beam(x=(-70, ON), y=about(10, 100)).faces
    assert [(each.name, each.normal, each.offset, len(each.rims)) for each in faces] == [
        ("underside", (0, 0, -1), 300, 3),
        ("top", Z, 0, 3),
        ("end", (-1, 0, 0), 70, 4),
        ("side", (0, -1, 0), 40, 3),
        ("side", Y, 60, 3),
    ]


def test_only_timber_has_a_grain_and_layers_count_from_their_face():
    assert (beam().grain, beam(material=Stuff("Plate", "steel")).grain) == (X, None)
    assert beam(z=(-90, 10)).glued((40, 20, 40), Z).layers == ((Z, -30), (Z, -50))
    assert beam(y=(-20, 50)).glued((20, 30, 20), Y).layers == ((Y, 30), (Y, 0))


def test_without_a_head_diameter_only_the_threads_is_known():
    assert head_diameter(type(SCREW)(**{**vars(SCREW), "numbers": {}})) == 8


def test_a_near_end_is_shown_and_a_far_one_is_cut_off():
    (piece,) = pieces(one_screw_in(beam(x=(1 - NEAR, NEAR + 1), y=(-50, 50))))
    assert bounds(piece) == approx([1 - NEAR, RUN_ON, -50, 50, -300, 0])
    assert [each.normal for each in piece.facets if each.face is None] == [X]
    (piece,) = pieces(one_screw_in(beam(x=(-1 - NEAR, NEAR - 1), y=(-50, 50))))
    assert bounds(piece)[:2] == approx([-RUN_ON, NEAR - 1])


def test_a_member_runs_on_beyond_its_neighbours_holes_and_forces():
    crossing = box("b", WOOD, ENDLESS, (-80, 60), (0, 40), turned(90))
    holed = beam(y=(-50, 50), holes=(Hole((-200, -100), 20, steps=(every(2, -50, X),)),))
    along, across = pieces(one_screw_in(holed, crossing), [(0, 130, 0)])
    assert bounds(along) == approx([-260 - RUN_ON, 80 + RUN_ON, -50, 50, -300, 0])
    assert bounds(across) == approx([-60, 80, -50 - RUN_ON, 130 + RUN_ON, 0, 40])


def test_a_sloping_edge_is_cut_where_the_piece_ends():
    tapered = Member("a", WOOD, ((-1000, -100), (1000, -300), (1000, 0), (-1000, 0)), (-50, 50))
    (piece,) = pieces(one_screw_in(tapered))
    assert dict(corner for corner in piece.profile if corner[1]) == approx({-RUN_ON: -189.5, RUN_ON: -210.5})
    assert sorted(each.face.name for each in piece.facets if each.face) == ["side", "side", "top", "underside"]


def test_a_view_leaves_out_the_far_screws():
    row = Screws((30, 0, 0), DOWN, (beam(),), (every(20, 100, X), every(2, 50, Y)))
    solids = Solids(SCREW, (), (row, row._replace(start=(430, 0, 0))), shown_to=429)
    assert [[step.number for step in each.steps] for each in shown(solids).screws] == [[4, 2]]
    assert [each.number for each in shown(solids._replace(shown_to=430)).screws] == [10, 2]


def test_vectors():
    assert cross((2, 3, 5), (7, 11, 13)) == (3 * 13 - 5 * 11, 5 * 7 - 2 * 13, 2 * 11 - 3 * 7)
    assert unit((2, 3, -6)) == approx((2 / 7, 3 / 7, -6 / 7))


def test_a_face_at_45_degrees_is_no_end():
    bevelled = Member("a", WOOD, ((0, 0), (200, 0), (100, 100), (0, 100)), ENDLESS)
    assert [each.name for each in bevelled.faces] == ["underside", "top", "top", "end"]


def test_the_deepest_member_sets_how_far_members_run_on():
    (piece,) = pieces(one_screw_in(beam(x=(-ON, 0.9 * 0.35 * 500), y=(-50, 50), z=(-400, 100))))
    assert bounds(piece)[:2] == approx([-0.35 * 500, 0.9 * 0.35 * 500])


def test_a_side_just_beyond_a_neighbour_is_shown():
    wide, _ = pieces(one_screw_in(beam(y=(-50, 400)), beam(y=(-50, 350), z=(0, 40))))
    assert wide.sides == (-50, 400)


def test_a_hole_is_a_landmark_in_the_middle_of_its_member():
    holed = beam(x=(-50, 50), y=(-100, 2100), holes=(Hole((0, -100), 20),))
    (piece,) = pieces(one_screw_in(holed))
    assert bounds(piece)[2:4] == approx([-100, 1000 + RUN_ON])


def test_a_member_without_a_depth_runs_on_by_the_screws_length():
    (piece,) = pieces(one_screw_in(beam(y=(-50, 50), z=ENDLESS)))
    assert bounds(piece)[:2] == approx([-0.35 * 200, 0.35 * 200])


def test_a_repeated_corner_makes_no_facet():
    doubled = Member("a", WOOD, ((-50, -300), (50, -300), (50, -300), (50, 0), (-50, 0)), (-50, 50))
    (piece,) = pieces(one_screw_in(doubled))
    assert len(list(piece.facets)) == 6
