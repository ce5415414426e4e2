"""Layers of CLT that bend as one section."""

from collections.abc import Sequence
from typing import NamedTuple

from screwdesk.engine.parts.members import Layer


class Bending(NamedTuple):
    axis: float  # measured as the layers are
    inertia: float  # per mm of width
    farthest: float  # from the axis to a fibre of those layers


def bending_of(layers: Sequence[Layer]) -> Bending:
    moment = sum(layer.end**2 - layer.start**2 for layer in layers) / 2
    axis = moment / sum(layer.end - layer.start for layer in layers)
    inertia = sum((layer.end - axis) ** 3 - (layer.start - axis) ** 3 for layer in layers) / 3
    return Bending(axis, inertia, max(axis - layers[0].start, layers[-1].end - axis))
