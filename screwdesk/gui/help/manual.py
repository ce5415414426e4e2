"""The manual, read from the files that came with the program."""

import math
from pathlib import Path

from PySide6.QtCore import Qt, QUrl
from PySide6.QtGui import QColor, QImage, QPainter, QTextCursor, QTextLength, QTextTable
from PySide6.QtWidgets import QDialog, QFrame, QLabel, QLineEdit, QListWidget, QTextBrowser, QTextEdit, QWidget

from screwdesk.catalogue.library import Library
from screwdesk.engine.connections import TYPE_NAMES
from screwdesk.gui import ink
from screwdesk.gui.help.meaning import KEYS, Key, explanation, summary
from screwdesk.gui.help.pages import Passage, contents, passages, path_of, search
from screwdesk.gui.widgets import across, colours, digits, down, holding, on_key, plain_label
from screwdesk.gui.zooming import PIXELS
from screwdesk.language import _, ngettext

MOST_FOUND = 60
EXCERPT = 90  # characters


class Page(QTextBrowser):
    def __init__(self, library: Library) -> None:
        super().__init__()
        self.library = library
        self.setAccessibleName(_("Page"))
        self.document().setDocumentMargin(14)
        self.sourceChanged.connect(self._space_out)

    def loadResource(self, kind: int, name: QUrl | str) -> object:
        """A type's figure is drawn now, in the window's colours, and not read from its file."""
        file = Path(QUrl(name).path())
        if file.suffix == ".svg" and file.stem in TYPE_NAMES:
            return self._figure(file.stem)
        return super().loadResource(kind, name)

    def _figure(self, type_name: str) -> QImage:
        from screwdesk.sketch.keyed import keyed_figure

        box = keyed_figure(type_name, self.library, ink.measure, colours())
        ratio = PIXELS * self.devicePixelRatioF()
        image = QImage(math.ceil(box.width * ratio), math.ceil(box.height * ratio), QImage.Format.Format_RGB32)
        image.fill(QColor(colours().paper))
        with QPainter(image) as painter:
            painter.scale(ratio, ratio)
            ink.paint(painter, box.ink(0, -box.ascent))
        image.setDevicePixelRatio(self.devicePixelRatioF())
        return image

    def _space_out(self) -> None:
        """Qt sets Markdown tight, and lets a wide table run off the page."""
        self.setExtraSelections([])
        document = self.document()
        for table in document.rootFrame().childFrames():
            if isinstance(table, QTextTable):
                look = table.format()
                look.setCellPadding(4)
                look.setWidth(QTextLength(QTextLength.Type.PercentageLength, 100))
                table.setFormat(look)
        block = document.begin()
        while block.isValid():
            if (spacing := block.blockFormat()).headingLevel() > 1:
                spacing.setTopMargin(16)
                QTextCursor(block).setBlockFormat(spacing)
            block = block.next()

    def open(self, page: str) -> None:
        if self.source() != (url := QUrl.fromLocalFile(path_of(page))):
            self.setSource(url)

    def lead_to(self, passage: Passage) -> None:
        """Marks it, and scrolls until it stands near the top."""
        self.open(passage.page)
        cursor = QTextCursor(self.document())
        cursor.setPosition(passage.start)
        top = self.document().documentLayout().blockBoundingRect(cursor.block()).top()
        self.setTextCursor(cursor)
        self.verticalScrollBar().setValue(round(top - self.viewport().height() / 5))
        cursor.setPosition(passage.end, QTextCursor.MoveMode.KeepAnchor)
        marked, tint = QTextEdit.ExtraSelection(), QColor(colours().focus)
        tint.setAlphaF(0.22)
        marked.cursor = cursor
        marked.format.setBackground(tint)
        self.setExtraSelections([marked])


class Manual(QDialog):
    def __init__(self, parent: QWidget, library: Library) -> None:
        super().__init__(parent)
        self.setWindowTitle(_("ScrewDesk manual"))
        self.resize(1140, 660)
        self.wanted = QLineEdit(placeholderText=_("Search the manual (Ctrl+F)"), clearButtonEnabled=True)
        self.contents, self.hits, self.page = QListWidget(), QListWidget(), Page(library)
        self.count, self.meaning = plain_label(), QLabel(wordWrap=True, margin=6)
        self.meaning.setFrameShape(QFrame.Shape.StyledPanel)
        self.found: list[Passage] = []
        for widget, name in ((self.wanted, _("Search")), (self.contents, _("Contents")), (self.hits, _("Found"))):
            widget.setAccessibleName(name)
        self.contents.addItems(list(contents().values()))
        self.hits.setWordWrap(True)
        self.hits.setAlternatingRowColors(True)
        self.hits.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        side = holding(down(self.wanted, self.count, self.contents, self.hits))
        side.setFixedWidth(digits(self, 34))
        self.setLayout(down(across(side, down(self.meaning, self.page)), margin=8))
        self.contents.currentRowChanged.connect(self._turn_to)
        self.hits.currentRowChanged.connect(self._show_hit)
        self.page.sourceChanged.connect(self._follow)
        self.wanted.textChanged.connect(self._search)
        self.wanted.returnPressed.connect(self._next_hit)
        on_key(self, "Ctrl+F", lambda: self.wanted.setFocus(Qt.FocusReason.ShortcutFocusReason))
        self._search("")

    def open_at(self, page: str) -> None:
        self.wanted.clear()
        self.meaning.hide()
        self.show()
        self.page.open(page)
        self.page.setExtraSelections([])
        self.page.verticalScrollBar().setValue(0)
        self.raise_()
        self.activateWindow()

    def explain(self, key: Key) -> None:
        own = f"types/{key.type}"
        passage = explanation(key) or next(each for each in passages(own) if each.section == KEYS)
        self.open_at(passage.page)
        self.meaning.setText(summary(key))
        self.meaning.show()
        self.page.lead_to(passage)

    def _turn_to(self, row: int) -> None:
        if row >= 0:
            self.page.open(list(contents())[row])

    def _follow(self, url: QUrl) -> None:
        """A link may have led to another page."""
        self.meaning.hide()
        shown = Path(url.toLocalFile() or url.path()).resolve()
        self.contents.blockSignals(True)
        self.contents.setCurrentRow(next((row for row, page in enumerate(contents()) if path_of(page) == shown), -1))
        self.contents.blockSignals(False)

    def _search(self, wanted: str) -> None:
        searching = bool(wanted.strip())
        found = search(wanted) if searching else []
        self.hits.clear()
        self.found = found[:MOST_FOUND]
        self.hits.addItems([_entry(each, wanted) for each in self.found])
        if len(found) > MOST_FOUND:
            self.count.setText(_("The best {most} of {count} passages", most=MOST_FOUND, count=len(found)))
        else:
            self.count.setText(ngettext("{count} passage", "{count} passages", len(found)))
        self.contents.setVisible(not searching)
        self.hits.setVisible(searching)
        self.count.setVisible(searching)

    def _next_hit(self) -> None:
        if self.found:
            self.hits.setCurrentRow((self.hits.currentRow() + 1) % len(self.found))

    def _show_hit(self, row: int) -> None:
        if row >= 0:
            self.meaning.hide()
            self.page.lead_to(self.found[row])


def _entry(passage: Passage, wanted: str) -> str:
    """Its place, and its words around the first that was sought."""
    place = " ▸ ".join(dict.fromkeys((contents()[passage.page], passage.section)))
    if passage.kind == "heading":
        return place
    text = passage.text
    first = min(at for word in wanted.casefold().split() if (at := text.casefold().find(word)) >= 0)
    start = text.rfind(" ", 0, max(first - EXCERPT // 3, 0)) + 1
    return f"{place}\n{'…' * bool(start)}{text[start : start + EXCERPT]}{'…' * (len(text) > start + EXCERPT)}"
