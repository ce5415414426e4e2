"""The report's paragraphs and tables. Text is printed as it stands: nothing here parses markup in it."""

import re
from collections.abc import Iterator, Sequence
from functools import cache
from typing import Any, Literal
from xml.sax.saxutils import escape

from reportlab.lib.enums import TA_LEFT, TA_RIGHT
from reportlab.lib.pagesizes import A4
from reportlab.lib.styles import ParagraphStyle
from reportlab.lib.units import mm
from reportlab.platypus import CondPageBreak, Flowable, LongTable, Paragraph

from screwdesk.engine.calculation.display import SUBSCRIPT, SYMBOL_SUBSCRIPT
from screwdesk.report.ink import colour, font, measure
from screwdesk.typeset.columns import at_least, share_out
from screwdesk.typeset.ink import LIGHT

LEFT, RIGHT, TOP, BOTTOM = 18 * mm, 11 * mm, 17 * mm, 15 * mm
WIDTH, HEIGHT = A4[0] - LEFT - RIGHT, A4[1] - TOP - BOTTOM
TEXT_SIZE, CELL_SIZE = 8.0, 7.2
LEADING = 1.2
Look = Literal["title", "chapter", "heading", "text", "cell", "strong-cell", "aside", "alarm", "office", "office-name"]
Cell = str | Flowable


@cache
def _style(look: Look, cell_size: float = CELL_SIZE) -> ParagraphStyle:
    size = {"title": 16, "chapter": 12, "heading": 9, "text": TEXT_SIZE, "alarm": 10}.get(look, cell_size)
    is_heading = look in ("title", "chapter", "heading")
    return ParagraphStyle(
        look,
        fontName=font("bold" if is_heading or look in ("strong-cell", "alarm", "office-name") else "regular"),
        bulletFontName=font(),
        fontSize=size,
        leading=LEADING * size,
        textColor=colour({"aside": LIGHT.faint, "alarm": LIGHT.paper}.get(look, LIGHT.ink)),
        alignment=TA_RIGHT if look.startswith("office") else TA_LEFT,
        spaceBefore={"chapter": 10, "heading": 6, "office-name": 3}.get(look, 0),
        spaceAfter=2 if is_heading or look == "text" else 0,
    )


def text(content: str, look: Look = "text", lead: str = "") -> Paragraph:
    """`lead` goes before the content, in bold."""
    return Paragraph((f"<b>{escape(lead)}</b> " if lead else "") + escape(content), _style(look))


def heading(content: str, lines: int = 3) -> list[Flowable]:
    """Starts a new page where fewer `lines` of a table would fit below it."""
    return [CondPageBreak(7 * mm + lines * (LEADING * CELL_SIZE + 2)), text(content, "heading")]


def with_subscripts(content: str, look: Look = "cell", lead: str = "") -> Paragraph:
    """For the program's own words, never the user's: what follows an underscore is lowered."""
    return Paragraph((f"<b>{escape(lead)}</b> " if lead else "") + _lowered(content), _style(look))


def with_symbols(content: str, look: Look, lead: str) -> Paragraph:
    """For sentences that may hold the user's names."""
    return Paragraph(f"<b>{escape(lead)}</b> {_lowered(content, SYMBOL_SUBSCRIPT)}", _style(look))


def _lowered(content: str, subscripts: re.Pattern[str] = SUBSCRIPT) -> str:
    return subscripts.sub(r'<sub rise="1.6" size="5.8">\1</sub>', escape(content))


def titled_values(pairs: Sequence[tuple[str, str]]) -> Cell:
    """A cell of the program's titles, each followed by what the user gave."""
    if not any("_" in title for title, _value in pairs):
        return ";  ".join(map(" ".join, pairs))
    return Paragraph("; ".join(f"{_lowered(title)} {escape(value)}" for title, value in pairs), _style("cell"))


def unbroken(words: str) -> str:
    return words.replace(" ", "\N{NO-BREAK SPACE}")


def own(content: str) -> Cell:
    """A table cell of the program's own words."""
    return with_subscripts(content) if "_" in content else content


def table(
    rows: Sequence[Sequence[Cell]],
    shares: Sequence[float] = (),
    *,
    header: bool = True,
    right: Sequence[int] = (),
    failing: Sequence[int] = (),
    width: float = WIDTH,
    size: float = CELL_SIZE,
    ruled: bool = False,
) -> LongTable:
    """`right` lists the columns of numbers, and `failing` the rows to set in bold on grey. `ruled` draws a grid.

    Without `shares`, the columns are as wide as what they hold.
    """
    strong = {*failing, *([0] if header else [])}
    indented = [column + 1 for column in right if column + 1 not in (*right, len(rows[0]))]  # off the numbers
    paddings = [11 if column in indented else 6 for column in range(len(rows[0]))]
    if not shares:
        shares = share_out([each + pad for each, pad in zip(_widest(rows, strong, size), paddings, strict=True)], width)
    widths = [width * share / sum(shares) for share in shares]
    words = (min(each + pad, width / 5) for each, pad in zip(_widest(rows, strong, size, " "), paddings, strict=True))
    widths = at_least(widths, list(words))
    rooms = [each - pad for each, pad in zip(widths, paddings, strict=True)]
    cells = [
        [_fitted(cell, room, index in strong, size) for cell, room in zip(row, rooms, strict=True)]
        for index, row in enumerate(rows)
    ]
    commands: list[Any] = [
        ("FONT", (0, 0), (-1, -1), font(), size, LEADING * size),
        ("VALIGN", (0, 0), (-1, -1), "TOP"),
        ("LINEBELOW", (0, 0), (-1, -1), 0.2, colour("#b5b5b5")),
        *((side, (0, 0), (-1, -1), 3) for side in ("LEFTPADDING", "RIGHTPADDING")),
        *((side, (0, 0), (-1, -1), 0.9) for side in ("TOPPADDING", "BOTTOMPADDING")),
        *(("LEFTPADDING", (column, 0), (column, -1), 8) for column in indented),
        *(("ALIGN", (column, 0), (column, -1), "RIGHT") for column in right),
        *(("FONT", (0, row), (-1, row), font("bold"), size, LEADING * size) for row in strong),
        *(("BACKGROUND", (0, row), (-1, row), colour("#f3dcda")) for row in failing),
    ]
    if header:
        commands.append(("LINEBELOW", (0, 0), (-1, 0), 0.7, colour(LIGHT.ink)))
    if ruled:
        body = (0, int(header)), (-1, -1)
        commands += [("GRID", *body, 0.5, colour(LIGHT.ink)), ("VALIGN", *body, "MIDDLE")]
    return LongTable(cells, widths, style=commands, repeatRows=int(header), splitInRow=1, hAlign="LEFT", spaceAfter=3)


def _widest(rows: Sequence[Sequence[Cell]], strong: set[int], size: float, between: str = "\n") -> Iterator[float]:
    """Of each column's lines, or of its words if a space stands `between` them."""
    for column in zip(*rows, strict=True):
        texts = {(part, index in strong) for index, cell in enumerate(column) for part in _plain(cell).split(between)}
        yield max(measure(words, size, "bold" if bold else "regular") for words, bold in texts) + 0.5


def _plain(cell: Cell) -> str:
    return cell.getPlainText() if isinstance(cell, Paragraph) else cell if isinstance(cell, str) else ""


def _fitted(cell: Cell, room: float, strong: bool, size: float) -> Cell:
    """Plain strings are quicker to set, so only text that must wrap becomes a paragraph."""
    if isinstance(cell, str) and measure(cell, size, "bold" if strong else "regular") > room:
        return Paragraph(escape(cell), _style("strong-cell" if strong else "cell", size))
    return cell


def banner(content: str, alarm: bool) -> LongTable:
    """A verdict across the page. An alarm is white on dark, which no black-and-white print can hide."""
    commands: list[Any] = [
        ("FONT", (0, 0), (-1, -1), font()),
        ("BOX", (0, 0), (-1, -1), 0.9, colour(LIGHT.ink)),
        ("TOPPADDING", (0, 0), (-1, -1), 1.5),
    ]
    if alarm:
        commands.append(("BACKGROUND", (0, 0), (-1, -1), colour("#8c1d18")))
    return LongTable(
        [[text(content, "alarm" if alarm else "heading")]], [WIDTH], style=commands, spaceBefore=2, spaceAfter=3
    )


class Bookmark(Flowable):
    def __init__(self, key: str, title: str) -> None:
        super().__init__()
        self.key, self.title = key, title

    def draw(self) -> None:
        self.canv.bookmarkHorizontal(self.key, 0, 4)
        self.canv.addOutlineEntry(self.title, self.key)


class PageLink(Flowable):
    """The page of a bookmark further on, in a table's last column. Its whole row is the link.

    The number is a form of the bookmark's name, which the document fills in at its end.
    """

    def __init__(self, key: str) -> None:
        super().__init__()
        self.key = key

    def wrap(self, width: float, height: float) -> tuple[float, float]:
        self.width, self.height = width, LEADING * CELL_SIZE
        return self.width, self.height

    def draw(self) -> None:
        x, y = self.canv.absolutePosition(0, 0)
        self.canv.linkAbsolute("", self.key, (LEFT, y, x + self.width, y + self.height), thickness=0)
        self.canv.translate(0, self.height - CELL_SIZE)
        self.canv.doForm(self.key)
