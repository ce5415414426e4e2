"""The splice in space: 3 × 2 screws at 96 and 60 mm, through 60 mm of timber."""

import pytest
from pytest import approx

from screwdesk.engine.connections.joint.geometry import geometry
from tests.engine.bench import SPLICE, joint
from tests.engine.connections.lines import arrows_of, solids_of
from tests.engine.connections.reinforcing.support import Variants, cos, sin

JOINT = Variants(SPLICE)


@pytest.mark.parametrize("per_row", [4, 5])
def test_every_second_screw_is_staggered_along_the_other_members_grain(per_row):
    solids = solids_of(JOINT, {"angle": 45, "pattern.per_row": per_row, "pattern.stagger": 8})
    found = sorted((round(x, 6), y, z) for screws in solids.screws for x, y, z in screws.starts)
    across = [(place, 60 * row + 8 * (place % 2)) for place in range(per_row) for row in range(2)]
    assert found == sorted((96 * place + y, y, 60) for place, y in across)


def test_an_offset_moves_the_screws_to_the_left_of_the_members_axis():
    head, point = solids_of(JOINT, {"head_member.offset": 20}).members
    assert (head.sides, point.sides) == ((10 - 100, 10 + 100), (30 - 100, 30 + 100))


def test_forces_act_in_the_middle_of_the_screws_and_of_the_head_member():
    assert arrows_of(JOINT, {"loads.0.compression": 1, "compression_by": "screws", "loads.0.moment": -1}) == [
        ((96, 30, 30), (1, 0, 0), False),
        ((96, 30, 30), (0, 0, -1), True),
        ((96, 30, 30), (0, 0, -1), False),
    ]


def test_the_pattern_is_as_long_in_the_turned_member_as_its_screws_lie_apart():
    point = geometry(JOINT.job({"angle": 60, "pattern.stagger": 8})).point
    assert point.length == approx(60 / sin(60) + 2 * 96 * cos(60) + 8 / sin(60))


@pytest.mark.parametrize(("angle", "symbols"), [(90, ["a_2", "a_1"]), (60, ["a_2,∥", "a_1,⊥"])])
def test_the_turned_members_spacings_keep_the_names_of_the_pattern(angle, symbols):
    result = joint({"angle": angle})
    assert [result.requirement(id, "point").limit.symbol for id in ("a1", "a2")] == symbols
