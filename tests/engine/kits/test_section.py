import pytest
from pytest import approx

from screwdesk.engine.calculation.sheet import OutsideScope
from screwdesk.engine.ec5.design_values import Situation
from screwdesk.engine.kits.section import Section, lap_section
from screwdesk.engine.parts.materials import UserMaterial
from tests.engine.bench import part, sheet

MEDIUM = Situation(1, "medium")
LVL = UserMaterial(name="LVL", kind="lvl", source="Test", rho_k=480, f_m=44, f_t0=35, f_v=4.1, size_exponent=0.12)


def section(b=60, h=200, *more, member=None):
    return Section(sheet(), member or part(), b, h, *more)


def test_shear_takes_the_cracked_gross_section():
    check = section(60, 200, (-50, 50), 8).shear("Floor", MEDIUM, 10_000)
    assert (check.action, check.resistance) == approx((1.5 * 10_000 / (0.67 * 60 * 200), 0.8 * 4 / 1.3))


def test_bending_gains_nothing_from_a_small_depth():
    check = section(60, 100).bending("Floor", MEDIUM, 1e6)
    assert (check.action, check.resistance) == approx((10, 0.8 * 24 / 1.3))


def test_tension_takes_the_net_section():
    assert section(60, 200, (-50, 0, 50), 8).tension("", MEDIUM, 1).resistance == approx(60 * 176 * 0.8 * 14.5 / 1.3)


@pytest.mark.parametrize("holes", [(-50, 50), (10, 70), (-70, -10)])
def test_the_net_modulus_is_that_of_the_strips_left(holes):
    strips = [y + 0.05 for y in (each / 10 for each in range(-1000, 1000))]
    strips = [y for y in strips if all(abs(y - hole) > 4 for hole in holes)]
    centre = sum(strips) / len(strips)
    inertia = sum(60 * 0.1 * (y - centre) ** 2 for y in strips)
    assert section(60, 200, holes, 8).modulus == approx(inertia / (100 + abs(centre)), rel=1e-6)


def test_tension_and_bending_add_up():
    both = section().tension_and_bending("", MEDIUM, 24_000, 2e6)
    assert both.utilisation == approx(2 / (0.8 * 14.5 / 1.3) + 5 / (0.8 * 24 / 1.3))
    assert section().tension_and_bending("", MEDIUM, 0, 2e6).action == approx(5)


def test_lvl_is_weaker_when_deep_or_long():
    member = part()._replace(material=LVL)
    deep = section(45, 600, member=member)
    assert deep.strength("f_m", MEDIUM) == approx(0.5**0.12 * 0.8 * 44 / 1.2)
    assert deep._replace(length=6000).strength("f_t0", MEDIUM) == approx(0.5**0.06 * 0.8 * 35 / 1.2)
    assert not deep.sheet.result().conditions
    assert deep.strength("f_t0", MEDIUM) == approx(0.8 * 35 / 1.2)
    assert "3 m" in deep.sheet.result().conditions[0]


def test_a_missing_strength_is_outside_scope():
    with pytest.raises(OutsideScope, match="f_t,0,k"):
        section(member=part("Dense softwood")).tension("", MEDIUM, 1)


@pytest.mark.parametrize(("side", "sizes", "area"), [("face", (100, 300), 70 * 292), ("edge", (300, 100), 300 * 62)])
def test_clt_counts_its_layers_along_the_member(side, sizes, area):
    assert lap_section(sheet(), part("CLT-C24", *sizes, side=side), (0,), 8, (40, 30, 30)).area == area


@pytest.mark.parametrize(
    ("b", "h", "holes", "stands"),
    [
        (60, 17, (-4, 4), True),
        (60, 16.9, (-4, 4), False),
        (1, 50, (), True),
        (0.9, 50, (), False),
        (60, 50, (90,), False),
    ],
)
def test_a_section_that_the_holes_use_up_fails_without_a_check(b, h, holes, stands):
    left = section(b, h, holes, 8)
    assert left.stands() == stands
    assert left.sheet.result().verdict == ("pass" if stands else "fail")
