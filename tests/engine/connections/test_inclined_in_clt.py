"""Written out from ETA-21/0670 B.5 and B.14, and ETA-20/0558 3.5.2."""

from math import sqrt

import pytest
from pytest import approx

from screwdesk.engine.connections.inclined.geometry import geometry
from screwdesk.files.problems import InputError
from tests.engine.bench import reasons, shortfalls
from tests.engine.connections.test_inclined import ROOT_2, STRAP
from tests.engine.connections.test_joist_header import PARALLEL
from tests.support import changed, check_of, project_of, result_of

FACE = {"material": "CLT-C24", "thickness": 160, "width": 400, "layers": [40, 20, 40, 20, 40]}
EDGE = {**FACE, "side": "edge", "thickness": 400, "width": 160}
ON_A_FACE = changed(STRAP, {"screw.length": 200, "point_member": FACE, "loads.0.shear": 10})
IN_AN_EDGE = changed(ON_A_FACE, {"point_member": EDGE, "pattern": {"per_row": 3, "rows": 1, "a1": 120}})
X_PLUS = {"product": "sihga/X+", "d": 8, "length": 195}
WALL = {"material": "CLT-C24", "width": 120, "depth": 600, "layers": [40, 40, 40], "panel": "wall"}
FLOOR = {"material": "CLT-C24", "width": 1000, "depth": 220, "layers": [40, 50, 40, 50, 40], "rolling_shear": 1.1}
ON_A_WALL = changed(PARALLEL, {"header": WALL, "driven_from": "joist", "pattern.a2": 60, "loads.0.shear": 5})
SDCF = {"product": "simpson/SDCF", "d": 8, "length": 280}
DESIGN, COS_30 = 0.9 / 1.3, sqrt(3) / 2


def run(base, changes):
    return result_of(changed(base, changes))


def resistance(base, changes):
    return check_of(run(base, changes), "shear").resistance


def test_in_the_face_each_layer_has_its_own_angle():
    """At 30°, the screw gets 90 mm deep: 140 mm of it lie in layers along, and 40 mm in one across."""
    thread = 140 * (0.3 + 0.7 * 30 / 45) + 40
    assert run(ON_A_FACE, {}).verdict == "pass"
    assert resistance(ON_A_FACE, {"inclination": 30}) == approx(6**0.9 * DESIGN * 13.4 * 8 * thread * COS_30)


def test_across_the_outer_layers_the_angles_change_places():
    thread = 140 + 40 * (0.3 + 0.7 * 30 / 45)
    changes = {"inclination": 30, "point_member.grain": "across", "point_member.width": 900}
    assert resistance(ON_A_FACE, changes) == approx(6**0.9 * DESIGN * 13.4 * 8 * thread * COS_30)


def test_layers_of_another_class_count_with_their_own_density():
    across = 40 * ROOT_2
    thread = 200 - 10 * ROOT_2 - across + across * (310 / 350) ** 0.8
    changes = {"point_member.cross_material": "CLT-C16"}
    assert resistance(ON_A_FACE, changes) == approx(6**0.9 * DESIGN * 13.4 * 8 * thread / ROOT_2)
    lightest = 0.9 * 6 * DESIGN * 12 * 8 * (195 - 10 * ROOT_2) * (1.1 * 310 / 350) ** 0.8 / ROOT_2
    assert resistance(ON_A_FACE, changes | {"screw": X_PLUS}) == approx(lightest)


def test_a_partial_thread_counts_only_in_the_layers_where_it_lies():
    """Its 80 mm end 95 mm deep, at 30°, and start 55 mm deep."""
    changes = {
        "screw": {"product": "simpson/SWC", "d": 8, "length": 200},
        "inclination": 30,
        "head_member.thickness": 5,
    }
    whole = resistance(ON_A_FACE, changes | {"point_member": {"material": "C24", "thickness": 160, "width": 400}})
    k_ax = 0.3 + 0.7 * 30 / 45
    assert resistance(ON_A_FACE, changes) / whole == approx((70 * k_ax + 10) / (80 * k_ax))


def test_a_layer_that_is_met_too_flat_does_not_count():
    changes = {"screw": {"product": "eurotec/KonstruX", "d": 8, "length": 295}, "point_member.layers": [20, 60, 80]}
    counted = run(ON_A_FACE, changes | {"inclination": 29}).requirement("penetration", "point").provided
    assert counted == approx(60 / 0.48481, rel=1e-4)
    assert run(ON_A_FACE, changes | {"inclination": 30}).requirement("penetration", "point").provided == approx(275)


def test_the_face_has_the_distances_of_clt_and_its_layers_along_carry_the_force():
    result = run(ON_A_FACE, {"point_member.end": 100})
    assert [result.requirement(id, "point").required for id in ("a1", "a2", "a3", "a4")] == [32, 20, 48, 20]
    assert check_of(result, "member-tension").resistance == approx(0.9 * 14.5 / 1.25 * 120 * (400 - 16))
    depth = 80 + 200 / ROOT_2 - 10 - 120
    assert check_of(result, "block-shear").resistance == approx(DESIGN * 0.7 * 2 * (300 - 20 * ROOT_2) * depth * 4)


def test_the_edge_has_its_own_formula_and_distances():
    result, thread = run(IN_AN_EDGE, {}), 200 - 10 * ROOT_2
    assert result.verdict == "pass"
    assert check_of(result, "shear").resistance == approx(3**0.9 * DESIGN * 20 * 8**0.8 * thread**0.9 / ROOT_2)
    assert result.requirement("edge-penetration", "point").provided == approx(thread / ROOT_2)
    assert shortfalls(run(IN_AN_EDGE, {"pattern.a1": 113})) == {("a1", "point")}


def test_sihga_gains_a_quarter_at_45_degrees_in_any_layer():
    thread = 195 - 10 * ROOT_2 - 3 * 8
    expected = 0.9 * 3 * DESIGN * 1.25 * 20 * 8**0.8 * thread**0.9 / ROOT_2
    assert resistance(IN_AN_EDGE, {"screw": X_PLUS, "point_member.offset": 30}) == approx(expected)


@pytest.mark.parametrize(("offset", "covered"), [(0, True), (16, True), (17, False), (44, True), (-43, False)])
def test_at_other_angles_sihga_needs_a_layer_along_the_edge(offset, covered):
    result = run(IN_AN_EDGE, {"screw": X_PLUS, "inclination": 60, "point_member.offset": offset})
    assert ("only within a layer" not in reasons(result)) == covered


def test_a_pushed_screw_buckles_as_at_its_smaller_angle():
    changes = {"screw": X_PLUS | {"length": 480}, "crossed": True, "loads.0.duration": "instantaneous"}
    panel = FACE | {"thickness": 180, "layers": [60, 60, 60]}
    in_clt = check_of(run(ON_A_FACE, changes | {"head_member": panel, "point_member": panel}), "shear")
    timber = {"material": "C24", "thickness": 180, "width": 400}
    assert in_clt.remark.startswith("buckling")
    assert in_clt.resistance == approx(resistance(ON_A_FACE, changes | {"head_member": timber, "point_member": timber}))


@pytest.mark.parametrize(
    ("base", "changes", "words"),
    [
        (ON_A_FACE, {"point_member.gap": 5.2}, "gaps of 5.2 mm"),
        (ON_A_FACE, {"head_member": FACE, "crossed": True, "screw.length": 350}, "covered only in"),
        (IN_AN_EDGE, {"screw": {"product": "tenz/CSK90", "d": 8, "length": 200, "thread_length": 100}}, "edge of CLT"),
        (IN_AN_EDGE, {"screw": {"product": "eurotec/KonstruX", "d": 8, "length": 195}}, "edge of CLT"),
        (IN_AN_EDGE, {"point_member.grain": "across"}, "panel's plane"),
        (IN_AN_EDGE, {"point_member.end": 200}, "block shear"),
        (ON_A_WALL, {"screw": X_PLUS, "driven_from": "header"}, "lie in the panel's plane"),
        (ON_A_WALL, {"joist": {**FLOOR, "rolling_shear": None}}, "rolling shear"),
    ],
)
def test_outside_scope(base, changes, words):
    assert words in reasons(run(base, changes))


def test_a_joist_hangs_on_the_face_of_a_wall():
    """The screw meets the wall's upright middle layer at 35°, and the others square."""
    changes = {"screw": SDCF, "inclination": 35, "pattern.start": 100, "joist.drop": 100}
    sine, cosine = 0.573576, 0.819152
    thread = 280 - 100 / sine
    upright = thread - 40 / sine
    held = 13.4 * 8 * (thread - upright * (0.7 - 0.7 * 35 / 45))
    assert resistance(ON_A_WALL, changes) == approx(2**0.9 * 0.8 / 1.3 * held * cosine, rel=1e-5)
    result = run(ON_A_WALL, {})
    assert result.verdict == "pass"
    assert check_of(result, "header-shear").action == approx(1.5 * 2500 / (40 * 600))


def test_the_upright_outer_layers_of_a_wall_end_at_its_top_and_foot():
    result = run(ON_A_WALL, {"header.outer_layers": "across", "header.depth": 250})
    centroid = 220 - 97 - (168 + 275) / 2 / ROOT_2 + 97
    assert result.requirement("a3", "header").provided == approx(centroid)
    assert check_of(result, "header-shear").action == approx(1.5 * 2500 / (40 * 250))


def test_a_strip_of_floor_hangs_by_its_edge_and_shears_by_rolling():
    result = run(PARALLEL, {"joist": FLOOR, "pattern.a2": 200, "screw": SDCF, "pattern.start": 100})
    thread = 280 - 100 * ROOT_2
    assert result.verdict == "pass"
    assert check_of(result, "shear").resistance == approx(2**0.9 * 0.8 / 1.3 * 20 * 8**0.8 * thread**0.9 / ROOT_2)
    assert check_of(result, "joist-shear").resistance == approx(0.8 * 1.1 / 1.25 * 1000 * 220 / 1.5)
    provided = [result.requirement(id, "joist").provided for id in ("a1", "a3", "a4")]
    assert provided == approx([200, 400, 220 - 100 - thread / 2 / ROOT_2])


def test_a_joist_hangs_on_the_edge_of_a_floor():
    changes = {"header": FLOOR | {"panel": "floor"}, "screw": SDCF, "pattern.a2": 60, "inclination": 60}
    result = run(PARALLEL, changes | {"pattern.start": 60 * sqrt(3), "joist.material": "GL32h"})
    thread = 70 + 40 * (0.3 + 0.7 * 30 / 45)
    assert check_of(result, "shear").resistance == approx(2**0.9 * 0.8 / 1.3 * 13.4 * 8 * thread * 0.5)
    assert check_of(result, "header-shear").resistance == approx(0.8 * 1.1 / 1.25 * 1000 * 220 / 1.5)


@pytest.mark.parametrize(
    ("base", "changes", "field"),
    [
        (ON_A_FACE, {"point_member.layers": [80, 80]}, "layers"),
        (ON_A_FACE, {"point_member.layers": [40, 40, 40]}, "layers"),
        (ON_A_FACE, {"point_member.layers": [60, 40, 60], "point_member.inner_material": "CLT-C16"}, "inner_material"),
        (ON_A_WALL, {"header.rolling_shear": 1}, "rolling_shear"),
        (ON_A_WALL, {"header.panel": None}, "panel"),
    ],
)
def test_impossible_input_is_refused_at_its_field(base, changes, field):
    with pytest.raises(InputError, match=field):
        run(base, changes)


@pytest.mark.parametrize(("end", "nearest"), [(30, 30), (2000, None)])
def test_a_walls_outer_layers_end_at_its_top_or_at_the_end_that_is_given(end, nearest):
    found = run(ON_A_WALL, {"header.end": end, "header.outer_layers": "across"}).requirement("a3", "header").provided
    assert found == nearest if nearest else found < 300


def test_a_screw_from_the_top_of_a_wall_reaches_into_it_square_to_that_edge():
    changes = {"driven_from": "header", "inclination": 30, "pattern.start": 60, "pattern.rows": 1}
    assert run(ON_A_WALL, changes).requirement("edge-penetration", "header").provided == approx(60 * sqrt(3))


def test_rows_in_the_edge_are_placed_from_the_first_layer():
    rows = {"pattern": {"per_row": 3, "rows": 2, "a1": 120, "a2": 60}, "point_member.offset": 10}
    assert geometry(*project_of(changed(IN_AN_EDGE, rows)).connections).point.host.places == (60, 120)
