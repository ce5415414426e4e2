"""The verdict, its causes, and the changes that would cure them at a click."""

import html
from collections.abc import Iterator
from time import monotonic

from PySide6.QtCore import Qt, QTimer, Signal
from PySide6.QtWidgets import QLabel

from screwdesk.engine.calculation.display import MARKS, VERDICTS, causes, reasons, utilisation_text
from screwdesk.engine.calculation.results import Result
from screwdesk.engine.kits.connection import Connection
from screwdesk.gui.document import MOST_CASES, Document, Outcome
from screwdesk.gui.widgets import colours, with_symbols
from screwdesk.gui.wording import in_connection, remedy_text
from screwdesk.language import _, ngettext
from screwdesk.project.output import cautions
from screwdesk.search.remedies import Adviser, Remedy

MOST_CAUSES = 2
PAUSE, SLICE = 250, 0.02  # ms after an edit before remedies are sought, and s of seeking between two events
FIND = "find"


class VerdictLabel(QLabel):
    applied = Signal(str)  # the field that a remedy changed
    search_wanted = Signal()

    def __init__(self, document: Document) -> None:
        super().__init__(wordWrap=True)
        self.document = document
        self.remedies: list[list[Remedy]] = []  # for each cause, as far as they are known
        self._advised = Outcome()
        self._seeking: Iterator[None] = iter(())
        self._timer = QTimer(self, singleShot=True)
        self._timer.timeout.connect(self._seek)
        self.setTextFormat(Qt.TextFormat.RichText)
        self.setTextInteractionFlags(Qt.TextInteractionFlag.LinksAccessibleByMouse)
        self.linkActivated.connect(self._follow, Qt.ConnectionType.QueuedConnection)
        document.changed.connect(self._refresh)

    @property
    def seeking(self) -> bool:
        return self._timer.isActive()

    def _refresh(self) -> None:
        connection, result, _problems = outcome = self.document.outcome()
        if outcome is not self._advised:
            self._advised, self.remedies, self._seeking = outcome, [], iter(())
            self._timer.stop()
            if connection and result and result.verdict != "pass" and len(result.cases) <= MOST_CASES:
                self._seeking = self._advise(connection, result)
                self._timer.start(PAUSE)
        self._say()

    def _advise(self, connection: Connection, result: Result) -> Iterator[None]:
        adviser = Adviser(connection, result, lambda draft: self.document.try_out(draft).result)
        for failure in reasons(result)[:MOST_CAUSES]:
            found = yield from adviser.remedies(failure)
            said = [each.draft for earlier in self.remedies for each in earlier]
            self.remedies.append([each for each in found if each.draft not in said])
            self._say()
            if any(not each.failing for each in found):
                return

    def _seek(self) -> None:
        until = monotonic() + SLICE
        for _step in self._seeking:
            if monotonic() > until:
                self._timer.start(0)
                return

    def apply(self, cause: int | None = None, place: int = 0) -> None:
        """Without a `cause`, the first remedy of all."""
        self._timer.stop()
        if cause is None and self._advised.result and self._advised.result.verdict != "pass":
            list(self._seeking)
        offered = [each for some in self.remedies for each in some] if cause is None else self.remedies[cause]
        if offered:
            self.document.edit_current(_("Apply advice"), offered[place].draft)
            self.applied.emit(".".join(offered[place].knob.path))

    def _follow(self, link: str) -> None:
        if link == FIND:
            self.search_wanted.emit()
        elif self.remedies:
            self.apply(*map(int, link.split()))

    def _say(self) -> None:
        connection, result, problems = self._advised
        if connection and result:
            headline, well = f"{MARKS[result.verdict]} {_headline(result)}", result.verdict == "pass"
            lines = [with_symbols(each) + self._links(place, connection) for place, each in enumerate(causes(result))]
            warnings = [_("Caution: {caution}", caution=each) for each in cautions(connection)]
        else:
            headline, well, warnings = f"? {_('No result until the input is mended')}", False, []
            lines = [html.escape(in_connection(each, self.document.current_draft or {})) for each in problems]
        if (more := len(lines) - MOST_CAUSES) > 0:
            lines = [*lines[:MOST_CAUSES], ngettext("And {count} more.", "And {count} more.", more)]
        headline = f'<b style="font-size: large; color: {colours().ink if well else colours().failure}">{headline}</b>'
        if self.remedies and not any(self.remedies):
            headline += f' &nbsp; <a href="{FIND}">{_("Search for other screws…")}</a>'
        self.setText("<br>".join([headline, *lines, *(f"<i>{html.escape(each)}</i>" for each in warnings)]))

    def _links(self, cause: int, connection: Connection) -> str:
        remedies = self.remedies[cause] if cause < len(self.remedies) else []
        return "".join(
            f'<br>&nbsp; ▸ <a href="{cause} {place}">{html.escape(remedy_text(each, type(connection)))}</a>'
            f" &nbsp;{html.escape(_prospect(each))}"
            for place, each in enumerate(remedies)
        )


def _headline(result: Result) -> str:
    verdict = _(VERDICTS[result.verdict])
    if not result.checks:
        return verdict
    return _("{verdict}, utilisation {value}", verdict=verdict, value=utilisation_text(result.utilisation))


def _prospect(remedy: Remedy) -> str:
    if remedy.failing:
        return ngettext("{count} failure remains.", "{count} failures remain.", len(reasons(remedy.result)))
    return _("Then it passes, at {value}.", value=utilisation_text(remedy.result.utilisation))
