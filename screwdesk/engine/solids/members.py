"""Members as prisms: a profile in their own x–z plane, drawn out along their own y.

Where a member runs on, its coordinate is ±`ON`. It has no face there, and views cut it off.
"""

import math
from functools import lru_cache
from typing import Literal, NamedTuple

from screwdesk.engine.parts.materials import GRAINED, KindName, Material
from screwdesk.engine.solids.space import TINY, WORLD, Frame, Step, Vector, X, Y, dot

ON = 1e9
Corner = tuple[float, float]  # x and z
Span = tuple[float, float]
FaceName = Literal["top", "underside", "side", "end"]  # in the member's own axes


class Stuff(NamedTuple):
    """Stands for the material of a part that is only drawn."""

    name: str
    kind: KindName | Literal["insulation"]


class Hole(NamedTuple):
    """It runs through the member along its y. `steps` repeat it, in the member's axes."""

    centre: Corner
    length: float  # along x
    depth: float | None = None  # a round hole has none
    steps: tuple[Step, ...] = ()
    dowel: bool = False  # whether steel fills it


class Plane(NamedTuple):
    """The inner side is where normal · point is less than the offset."""

    normal: Vector
    offset: float


class Face(NamedTuple):
    """A face that exists on site, in the member's axes."""

    name: FaceName
    normal: Vector
    offset: float
    rims: tuple[Plane, ...]  # its real edges; their normals lie in the face
    recess: tuple[Vector, Vector] | None = None  # its line in the profile, if the member reaches beyond its plane


class Member(NamedTuple):
    role: str  # as in results, and different for each member of a connection
    material: Material | Stuff
    profile: tuple[Corner, ...]  # anticlockwise, with x to the right and z up
    sides: Span
    frame: Frame = WORLD
    along: Vector = X  # its grain, if it has one, in its own axes
    holes: tuple[Hole, ...] = ()
    layers: tuple[Plane, ...] = ()  # the glue lines of CLT
    bore: float | None = None  # of the holes that it has for the screws, as a plate does
    name: str = ""  # on site, where no group of the form names it

    @property
    def grain(self) -> Vector | None:
        return self.along if self.material.kind in GRAINED else None

    @property
    def faces(self) -> tuple[Face, ...]:
        return _faces(self.profile, self.sides)

    def glued(self, layers: tuple[float, ...], normal: Vector) -> "Member":
        """With these layers, counted from its face that has this normal."""
        if not layers:
            return self
        outer = max(dot((x, y, z), normal) for x, z in self.profile for y in self.sides)
        lines = (Plane(normal, outer - sum(layers[:count])) for count in range(1, len(layers)))
        return self._replace(layers=tuple(lines))


def box(role: str, material: Material | Stuff, x: Span, y: Span, z: Span, frame: Frame = WORLD) -> Member:
    """A member with its grain along its x."""
    return Member(role, material, ((x[0], z[0]), (x[1], z[0]), (x[1], z[1]), (x[0], z[1])), y, frame)


def about(centre: float, size: float) -> Span:
    return centre - size / 2, centre + size / 2


def is_real(coordinate: float) -> bool:
    """Shifted by a member's size, `ON` still stands for running on."""
    return abs(coordinate) < ON / 2


@lru_cache(maxsize=256)
def _faces(profile: tuple[Corner, ...], sides: Span) -> tuple[Face, ...]:
    flanks = _real(Plane((0, -1, 0), -sides[0]), Plane(Y, sides[1]))
    corners: list[Vector] = [(x, 0, z) for x, z in profile]
    faces = []
    for start, end in zip(corners, corners[1:] + corners[:1], strict=True):
        if (length := math.dist(start, end)) < TINY:
            continue
        dx, dz = (end[0] - start[0]) / length, (end[2] - start[2]) / length
        normal, onwards, back = (dz, 0, -dx), (dx, 0, dz), (-dx, 0, -dz)
        if is_real(offset := dot(normal, start)):
            rims = _real(Plane(back, dot(back, start)), Plane(onwards, dot(onwards, end))) + flanks
            recessed = len(corners) >= 5 and any(dot(normal, each) > offset + TINY for each in corners)
            name: FaceName = "end" if abs(dz) > abs(dx) + TINY else "underside" if dx > 0 else "top"
            faces.append(Face(name, normal, offset, rims, (start, end) if recessed else None))
    outline = tuple(Plane(face.normal, face.offset) for face in faces if not face.recess)
    return (*faces, *(Face("side", *flank, outline) for flank in flanks))


def _real(*planes: Plane) -> tuple[Plane, ...]:
    return tuple([plane for plane in planes if is_real(plane.offset)])
