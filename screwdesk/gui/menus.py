"""The menu bar, and the commands that have no better home. Dialogs are imported when they are first opened."""

from functools import partial

from PySide6.QtCore import QUrl
from PySide6.QtGui import QDesktopServices, QKeySequence
from PySide6.QtWidgets import QMenu

from screwdesk import __version__
from screwdesk.engine.connections import general_type
from screwdesk.files.problems import InputError
from screwdesk.files.tables import write_table
from screwdesk.gui import dialogs
from screwdesk.gui.editor.settings import ProjectSettings
from screwdesk.gui.manual import Manual
from screwdesk.gui.reporting.menu import ReportMenu
from screwdesk.gui.search.commands import SearchCommands
from screwdesk.gui.storage import recent_files
from screwdesk.gui.theme import add_themes
from screwdesk.gui.widgets import add_action, button
from screwdesk.gui.workspace import Workspace
from screwdesk.project.export import result_rows
from screwdesk.project.model import type_name


class Menus:
    def __init__(self, window: Workspace) -> None:
        self.window, self.document = window, window.document
        self.manual: Manual | None = None
        self.search = SearchCommands(window)
        add = window.menuBar().addMenu
        self._file(add("&File"))
        self._edit(add("&Edit"))
        self._view(add("&View"))
        self._connection(add("&Connection"))
        self._products(add("&Products"))
        self.report = ReportMenu(window, window.document, add("&Report"))
        self._help(add("&Help"))

    def _file(self, menu: QMenu) -> None:
        storage = self.window.storage
        add_action(menu, "&New", storage.new, "Ctrl+N")
        add_action(menu, "&Open…", storage.open, "Ctrl+O")
        self.recent = menu.addMenu("Open &recent")
        menu.aboutToShow.connect(self._list_recent)
        add_action(menu, "Open the e&xample", storage.open_example)
        menu.addSeparator()
        add_action(menu, "&Save", storage.save, "Ctrl+S")
        add_action(menu, "Save &as…", storage.save_as, "Ctrl+Shift+S")
        add_action(menu, "&Export results…", self._export_results)
        menu.addSeparator()
        add_action(menu, "&Quit", self.window.close, "Ctrl+Q")

    def _list_recent(self) -> None:
        self.recent.clear()
        for number, path in enumerate(recent_files(), 1):
            add_action(
                self.recent, f"&{number}  " + str(path).replace("&", "&&"), partial(self.window.storage.open, path)
            )
        self.recent.setEnabled(not self.recent.isEmpty())

    def _export_results(self) -> None:
        with dialogs.input_errors_shown(self.window, "The results were not exported."):
            rows = result_rows(self.document.project())
            if path := dialogs.file_to_save(self.window, "Export results", self.document.name, dialogs.TABLES):
                write_table(path, "Results", rows)
                dialogs.announce(self.window, f"Wrote {path}")

    def _edit(self, menu: QMenu) -> None:
        history = self.document.history
        undo, redo = history.createUndoAction(menu, "&Undo"), history.createRedoAction(menu, "&Redo")
        undo.setShortcut(QKeySequence("Ctrl+Z"))
        redo.setShortcuts([QKeySequence("Ctrl+Y"), QKeySequence("Ctrl+Shift+Z")])
        menu.addActions([undo, redo])
        menu.addSeparator()
        for page, title in enumerate(("&Project details…", "&Factors…", "Own &materials…")):
            add_action(menu, title, partial(self._edit_project, page))

    def _edit_project(self, page: int) -> None:
        ProjectSettings(self.window, self.document, page).exec()

    def _view(self, menu: QMenu) -> None:
        window = self.window
        add_action(menu, "Co&nnections", window.connections.setFocus, "Ctrl+1")
        add_action(menu, "&Editor", self._show_editor, "Ctrl+2")
        add_action(menu, "&Checks", lambda: self._show_tab(0), "Ctrl+3")
        add_action(menu, "&Working", lambda: self._show_tab(1), "Ctrl+4")
        add_action(menu, "&Report preview", lambda: self._show_tab(2), "Ctrl+5")
        menu.addSeparator()
        add_action(menu, "Zoom &in", lambda: window.sketch.zoom(1.4), "Ctrl++", "Ctrl+=")
        add_action(menu, "Zoom &out", lambda: window.sketch.zoom(1 / 1.4), "Ctrl+-")
        add_action(menu, "Whole &sketch", lambda: window.sketch.zoom(0), "Ctrl+0")
        menu.addSeparator()
        add_themes(menu.addMenu("&Theme"))

    def _show_editor(self) -> None:
        self.window.show_desk()
        self.window.editor.focus_field("name")

    def _show_tab(self, index: int) -> None:
        self.window.show_desk()
        self.window.tabs.setCurrentIndex(index)
        self.window.tabs.currentWidget().setFocus()

    def _connection(self, menu: QMenu) -> None:
        document, editor = self.document, self.window.editor
        add_action(menu, "&Add…", self.window.show_start_page, "Ctrl+T")
        need_a_connection = [
            add_action(menu, "D&uplicate", lambda: document.add("Duplicate", document.current_draft or {}), "Ctrl+D"),
            add_action(menu, "&Delete", document.delete_current, "Ctrl+Shift+Del"),
            add_action(menu, "Move u&p", lambda: document.move_current(-1), "Ctrl+Shift+Up"),
            add_action(menu, "Move do&wn", lambda: document.move_current(1), "Ctrl+Shift+Down"),
            menu.addSeparator(),
            add_action(menu, "Choose &screw…", self.window.choose_screw, "Ctrl+K"),
            add_action(menu, "&Find screws…", self.search.find, "Ctrl+F"),
            add_action(menu, "Su&bstitutes…", self.search.substitutes, "Ctrl+Shift+F"),
        ]
        editor.commands.addWidget(button("Find screws…", self.search.find))
        editor.commands.addWidget(button("Substitutes…", self.search.substitutes))

        def enable() -> None:
            for action in need_a_connection:
                action.setEnabled(bool(document.draft.connections))

        document.changed.connect(enable)
        enable()

    def _products(self, menu: QMenu) -> None:
        add_action(menu, "&Browse…", self._browse, "Ctrl+B")
        add_action(menu, "&Load tables…", self.search.load_tables, "Ctrl+L")
        menu.addSeparator()
        add_action(menu, "&Import a size list…", self._import_sizes)
        add_action(menu, "Open my catalogue &folder", self._open_folder)
        add_action(menu, "&Reload my catalogues", self._reload)

    def _browse(self) -> None:
        from screwdesk.gui.browser.dialog import Browser

        Browser(self.window, self.document).show()

    def _import_sizes(self) -> None:
        from screwdesk.gui.importing.sizes import import_sizes

        if import_sizes(self.window, self.document.installed):
            self._reload()

    def _open_folder(self) -> None:
        folder = self.document.installed.folder / "catalogues"
        folder.mkdir(parents=True, exist_ok=True)
        dialogs.announce(self.window, f"Your catalogues go in {folder}")
        QDesktopServices.openUrl(QUrl.fromLocalFile(folder))

    def _reload(self) -> None:
        self.document.reload_library()
        self.report_library_problems()

    def report_library_problems(self) -> None:
        if problems := self.document.installed.problems:
            dialogs.warn(
                self.window, "Some of your own files did not load. All others did.", str(InputError(*problems))
            )

    def _help(self, menu: QMenu) -> None:
        add_action(menu, "&Manual", lambda: self._show_manual("window"), "F1")
        add_action(menu, "This &type of connection", self._explain_type, "Shift+F1")
        about = (f"ScrewDesk {__version__}", "Screwed timber connections to Eurocode 5 and each maker's assessment.")
        add_action(menu, "&About", lambda: dialogs.inform(self.window, *about))

    def _explain_type(self) -> None:
        self._show_manual(f"types/{type_name(self.document.current_draft or {}) or general_type()}")

    def _show_manual(self, page: str) -> None:
        self.manual = self.manual or Manual(self.window)
        self.manual.open_at(page)
