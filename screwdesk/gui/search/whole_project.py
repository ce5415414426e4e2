"""The dialog that chooses few different screws for the whole project."""

from collections.abc import Sequence

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QHeaderView, QPlainTextEdit, QTableWidget, QTableWidgetItem, QWidget

from screwdesk.engine.calculation.display import utilisation_text
from screwdesk.engine.connections import connection_type
from screwdesk.engine.kits.connection import Connection
from screwdesk.gui import dialogs
from screwdesk.gui.base_dialog import Dialog
from screwdesk.gui.document import Document
from screwdesk.gui.search.designs import cost_text
from screwdesk.gui.search.limits import Limits
from screwdesk.gui.widgets import RIGHT, across, button, down, make_compact, plain_label, tooltip
from screwdesk.language import _
from screwdesk.project.model import Project
from screwdesk.project.schedule import schedule
from screwdesk.search.designs import screw_text
from screwdesk.search.whole.planning import Plan, ProjectWishes, plan_project, summary
from screwdesk.search.wishes import ROOMS

Resize = QHeaderView.ResizeMode
AFTER = 3  # the first of the columns that a plan fills


def _table(name: str, titles: Sequence[str], stretched: Sequence[int]) -> QTableWidget:
    table = QTableWidget(0, len(titles))
    make_compact(table, name)
    table.setHorizontalHeaderLabels(titles)
    table.setEditTriggers(QTableWidget.EditTrigger.NoEditTriggers)
    header = table.horizontalHeader()
    header.setDefaultAlignment(Qt.AlignmentFlag.AlignLeft)
    for column in range(len(titles)):
        header.setSectionResizeMode(column, Resize.Stretch if column in stretched else Resize.Interactive)
    return table


def _put(table: QTableWidget, row: int, column: int, text: str, numeric: bool = False, more: str = "") -> None:
    item = QTableWidgetItem(text)
    item.setToolTip(tooltip(more or text))
    if numeric:
        item.setTextAlignment(RIGHT)
    table.setItem(row, column, item)


def _screws(connection: Connection) -> str:
    return connection_type(connection.type).screws_text(connection, screw_text(connection.screw))


class ScheduleView(QWidget):
    def __init__(self, title: str) -> None:
        super().__init__()
        self.table, self.total = _table(title, (_("Count"), _("Screw"), _("Cost")), [1]), plain_label()
        self.setLayout(layout := down(plain_label(title, bold=True), self.total, self.table))
        layout.setSpacing(2)

    def show_schedule(self, connections: Sequence[Connection]) -> None:
        order = schedule(connections)
        self.total.setText(summary(order) if connections else "")
        self.table.setRowCount(len(order.items))
        self.table.setColumnHidden(2, order.cost is None)
        for row, item in enumerate(order.items):
            _put(self.table, row, 0, str(item.needed), numeric=True)
            _put(self.table, row, 1, screw_text(item.screw), more="; ".join(each.name for each in item.connections))
            _put(self.table, row, 2, cost_text(item.cost), numeric=True)


class WholeProject(Dialog):
    def __init__(self, parent: QWidget, document: Document, project: Project) -> None:
        super().__init__(parent, _("Screws for the whole project"))
        self.document, self.project = document, project
        self.plan: Plan | None = None
        self.limits = Limits(ProjectWishes)
        self.limits.rank.hide()
        self.limits.offer(document.library, ROOMS)
        titles = _("Locked"), _("Connection"), _("Now"), _("Proposed"), _("Util."), _("Notes")
        self.connections = _table(_("Connections"), titles, (1, 2, 3, 5))
        self.before, self.after = ScheduleView(_("Schedule now")), ScheduleView(_("Proposed schedule"))
        self.remarks = QPlainTextEdit(readOnly=True, tabChangesFocus=True)
        self.remarks.setAccessibleName(_("Remarks"))
        self.remarks.setFixedHeight(4 * self.fontMetrics().lineSpacing() + 12)
        self.search, self.use = button(_("&Search"), self._search), button(_("&Use these designs"), self._use)
        self.search.setDefault(True)
        halves, foot = (
            across(self.before, self.after),
            across(self.search, None, self.use, button(_("Close"), self.reject)),
        )
        self.setLayout(layout := down(self.limits, self.connections, halves, self.remarks, foot, margin=8))
        layout.setStretchFactor(self.connections, 3)
        layout.setStretchFactor(halves, 2)
        self._list_connections()
        self.before.show_schedule(project.connections)
        self.limits.changed.connect(self._forget)
        self.connections.itemChanged.connect(lambda item: self._forget() if item.column() == 0 else None)
        self._forget()

    def _list_connections(self) -> None:
        self.connections.setRowCount(len(self.project.connections))
        for row, connection in enumerate(self.project.connections):
            lock = QTableWidgetItem()
            lock.setCheckState(Qt.CheckState.Unchecked)
            lock.setData(Qt.ItemDataRole.AccessibleTextRole, _("Keep “{name}” as it is", name=connection.name))
            self.connections.setItem(row, 0, lock)
            _put(self.connections, row, 1, connection.name)
            _put(self.connections, row, 2, _screws(connection))
        for column in (0, 4):
            self.connections.resizeColumnToContents(column)

    def _locked(self) -> set[str]:
        locks = ((each.name, self.connections.item(row, 0)) for row, each in enumerate(self.project.connections))
        return {name for name, lock in locks if lock and lock.checkState() == Qt.CheckState.Checked}

    def _forget(self) -> None:
        """A plan holds only for the limits and locks that it was made with."""
        self.search.setEnabled(self.limits.wishes() is not None)
        self._show(None, _("Search chooses the fewest different screws. A locked connection stays as it is."))

    def _search(self) -> None:
        project, wishes, plan = self.project, self.limits.wishes(), None
        if wishes is None:
            return
        with dialogs.progress(self, _("Choosing screws for the whole project…")) as progress:
            library = self.document.library
            plan = plan_project(project.connections, project.factors, library, wishes, self._locked(), progress)
        if plan is None:
            self._show(None, _("The search was cancelled."))
            return
        proven = (
            [_("No choice within these limits has fewer different screws.")] if plan.proven and plan.designs else []
        )
        self._show(plan, "\n".join([*plan.obstacles.values(), *proven, *plan.notes]))

    def _show(self, plan: Plan | None, remarks: str) -> None:
        self.plan = plan
        self.remarks.setPlainText(remarks)
        self.after.show_schedule(plan.connections if plan else ())
        self.use.setEnabled(bool(plan and plan.designs))
        for row, connection in enumerate(self.project.connections):
            texts, more = ("", "", ""), ""
            if plan and (design := plan.designs.get(connection.name)):
                texts = design.screws_text, utilisation_text(design.result.utilisation), "; ".join(design.marks)
                more = "; ".join([design.screws_text, design.pattern_text, *design.marks])
            elif plan:
                texts, more = ("✗ " + _("No design passes; it stays as it is"), "", ""), plan.obstacles[connection.name]
            for column, text in enumerate(texts, AFTER):
                _put(self.connections, row, column, text, more=more)

    def _use(self) -> None:
        if self.plan:
            draft = self.document.draft._replace(connections=self.plan.drafts)
            self.document.edit(_("Use screws for the whole project"), draft)
            self.accept()
