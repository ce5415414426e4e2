import math
import random
from itertools import combinations

import pytest

from screwdesk.engine.connections import connection_type
from screwdesk.project.file import starter
from screwdesk.sketch.figure import measure
from screwdesk.sketch.labels import Style
from screwdesk.sketch.plane import Rect, room_in, spread, uncovered
from screwdesk.sketch.setting_out.breaks import Broken, shortened
from screwdesk.sketch.setting_out.drawing import setting_out
from screwdesk.sketch.setting_out.layout import lay_out
from screwdesk.sketch.setting_out.paint import Painter
from screwdesk.typeset.ink import LIGHT, Word
from tests.engine.connections.test_every_type import for_each_example
from tests.support import changed, project_of, result_of

STYLE = Style(measure, LIGHT, 8.5)


def drawn(draft):
    return setting_out(project_of(draft).connections[0])


def texts(figure):
    return [[run.text for run in chain.runs()] for chain in figure.chains]


def test_an_angled_joint_has_a_chain_for_each_row_and_one_across_the_other_member():
    (plan,), (section,) = drawn(starter("joint"))
    # Rows 70 apart on a 45° member are shifted by 70. Across it, 100 · sin 45° and (240 − 70.7) / 2.
    assert texts(plan) == [["130", "100"], ["200", "100"], ["55", "70", "55"], ["84.6", "70.7", "84.6"]]
    assert texts(section) == [["120", "60"]]
    assert [abs(angle.sweep) for angle in section.angles] == pytest.approx([90])


def test_an_inclined_screw_is_marked_where_it_enters_and_not_where_it_passes_the_joint():
    (plan,), (section,) = drawn(starter("inclined"))  # 100 from the end at the joint, under 100 of timber at 45°
    assert texts(plan)[0] == ["200", "100", "100"]
    assert {round(start.heading) % 360 for start in plan.starts} == {180}
    assert [abs(angle.sweep) for angle in section.angles] == pytest.approx([45])


def test_a_hole_has_a_plan_of_each_face_that_counts_from_the_end_and_the_opening():
    plans = {plan.title: texts(plan)[0] for plan in drawn(starter("hole")).plans}
    assert plans == {"Member, from below": ["770", "80", "160"], "Member, from above": ["850", "160", "80"]}


def test_an_edge_distance_is_never_counted_into_a_run():
    changes = {"angle": 0, "pattern.per_row": 5, "head_member.end": 100, "point_member.end": 100}
    assert texts(drawn(changed(starter("joint"), changes)).plans[0])[0] == ["100", "4 × 100 = 400"]


def test_without_an_end_the_chain_starts_at_the_other_member():
    (plan,) = drawn(changed(starter("joint"), {"angle": 90, "head_member.end": None})).plans
    assert texts(plan)[0] == ["70", "100"]  # (240 − 100) / 2
    assert plan.notes == ("The chain starts square over an edge or end (Point member).",)


def test_a_birdsmouth_has_its_length_and_depth():
    (section,) = drawn(changed(starter("rafter"), {"pitch": 30})).sections
    # The plate's depth; 120 · sin 30° out of 200; the seat and the rest of the plate's 160.
    assert texts(section) == [["120"], ["60", "140"], ["120", "40"]]


def test_a_sloping_member_without_a_cut_has_its_depth():
    (section,) = drawn(changed(starter("rafter"), {"seat": None, "direction": "square"})).sections
    assert ["200"] in texts(section)


def test_a_rebate_has_its_width_and_depth():
    (section,) = drawn(starter("panel-joint")).sections
    assert texts(section) == [["80", "80"], ["100"]]
    assert {each.text for each in section.captions} == {"Left panel", "Right panel"}


def test_a_stud_is_placed_by_its_near_end_and_no_leader_strikes_a_figure_through():
    studs = {"form": "studs", "material": "C24", "thickness": 160, "height": 2700, "width": 80, "drop": 200}
    (plan,), (section,) = drawn(changed(starter("ledger"), {"support": studs}))
    assert max(gap for chain in plan.chains for gap in chain.gaps) == pytest.approx(400)
    letterings = Painter(Broken(section), 10, STYLE).letterings
    (named,) = (each for each in letterings if each.leader)
    assert not any(each.rect.bottom < named.leader[1] < each.rect.top for each in letterings[:2])


def test_a_steel_strap_is_a_plate_whose_name_does_not_cover_it():
    steel = {"material": "S355", "thickness": 15, "width": 120, "end": 40}
    (plan,), (section,) = drawn(changed(starter("inclined"), {"head_member": steel}))
    assert plan.title == "Steel plate, from above"
    assert [each.text for each in section.captions] == ["Steel plate", "Timber"]
    assert Painter(Broken(section), 5, STYLE).letterings[-1].leader


def test_a_storey_high_wall_is_cropped_to_its_joist():
    wall = {"material": "CLT-C24", "panel": "wall", "width": 120, "depth": 2800, "layers": [40, 40, 40]}
    changes = {"header": wall | {"outer_layers": "across"}, "crossed": False, "driven_from": "joist", "joist.drop": 200}
    draft = changed(starter("joist-header"), changes)
    side, _plan = connection_type("joist-header").draw(project_of(draft).connections[0], result_of(draft))
    assert (Rect.around(side.items[0].outline).height, side.items[0].cut) == (200 + 220 + 100, (0,))
    (section,) = drawn(draft).sections
    assert texts(section) == [["220", "200"]]
    assert section.extent.height < 1000


def test_a_long_beam_is_broken_and_keeps_its_figures():
    (plan,) = drawn(starter("jointed-beam")).plans
    broken = shortened(plan, 10, (0,))
    assert broken.figure.extent.width < 0.35 * plan.extent.width
    assert texts(broken.figure) == texts(plan)
    assert sum(plan.chains[0].gaps) == pytest.approx(plan.extent.width)


@pytest.mark.parametrize("scale", [2, 5])
def test_the_stated_scale_is_the_true_one(scale):
    (plan,) = drawn(starter("joint")).plans
    painter = Painter(Broken(plan), scale, STYLE)
    first, _above, second, _last = (start.at for start in painter.figure.starts)
    assert math.dist(first, second) * 25.4 / 72 == pytest.approx(100 / scale)
    assert any(mark.text.endswith(f"1:{scale}") for mark in painter.paint().ink() if isinstance(mark, Word))


def assert_fit_to_build_from(draft):
    connection = project_of(draft).connections[0]
    drawing, solids = setting_out(connection), connection_type(connection.type).solids(connection)
    assert sum(len(plan.starts) for plan in drawing.plans) == sum(each.number for each in solids.screws)
    angles = {round(abs(angle.sweep), 3) for section in drawing.sections for angle in section.angles}
    assert angles == {round(start.angle, 3) for plan in drawing.plans for start in plan.starts}
    for plan in drawing.plans:
        for axis, along in enumerate((0, 90)):
            marked = {round(foot[axis], 1) for chain in plan.chains if chain.along == along for foot in chain.feet}
            missing = {round(start.at[axis], 1) for start in plan.starts} - marked - {round(plan.datum[axis], 1)}
            assert not missing or any("rows are alike" in note for note in plan.notes)
    page = lay_out(drawing, 499, 330, STYLE)
    words = [
        Rect(mark.x, mark.y, mark.x + measure(mark.text, mark.size, mark.face), mark.y + 0.7 * mark.size)
        for mark in page.ink()
        if isinstance(mark, Word)
    ]
    assert all(each.left > -0.1 and each.right < 499.1 and each.bottom > -330 for each in words)
    assert not [pair for pair in combinations(words, 2) if Rect.overlap(*pair)]


@for_each_example
def test_every_screw_of_every_example_is_dimensioned_legibly(example):
    assert_fit_to_build_from(example)


@pytest.mark.parametrize("seed", range(25))
def test_and_so_is_any_joint(seed):
    pick = random.Random(seed).choice
    changes = {
        "angle": pick([0, 20, 45, 90, 135]),
        "pattern.per_row": pick([2, 3, 12]),
        "pattern.rows": pick([1, 2, 5]),
    }
    changes |= {"pattern.stagger": pick([0, 0, 10]), "head_member.width": pick([180, 500])}
    changes |= {"head_member.end": pick([None, 130, 3000]), "point_member.end": pick([None, 150])}
    assert_fit_to_build_from(changed(starter("joint"), changes))


def test_the_corner_that_a_lap_leaves_free_is_outside_it():
    lap = [(0, 0), (4, 0), (4, 5), (10, 5), (10, 10), (0, 10)]
    assert [room_in(point, lap) for point in ((1, 2), (6, 4), (8, 8))] == pytest.approx([1, -1, 2])


def test_spreading_moves_only_what_is_crowded():
    assert spread([0, 1, 50], [10, 10, 10]) == pytest.approx([-4.5, 5.5, 50])


def test_a_line_is_cut_by_what_covers_it_but_not_by_what_it_touches():
    square = [(2, -1), (5, -1), (5, 1), (2, 1)]
    parts = [x for part in uncovered((0, 0), (10, 0), [square]) for x, y in part]
    assert parts == pytest.approx([0, 2, 5, 10], abs=0.01)
    assert uncovered((0, 1), (10, 1), [square]) == [((0, 1), (10, 1))]
