"""Where the screws of a roof stand, and what of that the checks are given."""

from dataclasses import replace

import pytest
from pytest import approx

from screwdesk.engine.connections import calculate
from screwdesk.engine.connections.insulation.geometry import clearances, geometry
from screwdesk.project.loading import with_loads
from tests.engine.bench import working
from tests.engine.connections.insulation.roofs import PAIRS, ROOF, UPRIGHT, cos, figures, run, sin
from tests.engine.connections.insulation.test_clt import COVERED
from tests.engine.connections.lines import arrows_of, solids_of
from tests.engine.connections.reinforcing.support import Variants
from tests.support import changed, check_of, project_of, result_of

SUCTION_SCREWS = {"pattern.suction_spacing": 1000}


def test_parallel_screws_are_spaced_square_to_their_axes_and_suction_screws_stand_square():
    roof = Variants(ROOF).job(SUCTION_SCREWS)
    assert clearances(roof, geometry(roof), 500) == approx((500 * sin(60),) * 2)
    assert geometry(roof).suction.angle == 90


def test_a_washer_keeps_the_tips_of_two_pairs_further_apart():
    roof = Variants(PAIRS).job({"screw.washer": "countersunk"})
    at_tips = (320 - roof.screw.numbers["t_w"]) * (cos(50) + cos(60))
    assert clearances(roof, geometry(roof), 900)[1] == approx((900 - 260 - at_tips) * sin(50))


def test_the_layers_and_two_bays_in_space():
    solids = solids_of(Variants(ROOF), SUCTION_SCREWS)
    assert [(each.role, each.profile[0][1], each.profile[2][1]) for each in solids.members] == [
        ("batten", 260, 300),
        ("insulation", 20, 260),
        ("sheathing", 0, 20),
        ("rafter", -240, 0),
    ]
    slope, (main, suction) = solids.members[0].frame, solids.screws
    assert (main.number, suction.number) == (2, 1)
    assert slope.local(suction.start) == approx(((400 * cos(60) + 500) / 2, 0, 300))
    assert slope.local(arrows_of(Variants(ROOF), {})[0][0]) == approx((250, 0, 280))


def test_a_pair_spreads_and_a_suction_screw_stands_between_the_tips():
    solids = solids_of(Variants(PAIRS), SUCTION_SCREWS)
    slope, (pull, push, suction) = solids.members[0].frame, solids.screws
    assert (*slope.inwards(pull.axis), *slope.inwards(push.axis)) == approx((cos(50), 0, -sin(50), -0.5, 0, -sin(60)))
    assert slope.local(suction.start)[0] == approx((320 * cos(50) + 900 - 260 - 320 * cos(60)) / 2)


def test_the_shortest_screw_has_the_thread_that_the_flattest_needs():
    found = figures(run(ROOF, {"pattern.angle": 30, "insulation.thickness": 108, **SUCTION_SCREWS}))
    assert (found["least-length"], found["shortest-screw"]) == (168 * 2 + 4 * 8 * 2, 400)
    assert figures(run(ROOF, {"insulation.thickness": 100}))["shortest-screw"] == 240  # from 222 mm on


def test_a_thread_starts_below_its_washer_in_the_layers_of_clt():
    changes = {"screw": {"product": "simpson/SDCF", "d": 8, "length": 350, "washer": "countersunk"}}
    roof = Variants(COVERED).job(changes)
    result = result_of(changed(COVERED, changes), traced=True)
    printed = working(*(each.resistance for each in result.checks))
    outer = next(value for symbol, value in printed.items() if symbol.startswith("l_ef,b,") and symbol.endswith("1"))
    assert outer == approx(20 / sin(60) - (10 - roof.screw.numbers["t_w"])), printed


def test_suction_bends_a_leaning_screw_at_its_angle_to_each_grain():
    changes = {"screw": {"product": "eurotec/KonstruX", "d": 8, "length": 330}, "predrilled": True, "pitch": 5}
    result = result_of(changed(COVERED, changes | {"area_loads.suction": 2}), traced=True)
    printed = working(*(each.resistance for each in result.checks if each.id == "lateral"))
    assert (printed["θ"], printed["θ_b"]) == (30, 90)


def test_square_screws_take_the_uplift_as_it_is():
    result = result_of(UPRIGHT, traced=True)
    assert "T_w" not in working(check_of(result, "suction", "Suction, least weight").action)


@pytest.mark.parametrize(("width", "k_cr"), [(150, 1), (160, 0.67)])
def test_frances_crack_factor_goes_by_the_battens_larger_side(width, k_cr):
    check = check_of(run(ROOF, {"batten.width": width}, annex="FR"), "batten-shear", "Dead load")
    assert check.resistance == approx(0.6 * 4 / 1.3 * k_cr * (width - 8) * 40 / 1.5)


def test_each_named_case_holds_its_factored_loads_and_a_facade_has_no_snow():
    (case,) = (each.load for each in run(ROOF).cases if each.load.name == "Snow with pressure")
    assert (case.dead, case.snow, case.pressure) == approx((1.35 * 0.5, 1.5, 0.9 * 0.4))
    assert not any(each.load.snow for each in run(ROOF, {"pitch": 90}).cases)


def acted(*suctions):
    winds = [{"name": f"W{each}", "kind": "wind", "group": "wind", "suction": each} for each in suctions]
    return result_of(with_loads(ROOF, "actions", [{"name": "G", "kind": "permanent", "dead": 1}, *winds]))


def test_under_actions_the_anchorage_is_checked_where_the_roof_is_lightest():
    assert [each.load for each in acted(0.2).checks if each.id == "suction"] == ["1.0 G + 1.5 W0.2"]


def test_the_combinations_on_both_sides_of_lifting_are_kept():
    """1.0 G presses with cos 30° = 0.87, so a suction of 0.58 lifts the roof."""
    names = {each.load.name for each in acted(0.1, 0.3, 0.55, 0.6, 0.7, 2).cases}
    assert {name[12:] for name in names if name.startswith("1.0 G + ")} == {"W0.1", "W0.55", "W0.6", "W2"}


def test_a_listed_screw_with_too_little_thread_for_the_flatter_screws_is_passed_over():
    roof = Variants(ROOF).job({"pattern.angle": 30, "insulation.thickness": 108, **SUCTION_SCREWS})
    roof = roof.model_copy(update={"screw": replace(roof.screw, listed=((400, (63,)), (420, (64.1,))))})
    assert figures(calculate(roof, project_of(ROOF).factors))["shortest-screw"] == 420
