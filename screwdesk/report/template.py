"""Drilling templates: each plan at 1:1, on as many overlapping pages as it needs."""

import math
from collections.abc import Iterator
from itertools import product
from typing import NamedTuple

from reportlab.lib.units import mm
from reportlab.platypus import Flowable

from screwdesk.engine.views.drawing import Point, rectangle
from screwdesk.files.problems import InputError, Problem
from screwdesk.language import _
from screwdesk.project.model import Project
from screwdesk.report.document import Progress, Report
from screwdesk.report.elements import HEIGHT, WIDTH, Bookmark
from screwdesk.report.ink import BoxFlowable, paint
from screwdesk.report.site_facts import alarm, facts
from screwdesk.report.site_sheet import STYLE, for_the_site
from screwdesk.report.subject import DEFAULTS, Entry, Options, Subject
from screwdesk.sketch import shapes
from screwdesk.sketch.labels import Label, place
from screwdesk.sketch.plane import Rect, towards
from screwdesk.sketch.setting_out.drawing import setting_out
from screwdesk.sketch.setting_out.model import Figure, length_text
from screwdesk.sketch.setting_out.paint import cross, lean, timber
from screwdesk.typeset.boxes import Box, flow
from screwdesk.typeset.ink import Mark, Stroke

# All in mm.
WINDOW = WIDTH / mm - 6, HEIGHT / mm - 42  # of the face, on one page
OVERLAP = 20
AROUND = 12  # beyond the outermost screw or edge
NEAR = 250  # an edge or end within this of the screws is on the template
CHECK = 100

WHOLE_GRID, MOST_PAGES = 6, 200  # pages of one face
MOST_LABELS = 40  # on a page


def make_templates(
    project: Project, progress: Progress = lambda done, total: None, options: Options = DEFAULTS
) -> Report:
    return for_the_site(Subject(project, options), progress, _pages)


def _pages(entry: Entry) -> Iterator[list[Flowable]]:
    title = f"{entry.number}  {entry.connection.name}"
    marks: list[Flowable] = [Bookmark(f"connection-{entry.number}", title)]
    if not (plans := setting_out(entry.connection).plans):
        raise InputError(Problem(_("“{name}” has no screws to mark.", name=entry.connection.name)))
    for plan in plans:
        windows = tiles(plan)
        if len(windows) > MOST_PAGES:
            cause = _(
                "The template of “{name}” would take {pages} pages. Use its site sheet.",
                name=entry.connection.name,
                pages=len(windows),
            )
            raise InputError(Problem(cause))
        for (row, column), window in windows.items():
            where = _("Row {row}, column {column}.", row=row, column=column) if len(windows) > 1 else ""
            yield [*marks, BoxFlowable(_heading(entry, title, plan, where)), _Tile(plan, window, [*windows.values()])]
            marks = []


def tiles(plan: Figure) -> dict[tuple[int, int], Rect]:
    """By row from the top, and column. Of a large grid, only those that are needed for a screw."""
    starts = [start.at for start in plan.starts]
    screws = Rect.around(starts)
    columns, rows = (_Strips.over(screws[axis], screws[axis + 2], plan.datum[axis], WINDOW[axis]) for axis in (0, 1))
    if rows.number * columns.number <= WHOLE_GRID:
        needed = set(product(range(rows.number), range(columns.number)))
    else:
        needed = {(rows.holding(y), columns.holding(x)) for x, y in starts}
    corners = {(rows.number - row, column + 1): (columns.start(column), rows.start(row)) for row, column in needed}
    return {key: Rect(x, y, x + WINDOW[0], y + WINDOW[1]) for key, (x, y) in sorted(corners.items())}


class _Strips(NamedTuple):
    """The rows or the columns of pages."""

    first: float
    step: float
    number: int

    @classmethod
    def over(cls, low: float, high: float, datum: float, size: float) -> "_Strips":
        if low - NEAR <= datum <= high + NEAR:
            low, high = min(low, datum), max(high, datum)
        step = size - OVERLAP
        number = max(1, math.ceil((high - low + 2 * AROUND - OVERLAP) / step))
        return cls((low + high - number * step - OVERLAP) / 2, step, number)

    def start(self, strip: int) -> float:
        return self.first + strip * self.step

    def holding(self, place: float) -> int:
        return int((place - self.first - OVERLAP / 2) / self.step)


def _heading(entry: Entry, title: str, plan: Figure, where: str) -> Box:
    """Never higher than the room that the window leaves."""
    setter, told = STYLE.setter().smaller(0.92), facts(entry)
    wanted = [f"{key}: {told[key]}" for key in (_("Screw"), _("Pre-drilling"), _("Holes")) if key in told]
    how = _(
        "Print at 100 %, and measure both check lines. Beside each screw stand its distances in mm to the right of and "
        "above the bold lines. Lay pages over each other by their squares. The site sheet's conditions apply."
    )
    boxes = [
        setter.smaller(1.5).text(_("Drilling template 1:1 · {title}", title=title)[:120], "bold"),
        *([STYLE.setter(STYLE.palette.failure).smaller(1.4).text(f"✗ {alarm(entry)}", "bold")] if alarm(entry) else []),
        setter.text(f"{plan.title}. {where}", "bold"),
        setter.text(" · ".join(wanted)),
        setter.paragraph(" ".join((how, *plan.notes)), WIDTH),
    ]
    whole = flow([each.within(WIDTH)._replace(width=WIDTH) for each in boxes], WIDTH, leading=2.5)
    return whole.within(WIDTH * min(1, (HEIGHT - _Tile.HEIGHT - 2) / whole.height))


class _Tile(Flowable):
    HEIGHT = (WINDOW[1] + 12) * mm

    def __init__(self, plan: Figure, window: Rect, all_windows: list[Rect]) -> None:
        super().__init__()
        self.plan, self.window, self.all_windows = plan, window, all_windows
        self.width, self.height = WIDTH, self.HEIGHT
        self.frame = Rect(6 * mm, 8 * mm, (6 + WINDOW[0]) * mm, (8 + WINDOW[1]) * mm)

    def _on_page(self, point: Point) -> Point:
        left, bottom = self.frame[:2]
        return left + (point[0] - self.window.left) * mm, bottom + (point[1] - self.window.bottom) * mm

    def draw(self) -> None:
        self.canv.saveState()
        path = self.canv.beginPath()
        path.rect(*self.frame[:2], self.frame.width, self.frame.height)
        self.canv.clipPath(path, stroke=0)
        paint(self.canv, [*self._face(), *self._screws(), *self._register()])
        self.canv.restoreState()
        corners = rectangle(*self.frame)
        paint(self.canv, [Stroke((*corners, corners[0]), STYLE.palette.faint, 0.25), *self._check_lines()])

    def _face(self) -> Iterator[Mark]:
        """In lines alone, which a pencil mark shows against."""
        plan, ink = self.plan.mapped(self._on_page), STYLE.palette.ink
        bare = plan._replace(bodies=tuple(body._replace(fill="void", grain=None) for body in plan.bodies))
        yield from timber(bare, mm, STYLE.palette)
        (x, y), (left, bottom, right, top) = plan.datum, self.frame
        yield from (Stroke(line, ink, 1.8) for line in (((x, bottom), (x, top)), ((left, y), (right, y))))

    def _screws(self) -> Iterator[Mark]:
        radius, ink, labels, busy = self.plan.screw.d / 2 * mm, STYLE.palette.ink, [], []
        for start in (each for each in self.plan.starts if self.window.nearest(each.at) == each.at):
            at = self._on_page(start.at)
            yield Stroke(shapes.ring(at, radius), ink, 0.6)
            yield from cross(at, radius + 2.5 * mm, ink)
            words = " | ".join(length_text(a - b) for a, b in zip(start.at, self.plan.datum, strict=True))
            if start.angle < 89.95:
                yield from lean(start._replace(at=at, tip=self._on_page(start.tip)), radius + 9 * mm, ink)
                words += f" · {length_text(start.angle)}°"
            box = STYLE.setter().text(words.replace("-", "−"))
            labels.append(Label(towards(at, 60, radius + 3 * mm), 45, box, ink))
            busy.append(Rect.centred(at, 2 * radius + 4, 2 * radius + 4))
        yield from place(labels[:MOST_LABELS], self.frame, busy, STYLE.palette)[0]

    def _register(self) -> Iterator[Stroke]:
        """Two marks in each strip that this page shares with a neighbour."""
        for other in self.all_windows:
            if other != self.window and other.overlap(self.window) > 2 * OVERLAP**2:
                lows, highs = map(max, other[:2], self.window[:2]), map(min, other[2:], self.window[2:])
                left, bottom, right, top = (*lows, *highs)
                for point in ((left + OVERLAP / 2, bottom + OVERLAP / 2), (right - OVERLAP / 2, top - OVERLAP / 2)):
                    yield from cross(self._on_page(point), 6 * mm, STYLE.palette.focus)
                    for size in (1, 1.6):
                        square = rectangle(*Rect.centred(self._on_page(point), 4 * size * mm, 4 * size * mm))
                        yield Stroke((*square, square[0]), STYLE.palette.focus, 0.4)

    def _check_lines(self) -> Iterator[Mark]:
        """A printer may scale the two directions differently."""
        ink = STYLE.palette.ink
        for start, way in (((6 * mm, 3 * mm), 0), ((2 * mm, 8 * mm), 90)):
            yield Stroke((start, towards(start, way, CHECK * mm)), ink, 0.8)
            for step in range(0, CHECK + 1, 10):
                arm = (1 if step % 50 else 2) * mm
                yield Stroke(tuple(towards(start, way, step * mm, aside) for aside in (-arm, arm)), ink, 0.4)
        words = _("Both lines must measure {length} mm", length=CHECK)
        yield from STYLE.setter().text(words, "bold").ink((CHECK + 9) * mm, 2 * mm)
