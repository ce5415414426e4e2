"""Where a screw's threads lie, and what each kit asks of the members around them."""

import pytest
from pytest import approx

from screwdesk.engine.ec5.spacing import SPLITS_EASILY
from screwdesk.engine.eta.spacing import Layout
from screwdesk.engine.kits.inclined_screws import detailing
from screwdesk.engine.kits.inclined_screws.course import Block, Host, lay
from screwdesk.engine.kits.inclined_screws.truss import Truss
from screwdesk.engine.kits.lateral.detailing import require_sizes
from screwdesk.engine.kits.lateral.group import Seat, group_of
from screwdesk.engine.kits.plate.holes import require_distances
from screwdesk.engine.kits.reinforcing.geometry import Path
from tests.engine.bench import MS_II, S_PLUS, SDCF, SWD, TENZ, fastener, part, reasons, required, sheet

WASHERED = fastener(SDCF, washer="countersunk").screw  # 200 long, with its thread from 10 mm on
T_W = WASHERED.numbers["t_w"]
UPPER, LOWER = Block(-1000, 0, 1000, 50), Block(-1000, -300, 1000, 0)


def seat(member, edges=(100, 100)):
    return Seat(member, 0, Layout(None, None, None, edges), 1, 1)


def course(screw, lead=100, point=None, **more):
    """At 30° to the joint."""
    return lay(screw, (0, 0), -30, lead, Host(part(), UPPER, 30), point or Host(part(), LOWER, 30), **more)


def test_a_washer_and_a_standoff_take_from_the_thread_at_the_point():
    assert course(WASHERED, standoff=12).in_point.thread == approx(200 - 100 - 12 - T_W)


def test_a_pair_is_as_stiff_as_its_softer_screw():
    driven = fastener(SDCF)
    pair = course(driven.screw, 100), course(driven.screw, 150)
    assert Truss(driven, pair, 1, 30).slip() == approx(25 * 8 / (1 / 140 + 1 / 50) * 0.75)


def test_a_screw_along_some_layers_of_clt_is_in_scope_by_the_others():
    driven, panel = fastener(SWD), Host(part("CLT-C24", 120, layers=(40, 40, 40)), LOWER, 10)
    detailing.check_course(driven, course(driven.screw, point=panel))
    assert (panel.lean, reasons(driven.sheet.result())) == ((10, 90), "")


@pytest.mark.parametrize(("edges", "splits"), [((80, 200), False), ((79, 200), True)])
def test_fir_splits_by_its_nearer_edge(edges, splits):
    fir, lateral, inclined = part(species="fir"), fastener(MS_II), fastener(MS_II)
    require_sizes(lateral, group_of(lateral.screw, seat(part()), seat(fir, edges), 1))
    run = course(inclined.screw, point=Host(fir, LOWER, 30)).in_point
    detailing.require_distances(inclined, run, Layout(None, None, None, edges), 30)
    for driven in (lateral, inclined):
        assert any(each.source == SPLITS_EASILY for each in driven.sheet.result().detailing) == splits


def test_a_partial_thread_starts_within_the_point_member():
    group = group_of(fastener(TENZ).screw, seat(part(thickness=40)), seat(part()), 1)
    assert (group.point.depth, group.point.thread, group.point.axis_angle, group.inclination) == (25, 75, 90, 90)


def test_the_screws_push_the_loaded_member_back():
    group = group_of(fastener(TENZ).screw, seat(part(thickness=40)), seat(part()), 1)
    assert (group.head.force_angle(30), group.point.force_angle(30)) == (210, 30)


def test_sihga_loses_3_d_of_thread_in_the_edge_of_clt_under_the_head_too():
    screw = fastener(S_PLUS).screw
    face, edge = (group_of(screw, seat(part("CLT-C24", 100, side=side)), seat(part()), 1) for side in ("face", "edge"))
    assert face.head.thread - edge.head.thread == approx(24)


def test_a_plate_is_judged_by_its_nearer_edge():
    written = sheet()
    require_distances(written, "head", Layout(None, None, None, (30, 10)), 10)
    assert (required(written.result()), written.result().verdict) == ({"a4": 12}, "fail")


def test_a_reinforcing_screw_under_a_washer():
    crossing = Path(WASHERED, (0, 0), 90, 400).across(120, 60)
    assert crossing.path.tip == approx((0, 200 - T_W))
    assert (crossing.head_side.start, crossing.head_side.end) == approx((10 - T_W, 60))
    assert (crossing.point_side.start, crossing.point_side.end) == approx((120, 200 - T_W))
