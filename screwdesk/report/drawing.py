"""One connection's setting-out drawing as a file."""

from screwdesk.project.model import Project
from screwdesk.report.elements import WIDTH
from screwdesk.report.site_facts import alarm, in_lines
from screwdesk.report.site_sheet import STYLE, make_site_sheets
from screwdesk.report.subject import Options, Subject
from screwdesk.sketch.setting_out.drawing import setting_out
from screwdesk.sketch.setting_out.layout import lay_out
from screwdesk.sketch.setting_out.paint import MM
from screwdesk.typeset.boxes import Box, flow
from screwdesk.typeset.svg import svg

SUFFIXES = (".dxf", ".svg", ".pdf")
MARGIN, HIGHEST = 5 * MM, 190 * MM


def make_drawing(project: Project, options: Options, suffix: str) -> bytes:
    """`options` name one connection. The PDF is its site sheet."""
    if suffix.lower() == ".pdf":
        return make_site_sheets(project, options=options).pdf
    subject = Subject(project, options)
    if suffix.lower() == ".svg":
        return as_svg(picture(subject))
    from screwdesk.report.dxf import dxf  # ezdxf is slow to import

    (entry,) = subject.entries
    return dxf(setting_out(entry.connection), entry.connection.name, alarm(entry), in_lines(subject, entry))


def as_svg(box: Box) -> bytes:
    return svg(box, STYLE.measure, STYLE.palette.paper)


def picture(subject: Subject) -> Box:
    """The figures of the subject's one connection, with all their words."""
    (entry,) = subject.entries
    setter, warning = STYLE.setter(), STYLE.setter(STYLE.palette.failure).smaller(1.6)
    boxes = [
        setter.smaller(1.6).paragraph(entry.connection.name, WIDTH, "bold"),
        *([warning.paragraph(f"✗ {alarm(entry)}", WIDTH, "bold")] if alarm(entry) else []),
        lay_out(setting_out(entry.connection), WIDTH, HIGHEST, STYLE),
        *(setter.smaller(0.9).paragraph(line, WIDTH) for line in in_lines(subject, entry)),
    ]
    page = flow([each._replace(width=WIDTH) for each in boxes], WIDTH, leading=3)
    return Box(WIDTH + 2 * MARGIN, page.ascent + MARGIN, page.descent + MARGIN, children=((MARGIN, 0, page),))
