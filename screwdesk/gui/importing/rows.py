"""Load cases or actions from a table."""

from PySide6.QtWidgets import QCheckBox, QWidget

from screwdesk.engine.inputs.schema import FieldSpec
from screwdesk.files.importing.basis import basis_of, doubt_about
from screwdesk.files.importing.placing import Placement
from screwdesk.files.importing.reading import Question, Reading
from screwdesk.files.importing.remembering import recall, remember
from screwdesk.files.importing.targets import targets_of
from screwdesk.files.tables import Rows
from screwdesk.gui import dialogs
from screwdesk.gui.importing.axes import Axes, Destination
from screwdesk.gui.importing.preview import ImportPreview
from screwdesk.gui.sketch_view import SketchView
from screwdesk.gui.widgets import across, button, plain_label
from screwdesk.language import N_, _

_DUE = {
    "design": N_("The forces are taken as design values: combined, and with their partial factors."),
    "characteristic": N_("The forces are taken as characteristic values: ScrewDesk combines and factors them."),
}
_INSTEAD = {"design": N_("Take them as characteristic actions"), "characteristic": N_("Take them as design loads")}
OTHER_BASIS = 2  # an answer of the dialog, beside accepted and rejected
_CONFIRMED = {"design": N_("They are design values"), "characteristic": N_("They are characteristic values")}


class RowsImport(ImportPreview):
    def __init__(
        self,
        parent: QWidget,
        spec: FieldSpec,
        sheets: dict[str, Rows],
        to: Destination | None,
        either: bool = False,
        may_add: bool = True,
    ) -> None:
        """With `either`, the connection takes design loads as well as actions."""
        assert spec.model is not None
        super().__init__(parent, _("Import: {list}", list=_(spec.title)), sheets, spec.model)
        self.purpose, self.basis = f"{to.type if to else ''} {spec.name}", basis_of(spec.model)
        self.has_forces = any(target.is_force for target in targets_of(spec.model).values())
        self.replace = QCheckBox(_("Replace the present rows"))
        self.replace.setChecked(True)
        self.replace.setEnabled(may_add)
        self.leave_out, self.confirm = QCheckBox(_("Leave out the rows marked ✗")), QCheckBox(_(_CONFIRMED[self.basis]))
        for box in (self.leave_out, self.confirm):
            box.toggled.connect(self.refresh)
        self.foot.addLayout(across(self.replace, self.leave_out, self.confirm, None))
        if self.has_forces:
            self.other_basis = button(_(_INSTEAD[self.basis]), lambda: self.done(OTHER_BASIS))
            self.top.insertLayout(0, across(plain_label(_(_DUE[self.basis]), False, True), self.other_basis, None))
            self.other_basis.setVisible(either)
        self.axes = Axes(to) if to and self.has_forces else None
        self.sketch = SketchView()
        if self.axes and self.axes.arrows:
            self.middle.addWidget(self.sketch, 2)
        self.show_sheet()

    def first_placement(self) -> Placement:
        """What the user said of one sheet does not hold for another."""
        self.doubts = doubt_about(self.table, self.basis) if self.has_forces else []
        for box in (self.leave_out, self.confirm):
            box.blockSignals(True)
            box.setChecked(False)
            box.blockSignals(False)
        self.confirm.setVisible(bool(self.doubts))
        self.recalled = recall(self.table, self.model, self.purpose)
        return self.recalled or super().first_placement()

    def judge(self, reading: Reading) -> Reading:
        """A load case that is dropped could be the governing one, so the user must say so."""
        rows, questions, notes = reading
        questions += [] if self.confirm.isChecked() else self.doubts
        refused = any(row.problem for row in rows)
        self.leave_out.setVisible(refused and not questions)
        if refused and not questions and not self.leave_out.isChecked():
            questions.append(Question("rows", _("Some rows cannot be read. Mend the table, or leave them out.")))
        if self.recalled:
            notes.insert(0, _("The columns were placed as remembered for this header."))
        if others := [name for name in self.sheets if name != self.sheet.currentData()]:
            notes.append(_("Sheets not used: {names}.", names=", ".join(others)))
        return Reading(rows, questions, notes)

    def refresh(self) -> None:
        super().refresh()
        if self.axes and self.axes.arrows:
            placed = zip(self.placement.places, self.table.columns, strict=True)
            names = {place.target: "−" * (place.sign in ("reversed", "negative")) + each.name for place, each in placed}
            self.sketch.show_drawing(self.axes.drawing(names))

    def accept(self) -> None:
        if self.recalled or self.placement.places != super().first_placement().places:
            with dialogs.input_errors_shown(self, _("The columns' places will not be remembered.")):
                remember(self.table, self.purpose, self.placement)
        super().accept()
