"""The cautions on a user's own catalogue, for a screw of d = 8 mm."""

import pytest

from screwdesk.engine.parts.plausibility import doubts
from tests.engine.bench import SDCF, fastener

RULES = fastener(SDCF).rules


def cautions(rules=RULES, **numbers):
    return list(doubts({"d": 8, **numbers}, "SDCF", rules))


def around(least, most):
    """Just outside, just inside, just inside and just outside."""
    return least * 0.999, least * 1.001, most * 0.999, most * 1.001


def with_rule(name, **values):
    if name == "axial_spacings":
        return RULES.model_copy(update={name: (RULES.axial_spacings[0].model_copy(update=values),)})
    return RULES.model_copy(update={name: getattr(RULES, name).model_copy(update=values)})


@pytest.mark.parametrize(
    ("key", "least", "most"),
    [
        ("d_i", 3.6, 7.2),
        ("d_s", 4, 8.8),
        ("d_h", 8, 32),
        ("head_height", 1.2, 16),
        ("head_angle", 40, 130),
        ("m_y", 30 * 8**2.6, 250 * 8**2.6),
        ("f_u", 250, 1400),
        ("f_y", 250, 1500),
        ("f_ax", 5, 25),
        ("f_ax_edge", 10, 70),
        ("f_head", 5, 35),
        ("f_tens", 6400, 57_600),
        ("f_tor", 5.12, 81.92),
        ("pull_out", 400, 6400),
        ("pull_out_depth", 1.6, 24),
        ("slip_per_area", 3, 40),
        ("d_w", 12, 48),
        ("t_w", 0.8, 16),
    ],
)
def test_the_usual_values_of_a_screw(key, least, most):
    assert [len(cautions(**{key: each})) for each in around(least, most)] == [1, 0, 0, 1]


@pytest.mark.parametrize(
    ("rule", "key", "least", "most"),
    [
        ("head", "thick_panel", 5, 35),
        ("clt", "face_density_factor", 0.8, 1.3),
        ("clt", "edge_gain_at_45", 0.8, 1.6),
        ("compression", "modulus", 150_000, 230_000),
        ("axial_spacings", "end", 1.5, 25),
    ],
)
def test_the_usual_values_of_a_rule(rule, key, least, most):
    assert [len(cautions(with_rule(rule, **{key: each}))) for each in around(least, most)] == [1, 0, 0, 1]


def test_a_table_of_thicknesses_is_judged_by_its_least():
    tables = ({0: each, 12: 300} for each in around(12, 200))
    assert [len(cautions(with_rule("thickness", from_diameter=each))) for each in tables] == [1, 0, 0, 1]


@pytest.mark.parametrize(
    ("key", "value", "slip"),
    [
        ("m_y", 20, "in Nm, and would be 20000 Nmm"),
        ("f_tens", 55, "a thousand times as large, and would be 55."),
        ("d_i", 0.52, "and it is 5.2."),
        ("d_i", 52, "and it is 5.2."),
        ("d_i", 0.052, "and it is 5.2."),
        ("d_i", 520, "and it is 5.2."),
        ("d_i", 5200, "and it is 5.2."),
        ("d_i", 12, "another row or column"),
        *(("f_ax", each, "DIN 1052") for each in (60, 70, 80, 100)),
    ],
)
def test_the_likely_slip_is_named(key, value, slip):
    (caution,) = cautions(**{key: value})
    assert slip in caution


def test_a_spacing_in_mm_is_taken_for_one():
    (caution,) = cautions(with_rule("axial_spacings", a1=56))
    assert "likely in mm" in caution


def test_the_modulus_is_not_held_against_a_screw_that_is_never_pushed():
    assert not list(doubts({"d": 8}, "SWW", with_rule("compression", modulus=210)))
