"""A PDF on the screen, and on the printer."""

from collections.abc import Callable
from pathlib import Path

from PySide6.QtCore import QBuffer, QRectF, Qt
from PySide6.QtGui import QPageSize, QPainter
from PySide6.QtPdf import QPdfDocument
from PySide6.QtPdfWidgets import QPdfView
from PySide6.QtPrintSupport import QPrintDialog, QPrinter

from screwdesk.files.names import file_stem
from screwdesk.files.problems import InputError, Problem
from screwdesk.gui import dialogs
from screwdesk.language import _

FINEST_PRINT = 400  # dots an inch


class Pages(QPdfView):
    def __init__(self) -> None:
        super().__init__(pageMode=QPdfView.PageMode.MultiPage, zoomMode=QPdfView.ZoomMode.FitToWidth)
        self.setAccessibleName(_("Pages"))
        self.setDocument(QPdfDocument(self))
        self._buffer, self._pdf = QBuffer(self), b""

    def show_pdf(self, pdf: bytes) -> None:
        """Stays at the place that the reader has scrolled to."""
        place, self._pdf = self.verticalScrollBar().value(), pdf
        self.document().close()
        self._buffer.close()
        self._buffer.setData(pdf)
        self._buffer.open(QBuffer.OpenModeFlag.ReadOnly)
        self.document().load(self._buffer)
        self.verticalScrollBar().setValue(place)

    def print_out(self, title: str) -> None:
        """Through the system's dialog. Raises `InputError` if the printer refuses."""
        printer = QPrinter(QPrinter.PrinterMode.HighResolution)
        printer.setPageSize(QPageSize(QPageSize.PageSizeId.A4))
        printer.setDocName(file_stem(title))
        printer.setFullPage(True)
        dialog = QPrintDialog(printer, self)
        dialog.setMinMax(1, self.document().pageCount())
        if not dialog.exec():
            return
        if printer.outputFileName().lower().endswith(".pdf") and printer.pageRanges().isEmpty():
            dialogs.write(self, Path(printer.outputFileName()), self._pdf)  # pictures of it would be 100 times as large
        else:
            kept = dialogs.writing(self, Path(printer.outputFileName()))  # of a real printer, that is no file
            with kept, dialogs.progress(self, _("Printing…")) as progress:
                self._send(printer, progress)

    def _send(self, printer: QPrinter, progress: Callable[[int, int], None]) -> None:
        document, ranges, painter = self.document(), printer.pageRanges(), QPainter()
        pages = [page for page in range(document.pageCount()) if ranges.isEmpty() or ranges.contains(page + 1)]
        pages = pages[::-1] if printer.pageOrder() == QPrinter.PageOrder.LastPageFirst else pages
        pages *= 1 if printer.supportsMultipleCopies() else printer.copyCount()
        if not painter.begin(printer):
            raise InputError(Problem(_("The printer cannot be reached, or its file cannot be written.")))
        try:
            for done, page in enumerate(pages):
                progress(done, len(pages))
                if done:
                    printer.newPage()
                paper, size = printer.paperRect(QPrinter.Unit.DevicePixel), document.pagePointSize(page)
                image = document.render(page, (size * (min(printer.resolution(), FINEST_PRINT) / 72)).toSize())
                fitted = size.scaled(paper.size(), Qt.AspectRatioMode.KeepAspectRatio)
                painter.drawImage(QRectF(paper.topLeft(), fitted), image)
        except dialogs.Cancelled:
            printer.abort()
            raise
        finally:
            painter.end()
