"""Alternating screws: where they stand, and what they do to the batten. Written out from geometry and statics."""

import pytest
from pytest import approx

from tests.engine.connections.insulation.roofs import PAIRS, cos, run, sin
from tests.support import check_of

SPREAD = cos(50) / sin(50) + cos(60) / sin(60)  # of a pair, per depth


@pytest.mark.parametrize(
    ("offset", "in_batten", "in_rafter"),
    [(100, 100, 100 + 200 * SPREAD), (480, 420 - 60 * SPREAD, 420 - 320 * (cos(50) + cos(60)))],
)
def test_a_screw_is_nearest_to_its_partner_or_to_the_next_pair(offset, in_batten, in_rafter):
    result = run(PAIRS, {"pattern.offset": offset})
    found = [result.requirement("a1", member).provided for member in ("batten", "rafter")]
    assert found == approx([in_batten * sin(50), in_rafter * sin(50)])


def test_the_tension_screw_loads_the_batten_between_its_supports():
    """At a pitch of 30° it would carry nothing, since the compression screw then stands plumb."""
    weight = 1.35 * 0.5 * 0.8
    along, normal = weight * sin(50), weight * cos(50)
    onto_batten = 900 * (along * sin(60) - normal * cos(60)) / sin(110) * sin(50)
    result, a = run(PAIRS, {"pitch": 50}), 260 + 30 * SPREAD
    bending, shear = (check_of(result, id, "Dead load").action for id in ("batten-bending", "batten-shear"))
    assert bending == approx(normal * 900**2 / 8 + onto_batten * a * (900 - a) / 900)
    assert shear == approx(0.625 * normal * 900 + onto_batten)
