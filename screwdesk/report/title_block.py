"""The head of a first page: what it is on the left, and the office on the right."""

from collections.abc import Sequence
from io import BytesIO
from typing import Any

from reportlab.lib.units import mm
from reportlab.platypus import Flowable, Image, Table

from screwdesk.report.elements import WIDTH, text
from screwdesk.report.ink import font
from screwdesk.report.office import Office

OFFICE_WIDTH = 58 * mm
LOGO_ROOM = (45 * mm, 14 * mm)


def title_block(titles: Sequence[Flowable], office: Office) -> Flowable:
    side: list[Flowable] = []
    if office.logo:
        side.append(Image(BytesIO(office.logo), *LOGO_ROOM, kind="proportional"))
    if office.name:
        side.append(text(office.name, "office-name"))
    side += [text(line, "office") for line in office.address]
    commands: list[Any] = [
        ("FONT", (0, 0), (-1, -1), font()),
        ("VALIGN", (0, 0), (-1, -1), "TOP"),
        ("ALIGN", (1, 0), (1, 0), "RIGHT"),
        *((side, (0, 0), (-1, -1), 0) for side in ("LEFTPADDING", "RIGHTPADDING", "TOPPADDING")),
    ]
    room = OFFICE_WIDTH if side else 1
    return Table([[list(titles), side]], [WIDTH - room, room], style=commands, spaceAfter=3)
