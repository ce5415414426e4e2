"""Section and elevation of a ledger. Of a tall support, only the part around the ledger is drawn."""

from collections.abc import Iterator
from itertools import accumulate

from screwdesk.engine.calculation.results import Result
from screwdesk.engine.connections.ledger.geometry import LEDGER, SUPPORT, geometry
from screwdesk.engine.connections.ledger.inputs import Ledger
from screwdesk.engine.kits.connection import governing_load
from screwdesk.engine.kits.inclined_screws.course import DOWN, UP
from screwdesk.engine.kits.inclined_screws.dimensions import Ruler
from screwdesk.engine.kits.lines import BAYS_SHOWN, kilonewtons_per_metre
from screwdesk.engine.views.drawing import (
    Arrow,
    Body,
    Caption,
    Drawing,
    Item,
    Line,
    ScrewEnd,
    ScrewSide,
    View,
    fill_of,
    rectangle,
)
from screwdesk.language import _, decimal


def draw(job: Ledger, result: Result) -> Drawing:
    sketch = _Sketch(job, result)
    return View(_("Section"), tuple(sketch.section())), View(_("Elevation"), tuple(sketch.elevation()))


class _Sketch:
    def __init__(self, job: Ledger, result: Result) -> None:
        self.job, self.shape, self.ruler = job, geometry(job), Ruler(result)
        self.load, self.fill = governing_load(job.loads, result), fill_of(job.support.material, True)
        block, depth = self.shape.weakest.in_point.host.block, job.ledger.depth
        reach = max(self.shape.courses[0].tip[1], 0) + 0.5 * depth
        self.top = block.top if block.top <= 2 * reach else reach
        self.bottom = block.bottom if block.bottom >= -2.5 * depth else -1.4 * depth
        self.cut = (0,) * (self.bottom != block.bottom) + (2,) * (self.top != block.top)

    def section(self) -> Iterator[Item]:
        job, shape, ruler, load = self.job, self.shape, self.ruler, self.load
        support, t, h, first = job.support, job.ledger.thickness, job.ledger.depth, shape.courses[0]
        back = -support.thickness
        yield Body(
            rectangle(back, self.bottom, 0, self.top), self.fill, 90 if support.form == "studs" else None, self.cut
        )
        yield from (Line(((-x, self.bottom), (-x, self.top))) for x in accumulate(support.layers[:-1]))
        yield Body(rectangle(0, -h, t, 0), fill_of(job.ledger.material))
        yield from (ScrewSide(course.head, course.direction, job.screw, ruler.faulty) for course in shape.courses)
        low = min(self.bottom, -h)
        yield ruler.level((0, -h), (t, -h), "t", low, "ledger.thickness", ("thickness", LEDGER))
        yield ruler.level((back, self.bottom), (0, self.bottom), "t", low, "support.thickness", ("thickness", SUPPORT))
        yield from ruler.thread(first.in_point, first.direction, 1 if job.inclination < 90 else -1)
        for face in (UP, DOWN):
            yield from ruler.to_face(shape.room(0, face), (t, 0), "pattern.top", ("a4", LEDGER))
            if 2 * (face == UP) not in self.cut:
                rule = ("a3" if support.upright else "a4", SUPPORT)
                yield from ruler.to_face(shape.room(1, face), (back, 0), "support.drop", rule)
        if job.inclination < 90:
            yield Caption(shape.courses[-1].crossing, decimal(f"{job.inclination:g}°"))
        if not first.in_point.length:
            yield Caption(first.tip, _("The screw misses the support"), warning=True)
        if load.down:
            yield Arrow((job.eccentricity, 0), -90 if load.down > 0 else 90, self._text(load.down), load.down > 0)
            yield ruler.level((0, 0), (job.eccentricity, 0), "e", max(self.top, 0), "eccentricity")
        if load.away:
            yield Arrow((t, -0.95 * h), 180 * (load.away < 0), self._text(load.away), load.away < 0)

    def elevation(self) -> Iterator[Item]:
        job, shape, ruler, pattern, support = self.job, self.shape, self.ruler, self.job.pattern, self.job.support
        h, levels = job.ledger.depth, [course.entry[1] for course in shape.courses]
        bays = max(1, min(BAYS_SHOWN, int(3 * h / pattern.spacing)))
        places = [pattern.end + place * pattern.spacing for place in range(min(shape.places, bays + 1))]
        right = places[-1] + max(min(pattern.spacing, h) / 2, support.width or 0)
        if support.width:
            for x in places:
                stud = rectangle(x - support.width / 2, self.bottom, x + support.width / 2, self.top)
                yield Body(stud, self.fill, 90, self.cut)
            edge = (places[0] - support.width / 2, self.top), (places[0], self.top)
            yield ruler.level(*edge, "a_4", self.top + 1, "support.width", ("a4", SUPPORT))
        else:
            yield Body(rectangle(0, self.bottom, right, self.top), self.fill, 90 * support.upright, (*self.cut, 1))
        yield Body(rectangle(0, -h, right, 0), fill_of(job.ledger.material), 0, (1,))
        yield from (ScrewEnd((x, y), job.screw, ruler.faulty) for x in places for y in levels)
        low, lowest = min(self.bottom, -h), levels[-1]
        yield ruler.level((0, lowest), (places[0], lowest), "a_3", low, "pattern.end", ("a3", LEDGER))
        if len(places) > 1:
            yield ruler.level((places[0], lowest), (places[1], lowest), "s", low, "pattern.spacing", ("a1", LEDGER))
        yield ruler.upright((0, -h), (0, 0), "h", -1, "ledger.depth")
        yield ruler.upright((places[-1], levels[0]), (places[-1], 0), "", right, "pattern.top")
        if len(levels) > 1:
            rules = ("a2", LEDGER), ("a1" if support.upright else "a2", SUPPORT)
            yield ruler.upright((places[-1], levels[1]), (places[-1], levels[0]), "a_2", right, "pattern.a2", *rules)
        middle = (places[0] + places[min(1, len(places) - 1)]) / 2
        yield Caption((middle, -0.1 * h), job.ledger.material.name)
        yield Caption((places[-1], self.bottom + 0.15 * h), support.material.name)
        if self.load.along:
            yield Arrow((middle, -h / 2), 180 * (self.load.along < 0), self._text(self.load.along))

    def _text(self, force: float) -> str:
        return kilonewtons_per_metre(self.load.name, force)
