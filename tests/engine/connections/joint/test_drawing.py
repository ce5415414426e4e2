import math

import pytest

from screwdesk.engine.connections import calculate
from screwdesk.engine.connections.joint import TYPE
from screwdesk.engine.views.drawing import Arrow, Body, Caption, Dimension, Line, ScrewSide
from tests.engine.bench import END_GRAIN, THREE, clt, draft
from tests.support import project_of


def drawn(kind, *changes):
    """The items of one kind, in the plan and in the section."""
    project = project_of(draft(*changes))
    (joint,) = project.connections
    views = TYPE.draw(joint, calculate(joint, project.factors))
    return [[item for item in view.items if isinstance(item, kind)] for view in views]


@pytest.mark.parametrize(
    ("changes", "warning"),
    [
        ({"point_member.thickness": 70}, "Comes out by 10 mm"),
        ({"head_member.thickness": 150}, "The screw misses the point member"),
    ],
)
def test_a_screw_of_the_wrong_length_is_marked_in_words(changes, warning):
    assert [caption.text for caption in drawn(Caption, changes)[1] if caption.warning] == [warning]
    assert [screw.faulty for screw in drawn(ScrewSide, changes)[1]] == [True, True]


def test_the_governing_shear_is_drawn_as_it_acts():
    loads = [
        {"name": "Dead", "duration": "long", "shear": 1},
        {"name": "Wind", "duration": "short", "shear": -9, "direction": 30},
    ]
    (arrow,), _ = drawn(Arrow, {"loads": loads})
    assert (arrow.direction, arrow.text) == (210, "Wind: 9 kN")


@pytest.mark.parametrize(("direction", "head", "point"), [(90, -70, 130), (270, 130, -70)])
def test_of_two_equal_edges_the_loaded_one_is_dimensioned(direction, head, point):
    plan, _ = drawn(Dimension, {"loads.0.direction": direction})
    ends = {each.owner: (round(each.start[1]), round(each.end[1])) for each in plan if each.symbol == "a_4"}
    assert head in ends["head"]
    assert point in ends["point"]


def test_layers_run_from_the_face_that_the_screws_enter():
    _, section = drawn(Line, clt("point"), {"point_member.layers": [20, 30, 50]})
    assert [line.points[0][1] for line in section] == [-20, -50]
    assert [len(lines) for lines in drawn(Line, clt("point", "edge"))] == [2, 2]
    assert [len(lines) for lines in drawn(Line, clt("point", "edge"), {"angle": 90})] == [2, 0]


def test_each_screws_force_is_drawn_to_scale_and_the_worst_is_named():
    loads = [
        {"name": "Dead", "duration": "permanent", "compression": 100},
        {"name": "Wind", "duration": "short", "shear": 6, "direction": 60, "moment": 0.5},
    ]
    (_shear, *forces), _ = drawn(Arrow, {"loads": loads})
    (worst,) = [each for each in forces if each.text]
    assert (len(forces), worst.text, worst.size) == (
        6,
        "Worst screw, ringed: 2.18 kN",
        max(each.size for each in forces),
    )
    assert worst.at == pytest.approx((192, 0))
    (ring,), _ = drawn(Line, {"loads": loads})
    assert {round(math.dist(point, worst.at)) for point in ring.points} == {20}


THROUGH = {"head_member.end": None, "point_member.end": None}


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        # The screws span x from 0 to 192 and y from 0 to 60. A member runs on by 0.15 of the larger width.
        ({}, [(-160, 322, -70, 130), (-130, 352, -70, 130)]),
        (THROUGH | {"point_member.width": 400}, [(-60, 252, -170, 230), (-60, 252, -70, 130)]),
        (THROUGH | {"angle": 90, "point_member.width": 300}, [(-54, 246, -115, 175), (-99, 291, -70, 130)]),
        (END_GRAIN | {"head_member.end": None}, [(-80, 272, -70, 130), (-110, 302, -70, 130)]),
    ],
)
def test_the_outlines_in_plan(changes, expected):
    outlines = [tuple(zip(*body.outline, strict=True)) for body in drawn(Body, changes)[0]]
    assert [(min(x), max(x), min(y), max(y)) for x, y in outlines] == [pytest.approx(each) for each in expected]


def test_the_third_member_is_dimensioned_only_where_it_differs():
    def of_point(*changes):
        return [each.symbol for each in drawn(Dimension, THREE, *changes)[0] if each.owner == "point"]

    assert (of_point(), of_point({"point_member.end": 150})) == ([], ["a_3"])


def test_dimension_lines_lie_beside_their_member():
    plan, _ = drawn(Dimension, {"point_member.offset": 10})
    offsets = {each.symbol: each.offset for each in plan if each.owner == "point"}
    assert offsets == pytest.approx({"a_1": -80, "a_3": -80, "a_2": 160, "a_4": 160})


def test_the_glue_lines_in_the_edge_of_clt_count_from_the_right():
    plan, _ = drawn(Line, clt("point", "edge"), {"point_member.layers": [20, 30, 50], "pattern.rows": 1})
    assert [[y for _, y in line.points] for line in plan] == [[-30, -30], [0, 0]]


def test_members_at_a_flat_angle_are_cut_before_they_part():
    _point, head = drawn(Body, THROUGH, {"angle": 15, "pattern.rows": 1})[0]
    assert sorted({x for x, _ in head.outline}) == pytest.approx([-5 * 30, 192 + 5 * 30])


def test_a_member_is_cut_where_it_runs_on():
    plan, _ = drawn(Body, {"head_member.end": None})
    assert sorted(each.cut for each in plan) == [(1, 3), (3,)]


def test_a_member_runs_on_past_both_edges_of_the_one_that_it_crosses():
    """The rows lie at y = 0 and 60, and the head member from −90 to 110. A run-on is 0.15 of 200 mm."""
    plan, _ = drawn(Body, {"angle": 90, "point_member.end": None, "head_member.offset": 20})
    (crossing,) = (each for each in plan if each.grain == 90)
    heights = [y for _, y in crossing.outline]
    assert (min(heights), max(heights)) == pytest.approx((-120, 140))


def dimensions_of(owner, *changes):
    return {each.symbol: each for each in drawn(Dimension, *changes)[0] if each.owner == owner}


def test_distances_along_the_grain_stand_beside_the_edge_and_those_across_it_square_to_it():
    found = dimensions_of("point", {"point_member.offset": -10})
    assert (found["a_1"].along, found["a_1"].offset, found["a_2"].along) == (0, -60, 90)
    assert (found["a_4"].start[1], found["a_4"].end) == (-60, (0, 0))
    assert dimensions_of("head", {})["a_1"].offset == -70


def test_of_staggered_screws_the_closest_are_dimensioned():
    spacing = dimensions_of("head", {"angle": 45, "pattern.stagger": 8})["a_1"]
    assert abs(spacing.end[0] - spacing.start[0]) == pytest.approx(96 - 8)


@pytest.mark.parametrize(("a1", "a2", "held"), [(96, 60, "pattern.a2"), (60, 96, "pattern.a1")])
def test_in_end_grain_only_the_closer_spacing_is_held_against_the_rule(a1, a2, held):
    plan, _ = drawn(Dimension, END_GRAIN, {"pattern.a1": a1, "pattern.a2": a2, "pattern.rows": 3, "angle": 0})
    assert [each.field for each in plan if each.owner == "point" and each.symbol == "a_2" and each.requirement] == [
        held
    ]


def test_a_slanted_member_runs_on_from_where_its_last_corner_leaves_the_other():
    plan, _ = drawn(Body, {"angle": 75, "point_member.end": None})
    (crossing,) = (each for each in plan if each.grain == 75)
    heights, run_on = sorted(y for _, y in crossing.outline), 30 * math.sin(math.radians(75))
    assert heights[1:3] == pytest.approx([-70 - run_on, 130 + run_on])


def test_in_a_turned_end_face_the_closest_spacing_and_the_nearest_face_are_held_against_the_rule():
    changes = {"angle": 90, "pattern.a1": 60, "pattern.a2": 96, "point_member.width": 400, "point_member.end": 50}
    plan, _ = drawn(Dimension, END_GRAIN, changes)
    assert {each.field for each in plan if each.owner == "point" and each.requirement} == {
        "pattern.a1",
        "point_member.end",
    }
