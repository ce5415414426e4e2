"""Opens the search's tab and dialogs. Each is imported when it is first used."""

from typing import TYPE_CHECKING

from screwdesk.gui import dialogs
from screwdesk.gui.workspace import Workspace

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
            window.tabs.addTab(self.finder, "Find screws")
        window.show_desk()
        window.tabs.setCurrentWidget(self.finder)
        (self.finder.table if self.finder.table.designs else self.finder).setFocus()

    def substitutes(self) -> None:
        from screwdesk.gui.search.substitutes import Substitutes
        from screwdesk.search.designs import Design
        from screwdesk.search.substitutes import substitutes

        document, passing = self.document, None
        connection, result, _ = document.outcome()
        if connection is None or result is None:
            dialogs.warn(self.window, "Mend the marked input first: a substitute needs a whole connection to stand in.")
            return
        with dialogs.progress(self.window, "Trying every screw…") as progress:
            passing = substitutes(connection, document.header.factors, document.library, progress)
        if passing is not None:
            Substitutes(self.window, document, Design(connection, result), passing).exec()

    def load_tables(self) -> None:
        from screwdesk.gui.search.load_tables import LoadTables

        LoadTables(self.window, self.document).exec()
