"""The assessments' limits, the extreme pitches and angles, and the largest spacing."""

from dataclasses import replace

import pytest
from hypothesis import given
from hypothesis import strategies as st

from screwdesk.engine.connections import calculate, connection_type
from screwdesk.engine.views.drawing import Caption, Chart, View
from screwdesk.files.problems import InputError
from tests.engine.connections.insulation.roofs import PAIRS, ROOF, UPRIGHT, figures, run
from tests.support import changed, check_of, project_of

TYPE = connection_type("insulation")
TENZ = {"product": "tenz/WAF", "d": 8, "length": 400, "thread_length": 100}
TOPDUO = {"product": "eurotec/Topduo", "d": 8, "length": 335, "thread_length": 80}


def drawn(roof, changes, **header):
    project = project_of(changed(roof, changes), **header)
    result = calculate(project.connections[0], project.factors)
    return result, TYPE.draw(project.connections[0], result)


@pytest.mark.parametrize("roof", [ROOF, PAIRS, UPRIGHT])
def test_the_roofs_that_are_varied_pass(roof):
    assert run(roof).verdict == "pass"


@pytest.mark.parametrize(
    ("roof", "changes", "reason"),
    [
        (ROOF, {"insulation.thickness": 301}, "at most 300 mm"),
        (ROOF, {"insulation.sigma_10": 0.049}, "at least 0.05"),
        (ROOF, {"pattern.angle": 29}, "at least 30°"),
        (PAIRS, {"pattern.compression_angle": 29}, "at least 30°"),
        (ROOF, {"predrilled": True}, "without pre-drilling"),
        (ROOF, {"screw": {"product": "simpson/TTUFS", "d": 5, "length": 100}}, "does not cover TTUFS 5"),
        (ROOF, {"pattern.angle": 90}, "incline the screws"),
        (ROOF, {"pattern.angle": 90, "pitch": 90}, "incline the screws"),
        (ROOF, {"batten": {"material": "OSB/3", "thickness": 22}}, "no value for E_0,mean"),
        (UPRIGHT, {"screw": TENZ}, "does not cover perpendicular"),
        (PAIRS, {"screw": TENZ}, "does not cover alternating"),
        (PAIRS, {"screw": ROOF["screw"]}, "tabled only for SWD, SDCF, SDCFC"),
        (PAIRS, {"screw": TOPDUO}, "enter its length"),
        (PAIRS, {"batten": {"material": "OSB/3", "thickness": 22}}, "not a panel"),
        (PAIRS, {"pattern.angle": 90, "pattern.compression_angle": 90}, "no truss"),
        (PAIRS, {"pattern.compression_angle": 90, "insulation.thickness": 241}, "table ends at 260 mm"),
    ],
)
def test_outside_scope(roof, changes, reason):
    result, drawing = drawn(roof, changes)
    assert any(reason in each.reason for each in result.exclusions), result.exclusions
    assert "largest-spacing" not in figures(result)
    assert not any(isinstance(each, Chart) for each in drawing)


@pytest.mark.parametrize(
    ("edit", "reason"),
    [
        (lambda rule: None, "no rules for fixing insulation"),
        (lambda rule: rule.model_copy(update={"battens": rule.battens[:1]}), "at most 8 mm thick"),
    ],
)
def test_a_catalogue_that_covers_less(edit, reason):
    project = project_of(PAIRS)
    (roof,) = project.connections
    rules = roof.screw.assessment.rules
    rules = rules.model_copy(update={"insulation": edit(rules.insulation)})
    screw = replace(roof.screw, assessment=roof.screw.assessment.model_copy(update={"rules": rules}))
    (exclusion,) = calculate(roof.model_copy(update={"screw": screw}), project.factors).exclusions
    assert reason in exclusion.reason


@pytest.mark.parametrize(
    ("roof", "changes", "id", "member", "required"),
    [
        (ROOF, {"pattern.spacing": 1751}, "spacing", "batten", 1750),
        (UPRIGHT, {"pattern.spacing": 1751}, "spacing", "batten", 1750),
        (ROOF, {"pattern.suction_spacing": 1751}, "suction-spacing", "batten", 1750),
        (ROOF, {"batten.width": 49}, "width", "batten", 50),
        (ROOF, {"batten.thickness": 29}, "thickness", "batten", 30),
        (PAIRS, {"batten.width": 59}, "width", "batten", 60),
        (ROOF, {"screw": TENZ, "rafter.width": 79}, "width", "rafter", 80),
        (ROOF, {"rafter.width": 47}, "a4", "rafter", 24),
        (ROOF, {"screw.length": 380}, "penetration", "rafter", 40),
        (ROOF, {"pattern.suction_spacing": 900, "rafter.depth": 99}, "tip-cover", "rafter, suction screw", 0),
        (PAIRS, {"pattern.spacing": 650}, "a1", "rafter", 70),  # the tips of two pairs meet
    ],
)
def test_sizes_that_fall_short(roof, changes, id, member, required):
    result = run(roof, changes)
    rule = result.requirement(id, member)
    assert (result.verdict, rule.ok, rule.required) == ("fail", False, required)


@pytest.mark.parametrize(
    ("changes", "cause"),
    [
        ({"insulation.modulus": None}, "only alternating screws do without"),
        ({"rafter.spacing": 90}, "less than the width"),
        ({"pattern.offset": 100}, "no meaning"),
    ],
)
def test_bad_input(changes, cause):
    with pytest.raises(InputError, match=cause):
        run(ROOF, changes)


def test_values_that_do_not_enter_are_named():
    assert "No snow lies on a facade." in run(ROOF, {"pitch": 90}).notes
    assert any("bears nothing" in note for note in run(PAIRS, {"insulation.modulus": 1}).notes)


def test_a_double_thread_alternates_once_both_threads_are_known():
    assert run(PAIRS, {"screw": {**TOPDUO, "head_thread_length": 60}}).verdict == "pass"


def test_on_a_facade_the_weight_acts_along_the_batten_alone():
    found = figures(run(ROOF, {"pitch": 90}))
    assert (found["dead-along"], found["dead-normal"]) == (pytest.approx(1.35 * 0.5 * 0.8), 0)


@pytest.mark.parametrize(("suction", "uplift"), [(1, (1.5 - 0.5) * 0.8 * 500), (0.2, 0)])
def test_on_a_flat_roof_upright_screws_take_the_uplift_alone(suction, uplift):
    result = run(ROOF, {"pitch": 0, "pattern.angle": 90, "area_loads.suction": suction})
    assert result.verdict == "pass"
    assert check_of(result, "suction", "Suction, least weight").action == pytest.approx(uplift)
    assert not {"axial", "lateral"} & {check.id for check in result.checks}


def test_on_a_flat_roof_inclined_screws_do_not_hold_suction_by_tension_alone():
    changes = {"pitch": 0, "pattern.spacing": 900}
    assert run(ROOF, changes).governing.id == "combined"
    assert run(ROOF, changes).verdict == "fail"
    assert run(ROOF, {**changes, "pattern.suction_spacing": 900}).verdict == "pass"


@pytest.mark.parametrize(
    ("changes", "warning"), [({"screw.length": 300}, "misses the rafter"), ({"rafter.depth": 40}, "Comes out by 6.41")]
)
def test_no_spacing_cures_a_screw_of_the_wrong_length(changes, warning):
    result, drawing = drawn(ROOF, changes)
    assert result.verdict == "fail"
    assert any(note.startswith("No spacing passes") for note in result.notes)
    captions = [item for view in drawing if isinstance(view, View) for item in view.items if isinstance(item, Caption)]
    assert any(warning in each.text and each.warning for each in captions)


@given(
    roof=st.sampled_from([ROOF, changed(ROOF, {"pattern.suction_spacing": 600}), PAIRS, UPRIGHT]),
    pitch=st.sampled_from([0, 5, 20, 45, 70, 90]),
    loads=st.tuples(st.floats(0.1, 1), st.floats(0, 2), st.floats(0, 1), st.floats(0, 2)),
    spacing=st.integers(100, 2000),
)
def test_the_largest_spacing_passes_and_one_step_more_does_not(roof, pitch, loads, spacing):
    names = (f"area_loads.{name}" for name in ("dead", "snow", "pressure", "suction"))
    roof = changed(roof, {"pitch": pitch, "pattern.spacing": spacing, **dict(zip(names, loads, strict=True))})
    largest = figures(run(roof)).get("largest-spacing")
    if largest is None:
        assert all(run(roof, {"pattern.spacing": e}).verdict == "fail" for e in (spacing, *range(150, 1751, 200)))
    else:
        assert run(roof, {"pattern.spacing": largest}).verdict == "pass"
        assert run(roof, {"pattern.spacing": largest + 10}).verdict == "fail"


def test_what_governs_the_largest_spacing_is_what_fails_next():
    (figure,) = [each for each in run(ROOF).figures if each.id == "largest-spacing"]
    beyond = run(ROOF, {"pattern.spacing": figure.value + 10}).governing
    assert figure.source == f"{beyond.title}, {beyond.load}"


@pytest.mark.parametrize("roof", [ROOF, PAIRS, UPRIGHT])
def test_the_plot_shows_what_the_checks_give_with_the_projects_factors(roof):
    factors = {"gamma_q": 1.7, "gamma_m_connection": 1.4}
    curve = drawn(roof, {"sheathing": 0}, factors=factors)[1][-1].curves[0]
    for spacing, utilisation in curve.points[3::8]:
        checks = run(roof, {"sheathing": 0, "pattern.spacing": spacing}, factors=factors).checks
        assert utilisation == pytest.approx(max(each.utilisation for each in checks if each.title == curve.name))


@pytest.mark.parametrize(
    ("roof", "words"),
    [
        (UPRIGHT, "90° to the rafter"),
        (
            changed(PAIRS, {"pattern.compression_angle": 90, "pattern.suction_spacing": 700}),
            "50° to the rafter, pointing up the slope; each with one 260 mm below it at 90°; "
            "further screws at 90° every 700 mm",
        ),
        (PAIRS, "50° to the rafter, pointing up the slope; each with one 260 mm below it at 60°, pointing down"),
    ],
)
def test_the_angles_in_words(roof, words):
    assert TYPE.angles(project_of(roof).connections[0]) == words
