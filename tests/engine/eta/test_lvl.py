"""ETA-21/0670 Eq 4 and 7 divide by k_β = 1.5 cos²β + sin²β. With ρ_k 350, nothing else sets this LVL apart from C24."""

import pytest
from pytest import approx

from tests.engine.bench import joint, reasons
from tests.engine.connections.hole.test_hole import BEAM as HOLE
from tests.engine.connections.insulation.roofs import ROOF
from tests.engine.connections.test_inclined import SPLICE
from tests.engine.connections.test_jointed_beam import BEAM, MEDIUM
from tests.support import changed, check_of, result_of

LVL = {"name": "LVL", "kind": "lvl", "source": "Test declaration", "rho_k": 350, "e_mean": 11000}
LVL |= {"f_m": 44, "f_t0": 35, "f_c0": 35, "f_v": 4.2, "size_exponent": 0.12}


def result(draft, changes):
    return result_of(changed(draft, changes), materials=[LVL])


@pytest.mark.parametrize(
    ("member", "k_beta"), [({}, 1.25), ({"side": "edge"}, 1.5), ({"grain": "across", "width": 600}, 1.5)]
)
def test_an_inclined_thread_holds_less_in_lvl(member, k_beta):
    found = result(SPLICE, {"point_member": {"material": "LVL", "thickness": 120, "width": 140} | member})
    one = 0.9 / 1.3 * 13.4 * 8 * (280 - 100 * 2**0.5) / k_beta
    assert check_of(found, "shear").resistance == approx(6**0.9 * one / 2**0.5)


def test_a_screw_through_insulation_leans_in_the_face_of_its_rafter():
    in_lvl = result(ROOF, {"rafter.material": "LVL", "rafter.side": "face"})
    ratio = check_of(result(ROOF, {}), "axial", "Snow").resistance / check_of(in_lvl, "axial", "Snow").resistance
    assert ratio == approx(1.5 * 0.25 + 0.75)


@pytest.mark.parametrize(("side", "k_beta"), [(None, 1.5), ("face", 1.25)])
def test_a_beam_of_lvl_stands_on_edge_unless_it_is_laid_flat(side, k_beta):
    in_lvl = result(BEAM, {"head_member.material": "LVL", "head_member.side": side})
    plain, reduced = (check_of(each, "screws-head", MEDIUM).resistance for each in (result(BEAM, {}), in_lvl))
    assert plain / reduced == approx(k_beta)


def test_deep_lvl_is_weaker_in_bending():
    deep = result(HOLE.connection, {"member.material": "LVL", "member.depth": 600})
    assert check_of(deep, "bending").resistance == approx(0.8 / 1.2 * 44 * (300 / 600) ** 0.12)


def test_long_lvl_is_weaker_in_tension():
    beam = changed(BEAM, {"point_member.material": "LVL"})
    k_l = (3000 / beam["span"]) ** 0.06
    by_exponent, by_strength = (
        check_of(result_of(beam, materials=[material]), "stress-point", MEDIUM).utilisation
        for material in (LVL, LVL | {"size_exponent": 0, "f_t0": 35 * k_l})
    )
    assert k_l < 1
    assert by_exponent == approx(by_strength)


@pytest.mark.parametrize(("draft", "member"), [(HOLE.connection, "member"), (BEAM, "point_member")])
def test_deep_lvl_without_its_exponent_is_outside_scope(draft, member):
    deep = changed(draft, {f"{member}.material": "LVL", f"{member}.depth": 600})
    found = result_of(deep, materials=[changed(LVL, {"size_exponent": None})])
    assert "LVL has no value for s. Enter it under Materials (size_exponent)" in [
        each.reason for each in found.exclusions
    ]


def test_a_built_in_class_has_its_size_exponent():
    deep = changed(HOLE.connection, {"member.material": "LVL 48 P", "member.depth": 600})
    load = deep["loads"][0]
    k_mod = {"permanent": 0.6, "long": 0.7, "medium": 0.8, "short": 0.9}[load["duration"]]
    assert check_of(result_of(deep), "bending").resistance == approx(k_mod * 44 * 0.5**0.15 / 1.2)


def test_a_built_in_material_that_lacks_a_value_asks_for_an_own_one():
    found = result_of(changed(HOLE.connection, {"member.material": "GL75", "member.depth": 600}))
    asked = "GL75 has no value for s. Enter a material of your own that has one (size_exponent)"
    assert asked in [each.reason for each in found.exclusions]


@pytest.mark.parametrize(("material", "fit"), [("LVL 48 P", True), ("GL75", False)])
def test_beech_lvl_is_not_fit_for_service_class_3(material, fit):
    outdoors = {"service_class": 3, "predrilled": True, "screw": {"product": "simpson/TTSFS", "d": 6, "length": 100}}
    found = reasons(joint(outdoors, {"head_member.material": material, "head_member.thickness": 40}))
    assert found == ("" if fit else "GL75 has no k_mod in service class 3")
