"""Expected values are written out from Eurocode 5 Annex B, or come from beam theory and equilibrium."""

from math import pi, sqrt

import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from screwdesk.engine.connections import calculate, connection_type
from screwdesk.engine.ec5 import jointed_beam as annex_b
from screwdesk.engine.views.drawing import Caption, Chart
from screwdesk.files.problems import InputError
from tests.support import changed, check_of, project_of, result_of

BEAM = {
    "name": "Beam",
    "type": "jointed-beam",
    "service_class": 1,
    "screw": {"product": "simpson/SWD", "d": 8, "length": 275},  # threads of 99 and 107 mm
    "span": 5000,
    "overhang": 100,
    "inclination": 45,
    "head_member": {"material": "C24", "width": 140, "depth": 100},
    "point_member": {"material": "C24", "width": 140, "depth": 200},
    "pattern": {"rows": 2, "a1": 150, "a2": 60},
    "deflection": {"instant": 300, "final": 200},
    "loads": [
        {"name": "Dead", "duration": "permanent", "line_load": 1.2},
        {"name": "Floor", "duration": "medium", "line_load": 2, "psi2": 0.3},
    ],
}
THREE = changed(BEAM, {"parts": 3, "bottom_member": {"material": "GL24h", "width": 160, "depth": 100}})
UPRIGHT = changed(BEAM, {"inclination": 90, "screw.length": 190})  # threads from 8 to 79.5 mm and from 110 to 190 mm
X_PLUS = {"product": "sihga/X+", "d": 8, "length": 295}
MEDIUM, Q_D, DESIGN = "Medium combination", 1.35 * 1.2 + 1.5 * 2, 0.8 / 1.3
K_SER = 25 * 8 / (1 / 99 + 1 / 107) * 0.5
SHEAR, MOMENT = Q_D * 5000 / 2, Q_D * 5000**2 / 8


def result(changes, base=BEAM):
    return result_of(changed(base, changes))


def figures(changes, base=BEAM):
    return {each.id: each.value for each in result(changes, base).figures}


def drawing(changes, base=BEAM):
    project = project_of(changed(base, changes))
    return connection_type("jointed-beam").draw(
        project.connections[0], calculate(*project.connections, project.factors)
    )


def by_annex_b(k, e=11000, s=75):
    """γ₁, a₁, a₂ and (EI)_ef of the two parts of BEAM."""
    gamma = 1 / (1 + pi**2 * e * 14000 * s / (k * 5000**2))
    a_2 = gamma * 14000 * 300 / (2 * (gamma * 14000 + 28000))
    a_1 = 150 - a_2
    return gamma, a_1, a_2, e * (140 * (100**3 + 200**3) / 12 + gamma * 14000 * a_1**2 + 28000 * a_2**2)


def test_the_force_on_a_screw():
    gamma, a_1, _, stiffness = by_annex_b(2 / 3 * K_SER)
    check = check_of(result({}), "screws-head", MEDIUM)
    assert result({}).verdict == "pass"
    assert check.action == approx(gamma * 11000 * 14000 * a_1 * 75 * SHEAR / stiffness)
    n = 2 * 16  # at 75, 225, … 2325 mm; the next would lean too near its mirror image
    assert check.resistance == approx(n**0.9 / n * DESIGN * 13.1 * 8 * 99 / sqrt(2))
    assert connection_type("jointed-beam").count(*project_of(BEAM).connections) == 2 * n


def test_stresses_and_shear_after_creep():
    e = 11000 / (1 + 0.3 * 0.6)
    gamma, a_1, a_2, stiffness = by_annex_b(2 / 3 * K_SER / (1 + 0.3 * 1.2), e)
    found, per_mm = result({}), e * MOMENT / stiffness
    top = (gamma * a_1 * per_mm / (DESIGN * 21)) ** 2 + 50 * per_mm / (DESIGN * 24)
    assert check_of(found, "stress-head", MEDIUM).utilisation == approx(top)
    main = a_2 * per_mm / (DESIGN * 14.5) + 100 * per_mm / (DESIGN * 24)
    assert check_of(found, "stress-point", MEDIUM).utilisation == approx(main)
    shear = check_of(found, "shear", MEDIUM)
    assert (shear.action, shear.resistance) == approx(
        (0.5 * e * (100 + a_2) ** 2 * SHEAR / stiffness, 0.67 * DESIGN * 4)
    )


def test_deflection_at_first_and_after_creep():
    first, last = by_annex_b(K_SER)[3], by_annex_b(K_SER / 2.2, 11000 / 1.6)[3]
    instant, final = (check_of(result({}), f"deflection-{when}") for when in ("instant", "final"))
    assert (instant.action, instant.resistance) == approx((5 * 3.2 * 5000**4 / (384 * first), 5000 / 300))
    assert (final.action, final.resistance) == approx((5 * 5000**4 / 384 * (1.8 / last + 1.4 / first), 25))


def test_without_a_connection_the_parts_bend_alone():
    changes = {"screw.length": 130}  # it ends within the top part
    assert figures(changes)["stiffness-instant"] == approx(11000 * 140 * (100**3 + 200**3) / 12)
    assert not check_of(result(changes), "screws-head", MEDIUM).ok


def test_with_a_rigid_connection_the_beam_is_solid():
    """So many screws that they could not be built, and then the limit itself."""
    found = figures({"pattern": {"rows": 100, "a1": 0.1, "a2": 1}})
    assert found["stiffness-instant"] == approx(11000 * 140 * 300**3 / 12, rel=1e-4)
    assert found["stress-point-lower-instant"] == approx(MOMENT / (140 * 300**2 / 6), rel=1e-4)
    solid = annex_b.section([annex_b.Layer(11000, 140, depth, 1) for depth in (60, 170, 70)])
    assert solid.stiffness == approx(11000 * 140 * 300**3 / 12)
    assert annex_b.shear_stress(solid, 1, 1000, "") == approx(1.5 * 1000 / (140 * 300))
    joint = annex_b.fastener_force(solid.layers[0], solid.arms[0], 1, 1000, solid.stiffness)
    assert joint == approx(1000 * 140 * 60 * 120 / (140 * 300**3 / 12))


@given(*[st.floats(30, 300)] * 3, st.floats(0, 1), st.floats(0, 1))
def test_shear_follows_from_the_normal_stresses(h_1, h_2, h_3, gamma_1, gamma_3):
    """The largest shear flow is the largest sum of the normal forces above any level."""
    layers = [annex_b.Layer(11000, 100, h, gamma) for h, gamma in ((h_1, gamma_1), (h_2, 1), (h_3, gamma_3))]
    beam, flow = annex_b.section(layers), 0
    for place, (layer, side) in enumerate(zip(layers, (1, -1, -1), strict=True)):
        flows = [flow]
        for slice_ in range(200):
            height = side * layer.gamma * beam.arms[place] + layer.h * (0.5 - (slice_ + 0.5) / 200)
            flow += layer.e * height * layer.h / 200 / beam.stiffness
            flows.append(flow)
        assert annex_b.shear_stress(beam, place, 1, "") == approx(max(flows), rel=1e-3)


@given(st.integers(60, 180), st.integers(60, 180), st.integers(100, 600))
def test_the_plotted_stresses_are_in_equilibrium(top, bottom, a1):
    found = figures({"head_member.depth": top, "bottom_member.depth": bottom, "pattern.a1": a1}, THREE)
    for state in ("instant", "final"):
        force = moment = level = 0
        for role, b, h in (("head", 140, top), ("point", 140, 200), ("bottom", 160, bottom)):
            upper, lower = (found[f"stress-{role}-{face}-{state}"] for face in ("upper", "lower"))
            force += (upper + lower) / 2 * b * h
            moment += (upper + lower) / 2 * b * h * (level + h / 2) + (lower - upper) / 2 * b * h**2 / 6
            level += h
        assert (force, moment) == approx((0, MOMENT), abs=1e-3)


@pytest.mark.parametrize(
    ("changes", "base", "k_ser"),
    [
        ({}, BEAM, K_SER),
        ({}, UPRIGHT, 420**1.5 * 8 / 23),
        ({"screw": X_PLUS}, BEAM, 234 * (420 * 8) ** 0.2 / ((100 * 2**0.5) ** -0.4 + (295 - 100 * 2**0.5) ** -0.4)),
        (
            {"screw": {"product": "eurotec/KonstruX", "d": 8, "length": 295}},
            BEAM,
            0.5 * 780 * 8**0.2 / ((100 * 2**0.5 - 7.4) ** -0.4 + (295 - 100 * 2**0.5) ** -0.4),
        ),
    ],
)
def test_each_makers_slip_modulus(changes, base, k_ser):
    assert figures(changes, base)["k-ser-head"] == approx(k_ser)


def test_sihga_lets_all_inclined_screws_act():
    assert check_of(result({"screw": X_PLUS}), "screws-head", MEDIUM).resistance == approx(DESIGN * 12 * 8 * 100)


def test_upright_screws_work_in_shear():
    mode_f, rope = 1.15 * sqrt(2 * 26800 * 0.082 * 350 * 8**-0.3 * 8), 13.1 * 8 * 71.5 / 4
    for changes, expected in (
        ({}, mode_f + rope),
        ({"rope_effect": False}, mode_f),
        ({"pattern.a1": 80}, (mode_f + rope) * 31**0.85 / 31),  # a₁ = 10 d; screws at 40, 120, … 2440 mm
    ):
        assert check_of(result(changes, UPRIGHT), "screws-head", MEDIUM).resistance == approx(DESIGN * expected)


@pytest.mark.parametrize(("wide", "loaded"), [(250, 150), (450, 225)])
def test_a_wider_spacing_in_the_middle(wide, loaded):
    gamma, a_1, _, stiffness = by_annex_b(2 / 3 * K_SER, s=(0.75 * 150 + 0.25 * wide) / 2)
    check = check_of(result({"pattern.a1_middle": wide}), "screws-head", MEDIUM)
    assert check.action == approx(gamma * 11000 * 14000 * a_1 * loaded / 2 * SHEAR / stiffness)


def test_each_duration_has_its_worst_combination():
    snow = {"name": "Snow", "duration": "short", "line_load": 1.5, "psi0": 0.5, "psi2": 0}
    found = result({"loads": [*changed(BEAM, {"loads.1.psi0": 0.7})["loads"], snow]})
    forces = {check.load: check.action for check in found.checks if check.id == "screws-head"}
    loads = (1.35 * 1.2, Q_D, 1.35 * 1.2 + 1.5 * max(2 + 0.5 * 1.5, 1.5 + 0.7 * 2))
    assert [force / forces[MEDIUM] * Q_D for force in forces.values()] == approx(loads)


def test_holes_weaken_the_parts():
    whole, drilled = (check_of(result({"predrilled": flag}), "stress-point", MEDIUM) for flag in (False, True))
    assert drilled.utilisation == approx(whole.utilisation * 140 / (140 - 2 * 5.4))
    assert not check_of(result({"predrilled": True, "pattern.rows": 30}), "stress-point", MEDIUM).ok


def test_lvl_has_no_crack_factor_and_needs_its_values():
    lvl = {"name": "LVL", "kind": "lvl", "source": "Test declaration", "rho_k": 400, "e_mean": 11000}
    draft = changed(BEAM, {"point_member.material": "LVL", "head_member.material": "LVL"})
    assert "f_m" in result_of(draft, materials=[lvl]).exclusions[0].reason
    found = result_of(draft, materials=[lvl | {"f_m": 44, "f_t0": 35, "f_c0": 35, "f_v": 4.2, "size_exponent": 0.12}])
    assert check_of(found, "shear", MEDIUM).resistance == approx(0.8 * 4.2 / 1.2)


def test_too_much_load_fails():
    assert result({"loads.1.line_load": 3}).verdict == "fail"


@pytest.mark.parametrize(
    ("changes", "base", "id", "member"),
    [
        ({"pattern.a1_middle": 601}, BEAM, "a1-middle", "screws"),
        ({"pattern.start": 251}, BEAM, "first-screw", "screws"),
        ({"pattern.a1": 1500}, BEAM, "row", "screws"),
        ({"pattern.start": 0, "overhang": 105}, BEAM, "head-cover", "head"),
        ({"pattern.start": 19}, UPRIGHT, "a3", "point"),
        ({"pattern.a1": 95}, UPRIGHT, "a1", "head"),
        ({"point_member.depth": 90}, BEAM, "tip-cover", "point"),
        ({"point_member.depth": 180}, THREE, "between-tips", "point"),
    ],
)
def test_detailing_that_falls_short(changes, base, id, member):
    assert not result(changes, base).requirement(id, member).ok


def test_the_first_screw_keeps_its_end_distance():
    assert figures({"overhang": 0}, UPRIGHT)["first-screw"] == 15 * 8
    assert result({"overhang": 0}, THREE).requirement("a3", "point").ok


@pytest.mark.parametrize(
    ("screw", "source"),
    [
        ({"product": "simpson/SDCF", "d": 8, "length": 280}, "ETA-21/0670 B.9"),
        ({"product": "tenz/WAF", "d": 8, "length": 280, "thread_length": 100}, "ETA-20/0421"),
        ({"product": "sihga/MS-II", "d": 8, "length": 280, "thread_length": 100}, "ETA-20/0558"),
    ],
)
def test_outside_scope(screw, source):
    assert result({"screw": screw}).exclusions[0].source.startswith(source)
    assert len(drawing({"screw": screw})) >= 2


@pytest.mark.parametrize(
    ("changes", "field"),
    [
        ({"inclination": 60}, "inclination"),
        ({"parts": 3}, "bottom_member"),
        ({"loads.1.psi2": None}, "psi2"),
        ({"loads.0.psi2": 0.5}, "psi2"),
        ({"pattern.a1_middle": 100}, "a1_middle"),
    ],
)
def test_impossible_input_is_refused_at_its_field(changes, field):
    with pytest.raises(InputError, match=field):
        project_of(changed(BEAM, changes))


def test_the_sketch_plots_the_stresses_and_names_the_faults():
    _, _, a_2, stiffness = by_annex_b(2 / 3 * K_SER)
    chart = drawing({})[-1]
    assert isinstance(chart, Chart)
    assert chart.curves[0].points[-2] == approx((11000 * (a_2 + 100) * MOMENT / stiffness, 0))
    warnings = [each.text for each in drawing({"point_member.depth": 180}, THREE)[0].items if isinstance(each, Caption)]
    assert "The screws reach past each other" in warnings


def test_the_site_is_told_which_way_the_screws_point():
    words = [connection_type("jointed-beam").angles(*project_of(each).connections) for each in (UPRIGHT, BEAM, THREE)]
    assert [("midspan" in each, "support" in each) for each in words] == [(False, False), (True, False), (True, True)]


def test_a_lone_screw_is_drawn_without_a_spacing():
    def spacings(changes):
        return [item.along for item in drawing(changes)[0].items if getattr(item, "field", "") == "pattern.a1"]

    assert len(set(spacings({}))) == 2  # square to the screws, and along the beam
    assert not spacings({"pattern.a1": 2000})
