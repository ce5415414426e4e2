from dataclasses import replace

import pytest
from pytest import approx

from screwdesk.engine.calculation.sheet import OutsideScope
from screwdesk.engine.eta.axial import Anchorage, head_side_resistance
from screwdesk.engine.eta.head import pull_through
from tests.engine.bench import DG_T, KONSTRUX, MS_II, PANELTWISTEC, S_PLUS, SDCF, SH, SWD, SWW, TENZ, fastener, part

SWC = SWW | {"product": "simpson/SWC"}
WASHER = {"washer": "countersunk"}
SSF = {"product": "simpson/SSF", "d": 8, "length": 80}
OWN_WASHER = {"washer": "TENZ", "washer_diameter": 19, "washer_thickness": 3}
AT_380 = (380 / 350) ** 0.8


@pytest.mark.parametrize(
    ("screw", "member", "expected"),
    [
        (SWW, part("GL24h"), 10.5 * 22**2 * (385 / 350) ** 0.8),
        (SWC | WASHER, part("GL28h"), 10 * 28**2 * AT_380),
        (SWC | WASHER | {"d": 10}, part(), 10 * 32**2),  # the washer is 35 mm wide
        (TENZ | {"product": "tenz/WAF"}, part(), 10 * (2.5 * 8) ** 2),
        (KONSTRUX | {"head": "washer"}, part(), 12 * 21.5**2),
        (MS_II, part(), 16.49 * 17.5**2),
        (MS_II | {"washer": "S"}, part("C16"), 14.35 * 24.5**2 * (310 / 350) ** 0.8),
        (SH, part("Beech LVL"), 50 * 14**2),
        (SWC, part("OSB/3", 22), 10 * 14.6**2 * AT_380),
        (SWC, part("Plywood", 21), 10.8 * 14.6**2 * (400 / 350) ** 0.8),
        (SWC, part("Light plywood", 20), 8 * 14.6**2 * (360 / 350) ** 0.8),
        (SWC | WASHER, part("Plywood", 21), 10 * 28**2 * (400 / 350) ** 0.8),
        (SWC, part("OSB/3", 12), 8 * 14.6**2 * AT_380),
        (SWC, part("OSB/3", 11.9), 400),
        (TENZ, part("Plywood", 22), 12 * 14**2 * AT_380),
        (MS_II, part("Solid panel", 22), 10 * 17.5**2 * AT_380),
        (SSF, part("OSB/3", 22), 10 * 13**2 * AT_380),
        (SSF, part(), 10 * 13**2),
        (SSF, part("GL28h"), 10 * 13**2 * AT_380),
        (SWW, part("LVL"), 10.5 * 22**2 * AT_380),
        (TENZ, part("CLT-C24"), 12 * 14**2),
        (MS_II, part("LVL"), 10 * 17.5**2 * AT_380),
        (S_PLUS, part("CLT-C24"), 10 * 14**2),
        (TENZ | OWN_WASHER, part(), 10 * 19**2),
        (TENZ | OWN_WASHER, part("Plywood", 22), 10 * 19**2 * AT_380),
        (TENZ | OWN_WASHER | {"washer_diameter": 30}, part(), 10 * 20**2),
        (DG_T | {"washer": "ISO-7094"}, part("OSB/3", 22), 10 * 15.7**2 * AT_380),
        (S_PLUS, part(), 0),
        (KONSTRUX, part(), 0),
        (SWW, part("CLT-C24", side="edge"), 0),
        (PANELTWISTEC | {"product": "eurotec/Paneltwistec-V4A-60", "d": 5, "length": 60}, part(), 0),  # 6.5 < 1.8 · 3.8
    ],
)
def test_pull_through(screw, member, expected):
    assert pull_through(fastener(screw), member, 90) == approx(expected)


def test_a_head_holds_from_30_degrees():
    assert [pull_through(fastener(SWW), part(), alpha) for alpha in (29, 30)] == [0, approx(10.5 * 22**2)]


@pytest.mark.parametrize(
    ("screw", "member"),
    [
        (SWC | WASHER, part("C22")),
        (SWC | WASHER, part("LVL")),
        (SWC | WASHER, part("CLT-C24")),
        (SSF, part("C22")),
        (SSF, part("LVL")),
        (S_PLUS, part()),
        (DG_T, part()),
        (SWW, part("CLT-C24", side="edge")),
        (SH, part()),
        (SH, part("Beech LVL", side="edge")),
    ],
)
def test_a_head_without_a_value_is_outside_scope_where_it_acts_alone(screw, member):
    assert pull_through(fastener(screw), member, 90) == 0
    with pytest.raises(OutsideScope, match=r"[Hh]ead"):
        pull_through(fastener(screw), member, 90, alone=True)


@pytest.mark.parametrize(("d_i", "expected"), [(13 / 1.8 - 0.01, 10 * 13**2), (13 / 1.8 + 0.01, 0)])
def test_a_value_is_assumed_for_a_head_of_1_8_cores(d_i, expected):
    driven = fastener(SSF)
    driven.screw = replace(driven.screw, numbers={**driven.screw.numbers, "d_i": d_i})
    assert pull_through(driven, part(), 90) == approx(expected)


def test_a_missing_shank_does_not_waive_the_rule_on_the_head():
    driven = fastener(TENZ)
    driven.screw = replace(driven.screw, numbers={k: v for k, v in driven.screw.numbers.items() if k != "d_s"})
    with pytest.raises(OutsideScope, match="Shank diameter: the assessment gives none"):
        pull_through(driven, part(), 90, alone=True)


@pytest.mark.parametrize(
    ("screw", "member", "thread", "expected", "mode"),
    [
        (SDCF, part(), 50, 13.4 * 8 * 50, "thread on the head side"),
        (SDCF, part(), 15, 9.4 * 15**2, "head pull-through"),
        (SDCF, part("OSB/3", 40), 30, 10 * 15**2 * AT_380, "head pull-through"),
        (SWD, part(), 50, 13.1 * 8 * 50, "thread on the head side"),
        (DG_T | {"head_thread_length": 60}, part(), 60, 31.5 * 15.7**2, "head pull-through"),
        (DG_T | {"head_thread_length": 60}, part(), 50, 12.4 * 8 * 50, "thread on the head side"),
        (SDCF, part(), 32, 13.4 * 8 * 32, "thread on the head side"),
        (SDCF, part(), 31.9, 9.4 * 15**2, "head pull-through"),
        (SWD, part(), 31.9, 0, "thread on the head side"),
        (SDCF | WASHER, part("C16"), 50, 13.4 * 8 * 50 * (310 / 350) ** 0.8, "thread on the head side"),
    ],
)
def test_the_head_side_takes_the_larger_of_head_and_thread(screw, member, thread, expected, mode):
    assert head_side_resistance(fastener(screw), Anchorage(member, thread, 90)) == (approx(expected), mode)


def test_a_thread_below_4_d_does_not_stand_in_for_a_missing_head_value():
    with pytest.raises(OutsideScope):
        head_side_resistance(fastener(S_PLUS), Anchorage(part(), 31, 90))
