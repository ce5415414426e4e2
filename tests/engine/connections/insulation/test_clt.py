"""CLT as the cover. Written out from ETA-21/0670 B.5 and B.11."""

import pytest
from pytest import approx

from screwdesk.files.problems import InputError
from tests.engine.bench import reasons
from tests.engine.connections.insulation.roofs import PAIRS, ROOF, cos, run, sin
from tests.support import changed

PANEL = {"material": "CLT-C24", "thickness": 60, "layers": [20, 20, 20], "rolling_shear": 1.1}
COVERED = changed(ROOF, {"batten": PANEL, "insulation": {"thickness": 140, "sigma_10": 0.12, "modulus": 3}})
COVERED = changed(COVERED, {"screw.length": 340})
OUTER, MIDDLE = (60**3 - 20**3) / 12, 20**3 / 12  # second moments, per mm


def check(result, id, load="Dead load"):
    return next(each for each in result.checks if each.id == id and load in (None, each.load))


@pytest.mark.parametrize(
    ("outer_layers", "inertia", "depth", "modulus_across"),
    [("along", OUTER, 60, MIDDLE / 10), ("across", MIDDLE, 20, OUTER / 30)],
)
def test_only_the_layers_along_a_span_carry(outer_layers, inertia, depth, modulus_across):
    result = run(COVERED, {"batten.outer_layers": outer_layers})
    bending = check(result, "batten-bending")
    assert bending.resistance == approx(0.6 * 24 / 1.25 * 92 * inertia / (depth / 2))
    assert check(result, "batten-shear").resistance == approx(0.6 * 1.1 / 1.25 * 92 * depth / 1.5)
    assert check(result, "panel-bending", None).resistance == approx(1.1 * 24 / 1.25 * 100 * modulus_across)
    l_char = (4 * 11000 * 100 * inertia / (170 * 3 / 140)) ** 0.25
    weight = 1.35 * 0.5 * 0.8
    assert bending.action == approx(weight * (cos(30) * 300 + sin(30) * 500 * sin(60) / cos(60)) * l_char / 4)


def test_it_passes_with_the_conditions_of_clt():
    result = run(COVERED)
    assert result.verdict == "pass"
    assert any("ends and edges of its panel" in each for each in result.conditions)
    assert any("gaps between the boards" in each for each in result.conditions)


def test_a_thread_in_the_cover_holds_layer_by_layer():
    """At 40°, the thread starts 10 mm from the head, and so below the thin top layer."""
    screw = {"product": "simpson/SDCF", "d": 8, "length": 350}
    changes = {"screw": screw, "insulation.thickness": 60, "pattern.angle": 40, "batten.layers": [5, 30, 25]}
    axial = check(run(COVERED, changes), "axial")
    thread = 35 / sin(40) - 10 + 25 / sin(40) * (0.3 + 0.7 * 40 / 45)
    assert (axial.resistance, axial.remark) == (approx(0.6 / 1.3 * 13.4 * 8 * thread), "thread on the head side")


@pytest.mark.parametrize(("thickness", "holds"), [(38.9, False), (39, True)])
def test_a_thread_in_a_batten_counts_only_from_its_least_length(thickness, holds):
    """It starts 8 mm below a cylinder head, and needs 4 d/sin α."""
    screw = {"product": "simpson/SWD", "d": 8, "length": 330}
    axial = check(run(ROOF, {"screw": screw, "insulation.thickness": 100, "batten.thickness": thickness}), "axial")
    assert (axial.resistance > 0) == holds


@pytest.mark.parametrize(
    ("base", "changes", "words"),
    [
        (COVERED, {"batten.rolling_shear": None}, "rolling shear"),
        (COVERED, {"batten.gap": 6}, "gaps of 6 mm"),
        (PAIRS, {"batten": PANEL}, "not a panel"),
    ],
)
def test_outside_scope(base, changes, words):
    assert words in reasons(run(base, changes))


def test_the_layers_must_fill_the_panel():
    with pytest.raises(InputError, match="layers"):
        run(COVERED, {"batten.thickness": 70})
