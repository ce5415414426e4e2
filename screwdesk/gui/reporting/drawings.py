"""The current connection's setting-out drawing, to a file or to the clipboard."""

import math

from PySide6.QtCore import QMimeData, Qt
from PySide6.QtGui import QImage, QPainter
from PySide6.QtWidgets import QApplication, QMainWindow

from screwdesk.files.problems import InputError, Problem
from screwdesk.gui import dialogs
from screwdesk.gui.document import Document
from screwdesk.gui.ink import paint
from screwdesk.gui.languages import on_paper
from screwdesk.gui.reporting.legibility import office_for
from screwdesk.language import _
from screwdesk.project.model import Project
from screwdesk.report.drawing import as_svg, make_drawing, picture
from screwdesk.report.subject import Options, Subject

DPI = 216


def export_drawing(window: QMainWindow, document: Document) -> None:
    with dialogs.input_errors_shown(window, _("No drawing was written.")):
        project, options = _current(window, document)
        kinds = {".dxf": _("CAD drawing, full size"), ".svg": _("Vector picture"), ".pdf": _("Site sheet")}
        if path := dialogs.file_to_save(window, _("Export drawing"), options.connections[0], kinds):
            with on_paper():
                drawing = make_drawing(project, options, path.suffix)
            dialogs.write(window, path, drawing)
            dialogs.announce(window, _("Wrote {path}", path=path))


def copy_drawing(window: QMainWindow, document: Document) -> None:
    """As pixels and as vectors. Both state their size, so that the scales hold where it is pasted."""
    with dialogs.input_errors_shown(window, _("Nothing was copied.")):
        project, options = _current(window, document)
        with on_paper():
            box, ratio = picture(Subject(project, options)), DPI / 72
        image = QImage(math.ceil(box.width * ratio), math.ceil(box.height * ratio), QImage.Format.Format_RGB32)
        image.fill(Qt.GlobalColor.white)
        with QPainter(image) as painter:
            painter.scale(ratio, ratio)
            paint(painter, box.ink(0, -box.ascent))
        image.setDotsPerMeterX(round(DPI / 0.0254))
        image.setDotsPerMeterY(image.dotsPerMeterX())
        copied = QMimeData()
        copied.setImageData(image)
        copied.setData("image/svg+xml", as_svg(box))
        QApplication.clipboard().setMimeData(copied)
        dialogs.announce(window, _("Copied the setting-out drawing."))


def _current(window: QMainWindow, document: Document) -> tuple[Project, Options]:
    project = document.project()
    if not project.connections:
        raise InputError(Problem(_("The project has no connection yet.")))
    return project, Options((project.connections[document.current].name,), office=office_for(window, project))
