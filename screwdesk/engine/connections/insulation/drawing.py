"""A section down the slope, a detail of the screws, and the plot.

In the roof's own axes, u runs up the slope and v outwards from the top of the rafter.
"""

from collections.abc import Iterator

from screwdesk.engine.calculation.results import Result
from screwdesk.engine.calculation.trace import cos, sin
from screwdesk.engine.connections.insulation.chart import chart
from screwdesk.engine.connections.insulation.geometry import Geometry, Path, build_up, geometry
from screwdesk.engine.connections.insulation.inputs import Insulation
from screwdesk.engine.eta.axial import washer_thickness
from screwdesk.engine.views.drawing import (
    TOUCHING,
    Arrow,
    Body,
    Caption,
    Dimension,
    Drawing,
    Fill,
    Item,
    Point,
    ScrewSide,
    View,
    fill_of,
    rectangle,
)
from screwdesk.language import _


def draw(roof: Insulation, result: Result) -> Drawing:
    shape = geometry(roof)
    title = _("Section of the facade") if roof.pitch == 90 else _("Section at a pitch of {pitch:g}°", pitch=roof.pitch)
    views = (
        View(title, tuple(_Cut(roof, shape, result, roof.pitch).section())),
        View(_("Detail, drawn level: uphill is to the right"), tuple(_Cut(roof, shape, result, 0).detail())),
    )
    return views if result.exclusions else (*views, chart(roof, shape, result))


class _Cut:
    """A piece of the roof, turned by `turn`."""

    def __init__(self, roof: Insulation, shape: Geometry, result: Result, turn: float) -> None:
        self.roof, self.shape, self.result, self.turn = roof, shape, result, turn
        self.top = build_up(roof)
        self.margin = 0.2 * (self.top + roof.rafter.depth)

    def at(self, u: float, v: float) -> Point:
        return u * cos(self.turn) - v * sin(self.turn), u * sin(self.turn) + v * cos(self.turn)

    def heading(self, path: Path) -> float:
        return path.angle - 180 if path is self.shape.compression else -path.angle

    def on_screw(self, path: Path, u: float, distance: float) -> Point:
        """In the roof's axes, for a screw that enters the batten at `u`."""
        inside = distance - washer_thickness(self.roof.screw)
        return u + inside * cos(self.heading(path)), self.top + inside * sin(self.heading(path))

    def ends(self, screws: list[tuple[Path, float]]) -> tuple[float, float]:
        reach = [self.on_screw(path, u, distance)[0] for path, u in screws for distance in (0, self.roof.screw.length)]
        spare = max(self.margin, (self.top + self.roof.rafter.depth + min(reach) - max(reach)) / 2)  # at least square
        return min(reach) - spare, max(reach) + spare

    def pair(self, u: float) -> list[tuple[Path, float]]:
        """The tension screw at `u`, and its compression screw if it has one."""
        push = [(self.shape.compression, u - (self.roof.pattern.offset or 0))] if self.shape.compression else []
        return [(self.shape.main, u), *push]

    def members(self, screws: list[tuple[Path, float]]) -> Iterator[Item]:
        roof, (start, end) = self.roof, self.ends(screws)
        under_batten = self.top - roof.batten.thickness
        layers: tuple[tuple[float, float, Fill], ...] = (
            (-roof.rafter.depth, 0, "second-timber"),
            (0, roof.sheathing, "board"),
            (roof.sheathing, under_batten, "insulation"),
            (under_batten, self.top, fill_of(roof.batten.material)),
        )
        for low, high, fill in layers:
            if high > low:
                outline = tuple(self.at(*corner) for corner in rectangle(start, low, end, high))
                yield Body(outline, fill, self.turn if fill.endswith("timber") else None, (1, 3))
        for path, u in screws:
            rules = (self.result.requirement(id, path.member) for id in ("penetration", "tip-cover"))
            faulty = any(rule is not None and not rule.ok for rule in rules)
            yield ScrewSide(self.at(*self.on_screw(path, u, 0)), self.turn + self.heading(path), roof.screw, faulty)

    def section(self) -> Iterator[Item]:
        pattern, shape, spacing = self.roof.pattern, self.shape, self.roof.pattern.spacing
        screws = [*self.pair(0), *self.pair(spacing)]
        if shape.suction:
            tips = [self.on_screw(path, u, self.roof.screw.length)[0] for path, u in screws]
            between = (tips[0] + (tips[-1] if shape.compression else spacing)) / 2
            screws.append((shape.suction, between))
            yield Caption(
                self.at(between, -0.8 * self.roof.rafter.depth),
                _("90° every {spacing:g}", spacing=pattern.suction_spacing),
            )
        yield from self.members(screws)
        first, second, widest = (
            self.at(0, self.top),
            self.at(spacing, self.top),
            self.result.requirement("spacing", "batten"),
        )
        yield Dimension(first, second, self.turn, "e_s", TOUCHING, 0, "pattern.spacing", widest)
        if self.roof.pitch < 75:
            yield Arrow(self.at(self.ends(screws)[1] - self.margin / 2, self.top), -90, _("Weight"), pushes=True)

    def detail(self) -> Iterator[Item]:
        roof, shape, screws = self.roof, self.shape, self.pair(0)
        if shape.suction:
            screws.append((shape.suction, self.ends(screws)[1] + self.margin))
        yield from self.members(screws)
        (start, end), under_batten = self.ends(screws), self.top - roof.batten.thickness
        for u, low, high, symbol, field, member in (
            (start, under_batten, self.top, "t", "batten.thickness", "batten"),
            (start, roof.sheathing, under_batten, "t_HI", "insulation.thickness", ""),
            (start, -roof.rafter.depth, 0, "h", "rafter.depth", "rafter"),
            (end, 0, roof.sheathing, "t_sh", "sheathing", ""),
        ):
            if high > low:
                side, least = TOUCHING if u == start else -TOUCHING, self.result.requirement("thickness", member)
                yield Dimension((u, low), (u, high), 90, symbol, side, 0, field, least)
        if roof.pattern.offset:
            yield Dimension((-roof.pattern.offset, self.top), (0, self.top), 0, "A", TOUCHING, 1, "pattern.offset")
        for path, u in screws:
            yield from self.along_screw(path, u)

    def along_screw(self, path: Path, u: float) -> Iterator[Item]:
        heading, tip = self.heading(path), self.on_screw(path, u, self.roof.screw.length)
        side = -TOUCHING if path is self.shape.compression else TOUCHING
        yield Caption((u, self.top + 0.25 * self.margin), _("{angle:g}°", angle=path.angle))
        if path is not self.shape.suction:
            free = (self.on_screw(path, u, path.leaves_batten), self.on_screw(path, u, path.enters_rafter))
            yield Dimension(*free, heading, "l_free", side)
        if not path.penetration:
            yield Caption(tip, _("The screw misses the rafter"), warning=True)
            return
        deepest = path.enters_rafter + path.penetration
        thread = (self.on_screw(path, u, deepest - path.rafter_thread), self.on_screw(path, u, deepest))
        yield Dimension(
            *thread, heading, "l_ef", -side, 0, "screw", self.result.requirement("penetration", path.member)
        )
        if path.tip_cover < 0:
            yield Caption(tip, _("Comes out by {size:.3g} mm", size=-path.tip_cover), warning=True)
