"""The manual, read from the files that came with the program."""

import re
from pathlib import Path

from PySide6.QtCore import QUrl
from PySide6.QtGui import QTextCursor, QTextLength, QTextTable
from PySide6.QtWidgets import QDialog, QListWidget, QTextBrowser, QWidget

from screwdesk.files.places import shipped
from screwdesk.gui.widgets import across, down
from screwdesk.language import _


class Manual(QDialog):
    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle(_("ScrewDesk manual"))
        self.resize(1080, 660)
        folder = shipped("docs")
        listed = re.findall(r"\[([^\]]+)\]\(([^)#]+\.md)\)", (folder / "README.md").read_text(encoding="utf-8"))
        self.pages = {(folder / name).resolve(): title for title, name in listed}
        self.contents, self.page = QListWidget(), QTextBrowser()
        self.contents.setAccessibleName(_("Contents"))
        self.contents.addItems(list(self.pages.values()))
        self.contents.setMaximumWidth(240)
        self.contents.currentRowChanged.connect(lambda row: self._show(list(self.pages)[row]))
        self.page.document().setDocumentMargin(14)
        self.page.sourceChanged.connect(self._space_out)
        self.setLayout(down(across(self.contents, self.page), margin=8))

    def open_at(self, name: str) -> None:
        path = (shipped("docs") / f"{name}.md").resolve()
        self.contents.setCurrentRow(list(self.pages).index(path))
        self._show(path)
        self.show()
        self.raise_()

    def _space_out(self) -> None:
        """Qt sets Markdown tight, and lets a wide table run off the page."""
        document = self.page.document()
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

    def _show(self, path: Path) -> None:
        if self.page.source() != (url := QUrl.fromLocalFile(path)):
            self.page.setSource(url)
