import pytest
from pytest import approx

from tests.engine.connections.insulation.roofs import ROOF, run
from tests.support import check_of

DOUBLE_THREAD = {"product": "sihga/DG-T", "d": 8, "length": 400, "thread_length": 100}


@pytest.mark.parametrize(("under_head", "counts"), [(31, False), (32, True)])
def test_a_head_value_that_includes_its_thread_needs_4_d_of_it(under_head, counts):
    changes = {"screw": DOUBLE_THREAD | {"head_thread_length": under_head}, "insulation.sigma_10": 0.12}
    result = run(ROOF, changes | {"insulation.thickness": 200})
    if counts:
        assert check_of(result, "axial", "Snow").resistance == approx(0.8 / 1.3 * 31.5 * 15.7**2)
    else:  # nor does so short a thread hold by itself
        assert result.verdict == "outside-scope"


@pytest.mark.parametrize(("screw", "told"), [(ROOF["screw"], True), (DOUBLE_THREAD, False)])
def test_a_smaller_deduction_than_the_battens_is_explained(screw, told):
    assert any("loses the whole 8 mm" in note for note in run(ROOF, {"screw": screw}).notes) == told
