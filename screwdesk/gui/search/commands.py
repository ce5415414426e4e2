"""Opens the search's tab and dialogs. Each is imported when it is first used."""

from typing import TYPE_CHECKING

from screwdesk.gui import dialogs
from screwdesk.gui.workspace import Workspace
from screwdesk.language import _

if TYPE_CHECKING:
    from screwdesk.gui.search.finder import Finder


class SearchCommands:
    def __init__(self, window: Workspace) -> None:
        self.window, self.document = window, window.document
        self.finder: Finder | None = None

    def find(self) -> None:
        from screwdesk.gui.search.finder import Finder

        window = self.window
        if self.finder is None:
            self.finder = Finder(self.document, window.sketch)
            self.finder.applied.connect(lambda: window.tabs.setCurrentWidget(window.checks))
            window.tabs.addTab(self.finder, _("Find screws"))
        window.show_desk()
        window.tabs.setCurrentWidget(self.finder)
        (self.finder.table if self.finder.table.designs else self.finder).setFocus()

    def substitutes(self) -> None:
        from screwdesk.gui.search.substitutes import Substitutes
        from screwdesk.search.designs import Design
        from screwdesk.search.substitutes import substitutes

        document, passing = self.document, None
        connection, result, _problems = document.outcome()
        if connection is None or result is None:
            dialogs.warn(
                self.window, _("Mend the marked input first: a substitute needs a whole connection to stand in.")
            )
            return
        with dialogs.progress(self.window, _("Trying every screw…")) as progress:
            passing = substitutes(connection, document.header.factors, document.library, progress)
        if passing is not None:
            Substitutes(self.window, document, Design(connection, result), passing).exec()

    def load_tables(self) -> None:
        from screwdesk.gui.search.load_tables import LoadTables

        LoadTables(self.window, self.document).exec()

    def whole_project(self) -> None:
        from screwdesk.gui.search.whole_project import WholeProject

        with dialogs.input_errors_shown(self.window, _("The search needs a whole project.")):
            WholeProject(self.window, self.document, self.document.project()).exec()
