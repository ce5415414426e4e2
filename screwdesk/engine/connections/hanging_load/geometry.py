"""The screws at a hanging load. The attachment's centre is at x = 0, and the loaded edge is the underside."""

from itertools import pairwise
from typing import NamedTuple

from screwdesk.engine.connections.hanging_load.inputs import HangingLoad
from screwdesk.engine.kits.reinforcing.geometry import Crossing, Path


class Geometry(NamedTuple):
    paths: list[Path]  # of one row
    crossing: Crossing  # of the last; all are alike
    outside: float  # how far the outer screws stand beyond the attachment
    unheld: float  # the farthest that a point of the attachment lies from a screw
    end: float | None
    reach: float  # from the loaded edge to the farthest screw or fastener


def geometry(hanging: HangingLoad) -> Geometry:
    attachment, h, places = hanging.attachment, hanging.member.depth, hanging.pattern.along
    level, direction = (0, 90) if hanging.driven_from == "loaded-edge" else (h, -90)
    paths = [Path(hanging.screw, (x, level), direction, h) for x in places]
    end = None if attachment.to_end is None else attachment.to_end + places[0]
    outside, reach = max(places[-1] - attachment.length / 2, 0), max(level, paths[-1].tip[1], attachment.height)
    return Geometry(
        paths, paths[-1].across(attachment.height), outside, _unheld(places, attachment.length / 2), end, reach
    )


def _unheld(places: list[float], half: float) -> float:
    """It lies at the attachment's end, or midway between two screws."""
    at_end = min(abs(half - place) for place in places if place >= 0)
    midway = ((right - left) / 2 for left, right in pairwise(places) if abs(left + right) / 2 <= half)
    return max([at_end, *midway])
