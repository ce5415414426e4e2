"""A setting-out drawing as DXF: full size in mm, with the figures one below the other."""

import io
import math
import textwrap
from collections.abc import Iterable, Sequence
from itertools import pairwise

from ezdxf import units, zoom
from ezdxf.enums import TextEntityAlignment
from ezdxf.filemanagement import new

from screwdesk.engine.views.drawing import Point, rectangle
from screwdesk.language import current
from screwdesk.sketch.plane import Rect, hull, midpoint, towards, uncovered
from screwdesk.sketch.setting_out.drawing import SettingOut
from screwdesk.sketch.setting_out.model import Angle, Chain, Figure
from screwdesk.sketch.shapes import screw_side

# Each with its colour in AutoCAD's index and its line type. CAM programs go by the names, so they are not translated.
LAYERS = {
    "SCREWS": (1, "CONTINUOUS"),
    "SCREW_AXES": (1, "CENTER"),
    "SCREW_SECTIONS": (8, "CONTINUOUS"),
    "MEMBERS": (7, "CONTINUOUS"),
    "RUNS_ON": (8, "CENTER"),
    "HIDDEN": (8, "DASHED"),
    "HOLES": (4, "CONTINUOUS"),
    "DIMENSIONS": (5, "CONTINUOUS"),
    "TEXT": (7, "CONTINUOUS"),
    "WARNING": (1, "CONTINUOUS"),
}
_DASHES = {"DASHED": (1.5, -1.0), "CENTER": (4.0, -0.8, 0.6, -0.8)}
STYLE = "ScrewDesk"
TEXT = 2.5  # mm on paper, at the scale that the lettering is made for
LONGEST_CHAIN = 30  # equal gaps; more are one dimension
LINE_LENGTH = 110


def dxf(drawing: SettingOut, title: str, alarm: str, lines: Sequence[str]) -> bytes:
    figures = *drawing.plans, *drawing.sections
    size = max((min(each.extent.width, each.extent.height) for each in figures), default=0)
    writer = _Writer(2 if size < 150 else 5 if size < 700 else 10)
    writer.write([title], "TEXT", 2)
    writer.write([alarm], "WARNING", 3)
    for figure in figures:
        writer.add(figure)
    writer.write(lines)
    return writer.finished()


class _Writer:
    def __init__(self, scale: int) -> None:
        self.document, self.em, self.y = new("R2013", units=units.MM), TEXT * scale, 0.0
        self.space, self.widest = self.document.modelspace(), 0.8 * LINE_LENGTH * self.em
        self.document.header["$LTSCALE"] = scale
        for name, dashes in _DASHES.items():
            self.document.linetypes.add(name, [sum(map(abs, dashes)), *dashes])
        for name, (colour, line) in LAYERS.items():
            self.document.layers.add(name, color=colour, linetype=line)
        self.document.styles.add(STYLE, font="arial.ttf")
        look = {"dimscale": scale, "dimtxt": TEXT, "dimtsz": 0.8, "dimasz": 1.5, "dimgap": 0.6, "dimtad": 1}
        look |= {"dimexo": 0.6, "dimexe": 1, "dimdec": 1, "dimadec": 1, "dimzin": 8, "dimazin": 2, "dimlfac": 1}
        colour = LAYERS["DIMENSIONS"][0]
        self.document.dimstyles.new(
            STYLE,
            {**look, "dimtxsty": STYLE, "dimclrd": colour, "dimclre": colour, "dimdsep": ord(current().decimal_mark)},
        )

    def finished(self) -> bytes:
        zoom.window(self.space, (-12 * self.em, self.y), (self.widest, 2 * self.em))
        text = io.StringIO()
        self.document.write(text)
        return self.document.encode(text.getvalue())

    def write(self, paragraphs: Iterable[str], layer: str = "TEXT", size: float = 1) -> None:
        for line in (line for each in paragraphs for line in textwrap.wrap(each, int(LINE_LENGTH / size))):
            self.y -= 1.7 * size * self.em
            self._text(line, (0, self.y), layer, size)

    def _text(self, words: str, at: Point, layer: str = "TEXT", size: float = 1, centred: bool = False) -> None:
        plain = words.replace("%%", "% %")  # which would start a control code
        text = self.space.add_text(plain, height=size * self.em, dxfattribs={"layer": layer, "style": STYLE})
        text.set_placement(at, align=TextEntityAlignment.MIDDLE_CENTER if centred else TextEntityAlignment.LEFT)

    def _line(self, start: Point, end: Point, layer: str) -> None:
        self.space.add_line(start, end, {"layer": layer})

    def _offset(self, chain: Chain) -> float:
        return (3.5 + 3.5 * chain.tier) * self.em

    def add(self, figure: Figure) -> None:
        self.y -= 2 * self.em
        self.write([figure.title], size=1.4)
        self.write(figure.notes)
        ends = [each.on_line(each.feet[end], self._offset(each)) for each in figure.chains for end in (0, -1)]
        extent = figure.extent
        around = Rect.around([*rectangle(*extent), *ends])
        dx, dy = -round(around.left), round(self.y - 6 * self.em - around.top)
        self._figure(figure.mapped(lambda point: (point[0] + dx, point[1] + dy)))
        self.y, self.widest = around.bottom + dy - 5 * self.em, max(self.widest, around.width)

    def _figure(self, figure: Figure) -> None:
        space = self.space
        for nearer, body in enumerate(figure.bodies, 1):
            covers = [hull(each.outline) for each in figure.bodies[nearer:]] if figure.starts else []
            for place, edge in enumerate(pairwise((*body.outline, body.outline[0]))):
                for part in uncovered(*edge, covers):
                    self._line(*part, "RUNS_ON" if place in body.cut else "MEMBERS")
        for line in figure.lines:
            self._line(line.points[0], line.points[1], "HIDDEN")
        for centre, width, height in figure.openings:
            if height:
                space.add_lwpolyline(
                    rectangle(*Rect.centred(centre, width, height)), close=True, dxfattribs={"layer": "HOLES"}
                )
            else:
                space.add_circle(centre, width / 2, {"layer": "HOLES"})
        for start in figure.starts:
            space.add_circle(start.at, figure.screw.d / 2, {"layer": "SCREWS"})
            if start.bore:
                space.add_circle(start.at, start.bore / 2, {"layer": "HOLES"})
            if math.dist(start.at, start.tip) > 0.01:
                self._lean(start.at, start.heading, math.dist(start.at, start.tip))
        for head, direction, screw, _faulty in figure.sides:
            for outline in screw_side(screw, head, direction, 1, "", ""):
                space.add_lwpolyline(outline.points, close=True, dxfattribs={"layer": "SCREW_SECTIONS"})
        for chain in figure.chains:
            self._chain(chain)
        for angle in figure.angles:
            self._angle(angle)
        for caption in figure.captions:
            self._text(caption.text, caption.at, centred=True)

    def _lean(self, start: Point, heading: float, length: float) -> None:
        tip = towards(start, heading, length)
        self._line(start, tip, "SCREW_AXES")
        for side in (-1, 1):
            self._line(tip, towards(tip, heading, -self.em, side * self.em / 3), "SCREW_AXES")

    def _chain(self, chain: Chain) -> None:
        lifted, along = False, chain.along - 180 * (chain.along > 90)  # so that no figure stands on its head
        for run in chain.runs(LONGEST_CHAIN):
            start, end = chain.feet[run.first], chain.feet[run.last]
            line = [chain.on_line(foot, self._offset(chain)) for foot in (start, end)]
            words = run.text.removesuffix(run.whole) + "<>"
            dimension = self.space.add_linear_dim(
                line[0], start, end, text=words, angle=along, dimstyle=STYLE, dxfattribs={"layer": "DIMENSIONS"}
            )
            if math.dist(*line) < 0.9 * self.em * len(run.text):  # too narrow for its figures
                lifted = not lifted
                dimension.set_location(towards(midpoint(*line), along + 90, (2.2 if lifted else -1.2) * self.em))
            dimension.render()

    def _angle(self, angle: Angle) -> None:
        first, last = sorted((angle.face, angle.face + angle.sweep))
        self.space.add_angular_dim_cra(
            angle.at, self.em, first, last, 3 * self.em, dimstyle=STYLE, dxfattribs={"layer": "DIMENSIONS"}
        ).render()
