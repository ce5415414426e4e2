"""Each form of a joint between panels can be reached from the first, with what the form then shows."""

import pytest

from screwdesk.gui.results.checks import rows_of
from screwdesk.project.file import example_path
from tests.gui.driving import field, pick, type_into


@pytest.fixture
def opened(open_window, tmp_path):
    def opened(type_name):
        (file := tmp_path / "panels.yaml").write_bytes(example_path(type_name).read_bytes())
        return open_window(file)

    return opened


def test_a_half_lap_becomes_a_spline_and_a_butt_joint(opened):
    window = opened("panel-joint")
    pick(field(window, "form").box, "spline")
    pick(field(window, "spline.material").box, "OSB/4")
    type_into(field(window, "spline.thickness").entry, "25")
    type_into(field(window, "spline.width").entry, "240")
    assert window.document.outcome().connection.per_metre == 10
    pick(field(window, "form").box, "butt")
    connection = window.document.outcome().connection
    assert (connection.spline, connection.lap, connection.ways) == (None, None, 2)


def test_a_floor_on_a_wall_becomes_a_tee(opened):
    window = opened("wall-floor")
    pick(field(window, "form").box, "two walls at a tee")
    pick(field(window, "through_wall.material").box, "CLT-C24")
    type_into(field(window, "through_wall.thickness").entry, "120")
    type_into(field(window, "through_wall.layers").entry, "40 40 40")
    outcome = window.document.outcome()
    assert (outcome.connection.floor, outcome.result.verdict) == (None, "pass")


def test_a_choice_is_offered_in_words_and_stored_by_its_key(opened):
    window = opened("wall-floor")
    pick(field(window, "leaning").box, "leaning along the wall")
    assert window.document.current_draft["leaning"] == "along"
    species = field(window, "floor.species").box
    assert [species.itemText(place) for place in range(species.count())][3:] == ["Douglas fir", "larch", "other"]


def test_a_distance_that_falls_short_heads_the_checks(opened):
    window = opened("wall-floor")
    type_into(field(window, "pattern.end").entry, "20")
    heading, first, *_rest = rows_of(window.document.outcome().result)
    assert heading.cells[0] == "Distance or size" and first.cells[0].startswith("✗")
