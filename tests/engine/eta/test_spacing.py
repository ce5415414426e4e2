"""Distances are in d, and d is 8 mm unless a case says otherwise."""

import pytest
from pytest import approx

from screwdesk.engine.eta.spacing import Layout, require_clt_edge, require_for_axial_load, require_for_shear
from tests.engine.bench import (
    KONSTRUX,
    MS_II,
    PANELTWISTEC,
    S_PLUS,
    SWD,
    SWW,
    TENZ,
    fastener,
    of_density,
    part,
    required,
)

THIN = {"product": "simpson/TTUFS", "d": 4.5, "length": 80}
COS, SIN = 0.5, 3**0.5 / 2  # of 60°
DOUGLAS = part(species="douglas-fir")
CLT, CLT_EDGE = part("CLT-C24", 80), part("CLT-C24", side="edge")


def layout(a1=20, a2=20, end=20, edge=20):
    return Layout(a1 and a1 * 8, a2 and a2 * 8, end and end * 8, (edge * 8, edge * 8))


def in_d(driven):
    return [value / driven.d for value in required(driven.sheet.result()).values()]


@pytest.mark.parametrize(
    ("screw", "predrilled", "member", "angle", "expected"),
    [
        (SWW, False, part(), 60, [5 + 7 * COS, 5, 10 + 5 * COS, 5 + 5 * SIN]),
        (SWW, False, part(), -120, [5 + 7 * COS, 5, 10, 5 + 5 * SIN]),
        (SWW, False, part("GL28h"), 60, [7 + 8 * COS, 7, 15 + 5 * COS, 7 + 5 * SIN]),
        (SWW, False, part("GL28h"), 180, [15, 7, 15, 7]),
        (SWW, True, part("GL28h"), 60, [4 + COS, 3 + SIN, 7 + 5 * COS, 3 + 4 * SIN]),
        (SWW, True, part(), 180, [5, 3, 7, 3]),
        (THIN, False, part(), 60, [5 + 5 * COS, 5, 10 + 5 * COS, 5 + 2 * SIN]),
        (THIN, False, part("GL28h"), 90, [7, 7, 15, 9]),
        (THIN, True, part(), 90, [4, 4, 7, 5]),
        (SWW, False, DOUGLAS, 0, [18, 5, 22.5, 5]),
        (SWW, False, part("Plywood", 18), 60, [3 + 4 * COS, 3 + 4 * SIN]),
        (SWW, False, part("OSB/3", 18), 60, [10 + 5 * COS, 5 + 5 * SIN]),
        (SWW, False, CLT, 60, [4, 2.5, 6, 6]),
        (TENZ, False, CLT, 180, [4, 2.5, 6, 2.5]),
        (SWW, False, part("CLT-C24", 79), 0, [12, 5, 15, 5]),
        (PANELTWISTEC, False, CLT, 0, [12, 5, 15, 5]),
        (SWW, False, CLT_EDGE, 0, [10, 4, 12, 3]),
        (MS_II, False, CLT_EDGE, 180, [10, 3, 7, 3]),
        (PANELTWISTEC, False, part(thickness=39), 180, [12, 5, 15, 5]),
        (PANELTWISTEC, False, of_density(450, thickness=39), 0, [15, 7, 20, 7]),
        (PANELTWISTEC, False, part(thickness=40), 180, [12, 5, 10, 5]),
        (MS_II, False, part(), 60, [5, 5, 12, 5 + 5 * SIN]),
        (MS_II, False, part("GL28h"), 0, [15, 7, 20, 7]),
        (MS_II, True, part(), 0, [5, 3, 12, 3]),
    ],
)
def test_under_shear(screw, predrilled, member, angle, expected):
    driven = fastener(screw, predrilled)
    require_for_shear(driven, member, layout(), angle, "Load")
    assert in_d(driven) == approx(expected)


@pytest.mark.parametrize(
    ("screw", "member", "has", "angle", "edge"),
    [
        (SWW, part(), layout(a1=25, end=25), 0, 3),
        (TENZ, part(), layout(a1=None, end=None), 0, 3),
        (SWW, part(), layout(a1=25, end=24), 0, 5),
        (SWW, part(), layout(a1=24, end=25), 0, 5),
        (SWW, part(), layout(a1=25, end=25), 90, 10),
        (SWW, DOUGLAS, layout(a1=37, end=38), 0, 5),
        (MS_II, part(), layout(a1=25, end=25), 0, 5),
    ],
)
def test_an_unloaded_edge_of_3_d(screw, member, has, angle, edge):
    driven = fastener(screw)
    require_for_shear(driven, member, has, angle, "Load")
    assert in_d(driven)[-1] == edge


@pytest.mark.parametrize(
    ("screw", "predrilled", "member", "has", "expected", "verdict"),
    [
        (SWW, False, part(), layout(), [12, 5, 10, 5], "pass"),
        (SWW, False, part(), layout(7, 5, 10, 4), [7, 5, 10, 4, 12], "pass"),
        (SWW, False, part(thickness=95), layout(7, 5, 10, 4), [7, 5, 10, 4, 12], "fail"),
        (SWW, False, DOUGLAS, layout(11, 5, 15, 4), [10.5, 5, 15, 4, 12], "pass"),
        (TENZ, False, part(), layout(7, 5, 10, 4), [12, 5, 10, 5], "fail"),
        (PANELTWISTEC, False, part(), layout(5, 5, 10, 4), [5, 5, 10, 4, 10, 8], "pass"),
        (PANELTWISTEC, False, part(), layout(8, 3.2, 10, 4), [5, 25 / 8, 10, 4, 10, 8], "pass"),
        (PANELTWISTEC, False, part(), layout(4.9, 5, 10, 4), [5, 5, 10, 4, 10, 8], "fail"),
        (PANELTWISTEC, False, part(), layout(None, 2.5, 10, 4), [2.5, 10, 4, 10, 8], "pass"),
        (PANELTWISTEC, False, part(), layout(5, 5, 5, 3), [5, 5, 10, 4, 10, 8], "fail"),
        (PANELTWISTEC, True, part(), layout(5, 5, 5, 3), [5, 5, 5, 3, 10, 8], "pass"),
        (KONSTRUX, False, part(), layout(5, 5, 5, 3), [5, 5, 10, 4, 10, 8], "fail"),
        (KONSTRUX | {"tip": "drill"}, False, part(), layout(5, 5, 5, 3), [5, 5, 5, 3, 10, 8], "pass"),
        (S_PLUS, False, part(), layout(20, 2.5, 5, 3), [5, 2.5, 5, 3, 10, 8], "pass"),
        (SWW, False, part("OSB/3", 18), layout(1, 1), [10, 5], "pass"),
        (SWW, False, CLT_EDGE, layout(7, 5, 10, 4), [10, 4, 7, 3], "fail"),
    ],
)
def test_under_axial_load_one_complete_set_must_hold(screw, predrilled, member, has, expected, verdict):
    driven = fastener(screw, predrilled)
    require_for_axial_load(driven, member, has)
    assert (in_d(driven), driven.sheet.result().verdict) == (approx(expected), verdict)


def test_a_type_may_bring_further_sets():
    driven = fastener(SWD)
    sets = tuple(each for each in driven.rules.joist_spacings if "SWD" in each.products and 8 in each.diameters)
    require_for_axial_load(driven, part(), layout(10, 3, 5, 3), further_sets=sets)
    assert (in_d(driven), driven.sheet.result().verdict) == ([10, 3, 5, 3, 12, 6], "pass")


@pytest.mark.parametrize(
    ("thickness", "edges", "edge", "rests_on_far_ends"), [(60, (24, 100), 3, True), (200, (32, 100), 4, False)]
)
def test_under_axial_load_a_set_without_the_far_ends_is_preferred(thickness, edges, edge, rests_on_far_ends):
    driven = fastener(SWW)
    require_for_axial_load(driven, part(thickness=thickness), Layout(None, None, None, edges))
    result = driven.sheet.result()
    assert (result.verdict, required(result)["a4"]) == ("pass", edge * 8)
    assert any("at least 200 mm from the ends" in each for each in result.conditions) == rests_on_far_ends


@pytest.mark.parametrize(("thickness", "a1"), [(76, 7), (70, 12)])
def test_the_nearest_set_lacks_the_least_share(thickness, a1):
    """A spacing of 9 d lacks 25 % of Table 8.2. These members lack 21 % and 27 % of the 12 d of the other set."""
    driven = fastener(SWW)
    require_for_axial_load(driven, part(thickness=thickness), layout(a1=9))
    assert in_d(driven)[0] == a1


def test_a_small_distance_counts_as_much_as_a_large_one():
    """The edge lacks 8 mm of 40 in Table 8.2, and the thickness 16 mm of 96 in the other set."""
    driven = fastener(SWW)
    require_for_axial_load(driven, part(thickness=80), layout(edge=4))
    assert in_d(driven) == [7, 5, 10, 4, 12]


def test_the_edge_of_clt_needs_10_d_of_panel_and_of_screw():
    driven = fastener(SWW)
    require_clt_edge(driven, CLT_EDGE, 100)
    assert required(driven.sheet.result()) == {"width": 80, "edge-penetration": 80}
