import pytest

from screwdesk.engine.views.drawing import Arrow, Body, Caption, Dimension, Line, ScrewSide
from screwdesk.engine.views.turning import turned


@pytest.mark.parametrize(
    ("item", "expected"),
    [
        (Body(((3, 4),), "timber", 10), Body(((-4, 3),), "timber", 100)),
        (Body(((3, 4),), "timber"), Body(((-4, 3),), "timber")),
        (Line(((3, 4),)), Line(((-4, 3),))),
        (ScrewSide((3, 4), 10, None), ScrewSide((-4, 3), 100, None)),
        (Arrow((3, 4), 10, "F"), Arrow((-4, 3), 100, "F")),
        (Dimension((3, 4), (1, 0), 10, "a", 5), Dimension((-4, 3), (0, 1), 100, "a", 5)),
        (Caption((3, 4), "text"), Caption((-4, 3), "text")),
    ],
)
def test_a_quarter_turn_moves_points_and_directions(item, expected):
    assert turned(item, 90) == expected
