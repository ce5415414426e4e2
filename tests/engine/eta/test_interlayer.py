from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from screwdesk.engine.ec5 import lateral
from screwdesk.engine.eta import interlayer

strengths, lengths, ropes = st.floats(8, 30), st.floats(10, 150), st.sampled_from([0, 300, 5000])
D, M_Y = 8, 20_000


@given(strengths, strengths, lengths, lengths)
def test_without_a_gap_each_mode_is_the_eurocodes(f_h1, f_h2, t_1, t_2):
    beta, gap = f_h2 / f_h1, 1e-9
    assert interlayer.mode_c(f_h1, t_1, t_2, gap, D, beta) == approx(lateral.mode_c(f_h1, t_1, D, beta, t_2 / t_1))
    assert interlayer.mode_e(f_h1, t_2, gap, D, M_Y, beta) == approx(lateral.mode_e(f_h1, t_2, D, M_Y, beta))
    assert interlayer.mode_f(f_h1, gap, D, M_Y, beta) == approx(lateral.mode_f(f_h1, D, M_Y, beta))
    as_printed = min(1, (2 + beta) / (1 + 2 * beta))  # the printed factor is the lower one from β = 1 on
    expected = as_printed * lateral.mode_d(f_h1, t_1, D, M_Y, beta)
    assert interlayer.mode_d(f_h1, t_1, gap, D, M_Y, beta) == approx(expected)


@given(strengths, st.floats(0.3, 1), lengths, lengths, ropes)
def test_without_a_gap_the_resistance_is_the_eurocodes(f_h1, beta, t_1, t_2, rope):
    found = interlayer.across_gap(f_h1, beta * f_h1, t_1, t_2, 0, D, M_Y, rope, "")
    assert found.value == approx(lateral.timber_to_timber(f_h1, beta * f_h1, t_1, t_2, D, M_Y, rope).value)


def test_the_weakest_mode_is_named():
    assert [interlayer.across_gap(20, 10, t_1, 100, 0, D, M_Y, 0, "").modes for t_1 in (5, 25, 100)] == ["a", "d", "f"]


def test_a_stiff_screw_is_in_equilibrium_across_a_gap():
    """In each member it bears one way over F/q, and beyond that half each way, which leaves a couple."""
    force = interlayer.mode_c(20, 50, 70, 30, D, 0.5)
    a_1, a_2 = force / (20 * D), force / (10 * D)
    assert force * (a_1 / 2 + 30 + a_2 / 2) == approx(20 * D * (50 - a_1) ** 2 / 4 + 10 * D * (70 - a_2) ** 2 / 4)


def test_a_screw_with_one_hinge_is_in_equilibrium_across_a_gap():
    force = interlayer.mode_d(20, 50, 30, D, M_Y, 0.5) / 1.05
    a_1, a_2 = force / (20 * D), force / (10 * D)
    assert force * (a_1 / 2 + 30 + a_2 / 2) == approx(20 * D * (50 - a_1) ** 2 / 4 + M_Y)


@given(strengths, strengths, lengths, lengths, st.floats(0, 300), ropes)
def test_a_wider_gap_never_helps(f_h1, f_h2, t_1, t_2, gap, rope):
    near, far = (interlayer.across_gap(f_h1, f_h2, t_1, t_2, each, D, M_Y, rope, "").value for each in (gap, gap + 5))
    assert 0 < far <= near


def test_across_a_wide_gap_the_screw_is_a_beam_with_two_hinges():
    assert interlayer.mode_f(15, 5000, D, M_Y, 1.2) == approx(1.15 * 2 * M_Y / 5000, rel=1e-3)
