"""The start page: each type of connection as a picture."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import QEvent, QSize, Qt
from PySide6.QtGui import QColor, QIcon, QPainter, QPaintEvent, QPen, QPixmap
from PySide6.QtWidgets import QGridLayout, QLabel, QScrollArea, QToolButton, QWidget

from screwdesk.engine.connections import TYPE_NAMES, connection_type
from screwdesk.engine.views.drawing import Arrow, Caption, Dimension, View
from screwdesk.gui import ink
from screwdesk.gui.document import Document
from screwdesk.gui.widgets import across, button, colours, down, holding, on_key, tooltip
from screwdesk.project.file import starter
from screwdesk.sketch.labels import Style
from screwdesk.sketch.plane import Rect
from screwdesk.sketch.view import ViewPainter

PICTURE, COLUMNS = QSize(230, 132), 4
_STEPS = {"Left": -1, "Right": 1, "Up": -COLUMNS, "Down": COLUMNS}


class Tile(QToolButton):
    def paintEvent(self, event: QPaintEvent) -> None:
        """The style's own sign of the focus is lost beside a picture."""
        super().paintEvent(event)
        if self.hasFocus():
            with QPainter(self) as painter:
                painter.setPen(QPen(QColor(colours().focus), 3))
                painter.drawRect(self.rect().adjusted(1, 1, -2, -2))


class StartPage(QScrollArea):
    def __init__(
        self,
        document: Document,
        on_type: Callable[[str], None],
        on_example: Callable[[], None],
        on_open: Callable[[], None],
    ) -> None:
        super().__init__()
        self.document, self._on_type = document, on_type
        self.tiles: dict[str, Tile] = {}
        self.back = button("Back", document.changed.emit)
        self._grid = QGridLayout()
        on_key(self, "Escape", self.back.click)
        offers = (self.back, button("Open the example project", on_example), button("Open a project…", on_open))
        top = across(QLabel("<h2>Add a connection</h2>"), None, *offers)
        self.setWidget(holding(across(None, down(top, self._grid, None, margin=14), None)))
        self.setWidgetResizable(True)
        self.setFrameShape(QScrollArea.Shape.NoFrame)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)

    def prepare(self) -> None:
        """The pictures load every type, so they wait until they are wanted."""
        self.back.setVisible(bool(self.document.draft.connections))
        if not self.tiles:
            for place, name in enumerate(TYPE_NAMES):
                self.tiles[name] = self._tile(place, name)
                self._grid.addWidget(self.tiles[name], *divmod(place, COLUMNS))
            self._draw_pictures()
            self.setFocusProxy(self.tiles[TYPE_NAMES[0]])

    def changeEvent(self, event: QEvent) -> None:
        if event.type() == QEvent.Type.PaletteChange:
            self._draw_pictures()
        super().changeEvent(event)

    def _tile(self, place: int, name: str) -> Tile:
        kind, tile = connection_type(name), Tile()
        tile.setText(kind.title)
        tile.setToolTip(tooltip(kind.summary))
        tile.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextUnderIcon)
        tile.setIconSize(PICTURE)
        tile.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        tile.clicked.connect(lambda: self._on_type(name))
        for key in ("Return", "Enter"):
            on_key(tile, key, tile.click)
        for key, step in _STEPS.items():
            on_key(tile, key, partial(self._focus, place + step))
        return tile

    def _focus(self, place: int) -> None:
        if 0 <= place < len(TYPE_NAMES):
            self.tiles[TYPE_NAMES[place]].setFocus()
            self.ensureWidgetVisible(self.tiles[TYPE_NAMES[place]])

    def _draw_pictures(self) -> None:
        for name, tile in self.tiles.items():
            connection, result, _ = self.document.try_out(starter(name))
            if connection and result:
                view = next(each for each in connection_type(name).draw(connection, result) if isinstance(each, View))
                tile.setIcon(QIcon(_picture(view, self)))


def _picture(view: View, widget: QWidget) -> QPixmap:
    """Without dimensions or words."""
    items = (each for each in view.items if not isinstance(each, Dimension | Caption))
    bare = View("", tuple(each._replace(text="") if isinstance(each, Arrow) else each for each in items))
    room = Rect(6, 6, PICTURE.width() - 6, PICTURE.height() - 6)
    marks, _ = ViewPainter(bare, room, Style(ink.measure, colours(), 4.5)).paint()
    pixmap = QPixmap(PICTURE * widget.devicePixelRatioF())
    pixmap.setDevicePixelRatio(widget.devicePixelRatioF())
    pixmap.fill(QColor(colours().paper))
    with QPainter(pixmap) as painter:
        painter.translate(0, PICTURE.height())
        ink.paint(painter, marks)
    return pixmap
