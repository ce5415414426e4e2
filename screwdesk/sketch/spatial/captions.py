"""The words in a 3D view: faults, forces and materials."""

import math

from screwdesk.engine.solids.space import TINY, dot
from screwdesk.engine.views.drawing import Point
from screwdesk.language import _
from screwdesk.sketch.labels import Label, Style, place, text_box
from screwdesk.sketch.plane import Rect, depth_in, hull, midpoint
from screwdesk.sketch.spatial.camera import Lens
from screwdesk.sketch.spatial.scene import Body, Scene
from screwdesk.typeset.ink import Mark

ROOM = 14  # points; more than this around a material's name is no better


def captions(scene: Scene, bodies: list[Body], lens: Lens, page: Rect, style: Style) -> list[Mark]:
    """`bodies` are in their order from far to near."""
    palette, labels = style.palette, []
    for at, text in scene.faults.captions:
        box = text_box(style.setter(palette.failure), f"✗ {text}", "bold")
        labels.append(Label(lens.point(at), _outwards(page.centre, lens.point(at)), box, palette.failure, framed=True))
    busy = [Rect.centred(lens.point(arrow.path[-1]), 1.2 * style.size, 1.2 * style.size) for arrow in scene.arrows]
    for arrow in scene.arrows:
        inner, outer = lens.points((arrow.path[-1], arrow.path[0]) if arrow.pushes else arrow.path[-2:])
        box = text_box(style.setter(palette.force), arrow.text, "bold")
        labels.append(Label(outer, _outwards(inner, outer), box, palette.force))
    screws = Rect.around(lens.points(scene.screw_ends or scene.bounds))
    outlines = [hull(lens.points(body.corners)) for body in bodies]
    for nearness, body in enumerate(bodies):
        spot = _free_spot(body, lens, outlines[nearness + 1 :], screws, [label.anchor for label in labels])
        labels.append(Label(spot, None, text_box(style.setter(), body.name), palette.ink))
    note = text_box(style.setter(palette.faint), _("The screws go on alike") if scene.is_part else "")
    busy.append(Rect(page.left, page.bottom, page.left + note.width, page.bottom + note.height))
    rings = [Rect.centred(lens.point(at), 3 * style.size, 3 * style.size) for at, text in scene.faults.captions]
    seen = [label for label in labels if page.nearest(label.anchor) == label.anchor]
    placed = place(seen, page, [*busy, *rings, screws], palette)[0]
    return [*(note.ink(page.left + 2, page.bottom + note.descent + 2) if scene.is_part else ()), *placed]


def _outwards(start: Point, end: Point) -> float:
    return math.degrees(math.atan2(end[1] - start[1], end[0] - start[0]))


def _free_spot(body: Body, lens: Lens, covers: list[list[Point]], screws: Rect, taken: list[Point]) -> Point:
    """On a near side, where no nearer member covers it, and clear of edges, screws and other words."""
    spots = [(-math.inf, lens.point(body.corners[0]))]
    for facet in (side.facet for side in body.sides if dot(side.facet.normal, lens.eye) > TINY):
        outline = hull(lens.points(facet.corners))
        middle = Rect.around(outline).centre
        for rim in (midpoint(outline[index - 1], corner) for index, corner in enumerate(outline)):
            for spot in (middle, midpoint(middle, rim), midpoint(midpoint(middle, rim), rim)):
                room = min(ROOM, depth_in(spot, outline), *(-depth_in(spot, cover) for cover in covers))
                clear = min(3 * ROOM, math.dist(spot, screws.nearest(spot)))
                apart = min([3 * ROOM, *(math.dist(spot, other) for other in taken)])
                spots.append((max(room, -ROOM) + 0.15 * clear + 0.3 * apart, spot))
    return max(spots, key=lambda each: each[0])[1]
