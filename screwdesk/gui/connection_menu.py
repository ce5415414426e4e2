"""The Connection menu, which is also the context menu of the list."""

from PySide6.QtWidgets import QApplication, QInputDialog, QMenu

from screwdesk.files.problems import InputError
from screwdesk.files.text import write_atomically
from screwdesk.files.yaml_file import YamlFile
from screwdesk.gui import dialogs
from screwdesk.gui.search.commands import SearchCommands
from screwdesk.gui.widgets import add_action, on_key, show_on_request
from screwdesk.gui.workspace import Workspace
from screwdesk.language import _, ngettext
from screwdesk.project.exchange import excerpt, template_path
from screwdesk.project.file import to_draft, to_text


class ConnectionMenu:
    def __init__(self, window: Workspace, search: SearchCommands, menu: QMenu) -> None:
        self.window, self.document = window, window.document
        document = self.document
        self.daily = {
            "add": add_action(menu, _("&Add…"), window.show_start_page, "Ctrl+T"),
            "duplicate": add_action(menu, _("D&uplicate"), self._duplicate, "Ctrl+D"),
            "delete": add_action(menu, _("&Delete"), self._delete, "Ctrl+Shift+Del"),
        }
        add_action(menu, _("Move u&p"), lambda: document.move_current(document.current - 1), "Ctrl+Shift+Up")
        add_action(menu, _("Move do&wn"), lambda: document.move_current(document.current + 1), "Ctrl+Shift+Down")
        menu.addSeparator()
        add_action(menu, _("&Copy"), self._copy, "Ctrl+Shift+C")
        self._always = (self.daily["add"], add_action(menu, _("Past&e"), self._paste, "Ctrl+Shift+V"))
        add_action(menu, _("Save as a &template…"), self._save_template)
        menu.addSeparator()
        add_action(menu, _("Appl&y the first advice"), window.checks.verdict.apply, "Ctrl+J")
        window.checks.verdict.search_wanted.connect(search.find)
        self.daily |= {
            "screw": add_action(menu, _("Choose &screw…"), window.choose_screw, "Ctrl+K"),
            "find": add_action(menu, _("&Find screws…"), search.find, "Ctrl+F"),
            "substitutes": add_action(menu, _("Su&bstitutes…"), search.substitutes, "Ctrl+Shift+F"),
        }
        self.menu = menu
        show_on_request(window.connections, menu)
        for key, command in (("Ctrl+C", self._copy), ("Ctrl+V", self._paste), ("Del", self._delete)):
            on_key(window.connections, key, command)
        document.changed.connect(self._enable)
        self._enable()

    def _enable(self) -> None:
        for action in self.menu.actions():
            action.setEnabled(action in self._always or bool(self.document.draft.connections))

    def _duplicate(self) -> None:
        chosen = self.window.connections.chosen()
        with dialogs.input_errors_shown(self.window, _("Nothing was added.")):
            self.document.insert(_("Duplicate"), excerpt(self.document.draft, chosen), after=max(chosen))

    def _delete(self) -> None:
        self.document.delete(self.window.connections.chosen())

    def _copy(self) -> None:
        chosen = self.window.connections.chosen()
        QApplication.clipboard().setText(to_text(excerpt(self.document.draft, chosen)))
        dialogs.announce(
            self.window, ngettext("Copied {count} connection.", "Copied {count} connections.", len(chosen))
        )

    def _paste(self) -> None:
        try:
            copied = to_draft(YamlFile(QApplication.clipboard().text(), _("Clipboard")))
        except InputError:
            dialogs.announce(self.window, _("The clipboard holds no connection."))
            return
        with dialogs.input_errors_shown(self.window, _("Nothing was pasted.")):
            self.document.insert(_("Paste"), copied)

    def _save_template(self) -> None:
        window, document = self.window, self.document
        connection = document.outcome().connection
        if connection is None:
            dialogs.warn(window, _("Mend the marked input first."))
            return
        name, agreed = QInputDialog.getText(window, _("Save as a template"), _("Name"), text=connection.name)
        if not (agreed and name.strip()):
            return
        path = template_path(name)
        question = _("There is a template “{name}”. Replace it?", name=path.stem)
        if path.exists() and dialogs.ask(window, question, _("Replace"), _("Cancel")) != _("Replace"):
            return
        draft = excerpt(document.draft, [document.current])
        draft = draft._replace(connections=(draft.connections[0] | {"name": path.stem},))
        with dialogs.input_errors_shown(window, _("No template was saved.")):
            write_atomically(path, to_text(draft).encode(), make_folder=True)
            dialogs.announce(window, _("“{name}” stands among the pictures under Add.", name=path.stem))
