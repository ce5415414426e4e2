"""One step that can be undone."""

from collections.abc import Callable

from PySide6.QtGui import QUndoCommand

from screwdesk.project.model import Draft

State = tuple[Draft, int]  # with the place of the current connection


class Step(QUndoCommand):
    """Successive steps with the same `typing`, unless that is None, become one."""

    def __init__(self, text: str, show: Callable[[Draft, int], None], before: State, after: State, typing: object):
        super().__init__(text)
        self.show, self.before, self.after, self.typing = show, before, after, typing

    def redo(self) -> None:
        self.show(*self.after)

    def undo(self) -> None:
        self.show(*self.before)

    def id(self) -> int:
        return -1 if self.typing is None else 1

    def mergeWith(self, other: QUndoCommand) -> bool:
        if not isinstance(other, Step) or other.typing != self.typing:
            return False
        self.after = other.after
        self.setObsolete(self.after == self.before)  # as after Escape
        return True
