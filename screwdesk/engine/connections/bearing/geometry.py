"""The seat and its screws. The beam's end, if it has one, is at x = 0."""

from typing import NamedTuple

from screwdesk.engine.calculation.trace import cos, sin
from screwdesk.engine.connections.bearing.inputs import Bearing
from screwdesk.engine.kits.reinforcing.geometry import Path
from screwdesk.engine.views.drawing import Point


class Geometry(NamedTuple):
    heel: Point  # the seat's edge towards the beam's end
    toe: Point  # its edge towards the span, on the underside
    paths: list[Path]  # of one row; the first is nearest to the end and to the top
    margin: float  # from the outer screws to the seat's edges
    end: float | None  # from the middle of the first screw's thread


def geometry(bearing: Bearing) -> Geometry:
    support, angle = bearing.support, bearing.angle

    def on_seat(from_heel: float) -> Point:
        return support.overhang + from_heel * sin(angle), (support.length - from_heel) * cos(angle)

    places = [support.length / 2 + each for each in bearing.pattern.along]
    paths = [Path(bearing.screw, on_seat(place), angle, bearing.member.depth) for place in places]
    end = paths[0].at(paths[0].thread.middle)[0] if support.position == "end" else None
    return Geometry(on_seat(0), on_seat(support.length), paths, places[0], end)
