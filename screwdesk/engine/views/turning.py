"""Turning what a sketch shows about its origin, as into the slope of a roof."""

from screwdesk.engine.calculation.trace import cos, sin
from screwdesk.engine.views.drawing import Arrow, Body, Dimension, Item, Line, Point, ScrewSide


def turned(item: Item, angle: float) -> Item:
    """Anticlockwise, in degrees."""

    def to(point: Point) -> Point:
        return point[0] * cos(angle) - point[1] * sin(angle), point[0] * sin(angle) + point[1] * cos(angle)

    match item:
        case Body(outline, _, grain):
            return item._replace(outline=tuple(map(to, outline)), grain=None if grain is None else grain + angle)
        case Line(points):
            return item._replace(points=tuple(map(to, points)))
        case ScrewSide(head, direction):
            return item._replace(head=to(head), direction=direction + angle)
        case Arrow(at, direction):
            return item._replace(at=to(at), direction=direction + angle)
        case Dimension(start, end, along):
            return item._replace(start=to(start), end=to(end), along=along + angle)
        case _:
            return item._replace(at=to(item.at))
