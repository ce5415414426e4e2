"""The start page: the office's templates, and each type of connection under its job."""

from collections.abc import Callable
from functools import partial
from pathlib import Path

from PySide6.QtCore import QEvent, QFile, Qt, Signal
from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QGridLayout, QLabel, QMenu, QScrollArea

from screwdesk.engine.connections import connection_type, types_by_job
from screwdesk.files.problems import InputError
from screwdesk.files.yaml_file import YamlFile
from screwdesk.gui import dialogs
from screwdesk.gui.document import EMPTY, Document, Outcome
from screwdesk.gui.tiles import EDGE, PICTURE, Tile
from screwdesk.gui.widgets import across, add_action, button, down, holding, on_key, plain_label, show_on_request
from screwdesk.language import _
from screwdesk.project.exchange import template_paths
from screwdesk.project.file import to_draft
from screwdesk.project.loading import new_connection

GAP = 8
_STEPS = {"Left": (0, -1), "Right": (0, 1), "Up": (-1, 0), "Down": (1, 0)}


def packed(sizes: list[int], columns: int) -> list[tuple[int, int]]:
    """The line and the column at which each group starts: the first place where it stands unbroken, if it can."""
    used: list[int] = []
    starts = []
    for size in sizes:
        line = next((line for line, taken in enumerate(used) if taken + size <= columns), len(used))
        if line == len(used):
            used += [columns] * ((size - 1) // columns + 1) if size > columns else [0]
        starts.append((line, used[line] % columns))
        used[line] += size
    return starts


class StartPage(QScrollArea):
    chosen = Signal(object)  # a draft that holds the connection to add

    def __init__(self, document: Document, on_example: Callable[[], None], on_open: Callable[[], None]) -> None:
        super().__init__()
        self.document = document
        self.tiles: dict[str, Tile] = {}  # by type
        self.templates: dict[str, Tile] = {}  # by name
        self.back = button(_("Back"), document.changed.emit)
        self._own, self._groups = plain_label(_("Your templates"), bold=True), list[tuple[QLabel, list[Tile]]]()
        self._places: dict[tuple[int, int], Tile] = {}
        self._grid = QGridLayout()
        self._grid.setHorizontalSpacing(GAP)
        on_key(self, "Escape", self.back.click)
        offers = (self.back, button(_("Open the example project"), on_example), button(_("Open a project…"), on_open))
        top = across(QLabel(f"<h2>{_('Add a connection')}</h2>"), None, *offers)
        self.setWidget(holding(across(None, down(top, self._grid, None, margin=GAP), None)))
        self.setWidgetResizable(True)
        self.setFrameShape(QScrollArea.Shape.NoFrame)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)

    def prepare(self) -> None:
        """The pictures load every type, so they wait until they are wanted."""
        self.back.setVisible(bool(self.document.draft.connections))
        if not self.tiles:
            for job, names in types_by_job().items():
                self.tiles |= {name: self._type_tile(name) for name in names}
                self._groups.append((plain_label(_(job.value), bold=True), [self.tiles[name] for name in names]))
        for tile in self.templates.values():
            tile.hide()
            tile.deleteLater()
        self.templates = {path.stem: self._template_tile(path) for path in template_paths()}
        self._arrange()
        self.setFocusProxy(self._places[0, 0])

    def _type_tile(self, name: str) -> Tile:
        kind, draft = connection_type(name), EMPTY._replace(connections=(new_connection(name),))
        tile = self._tile(_(kind.title), _(kind.summary), lambda: self.document.try_out(draft.connections[0]))
        tile.clicked.connect(lambda: self.chosen.emit(draft))
        return tile

    def _template_tile(self, path: Path) -> Tile:
        def outcome() -> Outcome:
            try:
                alone = Document(self.document.installed)
                alone.load(to_draft(YamlFile.read(path)), None)
            except InputError:
                return Outcome()
            return alone.outcome()

        def use() -> None:
            with dialogs.input_errors_shown(self, _("The template cannot be read.")):
                self.chosen.emit(to_draft(YamlFile.read(path)))

        tile = self._tile(path.stem, str(path), outcome)
        tile.clicked.connect(use)
        add_action(menu := QMenu(tile), _("&Remove the template…"), partial(self._remove, path))
        show_on_request(tile, menu)
        return tile

    def _remove(self, path: Path) -> None:
        question = _("Remove the template “{name}”?", name=path.stem)
        if dialogs.ask(self, question, _("Remove"), _("Cancel")) == _("Remove"):
            if not QFile.remove(str(path)):
                dialogs.warn(self, _("{file} cannot be removed.", file=path))
            self.prepare()
            self.setFocus()

    def _tile(self, title: str, summary: str, outcome: Callable[[], Outcome]) -> Tile:
        tile = Tile(title, summary, outcome)
        for key, step in _STEPS.items():
            on_key(tile, key, partial(self._step, tile, *step))
        return tile

    def _arrange(self) -> None:
        room = self.width() - self.verticalScrollBar().sizeHint().width() - GAP
        columns = max(room // (PICTURE.width() + 2 * EDGE + GAP), 1)
        groups = [each for each in ((self._own, list(self.templates.values())), *self._groups) if each[1]]
        while self._grid.takeAt(0):
            pass
        self._places = {}
        for (heading, tiles), (line, column) in zip(groups, packed([len(t) for _h, t in groups], columns), strict=True):
            self._grid.addWidget(heading, 2 * line, column, 1, min(len(tiles), columns))
            for place, tile in enumerate(tiles, line * columns + column):
                self._places[divmod(place, columns)] = tile
        for (line, column), tile in self._places.items():
            self._grid.addWidget(tile, 2 * line + 1, column)
        self._own.setVisible(bool(self.templates))

    def _step(self, tile: Tile, lines: int, columns: int) -> None:
        places = sorted(self._places)
        line, column = here = next(place for place in places if self._places[place] is tile)
        if columns:
            there = places[(places.index(here) + columns) % len(places)]
        else:
            there = max((place for place in places if place[0] == line + lines and place[1] <= column), default=here)
        self._places[there].setFocus()
        self.ensureWidgetVisible(self._places[there])

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        if self.tiles:
            self._arrange()

    def changeEvent(self, event: QEvent) -> None:
        if event.type() == QEvent.Type.PaletteChange:
            for tile in self._places.values():
                tile.draw_picture()
        super().changeEvent(event)
