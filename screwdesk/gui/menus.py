"""The menu bar, and the commands that have no better home. Dialogs are imported when they are first opened."""

from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtCore import QUrl
from PySide6.QtGui import QAction, QDesktopServices, QKeySequence
from PySide6.QtWidgets import QMenu, QWidget

from screwdesk import __version__
from screwdesk.engine.connections import general_type
from screwdesk.files.problems import InputError
from screwdesk.files.tables import write_table
from screwdesk.gui import dialogs
from screwdesk.gui.connection_menu import ConnectionMenu
from screwdesk.gui.languages import add_window_languages, on_paper
from screwdesk.gui.reporting.menu import ReportMenu
from screwdesk.gui.search.commands import SearchCommands
from screwdesk.gui.storage import recent_files
from screwdesk.gui.theme import add_themes
from screwdesk.gui.widgets import add_action, show_on_request
from screwdesk.gui.workspace import Workspace
from screwdesk.language import _
from screwdesk.project.export import result_rows
from screwdesk.project.model import type_name

if TYPE_CHECKING:
    from screwdesk.gui.help.manual import Manual


class Menus:
    def __init__(self, window: Workspace) -> None:
        self.window, self.document = window, window.document
        self.manual: Manual | None = None
        self.search = SearchCommands(window)
        self.daily: dict[str, QAction] = {}  # for the toolbar, by icon
        add = window.menuBar().addMenu
        self._file(add(_("&File")))
        self._edit(add(_("&Edit")))
        self._view(add(_("&View")))
        self.connection = ConnectionMenu(window, self.search, add(_("&Connection")))
        self._products(add(_("&Products")))
        self.report = ReportMenu(window, window.document, add(_("&Report")))
        self.on_sketch.addActions(self.report.for_the_drawing)
        self._help(add(_("&Help")))
        window.toolbar.offer(self.daily | self.connection.daily | self.report.daily)

    def _file(self, menu: QMenu) -> None:
        storage = self.window.storage
        self.daily["new"] = add_action(menu, _("&New"), storage.new, "Ctrl+N")
        self.daily["open"] = add_action(menu, _("&Open…"), storage.open, "Ctrl+O")
        self.recent = menu.addMenu(_("Open &recent"))
        menu.aboutToShow.connect(self._list_recent)
        add_action(menu, _("Open the e&xample"), storage.open_example)
        menu.addSeparator()
        self.daily["save"] = add_action(menu, _("&Save"), storage.save, "Ctrl+S")
        add_action(menu, _("Save &as…"), storage.save_as, "Ctrl+Shift+S")
        add_action(menu, _("&Export results…"), self._export_results)
        menu.addSeparator()
        add_action(menu, _("&Quit"), self.window.close, "Ctrl+Q")

    def _list_recent(self) -> None:
        self.recent.clear()
        for number, path in enumerate(recent_files(), 1):
            add_action(
                self.recent, f"&{number}  " + str(path).replace("&", "&&"), partial(self.window.storage.open, path)
            )
        self.recent.setEnabled(not self.recent.isEmpty())

    def _export_results(self) -> None:
        with dialogs.input_errors_shown(self.window, _("The results were not exported.")):
            project = self.document.project()
            if path := dialogs.file_to_save(self.window, _("Export results"), self.document.name, dialogs.TABLES):
                with on_paper():
                    write_table(path, _("Results"), result_rows(project))
                dialogs.announce(self.window, _("Wrote {path}", path=path))

    def _edit(self, menu: QMenu) -> None:
        history = self.document.history
        undo, redo = history.createUndoAction(menu, _("&Undo")), history.createRedoAction(menu, _("&Redo"))
        undo.setShortcut(QKeySequence("Ctrl+Z"))
        redo.setShortcuts([QKeySequence("Ctrl+Y"), QKeySequence("Ctrl+Shift+Z")])
        menu.addActions([undo, redo])
        menu.addSeparator()
        details = add_action(menu, _("&Project details…"), partial(self._edit_project, 0))
        add_action(menu, _("&Factors…"), partial(self._edit_project, 1))
        add_action(menu, _("Own &materials…"), partial(self._edit_project, 2))
        self.daily |= {"undo": undo, "redo": redo, "project": details}

    def _edit_project(self, page: int) -> None:
        from screwdesk.gui.editor.settings import ProjectSettings

        ProjectSettings(self.window, self.document, page).exec()

    def _view(self, menu: QMenu) -> None:
        window = self.window
        add_action(menu, _("Co&nnections"), lambda: self._focus(window.connections), "Ctrl+1")
        add_action(menu, _("&Filter the connections"), self._filter, "Ctrl+Shift+L")
        add_action(menu, _("&Editor"), self._show_editor, "Ctrl+2")
        add_action(menu, _("&Checks"), lambda: self._show_tab(window.checks), "Ctrl+3")
        add_action(menu, _("Com&binations"), lambda: self._show_tab(window.combinations), "Ctrl+7")
        add_action(menu, _("&Working"), lambda: self._show_tab(window.working), "Ctrl+4")
        add_action(menu, _("&Report preview"), lambda: self._show_tab(window.preview), "Ctrl+5")
        menu.addSeparator()
        self.on_sketch = QMenu(window)
        self.on_sketch.addActions(
            [
                add_action(menu, _("Zoom &in"), lambda: window.sketch.zoom(1.4), "Ctrl++", "Ctrl+="),
                add_action(menu, _("Zoom &out"), lambda: window.sketch.zoom(1 / 1.4), "Ctrl+-"),
                add_action(menu, _("Whole &sketch"), lambda: window.sketch.zoom(0), "Ctrl+0"),
                add_action(menu, _("Copy &view"), window.sketch.copy),
            ]
        )
        for each in (menu, self.on_sketch):
            each.addAction(window.sketch.toggle_3d)
        show_on_request(window.sketch, self.on_sketch)
        menu.addSeparator()
        add_themes(menu.addMenu(_("&Theme")))
        add_window_languages(menu.addMenu(_("&Language")))

    def _focus(self, widget: QWidget) -> None:
        self.window.show_desk()
        widget.setFocus()

    def _filter(self) -> None:
        self.window.connections.filter.show()
        self._focus(self.window.connections.filter)

    def _show_editor(self) -> None:
        self.window.show_desk()
        self.window.editor.focus_field("name")

    def _show_tab(self, view: QWidget) -> None:
        self.window.tabs.setCurrentWidget(view)
        self._focus(view)

    def _products(self, menu: QMenu) -> None:
        add_action(menu, _("&Browse…"), self._browse, "Ctrl+B")
        add_action(menu, _("&Load tables…"), self.search.load_tables, "Ctrl+L")
        add_action(menu, _("Screws for the &whole project…"), self.search.whole_project, "Ctrl+Shift+A")
        menu.addSeparator()
        add_action(menu, _("&Import a size list…"), self._import_sizes)
        add_action(menu, _("Open my catalogue &folder"), self._open_folder)
        add_action(menu, _("&Reload my catalogues"), self._reload)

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
        dialogs.announce(self.window, _("Your catalogues go in {folder}", folder=folder))
        QDesktopServices.openUrl(QUrl.fromLocalFile(folder))

    def _reload(self) -> None:
        self.document.reload_library()
        self.report_library_problems()

    def report_library_problems(self) -> None:
        if problems := self.document.installed.problems:
            dialogs.warn(
                self.window, _("Some of your own files did not load. All others did."), str(InputError(*problems))
            )

    def _help(self, menu: QMenu) -> None:
        add_action(menu, _("&Manual"), self._explain_field, "F1")
        add_action(menu, _("This &type of connection"), self._explain_type, "Shift+F1")
        about = (f"ScrewDesk {__version__}", _("Screwed timber connections to Eurocode 5 and each maker's assessment."))
        translation = _("The German translation is model-made: no engineer has reviewed its terms.")
        add_action(menu, _("&About"), lambda: dialogs.inform(self.window, *about, translation))

    def _explain_type(self) -> None:
        self._manual().open_at(f"types/{type_name(self.document.current_draft or {}) or general_type()}")

    def _explain_field(self) -> None:
        """Outside the form, how the window is used."""
        if key := self.window.editor.key_in_focus():
            self._manual().explain(key)
        else:
            self._manual().open_at("window")

    def _manual(self) -> "Manual":
        from screwdesk.gui.help.manual import Manual

        self.manual = self.manual or Manual(self.window, self.document.installed)
        return self.manual
