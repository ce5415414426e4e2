"""Dowels and their screws. The loaded end is at x = 0, and the screws are driven from above."""

from typing import NamedTuple

from screwdesk.engine.connections.dowel_splitting.inputs import DowelSplitting
from screwdesk.engine.kits.reinforcing.geometry import Crossing, Path
from screwdesk.engine.kits.reinforcing.inputs import centred


class Geometry(NamedTuple):
    columns: list[float]  # the dowels' places along the grain
    levels: list[float]  # of their rows, where the cracks run
    paths: list[Path]
    crossing: Crossing  # of the last screw; all are alike


def geometry(joint: DowelSplitting) -> Geometry:
    dowels, h, radius = joint.dowels, joint.member.depth, joint.dowels.diameter / 2
    columns = [dowels.end + index * (dowels.a1 or 0) for index in range(dowels.per_row)]
    levels = [h / 2 + each for each in centred(dowels.rows, dowels.a2)]
    ahead = radius + dowels.gap + joint.screw.d / 2
    paths = [Path(joint.screw, (x - ahead, h), -90, h) for x in columns[: dowels.with_screws]]
    return Geometry(columns, levels, paths, paths[-1].across(*levels))
