import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from screwdesk.engine.connections.dowel_splitting.geometry import geometry
from screwdesk.engine.connections.dowel_splitting.timber import Timber
from tests.engine.bench import SDCF, fastener
from tests.engine.connections.reinforcing.support import Variants, sdcf_8_withdrawal
from tests.support import check_of

SPLICE = Variants(
    {
        "name": "Splice",
        "type": "dowel-splitting",
        "service_class": 1,
        "screw": {"product": "simpson/SDCF", "d": 8, "length": 220},
        "member": {"material": "GL24h", "width": 120, "depth": 240},
        "dowels": {
            "diameter": 16,
            "shear_planes": 2,
            "per_row": 4,
            "rows": 2,
            "a1": 90,
            "a2": 70,
            "end": 120,
            "gap": 5,
        },
        "pattern": {"rows": 2, "a2": 50},
        "loads": [{"name": "Snow", "duration": "short", "force": 10}],
    }
)


def effective(result):
    return next((figure.value for figure in result.figures if figure.id == "effective-dowels"), None)


def test_an_inner_member_by_the_clause():
    result = SPLICE.result()
    screws = check_of(result, "reinforcement")
    assert screws.action == approx(0.3 * 2 * 10_000)
    assert screws.resistance == approx(2**0.9 * 0.9 / 1.3 * sdcf_8_withdrawal(220 - 155))
    assert result.requirement("a3", "timber").provided == 120 - 8 - 5 - 4
    assert (result.verdict, effective(result)) == ("pass", 4)
    assert any("n_ef = n = 4 may be taken" in note for note in result.notes)


def test_one_dowel_in_an_outer_member():
    result = SPLICE.result({"dowels.shear_planes": 1, "dowels.per_row": 1, "dowels.rows": 1})
    screws = check_of(result, "reinforcement")
    assert (screws.action, screws.resistance) == approx((3000, 2**0.9 * 0.9 / 1.3 * sdcf_8_withdrawal(100)))
    assert effective(result) is None


@pytest.mark.parametrize(
    ("changes", "verdict"),
    [
        ({"dowels.reinforced": 3}, "pass"),
        ({"loads.0.force": 17}, "fail"),
        ({"pattern.a2": 30}, "fail"),
        ({"screw.product": "simpson/SWD"}, "outside-scope"),
    ],
)
def test_the_whole_row_counts_only_with_sound_screws_at_every_dowel(changes, verdict):
    result = SPLICE.result(changes)
    assert result.verdict == verdict
    assert effective(result) == approx(4**0.9 * (90 / (13 * 16)) ** 0.25)
    assert any("may not be taken" in note for note in result.notes)


def test_a_screw_that_hits_the_next_dowel_fails():
    changes = {"dowels.a1": 56, "dowels.gap": 33, "dowels.end": 200}
    assert SPLICE.shortfalls(changes) == {"clearance", "nearness", "dowel-a1"}
    assert SPLICE.warnings(changes) == ["The screw hits a dowel"]


@pytest.mark.parametrize(
    ("field", "value"),
    [("dowels.a1", None), ("dowels.a2", 16), ("dowels.end", 8), ("dowels.reinforced", 5), ("member.depth", 86)],
)
def test_impossible_input(field, value):
    SPLICE.assert_refused({field: value}, field)


@given(st.floats(0, 32), st.integers(1, 4))
def test_screws_within_the_gap_clear_all_dowels(gap, reinforced):
    result = SPLICE.result({"dowels.gap": gap, "dowels.reinforced": reinforced})
    assert result.requirement("clearance", "timber").provided == approx(gap + 4)
    assert result.requirement("clearance", "timber").ok


BOLTS, STEEL = {"dowels.bolts": True}, {"dowels.steel_plates": True}


@pytest.mark.parametrize(
    ("field", "least", "id", "more"),
    [
        ("dowels.a1", 80, "dowel-a1", {}),
        ("dowels.a2", 48, "dowel-a2", {}),
        ("dowels.a2", 64, "dowel-a2", BOLTS),
        ("dowels.end", 112, "dowel-end", {}),
        ("dowels.end", 80, "dowel-end", {"dowels.diameter": 10}),
        ("member.depth", 166, "dowel-edge", {}),
    ],
)
def test_the_dowels_keep_their_own_distances(field, least, id, more):
    assert id not in SPLICE.shortfalls({**more, field: least})
    assert id in SPLICE.shortfalls({**more, field: least - 0.5})


def test_the_report_says_what_bolts_and_plates_would_need():
    assert ["4 d" in SPLICE.result().conditions[0], "block shear" in SPLICE.result().conditions[1]] == [True, True]
    assert not SPLICE.result(BOLTS | STEEL).conditions


def test_the_net_section_carries_all_dowels():
    check = check_of(SPLICE.result(BOLTS | STEEL | {"dowels.slot": 10, "predrilled": True}), "member-tension")
    width = 120 - 10 - 2 * SPLICE.screw().numbers["d_i"]
    assert (check.action, check.resistance) == approx((160_000, width * (240 - 2 * 17) * 0.9 * 19.2 / 1.25))


def test_no_dowel_carries_more_than_the_timber_under_it():
    check = check_of(SPLICE.result(), "embedment")
    assert (check.action, check.resistance) == approx((20_000, 0.9 / 1.3 * 0.082 * 0.84 * 385 * 120 * 16))
    assert not SPLICE.result({"dowels.diameter": 30}).exclusions
    assert "up to 30 mm" in SPLICE.exclusions({"dowels.diameter": 31})


@pytest.mark.parametrize(
    ("changes", "block", "if_straight"),
    [
        ({}, 0.7 * 2 * (112 + 3 * 74) * 120 * 3.5, False),
        ({"dowels.shear_planes": 1}, 0.7 * 2 * (112 + 3 * 74) * 120 * 3.5, True),
        ({"dowels.slot": 10}, 0.7 * 2 * (112 + 3 * 74) * 110 * 3.5, True),
        ({"dowels.slot": 10, "dowels.a2": 100}, 1.5 * 84 * 110 * 19.2, False),
    ],
)
def test_steel_plates_can_tear_out_a_block(changes, block, if_straight):
    result = SPLICE.result(STEEL | changes)
    assert check_of(result, "block-shear").resistance == approx(0.9 / 1.3 * block)
    assert any("stay straight" in each for each in result.conditions) == if_straight


def test_the_screws_keep_their_edge_distance_from_a_slot():
    slotted = STEEL | {"dowels.slot": 10, "member.width": 200, "pattern.a2": 90}
    assert SPLICE.result(slotted).requirement("a4", "timber").provided == 40
    assert "a4" in SPLICE.shortfalls(slotted | {"pattern.rows": 1})
    SPLICE.assert_refused(slotted | {"dowels.slot": 200}, "dowels.slot")
    SPLICE.assert_refused(slotted | {"dowels.shear_planes": 1}, "dowels.shear_planes")


def test_the_dowels_are_centred_in_the_section():
    joint = SPLICE.job()
    assert Timber(joint, geometry(joint), fastener(SDCF)).net.holes == [-35, 35]


def test_the_sides_of_a_slot_are_edges_of_the_innermost_screws():
    slotted = {"member.width": 300, "dowels.steel_plates": True, "dowels.slot": 10}
    result = SPLICE.result(slotted | {"pattern": {"rows": 4, "a2": 60}})
    assert result.requirement("a4", "timber").provided == 30 - 5
