"""What only some assessments cover: CLT of several classes, a board at the point, washers, and one screw."""

import pytest
from pytest import approx

from screwdesk.files.problems import InputError
from tests.engine.bench import (
    DG_T,
    END_GRAIN,
    KONSTRUX,
    MS_II,
    PULLED,
    SDCF,
    STRAP,
    TENZ,
    clt,
    joint,
    reasons,
    shortfalls,
)
from tests.support import check_of

GROUP = 6**0.9 * 0.8 / 1.3
PLATE = {"head_member": STRAP["head_member"] | {"thickness": 10}}
MIXED = {"point_member.layers": [30, 30, 40, 30, 30], "point_member.thickness": 160}
MIXED |= {"point_member.cross_material": "CLT-C16", "point_member.inner_material": "CLT-C18"}
C16, C18 = (310 / 350) ** 0.8, (320 / 350) ** 0.8


def pulled(*changes):
    return check_of(joint(PULLED, *changes), "axial").resistance / GROUP


@pytest.mark.parametrize(
    ("screw", "expected"),
    [
        (SDCF | {"length": 120}, 13.4 * 8 * (30 + 40 * C16 + 40 * C18)),
        (TENZ | {"product": "tenz/PAN"}, 11 * 8 * (35 * C16 + 40 * C18)),  # its thread lies from 55 to 130 mm
        (KONSTRUX | {"length": 155, "head": "washer"}, 11.1 * 8 * 145 * C16),
        (MS_II, 12.4 * 8 * 80 * (1.1 * 310 / 350) ** 0.8),
    ],
)
def test_withdrawal_from_clt_of_several_classes(screw, expected):
    assert pulled(PLATE, clt("point"), MIXED, {"screw": screw}) == approx(expected)


def test_embedment_takes_the_outer_layer():
    def lateral(*changes):
        return check_of(joint(clt("point"), {"rope_effect": False}, *changes), "lateral").resistance

    assert lateral({"point_member.cross_material": "CLT-C16"}) == lateral()


@pytest.mark.parametrize(("gap", "verdict"), [(None, "pass"), (5.1, "pass"), (5.2, "outside-scope")])
def test_the_gaps_of_clt_are_narrower_than_the_core(gap, verdict):
    result = joint(clt("point"), {"point_member.gap": gap})
    assert result.verdict == verdict
    assert any("narrower than 5.2 mm" in each for each in result.conditions) == (verdict == "pass")


@pytest.mark.parametrize(
    ("changes", "holds"),
    [
        ({}, True),
        ({"point_member.offset": 6}, True),
        ({"point_member.offset": 6.1}, False),
        ({"point_member.offset": -6.1}, False),
        ({"point_member.outer_layers": "across"}, False),
        ({"point_member.outer_layers": "across", "point_member.offset": 20}, True),
        ({"pattern.stagger": 13}, False),
    ],
)
def test_sihga_holds_in_the_edge_of_clt_only_across_a_layers_grain(changes, holds):
    edge = clt("point", "edge") | {"point_member.layers": [20] * 5, "pattern.rows": 1, "screw": MS_II}
    assert ("holds along its axis only within a layer" not in reasons(joint(PULLED, edge, changes))) == holds


def test_the_section_of_a_wall_counts_the_layers_along_its_edge():
    edge = clt("point", "edge") | {"pattern.rows": 1, "point_member.outer_layers": "across"}
    assert check_of(joint(edge), "member-tension").resistance == approx(300 * 20 * 14.5 * 0.8 / 1.25)


BOARD = {"point_member": {"material": "Eurostrand", "thickness": 40, "width": 200}, "head_member.thickness": 100}


def test_sihga_names_one_board_for_the_point():
    mixed_k_mod = (0.7 / 0.8) ** 0.5
    assert pulled(BOARD, {"screw": MS_II}) == approx(12.4 * 8 * 40 * (380 / 350) ** 0.8 * mixed_k_mod)
    assert joint(BOARD, {"screw": MS_II}).verdict == "pass"
    assert shortfalls(joint(BOARD, {"screw": MS_II, "head_member.thickness": 109})) == {("penetration", "point")}
    assert shortfalls(joint(BOARD, {"screw": MS_II, "pattern.a1": 95})) == {("a1", "point")}
    assert "only lie under the head" in reasons(joint(BOARD))
    assert "only lie under the head" in reasons(joint(BOARD, {"screw": MS_II, "point_member.material": "OSB/4"}))


def test_an_iso_7094_washer_only_shortens_the_penetration():
    screw = DG_T | {"head_thread_length": 50, "washer": "ISO-7094"}
    deep = {"screw": screw, "head_member.thickness": 130}
    assert pulled(deep) == approx(12.4 * 8 * (200 - 130 - 3))
    assert pulled(deep, {"head_member.thickness": 100}) == approx(31.5 * 15.7**2)
    assert "washer" in reasons(joint(deep, {"service_class": 3}))
    with pytest.raises(InputError, match="has no washer"):
        joint({"screw": MS_II | {"washer": "ISO-7094"}})


@pytest.mark.parametrize(("diameter", "counts"), [(18, 18), (30, 20)])
def test_a_tenz_washer_counts_up_to_2_5_d(diameter, counts):
    washer = {"washer": "TENZ", "washer_diameter": diameter, "washer_thickness": 3}
    assert pulled({"screw": TENZ | washer}) == approx(10 * counts**2)


@pytest.mark.parametrize(
    ("changes", "allowed"),
    [
        ({}, True),
        ({"on_beam": False}, False),
        ({"screw": TENZ}, False),
        ({"screw": MS_II}, False),
        (STRAP, False),
        (END_GRAIN, False),
    ],
)
def test_one_screw_for_a_batten_on_a_beam(changes, allowed):
    result = joint({"pattern": {"per_row": 1, "rows": 1}, "on_beam": True, "loads.0.shear": 1}, changes)
    assert result.verdict == ("pass" if allowed else "outside-scope")
    assert any("at least two screws in all" in each for each in result.conditions) == allowed


@pytest.mark.parametrize(
    ("changes", "ruled_out"),
    [
        ({}, True),
        ({"head_member.thickness": 100}, False),
        ({"screw": MS_II}, False),
        ({"head_member.material": "OSB/3"}, False),
    ],
)
def test_less_than_40_mm_of_thread_may_not_fix_a_rafter(changes, ruled_out):
    result = joint({"head_member.thickness": 101}, changes)
    assert any("may not fix a rafter" in each for each in result.conditions) == ruled_out
