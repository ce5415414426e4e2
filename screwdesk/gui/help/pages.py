"""The manual's pages, cut into the passages that a search finds and F1 leads to."""

import re
from collections.abc import Iterator
from functools import cache
from pathlib import Path
from typing import Literal, NamedTuple

from PySide6.QtGui import QTextBlock, QTextCursor, QTextDocument, QTextFormat

from screwdesk.files.places import shipped


class Passage(NamedTuple):
    """A heading, a paragraph, a table's row or a line of an example. `start` and `end` are places in its page."""

    page: str
    section: str
    kind: Literal["heading", "prose", "row", "example"]
    start: int
    end: int
    cells: tuple[str, ...]  # with code in backticks; only a row has several
    titles: tuple[str, ...] = ()  # of a row's table

    @property
    def text(self) -> str:
        return " · ".join(filter(None, self.cells)).replace("`", "").strip()


def path_of(page: str) -> Path:
    return (shipped("docs") / f"{page}.md").resolve()


@cache
def contents() -> dict[str, str]:
    """Titles by page, such as `types/notch`."""
    listed = re.findall(r"\[([^\]]+)\]\(([^)#]+)\.md\)", path_of("README").read_text(encoding="utf-8"))
    return {page: title for title, page in listed}


@cache
def passages(page: str) -> tuple[Passage, ...]:
    document = QTextDocument()
    document.setMarkdown(path_of(page).read_text(encoding="utf-8"))
    return tuple(each for each in _read(page, document) if each.text.strip("\N{OBJECT REPLACEMENT CHARACTER}"))


def _read(page: str, document: QTextDocument) -> Iterator[Passage]:
    block, section = document.begin(), ""
    while block.isValid():
        if table := QTextCursor(block).currentTable():
            rows = [[table.cellAt(row, column) for column in range(table.columns())] for row in range(table.rows())]
            texts = [tuple(_marked(cell.firstCursorPosition().block()) for cell in row) for row in rows]
            for row, cells in zip(rows[1:], texts[1:], strict=True):
                yield Passage(page, section, "row", row[0].firstPosition(), row[-1].lastPosition(), cells, texts[0])
            block = table.lastCursorPosition().block()
        else:
            look, span = block.blockFormat(), (block.position(), block.position() + block.length() - 1)
            if look.headingLevel():
                section = block.text()
                yield Passage(page, section, "heading", *span, (section,))
            elif look.hasProperty(QTextFormat.Property.BlockCodeFence):
                yield Passage(page, section, "example", *span, (block.text(),))
            else:
                yield Passage(page, section, "prose", *span, (_marked(block),))
        block = block.next()


def _marked(block: QTextBlock) -> str:
    text = block.text()
    runs = ((text[run.start : run.start + run.length], run.format.fontFixedPitch()) for run in block.textFormats())
    return "".join(f"`{words}`" if is_code else words for words, is_code in runs)


def search(wanted: str) -> list[Passage]:
    """Passages that hold a word, and whose place or text holds them all. Headings and whole phrases come first."""
    words = wanted.casefold().split()

    def holds_all(passage: Passage) -> bool:
        text = passage.text.casefold()
        around = f"{contents()[passage.page]} {passage.section} {text}".casefold()
        return any(word in text for word in words) and all(word in around for word in words)

    def rank(passage: Passage) -> tuple[bool, ...]:
        text, phrase = passage.text.casefold(), re.escape(" ".join(words))
        return not re.search(rf"\b{phrase}", text), passage.kind != "heading", passage.kind == "example"

    return sorted((each for page in contents() for each in passages(page) if holds_all(each)), key=rank)
