"""A scene on a page. Members are see-through: the steel in them lies under a thin veil, and so stays crisp."""

import math
from collections.abc import Iterator
from typing import NamedTuple

from screwdesk.engine.solids.space import TINY, Vector, dot, shifted, unit
from screwdesk.engine.views.drawing import Point
from screwdesk.language import _
from screwdesk.sketch.labels import Style
from screwdesk.sketch.page import Inset
from screwdesk.sketch.plane import Rect
from screwdesk.sketch.shapes import DASHES, ring
from screwdesk.sketch.spatial.camera import Camera, Lens
from screwdesk.sketch.spatial.captions import captions
from screwdesk.sketch.spatial.scene import Arrow, Body, Scene, Side
from screwdesk.sketch.spatial.tones import Tones
from screwdesk.sketch.spatial.turned import Lathe
from screwdesk.typeset.ink import Mark, Stroke, moved

MOST_THREADED = 400  # more screws than this are too small to show a thread


class Stamp(NamedTuple):
    """Strokes that stand alike at many places. A painter may draw them once and copy them."""

    strokes: list[Stroke]
    at: Point


def plain(marks: list[Mark | Stamp]) -> Iterator[Mark]:
    for mark in marks:
        yield from (moved(each, *mark.at) for each in mark.strokes) if isinstance(mark, Stamp) else [mark]


def lay_out(
    scene: Scene, width: float, height: float, style: Style, camera: Camera | None = None
) -> list[Mark | Stamp]:
    page = Rect(0, 0, width, height)
    lens = _fitted(scene, camera or scene.home, page, style.size)
    tones, bodies = Tones(style.palette), _far_to_near(scene, lens)
    marks: list[Mark | Stamp] = [mark for body in bodies for mark in _far_sides(body, lens, tones)]
    inside, heads = _steel(scene, lens, tones)
    marks += [mark for body in bodies for mark in _near_sides(body, lens, tones)]
    marks += [*inside, *(mark for body in bodies for mark in _veil(body, lens, tones)), *heads]
    marks += [mark for arrow in scene.arrows for mark in _arrow(arrow, scene.size, lens, tones)]
    radius = max(1.5 * scene.solids.screw.d * lens.scale, 0.6 * style.size)
    circle = [Stroke(ring((0, 0), radius), style.palette.failure, 1.1)]
    marks += [Stamp(circle, at) for at in lens.points(scene.faults.places)]
    return [*marks, *captions(scene, bodies, lens, page, style)]


def inset(scene: Scene) -> Inset:
    """The view from its home, to stand among the views of a drawing."""
    around = Rect.around(scene.home.lens().points(scene.bounds))
    return Inset(_("3D view"), around.width / around.height, lambda *page: plain(lay_out(scene, *page)))


def _fitted(scene: Scene, camera: Camera, page: Rect, margin: float) -> Lens:
    """As large as at home, unless it would then leave the page: so turning changes the size little."""
    around = [Rect.around(each.lens().points(scene.bounds)) for each in (camera, scene.home)]
    width, height = max(page.width - 7 * margin, 1), max(page.height - 3 * margin, 1)
    scale = camera.zoom * min(min(width / max(each.width, 1), height / max(each.height, 1)) for each in around)
    (x, y), (left, bottom) = around[0].centre, page.centre
    return camera.lens(scale, (left + camera.pan[0] - scale * x, bottom + camera.pan[1] - scale * y))


def _far_to_near(scene: Scene, lens: Lens) -> list[Body]:
    covers = {(j, i) if dot(normal, lens.eye) > 0 else (i, j) for i, j, normal in scene.partings}

    def nearness(place: int) -> tuple[int, float]:
        corners = scene.bodies[place].corners
        return sum(near == place for near, far in covers), sum(dot(each, lens.eye) for each in corners) / len(corners)

    return [scene.bodies[place] for place in sorted(range(len(scene.bodies)), key=nearness)]


def _filled(side: Side, lens: Lens, colour: str, opacity: float) -> Stroke:
    """The outline goes round each hole the other way and back, which leaves it open."""
    outline = list(side.facet.corners)
    for hole in side.holes:
        outline += [outline[0], *hole, hole[0]]
    return Stroke(lens.points([*outline, outline[0]]), None, 0, colour, opacity=opacity)


def _far_sides(body: Body, lens: Lens, tones: Tones) -> Iterator[Stroke]:
    for side in body.sides:
        if dot(side.facet.normal, lens.eye) < -TINY:
            yield _filled(side, lens, tones.face(body.fill, 0.25), 0.3 if body.fill == "insulation" else 0.6)
            yield from (Stroke(lens.points((*hole, hole[0])), tones.hidden, 0.35) for hole in side.holes)
    for ends, normals, real in body.edges:
        if real and all(dot(normal, lens.eye) <= TINY for normal in normals):
            yield Stroke(lens.points(ends), tones.hidden, 0.35, dash=DASHES["hidden"])


def _near_sides(body: Body, lens: Lens, tones: Tones) -> Iterator[Stroke]:
    palette, opacity = tones.palette, {"metal": 0.7, "insulation": 0.2}.get(body.fill, 0.45)
    for wall in body.walls:
        if dot(wall.normal, lens.eye) > TINY:
            yield Stroke(
                lens.points(wall.corners), None, 0, tones.face(body.fill, lens.shade(wall.normal)), opacity=0.6
            )
    for side in body.sides:
        if dot(side.facet.normal, lens.eye) > TINY:
            yield _filled(side, lens, tones.face(body.fill, lens.shade(side.facet.normal)), opacity)
            yield from (Stroke(lens.points(line), tones.figure(body.fill), 0.4) for line in side.figure)
            yield from (Stroke(lens.points((*hole, hole[0])), palette.ink, 0.7) for hole in side.holes)
    for ends, normals, real in body.edges:
        if any(dot(normal, lens.eye) > TINY for normal in normals):
            points = lens.points(ends)
            yield (
                Stroke(points, palette.ink, 0.7) if real else Stroke(points, palette.faint, 0.4, dash=DASHES["centre"])
            )


def _veil(body: Body, lens: Lens, tones: Tones) -> Iterator[Stroke]:
    """With its edges once more, since an edge that crosses a screw shows that the screw lies behind it."""
    opacity = {"metal": 0.45, "insulation": 0.05}.get(body.fill, 0.2)
    for side in body.sides:
        if dot(side.facet.normal, lens.eye) > TINY:
            yield _filled(side, lens, tones.face(body.fill, lens.shade(side.facet.normal)), opacity)
    for ends, normals, real in body.edges:
        if real and any(dot(normal, lens.eye) > TINY for normal in normals):
            yield Stroke(lens.points(ends), tones.palette.ink, 0.3)


def _steel(scene: Scene, lens: Lens, tones: Tones) -> tuple[list[Stamp], list[Stamp]]:
    """What lies in the members, and the heads that lie on a near side. Each from far to near."""
    screw, arrays = scene.solids.screw, scene.solids.screws
    threads = sum(each.number for each in arrays) <= MOST_THREADED
    inside: list[tuple[Vector, Vector, list[Stroke]]] = []  # the middle, the origin and the strokes
    heads: list[tuple[Vector, Vector, list[Stroke]]] = []
    for screws, outwards in zip(arrays, scene.outwards, strict=True):
        starts = screws.starts
        for faulty in {start in scene.faults.starts for start in starts}:
            lathe = Lathe(screws.axis, lens, tones.faulty if faulty else tones.steel)
            alike = (start for start in starts if (start in scene.faults.starts) == faulty)
            tops, whole = (
                [shifted(each, screws.axis, -screws.proud(screw)) for each in alike],
                lathe.screw(screw, threads),
            )
            inside += [(shifted(top, screws.axis, screw.length / 2), top, whole) for top in tops]
            if dot(outwards, lens.eye) > TINY:
                head = lathe.head(screw)
                heads += [(top, top, head) for top in tops]
    for starts, span, diameter in scene.dowels:
        rod = list(Lathe(unit(span), lens, tones.steel).solid((0, diameter / 2), (math.hypot(*span), diameter / 2)))
        rod = [stroke._replace(opacity=0.6) for stroke in rod]
        inside += [(shifted(start, span, 0.5), start, rod) for start in starts]
    return _stamps(inside, lens), _stamps(heads, lens)


def _stamps(parts: list[tuple[Vector, Vector, list[Stroke]]], lens: Lens) -> list[Stamp]:
    parts.sort(key=lambda part: dot(part[0], lens.eye))
    return [Stamp(part[2], at) for part, at in zip(parts, lens.points(part[1] for part in parts), strict=True)]


def _arrow(arrow: Arrow, size: float, lens: Lens, tones: Tones) -> Iterator[Mark | Stamp]:
    *before, tip = arrow.path
    way, cone = unit(shifted(tip, before[-1], -1)), min(0.05 * size, 12 / lens.scale)
    neck = shifted(tip, way, -0.9 * cone) if len(before) == 1 else tip
    yield Stroke(lens.points((*before, neck)), tones.palette.force, 0.2 * cone * lens.scale)
    yield Stamp(list(Lathe(way, lens, tones.force).solid((0, 0.33 * cone), (0.9 * cone, 0))), lens.point(neck))
