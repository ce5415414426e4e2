"""The manual, read from the files that came with the program."""

import re
from pathlib import Path

from PySide6.QtCore import QUrl
from PySide6.QtWidgets import QDialog, QListWidget, QTextBrowser, QWidget

from screwdesk.files.places import shipped
from screwdesk.gui.widgets import across, down


class Manual(QDialog):
    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle("ScrewDesk manual")
        self.resize(1080, 660)
        folder = shipped("docs")
        listed = re.findall(r"\[([^\]]+)\]\(([^)#]+\.md)\)", (folder / "README.md").read_text(encoding="utf-8"))
        self.pages = {(folder / name).resolve(): title for title, name in listed}
        self.contents, self.page = QListWidget(), QTextBrowser()
        self.contents.setAccessibleName("Contents")
        self.contents.addItems(list(self.pages.values()))
        self.contents.setMaximumWidth(240)
        self.contents.currentRowChanged.connect(lambda row: self._show(list(self.pages)[row]))
        self.page.document().setDocumentMargin(14)
        self.setLayout(down(across(self.contents, self.page), margin=8))

    def open_at(self, name: str) -> None:
        path = (shipped("docs") / f"{name}.md").resolve()
        self.contents.setCurrentRow(list(self.pages).index(path))
        self._show(path)
        self.show()
        self.raise_()

    def _show(self, path: Path) -> None:
        self.page.setSource(QUrl.fromLocalFile(path))
