"""Keeps in view whether the sign-off holds, and whether carried values stand in for installed ones."""

from collections.abc import Callable, Iterable

from PySide6.QtCore import Qt, QTimer
from PySide6.QtWidgets import QMainWindow, QToolBar

from screwdesk.gui.carried import choose_values
from screwdesk.gui.document import Document
from screwdesk.gui.widgets import across, button, holding, plain_label, tooltip
from screwdesk.language import _, capitalised
from screwdesk.project.carried.marked import Origin, origins
from screwdesk.project.model import Project
from screwdesk.project.output import overall_verdict
from screwdesk.project.sign_off import standing

PAUSE = 250  # ms without an edit before the fingerprint is taken again


class Notice(QToolBar):
    """A strip across the window, there only while it has something to say."""

    def __init__(self, window: QMainWindow, remedy: str, on_click: Callable[[], object]) -> None:
        super().__init__(window, movable=False)
        self.label, self.button = plain_label(bold=True), button(remedy, on_click)
        row = across(self.label, self.button)
        row.setStretch(0, 1)
        row.setContentsMargins(6, 0, 6, 0)
        self.addWidget(holding(row))
        self.setFixedHeight(2 * self.fontMetrics().lineSpacing() + 8)  # or it is as tall as if it were narrow
        self.toggleViewAction().setVisible(False)
        self.setContextMenuPolicy(Qt.ContextMenuPolicy.PreventContextMenu)
        window.addToolBarBreak()
        window.addToolBar(self)
        self.hide()

    def say(self, words: str) -> None:
        self.label.setText(f"!  {words}")
        self.label.setToolTip(tooltip(words))  # two lines may not hold it all
        self.setVisible(bool(words))


class Notices:
    def __init__(self, window: QMainWindow, document: Document, start_revision: Callable[[], object]) -> None:
        self.document = document
        self.void = Notice(window, _("Next revision…"), start_revision)
        self.carried = Notice(window, _("Compare and choose…"), lambda: choose_values(window, document))
        self.status = plain_label(wrap=False)
        self.status.setContentsMargins(0, 0, 6, 0)
        window.statusBar().addPermanentWidget(self.status)
        self._timer = QTimer(window, singleShot=True, interval=PAUSE)
        self._timer.timeout.connect(self._judge)
        self._draft: object = None
        self._library: object = None
        self._differing: list[Origin] = []
        document.changed.connect(self._refresh)

    def _refresh(self) -> None:
        document = self.document
        new_library = document.library is not self._library
        if new_library:
            self._compare_values()
        if new_library or document.draft is not self._draft:
            self._draft, self._library = document.draft, document.library
            self._show_status(_("sign-off being checked") if document.header.sign_off else _("draft"))
            self._timer.start(PAUSE if document.header.sign_off or document.library.differs else 0)
        self._show_carried()

    def _judge(self) -> None:
        self._compare_values()
        self._show_carried()
        self._judge_sign_off()

    def _compare_values(self) -> None:
        document = self.document
        compared = range(len(document.draft.connections)) if document.library.differs else ()
        connections = tuple(document.outcome(index).connection for index in compared)
        self._differing = [origin for origin in origins(connections) if origin.differences]

    def _show_carried(self) -> None:
        said = []
        if names := _names(each for each in self._differing if each.undecided):
            said.append(
                _("Carried and installed values differ for {names}: the less favourable result stands.", names=names)
            )
        if names := _names(each for each in self._differing if each.keep):
            said.append(_("The values kept in the project differ from the installed ones for {names}.", names=names))
        if names := _names(each for each in origins(self.document.outcome().connection) if not each.confirmed):
            said.append(_("Not installed here, so the values carried in the project are used: {names}.", names=names))
        self.carried.say(" ".join(said))
        self.carried.button.setVisible(bool(self._differing))

    def _judge_sign_off(self) -> None:
        document, void, stages = self.document, "", []
        if document.header.sign_off:
            outcomes = [document.outcome(index) for index in range(len(document.draft.connections))]
            connections = tuple(each.connection for each in outcomes if each.connection)
            if len(connections) < len(outcomes):
                void = _("The sign-off does not hold while a connection has no result.")
            else:
                verdict = overall_verdict([each.result for each in outcomes if each.result])
                state = standing(Project(document.header, connections), verdict)
                void, stages = state.void, list(state.signatories)
        self.void.say(void)
        self._show_status(_("approved") if "approved" in stages else ", ".join([_("draft"), *map(_, stages)]))

    def _show_status(self, words: str) -> None:
        revision = self.document.header.revision
        self.status.setText(
            _("Revision {revision}: {status}", revision=revision[:20], status=words) if revision else capitalised(words)
        )


def _names(found: Iterable[Origin]) -> str:
    return ", ".join([origin.name for origin in found][:6])
