"""How a signature looks in the sign-off block."""

from datetime import datetime
from io import BytesIO

from pyhanko.pdf_utils.content import PdfContent, ResourceType
from pyhanko.pdf_utils.generic import pdf_name
from pyhanko.pdf_utils.layout import AxisAlignment, BoxConstraints, SimpleBoxLayoutRule
from pyhanko.pdf_utils.reader import PdfFileReader
from pyhanko.stamp import StaticStampStyle
from reportlab.pdfgen.canvas import Canvas

from screwdesk.language import _
from screwdesk.report.ink import font, measure, paint
from screwdesk.signing.signatures import moment_text
from screwdesk.typeset.boxes import Setter
from screwdesk.typeset.ink import LIGHT

WIDTH, HEIGHT = 168, 32


def stamp(name: str, role: str, moment: datetime) -> StaticStampStyle:
    """Set in the report's own font, which has the letters of every European name."""
    output, setter = BytesIO(), Setter(measure, 7, LIGHT.ink)
    canvas = Canvas(output, pagesize=(WIDTH, HEIGHT), initialFontName=font())  # type: ignore[arg-type]
    paint(canvas, setter.smaller(1.35).text(name, "bold").within(WIDTH - 4).ink(2, 21))
    paint(canvas, setter.text(_("Digitally signed as {role}", role=_(role))).ink(2, 11.5))
    paint(canvas, setter.text(moment_text(moment)).ink(2, 3))
    canvas.save()
    layout = SimpleBoxLayoutRule(AxisAlignment.ALIGN_MIN, AxisAlignment.ALIGN_MID)
    return StaticStampStyle(border_width=0, background=_Page(output), background_layout=layout)


class _Page(PdfContent):
    def __init__(self, pdf: BytesIO) -> None:
        super().__init__(box=BoxConstraints(WIDTH, HEIGHT))
        self.pdf = pdf

    def render(self) -> bytes:
        page = self._ensure_writer.import_page_as_xobject(PdfFileReader(self.pdf))
        self.set_resource(ResourceType.XOBJECT, pdf_name("/Signature"), page)
        return b"/Signature Do"
