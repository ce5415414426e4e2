"""The open project: its draft, its history, and the results that follow from it."""

import time
from collections import Counter
from collections.abc import Collection, Iterator
from pathlib import Path
from typing import NamedTuple

from PySide6.QtCore import QObject, QTimer, Signal
from PySide6.QtGui import QUndoStack

from screwdesk.catalogue.library import Library
from screwdesk.engine.calculation.results import Result
from screwdesk.engine.connections import calculate
from screwdesk.engine.inputs.schema import Plain, to_plain
from screwdesk.engine.kits.connection import Connection
from screwdesk.files.problems import InputError, Problem
from screwdesk.gui.history import Step
from screwdesk.gui.wording import in_connection
from screwdesk.language import _
from screwdesk.project.exchange import inserted
from screwdesk.project.model import FORMAT_VERSION, Draft, Project, read_connection, resolve

EMPTY = Draft({"screwdesk": FORMAT_VERSION}, ())
PAUSE = 2  # seconds without a keystroke, after which typing is a new edit
MOST_CASES = 200  # with more, even one calculation would hold the window up
CATCH_UP = 400  # ms without a keystroke, after which such a connection is calculated


class Outcome(NamedTuple):
    """Of one connection's draft: the connection with its result, or else what is wrong with it."""

    connection: Connection | None = None
    result: Result | None = None
    problems: tuple[Problem, ...] = ()


class Document(QObject):
    """The header is always valid. Any connection may be broken."""

    changed = Signal()  # the draft, or which connection is the current one
    typed_ahead = Signal()  # the draft has changed, and `changed` waits for a pause in the typing
    replaced = Signal()  # by another project

    def __init__(self, installed: Library) -> None:
        super().__init__()
        self.installed = installed
        self.history = QUndoStack(self)
        self.path: Path | None = None
        self.draft, self.current = EMPTY, 0
        self._outcomes: dict[int, tuple[Plain, Outcome]] = {}
        self._names: Counter[str] | None = None
        self._run, self._typed_at = 0, 0.0  # counts the runs of typing
        self._slow = self._typing = False  # the current connection has many cases; this edit is a keystroke
        self._catch_up = QTimer(self, singleShot=True, interval=CATCH_UP)
        self._catch_up.timeout.connect(self.changed)
        self.changed.connect(self._catch_up.stop)
        self._read_header()

    @property
    def behind(self) -> bool:
        """Whether the views still show the results from before the last keystrokes. `outcome` never does."""
        return self._catch_up.isActive()

    @property
    def name(self) -> str:
        return self.header.project.name or (self.path.stem if self.path else _("Untitled project"))

    @property
    def modified(self) -> bool:
        return not self.history.isClean()

    @property
    def current_draft(self) -> Plain | None:
        return self.draft.connections[self.current] if self.draft.connections else None

    def load(self, draft: Draft, path: Path | None, modified: bool = False) -> None:
        self.path = path
        self.history.clear()
        if modified:
            self.history.resetClean()
        self.show(draft, 0)
        self.replaced.emit()

    def reload_library(self) -> None:
        self.installed = Library(self.installed.folder)
        self._read_header()
        self.changed.emit()

    def select(self, index: int) -> None:
        if index != self.current:
            self.current = index
            self.changed.emit()

    def show(self, draft: Draft, current: int) -> None:
        """Make a draft the present one, outside the history."""
        new_header = draft.header is not self.draft.header
        self.draft, self.current = draft, max(0, min(current, len(draft.connections) - 1))
        self._names = None
        if new_header:
            self._read_header()
        elif len(self._outcomes) > len(draft.connections) + 200:
            present = set(map(id, draft.connections))
            self._outcomes = {key: entry for key, entry in self._outcomes.items() if key in present}
        if self._typing and self._slow:
            self._catch_up.start()
            self.typed_ahead.emit()
        else:
            self.changed.emit()

    def _read_header(self) -> None:
        self.header, self.library = resolve(self.draft.header, self.installed)
        self._outcomes = {}

    def edit(self, text: str, draft: Draft, current: int | None = None, typing_in: object = None) -> None:
        """One step to undo. A run of edits that are `typing_in` the same field makes one step."""
        if draft != self.draft:
            self._run += time.monotonic() - self._typed_at > PAUSE
            typing = None if typing_in is None else (self._run, typing_in)
            after = (draft, self.current if current is None else current)
            self._typing = typing is not None
            self.history.push(Step(text, self.show, (self.draft, self.current), after, typing))
            self._typing, self._typed_at = False, time.monotonic()

    def end_typing(self) -> None:
        self._run += 1

    def edit_header(self, text: str, header: Plain) -> None:
        self.edit(text, self.draft._replace(header=header))

    def edit_current(self, text: str, connection: Plain, typing_in: object = None) -> None:
        key = None if typing_in is None else (self.current, typing_in)
        self.edit(text, self._spliced(self.current, 1, connection), typing_in=key)

    def add(self, text: str, connection: Plain) -> None:
        self.insert(text, EMPTY._replace(connections=(connection,)))

    def insert(self, text: str, added: Draft, after: int | None = None) -> None:
        """Another project's connections, after the current one unless another is named."""
        at = (self.current if after is None else after) + 1 if self.draft.connections else 0
        self.edit(text, inserted(self.draft, at, added), at)

    def delete(self, indices: Collection[int]) -> None:
        kept = tuple(each for index, each in enumerate(self.draft.connections) if index not in indices)
        self.edit(_("Delete connection"), self.draft._replace(connections=kept), min(indices, default=0))

    def move_current(self, to: int) -> None:
        if 0 <= to < len(connections := list(self.draft.connections)):
            connections.insert(to, connections.pop(self.current))
            self.edit(_("Move connection"), self.draft._replace(connections=tuple(connections)), to)

    def _spliced(self, index: int, removed: int, *added: Plain) -> Draft:
        connections = self.draft.connections
        return self.draft._replace(connections=(*connections[:index], *added, *connections[index + removed :]))

    def _name_counts(self) -> Counter[str]:
        if self._names is None:
            self._names = Counter(str(each.get("name")).strip() for each in self.draft.connections)
        return self._names

    def outcome(self, index: int | None = None) -> Outcome:
        """Of the current connection, unless another is named. Computed when first asked for."""
        if not self.draft.connections:
            return Outcome()
        draft = self.draft.connections[self.current if index is None else index]
        if id(draft) not in self._outcomes:
            self._outcomes[id(draft)] = (draft, self.try_out(draft))
        outcome = self._outcomes[id(draft)][1]
        if index is None and outcome.result:
            self._slow = len(outcome.result.cases) > MOST_CASES
        if outcome.connection and self._name_counts()[outcome.connection.name] > 1:
            return Outcome(problems=(Problem(_("another connection has this name"), ("name",)),))
        return outcome

    def try_out(self, draft: Plain) -> Outcome:
        try:
            connection = read_connection(draft, self.library)
        except InputError as error:
            return Outcome(problems=error.problems)
        return Outcome(connection, calculate(connection, self.header.factors))

    def project(self) -> Project:
        """Raises `InputError` while anything is broken."""
        if not self.draft.connections:
            raise InputError(Problem(_("The project has no connections yet.")))
        try:
            return self.draft.to_project(self.installed)
        except InputError as error:
            raise InputError(*(list(self._broken()) or error.problems)) from None

    def _broken(self) -> Iterator[Problem]:
        for index, draft in enumerate(self.draft.connections):
            for problem in self.outcome(index).problems:
                yield Problem(f"“{draft.get('name') or index + 1}” – {in_connection(problem, draft)}")

    def tidy_draft(self) -> Draft:
        """For saving: sound connections in their standard spelling, broken ones as they stand, and the values used."""
        tidy = []
        for connection in self.draft.connections:
            try:
                tidy.append(to_plain(read_connection(connection, self.library)))
            except InputError:
                tidy.append(connection)
        draft = Draft(to_plain(self.header), tuple(tidy)).with_header(carried=self.draft.header.get("carried"))
        return draft.with_values(self.installed)
