"""Expected values are written out from ETA-21/0670 B.5, B.10 and B.14, and from Eurocode 5."""

from math import sqrt

import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from screwdesk.engine.connections import calculate, connection_type
from screwdesk.engine.connections.joist_header.geometry import covers, geometry
from screwdesk.engine.ec5.spacing import SPLITS_EASILY
from screwdesk.engine.views.drawing import Dimension
from screwdesk.files.problems import InputError
from tests.support import changed, check_of, project_of, result_of

PAIR = {
    "name": "Joist",
    "type": "joist-header",
    "service_class": 1,
    "screw": {"product": "simpson/SWD", "d": 8, "length": 275},  # thread from 8 to 107 mm and from 168 to 275 mm
    "inclination": 45,
    "crossed": True,
    "header": {"material": "GL24h", "width": 140, "depth": 280},
    "joist": {"material": "C24", "width": 120, "depth": 220},
    "pattern": {"rows": 1},
    "loads": [{"name": "Floor", "duration": "medium", "shear": 7}],
}
PARALLEL = changed(PAIR, {"crossed": False, "pattern": {"rows": 2, "a2": 40}})
ROOT_2, DESIGN, GLULAM = sqrt(2), 0.8 / 1.3, (385 / 350) ** 0.8
PER_MM = DESIGN * 13.1 * 8
LEAD = 97 * ROOT_2  # the middle of the shank, 137.5 mm, with the start rounded to 97 mm


def result(changes, base=PAIR):
    return result_of(changed(base, changes))


def starts(changes, base=PAIR):
    return {each.id: each.value for each in result(changes, base).figures if each.id.startswith("start")}


def test_a_pair_is_limited_by_its_weakest_thread():
    assert result({}).verdict == "pass"
    down, up = (check_of(result({"loads.0.shear": force}), "shear") for force in (7, -7))
    assert (down.resistance, up.resistance) == approx((ROOT_2 * PER_MM * 99,) * 2)
    assert (down.remark, up.remark) == ("pushing in, joist", "thread on the head side")


def test_parallel_screws_from_the_header_or_from_below():
    from_header = min(99 * GLULAM, 107)
    assert check_of(result({}, PARALLEL), "shear").resistance == approx(2**0.9 * PER_MM * from_header / ROOT_2)
    assert check_of(result({"driven_from": "joist"}, PARALLEL), "shear").resistance == approx(
        2**0.9 * PER_MM * 99 / ROOT_2
    )


def test_the_angle_to_the_joists_grain_is_the_complement():
    changes = {"inclination": 60, "header.width": 200}
    assert check_of(result(changes, PARALLEL), "shear").resistance == approx(
        2**0.9 * PER_MM * 107 * (0.3 + 0.7 * 30 / 45) * 0.5
    )


@pytest.mark.parametrize(("base", "force"), [(PAIR, 9.1), (PARALLEL, -0.1)])
def test_too_much_load_or_uplift_on_parallel_screws_fails(base, force):
    assert result({"loads.0.shear": force}, base).verdict == "fail"


@pytest.mark.parametrize(
    "changes",
    [{"screw": {"product": "tenz/WAF", "d": 8, "length": 240, "thread_length": 100}}, {"inclination": 65}],
)
def test_a_pair_needs_a_screw_assessed_in_compression(changes):
    assert any("compression" in each.reason for each in result(changes).exclusions)


@pytest.mark.parametrize(
    ("screw", "lead"),
    [
        ({"product": "simpson/SWD", "d": 8, "length": 275}, (107 + 168) / 2),
        ({"product": "simpson/SDCF", "d": 8, "length": 280}, (10 + 280) / 2),
        ({"product": "simpson/SWW", "d": 8, "length": 240}, 240 - 80),
    ],
)
def test_the_thread_is_centred_on_the_joint(screw, lead):
    assert starts({"screw": screw}, PARALLEL) == approx({"start-header": round(lead / ROOT_2)})


def test_a_pair_crosses_on_the_joint_when_the_joist_lies_lower():
    assert starts({"joist.drop": 20}) == approx({"start-header": 107, "start-joist": 87})
    assert starts({"joist.drop": 20, "pattern.start": 100}) == approx({"start-header": 100, "start-joist": 80})


def test_the_site_is_told_where_to_start():
    (connection,) = project_of(PAIR).connections
    assert "97 mm on the header's top and 97 mm on the joist's top" in connection_type("joist-header").angles(
        connection
    )


def test_simpsons_own_distances():
    found = result({"pattern": {"rows": 2, "a2": 80}, "joist.width": 140})
    required = {(each.limit.id, each.member): each.required for each in found.detailing if "B.14" in each.source}
    assert found.verdict == "pass"
    assert [required[id, "joist"] for id in ("a2", "a3", "a4", "width")] == [3 * 8, 5 * 8, 3 * 8, 6 * 8]
    assert (required["a1", "header"], required["crossing", "screws"]) == (10 * 8, 1.5 * 8)
    assert found.requirement("a3", "joist").provided == approx((LEAD - (8 + 107) / 2) / ROOT_2)


def test_sdcf_8_has_those_distances_only_in_crossed_pairs():
    changes = {"screw": {"product": "simpson/SDCF", "d": 8, "length": 350}, "inclination": 55, "header.width": 200}
    assert result(changes).requirement("a3", "joist").required == 8 * 8
    assert result(changes, PARALLEL).requirement("a3", "joist").required == 10 * 8


def test_other_makers_keep_the_spacing_along_the_headers_grain():
    changes = {"screw": {"product": "sihga/X+", "d": 8, "length": 275}, "pattern.a2": 30}
    found = result(changes, PARALLEL)
    assert (found.requirement("a1", "header").required, found.requirement("a2", "joist").required) == (40, 20)
    assert found.verdict == "fail"


@pytest.mark.parametrize(
    ("changes", "id", "member"),
    [
        ({"header.width": 96}, "tip-cover", "header"),
        ({"header.width": 100}, "head-cover", "header"),
        ({"joist.depth": 190}, "tip-cover", "joist"),
        ({"header.depth": 190}, "tip-cover", "header"),
        ({"pattern.gap": 11.9}, "crossing", "screws"),
        ({"joist.width": 59}, "a4", "joist"),
        ({"header.end": 30}, "a3", "header"),
        ({"joist.drop": 150, "pattern.start": 100}, "penetration", "joist"),
    ],
)
def test_detailing_that_falls_short(changes, id, member):
    assert not result(changes).requirement(id, member).ok


@pytest.mark.parametrize("force", [7, -7])
def test_splitting_of_the_header(force):
    below_top = ((8 + 107) / 2 + (168 + 275) / 2) / 2 / ROOT_2
    h_e = 280 - below_top if force > 0 else below_top
    check = check_of(result({"loads.0.shear": force, "loads.0.header_shear": 5}), "splitting")
    assert (check.action, check.resistance) == approx((5000, DESIGN * 14 * 97 * sqrt(h_e / (1 - h_e / 280))))


def test_splitting_of_the_joist_below_the_screws():
    h_e = 275 / ROOT_2
    assert check_of(result({}), "joist-splitting").resistance == approx(DESIGN * 14 * 120 * sqrt(h_e / (1 - h_e / 220)))
    through = {"screw": {"product": "sihga/X+", "d": 8, "length": 275}, "driven_from": "joist"}
    assert "joist-splitting" not in [check.id for check in result(through, PARALLEL).checks]


def test_lvl_has_the_values_of_its_edge():
    lvl = {"name": "LVL", "kind": "lvl", "source": "Test declaration", "rho_k": 350}
    found = result_of(changed(PARALLEL, {"joist.material": "LVL"}), materials=[lvl])
    assert check_of(found, "shear").resistance == approx(2**0.9 * PER_MM * 107 / 1.5 / ROOT_2)


@pytest.mark.parametrize(
    ("changes", "field"),
    [({"joist.drop": 280}, "drop"), ({"driven_from": "joist"}, "driven_from"), ({"pattern.rows": 2}, "a2")],
)
def test_impossible_input_is_refused_at_its_field(changes, field):
    with pytest.raises(InputError, match=field):
        project_of(changed(PAIR, changes))


def test_the_sketch_gives_each_start():
    project = project_of(changed(PAIR, {"joist.drop": 20}))
    (connection,) = project.connections
    side, _ = connection_type("joist-header").draw(connection, calculate(connection, project.factors))
    marked = sorted(each.start for each in side.items if isinstance(each, Dimension) and each.symbol == "m")
    assert marked == [approx((-107, 0)), approx((87, -20))]


@given(st.floats(30, 60), st.floats(20, 160), st.floats(-60, 60))
def test_a_pair_that_passes_lies_wholly_in_the_timber(alpha, start, drop):
    changes = {"inclination": alpha, "pattern.start": start, "joist.drop": drop, "loads.0.shear": 1}
    (connection,) = project_of(changed(PAIR, changes)).connections
    ends = [end for course in geometry(connection).courses for end in (course.head, course.tip)]
    inside = all(x >= -140 and -280 <= y <= 1e-9 if x < 0 else -220 <= y + drop <= 1e-9 for x, y in ends)
    assert inside or result(changes).verdict != "pass"


def test_the_joists_depth_and_its_least_thickness_are_both_reported():
    found = result({"joist.width": 80})
    rules = [found.requirement(id, "joist") for id in ("depth", "thickness")]
    assert [(each.required, each.provided) for each in rules] == [(12 * 8, 220), (30, 80)]


@pytest.mark.parametrize(
    ("screw", "middle"),
    [
        ({"product": "simpson/SWW", "d": 8, "length": 120}, 60),  # more than half of it is thread
        ({"product": "simpson/SDCF", "d": 8, "length": 280, "washer": "countersunk"}, (10 + 280) / 2),
    ],
)
def test_the_middle_of_the_thread_lies_in_the_joint(screw, middle):
    (job,) = project_of(changed(PARALLEL, {"screw": screw})).connections
    assert starts({"screw": screw}, PARALLEL) == {
        "start-header": approx(round((middle - job.screw.numbers.get("t_w", 0)) / ROOT_2))
    }


def test_the_least_timber_beyond_a_screw_and_beside_it():
    (course,) = geometry(*project_of(PARALLEL).connections).courses
    assert [each.size for each in covers(course)] == approx([220 - 275 / ROOT_2, 140 - 97])


def test_a_joist_of_fir_splits_by_its_nearer_edge():
    fir = {"screw": {"product": "sihga/X+", "d": 8, "length": 295}, "joist.species": "fir", "joist.width": 300}
    assert result(fir, PARALLEL).requirement("thickness", "joist").source == SPLITS_EASILY
