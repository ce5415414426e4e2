import pytest
from pytest import approx

from screwdesk.engine.calculation.sheet import OutsideScope
from screwdesk.engine.eta.embedment import depends_on_force_angle, embedment
from screwdesk.engine.eta.yield_moment import yield_moment
from tests.engine.bench import KONSTRUX, MS_II, PANELTWISTEC, S_PLUS, SWW, TENZ, fastener, of_density, part

PLAIN, DRILLED = 0.082 * 8**-0.3, 0.082 * (1 - 0.08)  # per unit of density
AT_60 = 2.5 * 0.25 + 0.75


@pytest.mark.parametrize(
    ("screw", "predrilled", "member", "axis", "force", "expected"),
    [
        (SWW, False, part(), 90, 90, PLAIN * 350),
        (SWW, True, part(), 60, 0, DRILLED * 350 / AT_60),
        (SWW, False, part("Dense softwood"), 90, 0, PLAIN * 480),
        (SWW, True, part("Dense LVL"), 90, 0, DRILLED * 550),
        (SWW, False, part("LVL", side="edge"), 90, 0, PLAIN * 480 / 1.5),
        (SWW, False, part("CLT-C24"), 90, 0, PLAIN * 350),
        (SWW, True, part("CLT-C24", side="edge"), 60, 0, 20 * 8**-0.5),
        (TENZ, True, part("Dense LVL"), 90, 0, DRILLED * 550),
        (TENZ, True, part("Dense softwood"), 90, 0, DRILLED * 480),
        (SWW, False, part(side="end"), 0, 0, PLAIN * 350 / 2.5),
        (SWW, False, part("LVL", side="end"), 0, 0, PLAIN * 480 / 2.5 / 1.5),
        (MS_II, True, part(side="end"), 0, 0, DRILLED * 350 / 1.47 / 2.5),
        (PANELTWISTEC, False, part(), 90, 90, PLAIN * 350),
        (PANELTWISTEC, True, part(), 90, 0, DRILLED * 350),
        (PANELTWISTEC, True, part(), 60, 30, DRILLED * 350 / (1.47 * 0.25 + 0.75) / AT_60),
        (PANELTWISTEC, True, part("LVL"), 90, 90, DRILLED * 480 / 1.42),
        (PANELTWISTEC | {"d": 6}, True, part(), 90, 90, 0.082 * 0.94 * 350),
        (MS_II, False, part(), 90, 0, PLAIN * 350),
        (MS_II, True, part(), 90, 0, DRILLED * 350 / 1.47),
        (MS_II, True, part(), 0, 0, DRILLED * 350 / 2.5),
        (MS_II, True, part("D40"), 90, 0, DRILLED * 480 / 1.02),
    ],
)
def test_in_timber(screw, predrilled, member, axis, force, expected):
    assert embedment(fastener(screw, predrilled), member, axis, force) == approx(expected)


@pytest.mark.parametrize(
    ("screw", "name", "expected"),
    [
        (TENZ, "Plywood", 0.11 * 450 * 8**-0.3),
        (TENZ, "OSB/3", 65 * 8**-0.7 * 18**0.1),
        (TENZ, "P5", 65 * 8**-0.7 * 18**0.1),
        (TENZ, "P7", 12),
        (TENZ, "Hardboard", 30 * 8**-0.3 * 18**0.6),
        (TENZ, "Declared medium board", 14),
        (TENZ, "Cement board", 40),
        (TENZ, "Solid panel", PLAIN * 410),
        (SWW, "Plywood", PLAIN * 450),
        (SWW, "Hardboard", PLAIN * 480),
        (SWW, "OSB/3", 65 * 8**-0.7 * 18**0.1),
    ],
)
def test_in_panels(screw, name, expected):
    assert embedment(fastener(screw), part(name, 18), 90, 0) == approx(expected)


@pytest.mark.parametrize(
    ("screw", "member"),
    [(TENZ, part("Bare cement board")), (TENZ, part("Medium board")), (PANELTWISTEC, part("CLT-C24", side="edge"))],
)
def test_no_rule_and_no_declared_value_is_outside_scope(screw, member):
    with pytest.raises(OutsideScope, match="embedment strength"):
        embedment(fastener(screw), member, 90, 0)


@pytest.mark.parametrize(
    ("screw", "expected"),
    [
        (SWW, 25_900),
        (TENZ, 23_000),
        (PANELTWISTEC, 0.15 * 600 * 8**2.6),
        ({"product": "eurotec/Hapatec-90", "d": 5, "length": 60, "steel": "stainless"}, 0.15 * 320 * 5**2.6),
        (MS_II, 0.3 * 1050 * 5.04**2.65),
        (S_PLUS | {"steel": "stainless"}, 0.15 * 320 * 4.9**2.6),
    ],
)
def test_yield_moments(screw, expected):
    assert yield_moment(fastener(screw)) == approx(expected)


@pytest.mark.parametrize("name", ["C24", "GL24h", "CLT-C24", "Solid panel"])
def test_softwood_counts_up_to_480_for_every_maker(name):
    assert [fastener(TENZ).density(of_density(rho_k, name)) for rho_k in (479, 481)] == [479, 480]


def test_hardboard_begins_at_800():
    assert embedment(fastener(TENZ), of_density(800, "Hardboard", thickness=18), 90, 0) == approx(
        30 * 8**-0.3 * 18**0.6
    )
    with pytest.raises(OutsideScope):
        embedment(fastener(TENZ), of_density(799, "Hardboard"), 90, 0)


def test_the_bolt_rule_begins_above_6_mm():
    thin, thick = fastener(PANELTWISTEC, True, d=6), fastener(KONSTRUX, True, d=6.5)
    assert (depends_on_force_angle(thin), depends_on_force_angle(thick)) == (False, True)
    across = 0.082 * (1 - 0.065) * 350 / (1.35 + 0.015 * 6.5)
    assert embedment(thick, part(), 90, 90) == approx(across)
    assert embedment(thick, part(side="end"), 0, 0) == approx(across / 2.5)
