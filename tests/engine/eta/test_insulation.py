import math

import pytest
from hypothesis import assume, given
from hypothesis import strategies as st
from pytest import approx

from screwdesk.engine.calculation.sheet import OutsideScope
from screwdesk.engine.eta.insulation import free_buckling, in_compression_screw, in_tension_screw
from screwdesk.engine.parts.screws import ScrewChoice
from tests.engine.bench import KONSTRUX, fastener, sheet
from tests.support import LIBRARY

angles, loads = st.floats(30, 90), st.floats(-5, 5)


def test_a_known_pair():
    assert in_compression_screw(1, 2, 60, 50) == approx(-2.183, abs=5e-4)
    assert in_tension_screw(1, 2, 60, 50) == approx(-0.143, abs=5e-4)


@given(st.floats(100, 1750), loads, loads, angles, angles)
def test_a_pair_is_in_equilibrium_with_its_loads(span, along, normal, alpha_1, alpha_2):
    assume(alpha_1 + alpha_2 < 179.9)
    f_c, f_t = (
        force(span * along, span * normal, alpha_1, alpha_2) for force in (in_compression_screw, in_tension_screw)
    )
    a_1, a_2 = math.radians(alpha_1), math.radians(alpha_2)
    # A screw in tension pulls the batten towards its tip: the one down the slope, the other up, and both inwards.
    assert span * along + f_c * math.cos(a_1) - f_t * math.cos(a_2) == approx(0, abs=1e-6)
    assert span * normal + f_c * math.sin(a_1) + f_t * math.sin(a_2) == approx(0, abs=1e-6)


@pytest.mark.parametrize("product", ["simpson/SDCF", "eurotec/KonstruX"])
def test_the_buckling_tables_follow_a_pinned_column(product):
    """A mistyped load would leave the smooth curve: load · l² grows slowly towards Euler's value."""
    rule = LIBRARY.screw(ScrewChoice(product=product, d=8, length=220)).assessment.rules.insulation.alternating
    for column in rule.buckling:
        euler = [load * (length + 20 - rule.added_length) ** 2 for length, load in column.loads.items()]
        assert [each / euler[index] for index, each in enumerate(euler[1:])] == approx(
            [1.025] * len(euler[1:]), abs=0.05
        )


def test_a_buckling_table_is_read_at_its_next_longer_row_up_to_its_end():
    """ETA-11/0024 Annex D, entered with 20 mm more: 4.28 kN at 120 mm, 3.27 at 140 and 0.42 at 420."""
    driven = fastener(KONSTRUX, on=sheet(gamma_m1=1.25))
    rule = driven.rules.insulation.alternating
    found = [free_buckling(driven, rule, free) for free in (100, 100.1, 400)]
    assert found == approx([4280 / 1.25, 3270 / 1.25, 420 / 1.25])
    with pytest.raises(OutsideScope, match="ends at 400 mm"):
        free_buckling(driven, rule, 400.1)
