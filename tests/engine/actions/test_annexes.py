"""The annexes' values, and that the checks use them."""

import pytest

from screwdesk.engine.calculation.factors import RECOMMENDED, tabled_k_mod
from screwdesk.engine.calculation.national import USUAL_CLASS
from screwdesk.engine.calculation.sheet import Sheet
from screwdesk.engine.calculation.trace import lines
from screwdesk.engine.connections import TYPE_NAMES
from screwdesk.engine.ec5.design_values import Situation
from screwdesk.engine.kits.section import Section
from screwdesk.engine.parts.members import Part
from screwdesk.project.file import starter
from screwdesk.project.loading import new_connection, with_loads
from tests.engine.bench import working
from tests.projects import JOINT
from tests.support import LIBRARY, changed, check_of, pocket_calculator, printed_steps, project_of, result_of

NAMES = [f"gamma_m{each}" for each in ("_connection", "_solid", "_glulam", "_lvl", "_clt", "0", "1", "2")]
NAMES += ["gamma_g", "gamma_g_favourable", "gamma_q", "combination", "psi0.imposed-A", "psi0.snow", "psi0.wind"]
NAMES += ["duration.snow", "duration.snow-high", "duration.wind"]
VALUES = {  # * is second-hand, and - is missing
    "EN": "1.3 1.3 1.25 1.2 1.25 1.0 1.0 1.25 1.35 1.0 1.5 6.10 0.7 0.5 0.6 medium medium short",
    "DE": "1.3* 1.3 1.3* 1.3* 1.3* 1.0 1.1 1.25 1.35 1.0* 1.5 6.10* 0.7* 0.5* 0.6* short - short-instantaneous",
    "FR": "1.3* 1.3* 1.25* 1.2* - 1.0 1.0 1.25 1.35 1.0* 1.5 6.10 0.7* 0.5* 0.6* short* medium* instantaneous*",
    "PL": "1.3 1.3 1.25 1.2 - 1.0 1.0 1.25 1.35 1.0* 1.5 6.10ab 0.7 0.5 0.6 medium medium short",
    "NL": "1.3 1.3 1.25 1.2* - 1.0 1.0 1.25 1.35* 0.9 1.5 6.10ab 0.4 0.0 0.0 short* - short",
    "IT": "1.5 1.5 1.45 1.4 1.45 1.05 1.05 1.25 1.5 0.8 1.5 6.10 0.7 0.5 0.6 - - short",
}
# The head member is pulled towards an edge. Its two rows lie 100 and 170 mm from that edge, in a depth of 400 mm.
ACROSS = changed(
    JOINT,
    {
        "angle": 90,
        "head_member": {"material": "C24", "thickness": 100, "width": 400, "offset": -65},
        "point_member": {"material": "GL24h", "thickness": 120, "width": 400},
        "screw.length": 180,
        "loads.0": {"name": "Snow", "duration": "medium", "shear": 5, "direction": 90},
    },
)


@pytest.mark.parametrize("code", VALUES)
def test_the_shipped_values(code):
    found = map(project_of(JOINT, annex=code).factors.value, NAMES)
    assert " ".join(f"{each.value}{'*' * each.second_hand}" if each else "-" for each in found) == VALUES[code]


def given(result, symbol):
    values = [each for check in result.checks for each in (check.action, check.resistance, check.utilisation)]
    return {round(line, 6) for line in lines(values, set()) if line.label.symbol.startswith(symbol)}


@pytest.mark.parametrize(
    ("annex", "service_class", "material", "depth", "k_cr"),
    [
        ("DE", 1, "C24", 240, 2 / 4),
        ("DE", 1, "GL24h", 240, 2.5 / 3.5),
        ("DE", 1, "D30", 240, 0.67),
        ("DE", 1, "LVL 48 P", 240, 1),
        ("FR", 1, "C24", 150, 1),
        ("FR", 1, "C24", 151, 0.67),
        ("FR", 1, "GL24h", 240, 1),
        ("FR", 2, "GL24h", 240, 0.67),
        ("NL", 2, "C24", 240, 1),
        ("PL", 2, "GL24h", 240, 0.67),
    ],
)
def test_the_crack_factor(annex, service_class, material, depth, k_cr):
    head = {"material": material, "thickness": 60, "width": depth}
    joint = changed(ACROSS, {"service_class": service_class, "head_member": head, "predrilled": True})
    assert given(result_of(joint, True, annex=annex), "k_cr") == {round(k_cr, 6)}


@pytest.mark.parametrize("name", TYPE_NAMES)
def test_every_type_takes_germanys_wind_and_crack_factor(name):
    draft = new_connection(name)
    actions = [each if each["kind"] == "permanent" else {**each, "kind": "wind"} for each in draft["actions"]]
    result = result_of(with_loads(draft, "actions", actions), True, annex="DE")
    assert 1.0 in given(result, "k_mod") or all(each["kind"] == "permanent" for each in actions)
    assert 0.67 not in given(result, "k_cr")
    for step, printed in printed_steps(result):
        assert pocket_calculator(printed) == pytest.approx(step, rel=0.02, abs=1e-3), step.label


def german(h_e, h, heights, a_r, t_ef, f_t90=0.4, k_mod=0.8):
    k_s, k_r = max(1, 0.7 + 1.4 * a_r / h), len(heights) / sum((min(heights) / each) ** 2 for each in heights)
    return k_s * k_r * (6.5 + 18 * h_e**2 / h**2) * (t_ef * h) ** 0.8 * k_mod * f_t90 / 1.3


def splitting(draft=ACROSS, **changes):
    changes = {key.replace("__", "."): value for key, value in changes.items()}
    return check_of(result_of(changed(draft, changes), annex="DE"), "splitting")


def test_a_transverse_connection_takes_the_whole_force():
    check = splitting(loads__0__head_shear=3)
    assert (check.action, check.resistance) == pytest.approx((5000, german(170, 400, (230, 300), 100, 12 * 8)))
    assert "the formula for transverse connections" in result_of(ACROSS, annex="DE").second_hand
    assert check_of(result_of(ACROSS), "splitting").source == "EN 1995-1-1 (8.4)"


@pytest.mark.parametrize(("a1", "share"), [(400, 1), (401, 0.5)])
def test_a_row_longer_than_the_depth_has_half(a1, share):
    check = splitting(pattern__a1=a1, head_member__thickness=80, head_member__material="GL24h", point_member__width=900)
    assert check.resistance == pytest.approx(share * german(170, 400, (230, 300), a1, 80, f_t90=0.5))


def test_steel_and_a_middle_member_deepen_the_crack():
    point = {"material": "C24", "thickness": 200, "width": 400}
    steel = {"material": "S235", "thickness": 8, "width": 200, "end": 40}
    along = {"loads__0__direction": 0, "point_member": point}
    assert splitting(**along, head_member=steel).resistance == pytest.approx(german(250, 400, (150, 250), 70, 15 * 8))
    outer = {"material": "C24", "thickness": 40, "width": 200, "end": 130}
    three = {"head_member": outer, "middle_member": point, "point_member": outer, "screw__length": 280}
    assert splitting(**along | three).resistance == pytest.approx(german(250, 400, (150, 250), 70, 24 * 8))


def test_the_limits_of_the_depth_share():
    def at(h_e, duration="medium"):
        return splitting(pattern__rows=1, head_member__offset=h_e - 200, loads__0__duration=duration).utilisation

    assert at(281) == 0 < at(280)
    assert at(80) < 1 < at(79)
    assert at(79, "short") == pytest.approx(5000 / german(79, 400, (321,), 100, 96, k_mod=0.9))


def test_a_small_moment_does_not_lift_the_german_rule():
    assert splitting(loads__0__moment=0.001).utilisation >= splitting().utilisation


def test_inclined_screws_take_the_german_rule_too():
    draft = changed(starter("joist-header"), {"header.depth": 600})
    assert "NCI to 8.1.4" in check_of(result_of(draft, annex="DE"), "splitting", draft["loads"][0]["name"]).source


@pytest.mark.parametrize(
    ("draft", "annex", "asked", "answer"),
    [
        (ACROSS, "IT", "has no value for k_cr. Enter one under Factors (factors.k_cr)", {"k_cr": 0.67}),
        (
            with_loads(JOINT, "actions", [{"name": "Snow", "kind": "snow-high", "shear": 1}]),
            "DE",
            "has no load duration for snow-high. Give “Snow” its duration",
            None,
        ),
    ],
)
def test_a_missing_value_is_named_and_asked_for(draft, annex, asked, answer):
    assert any(asked in each.reason for each in result_of(draft, annex=annex).exclusions)
    draft = draft if answer else changed(draft, {"actions.0.duration": "medium"})
    assert not result_of(draft, annex=annex, factors=answer or {}).exclusions


@pytest.mark.parametrize(("side", "f_v"), [("face", 4.2), ("edge", 2.3)])
def test_lvl_is_stronger_in_shear_on_edge(side, f_v):
    joint = changed(ACROSS, {"head_member.material": "LVL 48 P", "head_member.side": side})
    assert check_of(result_of(joint), "member-shear").resistance == pytest.approx(0.8 * f_v / 1.2)


@pytest.mark.parametrize(("service_class", "f_c90"), [(1, 14.8), (2, 12.3)])
def test_gl75_is_stronger_when_dry(service_class, f_c90):
    part = Part("point", "2", LIBRARY.material("GL75"), 200, 100)
    section = Section(Sheet(project_of(JOINT).factors, False), part, 100, 200)
    assert section.strength("f_c90", Situation(service_class, "medium")) == pytest.approx(0.8 * f_c90 / 1.2)


@pytest.mark.parametrize(
    ("board", "dry", "humid"), [("P4", 0.65, None), ("P5", 0.65, 0.45), ("P6", 0.7, None), ("P7", 0.7, 0.55)]
)
def test_particleboard_has_the_k_mod_of_its_grade(board, dry, humid):
    assert [tabled_k_mod(LIBRARY.material(board), each, "medium") for each in (1, 2)] == [dry, humid]


@pytest.mark.parametrize(("annex", "species", "in_d"), [("EN", "spruce", 7), ("PL", "spruce", 14), ("PL", "pine", 7)])
def test_spruce_splits_easily_in_poland(annex, species, in_d):
    screw = {"product": "sihga/MS-II", "d": 6, "length": 140, "thread_length": 70}
    result = result_of(changed(JOINT, {"screw": screw, "head_member.species": species}), annex=annex)
    assert result.requirement("thickness", "head").required == in_d * 6


def test_a_lasting_load_near_the_loaded_edge_is_told_its_distance():
    assert "at least 80 mm" in splitting(pattern__rows=1, head_member__offset=79 - 200).cure


def test_the_rows_are_numbered_from_the_unloaded_edge():
    printed = working(check_of(result_of(ACROSS, True, annex="DE"), "splitting").resistance)
    assert (printed["h_1,1"], printed["h_1,2"]) == (230, 300)


def test_without_a_project_the_factors_are_those_of_the_annex_en():
    factors = project_of(JOINT, annex="EN").factors
    assert {name: factors.value(name.replace("psi0_", "psi0.")).value for name in RECOMMENDED} == RECOMMENDED


def test_the_consequence_class_is_2_unless_it_is_set():
    assert project_of(JOINT, annex="NL").factors.annex.consequence_class == USUAL_CLASS == 2


@pytest.mark.parametrize(("width", "k_cr"), [(150, 1), (151, 0.67)])
def test_frances_crack_factor_goes_by_the_larger_side(width, k_cr):
    french = Sheet(project_of(JOINT, annex="FR").factors, False, 1)
    section = Section(french, Part("point", "2", LIBRARY.material("C24"), 60, width), 60, 100)
    assert section.shear_stress(4000) == pytest.approx(1 / k_cr)


def test_a_sheet_that_is_not_told_its_service_class_takes_the_worst():
    assert Sheet(project_of(JOINT).factors, False).service_class == 3


@pytest.mark.parametrize("annex", ["EN", "DE"])
@pytest.mark.parametrize(("layers", "net"), [([40, 20, 40], 20), ([20, 60, 20], 40)])
def test_clt_in_shear_counts_its_thinner_direction_and_needs_no_crack_factor(annex, layers, net):
    panel = {"head_member.material": "CLT-C24", "head_member.layers": layers, "head_member.cross_material": "CLT-C16"}
    result = result_of(changed(ACROSS, panel), annex=annex)
    check, gamma_m = check_of(result, "member-shear"), {"EN": 1.25, "DE": 1.3}[annex]
    assert (check.action, check.resistance) == pytest.approx((1.5 * 2500 / (net * 400), 0.8 * 3.2 / gamma_m))
    assert not result.exclusions


def test_the_german_rule_takes_lvl_in_the_plane_of_its_veneers_only():
    assert splitting(head_member__material="LVL 48 P").resistance == pytest.approx(
        german(170, 400, (230, 300), 100, 96, f_t90=0.8)
    )
    on_edge = {"head_member__material": "LVL 48 P", "head_member__side": "edge"}
    assert splitting(**on_edge).source == "EN 1995-1-1 (8.4)"
    assert splitting(**on_edge, pattern__rows=1, head_member__offset=79 - 200).resistance == 0
