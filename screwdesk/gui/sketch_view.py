"""Shows a drawing, a connection in 3D, or the reason why there is none."""

from typing import TYPE_CHECKING

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QAction, QResizeEvent
from PySide6.QtWidgets import QApplication, QStackedWidget, QToolButton, QWidget

from screwdesk.engine.calculation.results import Result
from screwdesk.engine.connections import connection_type
from screwdesk.engine.kits.connection import Connection
from screwdesk.engine.views.drawing import Drawing
from screwdesk.gui.widgets import plain_label
from screwdesk.language import _

if TYPE_CHECKING:
    from screwdesk.gui.canvas import Canvas
    from screwdesk.gui.space_view import SpaceView


class SketchView(QStackedWidget):
    """matplotlib is slow to import, so the canvas is made for the first drawing. The 3D view waits until asked for."""

    field_chosen = Signal(str)

    def __init__(self) -> None:
        super().__init__()
        self.canvas: Canvas | None = None
        self.space: SpaceView | None = None
        self._shown: tuple[Connection, Result, str] | None = None
        self.toggle_3d = QAction(_("&3D view"), self, checkable=True, iconText=_("3D"))
        self.toggle_3d.setShortcut("Ctrl+6")
        self.toggle_3d.setToolTip(_("Show the connection in 3D, or go back to the sketch (Ctrl+6)"))
        self.toggle_3d.toggled.connect(self._switch)
        self.switch = QToolButton(self)
        self.switch.setDefaultAction(self.toggle_3d)
        self.switch.hide()
        self.message = plain_label()
        self.message.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self.addWidget(self.message)
        self.setMinimumSize(260, 130)
        self.setFrameShape(QStackedWidget.Shape.StyledPanel)

    def show_message(self, text: str) -> None:
        self.message.setText(text)
        self._show(self.message)

    def show_drawing(self, drawing: Drawing) -> None:
        if self.canvas is None:
            from screwdesk.gui.canvas import Canvas

            self.canvas = Canvas(self.field_chosen.emit)
            self.addWidget(self.canvas)
        self.canvas.sketch.drawing = drawing
        self._show(self.canvas)
        self.canvas.update()

    def show_connection(self, connection: Connection, result: Result, lead: str = "") -> None:
        """`lead` goes before the title of each view."""
        if self.toggle_3d.isChecked():
            self._show_in_space(connection, result, lead + _("3D view"))
        else:
            drawing = connection_type(connection.type).draw(connection, result)
            self.show_drawing(tuple(each._replace(title=lead + each.title) for each in drawing))
        self._shown = connection, result, lead
        self.switch.show()

    def _show_in_space(self, connection: Connection, result: Result, title: str) -> None:
        from screwdesk.gui.space_view import SpaceView
        from screwdesk.sketch.spatial.scene import Scene

        if self.space is None:
            self.space = SpaceView()
            self.addWidget(self.space)
        self.space.show_scene(Scene(connection, result), title)
        self._show(self.space)

    def _show(self, page: QWidget) -> None:
        self._shown = None
        if page is not self.currentWidget():
            self.setCurrentWidget(page)
            page.lower()  # under the switch
        if page is self.message:
            self.switch.hide()

    def _switch(self) -> None:
        if self._shown:
            self.show_connection(*self._shown)
            if view := self.currentWidget():
                view.setFocus()

    def light(self, field: str) -> None:
        """Mark the dimensions that this input sets."""
        if self.canvas and field != self.canvas.sketch.style.focus:
            self.canvas.sketch.style = self.canvas.sketch.style._replace(focus=field)
            self.canvas.update()

    def zoom(self, factor: float) -> None:
        """A factor of 0 shows all."""
        for view in (self.canvas, self.space):
            if view and (view is self.currentWidget() or not factor):
                view.zoom(factor)

    def copy(self) -> None:
        """As it is shown, so that a stale view stays marked."""
        has_switch = self.switch.isVisible()
        self.switch.hide()
        QApplication.clipboard().setImage(self.grab().toImage())
        self.switch.setVisible(has_switch)

    def resizeEvent(self, event: QResizeEvent) -> None:
        self.switch.adjustSize()
        self.switch.move(self.width() - self.switch.width() - 3, self.height() - self.switch.height() - 3)
        super().resizeEvent(event)
