"""Shows a drawing, or the reason why there is none."""

from typing import TYPE_CHECKING

from PySide6.QtCore import QEvent, Qt, Signal
from PySide6.QtWidgets import QStackedWidget

from screwdesk.engine.calculation.results import Result
from screwdesk.engine.connections import connection_type
from screwdesk.engine.kits.connection import Connection
from screwdesk.engine.views.drawing import Drawing
from screwdesk.gui.widgets import colours, plain_label

if TYPE_CHECKING:
    from screwdesk.gui.canvas import Canvas


class SketchView(QStackedWidget):
    """matplotlib is slow to import, so the canvas is made for the first drawing."""

    field_chosen = Signal(str)

    def __init__(self) -> None:
        super().__init__()
        self.canvas: Canvas | None = None
        self.message = plain_label()
        self.message.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self.addWidget(self.message)
        self.setMinimumSize(260, 130)
        self.setFrameShape(QStackedWidget.Shape.StyledPanel)

    def show_message(self, text: str) -> None:
        self.message.setText(text)
        self.setCurrentWidget(self.message)

    def show_drawing(self, drawing: Drawing) -> None:
        if self.canvas is None:
            from screwdesk.gui.canvas import Canvas

            self.canvas = Canvas(self.field_chosen.emit)
            self.addWidget(self.canvas)
        self.canvas.sketch.drawing = drawing
        self.canvas.sketch.set_palette(colours())
        self.setCurrentWidget(self.canvas)
        self.canvas.repaint_soon()

    def show_connection(self, connection: Connection, result: Result, lead: str = "") -> None:
        """`lead` goes before the title of each view."""
        drawing = connection_type(connection.type).draw(connection, result)
        self.show_drawing(tuple(each._replace(title=lead + each.title) for each in drawing))

    def light(self, field: str) -> None:
        """Mark the dimensions that this input sets."""
        if self.canvas and field != self.canvas.sketch.style.focus:
            self.canvas.sketch.style = self.canvas.sketch.style._replace(focus=field)
            self.canvas.repaint_soon()

    def zoom(self, factor: float) -> None:
        """A factor of 0 shows all."""
        if self.canvas:
            self.canvas.zoom(factor)

    def changeEvent(self, event: QEvent) -> None:
        if event.type() == QEvent.Type.PaletteChange and self.canvas:
            self.canvas.sketch.set_palette(colours())
            self.canvas.repaint_soon()
        super().changeEvent(event)
