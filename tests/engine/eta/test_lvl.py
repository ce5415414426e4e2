"""ETA-21/0670 Eq 4 and 7 divide by k_β = 1.5 cos²β + sin²β. With ρ_k 350, nothing else sets this LVL apart from C24."""

import pytest
from pytest import approx

from tests.engine.connections.hole.test_hole import BEAM as HOLE
from tests.engine.connections.insulation.roofs import ROOF
from tests.engine.connections.test_inclined import SPLICE
from tests.engine.connections.test_jointed_beam import BEAM, MEDIUM
from tests.support import changed, check_of, result_of

LVL = {"name": "LVL", "kind": "lvl", "source": "Test declaration", "rho_k": 350, "e_mean": 11000}
LVL |= {"f_m": 44, "f_t0": 35, "f_c0": 35, "f_v": 4.2}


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


@pytest.mark.parametrize(("draft", "member"), [(HOLE.connection, "member"), (BEAM, "point_member")])
def test_deep_lvl_in_bending_is_told_of_its_size_effect(draft, member):
    def told(material, depth):
        notes = result(draft, {f"{member}.material": material, f"{member}.depth": depth}).notes
        return any("k_h" in note for note in notes)

    assert (told("LVL", 500), told("LVL", 300), told("GL24h", 500)) == (True, False, False)
