"""Members and screws as marks. Points are on the page already; `scale` is in points per mm."""

import math
from collections.abc import Iterator

from screwdesk.engine.parts.screws import Screw
from screwdesk.engine.views.drawing import Body, Point
from screwdesk.sketch.plane import component, towards
from screwdesk.typeset.ink import Palette, Stroke

DASHES = {"solid": (), "hidden": (3, 2), "centre": (7, 2, 1, 2), "crack": (2, 1.5)}


def body(item: Body, outline: tuple[Point, ...], palette: Palette) -> Iterator[Stroke]:
    yield Stroke(outline, None, 0, palette.fills[item.fill], opacity=0.72 if item.see_through else 1)
    if item.fill == "metal" and not item.see_through:
        yield from _hatch(outline, 45, 4, palette.faint)
    elif item.fill == "insulation":
        yield from _hatch(outline, 60, 9, palette.grain)
        yield from _hatch(outline, 120, 9, palette.grain)
    elif item.grain is not None:
        yield from _hatch(outline, item.grain, 9, palette.grain, (38, 5, 17, 7))
    for index, corner in enumerate(outline):
        edge = (corner, outline[(index + 1) % len(outline)])
        yield (
            Stroke(edge, palette.faint, 0.4, dash=DASHES["centre"])
            if index in item.cut
            else Stroke(edge, palette.ink, 0.8)
        )


def _hatch(
    outline: tuple[Point, ...], direction: float, gap: float, colour: str, dash: tuple[float, ...] = ()
) -> Iterator[Stroke]:
    origin = outline[0]
    local = [(component(origin, each, direction), component(origin, each, direction + 90)) for each in outline]
    low, high = min(v for _u, v in local), max(v for _u, v in local)
    count = min(max(2, round((high - low) / gap)), 150)
    for line in range(count if high > low else 0):
        level = low + (line + 0.5) * (high - low) / count
        crossings = sorted(
            u1 + (u2 - u1) * (level - v1) / (v2 - v1)
            for (u1, v1), (u2, v2) in zip(local, (*local[1:], local[0]), strict=True)
            if (v1 < level) != (v2 < level)
        )
        rhythm = dash[2:] + dash[:2] if line % 2 else dash
        for span in zip(crossings[::2], crossings[1::2], strict=True):
            yield Stroke(tuple(towards(origin, direction, u, level) for u in span), colour, 0.3, dash=rhythm)


def head_width(screw: Screw) -> float:
    """For drawing only; some assessments give no head diameter."""
    return screw.numbers.get("d_w") or screw.numbers.get("d_h") or 1.6 * screw.d


def radii(screw: Screw) -> tuple[float, float]:
    """Of the core and of the shank, for drawing only."""
    core = screw.numbers.get("d_i", 0.65 * screw.d) / 2
    return core, screw.numbers.get("d_s", 2.2 * core) / 2


def head_profile(screw: Screw) -> list[Point]:
    """Distances along the screw, each with the radius there, down to the shank."""
    d, rim, shank = screw.d, screw.numbers.get("d_h", 1.6 * screw.d) / 2, radii(screw)[1]
    return {
        "countersunk": [(0.0, rim), (rim - shank, shank)],
        "cylinder": [(0.0, rim), (0.8 * d, rim), (0.8 * d, shank)],
        "washer": [(-0.45 * d, 0.5 * rim), (-0.15 * d, rim), (0.0, rim), (0.0, shank)],
        "pan": [(-0.55 * d, 0.6 * rim), (-0.35 * d, rim), (0.0, rim), (0.0, shank)],
        "hexagon": [(-0.7 * d, rim), (0.0, rim), (0.0, shank)],
    }[screw.head]


def screw_side(screw: Screw, head: Point, direction: float, scale: float, colour: str, fill: str) -> Iterator[Stroke]:
    """Head, shank and thread as one outline, and the washer."""
    d, numbers, half, (core, shank) = screw.d, screw.numbers, head_profile(screw), radii(screw)
    for start, end in screw.threads:
        start, end = max(start, half[-1][0]), min(end, screw.length - d)
        turns = max(1, round((end - start) / max(0.65 * d, 2.4 / scale)))
        pitch = (end - start) / turns
        half.append((start, shank))
        for turn in range(turns):
            half += [(start + (turn + at) * pitch, radius) for at, radius in ((0.2, core), (0.5, d / 2), (0.8, core))]
        half.append((end, shank if end < screw.length - d else core))
    outline = [*half, (screw.length, 0), *((along, -aside) for along, aside in reversed(half))]
    shapes = [outline]
    if "d_w" in numbers:
        reach, thickness = numbers["d_w"] / 2, numbers["t_w"]
        shapes.insert(0, [(0, reach), (thickness, reach), (thickness, -reach), (0, -reach)])
    cos, sin = towards((0, 0), direction, scale)
    for shape in shapes:
        yield Stroke(
            tuple((head[0] + u * cos - v * sin, head[1] + u * sin + v * cos) for u, v in shape), colour, 0.45, fill
        )


_CIRCLE = [(math.cos(math.tau * i / 18), math.sin(math.tau * i / 18)) for i in range(18)]


def ring(centre: Point, radius: float) -> tuple[Point, ...]:
    return tuple((centre[0] + radius * x, centre[1] + radius * y) for x, y in (*_CIRCLE, _CIRCLE[0]))


def disc(centre: Point, radius: float, colour: str | None, fill: str) -> Stroke:
    return Stroke(ring(centre, radius)[:-1], colour, 0.5, fill)


def arrow(tail: Point, direction: float, length: float, colour: str) -> Iterator[Stroke]:
    yield Stroke((tail, towards(tail, direction, length - 6)), colour, 1.5)
    barbs = (towards(tail, direction, length - 8, aside) for aside in (2.8, -2.8))
    yield Stroke((towards(tail, direction, length), *barbs), None, 0, colour)
