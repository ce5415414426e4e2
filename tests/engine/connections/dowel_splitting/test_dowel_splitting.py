import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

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
    assert SPLICE.shortfalls(changes) == {"clearance", "nearness"}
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
