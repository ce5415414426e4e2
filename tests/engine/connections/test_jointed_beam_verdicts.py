"""Creep, the first screw and the supports of a jointed beam, against calculations written out here."""

from math import pi, sqrt

import numpy as np
import pytest
from pytest import approx

from screwdesk.engine.connections.jointed_beam.geometry import geometry
from screwdesk.engine.connections.jointed_beam.strength import Stress
from screwdesk.engine.ec5.stability import tipping_factor
from tests.engine.bench import working
from tests.engine.connections.test_jointed_beam import (
    BEAM,
    DESIGN,
    K_SER,
    MEDIUM,
    MOMENT,
    Q_D,
    SHEAR,
    THREE,
    X_PLUS,
    by_annex_b,
    result,
)
from tests.support import changed, check_of, pocket_calculator, printed_steps, project_of, result_of

FLANGE = {"material": "GL28h", "width": 200, "depth": 100}
ROOF = changed(
    THREE,
    {
        "service_class": 2,
        "screw": X_PLUS,
        "span": 4000,
        "overhang": 150,
        "head_member": FLANGE,
        "point_member": {"material": "C16", "width": 140, "depth": 240},
        "bottom_member": FLANGE,
        "pattern": {"rows": 2, "a1": 100, "a2": 40, "start": 50},
    },
)


def roof(dead, snow):
    loads = [{"name": f"Dead {n}", "duration": "permanent", "line_load": q} for n, q in enumerate(dead)]
    variable = {"duration": "medium", "psi0": 0.7, "psi2": 0}
    return result(
        {"loads": loads + [{"name": f"Snow {n}", "line_load": q, **variable} for n, q in enumerate(snow)]}, ROOF
    )


def stress(found):
    return check_of(found, "stress-point", MEDIUM).utilisation


def test_splitting_a_load_into_lines_changes_nothing():
    whole, split = roof([9.5], [8.1]), roof([4.9, 4.6], [5, 3.1])
    assert [each.utilisation for each in split.checks] == approx([each.utilisation for each in whole.checks])
    assert stress(split) == approx(1.17, abs=0.005)


def test_snow_that_outgrows_the_dead_load_does_not_take_its_creep_away():
    even = stress(roof([9], [8.1]))  # 1.35 · 9 = 1.5 · 8.1
    assert stress(roof([9], [8.3])) == approx(even)
    assert stress(roof([9], [20])) > even


@pytest.mark.parametrize(("start", "bare"), [(60, 0), (75, 0), (76, 1), (225, 150)])
def test_a_first_screw_far_from_the_support(start, bare):
    s = 75 / (1 - 4 * bare / 5000)
    gamma, a_1, _, stiffness = by_annex_b(2 / 3 * K_SER, s=s)
    found = result({"pattern.start": start})
    force = gamma * 11000 * 14000 * a_1 * 75 * SHEAR / stiffness * (1 + 12 * bare / 5000)
    assert check_of(found, "screws-head", MEDIUM).action == approx(force)
    assert check_of(found, "deflection-instant").action == approx(5 * 3.2 * 5000**4 / (384 * by_annex_b(K_SER, s=s)[3]))


@pytest.mark.parametrize("start", [75, 150, 250])
def test_the_correction_covers_a_spring_at_each_screw(start):
    """The unknowns are the forces in the springs of one half; the parts share the curvature."""
    x = np.arange(start, 2500, 150.0)
    own, axial = 11000 * 140 * (100**3 + 200**3) / 12, (1 / 14000 + 1 / 28000) / 11000
    flexibility = (axial + 150**2 / own) * (2500 - np.maximum.outer(x, x)) + np.eye(len(x)) / (2 * 2 / 3 * K_SER)
    area = Q_D / 2 * (5000 * (2500**2 - x**2) / 2 - (2500**3 - x**3) / 3)
    largest = np.linalg.solve(flexibility, 150 * area / own).max() / 2
    assert largest <= check_of(result({"pattern.start": start}), "screws-head", MEDIUM).action <= 1.5 * largest


@pytest.mark.parametrize("start", [1325, 2000])
def test_screws_only_in_the_middle_join_nothing(start):
    found = result({"pattern.start": start})
    assert not check_of(found, "screws-head", MEDIUM).ok
    assert check_of(found, "screws-head", MEDIUM).action == 0


@pytest.mark.parametrize(
    ("bearing", "overhang", "length"), [(100, 100, 160), (100, 60, 140), (100, 20, 100), (20, 100, 60)]
)
def test_the_bearing(bearing, overhang, length):
    check = check_of(result({"bearing": bearing, "overhang": overhang}, THREE), "bearing", MEDIUM)
    assert (check.action, check.resistance) == approx((SHEAR / (160 * length), 0.8 * 2.5 / 1.25))


@pytest.mark.parametrize(("free", "l_ef"), [(500, 1100), (3000, 3600), (5000, 5100)])
def test_lateral_buckling(free, l_ef):
    """Parts 35 mm wide, with a quarter of the screws, have the γ of BEAM."""
    narrow = {"head_member.width": 35, "point_member.width": 35, "pattern": {"rows": 1, "a1": 300, "start": 150}}
    e_05, e = 0.67 * 11000, 11000 / 1.18
    torsion = (300 - 2 * 0.63 * 35) * 35**3 / 3
    m_crit = pi * sqrt(e_05 * 300 * 35**3 / 12 * e_05 / 16 * torsion) / l_ef
    _, _, a_2, stiffness = by_annex_b(2 / 3 * K_SER / 1.36, e)
    modulus = stiffness / 4 / (e * (a_2 + 100))
    slenderness = sqrt(24 * modulus / m_crit)
    k_crit = min(1, 1.56 - 0.75 * slenderness) if slenderness <= 1.4 else slenderness**-2
    check = check_of(result({"restraint_spacing": free, **narrow}), "lateral-buckling", MEDIUM)
    assert (check.action, check.resistance) == approx((MOMENT, k_crit * DESIGN * 24 * modulus))


def test_each_branch_of_k_crit():
    assert [tipping_factor(each) for each in (0.7, 1, 1.4, 1.41)] == approx([1, 0.81, 0.51, 1.41**-2])


def test_the_working_of_the_supports_can_be_followed():
    draft = changed(BEAM, {"bearing": 100, "restraint_spacing": 2500, "pattern.start": 200})
    for step, printed in printed_steps(result_of(draft, traced=True)):
        assert pocket_calculator(printed) == approx(step, rel=5e-3, abs=1e-3)


def test_what_is_not_given_is_a_condition():
    open_ends = set(result({}).conditions) - set(result({"bearing": 100, "restraint_spacing": 500}).conditions)
    assert sorted(("bearings" in each, "sideways" in each) for each in open_ends) == [(False, True), (True, False)]


@pytest.mark.parametrize("role", ["head", "point"])
def test_a_part_too_wide_to_act(role):
    assert [result({f"{role}_member.width": b}).requirement("acting-width", role).ok for b in (640, 641)] == [
        True,
        False,
    ]


def test_screwdesks_limits_on_the_row():
    found = result({"pattern.a1": 200})
    assert found.requirement("first-screw", "screws").required == 5000 / 20
    assert found.requirement("row", "screws").required == 3
    assert found.requirement("a1", "point").provided == approx(200 / sqrt(2))


def test_the_first_screw_stands_half_a_spacing_from_the_support():
    assert geometry(*project_of(changed(BEAM, {"pattern.a1": 300, "overhang": 400})).connections).start == 150


@pytest.mark.parametrize(("middle", "loaded"), [(290, 150), (320, 160)])
def test_a_screw_at_the_quarter_point_takes_half_the_shear_over_the_wider_spacing(middle, loaded):
    gamma, a_1, _, stiffness = by_annex_b(2 / 3 * K_SER, s=(0.75 * 150 + 0.25 * middle) / 2)
    check = check_of(result({"pattern.a1_middle": middle, "pattern.start": 75}), "screws-head", MEDIUM)
    assert check.action == approx(gamma * 11000 * 14000 * a_1 * loaded / 2 * SHEAR / stiffness)


def test_a_first_screw_within_half_a_spacing_gains_nothing():
    near, at_half = (check_of(result({"pattern.start": each}), "screws-head", MEDIUM).action for each in (70, 75))
    assert near == at_half


def test_frances_crack_factor_goes_by_the_depth_of_a_part():
    french = result_of(changed(BEAM, {"head_member.depth": 160}), annex="FR")
    assert check_of(french, "shear", MEDIUM).resistance == approx(0.67 * DESIGN * 4)


def test_a_part_is_numbered_from_the_top_and_pressed_there():
    printed = working(check_of(result_of(BEAM, traced=True), "stress-head", MEDIUM).utilisation)
    assert {digit for symbol in printed if symbol.startswith("σ") for digit in "-123" if digit in symbol} == {"1"}
    assert (Stress(2, 5, True).faces, Stress(2, 5, False).faces) == ((-3, 7), (-7, 3))


def test_each_part_has_its_own_arm_in_the_working():
    printed = working(check_of(result_of(THREE, traced=True), "deflection-instant").action)
    assert {symbol.split(",")[0] for symbol in printed if symbol.startswith("z_")} == {"z_1", "z_2", "z_3"}
