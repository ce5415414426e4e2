"""Least sizes, and what lies outside an assessment's scope."""

from dataclasses import replace

import pytest
from pytest import approx

from screwdesk.engine.eta import axial, buckling, inclined, rows, scope, sizes
from screwdesk.engine.eta.clt import check_gaps
from screwdesk.engine.eta.lvl import LEANING_IN_LVL, for_veneers
from screwdesk.project.file import starter
from tests.engine.bench import (
    ALU,
    KONSTRUX,
    MS_II,
    PANELTWISTEC,
    S_PLUS,
    SDCF,
    SH,
    SWD,
    SWW,
    TENZ,
    fastener,
    operators,
    part,
    reasons,
    required,
    sheet,
    shortfalls,
)
from tests.support import changed, result_of


@pytest.mark.parametrize(
    ("screw", "predrilled", "name", "least"),
    [
        (SWW | {"d": 6}, False, "C24", 24),
        (SWW, True, "C24", 30),
        (TENZ | {"d": 10}, False, "C24", 40),
        (SDCF | {"d": 12}, False, "C24", 80),
        (MS_II | {"d": 6}, False, "C24", 7 * 6),
        (MS_II, False, "GL24h", (13 * 8 - 30) * 385 / 400),
        (MS_II | {"d": 6}, True, "C24", 24),
        (MS_II, True, "C24", 30),
        (MS_II | {"d": 10}, True, "C24", 40),
        (SWW, False, "OSB/3", 1.2 * 8),
        (MS_II | {"d": 4}, False, "Plywood", 6),
        (SWW | {"d": 6}, False, "OSB/3", 8),
        (SWW, False, "Solid panel", 12),
    ],
)
def test_least_thickness(screw, predrilled, name, least):
    driven = fastener(screw, predrilled)
    sizes.require_thickness(driven, part(name))
    assert required(driven.sheet.result()).get("thickness") == approx(least)


def test_the_least_thickness_holds_for_the_width_too():
    driven = fastener(SDCF, d=12)
    sizes.require_thickness(driven, part(width=75))
    assert shortfalls(driven.sheet.result()) == {("width", "point")}


@pytest.mark.parametrize(
    ("screw", "alpha", "in_d"), [(SWW, 90, 4), (TENZ, 30, 8), (MS_II, 5, 20), (SWW, 0, 20), (PANELTWISTEC, 30, 4)]
)
def test_least_penetration(screw, alpha, in_d):
    driven = fastener(screw)
    sizes.require_penetration(driven, part(), 50, alpha)
    assert required(driven.sheet.result()) == {"penetration": approx(in_d * 8)}


@pytest.mark.parametrize(
    ("screw", "d", "predrilled", "deducted"),
    [
        (SWW, 8, False, 0),
        (SWW, 8, True, 5.2),
        (SWW, 10, False, 6.2),
        (TENZ, 6, False, 0),
        (TENZ, 6, True, 6),
        (TENZ, 8, False, 8),
    ],
)
def test_the_diameter_to_deduct(screw, d, predrilled, deducted):
    assert sizes.deducted_diameter(fastener(screw, predrilled, d=d)) == deducted


@pytest.mark.parametrize(
    ("screw", "predrilled", "member", "alpha", "reason"),
    [
        (SWW, False, part("OSB/3"), 90, "may only lie under the head"),
        (SWW, True, part("D30"), 90, "does not cover SWW in D30"),
        (SWW, False, part("Aluminium"), 90, "does not cover SWW in Aluminium"),
        (MS_II, False, part("D30"), 90, "must be pre-drilled"),
        (MS_II, True, part("D30"), 90, None),
        (TENZ, False, part("Dense LVL"), 90, "must be pre-drilled"),
        (SH, True, part(), 90, "only in beech-lvl"),
        (SH, True, part("Beech LVL"), 90, None),
        (ALU, False, part(), 90, "only in aluminium"),
        (SWW, False, part(species="larch"), 90, "only spruce, pine and fir"),
        (SWW, True, part(species="larch"), 90, None),
        (SWW | {"d": 6}, False, part(species="larch"), 90, None),
        (MS_II, False, part(species="larch"), 90, None),
        (KONSTRUX | {"tip": "drill"}, False, part(species="larch"), 90, None),
        (SWW, False, part(), 0, None),
        (SWD, False, part(), 14, "needs 15°"),
        (TENZ, False, part(), 14, "needs 15°"),
        (MS_II | {"d": 5}, False, part(), 14, "needs 15°"),
        (KONSTRUX, False, part(), 29, "needs 30°"),
        (KONSTRUX, False, part("CLT-C24", side="edge"), 90, "edge of CLT"),
    ],
)
def test_the_point_member(screw, predrilled, member, alpha, reason):
    driven = fastener(screw, predrilled)
    scope.check_point_member(driven, member, alpha)
    found = reasons(driven.sheet.result())
    assert reason in found if reason else not found


@pytest.mark.parametrize(
    ("screw", "name", "reason"),
    [(SWD, "S235", "cylinder head"), (KONSTRUX, "OSB/3", "cylinder head"), (SWW, "Softboard", "at least 650")],
)
def test_the_head_member(screw, name, reason):
    driven = fastener(screw)
    scope.check_head_member(driven, part(name), 90)
    assert reason in reasons(driven.sheet.result())


@pytest.mark.parametrize(
    ("screw", "use", "service_class", "covered"),
    [
        (SDCF, "bearing", 2, True),
        (SWW, "bearing", 1, False),
        (TENZ, "notch", 1, False),
        (PANELTWISTEC | {"d": 5, "length": 60}, "insulation", 1, False),
        (S_PLUS, "joint", 3, False),
        (S_PLUS | {"steel": "stainless"}, "joint", 3, True),
    ],
)
def test_uses_and_service_classes(screw, use, service_class, covered):
    driven = fastener(screw)
    scope.check_use(driven, use, service_class)
    assert (not driven.sheet.result().exclusions) == covered


def test_an_expired_edition_and_borrowed_formulas_are_noted():
    driven = fastener(KONSTRUX)
    scope.check_use(driven, "notch", 1)
    notes = " ".join(driven.sheet.result().notes)
    assert "expired on 2016-03-22" in notes
    assert "those of ETA-21/0670 B.15 are used" in notes
    assert driven.screw.assessment.edition == "ETA-11/0024 of 2011-03-22, expired 2016-03-22"


@pytest.mark.parametrize(
    ("product", "length", "covered"), [("simpson/SDCF", 260, True), ("eurotec/KonstruX", 245, False)]
)
def test_one_reinforcing_screw_needs_an_assessment_that_does_not_ask_for_two(product, length, covered):
    notch = changed(starter("notch"), {"screw.product": product, "screw.length": length, "pattern.rows": 1})
    assert (not result_of(notch).exclusions) == covered


def test_a_square_screw_prints_no_sine_and_does_not_lean_in_lvl():
    driven = fastener(SWW, on=sheet(traced=True))
    assert "sin" not in operators(sizes.least_thread(driven, driven.sheet.given(90, "α")))
    assert for_veneers(driven, part("LVL"), 90, 10) == 10
    assert LEANING_IN_LVL not in driven.sheet.result().interpretations


def test_a_screw_below_the_table_of_thicknesses_takes_its_first_row():
    driven = fastener(SWW, d=6)
    thickness = driven.rules.thickness.model_copy(update={"from_diameter": {8: 30, 10: 40}})
    driven.rules = driven.rules.model_copy(update={"thickness": thickness})
    sizes.require_thickness(driven, part())
    assert required(driven.sheet.result()) == {"thickness": 30}


def test_above_6_mm_a_screw_is_deducted_and_its_rows_count_as_bolts_do():
    thin, thick = fastener(PANELTWISTEC, d=6), fastener(KONSTRUX, d=6.5)
    assert sizes.deducted_diameter(thick) == 6.5
    assert rows.effective_in_rows(thin, 1, 4, 14 * 6) == 4
    assert rows.effective_in_rows(thick, 1, 4, 14 * 6.5) == approx(4**0.9 * (14 / 13) ** 0.25)


@pytest.mark.parametrize(("alpha", "n_ef"), [(29, 10**0.9), (30, 9), (60, 9), (61, 10**0.9)])
def test_sihga_counts_nine_in_ten_inclined_screws_from_30_to_60_degrees(alpha, n_ef):
    assert inclined.effective_number(fastener(S_PLUS), 10, alpha) == approx(n_ef)


@pytest.mark.parametrize(("length", "inside", "holds"), [(32, 32, True), (31, 40, False), (32, 31, False)])
def test_a_thread_under_the_head_is_whole_and_4_d_long(length, inside, holds):
    screw = fastener(SWD).screw
    assert (
        axial.holds_head_thread(replace(screw, numbers=screw.numbers | {"head_thread_length": length}), inside) == holds
    )


def test_buckling_is_divided_by_its_partial_factor():
    plain, safer = (buckling.buckling(fastener(SDCF, on=sheet(gamma_m1=each)), part(), 90) for each in (1, 1.25))
    assert plain / safer == approx(1.25)


def test_gaps_in_clt_cannot_be_judged_without_the_screws_core():
    driven = fastener(SWW)
    driven.screw = replace(driven.screw, numbers={"d": 8})
    check_gaps(driven, part("CLT-C24", gap=2))
    assert "no core diameter" in reasons(driven.sheet.result())
