from math import pi, sqrt

import pytest
from pytest import approx

from screwdesk.engine.calculation.sheet import OutsideScope
from screwdesk.engine.eta.buckling import buckling
from screwdesk.engine.eta.stiffness import axial_slip
from screwdesk.engine.eta.withdrawal import withdrawal
from tests.engine.bench import ALU, KONSTRUX, MS_II, PANELTWISTEC, S_PLUS, SDCF, SH, SWW, TENZ, fastener, part

AREA = 8 * 70
AT_480 = (480 / 350) ** 0.8


@pytest.mark.parametrize(
    ("screw", "member", "alpha", "expected"),
    [
        (SWW, part("GL24h"), 45, 12.6 * AREA * (385 / 350) ** 0.8),
        (SWW, part(), 30, (0.3 + 0.7 * 30 / 45) * 12.6 * AREA),
        (SWW, part("Dense softwood"), 90, 12.6 * AREA * AT_480),
        (SWW, part("LVL"), 30, (0.5 + 0.5 * 30 / 45) * 12.6 * AREA * AT_480 / (1.5 * 0.75 + 0.25)),
        (SWW, part("LVL", side="edge"), 90, 12.6 * AREA * AT_480 / 1.5),
        (SWW, part("CLT-C24"), 90, 12.6 * AREA),
        (SWW, part("CLT-C24", side="edge"), 0, 20 * 8**0.8 * 70**0.9),
        (TENZ, part("LVL"), 30, (0.3 + 0.7 * 30 / 45) * 11 * AREA * AT_480 / (1.5 * 0.75 + 0.25)),
        (PANELTWISTEC, part(), 60, 11.1 * AREA / (1.2 * 0.25 + 0.75)),
        (KONSTRUX | {"tip": "drill"}, part(), 90, 9 * AREA),
        (MS_II, part("CLT-C24"), 90, 12.4 * AREA * 1.1**0.8),
        (MS_II, part("D40"), 90, 12.4 * AREA * AT_480),
        (SH, part("Beech LVL"), 90, 40.5 * AREA),
        (SH, part("Beech LVL", side="edge"), 90, 30 * AREA),
        (SH, part("Beech LVL"), 60, 30 * AREA),
        (ALU, part("Aluminium"), 90, 1300),
        (ALU | {"steel": "stainless"}, part("Aluminium"), 90, 850),
    ],
)
def test_withdrawal(screw, member, alpha, expected):
    assert withdrawal(fastener(screw), member, 70, alpha) == approx(expected)


def test_too_thin_a_wall_of_aluminium_holds_nothing():
    assert withdrawal(fastener(ALU), part("Aluminium"), 2.9, 90) == 0


@pytest.mark.parametrize(
    ("screw", "member", "reason"),
    [(TENZ, part("CLT-C24", side="edge"), "edge of CLT"), (MS_II | {"d": 6}, part("CLT-C24"), "from d = 8")],
)
def test_withdrawal_that_is_not_assessed(screw, member, reason):
    with pytest.raises(OutsideScope, match=reason):
        withdrawal(fastener(screw), member, 70, 90)


@pytest.mark.parametrize(
    ("screw", "name", "expected"),
    [(SWW, "C24", 25 * AREA), (MS_II, "D30", 35 * AREA), (KONSTRUX, "C24", 780 * 8**0.2 * 70**0.4)],
)
def test_axial_slip(screw, name, expected):
    assert axial_slip(fastener(screw), part(name), 70) == approx(expected)


@pytest.mark.parametrize(("screw", "d_i", "f_y"), [(SDCF, 5.2, 1000), (S_PLUS, 4.9, 1100)])
def test_buckling_in_timber(screw, d_i, f_y):
    n_pl = pi * d_i**2 / 4 * f_y
    n_ki = sqrt((0.19 + 0.012 * 8) * 350 * (45 / 180 + 0.5) * 210_000 * pi * d_i**4 / 64)
    k = 0.5 * (1 + 0.49 * (sqrt(n_pl / n_ki) - 0.2) + n_pl / n_ki)
    assert buckling(fastener(screw), part(), 45) == approx(n_pl / (k + sqrt(k**2 - n_pl / n_ki)))


@pytest.mark.parametrize(
    ("screw", "alpha", "reason"),
    [
        (TENZ, 90, "no resistance in compression"),
        (SWW, 90, "Only SWD, SDCF, SDCFC"),
        (SDCF, 29, "needs 30°"),
        (S_PLUS | {"steel": "stainless"}, 90, "Yield strength: the assessment gives none"),
    ],
)
def test_compression_that_is_not_assessed(screw, alpha, reason):
    with pytest.raises(OutsideScope, match=reason):
        buckling(fastener(screw), part(), alpha)


def test_from_45_degrees_on_the_angle_neither_helps_nor_harms():
    steep, square = (withdrawal(fastener(SWW), part(), 50, alpha) for alpha in (46, 90))
    assert steep == square
