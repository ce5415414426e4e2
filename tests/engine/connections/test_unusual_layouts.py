"""What each type says and draws of the layouts that its examples lack, and of those that cannot be built."""

import pytest

from screwdesk.engine.connections import calculate, connection_type
from screwdesk.engine.inputs.schema import describe
from screwdesk.engine.solids.members import Stuff
from screwdesk.engine.views.drawing import Arrow, Dimension, Line, View, fill_of
from screwdesk.files.problems import InputError
from screwdesk.project.loading import with_loads
from tests.engine.bench import OWN_MATERIALS, SPLICE, TENZ, clt, material
from tests.engine.connections.bearing.test_bearing import GIRDER as BEARING
from tests.engine.connections.dowel_splitting.test_dowel_splitting import SPLICE as DOWELS
from tests.engine.connections.ledger.test_ledger import INCLINED, LEDGER
from tests.engine.connections.notch.test_notch import JOIST as NOTCH
from tests.engine.connections.panel_joint.test_panel_joint import BUTT, JOINT, SPLINE
from tests.engine.connections.rafter.test_rafter import PURLIN, ROOF
from tests.engine.connections.shear_reinforcement.test_shear_reinforcement import GIRDER as SHEAR
from tests.engine.connections.test_inclined import SPLICE as TRUSS
from tests.engine.connections.test_inclined_in_clt import IN_AN_EDGE, ON_A_FACE, ON_A_WALL
from tests.engine.connections.test_jointed_beam import BEAM
from tests.engine.connections.test_jointed_column import CROSSED, POST
from tests.engine.connections.test_joist_header import PARALLEL
from tests.engine.connections.wall_floor.test_wall_floor import FLOOR
from tests.support import changed, project_of

IN_OSB = SPLINE | {"spline": {"material": "OSB/3", "thickness": 25, "width": 240}}


def worked(base, changes, **header):
    """The type, the connection and its result."""
    project = project_of(changed(getattr(base, "connection", base), changes), materials=OWN_MATERIALS, **header)
    (connection,) = project.connections
    return connection_type(connection.type), connection, calculate(connection, project.factors)


def drawn(kind, base, changes, **header):
    of_type, connection, result = worked(base, changes, **header)
    views = (view for view in of_type.draw(connection, result) if isinstance(view, View))
    return [item for view in views for item in view.items if isinstance(item, kind)]


@pytest.mark.parametrize(
    ("base", "changes", "words"),
    [
        (POST, {}, "90° to the joint; set out from both ends"),
        (POST, CROSSED, "Crossed pairs, 45°"),
        (PARALLEL, {}, "Parallel, 45° to the joint face; from the joint, start at 97 mm on the header's top"),
        (LEDGER, INCLINED, "45° to the ledger's face"),
        (JOINT, {}, "Square to the face"),
        (JOINT, IN_OSB, "on both sides of the joint"),
        (JOINT, BUTT, "45° to the joint face, from each panel in turn"),
    ],
)
def test_the_site_is_told_how_to_set_the_screws(base, changes, words):
    of_type, connection, _ = worked(base, changes)
    assert words in of_type.angles(connection)


@pytest.mark.parametrize(
    ("base", "count", "screws"), [(SPLICE, "6", "6 × SWW"), (LEDGER, "5 per metre", "SWW at 400 mm (5 per metre)")]
)
def test_a_group_is_counted_whole_and_a_line_by_the_metre(base, count, screws):
    of_type, connection, _ = worked(base, {})
    assert (of_type.count_text(connection), of_type.screws_text(connection, "SWW")) == (count, screws)


def test_a_choice_without_words_of_its_own_is_shown_as_it_is():
    spec = next(each for each in describe(connection_type("joint").model) if each.name == "service_class")
    assert spec.worded(2) == "2"


@pytest.mark.parametrize(
    ("base", "changes", "field"),
    [
        (JOINT, {"pattern.rows": 2, "pattern.a2": 30}, "pattern.a2"),
        (ROOF, {"rafter.overhang": 100}, "rafter.overhang"),
        (ROOF, {"pattern.rows": 2, "pattern.a2": 40}, "pattern.a2"),
        (ROOF, {"support.end": 100}, "support.end"),
    ],
)
def test_an_optional_distance_is_dimensioned_once_it_is_given(base, changes, field):
    before, after = ({each.field for each in drawn(Dimension, base, given)} for given in ({}, changes))
    assert field in after - before


def test_a_ledger_with_one_place_has_no_spacing():
    assert "pattern.spacing" not in {each.field for each in drawn(Dimension, LEDGER, {"length": 500})}


@pytest.mark.parametrize(
    ("base", "changes", "forces"),
    [
        (LEDGER, {"loads.0.down": 0, "loads.0.away": 2, "loads.0.along": 3}, {"2 kN/m", "3 kN/m"}),
        (JOINT, {"loads.0.along": 0}, {"6 kN/m"}),
        (FLOOR, {"loads.0.uplift": 0}, {"6 kN/m"}),
        (ROOF, {"loads.0.uplift": 0, "loads.0.along": 3}, {"1 kN", "3 kN"}),
        (ROOF, PURLIN | {"loads.0.along": 3}, {"1 kN", "2 kN", "3 kN"}),
    ],
)
def test_each_force_that_acts_is_drawn_and_no_other(base, changes, forces):
    assert {each.text.split(": ")[-1] for each in drawn(Arrow, base, changes)} == forces


def test_a_pulled_joint_has_only_that_force_in_space():
    of_type, connection, result = worked(SPLICE, {"loads.0.shear": 0, "loads.0.tension": 2})
    assert [each.direction for each in of_type.forces(connection, result)] == [(0, 0, 1)]


def test_a_beam_whose_actions_cannot_be_combined_is_drawn_without_a_load():
    beam = with_loads(BEAM, "actions", [{"name": "Snow", "kind": "snow-high", "line_load": 1}])
    assert not any("kN/m" in each.text for each in drawn(Arrow, beam, {}, annex="DE"))


@pytest.mark.parametrize(("base", "lines"), [(ON_A_FACE, 4), (IN_AN_EDGE, 0), (ON_A_WALL, 2)])
def test_the_glue_lines_of_clt_are_drawn_where_the_side_view_cuts_them(base, lines):
    of_type, connection, result = worked(base, {})
    side_view = of_type.draw(connection, result)[0]
    assert len([each for each in side_view.items if isinstance(each, Line) and each.style == "centre"]) == lines


@pytest.mark.parametrize(
    ("base", "changes", "left_out"),
    [
        (BEARING, {"angle": 45, "member.depth": 170}, "member-shear"),  # the seat is 169.7 mm deep
        (DOWELS, {"predrilled": True, "member.width": 10}, "member-tension"),
        (SHEAR, {"member.depth": 5}, "reinforcement"),  # the thread starts beyond it
    ],
)
def test_where_nothing_is_left_to_check_a_detailing_rule_fails(base, changes, left_out):
    _, _, result = worked(base, changes)
    assert not all(each.ok for each in result.detailing)
    assert left_out in {each.id for each in worked(base, {})[2].checks} - {each.id for each in result.checks}


def test_a_notch_that_its_screws_use_up_is_bent_only_at_the_corner():
    _, _, result = worked(NOTCH, {"predrilled": True, "member.width": 10})
    assert result.verdict == "fail"
    assert [each.remark for each in result.checks if "bending" in each.id] == ["at the corner"]


@pytest.mark.parametrize("base", [LEDGER, ROOF, JOINT, FLOOR])
def test_a_screw_without_the_values_for_a_joint_has_no_slip_modulus(base):
    _, _, result = worked(base, {"screw": {"product": "sihga/Alu-TeFix", "d": 5, "length": 50, "thread_length": 20}})
    assert result.verdict == "outside-scope"
    assert not any(each.id.startswith("k-ser") for each in result.figures)


def test_a_rafter_needs_40_mm_of_thread_only_where_the_assessment_says_so():
    screws = TENZ | {"length": 280}, {"product": "sihga/MS-II", "d": 8, "length": 280, "thread_length": 80}
    results = (worked(ROOF, {"screw": each})[2] for each in screws)
    assert [each.requirement("penetration", "support").required for each in results] == [40, 32]


def test_a_material_without_a_compressive_strength_must_bear_the_push():
    material = {"name": "Own", "kind": "solid", "source": "Test", "rho_k": 350}
    draft = changed(TRUSS, {"crossed": True, "head_member.material": "Own", "loads.0.shear": -5})
    project = project_of(draft, materials=[material])
    assert any("Own bears the force" in each for each in calculate(*project.connections, project.factors).conditions)


@pytest.mark.parametrize(
    ("changes", "cause"),
    [(clt("point", "end"), "CLT has no end"), ({"point_member.side": "edge"}, "C24 has no edge")],
)
def test_a_side_that_the_material_lacks_is_refused(changes, cause):
    with pytest.raises(InputError, match=cause):
        worked(SPLICE, changes)


def test_a_joint_whose_actions_cannot_be_combined_is_drawn_without_a_force():
    unknown = with_loads(SPLICE, "actions", [{"name": "Snow", "kind": "snow-high", "tension": 1}])
    assert not drawn(Arrow, unknown, {}, annex="DE")


def test_each_material_has_its_fill():
    assert [fill_of(material(each)) for each in ("S235", "OSB/3", "C24")] == ["metal", "board", "timber"]
    assert fill_of(Stuff("Wool", "insulation")) == "insulation"
