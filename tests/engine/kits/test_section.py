import pytest
from pytest import approx

from screwdesk.engine.calculation.sheet import OutsideScope
from screwdesk.engine.ec5.bearing import BEARING
from screwdesk.engine.ec5.design_values import Situation
from screwdesk.engine.kits.contact import contact
from screwdesk.engine.kits.lines import Line, LinePattern
from screwdesk.engine.kits.panels.out_of_plane import Strip
from screwdesk.engine.kits.panels.section import Cut
from screwdesk.engine.kits.section import Section, lap_section
from screwdesk.engine.parts.materials import UserMaterial
from tests.engine.bench import SWW, fastener, material, part, sheet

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


@pytest.mark.parametrize(("b", "left"), [(0.5, 0.5), (-3, 0)])
def test_the_timber_left_is_never_negative(b, left):
    used_up = section(b, 50)
    assert not used_up.stands()
    assert [each.provided for each in used_up.sheet.result().detailing] == [left]


def test_contact_is_square_to_the_grain_unless_an_angle_is_given():
    check = contact(section(), "", MEDIUM, 1, 6000, 1.5)
    assert (check.resistance, check.source) == (approx(1.5 * 6000 * 0.8 * 2.5 / 1.3), BEARING)


def test_a_strip_of_uneven_layers_is_stressed_most_in_the_thinner():
    """Layers from 0 to 40 mm and from 60 to 80 mm have their axis at 110/3 mm."""
    axis = (40 * 20 + 20 * 70) / 60
    inertia = (40**3 + 20**3) / 12 + 40 * (axis - 20) ** 2 + 20 * (70 - axis) ** 2
    assert Strip(sheet(), part("CLT-C24", 80, layers=(40, 20, 20)), 100).modulus == approx(100 * inertia / (80 - axis))


def test_a_cut_through_clt_takes_the_weakest_of_its_layers():
    driven = fastener(SWW)
    panel = part("CLT-C24", 100, layers=(20,) * 5, inner_material=material("CLT-C16"), outer_across=True)
    cut = Cut(driven, Line(driven.sheet, LinePattern(spacing=100, end=50), 1000), panel)
    (check,) = cut.checks("", MEDIUM, 0, 0, 1)
    assert check.resistance == approx(60 * 0.8 * 17 / 1.25)
